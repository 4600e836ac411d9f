"""A report as AIM collections: one, or one for each observer if its groups name their own."""

from collections import defaultdict
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from typing import Any, NamedTuple

from aimgraph.base.errors import NotAnAnnotationError, ReadError
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Document, Node, make
from aimgraph.document.completion import complete, set_unknown
from aimgraph.document.document import statements_of
from aimgraph.document.identity import collection_uids
from aimgraph.document.statements import statement
from aimgraph.document.uids import derived_uid
from aimgraph.document.unrecognised import ISSUER, ISSUER_TYPE, PREDECESSOR, UNIVERSAL_ISSUER, keep
from aimgraph.document.values import parse_integer
from aimgraph.formats.sr import codes, read_nci
from aimgraph.formats.sr.decode import Decoded
from aimgraph.formats.sr.items import CONTEXT, Item
from aimgraph.formats.sr.private import absorb, is_private, private
from aimgraph.formats.sr.read_group import Group
from aimgraph.formats.sr.read_images import Library
from aimgraph.model import Model

DEVICE_ROLE = "Device"
_TITLES = [codes.dcm(str(code), "") for code in range(126000, 126004)]
_ISSUERS = {"IssuerOfPatientID": ISSUER, "UniversalEntityID": UNIVERSAL_ISSUER, "UniversalEntityIDType": ISSUER_TYPE}
_SECTIONS = (codes.MEASUREMENTS, codes.DERIVED, codes.EVALUATIONS, codes.GROUP)


class _Observer(NamedTuple):
    name: str
    loginName: str | None = None
    roleInTrial: str | None = None
    numberWithinRoleOfClinicalTrial: Any = None


def read_sr(data: bytes, model: Model, log: Log) -> Iterator[Node]:
    report = Decoded(data, log)
    root = report.root
    is_nci = root.is_named(read_nci.REPORT)
    if not (
        is_nci
        or root.is_named(*_TITLES)
        or root.template == "1500"
        or any(c.is_named(codes.MEASUREMENTS) for c in root.children)
    ):
        if not root.type:
            raise ReadError("damaged DICOM: it has no content tree")
        raise NotAnAnnotationError(
            f"a DICOM SR titled {excerpt(root.name and root.name.meaning)}, not a TID 1500 measurement report"
        )
    for one in root.walk():
        if one.type == "TEXT" and one.is_named(codes.SUBJECT_ID) and one.value != report.header["PatientID"]:
            raise ReadError(
                f"part of it is about the subject {excerpt(one.value)}, who is not its patient", place=one.place
            )
    library, is_ours = Library(report, model, log), codes.PRIVATE in report.schemes
    root.take(codes.LANGUAGE, read_nci.VERSION)
    if is_ours:
        root.take(codes.PROCEDURE)  # it follows from the modality
    if is_nci:
        author = _observer(root)
        found = [(item, author) for item in root.take(read_nci.ANNOTATION, types=("CONTAINER",))]
    else:
        start = next((n for n, child in enumerate(root.children) if child.is_named(*_SECTIONS)), len(root.children))
        body, root.children = replace(root, children=root.children[start:]), root.children[:start]
        author = _observer(root) or (_Observer(report.header["Author"]) if report.header["Author"] else None)
        found = _join_evaluations(list(_groups(body, author, [])))
        root.children += body.children
    groups: dict[_Observer | None, list[Group]] = defaultdict(list)
    for item, observer in found:
        groups[observer].append((read_nci.NciGroup if is_nci else Group)(item, library, log, is_ours=is_ours))
    if not groups:
        log.warn("empty", "the report has no measurement groups")
    for position, (observer, members) in enumerate((groups or {author: []}).items()):
        collection = _collection(report.header, observer, model)
        _keep_header(report, collection)
        if position:
            vars(collection)["uniqueIdentifier"] = derived_uid(collection.uniqueIdentifier, position)
        absorb(root, collection, log)
        yield _fill(collection, members, library, log, is_nci=is_nci)


def _groups(parent: Item, observer: _Observer | None, context: list[Item]) -> Iterator[tuple[Item, _Observer | None]]:
    """Take the groups below an item, each with its observer. Context holds for what follows it, until more is given.

    A section with content of its own, such as derived measurements, is one more group.
    """
    block = replace(parent, children=[])
    for child in parent.children[:]:
        if child.relationship == CONTEXT and not is_private(child):
            block.children.append(child)
        elif child.type == "CONTAINER" and child.is_named(*_SECTIONS):
            parent.children = [one for one in parent.children if one is not child and one not in block.children]
            observer = _observer(block) or observer
            context, block.children = [*block.children, *context], []
            if not child.is_named(codes.GROUP):
                yield from _groups(child, observer, context)
            if any(child.is_named(codes.GROUP) or one.relationship != CONTEXT for one in child.children):
                own = _observer(child)
                for one in context:
                    child.children += [deepcopy(one)] * all(other.name != one.name for other in child.children)
                yield child, own or observer


def _join_evaluations(found: list[tuple[Item, _Observer | None]]) -> list[tuple[Item, _Observer | None]]:
    """PS3.21 puts the evaluations of a report's one group beside it."""
    if len(found) == 2 and found[1][0].is_named(codes.EVALUATIONS) and found[0][1] == found[1][1]:
        found[0][0].children += found.pop()[0].children
    return found


