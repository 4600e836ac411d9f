"""Keeping the statements that reach across documents linked, as documents come and go.

A change marks the statements it may affect as `ag:pending`, in the same transaction. `settle` then links them
afresh, so a run that was cut short is finished by the next.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, AIM, RDF
from aimgraph.document.statements import ENDS
from aimgraph.document.values import unquote
from aimgraph.graph import ntriples as nt
from aimgraph.graph.access import Description, gather
from aimgraph.graph.statements import Entity, OpenStatement, link_across, link_lines
from aimgraph.model import Model
from aimgraph.store.engine import Engine, Term, batched

_SEEKS = {"subject": AG + "seeksSubject", "object": AG + "seeksObject"}


class _Stored(NamedTuple):
    statement: OpenStatement
    ends: dict[str, str]


def pending(statements: Iterable[object]) -> list[str]:
    return [f"{statement} {nt.ag('pending')} {nt.TRUE} .\n" for statement in statements]


def seekers(engine: Engine, uids: Iterable[str]) -> set[Term]:
    """The statements that look for one of these UIDs outside their own document."""
    predicates = [predicate for predicate in _SEEKS.values() if engine.ask(f"?statement <{predicate}> ?uid")]
    literals = set(map(nt.text, uids)) if predicates else set()
    found: set[Term] = set()
    for predicate in predicates:
        rows = engine.select_each("?uid ?statement", literals, f"?statement <{predicate}> ?uid")
        found.update(statement for _, statement in rows)
    return found


def own_seekers(graph: dict[Term, Description]) -> set[Term]:
    """The statements among these nodes that reach into other documents."""
    return {node for node, description in graph.items() if not description.keys().isdisjoint(_SEEKS.values())}


def inbound_seekers(engine: Engine, graph: dict[Term, Description]) -> set[Term]:
    """The statements that look for one of these nodes."""
    uids = []
    for description in graph.values():
        uids += [unquote(uid.value) for uid in description.get(AIM + "uniqueIdentifier", ())]
    return seekers(engine, uids)


def touching(engine: Engine, roots: Collection[str], model: Model) -> set[Term]:
    """The statements that reach out of these collections, or into them."""
    if not roots:
        return set()
    graph = gather([ox.NamedNode(root[1:-1]) for root in roots], engine.describe, model, codings=False)
    return own_seekers(graph) | inbound_seekers(engine, graph)


def unlink(engine: Engine, statements: Collection[Term], model: Model) -> list[str]:
    """The lines that other documents add to these statements, but for direct triples that another statement makes."""
    lines = []
    for statement, ends in _stored(engine, statements, model):
        uml = model.classes[statement.class_name]
        added = link_lines(statement.iri, uml, {**statement.found, **ends})[len(statement.found) :]
        if len(ends) == 2:
            pattern = f"?other ag:subject {ends['subject']} ; ag:object {ends['object']} ; a <{uml.iri}>"
            if any(other not in statements for (other,) in engine.select(f"SELECT ?other {{ {pattern} }}")):
                added.pop()
        lines += added
    return lines


def settle(engine: Engine, model: Model) -> None:
    marked = [statement for (statement,) in engine.select("SELECT ?statement { ?statement ag:pending ?any }")]
    for batch in batched(marked, 2000):
        statements = [stored.statement for stored in _stored(engine, batch, model)]
        lookup = _Lookup(engine, statements, model)
        lines = [line for statement in statements for line in link_across(statement, lookup, model)]
        engine.change([*unlink(engine, set(batch), model), *pending(batch)], lines)


def _stored(engine: Engine, statements: Collection[Term], model: Model) -> Iterator[_Stored]:
    for term, description in engine.describe(statements).items():
        if RDF + "type" not in description:
            continue
        uml = model.classes_by_iri[description[RDF + "type"][0].value]
        ends = {end: str(description[AG + end][0]) for end in ENDS if AG + end in description}
        sought = {end: description[seeks][0].value for end, seeks in _SEEKS.items() if seeks in description}
        found = {end: iri for end, iri in ends.items() if end not in sought}
        yield _Stored(OpenStatement(str(term), uml.name, found, sought), ends)


class _Lookup:
    """All that some statements may ask of a store, fetched at once."""

    def __init__(self, engine: Engine, statements: list[OpenStatement], model: Model) -> None:
        literals = {nt.text(uid) for statement in statements for uid in statement.sought.values()}
        uids = {}
        for predicate in ("aim:uniqueIdentifier", "ag:bareUid"):
            for uid, node in engine.select_each("?uid ?node", literals, f"?node {predicate} ?uid"):
                uids[node] = uid.value
        descriptions = engine.describe(uids)
        details = engine.describe([node for one in descriptions.values() for node in one.get(AG + "detail", ())])
        self.entities: dict[str, list[Entity]] = defaultdict(list)
        for node, description in descriptions.items():
            if not any(_extends_uid(details[detail]) for detail in description.get(AG + "detail", ())):
                uml = model.classes_by_iri[description[RDF + "type"][0].value]
                self.entities[uids[node]].append(Entity(uids[node], str(node), uml.name))
        nodes = [*map(str, uids), *(statement.iri for statement in statements)]
        pattern = "?document aim:imageAnnotation ?note . ?note ag:patient ?person"
        rows = engine.select_each("?document ?person", set(map(nt.document_of, nodes)), pattern)
        self.people = {str(root): str(person) for root, person in rows}

    def find(self, uid: str) -> list[Entity]:
        return self.entities[uid]

    def person_of(self, node: str) -> str:
        return self.people.get(nt.document_of(node), "")


def _extends_uid(detail: Description) -> bool:
    """With an extension, the root alone does not name the entity."""
    return AIM + "extension" in detail and detail[AG + "field"][0].value == AIM + "uniqueIdentifier"
