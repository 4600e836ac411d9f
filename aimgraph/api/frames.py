"""Tables and the RECIST report, for any sources."""

from typing import TYPE_CHECKING

from aimgraph.analysis import tables
from aimgraph.analysis.lesions import Reading, readings
from aimgraph.analysis.recist import COLUMNS, Visit, assess
from aimgraph.base.errors import NothingReadError
from aimgraph.base.report import Report, reporting
from aimgraph.pipeline.listing import Sources, list_sources
from aimgraph.pipeline.view import viewing
from aimgraph.pipeline.workers import Jobs, run
from aimgraph.store.documents import conflict
from aimgraph.store.results import to_frame
from aimgraph.terminology.readers import Paths

if TYPE_CHECKING:
    import pandas


def table(
    name: str, sources: Sources, *, terms: Paths = (), model: Paths = (), jobs: Jobs = 1, report: Report | None = None
) -> "pandas.DataFrame":
    """The table `measurements`, `findings`, `markups` or `features` of a corpus, or of anything that `read` takes."""
    tables.check_name(name)
    with reporting(report) as report, viewing(sources, report, jobs, terms, model) as view:
        return to_frame(*tables.table(name, *view, view.model, report))


def recist(
    sources: Sources, *, terms: Paths = (), model: Paths = (), jobs: Jobs = 1, report: Report | None = None
) -> "pandas.DataFrame":
    """RECIST 1.1 responses, a row for each patient, reader and visit. For research, and not for diagnosis."""
    with reporting(report) as report:
        return to_frame(COLUMNS, (visit.row() for visit in recist_visits(sources, terms, model, jobs, report)))


def recist_visits(sources: Sources, terms: Paths, model: Paths, jobs: Jobs, report: Report) -> list[Visit]:
    seen: dict[str, tuple[str, str]] = {}
    every: list[Reading] = []
    with list_sources(sources, report, terms, model) as listing:
        for iri, digest, source, found in run(readings, listing, report, jobs):
            if iri not in seen:
                seen[iri] = digest, source
                every += found
            elif seen[iri][0] != digest:
                report.warn(conflict(source, seen[iri][1]))
        if report.errors and not seen:
            raise NothingReadError("no input could be read")
        return assess(every, listing.vocabulary, report)
