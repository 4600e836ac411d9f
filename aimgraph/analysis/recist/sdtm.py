"""Lesions, measurements and responses as the domains TU, TR and RS of CDISC's SDTM."""

from collections import Counter, defaultdict
from itertools import pairwise
from statistics import mean
from typing import Any

from aimgraph.analysis.recist.assessments import Assessment, Course
from aimgraph.analysis.recist.link_ids import LinkIds
from aimgraph.base.report import Notice, Report
from aimgraph.document import Code
from aimgraph.document.values import spell
from aimgraph.facts.code_lists import (
    BENIGN,
    EQUIVOCAL,
    LONG,
    NON_TARGET,
    NOT_EVALUABLE,
    PROGRESSED,
    SHORT,
    TARGET,
    TOO_SMALL,
)
from aimgraph.facts.labels import whole_of
from aimgraph.facts.lineage import Piece
from aimgraph.facts.organs import LYMPH_NODE, names_a_node
from aimgraph.facts.readings import Reading
from aimgraph.terminology import cdisc
from aimgraph.terminology.schemes import SDTM_SCHEME

# In the order of the implementation guide. Those that begin with -- take the domain's two letters.
_FIRST = ("STUDYID", "DOMAIN", "USUBJID", "--SEQ")
_TEST = ("--TESTCD", "--TEST")
_LAST = ("--EVAL", "--EVALID", "--ACPTFL", "VISITNUM", "VISIT", "--DTC")
_VARIABLES = {
    "TU": (
        *_FIRST,
        "--GRPID",
        "--SPID",
        "--LNKID",
        *_TEST,
        "--ORRES",
        "--STRESC",
        "--LOC",
        "--LAT",
        "--METHOD",
        *_LAST,
    ),
    "TR": (
        *(*_FIRST, "--GRPID", "--LNKID", "--LNKGRP", *_TEST, "--ORRES", "--ORRESU", "--STRESC", "--STRESN"),
        *("--STRESU", "--STAT", "--METHOD", "--BLFL", *_LAST),
    ),
    "RS": (*_FIRST, "--LNKGRP", *_TEST, "--CAT", "--ORRES", "--STRESC", *_LAST),
}
FILE_NAMES = {domain: f"{domain.lower()}.csv" for domain in _VARIABLES}
_Record = dict[str, Any]


def domains(courses: list[Course], study_id: str, report: Report) -> dict[str, tuple[list[str], list[list[Any]]]]:
    """The columns and rows of each, from the baseline on. `study_id` takes the place of any in the sources."""
    records: dict[str, list[_Record]] = {domain: [] for domain in _VARIABLES}
    assessed = [course for course in courses if _can_be_written(course, report)]
    if not courses:
        report.warn(Notice("not-written", "no series was assessed, so the SDTM tables are empty"))
    names = [_visit_names(course) for course in assessed]
    numbers = _visit_numbers(names)
    for course, named in zip(assessed, names, strict=True):
        writer = _SeriesWriter(course, study_id, records)
        for row, name in named.items():
            writer.write(row, name, numbers[name])
    return {domain: _table(domain, own) for domain, own in records.items()}


def _can_be_written(course: Course, report: Report) -> bool:
    if course.series.baseline != 0:
        left_out = "visits before the baseline are" if course.baseline else "a series without a baseline is"
        text = f"patient {course.timeline.patient_id}: {left_out} not written as SDTM"
        report.warn(Notice("not-written", text, course.series.readings[0].sighting.facts.source))
    return course.baseline is not None


def _table(domain: str, records: list[_Record]) -> tuple[list[str], list[list[Any]]]:
    counts: Counter[str] = Counter()
    rows = []
    for record in records:
        counts[record["USUBJID"]] += 1
        values = {
            **record,
            "DOMAIN": domain,
            "SEQ": counts[record["USUBJID"]],
            "TEST": cdisc.TESTS[record["TESTCD"]][1],
        }
        rows.append([values.get(variable.removeprefix("--")) for variable in _VARIABLES[domain]])
    return [variable.replace("--", domain) for variable in _VARIABLES[domain]], rows


def _visit_names(course: Course) -> dict[Assessment, str]:
    """The coded time point, or else one that is counted."""
    baseline, *follow_ups = course.rows[course.series.baseline :]
    uses = Counter(row.visit.time_point.name.casefold() for row in course.rows)
    names = {}
    for row in (baseline, *follow_ups):
        time_point = row.visit.time_point
        if time_point.key and uses[time_point.name.casefold()] == 1:
            names[row] = time_point.name.upper()
    kind = "UNSCHEDULED" if any(row in names for row in follow_ups) else "FOLLOW-UP"
    counted = {row: names.get(row, f"{kind} {number}") for number, row in enumerate(follow_ups, 1)}
    return {baseline: names.get(baseline, "BASELINE"), **counted}


