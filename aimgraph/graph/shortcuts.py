"""One document's facts as `ag:` triples."""

from collections import Counter
from collections.abc import Iterable, Iterator

from aimgraph.base.namespaces import AG
from aimgraph.document import Node
from aimgraph.document.document import image_uids, members, studies_of
from aimgraph.document.geometry import off_plane, point_nodes, whole_points
from aimgraph.document.values import clean_uid
from aimgraph.facts.annotation_types import annotation_type
from aimgraph.facts.annotations import Annotation, Facts
from aimgraph.facts.content import Content, Diameter, longest
from aimgraph.facts.findings import KINDS, PRESENT, is_present, parts_of, presence
from aimgraph.facts.measurements import Amount, Measurement
from aimgraph.graph import ntriples as nt
from aimgraph.terminology.schemes import concept

# The IRI of each node, by the node's `id`.
Iris = dict[int, str]


def shortcut_lines(facts: Facts, contents: list[Content], iris: Iris) -> Iterator[str]:
    for annotation, content in zip(facts.annotations, contents, strict=True):
        yield nt.block(iris[id(content.annotation)], _annotation_pairs(facts, annotation, content))
        for measurement in content.measurements:
            yield from _measurement_lines(measurement, iris)
        for finding in filter(is_present, content.observations):
            yield nt.block(iris[id(finding)], _finding_pairs(finding, content))
        for shape in content.shapes:
            yield nt.block(iris[id(shape)], _shape_pairs(shape))
        yield from _presence_lines(content.annotation, iris)


def _annotation_pairs(facts: Facts, annotation: Annotation, content: Content) -> list[str]:
    pairs = []
    if facts.patient.id:
        pairs.append(f"<{AG}patientId> {nt.text(facts.patient.id)}")
    if facts.reader:
        pairs.append(f"<{AG}reader> {nt.text(facts.reader)}")
    pairs += _image_pairs(content.annotation)
    if annotation.study.day:
        pairs.append(f"<{AG}studyDate> {nt.typed(annotation.study.day, 'date')}")
    if kind := annotation_type(content.annotation, annotation):
        pairs.append(f"<{AG}annotationType> <{kind}>")
    return pairs + _diameter_pairs(content.diameters)


def _image_pairs(annotation: Node) -> list[str]:
    studies = studies_of(annotation)
    all_series = [study.imageSeries for study in studies if study.imageSeries]
    pairs = [
        *_dicom_pairs("study", (clean_uid(study.instanceUid) for study in studies)),
        *_dicom_pairs("series", (clean_uid(series.instanceUid) for series in all_series)),
        *_dicom_pairs("image", image_uids(annotation)),
    ]
    for series in all_series:
        if series.modality and concept(series.modality):
            pairs.append(f"<{AG}modality> <{concept(series.modality)}>")
    return list(dict.fromkeys(pairs))


def _dicom_pairs(name: str, uids: Iterable[str]) -> list[str]:
    return [f"<{AG}{name}> {nt.dicom_object(uid)}" for uid in uids if uid]


def _measurement_lines(measurement: Measurement, iris: Iris) -> Iterator[str]:
    calculation, quantity, _ = measurement
    pairs = []
    if quantity.concept:
        pairs.append(f"<{AG}quantity> <{quantity.concept}>")
    if quantity.derivation:
        pairs.append(f"<{AG}derivation> <{concept(quantity.derivation)}>")
    for result, amount in measurement.scalars:
        # With several results on one calculation, a query would pair each value with every unit.
        if len(calculation.calculationResult) == 1:
            pairs += _amount_pairs(amount)
        else:
            yield nt.block(iris[id(result)], _amount_pairs(amount))
    yield nt.block(iris[id(calculation)], pairs)


def _amount_pairs(amount: Amount) -> list[str]:
    return [f"<{AG}value> {nt.double(amount.value)}", f"<{AG}unit> {nt.text(amount.unit)}"]


def _finding_pairs(finding: Node, content: Content) -> list[str]:
    concepts: list[str] = []
    for site in content.sites_of(finding):
        concepts += filter(None, map(concept, site.typeCode))
    pairs = [f"<{AG}site> <{iri}>" for iri in dict.fromkeys(concepts)]
    return pairs + _diameter_pairs(content.diameters_of(finding))


def _diameter_pairs(diameters: list[Diameter]) -> list[str]:
    diameter = longest(diameters)
    return [f"<{AG}diameter> {nt.double(diameter.mm)}"] if diameter else []


def _shape_pairs(shape: Node) -> list[str]:
    indexes = [point.coordinateIndex for point in point_nodes(shape)]
    pairs = []
    if len(set(indexes)) < len(indexes):
        for index, count in Counter(indexes).items():
            if count > 1 and isinstance(index, int):
                pairs.append(f"<{AG}repeatedIndex> {nt.typed(str(index), 'integer')}")
    if shape.uml.name == "ThreeDimensionPolygon":
        pairs.append(f"<{AG}offPlane> {nt.double(round(off_plane(whole_points(shape)), 6))}")
    return pairs


def _presence_lines(annotation: Node, iris: Iris) -> Iterator[str]:
    """Nearly everything is present, so only what is not has a triple."""
    for field in KINDS.values():
        for entity in members(annotation, field):
            state = presence(entity)
            if state != PRESENT:
                for node in (entity, *parts_of(entity)):
                    yield f'{iris[id(node)]} <{AG}notPresent> "{state}" .\n'
