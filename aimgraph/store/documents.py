"""Finding stored documents, and fetching them whole or in part."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import cache

from aimgraph.base.namespaces import AG, AIM
from aimgraph.base.report import Log
from aimgraph.document import Document, make
from aimgraph.facts.annotations import Facts
from aimgraph.graph import ntriples as nt
from aimgraph.graph.access import gather
from aimgraph.graph.facts_record import key_of
from aimgraph.graph.from_triples import Builder
from aimgraph.model import Model
from aimgraph.store.engine import Engine, Term
from aimgraph.store.timelines import stored_facts

_HOLDS = "?document aim:imageAnnotation|aim:annotationOfAnnotation ?note"


@dataclass(eq=False)
class PartialDocument(Document):
    """A stored document with only some fields of its annotations, and the facts of the whole."""

    facts: Facts = field(kw_only=True)


def find(engine: Engine, *, patient: str | None = None, uid: str | None = None) -> list[Term]:
    """The collections of a patient, those that have a UID or hold an annotation that has it, or all of them."""
    if patient is not None and uid is not None:
        return sorted(set(find(engine, patient=patient)) & set(find(engine, uid=uid)), key=str)
    if patient is not None:
        value = nt.text(patient.strip())
        patterns = [f"?note ag:patientId {value} . {_HOLDS}", f"?person aim:id {value} . ?document aim:person ?person"]
    elif uid is not None:
        patterns = [f"?note aim:uniqueIdentifier {nt.text(uid)} . {_HOLDS}"]
        patterns.append(f"?document aim:uniqueIdentifier {nt.text(uid)} ; ag:digest ?digest")
    else:
        patterns = ["?document ag:digest ?digest"]
    roots: set[Term] = set()
    for pattern in patterns:
        roots.update(root for (root,) in engine.select(f"SELECT ?document {{ {pattern} }}"))
    return sorted(roots, key=str)


def people_in(engine: Engine, roots: Collection[Term]) -> set[Term]:
    pattern = "?document aim:imageAnnotation ?note . ?note ag:patient ?person"
    return {person for _, person in engine.select_each("?document ?person", roots, pattern)}


def fetch(engine: Engine, roots: Collection[Term], model: Model) -> Iterator[Document]:
    graph = gather(roots, engine.describe, model)
    for root in roots:
        source = next((term.value for term in graph[root].get(AG + "source", ())), root.value)
        log = Log(source)
        yield Document(Builder(graph, model, log).collection(root), source, log.take())


def fetch_parts(engine: Engine, roots: Collection[Term], model: Model, parts: frozenset[str]) -> Iterator[Document]:
    """`parts` names the fields to fetch, of those that hold nodes. `coordinates` stands for the points of shapes."""
    facts_by_key = {facts.key: facts for facts in stored_facts(engine, roots)}
    graph = gather(roots, engine.describe, model, without=_left_out(model, parts)) if parts else {}
    for root in roots:
        facts = facts_by_key[key_of(root.value)]
        log = Log(facts.source)
        collection = Builder(graph, model, log).collection(root) if parts else make(model, "ImageAnnotationCollection")
        yield PartialDocument(collection, facts.source, log.take(), facts=facts)


@cache
def _left_out(model: Model, parts: frozenset[str]) -> frozenset[str]:
    wanted = {AIM + name for name in (*parts, "imageAnnotation", "annotationOfAnnotation")}
    holders = {field.iri for uml in model.classes.values() for field in uml.own_fields if field.target}
    return frozenset(holders - wanted if "coordinates" in parts else holders - wanted | {AG + "coordinates"})
