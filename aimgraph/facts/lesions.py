"""Which of one person's annotations are of the same lesion."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import combinations

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.namespaces import DATA
from aimgraph.base.report import Notice
from aimgraph.facts.code_lists import GONE, NEW
from aimgraph.facts.labels import label_key, uid_for_label, whole_of
from aimgraph.facts.organs import Place, are_apart
from aimgraph.facts.sightings import Sighting, last_of
from aimgraph.facts.withdrawals import by_annotation_uid, narrowed_by_label

LINKED_BY_LABEL = "linked-by-label"


class _Lesion:
    """Sightings that are known to be of one lesion. It `is_tracked` if a UID of theirs recurs across studies."""

    def __init__(self, sighting: Sighting) -> None:
        self.sightings = [sighting]
        self.is_tracked = False
        self.is_ambiguous = False
        self.first = sighting  # at its earliest date
        self.is_new = NEW in sighting.annotation.roles  # at that date
        self.places = sighting.places

    def take_in(self, other: "_Lesion") -> None:
        self.sightings += other.sightings
        self.is_tracked |= other.is_tracked
        self.places = _most_exact(self.places | other.places)
        date, other_date = self.first.study.date, other.first.study.date
        if date == other_date:
            self.is_new |= other.is_new
        elif other_date and (other_date < date or not date):
            self.first, self.is_new = other.first, other.is_new

    def drop_corrections(self) -> None:
        """Keep only the place and the role that were stated last on each occasion."""
        by_occasion = defaultdict(list)
        for sighting in self.sightings:
            by_occasion[sighting.occasion].append(sighting)
        if len(by_occasion) == len(self.sightings):
            return
        places: set[Place] = set()
        self.is_new = False
        for together in by_occasion.values():
            for sighting in last_of([one for one in together if one.places]):
                places |= sighting.places
            for sighting in last_of([one for one in together if one.annotation.roles]):
                self.is_new |= NEW in sighting.annotation.roles and sighting.study.date == self.first.study.date
        self.places = _most_exact(frozenset(places))

    @property
    def uids(self) -> set[str]:
        return {uid for sighting in self.sightings for uid in sighting.annotation.lesion_uids}

    @property
    def labels(self) -> set[str]:
        return {label_key(sighting.annotation.label) for sighting in self.sightings} - {""}

    def was_gone_before(self, date: str) -> bool:
        earlier = [sighting for sighting in self.sightings if sighting.study.date < date]
        if not earlier:
            return False
        sizes = [diameter.mm for diameter in earlier[-1].annotation.diameters]
        return not any(sizes) if sizes else GONE in earlier[-1].annotation.states


def link_lesions(sightings: list[Sighting], person_key: str, notices: list[Notice]) -> None:
    """Give each sighting its lesion and label. The sightings are in order."""
    linker = _Linker(sightings, notices)
    linker.by_uid()
    linker.by_correction()
    linker.by_precedent()
    linker.by_label()
    linker.place_the_rest()
    linker.name(person_key)


class _Linker:
    """Starts with a lesion for each sighting, and joins them by the strongest evidence first."""

    def __init__(self, sightings: list[Sighting], notices: list[Notice]) -> None:
        self.sightings = sightings
        self.notices = notices
        self.rank = {sighting: rank for rank, sighting in enumerate(sightings)}
        self.live = [one for one in sightings if one.annotation.is_about_a_lesion and not one.is_withdrawn]
        self.lesion_of = {sighting: _Lesion(sighting) for sighting in self.live}

    @property
    def lesions(self) -> list[_Lesion]:
        return list(dict.fromkeys(self.lesion_of.values()))

    def join(self, lesion: _Lesion, other: _Lesion) -> None:
        if lesion is other:
            return
        for sighting in other.sightings:
            self.lesion_of[sighting] = lesion
        is_in_order = self.rank[lesion.sightings[-1]] < self.rank[other.sightings[0]]
        lesion.take_in(other)
        if not is_in_order:
            lesion.sightings.sort(key=self.rank.__getitem__)

    def join_unless_tracked(self, sighting: Sighting, other: Sighting) -> None:
        """Two UIDs that each recur are two lesions, whatever else is said."""
        lesion, other_lesion = self.lesion_of[sighting], self.lesion_of[other]
        if not (lesion.is_tracked and other_lesion.is_tracked):
            self.join(lesion, other_lesion)

    def by_uid(self) -> None:
        holders: dict[tuple[str, str], Sighting] = {}
        for sighting in self.live:
            label = label_key(sighting.annotation.label)
            for uid in sighting.annotation.lesion_uids:
                holder = holders.setdefault((uid, ""), sighting)
                # The fragments of a lesion may all keep its UID.
                if whole_of(label) and whole_of(label) == label_key(holder.annotation.label):
                    holder = holders.setdefault((uid, label), sighting)
                self.join(self.lesion_of[holder], self.lesion_of[sighting])
                if (holder.study, holder.part) != (sighting.study, sighting.part):
                    self.lesion_of[holder].is_tracked = True

    def by_correction(self) -> None:
        """The same label, image and sizes, saved again, are the same lesion even if its site or role has changed."""
        saves = defaultdict(list)
        for sighting in self.live:
            annotation = sighting.annotation
            if annotation.images:
                saves[sighting.occasion, label_key(annotation.label), annotation.images].append(sighting)
        for (_, label, _), together in saves.items():
            if label:
                for earlier, later in _possible_corrections(together):
                    self.join_if_corrected(earlier, later)
            elif len(together) > 1:
                self.say_if_saved_twice(together)

    def join_if_corrected(self, earlier: Sighting, later: Sighting) -> None:
        if self.lesion_of[earlier] is self.lesion_of[later] or not later.is_later_than(earlier):
            return
        sizes, later_sizes = earlier.annotation.sizes, later.annotation.sizes
        is_moved = are_apart(earlier.places, later.places)
        later_roles = later.annotation.roles
        if sizes and later_sizes and (sizes <= later_sizes or later_sizes <= sizes):  # axes may be saved apart
            doubt = ""
        elif not sizes and not later_sizes:
            doubt = "in different organs" if is_moved else ""
        elif NEW in earlier.annotation.roles and later_roles and NEW not in later_roles and not is_moved:
            doubt = "first as a new lesion"
        else:
            return
        self.join_unless_tracked(earlier, later)
        if doubt and self.lesion_of[earlier] is self.lesion_of[later]:
            text = f"{later.name} was saved twice on one image, {doubt}; the later counts"
            self.notices.append(later.notice("ambiguous-lesion", text))

    def say_if_saved_twice(self, unlabelled: list[Sighting]) -> None:
        by_sizes: dict[frozenset[object], Sighting] = {}
        for sighting in unlabelled:
            other = by_sizes.setdefault(frozenset(sighting.annotation.sizes), sighting)
            is_apart = other.facts is not sighting.facts and self.lesion_of[other] is not self.lesion_of[sighting]
            if is_apart and sighting.annotation.sizes:
                text = "two annotations without a label have the same image and sizes; both count, but may be one"
                self.notices.append(sighting.notice("ambiguous-lesion", text))

    def by_precedent(self) -> None:
        """A precedent in another study is the prior visit. One that several lesions name settles none of them."""
        naming = [sighting for sighting in self.live if sighting.annotation.precedent]
        if not naming:
            return
        by_uid = by_annotation_uid(self.sightings)
        followers = defaultdict(list)
        for sighting in naming:
            named = [one for one in by_uid.get(sighting.annotation.precedent, ()) if one.study != sighting.study]
            named = [_latest_version(one) for one in narrowed_by_label(sighting, named)]
            named = [one for one in named if one in self.lesion_of]
            named = [one for one in named if one.reader == sighting.reader] or named
            if len({self.lesion_of[one] for one in named}) == 1:
                followers[named[0], sighting.occasion].append(sighting)
        for (precedent, _), sightings in followers.items():
            if len({label_key(sighting.annotation.label) for sighting in sightings}) == 1:
                self.join_unless_tracked(precedent, sightings[-1])

    def by_label(self) -> None:
        lesions = self.lesions
        for lesion in lesions:
            lesion.drop_corrections()
        untracked = [lesion for lesion in lesions if not lesion.is_tracked and lesion.labels]
        if not untracked:
            return
        self.find_namesakes(untracked)
        known = defaultdict(list)
        for lesion in lesions:
            for label in lesion.labels if lesion.is_tracked else ():
                known[label].append(lesion)
        for lesion in sorted(untracked, key=self.turn):
            if lesion.is_ambiguous:
                continue
            labels = sorted(lesion.labels)
            candidates = dict.fromkeys(other for label in labels for other in known[label])
            chosen = self.choose(lesion, candidates)
            if len(chosen) > 1:
                text = f"{lesion.first.name} may be any of {len(chosen)} lesions with that label, and is linked to none"
                self.notices.append(lesion.first.notice("ambiguous-lesion", text))
                continue
            if chosen:
                self.say_if_uids_differ(lesion, chosen[0])
                self.join(chosen[0], lesion)
            joined = chosen[0] if chosen else lesion
            for label in labels:
                if joined not in known[label]:
                    known[label].append(joined)

    def turn(self, lesion: _Lesion) -> tuple[int, str, bool, int]:
        """Those whose place is best known go first, so that a vague one cannot tie two different ones together."""
        places = lesion.places
        vagueness = 0 if any(place.side for place in places) else 1 if places else 2
        return vagueness, lesion.first.study.date, not lesion.is_new, self.rank[lesion.sightings[0]]

    def find_namesakes(self, lesions: list[_Lesion]) -> None:
        """In one document, one label under different UIDs is several lesions, and cannot say which is which."""
        together = defaultdict(list)
        for lesion in lesions:
            first = lesion.first
            if first.annotation.lesion_uids:
                together[first.facts.key, first.occasion, label_key(first.annotation.label)].append(lesion)
        for namesakes in together.values():
            if len(namesakes) > 1 and _are_rivals(namesakes):
                for lesion in namesakes:
                    lesion.is_ambiguous = True
                first = namesakes[0].first
                text = f"{len(namesakes)} lesions of one document are called {first.name}, so that label links none"
                self.notices.append(first.notice("ambiguous-lesion", text))

    def choose(self, lesion: _Lesion, candidates: Iterable[_Lesion]) -> list[_Lesion]:
        """The lesions of its label that a lesion may be. Among several, the files may still prefer one."""
        possible = [other for other in candidates if _may_be(lesion, other)]
        first = lesion.first
        preferences: list[Callable[[_Lesion], bool]] = [
            lambda other: any(sighting.reader == first.reader for sighting in other.sightings),
            lambda other: not other.was_gone_before(first.study.date),
            lambda other: not (other.is_new and any(one.occasion == first.occasion for one in other.sightings)),
        ]
        for is_preferred in preferences:
            if len(possible) > 1:
                possible = list(filter(is_preferred, possible)) or possible
        return possible

    def say_if_uids_differ(self, lesion: _Lesion, other: _Lesion) -> None:
        if lesion.first.annotation.lesion_uids or other.first.annotation.lesion_uids:
            text = f"no UID recurs for {lesion.first.name}, so its label links it; the same goes for any like it"
            self.notices.append(lesion.first.notice(LINKED_BY_LABEL, text))

    def place_the_rest(self) -> None:
        """What is withdrawn belongs to a lesion too, but it links nothing and tells nothing about it."""
        if len(self.live) == len(self.sightings):
            return
        by_name = defaultdict(list)
        for lesion in self.lesions:
            for name in (*lesion.uids, *lesion.labels):
                by_name[name].append(lesion)
        for sighting in self.sightings:
            if sighting not in self.lesion_of:
                self.lesion_of[sighting] = self.lesion_for(sighting, by_name) or _Lesion(sighting)

    def lesion_for(self, withdrawn: Sighting, by_name: dict[str, list[_Lesion]]) -> _Lesion | None:
        if not withdrawn.annotation.is_about_a_lesion:
            return None
        for uid in withdrawn.annotation.lesion_uids:
            if by_name[uid]:
                return by_name[uid][0]
        if corrected := self.lesion_of.get(_latest_version(withdrawn)):
            return corrected
        namesakes = by_name[label_key(withdrawn.annotation.label)]
        namesakes = [lesion for lesion in namesakes if not are_apart(withdrawn.places, lesion.places)]
        return namesakes[0] if len(namesakes) == 1 else None

    def name(self, person_key: str) -> None:
        names: dict[_Lesion, tuple[str, str]] = {}
        taken: set[str] = set()
        for lesion in self.lesions:
            first = lesion.sightings[0]
            label = next(filter(None, (sighting.annotation.label for sighting in lesion.sightings)), "")
            uid = next((uid for sighting in lesion.sightings for uid in sighting.annotation.lesion_uids), "")
            key = uid or (label and uid_for_label(person_key, label))
            if not key or key in taken:
                key = f"{first.facts.key} {first.position}"
            taken.add(key)
            names[lesion] = f"{DATA}lesion/{fingerprint(person_key, key)}", label
        for sighting, lesion in self.lesion_of.items():
            sighting.lesion, label = names[lesion]
            sighting.label = sighting.annotation.label or label


def _most_exact(places: frozenset[Place]) -> frozenset[Place]:
    """Without an organ whose side another place gives."""
    if len(places) < 2:
        return places
    sided = {place.organ for place in places if place.side}
    return frozenset(place for place in places if place.side or place.organ not in sided)


def _latest_version(sighting: Sighting) -> Sighting:
    passed = {sighting}
    while sighting.successor and sighting.successor not in passed:
        sighting = sighting.successor
        passed.add(sighting)
    return sighting


def _are_rivals(namesakes: list[_Lesion]) -> bool:
    """They are not if they lie in different organs, or if each has another axis of one lesion."""
    for lesion, other in combinations(namesakes, 2):
        topics = {measured.topic for measured in lesion.first.annotation.measured}
        other_topics = {measured.topic for measured in other.first.annotation.measured}
        are_parts = topics.isdisjoint(other_topics) and bool(topics or other_topics)
        if not are_parts and not are_apart(lesion.places, other.places):
            return True
    return False


def _may_be(lesion: _Lesion, other: _Lesion) -> bool:
    if are_apart(lesion.places, other.places):
        return False
    earlier, later = sorted((lesion, other), key=lambda one: one.first.study.date)
    if later.is_new and not earlier.is_new and "" < earlier.first.study.date < later.first.study.date:
        return False
    # A tool that keeps its UIDs has told the two apart.
    first = lesion.first
    if other.is_tracked and first.annotation.lesion_uids:
        return not any(one.occasion == first.occasion and one.annotation.lesion_uids for one in other.sightings)
    return True


def _possible_corrections(saves: list[Sighting]) -> Iterator[tuple[Sighting, Sighting]]:
    """The pairs, in order, that share a size or both have none, or whose first is coded as new."""
    if len(saves) < 2:
        return
    sizes: list[Collection[object]] = [save.annotation.sizes or {None} for save in saves]
    positions = defaultdict(list)
    for position, own in enumerate(sizes):
        for size in own:
            positions[size].append(position)
    for position, earlier in enumerate(saves):
        alike = {other for size in sizes[position] for other in positions[size] if other > position}
        later = range(position + 1, len(saves)) if NEW in earlier.annotation.roles else sorted(alike)
        yield from ((earlier, saves[other]) for other in later)
