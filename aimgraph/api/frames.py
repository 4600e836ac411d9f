"""Tables, for any sources."""

from typing import TYPE_CHECKING

from aimgraph.analysis import tables
from aimgraph.base.report import Report, reporting
from aimgraph.pipeline.imaging import Images
from aimgraph.pipeline.listing import Sources, list_sources
from aimgraph.pipeline.workers import Jobs
from aimgraph.store.results import to_frame
from aimgraph.terminology.readers import Paths

if TYPE_CHECKING:
    import pandas


def table(
    name: str,
    sources: Sources,
    *,
    images: Images | None = None,
    terms: Paths = (),
    model: Paths = (),
    jobs: Jobs = 1,
    report: Report | None = None,
) -> "pandas.DataFrame":
    """The table `measurements`, `findings`, `markups` or `features` of a corpus, or of anything that `read` takes.

    With `images`, a folder, a zip file or a DICOMweb server, `measurements` and `markups` have more columns.
    """
    tables.check_name(name, images)
    with reporting(report) as report, list_sources(sources, report, terms, model) as listing:
        return to_frame(*tables.table(name, listing, report, jobs, images))
