"""Making statements."""

from aimgraph.document.node import Node, make


def statement(subject: Node, predicate: str, target: Node) -> Node | None:
    """The statement that links two entities by their UIDs, or `None` if the model has no class for the pair."""
    model = subject.uml.model
    uml = model.statement_class(subject.uml, predicate, target.uml)
    ends = {"subjectUniqueIdentifier": subject.uniqueIdentifier, "objectUniqueIdentifier": target.uniqueIdentifier}
    return make(model, uml.name, **ends) if uml else None
