"""An annotation as part of a person's timeline."""

import datetime as dt
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from aimgraph.base.harm import Harm
from aimgraph.base.report import Notice, weighed
from aimgraph.facts import instants
from aimgraph.facts.annotations import Annotation, Facts
from aimgraph.facts.findings import Named
from aimgraph.facts.labels import plain_name
from aimgraph.facts.organs import Place
from aimgraph.facts.persons import Person
from aimgraph.facts.shapes import Study


@dataclass(eq=False, slots=True)
class Sighting:
    """One annotation, and how it stands among the others. The fields with defaults are filled in step by step."""

    facts: Facts
    annotation: Annotation
    position: int  # among its document's annotations
    reader: str  # the same for all spellings of a name
    study: Study
    part: str  # its time point, if its document has several for this study
    places: frozenset[Place] = frozenset()
    is_node: bool = False
    is_withdrawn: bool = False  # deleted, or named as the precedent of a correction
    successor: "Sighting | None" = None
    lesion: str = ""  # an IRI
    label: str = ""
    is_current: bool = True
    replaced: frozenset[str] = frozenset()  # the topics that a later annotation measured again
    has_wrong_site: bool = False
    keeps: tuple["Kept", ...] = ()  # the sites and findings that it does not state, and that others of its reading do
    kept: frozenset[str] = frozenset()  # the kinds that another keeps from it
    size: float | None = None
    is_disputed: bool = False  # it would have the size, if annotations of the same time did not disagree
    role: str = ""
    time_point: str = ""
    prior: "Sighting | None" = None
    first: "Sighting | None" = None
    referral: "Referral | None" = None  # only an annotation of annotations has one

    @property
    def owner(self) -> Person | None:
        """Whom an annotation of annotations is about."""
        return self.referral.person if self.referral else None

    @property
    def patient_id(self) -> str:
        return self.owner.patient_id if self.owner else self.facts.patient.id

    @property
    def occasion(self) -> tuple[str, Study, str]:
        """Annotations of one lesion replace each other only within one of these."""
        return self.reader, self.study, self.part

    @property
    def name(self) -> str:
        """For messages."""
        return self.label or self.annotation.label or plain_name(self.annotation.name) or "an unnamed lesion"

    @property
    def made(self) -> str:
        return instants.with_zone_of(self.annotation.made or self.facts.saved, self.facts.saved)

    def is_later_than(self, other: "Sighting") -> bool:
        """Whether it certainly is. A tool may keep an annotation's time when it saves a change."""
        if self.made != other.made:
            return instants.is_later(self.made, other.made)
        return instants.is_later(self.facts.saved, other.facts.saved)

    def when(self) -> tuple[dt.datetime, dt.datetime, str, int]:
        """For sorting. The order never depends on how the documents came."""
        return _start(self.made), _start(self.facts.saved), self.facts.key, self.position

    def counts(self, topic: str) -> bool:
        """Whether its measurement of this topic is the one that counts."""
        return not self.is_withdrawn and topic not in self.replaced

    def describes(self, kind: str) -> bool:
        """Whether what it says of this kind (a site, an observation or an inference) counts."""
        is_corrected = self.has_wrong_site and kind != "inference"
        return kind in self.kept or (self.is_current and not is_corrected)

    def notice(self, kind: str, text: str, harm: Harm | None = None) -> Notice:
        patient_id = self.facts.patient.id
        where = ", ".join(filter(None, (patient_id and f"patient {patient_id}", self.study.date)))
        return weighed(Notice(kind, f"{where}: {text}" if where else text, self.facts.source), harm)


class Referral(NamedTuple):
    """The image annotations that one leads to, the UIDs that nothing has, and the one person of those, if any."""

    referents: list[Sighting]
    missing: list[str]
    person: Person | None


class Kept(NamedTuple):
    giver: Sighting
    part: Named


def sightings_in(documents: list[Facts]) -> list[Sighting]:
    """One person's annotations by study and time."""
    studies = _studies(documents)
    sightings = []
    for facts in documents:
        reader = facts.reader.casefold()
        has_parts = len(facts.annotations) > 1 and len({one.time_point for one in facts.annotations}) > 1
        for position, annotation in enumerate(facts.annotations):
            # Annotations that name no study are known to share one only within a document.
            study = studies.get(annotation.study) or Study("", f"document {facts.key}")
            part = _part(annotation, facts) if has_parts else ""
            if not (annotation.study.uid or annotation.made or part):  # as from SDTM, where only the visit tells
                part = annotation.time_point.key
            sightings.append(Sighting(facts, annotation, position, reader, study, part))
    sightings.sort(key=lambda sighting: (sighting.study, sighting.when()))
    return sightings


def last_of(sightings: list[Sighting]) -> list[Sighting]:
    """Of sightings in order, the last, with any that it is not certainly later than."""
    return [
        sighting for sighting in sightings if sighting is sightings[-1] or not sightings[-1].is_later_than(sighting)
    ]


def _start(time: str) -> dt.datetime:
    return instants.instant_of(time).start if time else dt.datetime.min


def _part(annotation: Annotation, facts: Facts) -> str:
    time_points = {one.time_point for one in facts.annotations if one.study == annotation.study}
    names = {time_point.key or time_point.name for time_point in time_points} - {""}
    return annotation.time_point.key or annotation.time_point.name if len(names) > 1 else ""


def _studies(documents: list[Facts]) -> dict[Study, Study]:
    """Each study as annotations name it, with its date or UID made whole where the others settle it."""
    named = {annotation.study for facts in documents for annotation in facts.annotations} - {Study("", "")}
    whole: dict[Study, Study] = {}
    by_date, by_uid = defaultdict(list), defaultdict[str, list[Study]](list)
    for study in sorted(study for study in named if study.day and study.uid):
        # Some tools give all visits one UID, but a single study may run past midnight.
        before = by_uid[study.uid][-1:]
        if before and (dt.date.fromisoformat(study.day) - dt.date.fromisoformat(before[0].day)).days == 1:
            whole[study] = before[0]
        else:
            whole[study] = study
            by_uid[study.uid].append(study)
    for study in sorted(named - whole.keys(), reverse=True):  # those with a month come before those with none
        if study.uid:
            candidates = [other for other in by_uid[study.uid] if other.date.startswith(study.date)]
            whole[study] = candidates[0] if len(candidates) == 1 else study
            if study.date and not candidates:
                by_uid[study.uid].append(study)
    for study, known in whole.items():
        by_date[study.date].append(known)
    for study in named - whole.keys():
        whole[study] = by_date[study.date][0] if len(by_date[study.date]) == 1 else study
    return whole
