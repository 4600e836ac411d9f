"""What all of one person's documents mean together: lesions, visits, and which readings count."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from types import MappingProxyType
from typing import NamedTuple

from aimgraph.base.report import Notice, Report
from aimgraph.facts.annotations import Facts
from aimgraph.facts.baselines import baseline_of
from aimgraph.facts.code_lists import BENIGN, FREE_TEXT_CODES, NEW, NON_TARGET, NOT_EVALUABLE, TARGET
from aimgraph.facts.findings import Named
from aimgraph.facts.labels import label_key
from aimgraph.facts.lesions import LINKED_BY_LABEL, link_lesions
from aimgraph.facts.lineage import inherit_nodes
from aimgraph.facts.organs import LYMPH_NODE, Place, are_apart, place_of
from aimgraph.facts.persons import Person, persons_in
from aimgraph.facts.readings import Reading, readings_of, size_of
from aimgraph.facts.sightings import Sighting, sightings_in
from aimgraph.facts.visits import Visit, visits_of
from aimgraph.facts.withdrawals import misfiled, withdraw
from aimgraph.terminology.vocabulary import Vocabulary

AUTO, EACH, POOLED = READER_CHOICES = ("auto", "each", "pooled")


class Protocol(NamedTuple):
    """What a user knows of a trial beyond its files. `starts` has the start of treatment by patient id."""

    readers: str = AUTO
    starts: Mapping[str, str] = MappingProxyType({})


NO_PROTOCOL = Protocol()


class Series(NamedTuple):
    """One reader's readings of a person, or all readers' if no study was read twice."""

    readings: list[Reading]
    visits: list[Visit]
    baseline: int | None  # a position among the visits
    roles: dict[str, str]  # as coded, by the lesion's IRI


class Timeline(NamedTuple):
    person: Person
    sightings: list[Sighting]
    series: list[Series]
    about: list[Sighting]  # the annotations of annotations that refer to these, once `referrals` has found them

    @property
    def patient_id(self) -> str:
        return self.person.patient_id

    def without_need_of_a_size(self) -> Iterator[Sighting]:
        """Those that are replaced, or whose lesion has a size or cannot be evaluated in their study."""
        yield from (sighting for sighting in self.sightings if not sighting.is_current)
        for series in self.series:
            for reading in series.readings:
                if reading.size or NOT_EVALUABLE in reading.states:
                    yield from reading.sightings


class Timelines:
    """Works out timelines with one terminology, and tells the report what the files leave in doubt.

    A store marks disputed sizes and warns of them at each query, so it does without `says_disputes`.
    """

    def __init__(
        self, vocabulary: Vocabulary, report: Report, protocol: Protocol = NO_PROTOCOL, *, says_disputes: bool = True
    ) -> None:
        self.protocol = protocol
        self.says_disputes = says_disputes
        self.vocabulary = vocabulary
        self.report = report
        self._places: dict[tuple[str, str, str], Place | None] = {}
        self._has_said_labels_link = False

    def of_all(self, documents: Iterable[Facts]) -> Iterator[Timeline]:
        """By patient id."""
        groups = defaultdict(list)
        for facts in documents:
            groups[facts.patient.id, facts.group].append(facts)
        for notice in misfiled([facts for group in groups.values() for facts in group]):
            self.report.warn(notice)
        for key in sorted(groups):
            yield from self.of_group(groups[key])

    def of_group(self, documents: list[Facts]) -> list[Timeline]:
        """`documents` are all that have one `group`."""
        notices: list[Notice] = []
        documents = sorted(documents, key=lambda facts: facts.key)
        timelines = [self._timeline(person, notices) for person in persons_in(documents, notices)]
        for notice in dict.fromkeys(notices):
            if notice.kind != LINKED_BY_LABEL or not self._has_said_labels_link:
                self.report.warn(notice)
            self._has_said_labels_link |= notice.kind == LINKED_BY_LABEL
        return timelines

    def _timeline(self, person: Person, notices: list[Notice]) -> Timeline:
        sightings = sightings_in(person.documents)
        for sighting in sightings:
            self._locate(sighting)
        withdraw(sightings, person.documents, notices)
        link_lesions(sightings, person.key, notices)
        start = self.protocol.starts.get(person.patient_id, "")
        series = [_series(together, start, notices) for together in _by_series(sightings, self.protocol.readers)]
        for sighting in sightings:
            if sighting.is_withdrawn or not sighting.annotation.is_about_a_lesion:
                _describe_outsider(sighting, series)
            elif sighting.is_disputed and self.says_disputes:
                text = f"{sighting.name} has annotations that disagree, and none is later, so it has no size"
                notices.append(sighting.notice("contradiction", text))
        return Timeline(person, sightings, series, [])

    def _locate(self, sighting: Sighting) -> None:
        annotation = sighting.annotation
        places = set(map(self._place, annotation.sites)) - {None}
        nodal = [_is_node(self._place(finding)) for finding in annotation.findings]
        # Lymphadenopathy beside a mass in the liver does not make that mass a node.
        is_nodal = annotation.is_nodal or (any(nodal) and (nodal[0] or not places))
        if is_nodal and not any(map(_is_node, places)):
            places.add(Place(LYMPH_NODE))
        sighting.places = frozenset(filter(None, places))
        sighting.is_node = any(map(_is_node, places))

    def _place(self, named: Named) -> Place | None:
        if named.concept.endswith(FREE_TEXT_CODES):  # a label may mention any organ
            return None
        key = named[:3]
        if key not in self._places:
            concept = named.concept if named.concept != named.meaning else ""
            self._places[key] = place_of(concept, named.meaning, named.side, self.vocabulary)
        return self._places[key]


def _is_node(place: Place | None) -> bool:
    return place is not None and place.organ == LYMPH_NODE


def _by_series(sightings: list[Sighting], readers: str) -> list[list[Sighting]]:
    live = [one for one in sightings if one.annotation.is_about_a_lesion and not one.is_withdrawn]
    by_reader = defaultdict(list)
    for sighting in live:
        by_reader[sighting.reader].append(sighting)
    if len(by_reader) > 1 and (readers == EACH or (readers == AUTO and _is_anything_read_twice(live))):
        return [by_reader[reader] for reader in sorted(by_reader)]
    return [live] if live else []


def _is_anything_read_twice(sightings: list[Sighting]) -> bool:
    """A study, or a lesion at one coded time point. A site and a core lab always read on their own."""
    if {"INVESTIGATOR", "INDEPENDENT ASSESSOR"} <= {one.facts.reader_in_trial.role.upper() for one in sightings}:
        return True
    first_readers: dict[object, str] = {}
    for sighting in sightings:
        read: list[object] = [sighting.study]
        if sighting.annotation.time_point.key:
            read.append((sighting.annotation.time_point.key, label_key(sighting.label) or sighting.lesion))
        if any(first_readers.setdefault(one, sighting.reader) != sighting.reader for one in read):
            return True
    return False


def _series(sightings: list[Sighting], start: str, notices: list[Notice]) -> Series:
    by_lesion = defaultdict(list)
    for sighting in sightings:
        by_lesion[sighting.lesion].append(sighting)
    inherit_nodes(list(by_lesion.values()))
    readings = {lesion: readings_of(together, notices) for lesion, together in by_lesion.items()}
    every_reading = [reading for own in readings.values() for reading in own]
    visits = visits_of(every_reading, notices)
    baseline = baseline_of(visits, start, notices)
    at_baseline = {} if baseline is None else visits[baseline].counted
    roles = {}
    for lesion, own in readings.items():
        _check_places(own, notices)
        roles[lesion] = _role(own, at_baseline.get(lesion))
        for reading in own:
            _describe(reading, roles[lesion])
    _follow(visits, baseline or 0)
    return Series(every_reading, visits, baseline, roles)


def _role(readings: list[Reading], at_baseline: Reading | None) -> str:
    """The baseline's, or else the first that is coded.

    ePAD codes a new lesion as a non-target too, and nothing is new at the baseline.
    """
    roles = (BENIGN, NON_TARGET, TARGET) if at_baseline else (BENIGN, NEW, NON_TARGET, TARGET)
    for reading in (at_baseline, *readings) if at_baseline else readings:
        for role in roles:
            if role in reading.roles:
                return role
    return ""


def _check_places(readings: list[Reading], notices: list[Notice]) -> None:
    placed = [reading.sighting for reading in readings if reading.sighting.places]
    placed = [sighting for sighting in placed if not sighting.has_wrong_site]
    for sighting in placed[1:]:
        if are_apart(placed[0].places, sighting.places):
            text = f"{sighting.name} lay in another organ before; its UID or precedent makes it one lesion"
            notices.append(sighting.notice("contradiction", text))
            return


def _describe(reading: Reading, role: str) -> None:
    for sighting in reading.sightings:
        sighting.role = role
        if sighting is reading.sighting:
            sighting.size = reading.size.mm if reading.size else None
        elif not sighting.is_current:
            sighting.size = _own_size(sighting, is_node=reading.is_node)


def _own_size(sighting: Sighting, *, is_node: bool) -> float | None:
    """What a replaced annotation said."""
    size = size_of(sighting.annotation.diameters, frozenset(sighting.annotation.states), is_node=is_node)
    return size.mm if size else None


def _follow(visits: list[Visit], baseline: int) -> None:
    """Tell each sighting its visit, and point it at the lesion's previous and first readings."""
    previous: dict[str, Reading] = {}
    firsts: dict[str, Sighting] = {}
    for position, visit in enumerate(visits):
        name = visit.name
        for reading in visit.readings:
            prior = previous.get(reading.lesion)
            is_counted = visit.counted[reading.lesion] is reading
            if not is_counted:
                reading.sighting.size = None
            for sighting in reading.sightings:
                sighting.time_point = name
                if is_counted and sighting.is_current:
                    sighting.prior = prior.sighting if prior else None
                    sighting.first = firsts.get(reading.lesion)
        previous = visit.counted
        for lesion, reading in previous.items():
            if reading.size and position >= baseline:
                firsts.setdefault(lesion, reading.sighting)


def _describe_outsider(sighting: Sighting, all_series: list[Series]) -> None:
    """One that is withdrawn, or about no lesion, is in no series. It still lies at a visit."""
    time_point = sighting.annotation.time_point
    sighting.time_point = time_point.name if time_point.key else sighting.study.date
    for series in all_series:
        if len(all_series) > 1 and series.readings[0].sighting.reader != sighting.reader:
            continue
        sighting.role = series.roles.get(sighting.lesion, "")
        for visit in series.visits if not time_point.key else ():
            if sighting.study.date in visit.dates:
                sighting.time_point = visit.name
    if sighting.is_withdrawn:
        sighting.is_current = False
        sighting.size = _own_size(sighting, is_node=sighting.is_node)