def _visit_numbers(all_names: list[dict[Assessment, str]]) -> dict[str, float]:
    """The sources' own, with a decimal after the usual visit before for one that has none. Otherwise from 1 on."""
    orders, positions = defaultdict(set), defaultdict(list)
    before: dict[str, Counter[str]] = defaultdict(Counter)
    for names in all_names:
        for position, (row, name) in enumerate(names.items()):
            orders[name].add(row.visit.time_point.order)
            positions[name].append(position)
        for earlier, name in pairwise(names.values()):
            before[name][earlier] += 1
    numbers: dict[str, float] = {name: order for name, own in orders.items() for order in own if order is not None}
    in_order = sorted(positions, key=lambda name: (mean(positions[name]), name))
    if not numbers or len(set(numbers.values())) < len(numbers):
        return {name: number for number, name in enumerate(in_order, 1)}
    for name in (name for name in in_order if name not in numbers):
        known = [numbers[earlier] for earlier, _ in before[name].most_common() if earlier in numbers]
        number = known[0] if known else min(numbers.values()) - 1
        while number in numbers.values():
            number = round(number + 0.01, 2)
        numbers[name] = number
    return numbers


class _SeriesWriter:
    def __init__(self, course: Course, study_id: str, records: dict[str, list[_Record]]) -> None:
        self.course = course
        self.records = records
        self.link_ids = LinkIds(course)
        self.identified: set[str] = set()
        person = course.timeline.person
        trial = min((facts.trial for facts in person.documents if facts.trial), default="UNKNOWN")
        subject = f"{person.patient_id} ({person.note})" if person.note else person.patient_id
        self.subject = {"STUDYID": study_id or trial, "USUBJID": subject}
        self.role = _role(course)
        self.common: _Record = {}

    def write(self, row: Assessment, visit: str, number: float) -> None:
        self.common = {
            **self.subject,
            **_evaluator(self.role, row.reader),
            "VISIT": visit,
            "VISITNUM": number,
            "DTC": row.date,
        }
        self.common["ACPTFL"] = "Y" if row.is_accepted else None
        self.common["BLFL"] = "Y" if row.is_baseline else None
        self.common["LNKGRP"] = f"{row.reader.upper()} {visit}".strip()
        for piece, link_id in zip(row.pieces, self.link_ids.of_pieces(row.pieces), strict=True):
            self.write_piece(piece, link_id)
        for reading in dict.fromkeys((*row.equivocal, *row.new, *row.dismissed)):
            if reading is row.visit.counted.get(reading.lesion):
                self.write_new(reading, row)
        if row.sum_mm is not None:
            self.add("TR", "SUMDIAM", None, GRPID="TARGET", **_amount(row.sum_mm), DTC=row.visit.dates[-1])
        new = "UNEQUIVOCAL" if row.new else "EQUIVOCAL" if row.equivocal else None
        responses = {"TRGRESP": row.target_response, "NTRGRESP": row.non_target_response, "NEWLPROG": new}
        for test, response in {**responses, "OVRLRESP": row.response}.items():
            if response:
                self.add("RS", test, None, CAT="RECIST 1.1", **_result(response.upper()), DTC=row.response_date)

    def add(self, domain: str, test: str, reading: Reading | None, **values: Any) -> None:
        record = {**self.common, "TESTCD": test}
        if reading:
            modalities = reading.sighting.annotation.modalities
            record["METHOD"] = cdisc.method_of(modalities[0]) if modalities else None
            record["DTC"] = reading.date or record["DTC"]
        self.records[domain].append({**record, **values})

    def identify(self, link_id: str, role: str, reading: Reading | None, described: Reading) -> None:
        if link_id in self.identified:
            return
        self.identified.add(link_id)
        test = "TUMERGE" if "/" in link_id else "TUSPLIT" if "." in link_id else "TUMIDENT"
        group = whole_of(link_id) if test == "TUSPLIT" else None
        values = {"LNKID": link_id, "GRPID": group, "SPID": described.sighting.label or None}
        location = _location(described)
        if described.is_node and not names_a_node(Code(displayName=location["LOC"])):
            role += " NODAL"
        self.add("TU", test, reading, **values, **_result(role), **location)

    def write_piece(self, piece: Piece, link_id: str) -> None:
        assert self.course.baseline
        reading = piece.reading
        roles = {self.course.roles.get(root) for root in piece.roots}
        role = "TARGET" if TARGET in roles else "NON-TARGET"
        self.identify(link_id, role, reading, reading or self.course.baseline.visit.counted[min(piece.roots)])
        values = {"LNKID": link_id, "GRPID": role}
        state = _state(reading) if NON_TARGET in roles else None
        if reading and reading.size and (TARGET in roles or (state and reading.size.mm)):
            self.write_sizes(reading, values)
        elif TARGET in roles:
            self.add("TR", "LPERP" if reading and reading.is_node else "LDIAM", reading, **values, STAT="NOT DONE")
        if NON_TARGET in roles:
            self.add("TR", "TUMSTATE", reading, **values, **(_result(state) if state else {"STAT": "NOT DONE"}))

    def write_new(self, reading: Reading, row: Assessment) -> None:
        link_id = self.link_ids.of_new(reading)
        self.identify(link_id, "NEW", reading, reading)
        values = {"LNKID": link_id, "GRPID": "NEW"}
        if reading.size and reading.size.mm:
            self.write_sizes(reading, values)
        if reading not in row.dismissed:
            state = "EQUIVOCAL" if reading in row.equivocal else "UNEQUIVOCAL"
            self.add("TR", "TUMSTATE", reading, **values, **_result(state))
            return
        self.link_ids.forget(reading)
        self.add("TR", "TUMSTATE", reading, **values, **_result("BENIGN" if BENIGN in reading.roles else "ABSENT"))

    def write_sizes(self, reading: Reading, values: _Record) -> None:
        """The size, and the other axis if it was measured."""
        assert reading.size
        amount = _amount(reading.size.mm)
        if reading.size.name == TOO_SMALL:
            amount.update(ORRES="TOO SMALL TO MEASURE", ORRESU=None)
        self.add("TR", "LPERP" if reading.is_node else "LDIAM", reading, **values, **amount)
        test, axis = ("LDIAM", LONG) if reading.is_node else ("LPERP", SHORT)
        for sighting in reading.sightings:
            for diameter in sighting.annotation.diameters if sighting.counts(axis) else ():
                if diameter.topic == axis and diameter.mm is not None:
                    self.add("TR", test, reading, **values, **_amount(diameter.mm))


