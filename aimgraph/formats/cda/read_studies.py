"""Which studies a report is about, and which of them an entry belongs to."""

import datetime as dt
from collections.abc import Iterable

from aimgraph.base.report import Log
from aimgraph.base.syntax import Element
from aimgraph.document import Code
from aimgraph.document.times import parse_time
from aimgraph.facts import instants
from aimgraph.formats.cda import names
from aimgraph.formats.cda.elements import attribute, find, find_all, read_id, read_time
from aimgraph.formats.cda.entries import Entry
from aimgraph.formats.cda.read_header import accession_numbers
from aimgraph.formats.cda.sections import Kind, Section
from aimgraph.formats.cda.studies import Instance, Study, instance_in, series_in, study_in
from aimgraph.formats.cda.terms import coded_terms
from aimgraph.terminology.schemes import oid

Candidates = tuple[Study, ...]


class Studies:
    """`current` has those that the report interprets. `listed` has the catalog's objects, by UID."""

    def __init__(self, report: Element, sections: list[Section], log: Log) -> None:
        self.log = log
        self.written = read_time(find(report, "effectiveTime"))
        self.listed: dict[str, Instance] = {}
        self.by_uid: dict[str, Study] = {}
        events = [_study_of_event(event) for event in find_all(report, "documentationOf/serviceEvent")]
        events = [study for study in events if study.uid or study.time] or events[:1]
        for study in events:
            self._add(study)
        for section in sections:
            for act in section.entries:
                if act.is_study:
                    self._add_listing(act)
        self.current = self._current(events, sections)
        accessions = accession_numbers(report)
        if len(self.current) == len(accessions) == 1:
            self.current = (self.current[0]._replace(accession=accessions[0]),)
        self.by_uid.update({study.uid: study for study in self.current if study.uid})
        self.prior = [study for one in sections if one.kind == Kind.PRIOR for study in self._named_in(one)]

    def _add(self, study: Study) -> None:
        """The header comes first, and so counts."""
        if not study.uid:
            return
        known = self.by_uid.setdefault(study.uid, study)
        self.by_uid[study.uid] = _joined(known, study)

    def _add_listing(self, act: Entry) -> None:
        study = study_in(act)
        self._add(study)
        for series, objects in series_in(act):
            for entry in objects:
                if entry.uid:
                    self.listed.setdefault(entry.uid, instance_in(entry)._replace(study=study, series=series))

    def check_dates(self, sections: list[Section]) -> None:
        for section in sections:
            for study in (study_in(act) for act in section.entries if act.is_study):
                known = self.by_uid.get(study.uid)
                if known and (is_earlier(study.time, known.time) or is_earlier(known.time, study.time)):
                    message = f"one study is dated {known.date} and {study.date}; the first counts"
                    self.log.warn("contradiction", message, section.element.sourceline)

    def _current(self, events: list[Study], sections: list[Section]) -> Candidates:
        """The header's. What it leaves out may stand in the procedure's description."""
        described = [one for section in sections if section.kind == Kind.PROCEDURE for one in section.entries]
        compared = {one.uid for section in sections if section.kind == Kind.PRIOR for one in section.entries}
        listed = [self.by_uid[act.uid] for act in described if act.is_study and act.uid and act.uid not in compared]
        listed = [study for study in dict.fromkeys(listed) if study.uid not in {event.uid for event in events}]
        current = []
        for event in events or [Study()]:
            fitting = [study for study in listed if not (event.date and study.date) or study.date == event.date]
            if event.uid:
                current.append(self.by_uid[event.uid])
            else:
                current += [_joined(event, study) for study in fitting] or [event]
        techniques = [entry for entry in described if entry.tag == "procedure"]
        if len(current) == len(techniques) == 1:
            current = [_joined(current[0], _study_of_procedure(techniques[0]))]
        return tuple(dict.fromkeys(current))

    def _named_in(self, section: Section) -> Candidates:
        """By a Study Act, or else by a procedure's time."""
        acts = [self.by_uid.get(act.uid or "") or study_in(act) for act in section.entries if act.is_study]
        procedures = [_study_of_procedure(entry) for entry in section.entries if is_procedure(entry, section)]
        if len(acts) == len(procedures) == 1:
            joined = _joined(acts[0], procedures[0])
            if joined.uid:
                self.by_uid[joined.uid] = joined
            return (joined,)
        dated = [self._on_the_day(study.time, self.by_uid.values()) or (study,) for study in procedures if study.date]
        return tuple(acts) or tuple(study for studies in dated for study in studies)

    def of_section(self, section: Section, above: Candidates) -> Candidates:
        """A comparison that names no study has none."""
        named = self._named_in(section)
        if section.kind == Kind.PRIOR:
            return named or tuple(study for study in above if study not in self.current)
        # A section that lists a prior study beside its findings does not say that they are of it.
        has_context = any(is_procedure(entry, section) for entry in section.entries)
        return named if named and (has_context or set(named) <= set(self.current)) else above

    def instance(self, entry: Entry) -> Instance:
        """A DICOM object, with its study and series if the catalog or its address gives them."""
        own = instance_in(entry)
        found = self.listed.get(own.uid, own)
        study = self.by_uid.get(found.study.uid, found.study)
        return found._replace(sop_class=own.sop_class or found.sop_class, study=study)

    def of_entry(self, entry: Entry, time: str, in_section: Candidates, *, is_prior: bool) -> Candidates | None:
        """By its own time and its own images. `None` if it has neither."""
        by_time = self._at(time, in_section) if parse_time(time) else None
        images = [self.instance(part) for part in entry.parts if part.is_instance and part.relationship != "REFR"]
        by_image = tuple(dict.fromkeys(image.study for image in images if image.study.uid))
        by_image = tuple(study for study in by_image if study in in_section) or by_image
        if not by_image:
            if is_prior and by_time and set(by_time) <= set(self.current):
                message = "an entry of the comparison is dated on the day of the report's study, and counts for that"
                self.log.warn("contradiction", message, entry.place)
            return by_time
        if by_time and all(is_earlier(time, study.time) for study in by_image):
            message = "an entry is dated before the study of its image; its own date counts"
            self.log.warn("contradiction", message, entry.place)
            return by_time
        if len(by_image) == 1 and not by_image[0].date and by_time and set(by_time).isdisjoint(self.current):
            return (_joined(by_image[0], by_time[0]),)
        return by_image

    def _at(self, time: str, in_section: Candidates) -> Candidates:
        """An entry that is dated before its study is of an earlier one. Any later time is when it was observed."""
        others = [*self.current, *self.prior, *self.by_uid.values()]
        if same_day := self._on_the_day(time, in_section) or self._on_the_day(time, others):
            return same_day
        if not in_section:
            is_past = all(is_earlier(time, study.time or self.written) for study in self.current)
            return (Study(time=time),) if is_past else ()
        before = tuple(study for study in in_section if not is_earlier(time, study.time or self.written))
        return before or (Study(time=time),)

    def _on_the_day(self, time: str, studies: Iterable[Study]) -> Candidates:
        moment = parse_time(time)
        return tuple(dict.fromkeys(study for study in studies if moment and moment.day and study.date == moment.day))


