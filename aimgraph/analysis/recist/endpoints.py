"""Each series' endpoints, by the rules that the pharmaverse's admiralonco documents."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import permutations
from typing import Any, NamedTuple

from aimgraph.analysis.recist.assessments import CR, NE, NEITHER, PD, PR, SD, Assessment, Course, as_list, as_written
from aimgraph.base.report import Notice, Report
from aimgraph.facts.instants import first_day, last_day

MISSING = "MISSING"
COLUMNS = (
    "patient_id",
    "reader",
    "start_date",
    "best_response",
    "confirmed_response",
    "best_change_pct",
    "response_date",
    "progression_date",
    "last_assessment_date",
    "readers_differ",
    "is_accepted",
    "notes",
)
_BEST_FIRST = (CR, PR, SD, NEITHER, PD, NE, MISSING)
_MOST_NE_BETWEEN = 1


class Periods(NamedTuple):
    """The least days from a response to its confirmation, and from the start to stable disease."""

    confirm_days: int = 28
    stable_days: int = 42


class _Dated(NamedTuple):
    day: dt.date
    response: str


@dataclass(eq=False)
class Endpoints:
    """`counted` has the assessments from the start to the first PD."""

    course: Course
    start_date: str
    counted: list[Assessment]
    best_response: str = MISSING
    confirmed_response: str = MISSING
    readers_differ: bool | None = None
    remarks: list[str] = field(default_factory=list)

    @property
    def best_change_pct(self) -> float | None:
        changes = [row.change_from_baseline_pct for row in self.counted]
        return min((change for change in changes if change is not None), default=None)

    @property
    def is_accepted(self) -> bool | None:
        """It is not known if adjudications went both ways."""
        decisions = {row.is_accepted for row in self.counted} - {None}
        return decisions.pop() if len(decisions) == 1 else None

    def date_of_first(self, *responses: str) -> str:
        return next((row.response_date for row in self.counted if row.response in responses), "")

    def row(self) -> tuple[Any, ...]:
        return (
            self.course.timeline.patient_id,
            self.course.reader,
            as_written(self.start_date),
            self.best_response,
            self.confirmed_response,
            self.best_change_pct,
            as_written(self.date_of_first(CR, PR)),
            as_written(self.date_of_first(PD)),
            as_written(self.counted[-1].response_date) if self.counted else None,
            self.readers_differ,
            self.is_accepted,
            as_list(self.remarks),
        )

    def warn(self, kind: str, text: str, report: Report) -> None:
        self.remarks.append(text)
        source = self.course.series.readings[0].sighting.facts.source
        report.warn(Notice(kind, f"patient {self.course.timeline.patient_id}: {text}", source))


def endpoints_of(courses: list[Course], starts: Mapping[str, str], periods: Periods, report: Report) -> list[Endpoints]:
    every = [_endpoints(course, starts, periods, report) for course in courses]
    by_person = defaultdict(list)
    for endpoints in every:
        by_person[endpoints.course.timeline.person.key].append(endpoints)
    for together in by_person.values():
        for endpoints, other in permutations(together, 2):
            _compare(endpoints, other)
    return every


def _endpoints(course: Course, starts: Mapping[str, str], periods: Periods, report: Report) -> Endpoints:
    """Without a start of treatment, the baseline's last scan stands for it."""
    given = starts.get(course.timeline.patient_id, "")
    start = given or (course.baseline.visit.dates[-1] if course.baseline else "")
    endpoints = Endpoints(course, start, [])
    if course.timeline.person.note:
        endpoints.remarks.append(course.timeline.person.note)
    if not course.baseline:
        endpoints.remarks.append("there is no baseline")
        return endpoints
    for row in course.rows:
        if row.response and given and last_day(row.response_date) < first_day(start):
            endpoints.warn("left-out", f"the {row.response} of {row.date} is before the start, and is left out", report)
        elif row.response:
            endpoints.counted.append(row)
            if row.response == PD:
                break
    # admiralonco takes the last day for a scan that is dated by its month.
    responses = _responses(endpoints, periods, first_day(start), last_day)
    endpoints.best_response, endpoints.confirmed_response = responses
    if responses != _responses(endpoints, periods, last_day(start), first_day):
        text = "a response depends on a date that has no day; a scan is put at its month's end, a start at the first"
        endpoints.warn("no-study-date", text, report)
    if len({row.is_accepted for row in endpoints.counted} - {None}) > 1:
        endpoints.remarks.append("accepted at some visits only")
    return endpoints


def _responses(
    endpoints: Endpoints, periods: Periods, start: dt.date, day_of: Callable[[str], dt.date]
) -> tuple[str, str]:
    """The best response, and the best that is confirmed."""
    dated = [_Dated(day_of(row.response_date), row.response or NE) for row in endpoints.counted]
    candidates, confirmed = [MISSING], [MISSING]
    for position, (day, response) in enumerate(dated):
        at_least = _without_confirmation(response, is_late_enough=(day - start).days >= periods.stable_days)
        candidates.append(response if response in (CR, PR) else at_least)
        confirmed.append(response if _is_confirmed(dated[position:], periods.confirm_days) else at_least)
    return min(candidates, key=_BEST_FIRST.index), min(confirmed, key=_BEST_FIRST.index)


def _without_confirmation(response: str, *, is_late_enough: bool) -> str:
    if response in (PD, NE):
        return response
    if not is_late_enough:
        return NE
    return NEITHER if response == NEITHER else SD


def _is_confirmed(dated: list[_Dated], days: int) -> bool:
    """Whether the first is a response that the later ones bear out."""
    first, *later = dated
    if first.response not in (CR, PR):
        return False
    best, not_evaluable = first.response, 0
    for day, response in later:
        if response == NE:
            not_evaluable += 1
        elif response not in (CR, best):  # which rules out a PR after a CR
            return False
        elif (day - first.day).days >= days:
            return not_evaluable <= _MOST_NE_BETWEEN
        else:
            best = response
    return False


def _compare(endpoints: Endpoints, other: Endpoints) -> None:
    if not (endpoints.counted and other.counted):
        return
    differences = []
    if endpoints.best_response != other.best_response:
        differences.append(f"{other.best_response} at best")
    if endpoints.confirmed_response != other.confirmed_response:
        differences.append(f"{other.confirmed_response} confirmed")
    progression_date = other.date_of_first(PD)
    if endpoints.date_of_first(PD) != progression_date:
        differences.append(f"PD on {progression_date}" if progression_date else "no PD")
    if differences:
        endpoints.remarks.append(f"{other.course.reader or 'an unnamed reader'} has {', '.join(differences)}")
    endpoints.readers_differ = bool(endpoints.readers_differ or differences)
