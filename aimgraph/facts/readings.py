"""Which reading counts: what one reader's annotations of a lesion in one study come to."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from aimgraph.base.report import Notice
from aimgraph.facts.annotations import Annotation, Measured
from aimgraph.facts.code_lists import EQUIVOCAL, GONE, LENGTH, LONG, NOT_EVALUABLE, PROGRESSED, SHORT, THERE, TOO_SMALL
from aimgraph.facts.labels import label_key
from aimgraph.facts.measurements import AXES
from aimgraph.facts.organs import are_apart
from aimgraph.facts.sightings import Kept, Sighting, last_of
from aimgraph.facts.time_points import NO_TIME_POINT, TimePoint

# RECIST 1.1's values for a lesion that is too small to measure, and for the short axis under which a node is normal.
TOO_SMALL_MM = 5.0
NORMAL_NODE_MM = 10
_NO_SIZE_STATES = frozenset((GONE, NOT_EVALUABLE, TOO_SMALL))


class Size(NamedTuple):
    """What is followed over time. `name` says which measurement it is, and `uid` is that calculation's.

    `others` are the further lengths on the same axis that did not count.
    """

    mm: float
    name: str
    uid: str = ""
    others: tuple[float, ...] = ()


@dataclass(eq=False, slots=True)
class Reading:
    """`sighting` is the annotation that stands for it: the one that has its size, or else the last."""

    sightings: list[Sighting]
    sighting: Sighting
    roles: frozenset[str]
    states: frozenset[str]
    time_point: TimePoint
    is_node: bool
    size: Size | None = None
    is_disputed: bool = False  # annotations disagree on its size, and none is later
    was_measured_again: bool = False
    contradiction: str = ""  # between its state and its size

    @property
    def lesion(self) -> str:
        return self.sighting.lesion

    @property
    def name(self) -> str:
        return self.sighting.name

    @property
    def date(self) -> str:
        return self.sighting.study.date

    @property
    def is_measured(self) -> bool:
        return any(sighting.annotation.diameters for sighting in self.sightings)

    @property
    def is_gone(self) -> bool:
        """A node is as good as gone when it is of normal size."""
        if not self.size:
            return GONE in self.states
        return self.size.mm < NORMAL_NODE_MM if self.is_node else self.size.mm == 0

    @property
    def unknown_states(self) -> list[str]:
        """The status answers that are not understood, unless a later annotation gives the state again."""
        stating = last_of([one for one in self.sightings if one.annotation.states or one.annotation.unknown_states])
        return [words for sighting in stating for words in sighting.annotation.unknown_states]


def readings_of(sightings: list[Sighting], notices: list[Notice]) -> list[Reading]:
    """The readings of one lesion in one series, from its sightings in order."""
    by_occasion = defaultdict(list)
    for sighting in sightings:
        by_occasion[sighting.occasion].append(sighting)
    kinds = _kinds(sightings)
    readings = [_described(together, kinds) for together in by_occasion.values()]
    # A lesion is measured one way at all visits, though not every annotation gives its site.
    is_node = any(reading.is_node for reading in readings)
    for reading in readings:
        reading.is_node = is_node
        if len(reading.sightings) > 1:
            _replace(reading, kinds, notices)
        _choose_size(reading)
        if reading.states or len(reading.sightings) > 1:
            _check_states(reading)
        if len(reading.sightings) > 1 and GONE not in reading.states:
            _keep_description(reading)
    return readings


def size_of(diameters: list[Measured], states: frozenset[str], *, is_node: bool) -> Size | None:
    """The short axis of a node, the longest diameter of anything else, and 0 when it is gone."""
    if NOT_EVALUABLE in states:
        return None
    chosen = _size_among(diameters, is_node=is_node)
    if TOO_SMALL in states and not (chosen and chosen.mm):
        return Size(TOO_SMALL_MM, TOO_SMALL)
    if chosen:
        is_stand_in = is_node and chosen.topic == LENGTH
        name = f"{chosen.name}, as short axis" if is_stand_in else chosen.name
        others = {_millimetres(diameter) for diameter in diameters if diameter.topic == chosen.topic}
        others.discard(_millimetres(chosen))
        return Size(_millimetres(chosen), name, chosen.uid, tuple(sorted(others)))
    # Tools write 0 for a short axis that was not drawn, so only a long one shows that nothing is left.
    is_drawn = any(diameter.mm for diameter in diameters)
    is_gone = not is_drawn and (_says_gone(states) or any(diameter.topic == LONG for diameter in diameters))
    return Size(0.0, GONE) if is_gone else None


def _says_gone(states: frozenset[str]) -> bool:
    return GONE in states and states.isdisjoint((THERE, PROGRESSED, TOO_SMALL))


def _check_states(reading: Reading) -> None:
    """A measurement outweighs a code, and of two codes the one that says the lesion is still there."""
    states, size = reading.states, reading.size
    if GONE in states and not _says_gone(states) and not (reading.is_node and reading.is_gone and size):
        reading.states -= {GONE}
        reading.contradiction = "is coded both as gone and as still there, and is not taken as gone"
    elif GONE in states and size and not reading.is_gone:
        reading.contradiction = f"is coded as gone and measures {size.mm:.6g} mm; the size counts"
    elif TOO_SMALL in states and size and size.mm >= 2 * TOO_SMALL_MM:
        reading.contradiction = f"is coded as too small to measure and measures {size.mm:.6g} mm; the size counts"
    elif NOT_EVALUABLE in states and reading.is_measured and len(reading.sightings) == 1:
        reading.contradiction = "is coded as not evaluable and has a diameter, which does not count"
    elif size and size.mm == 0 and not states.isdisjoint((THERE, PROGRESSED)):
        reading.contradiction = "is coded as still there and measures 0 mm; the size counts"
    elif not states and (dropped := _stated(reading) & {PROGRESSED, EQUIVOCAL}):
        reading.contradiction = f"was coded as {min(dropped)}, and saved again without a state; the later counts"


def _stated(reading: Reading) -> set[str]:
    return {state for sighting in reading.sightings for state in sighting.annotation.states}


def _size_among(diameters: list[Measured], *, is_node: bool) -> Measured | None:
    on_axis = [diameter for diameter in diameters if diameter.topic == (SHORT if is_node else LONG)]
    if on_axis:
        return max(on_axis, key=_millimetres)
    # Of plain lengths, a node's short axis is the only one, or the lesser of a crossed pair.
    lengths = [diameter for diameter in diameters if diameter.topic == LENGTH]
    choose = min if is_node else max
    return choose(lengths, key=_millimetres) if lengths else None


def _millimetres(diameter: Measured) -> float:
    return diameter.mm or 0.0


def _kinds(sightings: list[Sighting]) -> set[str]:
    """What the lesion is said to be: the first finding of any annotation, or its type or role."""
    if not any(sighting.annotation.absent for sighting in sightings):
        return set()
    kinds: set[str] = set()
    for sighting in sightings:
        kinds.update(finding.concept for finding in sighting.annotation.findings[:1])
        kinds.update(sighting.annotation.bookkeeping)
    return kinds


def _states(annotation: Annotation, kinds: set[str]) -> frozenset[str]:
    """That something else is absent, such as necrosis, does not make the lesion so."""
    is_denied = not kinds.isdisjoint(annotation.absent) and not annotation.findings
    return frozenset((*annotation.states, GONE) if is_denied else annotation.states)


def _described(sightings: list[Sighting], kinds: set[str]) -> Reading:
    """All but the size. Each part is as the last annotation that states it has it."""
    last = sightings[-1]
    if len(sightings) == 1:
        annotation = last.annotation
        roles, states = frozenset(annotation.roles), _states(annotation, kinds)
        return Reading(sightings, last, roles, states, annotation.time_point, last.is_node)
    with_role = last_of([one for one in sightings if one.annotation.roles])
    with_time_point = [one for one in sightings if one.annotation.time_point != NO_TIME_POINT]
    with_site = last_of([one for one in sightings if one.annotation.sites or one.is_node])
    for sighting in sightings:
        sighting.has_wrong_site = bool(with_site) and all(are_apart(sighting.places, one.places) for one in with_site)
    return Reading(
        sightings=sightings,
        sighting=last,
        roles=frozenset(role for one in with_role for role in one.annotation.roles),
        states=_last_states(sightings, kinds),
        time_point=with_time_point[-1].annotation.time_point if with_time_point else NO_TIME_POINT,
        is_node=any(one.is_node for one in with_site),
    )


def _last_states(sightings: list[Sighting], kinds: set[str]) -> frozenset[str]:
    """An annotation that describes the lesion states how it is. A bare measurement says only that it is there."""
    stating = []
    for sighting in sightings:
        annotation = sighting.annotation
        if annotation.states or annotation.roles or annotation.findings or annotation.absent:
            stating.append(sighting)
    stating = last_of(stating)
    states = frozenset(state for sighting in stating for state in _states(sighting.annotation, kinds))
    if stating and any(one.annotation.diameters and one.is_later_than(stating[-1]) for one in sightings):
        return states - _NO_SIZE_STATES
    return states


def _replace(reading: Reading, kinds: set[str], notices: list[Notice]) -> None:
    """Mark what later annotations have stated again."""
    last_to_state: dict[str, Sighting] = {}
    last_to_end: Sighting | None = None
    for sighting in reading.sightings:
        annotation = sighting.annotation
        for topic in (*annotation.described, *(_slot(one.topic, reading) for one in annotation.measured)):
            last_to_state[topic] = sighting
        if not annotation.diameters and _states(annotation, kinds) & _NO_SIZE_STATES:
            last_to_end = sighting
    for sighting in reading.sightings:
        annotation = sighting.annotation
        topics = {measured.topic for measured in annotation.measured}
        if last_to_end and last_to_end.is_later_than(sighting):
            sighting.replaced = frozenset(topics)
            sighting.is_current = False
        elif topics:
            again = {topic for topic in topics if last_to_state[_slot(topic, reading)].is_later_than(sighting)}
            if again.isdisjoint(AXES):
                again -= _measured_only_here(sighting, reading)
            sighting.replaced = frozenset(again)
            # One whose diameter was a slip must not be found with it, unless it still has the lesion's size.
            sighting.is_current = len(again) < len(topics) and again.isdisjoint(AXES)
        elif reading.sightings[-1].is_later_than(sighting):
            has_more = any(not last_to_state[topic].is_later_than(sighting) for topic in annotation.described)
            sighting.is_current = has_more and _states(annotation, kinds) <= reading.states
    _check_axes(reading, notices)
    _check_namesakes(reading, notices)


def _measured_only_here(sighting: Sighting, reading: Reading) -> set[str]:
    """The local topics that nothing later measured on its images. One lesion's attenuation is taken in each phase."""
    topics = {measured.topic for measured in sighting.annotation.measured if measured.is_local}
    for other in reading.sightings:
        if not topics:
            break
        if other.annotation.images == sighting.annotation.images and other.is_later_than(sighting):
            topics.difference_update(measured.topic for measured in other.annotation.measured)
    return topics


