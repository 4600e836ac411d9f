"""An annotation's page."""

from collections.abc import Iterator
from typing import NamedTuple

import pyoxigraph as ox

from aimgraph.base.errors import WriteError
from aimgraph.base.namespaces import AG
from aimgraph.base.report import Log
from aimgraph.document import Document, Node, is_a, walk
from aimgraph.document.amounts import describe_amount
from aimgraph.document.document import members, statements_of
from aimgraph.document.statements import ENDS
from aimgraph.document.values import in_words
from aimgraph.facts.content import Content, Ties
from aimgraph.facts.findings import parts_of, presence
from aimgraph.facts.labels import shown_name
from aimgraph.facts.measurements import Measurement
from aimgraph.facts.sightings import Sighting
from aimgraph.formats.targets import TARGETS
from aimgraph.graph.to_triples import to_triples
from aimgraph.model.owl import words as class_words
from aimgraph.pipeline.view import View
from aimgraph.server import drawing
from aimgraph.server.api import results_of, stored, with_patient
from aimgraph.server.exchange import Call, RefusalError, Reply, page
from aimgraph.store.referrals import timeline_of
from aimgraph.terminology.schemes import concept
from aimgraph.terminology.units import for_people


class Measured(NamedTuple):
    """`value` is in the canonical unit, to four digits, and `written` is as in the file."""

    key: str
    name: str
    value: str
    written: str
    is_diameter: bool
    is_current: bool


def show(call: Call) -> Reply:
    iris: dict[int, str] = {}
    with call.view() as view:
        document = stored(call, view)
        to_triples(document, Log(), iris)
        keys = {node: iri[1:-1] for node, iri in iris.items()}
        wanted = call.path["node"]
        holders = (
            n for n in document.annotations if any(keys.get(id(one), "").endswith("#" + wanted) for one in walk(n))
        )
        if not (note := next(holders, None) or next(iter(document.annotations), None)):
            raise RefusalError(404, "the document has no annotation")
        timeline = timeline_of(view.engine, view.vocabulary, call.path["id"])
        position = next(n for n, one in enumerate(document.annotations) if one is note)
        sighting = next(
            one for one in timeline.sightings if (one.facts.key, one.position) == (call.path["id"], position)
        )
        content = Content(note, Ties(document), Log())
        measured: list[Measured] = []
        for measurement in content.measurements:
            measured += _measured(measurement, keys[id(measurement.calculation)], content, sighting)
        labels = {keys[id(one)]: _label(one) for one in walk(document.root) if is_a(one, "Entity")}
        labels |= {row.key: ("Measurement", f"{row.name} {row.value}") for row in reversed(measured)}
        edges = list(_edges(view, note, keys, labels))
        results = results_of(document, call.path["id"], view)
        losses = dict(_losses(document, call.path["id"], view))
    shapes = [keys[id(shape)] for shape in content.shapes]
    lit = {}
    for calculation, _, _ in content.measurements:
        lit[keys[id(calculation)]] = [keys[id(shape)] for shape in content.shapes_measured(calculation)]
    lengths = {one: [row.value for row in measured if row.is_diameter and one in lit[row.key]] for one in shapes}
    captions = {one: values[0] for one, values in lengths.items() if len(values) == 1}
    return page(
        "annotation",
        document=document,
        id=call.path["id"],
        note=note,
        name=sighting.label or shown_name(note) or "Unnamed annotation",
        sighting=sighting,
        person_note=(sighting.owner or timeline.person).note,
        others=[(keys[id(one)], shown_name(one)) for one in document.annotations if one is not note],
        planes=drawing.planes(note, keys, captions),
        texts=[one.text for one in members(note, "markupEntity") if is_a(one, "TextAnnotationEntity")],
        findings=list(_findings(note)),
        measured=measured,
        lit=lit,
        edges=edges,
        places=drawing.layout(edges),
        labels=labels,
        results=results,
        losses=losses,
        concept=concept,
        words=in_words,
        presence=presence,
        amount=describe_amount,
    )


def _measured(measurement: Measurement, key: str, content: Content, sighting: Sighting) -> Iterator[Measured]:
    """A row for each result."""
    calculation = measurement.calculation
    name = " ".join(filter(None, map(in_words, calculation.typeCode))) or calculation.description or "Calculation"
    is_diameter = any(diameter.measurement is measurement for diameter in content.diameters)
    is_current = sighting.counts(content.topic_of(measurement))
    for result in calculation.calculationResult:
        values = [value for value in measurement.values if value.result is result]
        texts = [value.text[:40] or "no value" for value in values[:8]]
        if len(values) > len(texts):
            texts.append("…")
        written = f"{', '.join(texts)} {result.unitOfMeasure or ''}".strip()
        amount = values[0].amount if len(values) == 1 else None
        yield Measured(key, name, for_people(*amount) if amount else written, written, is_diameter, is_current)
    if not calculation.calculationResult:
        yield Measured(key, name, "no value", "", is_diameter, is_current)


def _findings(note: Node) -> Iterator[tuple[str, Node, list[Node]]]:
    kinds = {
        "Site": note.imagingPhysicalEntity,
        "Finding": note.imagingObservationEntity,
        "Inference": note.inferenceEntity,
    }
    for kind, entities in kinds.items():
        for one in entities:
            yield kind, one, parts_of(one)


def _label(entity: Node) -> tuple[str, str]:
    """Its kind, and what it is."""
    fields, name = vars(entity), entity.uml.name
    if "Dimension" in name:
        return "Shape", name.partition("Dimension")[2]
    kind = {"ImagingPhysicalEntity": "Site", "ImagingObservationEntity": "Finding"}.get(name)
    codes = fields.get("typeCode") if isinstance(fields.get("typeCode"), list) else []
    said = fields.get("name") or fields.get("text") or " ".join(filter(None, map(in_words, codes or ())))
    return kind or class_words(name.removesuffix("Entity")).capitalize(), str(said)


def _edges(
    view: View, note: Node, keys: dict[int, str], labels: dict[str, tuple[str, str]]
) -> Iterator[tuple[str, str, str]]:
    """The statements, with their ends as the store has linked them. Adds to `labels` for ends that lie elsewhere."""
    said = {ox.NamedNode(keys[id(one)]): one for one in statements_of(note) if one.uml.statement}
    for iri, description in view.engine.describe(said).items():
        ends, parts = [], said[iri].uml.statement
        assert parts
        for end in ENDS:
            uid, linked = getattr(said[iri], end + "UniqueIdentifier") or "", description.get(AG + end)
            kind = class_words(getattr(parts, end).name.removesuffix("Entity")).capitalize()
            ends.append(linked[0].value if linked else f"{kind} {uid}")
            labels.setdefault(ends[-1], (kind, "in another document" if linked else f"not linked: {uid}"))
        yield ends[0], class_words(parts.predicate.name), ends[1]


def _losses(document: Document, key: str, view: View) -> Iterator[tuple[str, list[str]]]:
    """The formats that the document can be written in, with what each leaves out."""
    for name, target in TARGETS.items():
        log = Log()
        try:
            target.write(with_patient(document, key, view, log) if target.needs_patient else document, log)
        except WriteError:
            continue
        yield name, [notice.message for notice in log.take() if notice.kind == "not-written"]
