"""The RECIST command."""

from pathlib import Path

import click

from aimgraph.base import tabular
from aimgraph.base.report import Report
from aimgraph.cli import console, paths, rows


@click.command(short_help="Assess response by RECIST 1.1.")
@console.sources
@rows.output_options("table", "csv", "json")
@click.option(
    "--by",
    type=click.Choice(("visit", "patient")),
    default="visit",
    show_default=True,
    help="A row for each visit, or each patient's endpoints.",
)
@click.option(
    "--readers",
    type=click.Choice(("auto", "each", "pooled")),
    default="auto",
    show_default=True,
    help="A series for each reader, or one of all. Auto pools them unless a study was read twice.",
)
@click.option("--starts", type=paths.READ, metavar="FILE", help="A table of each patient's start of treatment.")
@click.option("--confirm-days", default=28, show_default=True, metavar="N", help="The least days to a confirmation.")
@click.option("--stable-days", default=42, show_default=True, metavar="N", help="The least days from the start to SD.")
@click.option("--sdtm", metavar="DIR", help="Write CDISC's TU, TR and RS, as CSV.")
@click.option("--study-id", default="", metavar="ID", help="Their STUDYID. [default: the sources', or UNKNOWN]")
@click.option("--plot", type=paths.WRITTEN, metavar="F", help="Draw waterfall and spider plots, as .png, .svg or .pdf.")
@click.option("--annotate", metavar="DIR", help="Write each interval change as an AIM annotation of annotations.")
@console.terms
@console.model
@console.jobs
@console.reported
def recist(
    sources: tuple[str, ...],
    form: str | None,
    out: str,
    by: str,
    readers: str,
    starts: str | None,
    confirm_days: int,
    stable_days: int,
    sdtm: str | None,
    study_id: str,
    plot: str | None,
    annotate: str | None,
    terms: tuple[str, ...],
    model: tuple[str, ...],
    jobs: int | None,
    report: Report,
) -> None:
    """Assess response by RECIST 1.1, for each patient, reader and visit. For research, not for diagnosis."""
    from aimgraph.analysis.recist import plots
    from aimgraph.analysis.recist.assessments import rounded
    from aimgraph.analysis.recist.changes import interval_changes
    from aimgraph.api.conversion import write_each
    from aimgraph.api.responses import Outcome, check_sdtm_folder, periods_of, protocol_of
    from aimgraph.base.output import whole_file
    from aimgraph.model import load_model

    chosen = rows.choose_format(form, out)
    plot_format = Path(plot or "").suffix[1:].lower()
    if plot:
        plots.check_format(plot_format)
    if sdtm:
        check_sdtm_folder(Path(sdtm), paths.inputs(), report)
    periods = periods_of(confirm_days, stable_days)
    outcome = Outcome(sources, protocol_of(readers, starts, report), periods, terms, model, jobs, report)
    columns, table = outcome.table(by)
    if chosen == "table":  # the other formats keep every digit
        table = [[rounded(cell) if isinstance(cell, float) else cell for cell in row] for row in table]
    tabular.write_table(out, chosen, columns, table)
    if plot:
        with whole_file(plot) as stream:
            plots.save(plots.draw_trial(outcome.endpoints), stream, plot_format)
    if sdtm:
        outcome.write_sdtm(Path(sdtm), study_id)
    if annotate:
        changes = list(interval_changes(outcome.courses, load_model()))
        written = write_each(changes, Path(annotate), paths.inputs())
        report.counts["interval changes"] = written
