"""Where the readers of one person differ, and whom an adjudication accepted."""

from collections import defaultdict
from itertools import permutations

from aimgraph.analysis.recist.assessments import PD, Assessment, Course
from aimgraph.base.report import Notice, Report, excerpt
from aimgraph.facts.annotations import Facts
from aimgraph.facts.code_lists import squeezed
from aimgraph.facts.sightings import Sighting, last_of


def compare_readers(courses: list[Course]) -> None:
    """Of one person's series."""
    for row, other in _pairs(courses):
        reader = other.reader or "an unnamed reader"
        if row.is_baseline and other.response and not row.visit.time_point.kind:
            row.warn(
                "no-baseline", f"this reader's first visit is a follow-up for {reader}; it stands for the baseline"
            )
        if not (row.response and other.response):
            continue
        if row.response != other.response:
            row.readers_differ = True
            row.remarks.append(f"{reader} has {other.response}")
        elif row.response == PD and row.response_date != other.response_date:
            row.readers_differ = True
            row.remarks.append(f"{reader} has PD on {other.response_date}")
        elif row.readers_differ is None:
            row.readers_differ = False


def _pairs(courses: list[Course]) -> list[tuple[Assessment, Assessment]]:
    """Two readers' rows of one visit, both ways round."""
    if len(courses) < 2:
        return []
    indexed = [(course, _rows_by_visit(course)) for course in courses]
    pairs = []
    for (course, _), (other_course, index) in permutations(indexed, 2):
        for row in course.rows:
            positions = {position for name in _names_of_visit(row) for position in index.get(name, ())}
            pairs += [(row, other_course.rows[position]) for position in sorted(positions)]
    return pairs


def _rows_by_visit(course: Course) -> dict[tuple[str, str], list[int]]:
    positions = defaultdict(list)
    for position, row in enumerate(course.rows):
        for name in _names_of_visit(row):
            positions[name].append(position)
    return positions


def _names_of_visit(row: Assessment) -> list[tuple[str, str]]:
    """Rows that share a coded time point or a date are of one visit."""
    names = [("date", date) for date in row.visit.dates]
    if key := row.visit.time_point.key:
        names.append(("time point", key))
    return names


def mark_accepted(courses: list[Course], about: list[Sighting], report: Report) -> None:
    """`about` has the annotations of annotations that refer to this person. The latest adjudication counts."""
    rows = [row for course in courses for row in course.rows]
    _mark_flagged(courses, rows)
    adjudications = [one for one in about if one.annotation.verdict and not one.is_withdrawn]
    adjudications.sort(key=Sighting.when)
    corrected = {adjudication.annotation.precedent for adjudication in adjudications}
    adjudications = [one for one in adjudications if not one.annotation.uid or one.annotation.uid not in corrected]
    for adjudication in adjudications if rows else ():
        _check_names(adjudication, rows, report)
    for row in rows if adjudications else ():
        latest = last_of([one for one in adjudications if _covers(one, row)])
        decisions = {_decision(adjudication, row) for adjudication in latest} - {None}
        if len(decisions) > 1:
            row.is_accepted = None
            row.warn("contradiction", "adjudications disagree on this reader, and none is later")
        elif decisions:
            row.is_accepted = decisions.pop()
            row.remarks.append(f"{'accepted' if row.is_accepted else 'rejected'} by adjudication")


def _mark_flagged(courses: list[Course], rows: list[Assessment]) -> None:
    """A reading may carry the outcome itself. It was then chosen among the readers who have the same role."""
    for row in rows:
        if any(reading.sighting.annotation.is_accepted for reading in row.visit.counted.values()):
            row.is_accepted = True
    for row, other in _pairs(courses):
        is_rival = _facts(row).reader_in_trial.role == _facts(other).reader_in_trial.role
        if other.is_accepted and is_rival and row.is_accepted is None:
            row.is_accepted = False


def _facts(row: Assessment) -> Facts:
    return row.visit.readings[0].sighting.facts


def _covers(adjudication: Sighting, row: Assessment) -> bool:
    verdict, referral = adjudication.annotation.verdict, adjudication.referral
    assert verdict and referral
    if verdict.is_for_all_visits:
        return True
    key = row.visit.time_point.key
    for referent in referral.referents:
        is_there = referent.study.date in row.visit.dates or (key and key == referent.annotation.time_point.key)
        if is_there and referent.facts.patient.id == row.patient_id:
            return True
    return False


def _decision(adjudication: Sighting, row: Assessment) -> bool | None:
    """The other readers of what it refers to are rejected. Pooled readings may be of both kinds."""
    verdict, referral = adjudication.annotation.verdict, adjudication.referral
    assert verdict and referral
    accepted, rejected = set(map(squeezed, verdict.accepted)), set(map(squeezed, verdict.rejected))
    if not rejected and any(_names(referent.facts) & accepted for referent in referral.referents):
        rejected = {squeezed(referent.facts.reader) for referent in referral.referents}
    decisions = set()
    for reading in row.visit.counted.values():
        names = _names(reading.sighting.facts)
        if names & (accepted | rejected):
            decisions.add(bool(names & accepted))
    return decisions.pop() if len(decisions) == 1 else None


def _names(facts: Facts) -> set[str]:
    """All that an adjudication may call a document's reader."""
    login, role, number = facts.reader_in_trial
    return set(map(squeezed, (facts.reader, login, number, number and role + number))) - {""}


def _check_names(adjudication: Sighting, rows: list[Assessment], report: Report) -> None:
    verdict = adjudication.annotation.verdict
    assert verdict
    known = {name for row in rows for reading in row.visit.readings for name in _names(reading.sighting.facts)}
    for name in verdict.accepted:
        if squeezed(name) not in known:
            text = f"patient {rows[0].patient_id}: an adjudication accepts {excerpt(name)}, who is none of the readers"
            report.warn(Notice("broken-reference", text, adjudication.facts.source))
