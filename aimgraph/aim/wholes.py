"""Annotations and documents, with patient and study taken from the images."""

import os
import warnings
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, cast

from aimgraph.aim import classes as aim
from aimgraph.aim.parts import put_on, statement
from aimgraph.aim.trial import entity_for
from aimgraph.api.document import Document
from aimgraph.base.errors import AimWarning, ModelError
from aimgraph.document import Code, Node, is_a, make, walk
from aimgraph.document.checked import Term
from aimgraph.document.completion import set_unknown
from aimgraph.document.document import shapes_of, studies_of
from aimgraph.document.node import node_class
from aimgraph.document.statements import widest
from aimgraph.document.unrecognised import ISSUER, keep
from aimgraph.facts.code_lists import LESION
from aimgraph.model import Model, load_model
from aimgraph.model.extensions import extend, merge
from aimgraph.terminology.dicom import modality

if TYPE_CHECKING:
    from pydicom import Dataset

_NEEDED = ("PatientID", "StudyInstanceUID", "SeriesInstanceUID", "SOPClassUID", "SOPInstanceUID", "Modality")


def annotation(
    name: str,
    images: "Dataset | Sequence[Dataset]",
    *parts: Node | Code | tuple[aim.Entity, str, aim.Entity],
    typeCode: Term = LESION,
    **fields: Any,
) -> aim.ImageAnnotation:
    """One thing on images of one patient. A part is an entity, a role or state such as `TARGET`, or a statement as
    (subject, predicate, object).

    Annotations of one patient that have the same name, or the same `trackingUniqueIdentifier`, are one lesion.
    """
    return _annotation(load_model(), name, images, *parts, typeCode=typeCode, **fields)


def _annotation(model: Model, name: str, images: Any, /, *parts: Any, **fields: Any) -> aim.ImageAnnotation:
    datasets = list(images) if isinstance(images, list | tuple) else [images]
    if not all(hasattr(image, "get") for image in datasets):
        raise ModelError("an image is a pydicom dataset, as pydicom.dcmread gives")
    for keyword in _NEEDED:
        if not datasets or not all(image.get(keyword) for image in datasets):
            raise ModelError(f"the annotation {name!r} needs images that each have a {keyword}")
    _one_patient(str(image.PatientID) for image in datasets)
    nodes = _nodes([entity_for(part) if isinstance(part, Code) else part for part in parts])
    uml = merge(widest(nodes), model.extensions).classes["ImageAnnotation"]
    note = node_class(uml)(name=name, **{"typeCode": LESION, **fields})
    for node in (*nodes, *_references(datasets)):
        if not (field := next((f for f in uml.fields.values() if f.target and is_a(node, f.type)), None)):
            kinds = ", ".join(f.type for f in uml.fields.values() if f.target)
            raise ModelError(f"an annotation has no place for a {node.uml.name}; it holds {kinds}")
        setattr(note, field.name, [*getattr(note, field.name), node] if field.many else node)
    for number, drawn in enumerate(shapes_of(note), 1):
        drawn.shapeIdentifier = number
        _place(drawn, datasets)
    vars(note)["_person"] = _person(datasets[0])
    for node in nodes:
        vars(node)["_is_placed"] = True
    return cast(aim.ImageAnnotation, note)


def _nodes(parts: Sequence[Any]) -> list[Node]:
    """The parts, each once, with any end of a statement that no annotation holds yet."""
    if not all(isinstance(part, Node) or (isinstance(part, tuple) and len(part) == 3) for part in parts):
        raise ModelError("a part of an annotation is an entity, or a statement as (subject, predicate, object)")
    nodes = [statement(*part) if isinstance(part, tuple) else part for part in parts]
    if used := next((node for node in nodes if "_is_placed" in vars(node)), None):
        raise ModelError(f"this {used.uml.name} is part of another annotation; make a new one for each")
    ends = (end for part in parts if isinstance(part, tuple) for end in part[::2])
    nodes += [end for end in ends if "_is_placed" not in vars(end) and not is_a(end, "AnnotationEntity")]
    return list({id(node): node for node in nodes}.values())


def extension(*files: str | os.PathLike[str]) -> SimpleNamespace:
    """The classes of AIM with these model files added, by name, and an `annotation` that takes the fields that they
    add. Their instances mix with all others."""
    model = extend(load_model(), map(Path, files))
    classes = {name: node_class(uml) for name, uml in model.classes.items()}
    return SimpleNamespace(**classes, annotation=partial(_annotation, model))