def _slot(topic: str, reading: Reading) -> str:
    """A plain length stands for the long axis. For a node it may be either."""
    return LONG if topic == LENGTH and not reading.is_node else topic


def _check_axes(reading: Reading, notices: list[Notice]) -> None:
    """A plain length after a named axis may correct it, or may be the other axis."""
    axis = SHORT if reading.is_node else LONG
    named = None
    for sighting in reading.sightings:
        topics = {diameter.topic for diameter in sighting.annotation.diameters}
        if axis in topics:
            named = sighting
        elif LENGTH in topics and named and sighting.is_later_than(named):
            counted = f"the {axis}" if reading.is_node else "the later"
            text = f"{sighting.name} has a {axis} and a later length whose axis is not named; {counted} counts"
            notices.append(sighting.notice("contradiction", text))
    _check_same_time(reading, axis, notices)


def _check_same_time(reading: Reading, axis: str, notices: list[Notice]) -> None:
    """Likewise in another document, when neither is later."""
    by_lengths = defaultdict(list)
    for sighting in reading.sightings:
        sizes = sighting.annotation.sizes
        if set(dict(sizes)) == {LENGTH} and LENGTH not in sighting.replaced:
            by_lengths[frozenset(mm for _, mm in sizes)].append(sighting)
    for sighting in reading.sightings:
        sizes = sighting.annotation.sizes
        if axis not in dict(sizes) or axis in sighting.replaced:
            continue
        own = {mm for _, mm in sizes}
        differing = (other for lengths, others in by_lengths.items() if own.isdisjoint(lengths) for other in others)
        if any(_ties_in_another_document(sighting, other) for other in differing):
            text = f"{sighting.name} has a {axis} and, in another document, a length that differs; the {axis} counts"
            notices.append(sighting.notice("contradiction", text))


