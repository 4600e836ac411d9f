"""The visits of a series."""

import datetime as dt
import re
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise

from aimgraph.base.report import Notice
from aimgraph.facts.code_lists import BASELINE, FOLLOW_UP, NEW, NOT_EVALUABLE, PROGRESSED
from aimgraph.facts.instants import first_day, last_day
from aimgraph.facts.readings import Reading
from aimgraph.facts.time_points import NO_TIME_POINT, TimePoint

# A chest and an abdomen are often scanned a few days apart.
VISIT_DAYS = 14
# Trials scan at most every six weeks.
LONGEST_VISIT_DAYS = 35


@dataclass(eq=False)
class Visit:
    """`counted` has the one reading of each lesion that counts, by the lesion's IRI."""

    time_point: TimePoint
    readings: list[Reading]
    counted: dict[str, Reading] = field(default_factory=dict)

    @property
    def dates(self) -> list[str]:
        return sorted({reading.date for reading in self.readings} - {""})

    @property
    def date(self) -> str:
        """Its first, as YYYY-MM-DD or YYYY-MM."""
        return min((reading.date for reading in self.readings if reading.date), default="")

    @property
    def name(self) -> str:
        return self.time_point.name if self.time_point.key else self.date

    def shares_a_lesion_with(self, other: "Visit") -> bool:
        lesions = {reading.lesion for reading in self.readings}
        return any(reading.lesion in lesions for reading in other.readings)

    def take_in(self, other: "Visit") -> None:
        self.readings += other.readings
        own, given = self.time_point, other.time_point
        if own.key:
            says_more = given.key == own.key and given.kind == BASELINE
        else:
            says_more = bool(given.key) or not own.kind
        if says_more:
            self.time_point = given


def visits_of(readings: list[Reading], notices: list[Notice]) -> list[Visit]:
    """In order. A reading that has no date, and no time point that another one dates, is in none."""
    visits: list[Visit] = []
    coded: dict[str, Visit] = {}
    for day in _days(readings, notices):
        visit = coded.get(day.time_point.key)
        if visit and _is_repeated(visit, day, notices):
            visit = None
        if not visit and not day.date:
            continue
        if not visit and visits and _continues(visits[-1], day, is_first=len(visits) == 1):
            visit = visits[-1]
        if visit:
            visit.take_in(day)
        else:
            visits.append(visit := day)
        if day.time_point.key:
            coded[day.time_point.key] = visit
    for visit in visits:
        _count(visit, notices)
    _check_order(visits, notices)
    return visits


def days_between(date: str, later: str) -> int:
    """The least that there can be."""
    return (first_day(later) - last_day(date)).days


def _is_repeated(visit: Visit, day: Visit, notices: list[Notice]) -> bool:
    """Whether a time point's name is used for another visit. One baseline may be scanned again, however late."""
    if not day.date or days_between(visit.date, day.date) <= LONGEST_VISIT_DAYS:
        return False
    is_another = visit.time_point.kind != BASELINE and visit.shares_a_lesion_with(day)
    outcome = "a lesion is in both, so they are two visits" if is_another else "they are one visit"
    text = f"the time point {visit.name} has a study of {visit.date} too; {outcome}"
    notices.append(day.readings[0].sighting.notice("contradiction", text))
    return is_another


def _days(readings: list[Reading], notices: list[Notice]) -> list[Visit]:
    """The readings of each date and coded time point, as visits that may yet be joined. The undated come last."""
    by_date = defaultdict(list)
    for reading in readings:
        by_date[reading.date].append(reading)
    days = []
    for date in sorted(by_date, key=lambda date: (not date, date)):
        days += _split_by_time_point(by_date[date], notices)
    return days


def _split_by_time_point(readings: list[Reading], notices: list[Notice]) -> list[Visit]:
    if all(reading.time_point == NO_TIME_POINT for reading in readings):
        return [Visit(NO_TIME_POINT, readings)]
    by_key = defaultdict(list)
    for reading in readings:
        by_key[reading.time_point.key or reading.sighting.part].append(reading)
    if len(by_key) == 2 and "" in by_key and readings[0].date:  # those without a code go with the one that there is
        by_key = defaultdict(list, {max(by_key): readings})
    days = [Visit(_time_point(together), together) for together in by_key.values()]
    days.sort(key=_order_within_a_day)
    if len(days) > 1 and readings[0].date and not all(reading.sighting.part for reading in readings):
        names = " and ".join(day.time_point.name or "none" for day in days)
        text = f"the annotations of one day have the time points {names}, and are taken as different visits"
        notices.append(days[1].readings[0].sighting.notice("contradiction", text))
    return days


