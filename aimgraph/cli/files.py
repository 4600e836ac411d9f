"""Commands that move documents."""

import click

from aimgraph.base.errors import AimError
from aimgraph.base.report import Report
from aimgraph.cli import console


@click.command()
@console.sources
@click.option("--output", "-o", "out", required=True, metavar="OUT", help="A file, a folder ending in /, or -.")
@click.option(
    "--to",
    metavar="FORMAT",
    help="turtle, ntriples, jsonld, aim, json, sr, sr-ohif or cda. [default: from OUT's extension]",
)
@click.option("--shard-size", type=int, metavar="N", help="Write gzipped N-Triples files of N documents each.")
@console.terms
@console.model
@console.jobs
@console.reported
def convert(
    sources: tuple[str, ...],
    out: str,
    to: str | None,
    shard_size: int | None,
    terms: tuple[str, ...],
    model: tuple[str, ...],
    jobs: int | None,
    report: Report,
) -> None:
    """Convert annotations to another format.

    A folder gets one file for each document. An RDF file can hold any number of them.
    """
    from aimgraph.api.conversion import write

    write(sources, out, to, terms=terms, model=model, shard_size=shard_size, jobs=jobs, report=report)


@click.command()
@click.argument("store")
@console.sources
@click.option("--replace", is_flag=True, help="Swap stored documents of the same UID, patient, reader and images.")
@console.terms
@console.model
@console.jobs
@console.reported
def load(
    store: str,
    sources: tuple[str, ...],
    replace: bool,
    terms: tuple[str, ...],
    model: tuple[str, ...],
    jobs: int | None,
    report: Report,
) -> None:
    """Add annotations to a store, which is made if need be."""
    from aimgraph.api.corpus import Corpus, loading_terms
    from aimgraph.store.location import undone_on_failure

    corpus = Corpus(store)
    with undone_on_failure(corpus.location, report), loading_terms(corpus.location, terms, report):
        corpus.load(sources, replace=replace, model=model, jobs=jobs, report=report)


@click.command()
@click.argument("store")
@click.option("--patient", metavar="ID", help="Remove every document of this patient.")
@click.option("--uid", metavar="UID", help="Remove each document that has this UID, or holds an annotation with it.")
@console.reported
def remove(store: str, patient: str | None, uid: str | None, report: Report) -> None:
    """Remove documents from a store."""
    from aimgraph.api.corpus import Corpus

    corpus = Corpus(store)
    if not (removed := corpus.remove(patient=patient, uid=uid, report=report)):
        wanted = f"patient id {patient!r}" if uid is None else f"UID {uid!r}"
        raise AimError(f"{corpus.location}: no document has the {wanted}")
    report.counts["removed"] = removed


@click.command(short_help="Bring a store up to date.")
@click.argument("store")
@console.reported
def upgrade(store: str, report: console.Console) -> None:
    """Bring a store that an earlier release made up to date, and finish any change that was cut short.

    Any command does this for a folder that it can write. An endpoint needs this one. Earlier releases cannot open the
    store afterwards.
    """
    from aimgraph.api.corpus import Corpus

    Corpus(store).upgrade(report=report)
    if not report.counts:
        report.say("the store is up to date")
