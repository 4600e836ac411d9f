"""Finding stored documents, and fetching them whole or in part."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import chain

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, AIM, DATA, RDF
from aimgraph.base.report import Log
from aimgraph.document import Code, Document, make
from aimgraph.facts.annotations import Facts
from aimgraph.facts.measured_values import Values
from aimgraph.graph import ntriples as nt
from aimgraph.graph.access import gather
from aimgraph.graph.codings import CODE_ATTRIBUTES
from aimgraph.graph.facts_record import key_of
from aimgraph.graph.from_triples import Builder
from aimgraph.graph.values_record import read_values
from aimgraph.model import Model
from aimgraph.store.engine import Engine, Term
from aimgraph.store.timelines import stored_facts

# Among the parts to fetch, this stands for the measured values.
VALUES = "ag:values"
_HOLDS = "?document aim:imageAnnotation|aim:annotationOfAnnotation ?note"


@dataclass(eq=False)
class PartialDocument(Document):
    """A stored document with only some fields of its annotations, and the facts of the whole."""

    facts: Facts = field(kw_only=True)
    values: list[Values] = field(kw_only=True)  # of each annotation, if they were asked for


def find(engine: Engine, *, patient: str | None = None, uid: str | None = None) -> list[Term]:
    """The collections of a patient, those that have a UID or hold an annotation that has it, or all of them.

    A collection of annotations of annotations is a patient's only if none of those refers to anybody else.
    """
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
    if patient is not None:
        roots -= _also_about_others(engine, roots, patient.strip())
    return sorted(roots, key=str)


def _also_about_others(engine: Engine, roots: set[Term], patient_id: str) -> set[Term]:
    pattern = """?document aim:annotationOfAnnotation ?note . ?note aim:annotationOfAnnotationStatement ?statement .
        ?statement ag:seeksObject ?uid ; ag:object ?found OPTIONAL { ?note ag:patientId ?id }"""
    rows = engine.select_each("?document ?id", roots, pattern)
    return {root for root, found in rows if not found or found.value != patient_id}


def people_in(engine: Engine, roots: Collection[Term]) -> set[Term]:
    pattern = "?document aim:imageAnnotation ?note . ?note ag:patient ?person"
    return {person for _, person in engine.select_each("?document ?person", roots, pattern)}


def fetch(
    engine: Engine, roots: Collection[Term], model: Model, iris: dict[int, str] | None = None
) -> Iterator[Document]:
    """`iris` is given the IRI of each node, by the node's `id`."""
    graph = gather(roots, partial(engine.describe_at_least, _all_predicates(model)), model)
    codes: dict[Term, Code] = {}
    for root in roots:
        source = next((term.value for term in graph[root].get(AG + "source", ())), root.value)
        log = Log(source)
        builder = Builder(graph, model, log, codes)
        collection = builder.collection(root)
        if iris is not None:
            iris.update((id(node), term.value) for term, node in builder.nodes.items())
        yield Document(collection, source, log.take())


def fetch_parts(engine: Engine, roots: Collection[Term], model: Model, parts: frozenset[str]) -> Iterator[Document]:
    """`parts` names the fields to fetch, of those that hold nodes. `coordinates` stands for the points of shapes."""
    records: dict[Term, Term] = {}
    if VALUES in parts:
        records = {
            row[0]: row[1] for row in engine.select_each("?document ?record", roots, "?document ag:values ?record")
        }
        yield from fetch(engine, [root for root in roots if root not in records], model)
        roots, parts = records.keys(), parts - {VALUES}
    records_by_key = {key_of(root.value): record.value for root, record in records.items()}
    every = stored_facts(engine, roots)
    notes = {facts.key: _annotation_terms(facts) if parts else [] for facts in every}
    describe = partial(engine.describe_only, _predicates(model, parts))
    graph = gather(chain.from_iterable(notes.values()), describe, model)
    codes: dict[Term, Code] = {}
    for facts in every:
        log = Log(facts.source)
        builder = Builder(graph, model, log, codes)
        annotations = [builder.node(note, model.classes["AnnotationEntity"], 1) for note in notes[facts.key]]
        if facts.is_about_images:
            collection = make(model, "ImageAnnotationCollection", imageAnnotation=annotations)
        else:
            collection = make(model, "AnnotationOfAnnotationCollection", annotationOfAnnotation=annotations)
        values = read_values(records_by_key[facts.key], log) if records_by_key else []
        yield PartialDocument(collection, facts.source, log.take(), facts=facts, values=values)


def _annotation_terms(facts: Facts) -> list[Term]:
    return [ox.NamedNode(f"{DATA}{facts.key}#{annotation.node}") for annotation in facts.annotations]


@cache
def _predicates(model: Model, parts: frozenset[str]) -> frozenset[str]:
    """All that nodes are built from, but for the fields that hold nodes and are not wanted."""
    wanted = {RDF + "type", RDF + "value"}
    wanted.update(AG + name for name in ("index", "detail", "field", "written", "nested"))
    wanted.update(AIM + name for names in (CODE_ATTRIBUTES, *model.iso_attributes.values()) for name in names)
    for uml in model.classes.values():
        wanted.update(field.iri for field in uml.own_fields if not field.target or field.name in parts)
    if "coordinates" in parts:
        wanted.add(AG + "coordinates")
    return frozenset(wanted)


@cache
def _all_predicates(model: Model) -> frozenset[str]:
    """All that whole documents are built from."""
    parts = {field.name for uml in model.classes.values() for field in uml.own_fields} | {"coordinates"}
    return _predicates(model, frozenset(parts)) | {AG + "unrecognised", AG + "source"}
