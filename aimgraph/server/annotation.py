"""An annotation's page."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import pyoxigraph as ox

from aimgraph.base.errors import WriteError
from aimgraph.base.namespaces import AG
from aimgraph.base.report import Log
from aimgraph.document import Document, Node, is_a
from aimgraph.document.amounts import describe_amount
from aimgraph.document.document import image_uids, members, statements_of
from aimgraph.document.statements import ENDS
from aimgraph.document.values import in_words
from aimgraph.facts.content import Content, Ties
from aimgraph.facts.findings import parts_of, presence
from aimgraph.facts.labels import shown_name
from aimgraph.facts.measurements import Measurement
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timeline
from aimgraph.formats.targets import TARGETS, target_name
from aimgraph.model.owl import words as class_words
from aimgraph.pipeline.view import View
from aimgraph.server import drawing
from aimgraph.server.api import results_of, sighting_at, stored, with_patient
from aimgraph.server.exchange import Call, Reply, paged
from aimgraph.store import documents
from aimgraph.terminology.schemes import concept
from aimgraph.terminology.units import for_people

_MEASUREMENTS_A_PAGE, _MOST_STATEMENTS = 50, 30


class Measured(NamedTuple):
    """`value` is in the canonical unit, to four digits, and `written` is as in the file."""

    key: str
    name: str
    value: str
    written: str
    is_diameter: bool
    is_current: bool


class Opened(NamedTuple):
    """An annotation, with the IRI of each of its document's nodes by the node's `id`."""

    document: Document
    note: Node
    keys: dict[int, str]
    content: Content
    timeline: Timeline
    sighting: Sighting

    def rows(self, measurements: Iterable[Measurement]) -> list[Measured]:
        rows: list[Measured] = []
        for measurement in measurements:
            rows += _measured(measurement, self.keys[id(measurement.calculation)], self.content, self.sighting)
        return rows

    def shapes_of(self, calculation: Node) -> list[str]:
        segmentations = self.content.ties.among(calculation, members(self.note, "segmentationEntity"))
        return [self.keys[id(one)] for one in (*self.content.shapes_measured(calculation), *segmentations)]

    @property
    def captions(self) -> dict[str, str]:
        """For each shape that has one diameter, that."""
        lengths = defaultdict[str, list[str]](list)
        for diameter in self.content.diameters:
            for shape in self.shapes_of(diameter.measurement.calculation):
                lengths[shape].append(for_people(diameter.mm, "mm"))
        return {shape: texts[0] for shape, texts in lengths.items() if len(texts) == 1}


def opened(call: Call, view: View) -> Opened:
    root = call.root(view)
    timeline, sighting = sighting_at(view, call.path["id"], call.path["node"])
    keys: dict[int, str] = {}
    document = next(documents.fetch(view.engine, [root], view.model, keys))
    note = document.annotations[sighting.position]
    return Opened(document, note, keys, Content(note, Ties(document), Log()), timeline, sighting)


def show(call: Call) -> Reply:
    with call.view() as view:
        found = opened(call, view)
        document, note, keys, content, timeline, sighting = found
        statements = [one for one in statements_of(note) if one.uml.statement]
        labels = {keys[id(one)]: _label(one) for one in _entities(document)}
        edges = list(_edges(view, statements[:_MOST_STATEMENTS], keys, labels))
    shown = paged(call, content.measurements, _MEASUREMENTS_A_PAGE)
    measured = found.rows(shown.members)
    labels |= {row.key: ("Measurement", f"{row.name} {row.value}") for row in reversed(measured)}
    return call.page(
        "annotation",
        document=document,
        id=call.path["id"],
        note=note,
        name=sighting.label or shown_name(note) or "Unnamed annotation",
        sighting=sighting,
        person_note=(sighting.owner or timeline.person).note,
        others=[(keys[id(one)], shown_name(one)) for one in document.annotations if one is not note],
        earlier=[one for one in timeline.sightings if one.successor is sighting],
        images=list(dict.fromkeys(image_uids(note))),
        planes=drawing.planes(note, keys, found.captions),
        has_segmentation=bool(members(note, "segmentationEntity")),
        texts=[one.text for one in members(note, "markupEntity") if is_a(one, "TextAnnotationEntity")],
        findings=list(_findings(note)),
        measured=measured,
        shown=shown,
        filters={name: values for name, values in call.parameters.items() if name != "page"},
        lit={keys[id(one.calculation)]: found.shapes_of(one.calculation) for one in shown.members},
        edges=edges,
        statement_count=len(statements),
        places=drawing.layout(edges),
        labels=labels,
        formats=[
            name
            for name, target in TARGETS.items()
            if sighting.patient_id or document.is_about_images or not target.needs_patient
        ],
        concept=concept,
        words=in_words,
        presence=presence,
        amount=describe_amount,
    )


def validation(call: Call) -> Reply:
    """The page asks for this once it is shown."""
    with call.view() as view:
        results = results_of(stored(call, view), call.path["id"], view)
    return call.page("validation", results=results, id=call.path["id"])


def losses(call: Call) -> Reply:
    """What one format leaves out."""
    target, log = TARGETS[target_name(call.get("format") or "aim", "")], Log()
    try:
        with call.view() as view:
            document = stored(call, view)
            if target.needs_patient:
                document = with_patient(document, call.path["id"], view, log)
        target.write(document, log)
        lines = [notice.message for notice in log.take() if notice.kind == "not-written"]
    except WriteError as error:
        lines = [f"It cannot be written: {error}"]
    return call.page("losses", lines=lines)


def _entities(document: Document) -> Iterator[Node]:
    """Those that a statement may name."""
    for note in document.annotations:
        yield note
        for name, field in note.uml.fields.items():
            if field.target and field.many and "Entity" in field.target.lineage:
                yield from members(note, name)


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
    view: View, statements: list[Node], keys: dict[int, str], labels: dict[str, tuple[str, str]]
) -> Iterator[tuple[str, str, str]]:
    """The statements, with their ends as the store has linked them. Adds to `labels` for ends that lie elsewhere."""
    said = {ox.NamedNode(keys[id(one)]): one for one in statements}
    for iri, description in view.engine.describe(said).items():
        ends, parts = [], said[iri].uml.statement
        assert parts
        for end in ENDS:
            uid, linked = getattr(said[iri], end + "UniqueIdentifier") or "", description.get(AG + end)
            kind = class_words(getattr(parts, end).name.removesuffix("Entity")).capitalize()
            ends.append(linked[0].value if linked else f"{kind} {uid}")
            labels.setdefault(ends[-1], (kind, "in another document" if linked else f"not linked: {uid}"))
        yield ends[0], class_words(parts.predicate.name), ends[1]
