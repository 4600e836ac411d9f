"""Making statements."""

from collections.abc import Iterable
from functools import reduce

from aimgraph.document.node import Node, make
from aimgraph.model import Model, load_model
from aimgraph.model.extensions import merge


def widest(nodes: Iterable[Node]) -> Model:
    """The model that has the extensions of all these nodes."""
    return reduce(merge, (node.uml.model.extensions for node in nodes), load_model())


def statement(subject: Node, predicate: str, target: Node) -> Node | None:
    """The statement that links two entities by their UIDs, or `None` if the model has no class for the pair."""
    model = widest((subject, target))
    uml = model.statement_class(subject.uml, predicate, target.uml)
    ends = {"subjectUniqueIdentifier": subject.uniqueIdentifier, "objectUniqueIdentifier": target.uniqueIdentifier}
    return make(model, uml.name, **ends) if uml else None
