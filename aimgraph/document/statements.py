"""Making statements, and finding their ends within a document."""

from collections.abc import Iterable
from functools import reduce
from typing import NamedTuple

from aimgraph.document.node import Node, detail, make
from aimgraph.document.values import clean_uid, unquote
from aimgraph.model import Model, load_model
from aimgraph.model.extensions import merge

ENDS = ("subject", "object")
_FIELD_OF_END = {end: end + "UniqueIdentifier" for end in ENDS}


class Placed(NamedTuple):
    """A node with its IRI, and the position in the document of the annotation that holds it."""

    node: Node
    iri: str
    annotation: int


def widest(nodes: Iterable[Node]) -> Model:
    """The model that has the extensions of all these nodes."""
    return reduce(merge, (node.uml.model.extensions for node in nodes), load_model())


def statement(subject: Node, predicate: str, target: Node) -> Node | None:
    """The statement that links two entities by their UIDs, or `None` if the model has no class for the pair."""
    model = widest((subject, target))
    uml = model.statement_class(subject.uml, predicate, target.uml)
    ends = {"subjectUniqueIdentifier": subject.uniqueIdentifier, "objectUniqueIdentifier": target.uniqueIdentifier}
    return make(model, uml.name, **ends) if uml else None


def find_end(said: Node, end: str, annotation: int, by_uid: dict[str, list[Placed]]) -> tuple[list[Placed], str]:
    """The entities of a document that an end may mean, and its UID. Those of its own annotation come first."""
    field, wanted = _FIELD_OF_END[end], getattr(said.uml.statement, end).name
    uid = said.__dict__.get(field) or ""
    matches = by_uid.get(uid, [])
    if uid and len(matches) == 1:  # as nearly always
        node = matches[0].node
        if wanted in node.uml.lineage and not (said.details or node.details):
            return matches, uid
    uid = unquote(uid)
    matches = [entity for entity in by_uid.get(uid, ()) if uid and wanted in entity.node.uml.lineage]
    if said.details or any(entity.node.details for entity in matches):
        extension = detail(said, field, "extension")
        matches = [entity for entity in matches if detail(entity.node, "uniqueIdentifier", "extension") == extension]
    if len(matches) > 1:
        matches = [entity for entity in matches if entity.annotation == annotation] or matches
    return matches, uid


def means_something_elsewhere(uid: str | None) -> bool:
    """A small number counts within its own file. Matching it to another would tie unrelated patients together."""
    cleaned = clean_uid(uid)
    return bool(cleaned) and not (len(cleaned) < 10 and cleaned.lstrip("-").isdigit())
