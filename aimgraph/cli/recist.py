"""The RECIST command."""

from pathlib import Path

import click

from aimgraph.base import tabular
from aimgraph.base.report import Report
from aimgraph.cli import console, paths, rows


@click.command(short_help="Assess response by RECIST 1.1.")
@console.sources
@rows.output_options("table", "csv", "json")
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
    plot: str | None,
    annotate: str | None,
    terms: tuple[str, ...],
    model: tuple[str, ...],
    jobs: int | None,
    report: Report,
) -> None:
    """Assess response by RECIST 1.1, for each patient, reader and visit. For research, not for diagnosis."""
    from aimgraph.analysis import plots
    from aimgraph.analysis.changes import interval_changes
    from aimgraph.analysis.recist import COLUMNS
    from aimgraph.api.conversion import write_each
    from aimgraph.api.frames import recist_series
    from aimgraph.base.output import whole_file
    from aimgraph.model import load_model

    chosen = rows.choose_format(form, out)
    all_series = recist_series(sources, terms, model, jobs, report)
    table = [assessment.row() for series in all_series for assessment in series]
    if chosen == "table":  # the other formats keep every digit
        table = [tuple(f"{cell:.1f}" if isinstance(cell, float) else cell for cell in row) for row in table]
    tabular.write_table(out, chosen, COLUMNS, table)
    if plot:
        with whole_file(plot) as stream:
            plots.save(plots.draw(all_series), stream, Path(plot).suffix[1:].lower())
    if annotate:
        changes = list(interval_changes(all_series, load_model()))
        written = write_each(changes, Path(annotate), paths.inputs())
        report.counts["interval changes"] = written