def _ties_in_another_document(sighting: Sighting, other: Sighting) -> bool:
    is_tie = not (sighting.is_later_than(other) or other.is_later_than(sighting))
    return is_tie and sighting.facts is not other.facts


def _check_namesakes(reading: Reading, notices: list[Notice]) -> None:
    """What has another size, in another site, and on another image or under another label may be another lesion."""
    measured = [one for one in reading.sightings if one.annotation.diameters and one.annotation.sites]
    for earlier, later in pairwise(measured):
        before, after = earlier.annotation, later.annotation
        is_elsewhere = {site.concept for site in before.sites}.isdisjoint(site.concept for site in after.sites)
        is_other = before.images != after.images or label_key(before.label) != label_key(after.label)
        if is_elsewhere and is_other and earlier.replaced and before.sizes != after.sizes:
            sites = f"{before.sites[0].meaning} and in {after.sites[0].meaning}"
            text = f"{later.name} was measured in {sites}; the later counts, but these may be two lesions"
            notices.append(later.notice("ambiguous-lesion", text))


def _choose_size(reading: Reading) -> None:
    is_node = reading.is_node
    if len(reading.sightings) == 1:
        reading.size = size_of(reading.sighting.annotation.diameters, reading.states, is_node=is_node)
        return
    counting = {}
    for sighting in reading.sightings:
        counting[sighting] = [one for one in sighting.annotation.diameters if sighting.counts(one.topic)]
    diameters = [diameter for own in counting.values() for diameter in own]
    chosen = _size_among(diameters, is_node=is_node)
    reading.size = size_of(diameters, reading.states, is_node=is_node)
    if not chosen or not reading.size:
        return
    for sighting, own in counting.items():
        rival = _size_among(own, is_node=is_node)
        if rival and rival.topic == chosen.topic and rival.mm != chosen.mm:
            reading.is_disputed = True
        elif rival and rival.topic == chosen.topic:
            reading.sighting = sighting
        elif replaced := _size_among(sighting.annotation.diameters, is_node=is_node):
            reading.was_measured_again |= not sighting.counts(replaced.topic) and replaced.mm != chosen.mm
    # One whose longest diameter was a slip must not be found with it, even if its short axis is the size.
    if not reading.sighting.replaced.isdisjoint((LONG, LENGTH)):
        reading.sighting = [sighting for sighting, own in counting.items() if own][-1]
    reading.sighting.is_current = True
    if reading.is_disputed:
        reading.size = None
        reading.sighting.is_disputed = True


def _keep_description(reading: Reading) -> None:
    """A bare measurement corrects no site and no finding, so the annotation that stands for the reading keeps them."""
    keeper = reading.sighting
    if not keeper.annotation.sites or keeper.has_wrong_site:
        for giver in last_of([one for one in reading.sightings if one.annotation.sites]):
            keeper.keeps += tuple(Kept(giver, site) for site in giver.annotation.sites)
            giver.kept |= {"site"}
    if not (keeper.annotation.findings or keeper.annotation.absent):
        for giver in last_of([one for one in reading.sightings if one.annotation.findings or one.annotation.absent]):
            if not giver.has_wrong_site:
                keeper.keeps += tuple(Kept(giver, finding) for finding in giver.annotation.findings)
                giver.kept |= {"observation"}
