"""Which visit of a series is its baseline."""

from itertools import takewhile

from aimgraph.base.report import Notice
from aimgraph.facts.code_lists import BASELINE, FOLLOW_UP, SCREENING
from aimgraph.facts.visits import Visit, days_between

# RECIST 1.1 wants the baseline's scans within four weeks.
BASELINE_DAYS = 28


def baseline_of(visits: list[Visit], start: str, notices: list[Notice]) -> int | None:
    """Its position, once it has taken in any earlier visit that is more of it. `start` is that of the treatment."""
    position = _choose(visits, start, notices)
    if position is None:
        return None
    while position and _is_more_of(visits[position - 1], visits[position], visits[position + 1 :]):
        earlier = visits.pop(position - 1)
        position -= 1
        visits[position].readings[:0] = earlier.readings
        visits[position].counted.update(earlier.counted)
    for visit in filter(_is_planned_follow_up, visits[:position]):
        text = f"the follow-up {visit.name} is dated before the baseline, and gets no response"
        notices.append(_notice(visit, "contradiction", text))
    if start and days_between(start, visits[position].date) > 0:
        text = f"the baseline is after the start, {start}, and counts all the same"
        notices.append(_notice(visits[position], "no-baseline", text))
    return position


def _choose(visits: list[Visit], start: str, notices: list[Notice]) -> int | None:
    """The visit coded so, else the last before the start, else the last screening, else the first."""
    coded = [position for position, visit in enumerate(visits) if visit.time_point.kind == BASELINE]
    coded = [position for position in coded if visits[position].time_point.key] or coded
    if len(coded) > 1:
        text = f"a later visit is coded as the baseline too; that of {visits[coded[0]].date} counts"
        notices.append(_notice(visits[coded[1]], "contradiction", text))
    if coded:
        return coded[0]
    early = list(takewhile(lambda visit: not _is_planned_follow_up(visit), visits))
    before = [position for position, visit in enumerate(early) if start and days_between(visit.date, start) >= 0]
    screenings = [position for position, visit in enumerate(early) if visit.time_point.kind == SCREENING]
    position = max(before or screenings, default=0)
    for visit in early[position + 1 :] if start else ():
        if days_between(start, visit.date) <= 0:
            text = f"this visit may lie before or after the start, {start}; it is taken to be after"
            notices.append(_notice(visit, "no-study-date", text))
    is_follow_up = not visits or (not before and visits[position].time_point.kind == FOLLOW_UP)
    return None if is_follow_up else position


def _is_planned_follow_up(visit: Visit) -> bool:
    return visit.time_point.kind == FOLLOW_UP and not visit.time_point.is_unplanned


def _is_more_of(earlier: Visit, baseline: Visit, later: list[Visit]) -> bool:
    """Whether it has other lesions, which are followed too."""
    if earlier.shares_a_lesion_with(baseline) or days_between(earlier.date, baseline.date) > BASELINE_DAYS:
        return False
    return any(map(earlier.shares_a_lesion_with, later))


def _notice(visit: Visit, kind: str, text: str) -> Notice:
    return visit.readings[0].sighting.notice(kind, text)
