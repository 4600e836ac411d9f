"""Commands that ask about a corpus."""

import json
from pathlib import Path
from typing import Any, BinaryIO

import click

from aimgraph.cli import console, rows
from aimgraph.errors import UsageError
from aimgraph.report import Report


@click.command()
@console.sources
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@console.jobs
@console.reported
def info(sources: tuple[str, ...], form: str, jobs: int | None, report: Report) -> None:
    """Count documents, annotations, patients and triples."""
    from aimgraph.corpus import count, reading

    with reading(sources, report, jobs) as engine:
        counts = count(engine)
    lines = (f"{name:<13}{number:>12,}" for name, number in counts.items())
    click.echo(json.dumps(counts, indent=2) if form == "json" else "\n".join(lines))


@click.command()
@console.sources
@click.option("--query", "-q", "text", required=True, metavar="QUERY", help="SPARQL, or a .rq file that holds it.")
@rows.output_options("table", "csv", "tsv", "json", "turtle")
@console.jobs
@console.reported
def query(sources: tuple[str, ...], text: str, form: str | None, out: str, jobs: int | None, report: Report) -> None:
    """Answer a SPARQL query. The prefixes aim, ag, radlex, sct, dcm and the usual others need no declaration.

    json is the W3C's SPARQL results format. CONSTRUCT and DESCRIBE give Turtle, or JSON-LD for json.
    """
    from aimgraph.corpus import reading
    from aimgraph.output import whole_file
    from aimgraph.store.embedded import check_syntax

    chosen = rows.choose_format(form, out, sources)
    if text.lower().endswith((".rq", ".sparql")) and "{" not in text:
        rows.check_output(out, [text])
        text = _read_query(Path(text))
    check_syntax(text)  # before any long reading
    with reading(sources, report, jobs) as engine, whole_file(out) as stream:
        _write_answer(stream, engine.query(text), chosen, is_default=not form and out == "-")


@click.command()
@click.argument("name", metavar="(measurements|findings|markups|features)")
@console.sources
@rows.output_options("table", "csv", "tsv", "json", "parquet")
@console.jobs
@console.reported
def table(name: str, sources: tuple[str, ...], form: str | None, out: str, jobs: int | None, report: Report) -> None:
    """Flatten annotations to a table.

    \b
    measurements  a row for each value of a calculation
    findings      a row for each code of a site, observation, characteristic or inference
    markups       a row for each shape
    features      a row for each annotation, and a column for each label and measurement
    """
    from aimgraph.analysis import tables
    from aimgraph.corpus import reading
    from aimgraph.model import load_model
    from aimgraph.output import whole_file

    tables.check_name(name)
    chosen = rows.choose_format(form, out, sources)
    with reading(sources, report, jobs) as engine, whole_file(out) as stream:
        rows.write_rows(stream, chosen, *tables.table(name, engine, load_model(), report))


def _read_query(path: Path) -> str:
    from aimgraph.formats.text import to_utf8
    from aimgraph.report import Log

    try:
        return to_utf8(path.read_bytes(), Log()).decode()
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}") from None


def _write_answer(stream: BinaryIO, result: Any, form: str, *, is_default: bool) -> None:
    import pyoxigraph as ox

    from aimgraph.namespaces import DATA, PREFIXES, curie
    from aimgraph.store.results import python_value, unpack

    is_graph = isinstance(result, ox.QueryTriples)
    if is_graph and (is_default or form in ("turtle", "json")):
        ox.serialize(result, stream, ox.RdfFormat.JSON_LD if form == "json" else ox.RdfFormat.TURTLE, prefixes=PREFIXES)
    elif form == "turtle":
        raise UsageError("only CONSTRUCT and DESCRIBE give Turtle")
    elif form == "json":
        result.serialize(stream, ox.QueryResultsFormat.JSON)
        stream.write(b"\n")
    elif isinstance(result, ox.QueryBoolean) and (is_default or form == "table"):
        stream.write(b"true\n" if result else b"false\n")
    else:

        def shown(term: Any) -> Any:
            is_short = form == "table" and isinstance(term, ox.NamedNode)
            return curie(term.value).replace(DATA, "…/") if is_short else python_value(term)

        _, columns, terms = unpack(result)
        rows.write_rows(stream, form, columns, (list(map(shown, row)) for row in terms))
