"""An annotation's page."""

from collections.abc import Iterator
from typing import NamedTuple

import pyoxigraph as ox

from aimgraph.analysis.context import words
from aimgraph.base.errors import WriteError
from aimgraph.base.namespaces import AG
from aimgraph.base.report import Log
from aimgraph.document import Document, Node, is_a, walk
from aimgraph.document.amounts import describe_amount
from aimgraph.document.document import characteristics_of, lesion_name, statements_of
from aimgraph.document.results import ResultError, result_values
from aimgraph.formats.targets import TARGETS
from aimgraph.graph.diameters import diameters
from aimgraph.graph.quantities import quantity_and_derivation, scalar_amount
from aimgraph.graph.shortcuts import study_date
from aimgraph.graph.statements import ENDS
from aimgraph.graph.to_triples import to_triples
from aimgraph.model.owl import words as class_words
from aimgraph.pipeline.view import View
from aimgraph.server import drawing
from aimgraph.server.api import results_of, stored
from aimgraph.server.exchange import Call, RefusalError, Reply, page
from aimgraph.terminology.schemes import concept
from aimgraph.terminology.units import for_people


class Measured(NamedTuple):
    """`value` is in the canonical unit, to four digits, and `written` is as in the file."""

    key: str
    name: str
    value: str
    written: str
    is_diameter: bool = False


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
        measured = [row for one in note.calculationEntity for row in _measured(one, keys[id(one)])]
        labels = {keys[id(one)]: _label(one) for one in walk(document.root) if is_a(one, "Entity")}
        labels |= {row.key: ("Measurement", f"{row.name} {row.value}") for row in reversed(measured)}
        edges = list(_edges(view, note, keys, labels))
        results = results_of(document, view)
    shapes = [keys[id(one)] for one in vars(note).get("markupEntity", ()) if is_a(one, "GeometricShapeEntity")]
    lit = {row.key: [t for s, _, t in edges if s == row.key and t in shapes] for row in measured}
    if len(shapes) == 1 and not any(lit.values()):  # no statement says so, but there is nothing else to have measured
        lit = dict.fromkeys(lit, shapes)
    lengths = {one: [row.value for row in measured if row.is_diameter and one in lit[row.key]] for one in shapes}
    captions = {one: values[0] for one, values in lengths.items() if len(values) == 1}
    return page(
        "annotation",
        document=document,
        id=call.path["id"],
        note=note,
        name=lesion_name(note) or "Unnamed annotation",
        day=study_date(note, Log()),
        others=[(keys[id(one)], lesion_name(one)) for one in document.annotations if one is not note],
        planes=drawing.planes(note, keys, captions),
        texts=[one.text for one in vars(note).get("markupEntity", ()) if is_a(one, "TextAnnotationEntity")],
        findings=list(_findings(note)),
        measured=measured,
        lit=lit,
        edges=edges,
        places=drawing.layout(edges),
        labels=labels,
        results=results,
        losses=dict(_losses(document)),
        concept=concept,
        words=words,
        amount=describe_amount,
    )


def _measured(calculation: Node, key: str) -> Iterator[Measured]:
    name = " ".join(filter(None, map(words, calculation.typeCode))) or calculation.description or "Calculation"
    quantity = quantity_and_derivation(calculation.typeCode)[0]
    for result in calculation.calculationResult:
        try:
            texts = [one.text[:40] for one in result_values(result)]
        except ResultError:
            texts = ["unreadable"]
        written = f"{', '.join(texts[:8])}{', …' * (len(texts) > 8)} {result.unitOfMeasure or ''}".strip()
        if amount := scalar_amount(result, quantity and concept(quantity), Log()):
            yield Measured(key, name, for_people(*amount), written, bool(diameters(calculation, [amount])))
        else:
            yield Measured(key, name, written, written)
    if not calculation.calculationResult:
        yield Measured(key, name, "no value", "")


def _findings(note: Node) -> Iterator[tuple[str, Node, list[Node]]]:
    kinds = {
        "Site": note.imagingPhysicalEntity,
        "Finding": note.imagingObservationEntity,
        "Inference": note.inferenceEntity,
    }
    for kind, entities in kinds.items():
        for one in entities:
            yield kind, one, [part for _, part in characteristics_of(one)]


def _label(entity: Node) -> tuple[str, str]:
    """Its kind, and what it is."""
    fields, name = vars(entity), entity.uml.name
    if "Dimension" in name:
        return "Shape", name.partition("Dimension")[2]
    kind = {"ImagingPhysicalEntity": "Site", "ImagingObservationEntity": "Finding"}.get(name)
    codes = fields.get("typeCode") if isinstance(fields.get("typeCode"), list) else []
    said = fields.get("name") or fields.get("text") or " ".join(filter(None, map(words, codes or ())))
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


def _losses(document: Document) -> Iterator[tuple[str, list[str]]]:
    """The formats that the document can be written in, with what each leaves out."""
    for name, target in TARGETS.items():
        try:
            target.write(document, log := Log())
        except WriteError:
            continue
        yield name, [notice.message for notice in log.take() if notice.kind == "not-written"]
