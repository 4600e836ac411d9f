"""The response at each visit of each series."""

from collections import defaultdict
from collections.abc import Iterable

from aimgraph.analysis.recist import edit_checks
from aimgraph.analysis.recist.assessments import (
    CR,
    NE,
    NEITHER,
    PD,
    PR,
    PROGRESSION_PCT,
    RESPONSE_PCT,
    SD,
    Assessment,
    Course,
    readers_of,
)
from aimgraph.analysis.recist.new_lesions import NewLesions
from aimgraph.analysis.recist.readers import compare_readers, mark_accepted
from aimgraph.base.report import Notice, Report
from aimgraph.facts.code_lists import BENIGN, EQUIVOCAL, NON_TARGET, NOT_EVALUABLE, PROGRESSED, TARGET, THERE
from aimgraph.facts.lineage import Lineage, Piece
from aimgraph.facts.readings import Reading, Size
from aimgraph.facts.timeline import Series, Timeline
from aimgraph.facts.visits import Visit

_LEAST_PROGRESSION_MM = 5
_IS_THERE = frozenset((THERE, PROGRESSED))
_DIGITS = 9  # sums are compared without the noise of floating point


def assess(timelines: Iterable[Timeline], report: Report) -> list[Course]:
    every = []
    for timeline in timelines:
        courses = []
        for series in timeline.series:
            _warn_of_left_out(timeline, series, report)
            if timeline.patient_id and series.visits:
                courses.append(_course(timeline, series))
        compare_readers(courses)
        mark_accepted(courses, timeline.about, report)
        report.extend(notice for course in courses for row in course.rows for notice in row.notices)
        every += courses
    return every


def _warn_of_left_out(timeline: Timeline, series: Series, report: Report) -> None:
    in_a_visit = {reading for visit in series.visits for reading in visit.readings}
    for reading in series.readings:
        if not timeline.patient_id or reading not in in_a_visit:
            lacks = "study date" if timeline.patient_id else "patient id"
            message = f"{reading.name!r} has no {lacks}, and is left out"
            report.warn(Notice("left-out", message, reading.sighting.facts.source))


def _course(timeline: Timeline, series: Series) -> Course:
    rows = [_start(timeline, visit) for visit in series.visits]
    if timeline.person.note:
        rows[0].remarks.append(timeline.person.note)
    if series.baseline is None:
        rows[0].warn("no-baseline", "the first visit is coded as a follow-up, so there is no baseline and no response")
        return Course(timeline, series, rows, {})
    for row in rows[: series.baseline]:
        row.remarks.append("before the baseline")
    baseline, *follow_ups = rows[series.baseline :]
    assessor = _Assessor(baseline, _roles(baseline, series), series.visits[: series.baseline])
    for row in follow_ups:
        assessor.assess(row)
    return Course(timeline, series, rows, assessor.roles)


def _start(timeline: Timeline, visit: Visit) -> Assessment:
    row = Assessment(timeline.patient_id, readers_of(visit.readings), visit)
    row.remarks += [f"includes the study of {date}" for date in visit.dates[1:]]
    edit_checks.check_readings(row)
    return row


def _roles(baseline: Assessment, series: Series) -> dict[str, str]:
    """Those of the targets and the non-targets."""
    readings = sorted(baseline.visit.counted.values(), key=lambda reading: (reading.name, reading.lesion))
    roles = {reading.lesion: series.roles[reading.lesion] for reading in readings}
    if not {TARGET, NON_TARGET}.intersection(roles.values()):
        measured = [reading.lesion for reading in readings if reading.is_measured and not roles[reading.lesion]]
        roles.update(dict.fromkeys(measured, TARGET))
        text = "no roles are given, so every measured lesion is a target"
        if len(measured) > 1:
            baseline.warn("inferred-target", text)
        elif measured:  # there is no other choice
            baseline.remarks.append(text)
    for reading in readings:
        role = roles[reading.lesion]
        if not role:
            baseline.warn("left-out", f"{reading.name} is neither target nor non-target, and is left out", reading)
        elif len(coded := sorted(reading.roles & {TARGET, NON_TARGET, BENIGN})) > 1:
            baseline.warn("contradiction", f"{reading.name} is coded as {' and '.join(coded)}; {role} counts", reading)
    return {lesion: role for lesion, role in roles.items() if role in (TARGET, NON_TARGET)}


