"""RECIST 1.1 for each series of a timeline. It is for research, and not for diagnosis."""

import datetime as dt
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from aimgraph.base.harm import Harm
from aimgraph.base.report import Notice, Report, weighed
from aimgraph.facts.code_lists import BENIGN, GONE, NEW, NON_TARGET, NOT_EVALUABLE, PROGRESSED, TARGET
from aimgraph.facts.readings import Reading, Size
from aimgraph.facts.timeline import Series, Timeline
from aimgraph.facts.visits import Visit

COLUMNS = (
    "patient_id",
    "reader",
    "study_date",
    "sum_mm",
    "change_from_baseline_pct",
    "change_from_nadir_pct",
    "response",
    "target_response",
    "non_target_response",
    "new_lesions",
    "targets",
    "notes",
)
NEITHER = "Non-CR/Non-PD"
_NORMAL_NODE_MM = 10
_MOST_TARGETS = 5
_PROGRESSION, _LEAST_PROGRESSION_MM, _RESPONSE = 1.2, 5, 0.7
_DIGITS = 9  # sums are compared without the noise of floating point


@dataclass
class Assessment:
    """One row. `measured` has each target's reading and size, by lesion."""

    patient_id: str
    reader: str
    date: str  # YYYY-MM-DD or YYYY-MM
    is_baseline: bool = False
    sum_mm: float | None = None
    change_from_baseline_pct: float | None = None
    change_from_nadir_pct: float | None = None
    response: str | None = None
    target_response: str | None = None
    non_target_response: str | None = None
    new: list[str] = field(default_factory=list)
    measured: dict[str, tuple[Reading, Size]] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)

    @property
    def study_date(self) -> dt.date | str:
        """A date that is known only to the month stays as it is written."""
        return dt.date.fromisoformat(self.date) if len(self.date) == len("YYYY-MM-DD") else self.date

    @property
    def day(self) -> dt.date:
        """For plots. A month stands for its middle."""
        return dt.date.fromisoformat(f"{self.date}-15"[:10])

    def row(self) -> tuple[Any, ...]:
        targets = [f"{reading.name}: {size.mm:.6g} mm ({size.name})" for reading, size in self.measured.values()]
        texts = ["; ".join(parts) or None for parts in (self.new, targets, self.remarks)]
        return (*(getattr(self, name) for name in COLUMNS[: -len(texts)]), *texts)


def assess(timelines: Iterable[Timeline], report: Report) -> list[list[Assessment]]:
    """The rows of each series."""
    assessed = []
    for timeline in timelines:
        for series in timeline.series:
            _warn_of_left_out(timeline, series, report)
            if timeline.patient_id and series.visits:
                assessed.append(_Assessor(timeline, series, report).assessments())
    return assessed


def _warn_of_left_out(timeline: Timeline, series: Series, report: Report) -> None:
    in_a_visit = {reading for visit in series.visits for reading in visit.readings}
    for reading in series.readings:
        if not timeline.patient_id or reading not in in_a_visit:
            lacks = "study date" if timeline.patient_id else "patient id"
            message = f"{reading.name!r} has no {lacks}, and is left out"
            report.warn(Notice("left-out", message, reading.sighting.facts.source))


