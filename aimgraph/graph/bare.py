"""Statements that someone wrote as a direct triple alone."""

from collections.abc import Iterator

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, AIM, RDF
from aimgraph.base.report import excerpt
from aimgraph.document import Document, Node, make, walk
from aimgraph.document.document import statements_of
from aimgraph.document.identity import written_patient_id
from aimgraph.document.node import add_details, detail
from aimgraph.document.uids import derived_uid
from aimgraph.document.values import unquote
from aimgraph.graph.access import Term, describe
from aimgraph.graph.from_triples import Builder
from aimgraph.model import Class, Model

_UID = AIM + "uniqueIdentifier"


def add_bare_statements(document: Document, builder: Builder, store: ox.Store) -> None:
    """Give each direct triple that no statement node in `store` accounts for its statement."""
    model, log = builder.model, builder.log
    stated = {
        (node.uml, unquote(node.subjectUniqueIdentifier or ""), unquote(node.objectUniqueIdentifier or ""))
        for node in builder.nodes.values()
        if node.uml.statement
    }
    for subject, predicate, target in sorted(_direct_triples(builder), key=str):
        node, other = builder.nodes[subject], builder.nodes.get(target)
        uml, uid = (other.uml, vars(other).get("uniqueIdentifier")) if other else _outside(store, target, model)
        statement_class = model.statement_class(node.uml, predicate, uml) if uml else None
        if not statement_class or not (other or uid):
            named = uml.name if uml else f"{target}, which the file does not describe,"
            log.warn("bad-statement", f"{node.uml.name} {predicate} {named} is no AIM statement; it is left out")
            continue
        uids = unquote(node.uniqueIdentifier or ""), unquote(uid or "")
        if (statement_class, *uids) in stated or _is_stated_elsewhere(store, statement_class, subject, target, builder):
            continue
        statement = make(model, statement_class.name)
        for field, end, term in (("subjectUniqueIdentifier", node, subject), ("objectUniqueIdentifier", other, target)):
            vars(statement)[field] = _own_uid(end, term, document, builder) if end else uid
            if end and (extension := detail(end, "uniqueIdentifier", "extension")):
                add_details(statement, field, 0, (("extension", extension),))
        holder = next(a for a in document.annotations if any(inner is node for inner in walk(a)))
        statements_of(holder).append(statement)


def _direct_triples(builder: Builder) -> Iterator[tuple[Term, str, Term]]:
    for subject in builder.nodes:
        description = builder.graph[subject]
        for predicate in builder.model.predicates.values():
            for target in description.get(predicate.iri, ()):
                yield subject, predicate.name, target


def _outside(store: ox.Store, term: Term, model: Model) -> tuple[Class | None, str | None]:
    """The class and UID of a node of another document in the same file."""
    description = describe(store, [term])[term] if isinstance(term, ox.NamedNode | ox.BlankNode) else {}
    classes = filter(None, (model.classes_by_iri.get(t.value) for t in description.get(RDF + "type", ())))
    return max(classes, key=lambda c: len(c.lineage), default=None), min(
        (t.value for t in description.get(_UID, ())), default=None
    )


def _is_stated_elsewhere(store: ox.Store, uml: Class, subject: Term, target: Term, builder: Builder) -> bool:
    linked = store.quads_for_pattern(None, ox.NamedNode(AG + "subject"), subject)
    others = describe(store, [quad.subject for quad in linked if quad.subject not in builder.nodes]).values()
    return any(
        target in one.get(AG + "object", ()) and ox.NamedNode(uml.iri) in one.get(RDF + "type", ()) for one in others
    )


def _own_uid(node: Node, term: Term, document: Document, builder: Builder) -> str:
    """A statement names its ends by UID, so an end that has none is given one."""
    uid: str | None = node.uniqueIdentifier
    if not uid:
        position = next(i for i, other in enumerate(walk(document.root)) if other is node)
        uid = vars(node)["uniqueIdentifier"] = derived_uid(document.uid, written_patient_id(document), position)
        builder.log.warn("derived-uid", f"a {node.uml.name} without a UID is given one, for a statement", str(term))
    elif sum(vars(other).get("uniqueIdentifier") == uid for other in builder.nodes.values()) > 1:
        message = f"an added statement names the UID {excerpt(uid)}, which several entities have"
        builder.log.warn("ambiguous-statement", message, str(term))
    return uid
