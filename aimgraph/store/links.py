"""Keeping the statements that reach across documents linked, as documents come and go.

A change marks the statements it may affect as `ag:pending`, in the same transaction. `settle` then links them
afresh, so a run that was cut short is finished by the next.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from aimgraph.base.namespaces import AG, RDF
from aimgraph.graph import ntriples as nt
from aimgraph.graph.statements import ENDS, UNKNOWN_PATIENT, Entity, OpenStatement, link_across, link_lines
from aimgraph.model import Model
from aimgraph.store.engine import Engine, Term, batched


class _Stored(NamedTuple):
    statement: OpenStatement
    ends: dict[str, str]


def pending(statements: Iterable[object]) -> list[str]:
    return [f"{statement} {nt.ag('pending')} {nt.TRUE} .\n" for statement in statements]


def seekers(engine: Engine, uids: Iterable[str]) -> set[Term]:
    """The statements that look for one of these UIDs outside their own document."""
    found: set[Term] = set()
    literals = None
    for predicate in ("ag:seeksSubject", "ag:seeksObject"):
        if engine.ask(f"?statement {predicate} ?uid"):
            literals = literals or set(map(nt.text, uids))
            rows = engine.select_each("?uid ?statement", literals, f"?statement {predicate} ?uid")
            found.update(statement for _, statement in rows)
    return found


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
        candidates = _entities(engine, {uid for statement in statements for uid in statement.sought.values()}, model)
        links = [line for statement in statements for line in link_across(statement, candidates.__getitem__, model)]
        engine.change([*unlink(engine, set(batch), model), *pending(batch)], links)


def _stored(engine: Engine, statements: Collection[Term], model: Model) -> Iterable[_Stored]:
    patients = _patients(engine, statements)
    for term, description in engine.describe(statements).items():
        if RDF + "type" in description:
            uml = model.classes_by_iri[description[RDF + "type"][0].value]
            ends = {end: str(description[AG + end][0]) for end in ENDS if AG + end in description}
            sought = {end: uids[0].value for end in ENDS if (uids := description.get(f"{AG}seeks{end.title()}"))}
            found = {end: iri for end, iri in ends.items() if end not in sought}
            yield _Stored(OpenStatement(str(term), uml.name, found, sought, patients[term]), ends)


def _entities(engine: Engine, uids: set[str], model: Model) -> dict[str, list[Entity]]:
    pattern = "?node aim:uniqueIdentifier ?uid"
    nodes = {node: uid.value for uid, node in engine.select_each("?uid ?node", map(nt.text, uids), pattern)}
    descriptions = engine.describe(nodes)
    notes = engine.describe([note for found in descriptions.values() for note in found.get(AG + "detail", ())])
    entities, patients = defaultdict(list), _patients(engine, nodes)
    for node, description in descriptions.items():
        if not any(_extends_uid(notes[note], model) for note in description.get(AG + "detail", ())):
            uml = model.classes_by_iri[description[RDF + "type"][0].value]
            entities[nodes[node]].append(Entity(nodes[node], str(node), uml.name, patients[node]))
    return entities


def _patients(engine: Engine, nodes: Collection[Term]) -> dict[Term, str]:
    roots = {node: nt.document_of(str(node)) for node in nodes}
    pattern = "?document aim:imageAnnotation ?note OPTIONAL { ?note ag:patientId ?id }"
    rows = engine.select_each("?document ?id", set(roots.values()), pattern)
    ids = {str(root): one.value if one else UNKNOWN_PATIENT for root, one in rows}
    return {node: ids.get(root, "") for node, root in roots.items()}


def _extends_uid(note: dict[str, list[Term]], model: Model) -> bool:
    """With an extension, the root alone does not name the entity."""
    aim = model.modules[0].namespace
    return aim + "extension" in note and note[AG + "field"][0].value == aim + "uniqueIdentifier"