def document(*annotations: aim.ImageAnnotation | aim.AnnotationOfAnnotation, reader: str, **fields: Any) -> Document:
    """A collection of one patient's image annotations, or of annotations of annotations.

    `reader` names the person or the program that made them.
    """
    fields.setdefault("user", aim.User(name=reader, loginName=reader))
    are_of_annotations = {isinstance(note, Node) and is_a(note, "AnnotationOfAnnotation") for note in annotations}
    if len(are_of_annotations) > 1:
        raise ModelError("a document holds image annotations or annotations of annotations, and not both")
    root: Node
    if True in are_of_annotations:
        root = aim.AnnotationOfAnnotationCollection(annotationOfAnnotation=cast(Any, annotations), **fields)
    else:
        root = _collection(annotations, fields)
    _move(root, widest(walk(root)))
    return Document(root)


def _collection(annotations: Sequence[Any], fields: dict[str, Any]) -> Node:
    people = [fields.pop("person", None), *(vars(note).get("_person") for note in annotations)]
    if people[0] is None and not (annotations and all(people[1:])):
        raise ModelError("give a person: only an annotation that `aim.annotation` made says whose it is")
    known = [person for person in people if person is not None]
    _one_patient(person.id for person in known)
    if studies := [study.instanceUid for note in annotations for study in studies_of(note)]:
        fields.setdefault("studyInstanceUid", studies[0])
    return aim.ImageAnnotationCollection(person=known[0], imageAnnotation=annotations, **fields)


def _move(root: Node, model: Model) -> None:
    """A document has one model, so with a part from an extension every node becomes one of the extended model."""
    for node in list(walk(root)):
        object.__setattr__(node, "__class__", node_class(model.classes[node.uml.name]))


def _one_patient(ids: Iterable[str]) -> None:
    if len(found := sorted(set(ids))) > 1:
        raise ModelError(f"a document is about one patient, and these are of {' and '.join(map(repr, found))}")


def _place(drawn: Node, images: "list[Dataset]") -> None:
    is_flat = is_a(drawn, "TwoDimensionGeometricShapeEntity")
    name, keyword = (
        ("imageReferenceUid", "SOPInstanceUID") if is_flat else ("frameOfReferenceUid", "FrameOfReferenceUID")
    )
    by_uid = {image.get(keyword): image for image in images}
    if not getattr(drawn, name) and len(by_uid) == 1:
        put_on(drawn, images[0])
    if not (uid := getattr(drawn, name)) or uid not in by_uid:
        raise ModelError(f"a {drawn.uml.name} needs one of its annotation's images, with a {keyword}")
    frames = int(by_uid[uid].get("NumberOfFrames") or 1)
    if is_flat and drawn.referencedFrameNumber not in (*[None] * (frames == 1), *range(1, frames + 1)):
        raise ModelError(f"a shape on this image needs a referencedFrameNumber from 1 to {frames}")


def _given(class_name: str, **fields: Any) -> Any:
    """A node from DICOM attributes. A required one that the image leaves empty is marked as not known."""
    uml = load_model().classes[class_name]
    node = make(uml.model, class_name)
    for name, value in fields.items():
        try:
            setattr(node, name, value or None)
        except ModelError as error:
            if uml.fields[name].type in ("II", "ST") and uml.fields[name].required:
                raise
            warnings.warn(f"{error}; it is left out", AimWarning, stacklevel=2)
    set_unknown(node, *(name for name in fields if uml.fields[name].required))
    return node


def _person(image: "Dataset") -> Any:
    name, born, sex = (image.get(keyword) for keyword in ("PatientName", "PatientBirthDate", "PatientSex"))
    person = _given("Person", name=name, id=image.PatientID, birthDate=born, sex=sex)
    if issuer := image.get("IssuerOfPatientID"):  # another hospital may give the id to somebody else
        keep(person, ISSUER, str(issuer))
    return person


def _references(images: "list[Dataset]") -> Iterable[Node]:
    by_series: dict[str, dict[str, Dataset]] = {}
    for image in images:
        by_series.setdefault(image.SeriesInstanceUID, {})[image.SOPInstanceUID] = image
    for uid, members in by_series.items():
        first = next(iter(members.values()))
        listed = [aim.Image(sopClassUid=one.SOPClassUID, sopInstanceUid=one.SOPInstanceUID) for one in members.values()]
        study = _given(
            "ImageStudy",
            instanceUid=first.StudyInstanceUID,
            startDate=first.get("StudyDate"),
            startTime=first.get("StudyTime"),
            accessionNumber=first.get("AccessionNumber"),
            imageSeries=aim.ImageSeries(instanceUid=uid, modality=modality(first.Modality), image=listed),
        )
        yield aim.DicomImageReferenceEntity(imageStudy=study)
