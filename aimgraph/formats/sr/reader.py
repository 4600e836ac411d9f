"""A report as AIM collections: one, or one for each observer if its groups name their own."""

from collections import defaultdict
from collections.abc import Iterator

from aimgraph.base.report import Log
from aimgraph.document import Document, Node, make
from aimgraph.document.completion import complete, set_unknown
from aimgraph.document.document import image_uids
from aimgraph.document.identity import collection_uids
from aimgraph.document.instances import Instance, mark
from aimgraph.document.uids import derived_uid
from aimgraph.document.unrecognised import ISSUER, ISSUER_TYPE, PREDECESSOR, UNIVERSAL_ISSUER, keep
from aimgraph.formats.sr import codes, defaults, kept_items, ohif, original_uids, read_nci, shape_forms
from aimgraph.formats.sr.decode import Decoded
from aimgraph.formats.sr.header import keep_attributes
from aimgraph.formats.sr.kinds import check_holds_annotations
from aimgraph.formats.sr.observers import Observer, take_observer
from aimgraph.formats.sr.parts import GROUP, Part, Walk, take_body
from aimgraph.formats.sr.private import absorb, private
from aimgraph.formats.sr.read_entities import Statements
from aimgraph.formats.sr.read_group import Group
from aimgraph.formats.sr.read_images import Library
from aimgraph.formats.sr.subjects import SubjectCheck
from aimgraph.model import Model

_ISSUERS = {"IssuerOfPatientID": ISSUER, "UniversalEntityID": UNIVERSAL_ISSUER, "UniversalEntityIDType": ISSUER_TYPE}


def read_sr(report: Decoded, model: Model, log: Log) -> Iterator[Node]:
    root, is_ours = report.root, codes.PRIVATE in report.schemes
    is_nci = root.is_named(read_nci.REPORT)
    if not is_nci:
        check_holds_annotations(report)
    SubjectCheck(report.header, root, log).check(root)
    if is_ours:
        original_uids.restore(report)
        ohif.restore(root)
    defaults.remove_from(root, is_ours=is_ours)
    statements = Statements(log)
    by_observer = _groups(Library(report, model, log), statements, is_ours=is_ours)
    collections = []
    for position, (observer, groups) in enumerate(by_observer.items()):
        collection = _collection(report.header, observer, model)
        if position:
            vars(collection)["uniqueIdentifier"] = derived_uid(collection.uniqueIdentifier, position)
        _read_groups(groups, collection)
        _keep_references(report, collection)
        absorb(root.copy(), collection, log)
        if is_nci and len(groups) == 1:  # as for the XML that the same toolkit wrote, so that twins have one identity
            vars(collection).update(collection_uids(Document(collection)))
        elif report.header["SOPInstanceUID"]:
            mark(collection, Instance(report.header["SOPClassUID"], report.header["SOPInstanceUID"], report.digest))
        _complete(collection, log)
        del collection.imageAnnotation[len(groups) :]
        keep_attributes(report.others, collection)
        collections.append(collection)
    statements.make()
    yield from collections


def _groups(library: Library, statements: Statements, *, is_ours: bool) -> dict[Observer | None, list[Group]]:
    root, header = library.report.root, library.report.header
    groups: dict[Observer | None, list[Group]] = defaultdict(list)
    if root.is_named(read_nci.REPORT):
        root.take(read_nci.VERSION)
        author = take_observer(root)
        for item in root.take(read_nci.ANNOTATION, types=("CONTAINER",)):
            groups[author].append(read_nci.NciGroup(Part(item, GROUP), library, statements, is_ours=is_ours))
    else:
        body = take_body(root)
        author = take_observer(root) or (Observer(header["Author"]) if header["Author"] else None)
        for part in list(Walk(body, library, is_ours=is_ours).parts()):
            groups[take_observer(part.item) or author].append(Group(part, library, statements, is_ours=is_ours))
    if not groups:
        library.log.warn("empty", "the report has no measurement groups")
    return groups or {author: []}


def _collection(header: dict[str, str], observer: Observer | None, model: Model) -> Node:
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


def _keep_references(report: Decoded, collection: Node) -> None:
    """AIM 4 has no field for these, but they decide who the patient is and which report counts."""
    for keyword, name in _ISSUERS.items():
        if collection.person and report.header[keyword]:
            keep(collection.person, name, report.header[keyword])
    for earlier in report.predecessors:
        where = {"study": earlier.study, "series": earlier.series}
        where |= {"purpose": earlier.purpose} if earlier.purpose else {}
        keep(collection, PREDECESSOR, {"uid": earlier.uid, "sop_class": earlier.sop_class, **where})
    if report.root.is_in(codes.REPORT_TITLES) and not report.root.is_named(codes.REPORT):
        keep(collection, kept_items.TITLE, report.root.name)
    notes = collection.imageAnnotation
    named = {uid for note in notes for uid in image_uids(note)}
    named.update(vars(mask).get("sopInstanceUid", "") for note in notes for mask in note.segmentationEntity)
    if others := [one for one in report.evidence.values() if one.uid not in named]:
        keep(collection, kept_items.EVIDENCE, [(one.sop_class, one.uid, one.study, one.series) for one in others])


def _read_groups(groups: list[Group], collection: Node) -> None:
    for group in groups:
        note = group.read()
        study = _study_of(group)
        note.imageReferenceEntity.extend(_references(group, study, alone=len(groups) == 1))
        shape_forms.restore(group.item, note)
        absorb(group.item, note, group.log)
        if not (note.imageReferenceEntity or group.is_ours):
            note.imageReferenceEntity.append(group.library.study_only(study))
        if collection.dateTime and not note.dateTime:
            vars(note)["dateTime"] = collection.dateTime
        collection.imageAnnotation.append(note)


def _complete(collection: Node, log: Log) -> None:
    optional = ((collection.user, "loginName"), (collection.equipment, "manufacturerName"), (collection.person, "name"))
    for part, name in optional:
        if part:
            set_unknown(part, name)
    complete(collection, log)


def _study_of(group: Group) -> str:
    """The study of its images, where they do not say. What is quoted from an earlier report is not of this one's."""
    if named := group.item.find(codes.STUDY_OF_PROCEDURE, "UIDREF"):
        return str(named.value)
    if not group.part.is_quoted:
        return group.library.report.header["StudyInstanceUID"]
    source = group.item.find(codes.ORIGINAL_SOURCE, "COMPOSITE")
    return source.value.study if source else ""


def _references(group: Group, study: str, *, alone: bool) -> list[Node]:
    """A group's images are those that it points at. One that points at none is about all of its study's."""
    library = group.library
    if group.is_ours:
        own = {one.value for one in group.item.take(private("imageLibraryGroup"), types=("UIDREF",))}
        listed = [one for one in library.entries if one.group and (alone or one.group in own)]
        return library.references(listed, study, keep_uids=True)
    is_certain = group.item.find(codes.STUDY_OF_PROCEDURE) is not None
    entries = group.entities.entries or library.of_study(study, is_certain=is_certain)
    return library.references(entries, study, keep_uids=alone)