def _time_point(readings: list[Reading]) -> TimePoint:
    """ePAD calls the first reading of a new lesion its baseline, so any sign of a follow-up decides."""
    time_points = [reading.time_point for reading in readings]
    if coded := [time_point for time_point in time_points if time_point.key]:
        return max(coded, key=lambda time_point: (time_point.kind == BASELINE, bool(time_point.kind)))
    if follow_ups := [time_point for time_point in time_points if time_point.kind == FOLLOW_UP]:
        return follow_ups[0]
    if any(NEW in reading.roles for reading in readings):
        return NO_TIME_POINT
    return min((one for one in time_points if one.kind), key=lambda one: one.kind != BASELINE, default=NO_TIME_POINT)


def _order_within_a_day(day: Visit) -> tuple[bool, int, bool, list[int], str]:
    time_point = day.time_point
    numbers = _numbers(time_point.name)
    return time_point.order is None, time_point.order or 0, time_point.kind != BASELINE, numbers, time_point.key


def _continues(visit: Visit, day: Visit, *, is_first: bool) -> bool:
    """Whether a day's readings are more of the last visit."""
    kind, other_kind = visit.time_point.kind, day.time_point.kind
    if (kind and other_kind and kind != other_kind) or visit.shares_a_lesion_with(day):
        return False
    if kind == other_kind == BASELINE:
        return True
    if visit.time_point.key and day.time_point.key:
        return False
    if is_first and any(NEW in reading.roles for reading in day.readings):
        return False
    if not (_is_day(visit.date) and _is_day(day.date)):
        return False
    return (dt.date.fromisoformat(day.date) - dt.date.fromisoformat(visit.date)).days <= VISIT_DAYS


def _is_day(date: str) -> bool:
    return len(date) == len("YYYY-MM-DD")


def _count(visit: Visit, notices: list[Notice]) -> None:
    """Where a visit has two readings of one lesion, the later counts, unless only the earlier gives its size."""
    for reading in visit.readings:
        other = visit.counted.setdefault(reading.lesion, reading)
        if other is reading:
            continue
        is_earlier = reading.date == other.date and other.sighting.is_later_than(reading.sighting)
        where = "in two studies of" if reading.sighting.reader == other.sighting.reader else "by two readers at"
        if not other.size or (reading.size and not is_earlier):
            visit.counted[reading.lesion] = reading
        is_evaluated = NOT_EVALUABLE not in reading.states | other.states
        if not is_evaluated:
            visit.counted[reading.lesion] = min(reading, other, key=lambda one: NOT_EVALUABLE in one.states)
        elif _state(reading) != _state(other) and not (reading.is_measured and other.is_measured):
            visit.counted[reading.lesion] = max(other, reading, key=_state)
            text = f"{reading.name} has different states {where} one visit; the worse counts"
            notices.append(reading.sighting.notice("contradiction", text))
        if reading.size and other.size and reading.size.mm != other.size.mm:
            counted = visit.counted[reading.lesion].size or reading.size
            text = f"{reading.name} has different sizes {where} one visit; {counted.mm:.6g} mm counts"
            notices.append(reading.sighting.notice("contradiction", text))


def _state(reading: Reading) -> tuple[bool, bool]:
    """The worse is the greater."""
    return PROGRESSED in reading.states, not reading.is_gone


def _numbers(name: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"[0-9]{1,9}", name)]


def _check_order(visits: list[Visit], notices: list[Notice]) -> None:
    for visit, later in pairwise(visits):
        order, later_order = visit.time_point.order, later.time_point.order
        sighting = later.readings[0].sighting
        names = visit.time_point.name, later.time_point.name
        are_counted_alike = len({re.sub("[0-9]+", "0", name) for name in names}) == 1 and "-" not in names[0]
        is_reversed = are_counted_alike and _numbers(names[1]) < _numbers(names[0])
        if is_reversed or (order is not None and later_order is not None and later_order < order):
            text = f"the time point {later.name} is dated after {visit.name}; the dates give the order"
            notices.append(sighting.notice("contradiction", text))
        elif not _is_day(visit.date) and later.date.startswith(visit.date):
            text = f"a visit of {visit.date} has no day, and is taken to be the earlier"
            notices.append(sighting.notice("no-study-date", text))