def is_procedure(entry: Entry, section: Section) -> bool:
    """Whether it says which procedure its section is about."""
    if not entry.templates.isdisjoint((names.TECHNIQUE, names.PROCEDURE_CONTEXT)):
        return entry.has_happened
    return section.kind in (Kind.PRIOR, Kind.PROCEDURE) and entry.tag == "procedure" and entry.has_happened


def _study_of_event(event: Element) -> Study:
    """An id with an extension is an order's or a procedure's."""
    uids = [read_id(one) for one in find_all(event, "id") if not attribute(one, "extension")]
    code = find(event, "code")
    return Study(
        uid=next(filter(None, uids), ""),
        time=read_time(find(event, "effectiveTime")),
        description=attribute(code, "displayName"),
        modality=_modality(coded_terms(code)),
    )


def _study_of_procedure(procedure: Entry) -> Study:
    methods = [term for method in find_all(procedure.element, "methodCode") for term in coded_terms(method)]
    return Study("", procedure.time, attribute(procedure.code, "displayName"), modality=_modality(methods))


def _modality(terms: list[Code]) -> Code | None:
    """DICOM's codes for modalities are letters. Of several, none is the study's."""
    found = {term.code: term for term in terms if oid(term.scheme) == oid("DCM") and (term.code or "").isalpha()}
    return found.popitem()[1] if len(found) == 1 else None


def _joined(study: Study, other: Study) -> Study:
    """With what only the other has."""
    return Study(*(own or theirs for own, theirs in zip(study, other, strict=True)))  # type: ignore[arg-type]


def is_earlier(time: str, other: str) -> bool:
    """Whether it is on an earlier day. Clocks in two zones, or a study past midnight, do not make it so."""
    moment, other_moment = parse_time(time), parse_time(other)
    if not (moment and other_moment):
        return False
    shortest = min(len(moment.date), len(other_moment.date))
    if moment.date[:shortest] >= other_moment.date[:shortest]:
        return False
    if not (moment.time and other_moment.time):
        return True
    gap = instants.instant_of(other_moment.lexical).start - instants.instant_of(moment.lexical).start
    return gap > dt.timedelta(hours=14)
