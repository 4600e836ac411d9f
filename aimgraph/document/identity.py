"""What makes two files the same document.

Stored IRIs and derived UIDs follow from these functions, so their results may never change. They read people and
readers as the file spells them. Who those are is decided in `facts`.
"""

from aimgraph.base.fingerprint import fingerprint
from aimgraph.document.document import Document, full_uid, image_uids, studies_of
from aimgraph.document.node import Node
from aimgraph.document.uids import derived_uid
from aimgraph.document.values import PLACEHOLDERS, as_name, clean_uid


def document_key(document: Document) -> str:
    """A name for the document's UID, patient, reader, annotation names and images together."""
    annotations = document.annotations
    names = sorted((annotation.name or "").strip() for annotation in annotations)
    images = sorted({image for annotation in annotations for image in image_uids(annotation)})
    uid = full_uid(document.root, "uniqueIdentifier")
    return fingerprint(uid, patient_key(document), reader_key(document), names, images)


def written_patient_id(document: Document) -> str:
    written = as_name(document.person.id) if document.person else ""
    return "" if written.lower() in PLACEHOLDERS else written


def patient_key(document: Document) -> str:
    """The id, else the name, else nothing."""
    if patient_id := written_patient_id(document):
        return patient_id
    name = as_name(document.person.name).strip("^ ") if document.person else ""
    return f"name:{name}" if name and name.lower() not in PLACEHOLDERS else ""


def reader_key(document: Document) -> str:
    user = document.root.user
    if not user:
        return ""
    name = as_name(user.name)
    if name.strip("^ ") and name != "undefined undefined":
        return name
    return (user.loginName or "").strip()


def collection_uids(document: Document) -> dict[str, str]:
    """UIDs for a collection made around a lone annotation. Tools reuse an annotation's UID, so more goes into them."""
    (note,) = document.annotations
    uid = _collection_uid(document, note)
    study_uids = (clean_uid(study.instanceUid) for study in studies_of(note))
    study = next(filter(None, study_uids), derived_uid(uid, "study"))
    return {"uniqueIdentifier": uid, "studyInstanceUid": study, "seriesInstanceUid": derived_uid(uid, "series")}


def has_derived_uid(document: Document) -> bool:
    """Whether the file was a lone annotation, whose collection got its UID from `collection_uids`."""
    annotations = document.annotations
    return len(annotations) == 1 and document.uid == _collection_uid(document, annotations[0])


def _collection_uid(document: Document, note: Node) -> str:
    images = sorted(set(image_uids(note)))
    return derived_uid(note.uniqueIdentifier, patient_key(document), reader_key(document), note.name, images)