def _role(course: Course) -> str:
    """One for the whole series, since another role is another evaluator. A trial's own term stays."""
    documents = [reading.sighting.facts for reading in course.series.readings]
    roles = {facts.reader_in_trial.role.upper() for facts in documents}
    is_term = roles <= set(cdisc.EVALUATORS) or all(facts.trial for facts in documents)
    return min(roles) if len(roles) == 1 and is_term else ""


def _evaluator(role: str, reader: str) -> _Record:
    if reader.upper() == role or (not role and reader.upper() in cdisc.EVALUATORS):
        return {"EVAL": reader.upper() or None}
    return {"EVAL": role or "READER", "EVALID": reader or None}


def _result(text: str) -> _Record:
    return {"ORRES": text, "STRESC": text}


def _amount(mm: float) -> _Record:
    text = spell(round(mm, 9))
    return {**_result(text), "STRESN": text, "ORRESU": "mm", "STRESU": "mm"}


def _state(reading: Reading | None) -> str | None:
    """Of a non-target. It has none if it was not evaluated."""
    if not reading:
        return None
    if PROGRESSED in reading.states and EQUIVOCAL not in reading.states:
        return "UNEQUIVOCAL"
    if NOT_EVALUABLE in reading.states or reading.unknown_states:
        return None
    if reading.is_gone:
        return "ABSENT"
    return "EQUIVOCAL" if EQUIVOCAL in reading.states else "PRESENT"


def _location(reading: Reading) -> _Record:
    """CDISC's term for the organ, where that is known. A site that came from SDTM stays as it was."""
    sightings = [one for one in reading.sightings if not one.has_wrong_site and (one.annotation.sites or one.places)]
    sites = sightings[-1].annotation.sites if sightings else ()
    places = sorted(sightings[-1].places) if sightings else []
    side = next(filter(None, [site.side for site in sites] + [place.side for place in places]), "")
    is_own = len(sites) == 1 and (SDTM_SCHEME in sites[0].concept or sites[0].meaning in cdisc.LOCATIONS)
    if reading.is_node and not is_own:
        name = cdisc.location_of(LYMPH_NODE)
    elif places and not is_own:
        name = cdisc.location_of(places[0].organ)
    else:
        name = sites[0].meaning.upper() if sites else ""
    return {"LOC": name or None, "LAT": side.upper() or None}
