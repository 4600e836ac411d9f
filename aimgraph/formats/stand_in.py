"""Annotations of annotations as image annotations about no lesion, for the formats that need a patient."""

from copy import deepcopy

from aimgraph.base.errors import WriteError
from aimgraph.base.harm import Harm
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code, Document, Node, make
from aimgraph.document.node import values_of
from aimgraph.document.uids import derived_uid
from aimgraph.document.values import in_words, spell
from aimgraph.facts.code_lists import NO_LESION
from aimgraph.facts.sightings import Sighting
from aimgraph.model.owl import words

_DERIVED = Code("126011", "DCM", "Derived Imaging Measurements")
_OWN_FIELDS = ("annotationOfAnnotation", "annotationOfAnnotationStatement", "adjudicationObservation")
# The nearest that an image annotation can say of another annotation.
_FOR_IMAGES = {
    "AnnotationOfAnnotationHasImageAnnotationStatement": "ImageAnnotationHasChildImageAnnotationStatement",
    "AnnotationOfAnnotationHasAnnotationOfAnnotationStatement": "ImageAnnotationHasChildImageAnnotationStatement",
}


def basis_of(document: Document, referrers: list[Sighting]) -> Sighting:
    """The latest image annotation that a document's annotations refer to. Raises `WriteError` unless all is known."""
    referrals = [referrer.referral for referrer in referrers if referrer.referral]
    missing = sorted({uid for referral in referrals for uid in referral.missing})
    referents = [referent for referral in referrals for referent in referral.referents]
    people = {referral.person and referral.person.key for referral in referrals if referral.referents}
    if missing:
        listed = ", ".join(excerpt(uid, 70) for uid in missing[:4])
        reason = f"the sources lack {len(missing)} of those: {listed}"
    elif not referents:
        reason = "it refers to no image annotation"
    elif len(people) > 1 or None in people:
        reason = "those are of several people"
    else:
        return max(referents, key=lambda referent: (referent.study, referent.when()))
    raise WriteError(
        f"{document.source}: a report takes its patient from the annotations that it refers to, and {reason}"
    )


def stand_in(document: Document, basis: Document, position: int, log: Log) -> Document:
    """With the patient of `basis`, and the study and images of its annotation at that position."""
    images = basis.annotations[position].imageReferenceEntity
    root = _recast(document.root, "ImageAnnotationCollection")
    vars(root).update(person=deepcopy(basis.person), studyInstanceUid=basis.root.studyInstanceUid)
    for annotation in document.annotations:
        note = _recast(annotation, "ImageAnnotation")
        if not any(map(NO_LESION.implied, note.typeCode)):
            note.typeCode.append(_DERIVED)
        for number, reference in enumerate(deepcopy(images)):
            vars(reference)["uniqueIdentifier"] = derived_uid(annotation.uniqueIdentifier, "images", number)
            note.imageReferenceEntity.append(reference)
        for statement in annotation.annotationOfAnnotationStatement:
            _add_statement(note, statement, log)
        if annotation.adjudicationObservation:
            sentences = [annotation.comment, _in_a_sentence(annotation.adjudicationObservation)]
            vars(note)["comment"] = " ".join(filter(None, sentences))
            message = (
                "the format has no coded form for an adjudication; it is written as a comment, and accepts no reading"
            )
            log.warn("changed", message, harm=Harm.ANSWER)
        root.imageAnnotation.append(note)
    message = "an annotation of annotations is filed in the last study that it refers to, and reads back as an image's"
    log.warn("changed", message, harm=Harm.ROUTINE)
    return Document(root, document.source)


def _recast(node: Node, class_name: str) -> Node:
    fields = {name: value for name, value in vars(node).items() if name not in _OWN_FIELDS}
    return make(node.uml.model, class_name, **deepcopy(fields))


def _add_statement(note: Node, statement: Node, log: Log) -> None:
    name = statement.uml.name
    if name.startswith("AnnotationOfAnnotation"):
        name = _FOR_IMAGES.get(name, name.replace("AnnotationOfAnnotation", "ImageAnnotation", 1))
    if name in note.uml.model.classes:
        note.imageAnnotationStatement.append(_recast(statement, name))
    else:
        log.warn("not-written", f"an image annotation cannot have a {name}; it is left out", statement.place)


def _in_a_sentence(observation: Node) -> str:
    parts = []
    for name, value in values_of(observation).items():
        values = value if isinstance(value, list) else [value]
        texts = [in_words(one) if isinstance(one, Code) else spell(one) for one in values]
        parts.append(f"{words(name)}: {', '.join(texts)}")
    return f"Adjudication ({'; '.join(parts)})."
