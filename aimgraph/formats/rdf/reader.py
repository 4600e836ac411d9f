"""Reading documents from an RDF file. The file is staged in a store, so its triples may come in any order."""

from collections.abc import Iterator
from contextlib import ExitStack
from functools import cache, partial
from tempfile import TemporaryDirectory

import pyoxigraph as ox

from aimgraph.base.errors import NotAnAnnotationError, ReadError
from aimgraph.base.namespaces import RDF
from aimgraph.base.rdf import Opener, parse_rdf, syntax_error
from aimgraph.base.report import Log
from aimgraph.document import Document
from aimgraph.graph.access import DEFAULT_GRAPH, Term, collection_classes, describe, gather
from aimgraph.graph.bare import add_bare_statements
from aimgraph.graph.from_triples import Builder
from aimgraph.model import Model

SYNTAXES = {
    "turtle": (ox.RdfFormat.TRIG, ox.RdfFormat.N_QUADS),  # TriG covers Turtle and N-Triples
    "json": (ox.RdfFormat.JSON_LD,),
    "xml": (ox.RdfFormat.RDF_XML,),
}
_TYPE = ox.NamedNode(RDF + "type")


def read_rdf(opener: Opener, syntax: str, model: Model, log: Log, *, on_disk: bool) -> Iterator[Document | ReadError]:
    with ExitStack() as stack:
        store = ox.Store(stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True)) if on_disk else None)
        _load(store, opener, syntax)
        roots = [term for iri in collection_classes(model) for term in _instances(store, iri)]
        expected = sum(1 for uml in _concrete(model) for _ in _instances(store, uml))
        if not roots and not expected:
            raise NotAnAnnotationError("RDF without an AIM collection in it")
        for root in sorted(roots, key=str):
            builder = Builder(gather([root], partial(describe, store), model), model, log)
            try:
                document = Document(builder.collection(root), log.source)
                add_bare_statements(document, builder, store)
            except ReadError as error:
                yield error
                continue
            expected -= sum(
                t.value in _concrete(model)
                for term in builder.nodes
                for t in builder.graph[term].get(_TYPE.value, ())
                if isinstance(t, ox.NamedNode)
            )
            document.warnings = log.take()
            yield document
        if expected > 0:
            yield ReadError(f"{expected} nodes of AIM classes belong to no readable collection", log.source)


def _load(store: ox.Store, opener: Opener, syntax: str) -> None:
    errors = []
    for candidate in SYNTAXES[syntax]:
        try:
            with opener() as stream:
                store.bulk_extend(parse_rdf(stream, candidate))
            return
        except SyntaxError as error:
            errors.append((error, candidate))
    raise syntax_error(*max(errors, key=lambda failure: failure[0].lineno or 0))


def _instances(store: ox.Store, class_iri: str) -> Iterator[Term]:
    return (quad.subject for quad in store.quads_for_pattern(None, _TYPE, ox.NamedNode(class_iri), DEFAULT_GRAPH))


@cache
def _concrete(model: Model) -> set[str]:
    return {uml.iri for uml in model.classes.values() if not uml.abstract}