class _Assessor:
    """Takes the baseline, and then one series' follow-ups in order."""

    def __init__(self, baseline: Assessment, roles: dict[str, str], earlier: list[Visit]) -> None:
        self.baseline = baseline
        self.nadir = baseline
        self.roles = roles
        self.was_clear = False  # whether an earlier response was CR
        self.lineage = Lineage(baseline.visit)
        self.new_lesions = NewLesions(
            self.lineage, {one.lesion for visit in earlier for one in visit.readings if not one.is_gone}
        )
        baseline.is_baseline = True
        self._measure(baseline)
        edit_checks.check_targets(baseline, _readings(self._pieces(baseline, TARGET)))

    def assess(self, row: Assessment) -> None:
        self._measure(row)
        for piece in row.pieces:
            root = min(piece.roots & self.roles.keys())
            edit_checks.check_against_baseline(row, piece, self.baseline.visit.counted[root], self.roles[root])
        for lesion in sorted(self.baseline.visit.counted.keys() - self.roles.keys()):
            edit_checks.check_bystander(row, lesion)
        if TARGET in self.roles.values():
            row.target_response = self._target_response(row)
        if NON_TARGET in self.roles.values():
            row.non_target_response = self._non_target_response(row)
        self.new_lesions.find(row)
        row.response = self._overall_response(row, has_unseen_new=self.new_lesions.warn_of_unseen(row))
        self.was_clear |= row.response == CR
        if row.sum_mm is not None and self.nadir.sum_mm is not None and row.sum_mm <= self.nadir.sum_mm:
            self.nadir = row

    def _pieces(self, row: Assessment, role: str) -> list[Piece]:
        return [piece for piece in row.pieces if role in map(self.roles.get, piece.roots)]

    def _measure(self, row: Assessment) -> None:
        """Take each target's size. There is a sum only if none is missing."""
        row.pieces = [piece for piece in self.lineage.pieces_at(row.visit) if not piece.roots.isdisjoint(self.roles)]
        for doubt in self.lineage.doubts:
            row.warn("contradiction", doubt.text, doubt.reading)
        targets = self._pieces(row, TARGET)
        for piece in targets:
            name, reading = piece.name, piece.reading
            if reading and reading.size:
                row.measured[reading.lesion] = reading, reading.size
            elif reading:
                lacks = "short axis" if reading.is_node else "diameter"
                row.warn("missing-target", f"the target {name} has no {lacks}", reading)
            else:
                row.warn("missing-target", f"the target {name} was not assessed")
        if targets and len(row.measured) == len(targets):
            row.sum_mm = _total(row)
        edit_checks.check_sizes(row)

    def _target_response(self, row: Assessment) -> str:
        total, baseline, nadir = _total(row), self.baseline.sum_mm, self.nadir.sum_mm
        if baseline is None or nadir is None:
            return NE
        row.nadir_mm = nadir
        if row.sum_mm is not None:
            row.change_from_baseline_pct = _change(total, baseline)
            row.change_from_nadir_pct = _change(total, nadir)
        remaining = [reading for reading, _ in row.measured.values() if not reading.is_gone]
        if self.was_clear:  # what is back needs no size
            remaining += [
                one for one in _readings(self._pieces(row, TARGET)) if not one.size and one.states & _IS_THERE
            ]
        # Targets that alone show progression do so even if another is missing.
        if remaining and (self.was_clear or _is_progression(total, nadir)):
            row.progression_dates += self._dates_of_growth(row, nadir) or [reading.date for reading in remaining]
            return PD
        for reading, size in row.measured.values():
            if PROGRESSED in reading.states and self._growth(reading.lesion, size) <= 0:
                row.warn("contradiction", f"{reading.name} is coded as progressing, and has not grown", reading)
        if row.sum_mm is None:
            return NE
        if not remaining:
            return CR
        change = row.change_from_baseline_pct
        return PR if change is not None and change <= RESPONSE_PCT else SD

    def _growth(self, lesion: str, size: Size) -> float:
        """Since the nadir."""
        at_nadir = self.nadir.measured.get(lesion)
        return size.mm - (at_nadir[1].mm if at_nadir else 0)

    def _dates_of_growth(self, row: Assessment, nadir: float) -> list[str]:
        """The scans whose targets alone make a progression, or else those whose targets have grown."""
        growth: dict[str, float] = defaultdict(float)
        for lesion, (reading, size) in row.measured.items():
            growth[reading.date] += self._growth(lesion, size)
        deciding = [date for date, mm in growth.items() if _is_progression(nadir + mm, nadir)]
        return deciding or [date for date, mm in growth.items() if mm > 0]

    def _non_target_response(self, row: Assessment) -> str:
        pieces = self._pieces(row, NON_TARGET)
        readings = _readings(pieces)
        for piece in pieces:
            if not piece.reading:
                row.warn("missing-target", f"the non-target {piece.name} was not assessed")
        progressed = [one for one in readings if PROGRESSED in one.states and EQUIVOCAL not in one.states]
        assessed = [one for one in readings if NOT_EVALUABLE not in one.states and not one.unknown_states]
        remaining = [reading for reading in assessed if not reading.is_gone]
        if self.was_clear:
            progressed += [reading for reading in remaining if EQUIVOCAL not in reading.states]
        if progressed:
            row.progression_dates += [reading.date for reading in progressed]
            return PD
        if len(assessed) < len(pieces):
            return NE
        return NEITHER if remaining else CR

    def _overall_response(self, row: Assessment, *, has_unseen_new: bool) -> str:
        target, other = row.target_response, row.non_target_response
        if row.new or PD in (target, other):
            return PD
        if has_unseen_new:
            return NE
        if target == CR and other not in (None, CR):
            return PR
        return target or other or NE


def _is_progression(total: float, nadir: float) -> bool:
    change = _change(total, nadir)
    return (change is None or change >= PROGRESSION_PCT) and round(total - nadir, _DIGITS) >= _LEAST_PROGRESSION_MM


def _readings(pieces: list[Piece]) -> list[Reading]:
    return [piece.reading for piece in pieces if piece.reading]


def _total(row: Assessment) -> float:
    return round(sum(size.mm for _, size in row.measured.values()), _DIGITS)


def _change(value: float, reference: float) -> float | None:
    return round(100 * (value - reference) / reference, _DIGITS) if reference else None
