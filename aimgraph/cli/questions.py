"""Commands that ask about a corpus."""

import json
from typing import Any, BinaryIO

import click

from aimgraph.base import tabular
from aimgraph.base.errors import UsageError
from aimgraph.base.report import Report
from aimgraph.cli import console, paths, rows


@click.command()
@console.sources
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@console.terms
@console.model
@console.jobs
@console.reported
def info(
    sources: tuple[str, ...],
    form: str,
    terms: tuple[str, ...],
    model: tuple[str, ...],
    jobs: int | None,
    report: Report,
) -> None:
    """Count documents, annotations, patients and triples."""
    from aimgraph.api.corpus import count
    from aimgraph.pipeline.view import viewing

    with viewing(sources, report, jobs, terms, model) as (engine, vocabulary):
        counts = count(engine)
        loaded = sorted(str(source.header) for source in vocabulary.sources)
    lines = [f"{name:<13}{number:>12,}" for name, number in counts.items()]
    lines += [f"terminology  {tabular.visible(name)}" for name in loaded]
    click.echo(json.dumps({**counts, "terminologies": loaded}, indent=2) if form == "json" else "\n".join(lines))


def _list_queries(context: click.Context, _: click.Parameter, wanted: bool) -> None:
    if not wanted:
        return
    from aimgraph.store.library import library

    for name, found in library().items():
        click.echo(f"{name}\n{click.wrap_text(found.question, 110, '    ', '    ')}")
        for key, (kind, description, default) in found.parameters.items():
            click.echo(f"      {key} ({kind}): {description}" + (f" [default: {default}]" if default else ""))
    context.exit()


@click.command()
@console.sources
@click.option(
    "--query",
    "-q",
    "text",
    type=paths.READ,
    required=True,
    metavar="QUERY",
    help="A query's name, a .rq file, or SPARQL.",
)
@click.option("--param", "given", multiple=True, metavar="K=V", help="Bind a parameter. Repeat it for several values.")
@click.option(
    "--list", is_flag=True, is_eager=True, expose_value=False, callback=_list_queries, help="Show the named queries."
)
@console.match_names
@rows.output_options("table", "csv", "tsv", "json", "turtle")
@console.terms
@console.model
@console.jobs
@console.reported
def query(
    sources: tuple[str, ...],
    text: str,
    given: tuple[str, ...],
    match_names: bool,
    form: str | None,
    out: str,
    terms: tuple[str, ...],
    model: tuple[str, ...],
    jobs: int | None,
    report: Report,
) -> None:
    """Answer a SPARQL query. The prefixes aim, ag, radlex, sct, dcm and the usual others need no declaration.

    A parameter for a concept takes a CURIE, a code or a label. json is the W3C's SPARQL results format. CONSTRUCT and
    DESCRIBE give Turtle, or JSON-LD for json.
    """
    from aimgraph.base.output import whole_file
    from aimgraph.pipeline.view import viewing
    from aimgraph.store.embedded import check_syntax
    from aimgraph.store.library import find_query, guess, without_services
    from aimgraph.store.location import existing_store

    chosen = rows.choose_format(form, out)
    found, parameters = find_query(text), dict[str, list[object]]()
    for name, equals, value in (pair.partition("=") for pair in given):
        if not equals:
            raise UsageError(f"--param takes NAME=VALUE, and {name!r} has no =")
        parameters.setdefault(name, []).append(value if found.parameters else guess(value))
    if not model and not any(map(existing_store, sources)):  # either may bring prefixes
        check_syntax(without_services(found.text))  # before any long reading
    with viewing(sources, report, jobs, terms, model, scratch=match_names) as view, whole_file(out) as stream:
        # The answer is given no name, as it keeps a scratch store's files open for as long as it lives.
        is_default = not form and out == "-"
        _write_answer(stream, view.ask(found, parameters, report, by_name=match_names), chosen, is_default=is_default)


@click.command()
@click.argument("name", metavar="(measurements|findings|markups|features)")
@console.sources
@console.images()
@rows.output_options("table", "csv", "tsv", "json", "parquet")
@console.terms
@console.model
@console.jobs
@console.reported
def table(
    name: str,
    sources: tuple[str, ...],
    images: str | None,
    form: str | None,
    out: str,
    terms: tuple[str, ...],
    model: tuple[str, ...],
    jobs: int | None,
    report: Report,
) -> None:
    """Flatten annotations to a table.

    \b
    measurements  a row for each value of a calculation
    findings      a row for each code of a site, observation, characteristic or inference
    markups       a row for each shape
    features      a row for each annotation, and a column for each label and measurement

    With --images, measurements are taken again, and markups get their slice and their points in mm.
    """
    from aimgraph.analysis import tables
    from aimgraph.pipeline.listing import list_sources

    tables.check_name(name, images)
    chosen = rows.choose_format(form, out)
    with list_sources(sources, report, terms, model) as listing:
        tabular.write_table(out, chosen, *tables.table(name, listing, report, jobs, images))


def _write_answer(stream: BinaryIO, result: Any, form: str, *, is_default: bool) -> None:
    import pyoxigraph as ox

    from aimgraph.base.namespaces import DATA, PREFIXES, curie
    from aimgraph.store.results import python_value, unpack

    is_graph = isinstance(result, ox.QueryTriples)
    if is_graph and form == "json":
        from aimgraph.formats.rdf import json_ld

        stream.write(json_ld.whole(result))
    elif is_graph and (is_default or form == "turtle"):
        ox.serialize(result, stream, ox.RdfFormat.TURTLE, prefixes=PREFIXES)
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
        tabular.write_rows(stream, form, columns, (list(map(shown, row)) for row in terms))
