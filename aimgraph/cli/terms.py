"""Commands for terminologies."""

from itertools import islice
from pathlib import Path

import click

from aimgraph.base import tabular
from aimgraph.base.errors import UsageError
from aimgraph.base.report import Notice, Report
from aimgraph.cli import console, paths, rows


@click.group()
def terms() -> None:
    """Link codes to RadLex, SNOMED CT and other terminologies."""


@terms.command()
@click.argument("store")
@click.argument("files", type=paths.READ, metavar="FILE...", nargs=-1, required=True)
@console.reported
def load(store: str, files: tuple[str, ...], report: Report) -> None:
    """Add terminologies to a store, each in place of any other release of itself.

    Takes RadLex as OWL or CSV, packages of SNOMED CT in RF2 as folders or zip files, Anatomic Locations, SSSOM
    mappings, and any ontology as OWL, SKOS, OBO or OBO Graph JSON.
    """
    from aimgraph.api.corpus import Corpus

    Corpus(store).load_terms(files, report=report)


@terms.command()
@click.argument("store")
@click.argument("text")
@click.option("--limit", type=click.IntRange(min=1), default=25, show_default=True, metavar="N")
@rows.output_options("table", "csv", "tsv", "json")
@console.reported
def search(store: str, text: str, limit: int, form: str | None, out: str, report: Report) -> None:
    """Find terms by label or synonym."""
    from aimgraph.base.namespaces import curie
    from aimgraph.pipeline.view import viewing

    chosen = rows.choose_format(form, out)
    with viewing(store, report) as (_, vocabulary):
        found = vocabulary.search(text)
        report.counts["found"] = len(found)
        shown = (
            (curie(iri), vocabulary.label(iri), name, vocabulary.status(iri)) for iri, name in islice(found, limit)
        )
        tabular.write_table(out, chosen, ("concept", "label", "matched", "status"), shown)


@terms.command()
@click.argument("store")
@click.argument("code")
@console.match_names
@console.reported
def show(store: str, code: str, match_names: bool, report: Report) -> None:
    """Show a term's names, ancestors, mappings and use. CODE is a code, a CURIE or a label."""
    from aimgraph.analysis.codes import describe_concept
    from aimgraph.pipeline.view import viewing

    with viewing(store, report, scratch=match_names) as view:
        iri = view.resolve(code)[0]
        if match_names:
            view.match_names([iri], report)
        for name, value in describe_concept(iri, *view):
            for position, line in enumerate(value if isinstance(value, list) else [value]):
                click.echo(f"{'' if position else name:<16}{tabular.visible(str(line))}")


@terms.command("report")
@click.argument("store")
@click.option(
    "--suggest", type=paths.WRITTEN, metavar="F", help="Write matches for private codes as SSSOM, to review and load."
)
@rows.output_options("table", "csv", "tsv", "json")
@console.reported
def report_codes(store: str, suggest: str | None, form: str | None, out: str, report: Report) -> None:
    """List a corpus's codes as linked, obsolete, unknown or private."""
    from aimgraph.analysis import codes
    from aimgraph.base.output import whole_file
    from aimgraph.pipeline.view import viewing

    chosen = rows.choose_format(form, out)
    if suggest and Path(suggest).is_file():  # loading it again would also replace the mappings that it had
        raise UsageError(f"{suggest} exists, and may hold reviewed mappings; choose a new name")
    with viewing(store, report) as (engine, vocabulary):
        found = codes.uses(engine, vocabulary)
        if not vocabulary:
            report.warn(
                Notice("no-terminology", "no terminology is loaded, so no code can be found obsolete or unknown")
            )
        tabular.write_table(out, chosen, codes.Use._fields, found)
        report.counts.update(row.status for row in found)
        if suggest:
            header, columns, matches = codes.suggestions(found, vocabulary)
            with whole_file(suggest) as stream:
                stream.write(header.encode())
                tabular.write_rows(stream, "tsv", columns, matches)
            report.counts["suggestions"] = len(matches)
