"""Tables and the RECIST report, for any sources."""

from typing import TYPE_CHECKING

from aimgraph.analysis import tables
from aimgraph.analysis.recist import COLUMNS, Assessment, assess
from aimgraph.base.report import Report, reporting
from aimgraph.pipeline.gathering import gather
from aimgraph.pipeline.listing import Sources, list_sources
from aimgraph.pipeline.workers import Jobs
from aimgraph.store.results import to_frame
from aimgraph.terminology.readers import Paths

if TYPE_CHECKING:
    import pandas


def table(
    name: str, sources: Sources, *, terms: Paths = (), model: Paths = (), jobs: Jobs = 1, report: Report | None = None
) -> "pandas.DataFrame":
    """The table `measurements`, `findings`, `markups` or `features` of a corpus, or of anything that `read` takes."""
    tables.check_name(name)
    with reporting(report) as report, list_sources(sources, report, terms, model) as listing:
        return to_frame(*tables.table(name, listing, report, jobs))


def recist(
    sources: Sources, *, terms: Paths = (), model: Paths = (), jobs: Jobs = 1, report: Report | None = None
) -> "pandas.DataFrame":
    """RECIST 1.1 responses, a row for each patient, reader and visit. For research, and not for diagnosis."""
    with reporting(report) as report:
        all_series = recist_series(sources, terms, model, jobs, report)
        return to_frame(COLUMNS, (assessment.row() for series in all_series for assessment in series))


def recist_series(sources: Sources, terms: Paths, model: Paths, jobs: Jobs, report: Report) -> list[list[Assessment]]:
    with list_sources(sources, report, terms, model) as listing:
        timelines, _ = gather(listing, report, jobs)
    return assess(timelines, report)
