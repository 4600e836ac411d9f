"""RECIST responses and endpoints, for any sources."""

import os
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from aimgraph.analysis.recist import assessments, endpoints, sdtm
from aimgraph.analysis.recist.assessments import Course
from aimgraph.analysis.recist.endpoints import Endpoints, Periods, endpoints_of
from aimgraph.analysis.recist.responses import assess
from aimgraph.analysis.tables import Table
from aimgraph.base.errors import UsageError
from aimgraph.base.inputs import Input, printable
from aimgraph.base.report import Log, Notice, Report, reporting
from aimgraph.base.tabular import write_table
from aimgraph.facts.timeline import AUTO, READER_CHOICES, Protocol
from aimgraph.formats.sdtm.sheets import as_text
from aimgraph.formats.sdtm.starts import checked_starts, read_starts
from aimgraph.pipeline.gathering import gather
from aimgraph.pipeline.listing import Sources, each_source, list_sources
from aimgraph.pipeline.overwriting import Inputs, is_in_store
from aimgraph.pipeline.workers import Jobs
from aimgraph.store.results import to_frame
from aimgraph.terminology.readers import Paths, each_path

if TYPE_CHECKING:
    import pandas

Starts = str | os.PathLike[str] | Mapping[Any, Any] | None
_BY = ("visit", "patient")


def recist(
    sources: Sources,
    *,
    by: str = "visit",
    readers: str = AUTO,
    starts: "Starts | pandas.DataFrame" = None,
    confirm_days: int = 28,
    stable_days: int = 42,
    sdtm: str | os.PathLike[str] | None = None,
    study_id: str = "",
    terms: Paths = (),
    model: Paths = (),
    jobs: Jobs = 1,
    report: Report | None = None,
) -> "pandas.DataFrame":
    """RECIST 1.1 responses, a row for each visit of each series. For research, and not for diagnosis.

    `by="patient"` gives each series' endpoints. A response is confirmed by another at least `confirm_days` later, and
    stable disease counts from `stable_days` after the start. `starts` gives each patient's start of treatment, as a
    file, a data frame or a dictionary. `readers` is "each" for a series to each reader, "pooled" for one of all, or
    "auto" for the first wherever a study was read twice. `sdtm` names a folder for CDISC's TU, TR and RS, whose
    STUDYID is `study_id`.

    Raises `UsageError` for a wrong option, and `ReadError` as `read` does.
    """
    if by not in _BY:
        raise UsageError(f"`by` is visit or patient, not {by!r}")
    sources, terms, model = each_source(sources), each_path(terms), each_path(model)
    with reporting(report) as report:
        if sdtm is not None:
            check_sdtm_folder(Path(sdtm), Inputs(sources, [*terms, *model, starts]), report)
        protocol = protocol_of(readers, starts, report)
        outcome = Outcome(sources, protocol, periods_of(confirm_days, stable_days), terms, model, jobs, report)
        if sdtm is not None:
            outcome.write_sdtm(Path(sdtm), study_id)
        return to_frame(*outcome.table(by))


def periods_of(confirm_days: int, stable_days: int) -> Periods:
    for days in (confirm_days, stable_days):
        if not isinstance(days, int) or days < 0:
            raise UsageError(f"a number of days is a whole number from 0 up, not {days!r}")
    return Periods(confirm_days, stable_days)


def protocol_of(readers: str, starts: Any, report: Report) -> Protocol:
    if readers not in READER_CHOICES:
        raise UsageError(f"`readers` is one of {', '.join(READER_CHOICES)}, not {readers!r}")
    if starts is None:
        return Protocol(readers)
    if isinstance(starts, Mapping):
        entries = [(as_text(patient), as_text(date), f"the start of {patient}") for patient, date in starts.items()]
        return Protocol(readers, checked_starts(entries, "starts"))
    if isinstance(starts, str | os.PathLike):
        item = Input(printable(os.fspath(starts)), os.fspath(starts), 0)
    elif hasattr(starts, "to_csv"):
        item = Input("starts", starts.to_csv().encode(), 0)
    else:
        raise UsageError("`starts` is a file, a data frame, or a dictionary of dates by patient id")
    log = Log(item.name)
    found = read_starts(item, log)
    if not found:
        log.warn("no-start", "the table gives no patient a start")
    report.extend(log.take())
    return Protocol(readers, found)


def check_sdtm_folder(folder: Path, inputs: Inputs, report: Report) -> None:
    if is_in_store(folder):
        raise UsageError(f"{folder} lies in a store; choose another output")
    for name in sdtm.FILE_NAMES.values():
        inputs.check(folder / name)
    if any(folder.resolve().is_relative_to(Path(source).resolve()) for source in inputs.sources):
        text = "the SDTM tables lie among the sources, and will be read with them unless you move them"
        report.warn(Notice("nested-output", text, os.fspath(folder)))


class Outcome:
    """The assessments of some sources, in each form that is asked for."""

    def __init__(
        self,
        sources: Sources,
        protocol: Protocol,
        periods: Periods,
        terms: Paths,
        model: Paths,
        jobs: Jobs,
        report: Report,
    ) -> None:
        self.starts, self.periods, self.report = protocol.starts, periods, report
        with list_sources(sources, report, terms, model) as listing:
            timelines, _ = gather(listing, report, jobs, protocol=protocol)
        self.courses: list[Course] = assess(timelines, report)
        self.patient_ids = {course.timeline.patient_id for course in self.courses}
        for patient_id in sorted(self.patient_ids - self.starts.keys()) if self.starts else ():
            report.warn(Notice("no-start", f"patient {patient_id} has no start, so the baseline stands for it"))
        differing = {
            course.timeline.person.key for course in self.courses if any(row.readers_differ for row in course.rows)
        }
        if differing:
            report.counts["patients whose readers differ"] = len(differing)

    @cached_property
    def endpoints(self) -> list[Endpoints]:
        for patient_id in sorted(self.starts.keys() - self.patient_ids):
            self.report.warn(Notice("left-out", f"patient {patient_id} has a start but no visit, and so no row"))
        return endpoints_of(self.courses, self.starts, self.periods, self.report)

    def table(self, by: str) -> Table:
        if by == "patient":
            return Table(endpoints.COLUMNS, [one.row() for one in self.endpoints])
        return Table(assessments.COLUMNS, [row.row() for course in self.courses for row in course.rows])

    def write_sdtm(self, folder: Path, study_id: str) -> None:
        for domain, (columns, rows) in sdtm.domains(self.courses, study_id, self.report).items():
            write_table(os.fspath(folder / sdtm.FILE_NAMES[domain]), "csv", columns, rows)
