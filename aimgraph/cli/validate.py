"""The command that checks."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

import click

from aimgraph.base import tabular
from aimgraph.cli import console, paths, rows

if TYPE_CHECKING:
    from aimgraph.validation.results import Result


@click.command(short_help="Check annotations, and say what to fix.")
@console.sources
@click.option("--shapes", type=paths.READ, multiple=True, metavar="F", help="Also check against these SHACL shapes.")
@click.option(
    "--template", "templates", type=paths.READ, multiple=True, metavar="F", help="Also check against an AIM template."
)
@console.images()
@click.option("--engine", type=click.Choice(["shacl", "pyshacl"]), default="shacl", show_default=True)
@click.option("--format", "form", type=click.Choice(["text", "json", "turtle"]), default="text", show_default=True)
@rows.output
@console.terms
@console.model
@console.jobs
@console.reported
def validate(
    sources: tuple[str, ...],
    shapes: tuple[str, ...],
    templates: tuple[str, ...],
    images: str | None,
    engine: str,
    form: str,
    out: str,
    terms: tuple[str, ...],
    model: tuple[str, ...],
    jobs: int | None,
    report: console.Console,
) -> None:
    """Check annotations against the model and its rules, and say what to fix.

    Exits with status 1 on a violation, and under --strict on a warning too.
    """
    from aimgraph.base.output import whole_file
    from aimgraph.validation import formats
    from aimgraph.validation.run import find_results

    def watched(results: "Iterable[Result]") -> "Iterator[Result]":
        for result in results:
            report.severities.add(result.severity)
            yield result

    results = watched(find_results(sources, shapes, templates, terms, model, engine, jobs, report, images))
    if form == "text":
        lines: Iterable[str] = map(tabular.visible, formats.as_text(results, everything=report.verbose))
    else:
        lines = formats.as_json(results) if form == "json" else formats.as_turtle(results)
    with whole_file(out) as stream:
        stream.writelines(f"{line}\n".encode() for line in lines)