def _observer(item: Item) -> _Observer | None:
    """The first person, or else the first device. Any others stay in the item, and are kept."""
    for kind in item.children[:]:
        if kind.is_named(codes.OBSERVER_TYPE):  # NCI's reports nest the rest below it
            position = item.children.index(kind) + 1
            item.children[position:position], kind.children = kind.children, []

    def take_type(is_device: bool) -> None:
        kinds = (c for c in item.children if c.is_named(codes.OBSERVER_TYPE) and c.type == "CODE")
        if kind := next((c for c in kinds if (c.value.code == codes.DEVICE.code) == is_device), None):
            item.children.remove(kind)

    if (name := item.take_one(codes.PERSON_NAME, "PNAME", "TEXT")) is not None:
        take_type(False)
        login = item.take_one(codes.LOGIN_NAME, "TEXT") or item.take_one(read_nci.LOGIN_NAME, "TEXT")
        role = item.take_one(codes.ROLE, "CODE")
        number = item.take_one(codes.NUMBER_IN_ROLE, "TEXT") or item.take_one(read_nci.NUMBER_IN_ROLE, "TEXT")
        return _Observer(name, login, role and role.meaning, number and parse_integer(number)[0])
    if uid := item.take_one(codes.DEVICE_UID, "UIDREF"):
        take_type(True)
        model_name = next((c.value for c in item.children if c.is_named(codes.DEVICE_MODEL) and c.type == "TEXT"), "")
        return _Observer(item.take_one(codes.DEVICE_NAME, "TEXT") or model_name, uid, DEVICE_ROLE)
    return None


def _collection(header: dict[str, str], observer: _Observer | None, model: Model) -> Node:
    def part(class_name: str, **names: str) -> Node | None:
        fields = {name: header[keyword] for name, keyword in names.items() if header[keyword]}
        return make(model, class_name, **fields) if fields else None

    time = header["ContentDate"] and header["ContentDate"] + header["ContentTime"]
    zone = header["TimezoneOffsetFromUTC"] if header["ContentTime"] else ""
    return make(
        model,
        "ImageAnnotationCollection",
        aimVersion="AIMv4_2",
        uniqueIdentifier=header["SOPInstanceUID"]
        or derived_uid({name: header[name] for name in header if name not in _ISSUERS}),
        studyInstanceUid=header["StudyInstanceUID"] or None,
        seriesInstanceUid=header["SeriesInstanceUID"] or None,
        accessionNumber=header["AccessionNumber"] or None,
        dateTime=time + zone if time else None,
        user=observer and make(model, "User", **observer._asdict()),
        equipment=part(
            "Equipment",
            manufacturerName="Manufacturer",
            manufacturerModelName="ManufacturerModelName",
            deviceSerialNumber="DeviceSerialNumber",
            softwareVersion="SoftwareVersions",
        ),
        person=part(
            "Person",
            name="PatientName",
            id="PatientID",
            birthDate="PatientBirthDate",
            sex="PatientSex",
            ethnicGroup="EthnicGroup",
            sourcePatientGroupId="SourcePatientGroupID",
        ),
    )


def _keep_header(report: Decoded, collection: Node) -> None:
    """AIM 4 has no field for these, but they decide who the patient is and which report counts."""
    for keyword, name in _ISSUERS.items():
        if collection.person and report.header[keyword]:
            keep(collection.person, name, report.header[keyword])
    for earlier in report.predecessors:
        where = {"study": earlier.study, "series": earlier.series}
        keep(collection, PREDECESSOR, {"uid": earlier.uid, "sop_class": earlier.sop_class, **where})


def _fill(collection: Node, groups: list[Group], library: Library, log: Log, *, is_nci: bool) -> Node:
    for group in groups:
        note = group.read()
        note.imageReferenceEntity.extend(_references(group, library, alone=len(groups) == 1))
        absorb(group.item, note, log)
        if not (note.imageReferenceEntity or group.is_ours):
            note.imageReferenceEntity.append(library.study_only())
        vars(note).update({} if note.dateTime or not collection.dateTime else {"dateTime": collection.dateTime})
        collection.imageAnnotation.append(note)
    if is_nci and len(groups) == 1:  # as for the XML that the same toolkit wrote, so that twins have one identity
        vars(collection).update(collection_uids(Document(collection)))
    for part, name in (
        (collection.user, "loginName"),
        (collection.equipment, "manufacturerName"),
        (collection.person, "name"),
    ):
        if part:
            set_unknown(part, name)
    complete(collection, log)
    del collection.imageAnnotation[len(groups) :]
    for group in groups:
        statements_of(group.note)[:0] = filter(None, (statement(*link) for link in group.links))
    return collection


def _references(group: Group, library: Library, *, alone: bool) -> list[Node]:
    """A group's images are those that it points at. One that points at none is about all of the report's."""
    if not group.is_ours:
        return library.references(group.entries or library.everything(), keep_uids=alone)
    own = {one.value for one in group.item.take(private("imageLibraryGroup"), types=("UIDREF",))}
    return library.references(
        (one for one in library.entries if one.group and (alone or one.group in own)), keep_uids=True
    )
