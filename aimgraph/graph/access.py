"""Reading a graph by subject, whichever engine holds it."""

from collections.abc import Callable, Collection, Iterable
from functools import cache
from typing import Any

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, RDF
from aimgraph.model import Model

# Terms are pyoxigraph's. A description maps each predicate's IRI to its objects.
Term = Any
Description = dict[str, list[Term]]
Describe = Callable[[Collection[Term]], dict[Term, Description]]
DEFAULT_GRAPH = ox.DefaultGraph()
_NODES = (ox.NamedNode, ox.BlankNode)


def describe(store: ox.Store, subjects: Collection[Term]) -> dict[Term, Description]:
    found = {}
    for subject in subjects:
        description: Description = {}
        for quad in store.quads_for_pattern(subject, None, None, DEFAULT_GRAPH):
            description.setdefault(quad.predicate.value, []).append(quad.object)
        found[subject] = description
    return found


def gather(roots: Iterable[Term], fetch: Describe, model: Model, *, codings: bool = True) -> dict[Term, Description]:
    """Describe the roots and all that they contain, one level a request. Statements are not followed."""
    links = _containment(model, codings)
    found: dict[Term, Description] = {}
    level = set(roots)
    while level:
        described = fetch(level)
        found.update(described)
        level = {
            member
            for description in described.values()
            for predicate in links & description.keys()
            for member in description[predicate]
            if member not in found and isinstance(member, _NODES)
        }
    return found


@cache
def _containment(model: Model, codings: bool) -> frozenset[str]:
    fields = [field for uml in model.classes.values() for field in uml.own_fields]
    owned = {field.iri for field in fields if field.target} | {AG + "detail"}
    return frozenset(
        owned | {RDF + "value"} | {field.iri for field in fields if field.type == "CD"} if codings else owned
    )


def collection_classes(model: Model) -> list[str]:
    return [uml.iri for uml in model.classes["AnnotationCollection"].concrete]
