"""RECIST 1.1 for each patient and reader. It is for research, and not for diagnosis."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from aimgraph.analysis.lesions import BENIGN, GONE, NEW, NON_TARGET, NOT_EVALUABLE, PROGRESSED, TARGET, Reading, Size
from aimgraph.base.namespaces import PREFIXES
from aimgraph.base.report import Notice, Report
from aimgraph.graph.diameters import LENGTH, LONG, SHORT
from aimgraph.terminology.vocabulary import Vocabulary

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
_LYMPH_NODES = {PREFIXES["radlex"] + "RID13296", PREFIXES["sct"] + "59441001"}
_ENLARGED_NODES = {PREFIXES["radlex"] + "RID3798", PREFIXES["sct"] + "30746006"}
_NORMAL_NODE_MM = 10
_VISIT_DAYS = 14
_ROLES = frozenset((TARGET, NON_TARGET, NEW, BENIGN))
_MOST_TARGETS = 5


@dataclass
class Visit:
    """One row. `measured` has each target's reading and the size taken from it, by lesion."""

    patient_id: str
    reader: str
    study_date: dt.date
    sum_mm: float | None = None
    change_from_baseline_pct: float | None = None
    change_from_nadir_pct: float | None = None
    response: str | None = None
    target_response: str | None = None
    non_target_response: str | None = None
    new: list[str] = field(default_factory=list)
    measured: dict[str, tuple[Reading, Size]] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)

    def row(self) -> tuple[Any, ...]:
        targets = (f"{reading.name}: {size.mm:.6g} mm ({size.name})" for reading, size in self.measured.values())
        texts = ("; ".join(parts) or None for parts in (self.new, targets, self.remarks))
        return (*(getattr(self, name) for name in COLUMNS[:9]), *texts)


def assess(readings: Iterable[Reading], vocabulary: Vocabulary, report: Report) -> list[Visit]:
    series: dict[tuple[str, str], list[Reading]] = defaultdict(list)
    for reading in readings:
        if reading.patient_id and reading.day:
            series[reading.patient_id, reading.reader].append(reading)
        else:
            lacks = "study date" if reading.patient_id else "patient id"
            report.warn(Notice("left-out", f"{reading.name!r} has no {lacks}, and is left out", reading.source))
    return [visit for key in sorted(series) for visit in _Series(series[key], vocabulary, report).visits()]


