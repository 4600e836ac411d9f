"""An image annotation collection as a TID 1500 measurement report."""

import io
from collections.abc import Iterator
from functools import partial

import pydicom
from pydicom.dataset import Dataset, FileMetaDataset
from pydicom.uid import Comprehensive3DSRStorage, EnhancedSRStorage, ExplicitVRLittleEndian
from pydicom.valuerep import CUSTOMIZABLE_CHARSET_VR

from aimgraph.base.report import Log
from aimgraph.document import Document, Node
from aimgraph.document.geometry import whole_points
from aimgraph.document.instances import Instance, source_instance
from aimgraph.document.uids import derived_uid
from aimgraph.document.unrecognised import REWRITTEN
from aimgraph.document.values import clean_uid, is_dicom_uid
from aimgraph.facts.findings import marks_nothing_present
from aimgraph.facts.labels import label_to_show
from aimgraph.formats.sr import codes, defaults, kept_items, ohif, original_uids
from aimgraph.formats.sr.decode import Decoded, decoding
from aimgraph.formats.sr.encode import Encoder, dataset
from aimgraph.formats.sr.header import kept_attributes
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, MODIFIER, Item, Reference
from aimgraph.formats.sr.observers import DEVICE_ROLE
from aimgraph.formats.sr.prepare import Links, prepared
from aimgraph.formats.sr.private import Leftovers
from aimgraph.formats.sr.shape_forms import Form
from aimgraph.formats.sr.write_group import GroupWriter
from aimgraph.formats.sr.write_header import by_study, header_of, predecessors_of
from aimgraph.formats.sr.write_images import Images
from aimgraph.formats.sr.write_shapes import scoord


def write_sr(original: Document, log: Log, *, for_ohif: bool = False) -> bytes:
    document, links = prepared(original, log)
    collection = document.root
    leftovers, encoder = Leftovers(log), Encoder(log)
    images = Images(leftovers, log)
    parts = list(_parts(document, images, links, for_ohif=for_ohif))
    header = header_of(document, encoder, leftovers)
    report = dataset(**header, **encoder.item(_root(document, parts, images, encoder)))
    study = report.StudyInstanceUID
    unused = [one for one in kept_items.evidence_of(collection) if one.uid not in encoder.evidence]
    if evidence := by_study([*encoder.evidence.values(), *unused], encoder, study):
        report.CurrentRequestedProcedureEvidenceSequence = evidence
    if predecessors := by_study(predecessors_of(collection), encoder, study):
        report.PredecessorDocumentsSequence = predecessors
    if encoder.original_uids:
        report.ContentSequence.append(dataset(**encoder.item(original_uids.listing(encoder.original_uids))))
    report.update(kept_attributes(original.root, encoder))
    scheme = dataset(CodingSchemeDesignator=codes.PRIVATE, CodingSchemeName="AIM field names")
    report.CodingSchemeIdentificationSequence = [*report.get("CodingSchemeIdentificationSequence", ()), scheme]
    report.SOPClassUID = Comprehensive3DSRStorage if encoder.needs_comprehensive else EnhancedSRStorage
    if for_ohif and _fits_latin1(report):  # OHIF takes the text of content items for that
        report.SpecificCharacterSet = "ISO_IR 100"
    _identify(report, original.root, encoder, for_ohif=for_ohif)
    return _as_file(report)


def _parts(document: Document, images: Images, links: Links, *, for_ohif: bool) -> Iterator[Item]:
    for note in document.annotations:
        group = GroupWriter(document, note, images, links).group(will_be_split=for_ohif)
        if not for_ohif:
            yield group
            continue
        label = label_to_show(note)
        if marks_nothing_present(note):
            label = f"{label} (not present)".strip()
        yield from ohif.as_tools(group, label, list(_arrows(note, images)), partial(_length, images), images.log)


def _arrows(note: Node, images: Images) -> Iterator[Item]:
    for markup in note.markupEntity:
        arrow = vars(markup).get("geometricShapeEntity")
        points = whole_points(arrow) if arrow else []
        if arrow and (item := scoord(arrow, Form("Point" if len(points) == 1 else "MultiPoint", points), images)):
            yield item


