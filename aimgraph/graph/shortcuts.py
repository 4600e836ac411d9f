"""The `ag:` shortcuts, computed afresh from a document's AIM content."""

from collections import Counter
from collections.abc import Iterable, Iterator

from aimgraph.base.namespaces import AG, DATA
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Document, Node
from aimgraph.document.document import image_uids, lesion_uid, patient_key, shapes_of, studies_of
from aimgraph.document.geometry import off_plane, point_nodes, whole_points
from aimgraph.document.times import real_day
from aimgraph.document.values import clean_uid
from aimgraph.facts.annotation_types import annotation_type
from aimgraph.graph import ntriples as nt
from aimgraph.graph.diameters import Diameter, describe_findings, diameters, longest
from aimgraph.graph.quantities import Amount, quantity_and_derivation, scalar_amount
from aimgraph.terminology.schemes import concept


def shortcut_lines(document: Document, iris: dict[int, str], links: list[tuple[Node, Node]], log: Log) -> Iterator[str]:
    """`iris` gives the IRI of each node, by the node's `id`."""
    people = {"patientId": document.patient_id, "reader": document.reader}
    if not document.patient_id and (person := vars(document.root).get("person")) and person.id:
        log.warn(
            "no-patient-id", f"the patient id {excerpt(person.id)} is a placeholder, and is not used", person.place
        )
    common = [f"<{AG}{name}> {nt.text(value)}" for name, value in people.items() if value]
    for annotation in document.annotations:
        pairs = common.copy()
        if "imageReferenceEntity" in annotation.uml.fields:
            pairs += _image_pairs(annotation, log)
            pairs.append(f"<{AG}lesion> {_lesion(document, annotation, iris)}")
        if kind := annotation_type(annotation):
            pairs.append(f"<{AG}annotationType> <{AG}{kind}>")
        sizes: list[Diameter] = []
        for calculation in annotation.calculationEntity:
            yield from _calculation_lines(calculation, sizes, iris, log)
        yield nt.block(iris[id(annotation)], pairs + _diameter_pairs(longest(sizes)))
        for finding, sites, size in describe_findings(annotation, sizes, links):
            places = dict.fromkeys(iri for site in sites for term in site.typeCode if (iri := concept(term)))
            yield nt.block(iris[id(finding)], [*(f"<{AG}site> <{iri}>" for iri in places), *_diameter_pairs(size)])
        for shape in shapes_of(annotation):
            yield nt.block(iris[id(shape)], _shape_pairs(shape))


def study_date(annotation: Node, log: Log) -> str:
    """The one day that an annotation is filed under. Of several studies, those with its shapes count."""
    studies = studies_of(annotation)
    if len(studies) > 1:
        drawn_on = {clean_uid(vars(shape).get("imageReferenceUid")) for shape in shapes_of(annotation)} - {""}
        series = [(study, study.imageSeries.image) for study in studies if study.imageSeries]
        studies = [s for s, images in series if drawn_on & {clean_uid(i.sopInstanceUid) for i in images}] or studies
    days = sorted({day for study in studies if (day := real_day(study.startDate))})
    if len(days) > 1:
        message = f"an annotation lists studies of {' and '.join(days)}; it is filed under the last"
        log.warn("several-study-dates", message, annotation.place)
    elif not days and (study := next((s for s in studies if s.startDate), None)):
        log.warn("no-study-date", f"the study date {excerpt(study.startDate)} names no real day", study.place)
    return days[-1] if days else ""


def _image_pairs(annotation: Node, log: Log) -> list[str]:
    studies = studies_of(annotation)
    series = [study.imageSeries for study in studies if study.imageSeries]
    pairs = [
        *_dicom_pairs("study", (clean_uid(study.instanceUid) for study in studies)),
        *_dicom_pairs("series", (clean_uid(one.instanceUid) for one in series)),
        *_dicom_pairs("image", image_uids(annotation)),
        *(f"<{AG}modality> <{iri}>" for one in series if one.modality and (iri := concept(one.modality))),
    ]
    if day := study_date(annotation, log):
        pairs.append(f"<{AG}studyDate> {nt.typed(day, 'date')}")
    return list(dict.fromkeys(pairs))


def _dicom_pairs(name: str, uids: Iterable[str]) -> list[str]:
    return [f"<{AG}{name}> {nt.dicom_object(uid)}" for uid in uids if uid]


def _shape_pairs(shape: Node) -> list[str]:
    indexes = [point.coordinateIndex for point in point_nodes(shape)]
    pairs = []
    if len(set(indexes)) < len(indexes):
        repeated = (index for index, count in Counter(indexes).items() if count > 1 and isinstance(index, int))
        pairs += [f"<{AG}repeatedIndex> {nt.typed(str(index), 'integer')}" for index in repeated]
    if shape.uml.name == "ThreeDimensionPolygon":
        pairs.append(f"<{AG}offPlane> {nt.double(round(off_plane(whole_points(shape)), 6))}")
    return pairs


def _lesion(document: Document, annotation: Node, iris: dict[int, str]) -> str:
    """Always scoped to the patient, so that a reused UID never joins two people's lesions."""
    uid = lesion_uid(document, annotation) or iris[id(annotation)]
    return f"<{DATA}lesion/{nt.fingerprint(patient_key(document) or iris[id(document.root)], uid)}>"


def _calculation_lines(calculation: Node, sizes: list[Diameter], iris: dict[int, str], log: Log) -> Iterator[str]:
    """Adds to `sizes`, if the calculation is a diameter."""
    quantity, derivation = (concept(code) if code else None for code in quantity_and_derivation(calculation.typeCode))
    pairs = [f"<{AG}{name}> <{iri}>" for name, iri in (("quantity", quantity), ("derivation", derivation)) if iri]
    results = calculation.calculationResult
    for result in results:
        if amount := scalar_amount(result, quantity, log):
            sizes += diameters(calculation, [amount])
            # With several results on one calculation, a query would pair each value with every unit.
            if len(results) == 1:
                pairs += _amount_pairs(amount)
            else:
                yield nt.block(iris[id(result)], _amount_pairs(amount))
    yield nt.block(iris[id(calculation)], pairs)


def _diameter_pairs(size: Diameter | None) -> list[str]:
    return [f"<{AG}diameter> {nt.double(size.mm)}"] if size else []


def _amount_pairs(amount: Amount) -> list[str]:
    return [f"<{AG}value> {nt.double(amount.value)}", f"<{AG}unit> {nt.text(amount.unit)}"]