class _Series:
    """One reader's readings of one patient."""

    def __init__(self, readings: list[Reading], vocabulary: Vocabulary, report: Report) -> None:
        self.vocabulary, self.report = vocabulary, report
        self.readings = sorted(readings, key=lambda one: (one.day, one.name, one.made, one.uid))
        self.nodes = {
            one.lesion
            for one in readings
            if any(self.is_node(*site) for site in one.sites)
            or (one.present and one.present <= _LYMPH_NODES | _ENLARGED_NODES)
        }
        self.new: set[str] = set()
        self.left_out: set[str] = set()
        self.roles: dict[str, str] = {}
        self.names = {one.lesion: one.name for one in reversed(self.readings)}

    def is_node(self, iri: str, meaning: str) -> bool:
        """The meaning counts too, so that a node is not measured wrongly for want of a terminology."""
        above = self.vocabulary.above(iri, within=True) if iri else ()
        return "lymph node" in meaning.lower() or not _LYMPH_NODES.isdisjoint(above)

    def remark(self, visit: Visit, reading: Reading, kind: str, text: str) -> None:
        visit.remarks.append(text)
        self.report.warn(Notice(kind, f"patient {visit.patient_id}, {visit.study_date}: {text}", reading.source))

    def by_visit(self) -> dict[str, list[Reading]]:
        """By each visit's first day. A chest and an abdomen are often scanned a few days apart."""
        found: dict[str, list[Reading]] = {}
        for day, group in groupby(self.readings, key=lambda one: one.day):
            more, start = list(group), next(reversed(found), day)
            is_near = (dt.date.fromisoformat(day) - dt.date.fromisoformat(start)).days <= _VISIT_DAYS
            is_apart = {one.lesion for one in more}.isdisjoint(one.lesion for one in found.get(start, ()))
            joins = is_near and is_apart and not (len(found) == 1 and any(NEW in one.says for one in more))
            found.setdefault(start if joins else day, []).extend(more)
        return found

    def visits(self) -> Iterator[Visit]:
        first, sums, was_clear = self.readings[0], list[float](), False
        for position, (day, readings) in enumerate(self.by_visit().items()):
            visit, lesions = Visit(first.patient_id, first.reader, dt.date.fromisoformat(day)), defaultdict(list)
            visit.remarks += [f"includes the study of {other}" for other in sorted({r.day for r in readings} - {day})]
            for one in readings:
                lesions[one.lesion].append(one)
            seen = {lesion: self.choose(visit, found) for lesion, found in lesions.items()}
            if not position:
                self.assign_roles(visit, seen)
            missing = self.measure(visit, seen)
            total = round(sum(size.mm for _, size in visit.measured.values()), 9)
            if visit.measured and not missing:
                visit.sum_mm = total
            if position and (visit.measured or missing):
                visit.target_response = self.target_response(visit, total, sums, was_clear)
            if position:
                self.finish(visit, seen, was_clear=was_clear)
                was_clear |= visit.response == "CR"
            if visit.sum_mm is not None and (sums or not position):
                sums.append(visit.sum_mm)
            yield visit

    def of(self, role: str) -> list[str]:
        return [lesion for lesion, its_role in self.roles.items() if its_role == role]

    def choose(self, visit: Visit, found: list[Reading]) -> Reading:
        """Of several annotations of one lesion, the last counts for each axis. If they tie and disagree, none does."""
        found = sorted(found, key=lambda one: (bool(one.sizes), one.made))
        last, sizes = found[-1], list[Size]()
        for axis in (LONG, SHORT, LENGTH):
            given = [(one.made, own) for one in found if (own := [size for size in one.sizes if size.axis == axis])]
            rivals = [made for made, own in given if [s.mm for s in own] != [s.mm for s in given[-1][1]]]
            if rivals and rivals[-1] == given[-1][0]:
                self.remark(visit, last, "left-out", f"{last.name} has annotations that disagree, and none is later")
                sizes = []
                break
            if rivals:
                self.remark(visit, last, "left-out", f"{last.name} was measured more than once; the latest counts")
            sizes += given[-1][1] if given else []
        newest = max(one.made for one in found)
        says = set().union(*(one.says if one.made == newest else one.says & _ROLES for one in found))
        # That something else is absent, such as necrosis, does not make the lesion so.
        had = {kind for one in self.readings if one.lesion == last.lesion for kind in one.present}
        if last.absent & had and not last.present and not any(size.mm for one in found for size in one.sizes):
            says.add(GONE)
        return last._replace(says=frozenset(says), sizes=tuple(sizes))

    def assign_roles(self, baseline: Visit, seen: dict[str, Reading]) -> None:
        for lesion in seen:
            said = (
                role
                for one in self.readings
                if one.lesion == lesion
                for role in (BENIGN, NON_TARGET, TARGET)
                if role in one.says
            )
            self.roles[lesion] = next(said, "")
        if not any(role in (TARGET, NON_TARGET) for role in self.roles.values()):
            self.roles.update({lesion: TARGET for lesion in self.of("") if seen[lesion].sizes})
            baseline.remarks += ["no roles are given, so every measured lesion is a target"] * bool(self.of(TARGET))
        for lesion in self.of(""):
            self.remark(
                baseline,
                seen[lesion],
                "left-out",
                f"{self.names[lesion]} is neither target nor non-target, and is left out",
            )
        if len(self.of(TARGET)) > _MOST_TARGETS:
            self.remark(
                baseline, self.readings[0], "many-targets", f"RECIST 1.1 allows {_MOST_TARGETS} targets; all are summed"
            )

    def measure(self, visit: Visit, seen: dict[str, Reading]) -> bool:
        """Take each target's diameter. Returns whether any is missing."""
        for lesion in self.of(TARGET):
            reading = seen.get(lesion)
            if reading and (size := self.diameter(reading)):
                visit.measured[lesion] = reading, size
            else:
                lacks = (
                    "was not assessed"
                    if not reading
                    else f"has no {'short axis' if lesion in self.nodes else 'diameter'}"
                )
                self.remark(
                    visit,
                    reading or next(iter(seen.values())),
                    "missing-target",
                    f"the target {self.names[lesion]} {lacks}",
                )
        return len(visit.measured) < len(self.of(TARGET))

    def diameter(self, reading: Reading) -> Size | None:
        by_axis = {axis: sorted(size for size in reading.sizes if size.axis == axis) for axis in (LONG, SHORT, LENGTH)}
        if NOT_EVALUABLE in reading.says:
            return None
        if reading.lesion in self.nodes:
            # With plain lengths, the short axis is the only one, or the lesser of a crossed pair.
            sizes = by_axis[SHORT][-1:] or [s._replace(name=f"{s.name}, as short axis") for s in by_axis[LENGTH][:1]]
        else:
            sizes = by_axis[LONG][-1:] or by_axis[LENGTH][-1:]
        is_gone = not any(size.mm for size in reading.sizes) if reading.sizes else GONE in reading.says
        return sizes[0] if sizes else Size(0.0, "", "gone", "") if is_gone else None

    def is_normal(self, lesion: str, size: Size) -> bool:
        return size.mm < _NORMAL_NODE_MM if lesion in self.nodes else size.mm == 0

    def target_response(self, visit: Visit, total: float, sums: list[float], was_clear: bool) -> str:
        if not sums:
            return "NE"
        baseline, nadir = sums[0], min(sums)
        if visit.sum_mm is not None:
            visit.change_from_baseline_pct, visit.change_from_nadir_pct = (
                _change(total, baseline),
                _change(total, nadir),
            )
        is_clear = all(self.is_normal(lesion, size) for lesion, (_, size) in visit.measured.items())
        # Targets that alone show progression do so even if another is missing.
        if not is_clear and (was_clear or (total >= round(1.2 * nadir, 9) and round(total - nadir, 9) >= 5)):
            return "PD"
        if visit.sum_mm is None:
            return "NE"
        return "CR" if is_clear else "PR" if total <= round(0.7 * baseline, 9) else "SD"

    def finish(self, visit: Visit, seen: dict[str, Reading], *, was_clear: bool) -> None:
        if others := [seen.get(lesion) for lesion in self.of(NON_TARGET)]:
            states = [one.says if one else {NOT_EVALUABLE} for one in others]
            is_gone = all(one and self.is_gone(one) for one in others)
            found = (("PD", PROGRESSED), ("NE", NOT_EVALUABLE))
            visit.non_target_response = next(
                (r for r, state in found if any(state in s for s in states)), "CR" if is_gone else NEITHER
            )
        is_open = self.find_new(visit, seen)
        target, other = visit.target_response, visit.non_target_response
        if visit.new or "PD" in (target, other) or (was_clear and other == NEITHER):
            visit.response = "PD"
        elif is_open:
            visit.response = "NE"
        else:
            visit.response = "PR" if target == "CR" and other not in (None, "CR") else target or other or "NE"

    def find_new(self, visit: Visit, seen: dict[str, Reading]) -> bool:
        """Returns whether a lesion that was new at an earlier visit is unaccounted for."""
        # An unknown lesion beside a missing one may be the same, under another name.
        is_tracked = any(self.roles.values()) and all(one in seen for one in (*self.of(TARGET), *self.of(NON_TARGET)))
        for lesion, reading in seen.items():
            if lesion in self.roles:
                continue
            is_seen = (reading.sizes or reading.says) and NOT_EVALUABLE not in reading.says
            if BENIGN in reading.says or self.is_gone(reading):
                self.new.discard(lesion)
                if NEW in reading.says:
                    visit.remarks.append(f"{reading.name} is marked new, but is gone, benign or a node of normal size")
            elif NEW in reading.says or lesion in self.new or (is_tracked and is_seen and lesion not in self.left_out):
                visit.new.append(reading.name)
                self.new.add(lesion)
                visit.remarks += [f"{reading.name} is not at baseline, so it is new"] * (NEW not in reading.says)
            else:
                self.left_out.update([lesion] * (not is_tracked))
                self.remark(
                    visit, reading, "left-out", f"{reading.name} is not at baseline and not marked new, and is left out"
                )
        for lesion in (unseen := sorted(self.new - seen.keys())):
            self.remark(
                visit, self.readings[0], "missing-target", f"the new lesion {self.names[lesion]} was not assessed"
            )
        return bool(unseen)

    def is_gone(self, reading: Reading) -> bool:
        size = self.diameter(reading)
        return self.is_normal(reading.lesion, size) if size else GONE in reading.says


def _change(value: float, reference: float) -> float | None:
    return round(100 * (value - reference) / reference, 9) if reference else None