def _length(images: Images, ruler: Item) -> float:
    data, middle = ruler.value.data, len(ruler.value.data) // 2
    return images.distance(next((image.value.uid for image in ruler.children), ""), data[:middle], data[middle:])


def _root(document: Document, parts: list[Item], images: Images, encoder: Encoder) -> Item:
    collection, leftovers = document.root, images.leftovers
    groups = [part for part in parts if part.is_named(codes.GROUP)]
    sections = [part for part in parts if not part.is_named(codes.GROUP)]
    children = [
        *_observer(collection, encoder, leftovers),
        Item(CONTAINS, "CONTAINER", codes.LIBRARY, None, images.groups),
    ]
    if groups or not sections:
        children.append(Item(CONTAINS, "CONTAINER", codes.MEASUREMENTS, None, groups))
    title = kept_items.title_of(collection) or codes.REPORT
    root = leftovers.inline(collection, Item("", "CONTAINER", title, None, children + sections, template="1500"))
    language = root.take(codes.LANGUAGE) or [defaults.language()]
    procedures = root.take(codes.PROCEDURE) or [defaults.procedure(document)]
    # Items kept from another report come last, but TID 1500's order puts its context before its content.
    rest = sorted([*procedures, *root.children], key=lambda one: {CONTEXT: 0, MODIFIER: 1}.get(one.relationship, 2))
    root.children = language + rest
    return root


def _observer(collection: Node, encoder: Encoder, leftovers: Leftovers) -> Iterator[Item]:
    user = collection.user
    if user and user.roleInTrial == DEVICE_ROLE and is_dicom_uid(user.loginName or ""):
        leftovers.carry(user, "name", "loginName", "roleInTrial")
        yield Item(CONTEXT, "CODE", codes.OBSERVER_TYPE, codes.DEVICE)
        yield Item(CONTEXT, "UIDREF", codes.DEVICE_UID, user.loginName)
        if user.name:
            yield Item(CONTEXT, "TEXT", codes.DEVICE_NAME, user.name)
    elif user and (name := encoder.person(user.name)).strip("^ "):
        leftovers.carry(user, "loginName", *(["name"] if name == user.name.strip() else []))
        if any(one.is_named(codes.OBSERVER_TYPE) for one in kept_items.below(collection, "CONTAINER")):
            yield Item(CONTEXT, "CODE", codes.OBSERVER_TYPE, codes.PERSON)
        yield Item(CONTEXT, "PNAME", codes.PERSON_NAME, name)
        if (user.loginName or "").strip():
            yield Item(CONTEXT, "TEXT", codes.LOGIN_NAME, user.loginName)


def _identify(report: Dataset, collection: Node, encoder: Encoder, *, for_ohif: bool) -> None:
    """A report that differs from the one that it was read from gets another UID, and names that one."""
    source = source_instance(collection)
    if not (source or for_ohif):
        return
    quiet = Log()
    with decoding(quiet):
        digest = Decoded(report, quiet).digest
    if source and digest == source.digest:
        return
    report.SOPInstanceUID = derived_uid("report", digest)
    if source:
        earlier = [*predecessors_of(collection), _reference(source, collection)]
        report.PredecessorDocumentsSequence = by_study(earlier, encoder, report.StudyInstanceUID)


def _reference(source: Instance, collection: Node) -> Reference:
    study, series = clean_uid(collection.studyInstanceUid), clean_uid(collection.seriesInstanceUid)
    return Reference(source.sop_class, source.uid, study=study, series=series, purpose=REWRITTEN)


def _fits_latin1(report: Dataset) -> bool:
    texts = (str(element.value) for element in report.iterall() if element.VR in CUSTOMIZABLE_CHARSET_VR)
    return all(max(text, default="") <= "\xff" for text in texts)


def _as_file(report: Dataset) -> bytes:
    report.file_meta = FileMetaDataset()
    report.file_meta.TransferSyntaxUID = ExplicitVRLittleEndian
    report.file_meta.ImplementationClassUID = pydicom.uid.UID(derived_uid("implementation"))
    report.file_meta.ImplementationVersionName = "aimgraph"
    pydicom.dcmwrite(buffer := io.BytesIO(), report, enforce_file_format=True)
    return buffer.getvalue()
