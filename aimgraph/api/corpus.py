"""A corpus: documents in a store, as one graph."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from aimgraph.base.errors import UsageError
from aimgraph.base.report import Notice, Report, reporting
from aimgraph.pipeline.view import viewing
from aimgraph.store import extensions
from aimgraph.store.engine import Engine, batched
from aimgraph.store.library import find_query
from aimgraph.store.location import Location, Memory, locate, undone_on_failure
from aimgraph.store.releases import releases
from aimgraph.store.results import QueryResult, python_value, unpack
from aimgraph.terminology.vocabulary import Vocabulary

if TYPE_CHECKING:
    import rdflib

    from aimgraph.api.document import Document
    from aimgraph.pipeline.listing import Sources
    from aimgraph.pipeline.workers import Jobs
    from aimgraph.terminology.readers import Paths

# Readers, writers and the model are imported where they are used, so that a query on a store starts quickly.

_COUNTS = {
    "documents": "SELECT (COUNT(*) AS ?n) { ?document ag:digest ?digest }",
    "annotations": "SELECT (COUNT(*) AS ?n) { { ?x a aim:ImageAnnotation } UNION { ?x a aim:AnnotationOfAnnotation } }",
    "patients": "SELECT (COUNT(DISTINCT ?x) AS ?n) { ?note ag:patientId ?id ; ag:patient ?x }",
    "studies": "SELECT (COUNT(DISTINCT ?x) AS ?n) { ?note ag:study ?x }",
    "readers": "SELECT (COUNT(DISTINCT ?x) AS ?n) { ?note ag:reader ?x }",
    "calculations": "SELECT (COUNT(*) AS ?n) { ?x a aim:CalculationEntity }",
    "triples": "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }",
}


class Corpus:
    """The store in a folder, which the first `load` creates, or at a SPARQL endpoint's URL. Otherwise, in memory.

    The store is open only during each call, so there is nothing to close. A call raises `StoreError` if another
    process is writing to it.
    """

    def __init__(self, store: str | os.PathLike[str] | None = None) -> None:
        self.location: Location = Memory() if store is None else locate(store)

    def __repr__(self) -> str:
        return f"<Corpus in {self.location}>"

    def load(
        self,
        sources: "Sources",
        *,
        replace: bool = False,
        model: "Paths" = (),
        jobs: "Jobs" = 1,
        report: Report | None = None,
    ) -> Report:
        """Add documents, or anything that `aimgraph.read` takes. Each goes in whole or not at all.

        A document that is already there changes nothing. One with the same identity and other content is left out
        with a warning, unless `replace` is set. That swaps a stored document of the same UID, patient, reader and
        images. An input that fails is in the report's `errors`, and stops no other.
        The corpus remembers the extensions in the files of `model`.
        """
        from aimgraph.model.extensions import extend, merge
        from aimgraph.pipeline.listing import list_sources
        from aimgraph.pipeline.loading import load
        from aimgraph.terminology.readers import each_path

        with (
            reporting(report, go_on=True) as report,
            undone_on_failure(self.location, report),
            list_sources(sources, report) as listing,
            self.location.open(write=True) as engine,
        ):
            known = merge(extensions.stored_model(engine), listing.model.extensions)
            listing.model = extend(known, each_path(model))
            load(engine, listing, Vocabulary(releases(engine)), report, jobs, replace=replace)
        return report

    def load_terms(self, files: "Paths", *, report: Report | None = None) -> Report:
        """Add terminologies, each in place of any other release of itself. They may come before the annotations."""
        with reporting(report) as report, loading_terms(self.location, files, report):
            return report

    def remove(self, *, patient: str | None = None, uid: str | None = None, report: Report | None = None) -> int:
        """Remove a patient's documents, or those that have this UID or hold an annotation with it. Returns how many.

        A patient's annotations of annotations go too. One that is also about somebody else stays, with a warning.
        """
        from aimgraph.store import changes, documents, referrals, timelines

        if (patient is None) == (uid is None) or not (patient or uid or "").strip():
            raise UsageError("give either a patient or a UID")
        with self.location.open():  # a mistyped folder must not become a store
            pass
        with reporting(report) as report, self.location.open(write=True) as engine:
            roots = documents.find(engine, patient=patient, uid=uid)
            people = documents.people_in(engine, roots)
            staying = timelines.stored_facts(engine, referrals.referring_to(engine, roots)) if patient else []
            for facts in staying:
                message = f"refers to somebody else too, and stays; to remove it, give its UID {facts.uid}"
                report.warn(Notice("broken-reference", message, facts.source))
            changes.remove(engine, roots, extensions.stored_model(engine), Vocabulary(releases(engine)), report)
            if len(people) > 1:
                report.warn(Notice("patient-conflict", f"the removed documents were of {len(people)} different people"))
        return len(roots)

    def upgrade(self, *, report: Report | None = None) -> Report:
        """Bring a store that an earlier release made up to date, and finish any change that was cut short.

        Any other call does this for a folder that it can write. An endpoint needs this one.
        """
        with reporting(report) as report:
            self.location.upgrade(report)
        return report

    def documents(self, *, patient: str | None = None, uid: str | None = None) -> Iterator["Document"]:
        """The stored documents, or those that `remove` would take with the same arguments."""
        from aimgraph.api.document import for_programs
        from aimgraph.store import documents

        with self.location.open() as engine:
            roots = documents.find(engine, patient=patient, uid=uid)
        for batch in batched(roots, 100):
            with self.location.open() as engine:
                fetched = list(documents.fetch(engine, batch, extensions.stored_model(engine)))
            yield from map(for_programs, fetched)

    def query(self, query: str | Path, /, **parameters: object) -> QueryResult:
        """Run a named query, a `.rq` file, or SPARQL in any of its four forms. Raises `QueryError`.

        The graph's prefixes need no declaration. A parameter for a concept takes a CURIE, a code or a label.
        `match_names=True` also matches codes whose meaning is exactly a name of a term, and warns of those it takes.
        """
        with reporting(None) as report:
            return answer(self, query, parameters, report)

    def info(self) -> dict[str, int]:
        """How many documents, annotations, patients, studies, readers, calculations and triples there are."""
        with self.location.open() as engine:
            return count(engine)

    def to_rdflib(self) -> "rdflib.Graph":
        return self.query("CONSTRUCT WHERE { ?s ?p ?o }").to_rdflib()

    def to_owlready2(self) -> Any:
        """An owlready2 `World` with the ontology and the corpus, in memory. Dates are text there. See `reason`."""
        from aimgraph.analysis.reasoning import world

        with self.location.open() as engine:
            return world(engine.select("SELECT ?s ?p ?o { ?s ?p ?o }"), extensions.stored_model(engine))


@contextmanager
def loading_terms(location: Location, files: "Paths", report: Report) -> Iterator[None]:
    """Load terminologies before the block. Whether they are of any use is judged after it."""
    from aimgraph.store import terms
    from aimgraph.terminology.readers import read_terminologies

    found = read_terminologies(files, report)
    if found:
        with location.open(write=True) as engine:
            terms.load(engine, found, report)
    yield
    if found:
        with location.open() as engine:
            terms.warn_of_idle(engine, found, Vocabulary(releases(engine)), report)


def answer(source: "Sources", query: str | Path, keywords: dict[str, object], report: Report) -> QueryResult:
    """`keywords` are the query's parameters, and perhaps `match_names`."""
    parameters = dict(keywords)
    by_name = bool(parameters.pop("match_names", False))
    with viewing(source, report, scratch=by_name) as view:
        return QueryResult(*unpack(view.ask(find_query(query), parameters, report, by_name=by_name)))


def count(engine: Engine) -> dict[str, int]:
    return {name: int(python_value(next(engine.select(query))[0])) for name, query in _COUNTS.items()}
