"""A corpus: documents in a store, as one graph."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from aimgraph.errors import NothingReadError, UsageError
from aimgraph.report import Notice, Report, reporting
from aimgraph.store.engine import Engine, batched
from aimgraph.store.location import Folder, Location, Memory, existing_store, locate
from aimgraph.store.results import QueryResult, python_value, to_frame, unpack

if TYPE_CHECKING:
    import pandas
    import rdflib

    from aimgraph.document import Document
    from aimgraph.sources import Jobs, Sources

# Readers, writers and the model are imported where they are used, so that a query on a store starts quickly.

_IN_MEMORY = 8 * 2**20
_COUNTS = {
    "documents": "SELECT (COUNT(*) AS ?n) { ?document ag:digest ?digest }",
    "annotations": "SELECT (COUNT(*) AS ?n) { { ?x a aim:ImageAnnotation } UNION { ?x a aim:AnnotationOfAnnotation } }",
    "patients": "SELECT (COUNT(DISTINCT ?x) AS ?n) { ?note ag:patientId ?x }",
    "studies": "SELECT (COUNT(DISTINCT ?x) AS ?n) { ?note ag:study ?x }",
    "readers": "SELECT (COUNT(DISTINCT ?x) AS ?n) { ?note ag:reader ?x }",
    "calculations": "SELECT (COUNT(*) AS ?n) { ?x a aim:CalculationEntity }",
    "triples": "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }",
}


class Corpus:
    """The store in a folder, which the first `load` creates. Without a folder, the corpus lives in memory.

    The store is open only during each call, so there is nothing to close. A call raises `StoreError` if another
    process is writing to it.
    """

    def __init__(self, store: str | os.PathLike[str] | None = None) -> None:
        self.location: Location = Memory() if store is None else locate(store)

    def __repr__(self) -> str:
        return f"<Corpus in {self.location}>"

    def load(
        self, sources: "Sources", *, replace: bool = False, jobs: "Jobs" = 1, report: Report | None = None
    ) -> Report:
        """Add documents, or anything that `aimgraph.read` takes. Each goes in whole or not at all.

        A document that is already there changes nothing. One with the same identity and other content is left out
        with a warning, unless `replace` is set. An input that fails is in the report's `errors`, and stops no other.
        """
        from aimgraph.sources import list_sources, run
        from aimgraph.store import documents

        with (
            reporting(report, go_on=True) as report,
            list_sources(sources, report) as listing,
            self.location.open(write=True) as engine,
        ):
            prepared = run(documents.prepare, listing, report, jobs)
            documents.add(engine, prepared, listing.model, report, replace=replace)
        return report

    def remove(self, *, patient: str | None = None, uid: str | None = None) -> int:
        """Remove a patient's documents, or those that have this UID or hold an annotation with it. Returns how many."""
        from aimgraph.model import load_model
        from aimgraph.store import documents

        if (patient is None) == (uid is None):
            raise UsageError("give either a patient or a UID")
        with self.location.open():  # a mistyped folder must not become a store
            pass
        with self.location.open(write=True) as engine:
            roots = documents.find(engine, patient=patient, uid=uid)
            documents.remove(engine, roots, load_model())
        return len(roots)

    def documents(self, *, patient: str | None = None, uid: str | None = None) -> Iterator["Document"]:
        """The stored documents, or those that `remove` would take with the same arguments."""
        from aimgraph.model import load_model
        from aimgraph.store import documents

        with self.location.open() as engine:
            roots = documents.find(engine, patient=patient, uid=uid)
        for batch in batched(roots, 100):
            with self.location.open() as engine:
                fetched = list(documents.fetch(engine, batch, load_model()))
            yield from fetched

    def query(self, query: str) -> QueryResult:
        """Run SPARQL in any of its four forms. The graph's prefixes need no declaration. Raises `QueryError`."""
        with reporting(None) as report, reading(self, report) as engine:
            return QueryResult(*unpack(engine.query(query)))

    def info(self) -> dict[str, int]:
        """How many documents, annotations, patients, studies, readers, calculations and triples there are."""
        with self.location.open() as engine:
            return count(engine)

    def to_rdflib(self) -> "rdflib.Graph":
        return self.query("CONSTRUCT WHERE { ?s ?p ?o }").to_rdflib()


def count(engine: Engine) -> dict[str, int]:
    return {name: int(python_value(next(engine.select(query))[0])) for name, query in _COUNTS.items()}


@contextmanager
def reading(sources: "Sources", report: Report, jobs: "Jobs" = 1) -> Iterator[Engine]:
    """Any sources as one graph: a single store as it is, and anything else in a store that lasts for the block."""
    only = sources[0] if isinstance(sources, list | tuple) and len(sources) == 1 else sources
    with ExitStack() as stack:
        if location := existing_store(only):
            engine = stack.enter_context(location.open())
            if engine.ask("?statement ag:pending ?any"):
                message = "a change was cut short, so some statements may not be linked; run it again"
                report.warn(Notice("unfinished", message, str(location)))
            yield engine
            return
        from tempfile import TemporaryDirectory

        from aimgraph.sources import list_sources, run
        from aimgraph.store import documents

        listing = stack.enter_context(list_sources(sources, report))
        is_small = listing.size < _IN_MEMORY
        location = Memory() if is_small else Folder(Path(stack.enter_context(TemporaryDirectory(prefix="aimgraph-"))))
        engine = stack.enter_context(location.open(write=True))
        documents.add(engine, run(documents.prepare, listing, report, jobs), listing.model, report)
        if report.errors and not report.counts["documents"]:
            raise NothingReadError("no input could be read")
        for key in ("added", "unchanged"):
            del report.counts[key]
        yield engine


def table(name: str, sources: "Sources", *, jobs: "Jobs" = 1, report: Report | None = None) -> "pandas.DataFrame":
    """The table `measurements`, `findings`, `markups` or `features` of a corpus, or of anything that `read` takes."""
    from aimgraph.analysis import tables
    from aimgraph.model import load_model

    tables.check_name(name)
    with reporting(report) as report, reading(sources, report, jobs) as engine:
        return to_frame(*tables.table(name, engine, load_model(), report))
