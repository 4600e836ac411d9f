"""What RECIST says of one visit, and of one series."""

import datetime as dt
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from aimgraph.base.harm import Harm
from aimgraph.base.report import Notice, weighed
from aimgraph.facts.code_lists import NOT_EVALUABLE
from aimgraph.facts.lineage import Piece
from aimgraph.facts.readings import Reading, Size
from aimgraph.facts.timeline import Series, Timeline
from aimgraph.facts.visits import Visit

CR, PR, SD, NEITHER, PD, NE = "CR", "PR", "SD", "Non-CR/Non-PD", "PD", "NE"
RESPONSE_PCT, PROGRESSION_PCT = -30, 20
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
    "nadir_mm",
    "response_date",
    "readers_differ",
    "is_accepted",
)


@dataclass(eq=False)
class Assessment:
    """One row. Dates are YYYY-MM-DD or YYYY-MM, and lesions are known by their IRIs."""

    patient_id: str
    reader: str
    visit: Visit
    is_baseline: bool = False
    sum_mm: float | None = None
    nadir_mm: float | None = None  # the least sum before this visit
    change_from_baseline_pct: float | None = None
    change_from_nadir_pct: float | None = None
    response: str | None = None
    target_response: str | None = None
    non_target_response: str | None = None
    pieces: list[Piece] = field(default_factory=list)  # of the targets and non-targets
    measured: dict[str, tuple[Reading, Size]] = field(default_factory=dict)  # what is summed
    new: list[Reading] = field(default_factory=list)
    equivocal: list[Reading] = field(default_factory=list)  # new lesions that are not confirmed at this visit
    dismissed: list[Reading] = field(default_factory=list)  # new lesions that are gone, or prove benign
    progression_dates: list[str] = field(default_factory=list)  # of the scans that show PD
    readers_differ: bool | None = None
    is_accepted: bool | None = None
    remarks: list[str] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    @cached_property
    def date(self) -> str:
        return self.visit.date

    @property
    def study_date(self) -> dt.date | str | None:
        return as_written(self.date)

    @property
    def response_date(self) -> str:
        """The first scan that shows a PD, and otherwise the visit's last."""
        if not self.response:
            return ""
        if dates := list(filter(None, self.progression_dates)):
            return min(dates)
        scanned = [one.date for one in self.visit.readings if one.date and NOT_EVALUABLE not in one.states]
        return max(scanned or self.visit.dates)

    def warn(self, kind: str, text: str, reading: Reading | None = None, harm: Harm | None = None) -> None:
        """The text goes into the row's notes too."""
        self.remarks.append(text)
        source = (reading or self.visit.readings[0]).sighting.facts.source
        self.notices.append(weighed(Notice(kind, f"patient {self.patient_id}, {self.date}: {text}", source), harm))

    def row(self) -> tuple[Any, ...]:
        targets = [f"{reading.name}: {size.mm:.6g} mm ({size.name})" for reading, size in self.measured.values()]
        return (
            self.patient_id,
            self.reader,
            self.study_date,
            self.sum_mm,
            self.change_from_baseline_pct,
            self.change_from_nadir_pct,
            self.response,
            self.target_response,
            self.non_target_response,
            as_list([reading.name for reading in self.new]),
            as_list(targets),
            as_list(self.remarks),
            self.nadir_mm,
            as_written(self.response_date),
            self.readers_differ,
            self.is_accepted,
        )


class Course(NamedTuple):
    """One series, with a row for each visit. `roles` has the baseline's targets and non-targets."""

    timeline: Timeline
    series: Series
    rows: list[Assessment]
    roles: dict[str, str]

    @property
    def baseline(self) -> Assessment | None:
        return None if self.series.baseline is None else self.rows[self.series.baseline]

    @property
    def reader(self) -> str:
        return readers_of(self.series.readings)


def readers_of(readings: list[Reading]) -> str:
    spellings = {reading.sighting.reader: reading.sighting.facts.reader for reading in readings}
    return "; ".join(sorted(filter(None, spellings.values())))


def as_written(date: str) -> dt.date | str | None:
    """A date that is known only to the month stays text."""
    return dt.date.fromisoformat(date) if len(date) == len("YYYY-MM-DD") else date or None


def as_list(texts: list[str]) -> str | None:
    return "; ".join(texts) or None


def rounded(value: float, sign: str = "") -> str:
    """To one decimal, or to as many as show that a change falls short of a threshold."""
    for digits in range(1, 10):
        text = f"{value:{sign}.{digits}f}"
        if float(text) not in (RESPONSE_PCT, PROGRESSION_PCT) or float(text) == value:
            break
    return text
