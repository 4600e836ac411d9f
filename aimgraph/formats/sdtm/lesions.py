"""Joining TU and TR: all that one evaluator says of one lesion at one visit."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from aimgraph.base.errors import ReadError
from aimgraph.base.harm import Harm
from aimgraph.base.report import Log, excerpt
from aimgraph.facts.baselines import BASELINE_DAYS
from aimgraph.facts.code_lists import FOLLOW_UP
from aimgraph.facts.time_points import time_point_named
from aimgraph.facts.visits import VISIT_DAYS, days_between
from aimgraph.formats.sdtm.tables import Row


class Evaluator(NamedTuple):
    role: str
    identifier: str
    vendor: str

    def may_be(self, other: "Evaluator") -> bool:
        """TU and TR need not both give every part."""
        return all(
            not part or not other_part or part == other_part for part, other_part in zip(self, other, strict=True)
        )


class Occasion(NamedTuple):
    """What becomes one document."""

    study: str
    subject: str
    reader: str
    role: str
    visit: str
    date: str


@dataclass
class Record:
    """What becomes one annotation. `identity` is the lesion's first row of TU, and `rows` are this visit's."""

    link_id: str
    identity: Row | None
    rows: list[Row] = field(default_factory=list)
    parents: list[Row] = field(default_factory=list)  # the identities of what it split from, or merged


def records_in(rows: list[Row], log: Log) -> dict[Occasion, list[Record]]:
    """A reader is --EVALID, else --EVAL."""
    subjects = defaultdict(list)
    for row in _without_repeats(rows, log):
        subjects[row.get("USUBJID")].append(row)
    results = [row for row in rows if row.domain == "TR" and row.get("LNKID")]
    identified = {(row.get("USUBJID"), _link(row)) for row in rows if row.domain == "TU"}
    if results and not any((row.get("USUBJID"), _link(row)) in identified for row in results):
        raise ReadError("TU identifies none of the lesions in TR, by USUBJID and --LNKID", results[0].source)
    found = {}
    for subject in sorted(subjects):
        found.update(_Subject(subjects[subject], log).records())
    return found


def _link(row: Row) -> str:
    return row.get("LNKID").upper()


def _evaluator(row: Row) -> Evaluator:
    return Evaluator(row.get("EVAL").upper(), row.get("EVALID").upper(), row.get("NAM").upper())


def _without_repeats(rows: list[Row], log: Log) -> list[Row]:
    """A folder may hold one table in two formats, or in two versions."""
    if len({(row.domain, row.source) for row in rows}) <= 2:
        return rows
    first: dict[tuple[object, ...], Row] = {}
    kept = []
    for row in rows:
        position = row.get("SEQ") or (_link(row), row.get("TESTCD"), row.get("VISIT"), row.date)
        other = first.setdefault((row.domain, row.get("STUDYID"), row.get("USUBJID"), _evaluator(row), position), row)
        if other.source == row.source:
            kept.append(row)
        elif _content(other) == _content(row):
            log.warn("same-identity", f"{row.source} repeats rows of {other.source}", harm=Harm.ROUTINE)
        else:
            log.warn("same-identity", f"rows of {row.source} differ from the same in {other.source}, and are left out")
    return kept


def _content(row: Row) -> dict[str, str]:
    values = {name: re.sub(r"\.0+$", "", value) for name, value in row.values.items()}
    return {**values, "DTC": row.date}


class _Subject:
    def __init__(self, rows: list[Row], log: Log) -> None:
        self.log = log
        self.subject = rows[0].get("USUBJID")
        self.results = [row for row in rows if row.domain == "TR"]
        identifications = sorted((row for row in rows if row.domain == "TU"), key=_visit_order)
        self.identifications = [self._linked(row, number) for number, row in enumerate(identifications, 1)]
        self.evaluators = set(map(_evaluator, self.results))
        self.visit_numbers = defaultdict(set)
        for row in rows:
            self.visit_numbers[row.get("VISIT").upper()].add(row.get("VISITNUM"))
        self.visit_names = {row.get("VISITNUM"): row.get("VISIT") for row in rows if row.get("VISIT")}
        self.identities: dict[str, list[Row]] = defaultdict(list)
        for row in self.identifications:
            self.identities[_link(row)].append(row)
        self.evaluator_of: dict[Occasion, Evaluator] = {}
        self.found: dict[Occasion, dict[str, Record]] = defaultdict(dict)
        studies = sorted({row.get("STUDYID") for row in rows} - {""})
        self.study = studies[0] if len(studies) == 1 else ""

    def records(self) -> dict[Occasion, list[Record]]:
        for row in self.results:
            occasion = self._occasion(row)
            self.evaluator_of[occasion] = _evaluator(row)
            self._record(occasion, row).rows.append(row)
        self._add_missed_visits()
        for row in self.identifications:
            for occasion in self._occasions_of_identification(row):
                self._record(occasion, row).rows.insert(0, row)
        return {occasion: list(records.values()) for occasion, records in self.found.items()}

    def _linked(self, row: Row, number: int) -> Row:
        """A new lesion needs no results, so it may lack the link to them."""
        if row.get("LNKID") or row.get("TESTCD").upper() not in ("TUMIDENT", ""):
            return row
        if _is_new(row):
            return row._replace(values={**row.values, "LNKID": f"NEW-{number}"})
        self.log.warn("left-out", f"{row.source} identifies a lesion of {self.subject} without a TULNKID", row.place)
        return row

    def _add_missed_visits(self) -> None:
        """One row may say that nothing was done. It then holds for each lesion of the reader's previous visit."""
        previous: dict[str, list[Record]] = {}
        for occasion in sorted(self.found, key=_by_date):
            records = self.found[occasion]
            if lesions := [record for link, record in records.items() if link]:
                previous[occasion.reader] = lesions
                continue
            rows = records[""].rows
            is_shared = any(other[:5] == occasion[:5] and other != occasion for other in self.found)
            if all(row.get("STAT").upper() == "NOT DONE" for row in rows) and not is_shared:
                for lesion in previous.get(occasion.reader, ()):
                    records[lesion.link_id.upper()] = Record(lesion.link_id, lesion.identity, rows[:1])

    def _record(self, occasion: Occasion, row: Row) -> Record:
        records, link = self.found[occasion], _link(row)
        if link not in records:
            identity = self._identity(link, row) if link else None
            records[link] = Record((identity or row).get("LNKID"), identity)
            if link and not identity:
                text = f"TU does not identify {excerpt(row.get('LNKID'))} of {self.subject} for this evaluator"
                self.log.warn("broken-reference", f"{text}, so its site is not known", row.place)
            elif identity and identity.get("TESTCD").upper() in ("TUSPLIT", "TUMERGE"):
                named = set(re.split(r"\s*[/+,]\s*", identity.get("GRPID").upper())) - {"", link}
                records[link].parents = [parent for one in sorted(named) if (parent := self._identity(one, row))]
        return records[link]

    def _identity(self, link: str, asking: Row) -> Row | None:
        """The evaluator's own. Another's serves if all agree, as when readers take turns."""
        rows = self.identities.get(link, [])
        own = [row for row in rows if _evaluator(row) == _evaluator(asking)]
        own = own or [row for row in rows if _evaluator(row).may_be(_evaluator(asking))]
        if len({row.get("LOC").upper() for row in own} - {""}) > 1:
            self.log.warn("contradiction", f"TU gives {link} of {self.subject} several locations; the first counts")
        descriptions = {(row.get("LOC"), row.get("STRESC") or row.get("ORRES")) for row in rows}
        return next(iter(own or (rows if len(descriptions) == 1 else ())), None)

    def _occasion(self, row: Row) -> Occasion:
        study = self.study or row.get("STUDYID")
        return Occasion(study, self.subject, self._reader(row), row.get("EVAL"), self._visit(row), row.date)

    def _reader(self, row: Row) -> str:
        """With the role or the vendor, if another evaluator has the name."""
        own = _evaluator(row)
        name = row.get("EVALID") or row.get("EVAL")
        namesakes = [other for other in self.evaluators if (other.identifier or other.role) == name.upper()]
        if len({other.role for other in namesakes} - {""}) > 1:
            return f"{name} ({row.get('EVAL')})"
        if len({other.vendor for other in namesakes} - {""}) > 1 and own.vendor:
            return f"{name} ({row.get('NAM')})"
        return name

    def _visit(self, row: Row) -> str:
        """With its number, if several visits have the name."""
        number = row.get("VISITNUM")
        name = row.get("VISIT") or (number and self.visit_names.get(number, f"Visit {number}"))
        return f"{name} {number}" if number and len(self.visit_numbers[name.upper()] - {""}) > 1 else name

    def _occasions_of_identification(self, row: Row) -> list[Occasion]:
        """Those of the lesion's results at its visit, or one of its own. It serves each reader whom it may mean."""
        own, evaluator = self._occasion(row), _evaluator(row)
        fitting = [one for one, other in self.evaluator_of.items() if other == evaluator]
        fitting = fitting or [one for one, other in self.evaluator_of.items() if other.may_be(evaluator)]
        with_lesion = [one for one in fitting if _link(row) in self.found[one]]
        readers = sorted({(one.reader, one.role) for one in with_lesion or fitting}) or [(own.reader, own.role)]
        if len(readers) > 1 and not with_lesion and _link(row):
            text = f"TU does not say which reader found {row.get('LNKID')} of {self.subject}, so it counts for each"
            self.log.warn("ambiguous-lesion", text, row.place)
        return [self._occasion_for(own._replace(reader=reader, role=role), row) for reader, role in readers]

    def _occasion_for(self, own: Occasion, row: Row) -> Occasion:
        occasions = sorted((one for one in self.found if one.reader == own.reader), key=_by_date)
        with_lesion = [one for one in occasions if _link(row) in self.found[one]]
        at_visit = [one for one in occasions if own.visit and one.visit.upper() == own.visit.upper()]
        if not at_visit:  # new lesions may be logged under a visit of their own
            at_visit = [one for one in occasions if _days_apart(one.date, own.date) <= VISIT_DAYS]
        if together := [one for one in at_visit if one in with_lesion]:
            return together[0]
        if with_lesion and not (own.visit or own.date):
            return with_lesion[0]
        # Lesions may be chosen at screening, and measured at a baseline visit of another name.
        is_first = row.get("TESTCD").upper() in ("TUMIDENT", "") and not _is_new(row)
        if is_first and not at_visit and occasions and _may_be_baseline(occasions[0], own):
            return occasions[0]
        if not at_visit or own.date:
            return own._replace(visit=at_visit[0].visit) if at_visit else own
        if _is_new(row) and len(at_visit) > 1:
            text = f"TU does not date {row.get('LNKID')} of {self.subject}; its visit's first date counts"
            self.log.warn("no-study-date", text, row.place)
        return at_visit[0]


def _is_new(row: Row) -> bool:
    return "NEW" in (row.get("STRESC") or row.get("ORRES")).upper()


def _by_date(occasion: Occasion) -> tuple[bool, str]:
    return not occasion.date, occasion.date


def _days_apart(date: str, other: str) -> float:
    if min(len(date), len(other)) < len("YYYY-MM"):
        return math.inf
    return max(days_between(date, other), days_between(other, date))


def _may_be_baseline(first: Occasion, identified: Occasion) -> bool:
    kind = time_point_named(first.visit).kind
    is_day_1 = re.search(r"\bDAY 0?1\b|^C1D1$", first.visit, re.IGNORECASE)
    return kind != FOLLOW_UP and bool(kind or is_day_1 or _days_apart(first.date, identified.date) < BASELINE_DAYS)


def _visit_order(row: Row) -> tuple[float, str]:
    number = row.get("VISITNUM")
    return float(number) if re.fullmatch(r"-?\d+(\.\d+)?", number, re.ASCII) else 0.0, row.date