class _Assessor:
    """Goes through one series' visits in order."""

    def __init__(self, timeline: Timeline, series: Series, report: Report) -> None:
        self.timeline = timeline
        self.series = series
        self.report = report
        self.at_baseline: dict[str, Reading] = {}
        self.targets: list[str] = []
        self.non_targets: list[str] = []
        self.has_roles = False
        self.sums: list[float] = []  # from the baseline on, where every target was measured
        self.was_clear = False  # whether an earlier response was CR
        self.new: dict[str, Reading] = {}
        self.left_out: set[str] = set()

    def assessments(self) -> list[Assessment]:
        visits, baseline = self.series.visits, self.series.baseline
        rows = [self.start(visit) for visit in visits]
        if self.timeline.person.note:
            rows[0].remarks.append(self.timeline.person.note)
        if baseline is None:
            text = "the first visit is coded as a follow-up, so there is no baseline and no response"
            self.remark(rows[0], visits[0].readings[0], "no-baseline", text)
            return rows
        for row in rows[:baseline]:
            row.remarks.append("before the baseline")
        self.assess_baseline(rows[baseline], visits[baseline])
        for row, visit in zip(rows[baseline + 1 :], visits[baseline + 1 :], strict=True):
            self.assess_follow_up(row, visit)
        return rows

    def start(self, visit: Visit) -> Assessment:
        readers = {reading.sighting.reader: reading.sighting.facts.reader for reading in visit.readings}
        reader = "; ".join(sorted(filter(None, readers.values())))
        row = Assessment(self.timeline.patient_id, reader, visit.date)
        row.remarks += [f"includes the study of {date}" for date in visit.dates[1:]]
        for reading in visit.counted.values():
            if reading.is_disputed:
                self.remark(
                    row, reading, "left-out", f"{reading.name} has annotations that disagree, and none is later"
                )
            elif reading.was_measured_again:
                text = f"{reading.name} was measured more than once; the latest counts"
                self.remark(row, reading, "left-out", text, Harm.ROUTINE)
        return row

    def remark(self, row: Assessment, reading: Reading, kind: str, text: str, harm: Harm | None = None) -> None:
        row.remarks.append(text)
        notice = Notice(kind, f"patient {row.patient_id}, {row.date}: {text}", reading.sighting.facts.source)
        self.report.warn(weighed(notice, harm))

    def assess_baseline(self, row: Assessment, visit: Visit) -> None:
        row.is_baseline = True
        self.at_baseline = _by_name(visit)
        roles = {lesion: self.series.roles[lesion] for lesion in self.at_baseline}
        if not {TARGET, NON_TARGET}.intersection(roles.values()):
            measured = [lesion for lesion, role in roles.items() if not role and self.at_baseline[lesion].is_measured]
            roles.update(dict.fromkeys(measured, TARGET))
            if measured:
                row.remarks.append("no roles are given, so every measured lesion is a target")
        self.has_roles = any(roles.values())
        self.targets = [lesion for lesion, role in roles.items() if role == TARGET]
        self.non_targets = [lesion for lesion, role in roles.items() if role == NON_TARGET]
        for lesion, reading in self.at_baseline.items():
            if not roles[lesion]:
                self.remark(
                    row, reading, "left-out", f"{reading.name} is neither target nor non-target, and is left out"
                )
        if len(self.targets) > _MOST_TARGETS:
            text = f"RECIST 1.1 allows {_MOST_TARGETS} targets; all are summed"
            self.remark(row, visit.readings[0], "many-targets", text)
        self.measure(row, visit)
        if row.sum_mm is not None:
            self.sums.append(row.sum_mm)

    def assess_follow_up(self, row: Assessment, visit: Visit) -> None:
        self.measure(row, visit)
        if self.targets:
            row.target_response = self.target_response(row)
        if self.non_targets:
            row.non_target_response = self.non_target_response(visit)
        self.find_new(row, visit)
        row.response = self.overall_response(row, has_unseen_new=self.warn_of_unseen_new(row, visit))
        self.was_clear |= row.response == "CR"
        if row.sum_mm is not None and self.sums:
            self.sums.append(row.sum_mm)

    def measure(self, row: Assessment, visit: Visit) -> None:
        """Take each target's size. There is a sum only if none is missing."""
        for lesion in self.targets:
            reading = visit.counted.get(lesion)
            if reading and reading.size:
                row.measured[lesion] = reading, reading.size
            elif reading:
                lacks = "short axis" if reading.is_node else "diameter"
                self.remark(row, reading, "missing-target", f"the target {reading.name} has no {lacks}")
            else:
                text = f"the target {self.at_baseline[lesion].name} was not assessed"
                self.remark(row, visit.readings[0], "missing-target", text)
        if self.targets and len(row.measured) == len(self.targets):
            row.sum_mm = _total(row)

    def target_response(self, row: Assessment) -> str:
        if not self.sums:
            return "NE"
        total, baseline, nadir = _total(row), self.sums[0], min(self.sums)
        if row.sum_mm is not None:
            row.change_from_baseline_pct = _change(total, baseline)
            row.change_from_nadir_pct = _change(total, nadir)
        is_clear = all(_is_gone(reading) for reading, _ in row.measured.values())
        has_grown = total >= round(_PROGRESSION * nadir, _DIGITS)
        has_grown &= round(total - nadir, _DIGITS) >= _LEAST_PROGRESSION_MM
        # Targets that alone show progression do so even if another is missing.
        if not is_clear and (self.was_clear or has_grown):
            return "PD"
        if row.sum_mm is None:
            return "NE"
        if is_clear:
            return "CR"
        return "PR" if total <= round(_RESPONSE * baseline, _DIGITS) else "SD"

    def non_target_response(self, visit: Visit) -> str:
        readings = [visit.counted[lesion] for lesion in self.non_targets if lesion in visit.counted]
        states = {state for reading in readings for state in reading.states}
        if PROGRESSED in states:
            return "PD"
        if NOT_EVALUABLE in states or len(readings) < len(self.non_targets):
            return "NE"
        return "CR" if all(map(_is_gone, readings)) else NEITHER

    def overall_response(self, row: Assessment, *, has_unseen_new: bool) -> str:
        target, other = row.target_response, row.non_target_response
        if row.new or "PD" in (target, other) or (self.was_clear and other == NEITHER):
            return "PD"
        if has_unseen_new:
            return "NE"
        if target == "CR" and other not in (None, "CR"):
            return "PR"
        return target or other or "NE"

    def find_new(self, row: Assessment, visit: Visit) -> None:
        # An unknown lesion beside a missing one may be the same, under another name.
        is_tracked = self.has_roles and all(lesion in visit.counted for lesion in (*self.targets, *self.non_targets))
        for lesion, reading in _by_name(visit).items():
            is_marked = NEW in reading.roles
            is_seen = (
                bool(reading.is_measured or reading.roles or reading.states) and NOT_EVALUABLE not in reading.states
            )
            if lesion in self.at_baseline:
                if is_marked:
                    text = f"{reading.name} is marked new, but its UID or precedent puts it at the baseline"
                    self.remark(row, reading, "contradiction", text)
            elif BENIGN in reading.roles or _is_gone(reading):
                self.new.pop(lesion, None)
                if is_marked:
                    row.remarks.append(f"{reading.name} is marked new, but is gone, benign or a node of normal size")
            elif is_marked or lesion in self.new or (is_tracked and is_seen and lesion not in self.left_out):
                row.new.append(reading.name)
                self.new[lesion] = reading
                if not is_marked:
                    row.remarks.append(f"{reading.name} is not at baseline, so it is new")
            else:
                if not is_tracked:
                    self.left_out.add(lesion)
                text = f"{reading.name} is not at baseline and not marked new, and is left out"
                self.remark(row, reading, "left-out", text)

    def warn_of_unseen_new(self, row: Assessment, visit: Visit) -> bool:
        """Returns whether a lesion that was new at an earlier visit is unaccounted for."""
        unseen = [reading for lesion, reading in self.new.items() if lesion not in visit.counted]
        for reading in unseen:
            self.remark(row, reading, "missing-target", f"the new lesion {reading.name} was not assessed")
        return bool(unseen)


def _by_name(visit: Visit) -> dict[str, Reading]:
    return dict(sorted(visit.counted.items(), key=lambda pair: (pair[1].name, pair[0])))


def _total(row: Assessment) -> float:
    return round(sum(size.mm for _, size in row.measured.values()), _DIGITS)


def _is_gone(reading: Reading) -> bool:
    """A node is as good as gone when it is of normal size."""
    if not reading.size:
        return GONE in reading.states
    return reading.size.mm < _NORMAL_NODE_MM if reading.is_node else reading.size.mm == 0


def _change(value: float, reference: float) -> float | None:
    return round(100 * (value - reference) / reference, _DIGITS) if reference else None
