"""An image annotation collection as a TID 1500 measurement report."""

import io
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

import pydicom
from pydicom.dataset import Dataset, FileMetaDataset
from pydicom.uid import Comprehensive3DSRStorage, EnhancedSRStorage, ExplicitVRLittleEndian

from aimgraph.base.harm import Harm
from aimgraph.base.report import Log
from aimgraph.document import Code, Document, Node
from aimgraph.document.document import studies_of
from aimgraph.document.uids import derived_uid
from aimgraph.document.unrecognised import ISSUER, ISSUER_TYPE, PREDECESSOR, UNIVERSAL_ISSUER, kept
from aimgraph.document.values import clean_uid, is_dicom_uid
from aimgraph.facts.people import real_birth_date
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.encode import Encoder, dataset
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, MODIFIER, Item, Reference
from aimgraph.formats.sr.prepare import prepared
from aimgraph.formats.sr.private import Leftovers
from aimgraph.formats.sr.reader import DEVICE_ROLE
from aimgraph.formats.sr.write_group import GroupWriter
from aimgraph.formats.sr.write_images import Images, dicom_time

_SERIES_NUMBER = 7291  # PS3.21's well-known value
_PROCEDURES = {
    "CT": Code("25045-6", "LN", "CT unspecified body region"),
    "MR": Code("25056-3", "LN", "MRI unspecified body region"),
    "NM": Code("49118-3", "LN", "NM unspecified body region"),
    "PT": Code("44136-0", "LN", "PET unspecified body region"),
}


def write_sr(original: Document, log: Log) -> bytes:
    document, links = prepared(original, log)
    leftovers, encoder = Leftovers(log), Encoder(log)
    images = Images(leftovers, log)
    groups = [GroupWriter(document, note, images, links).group() for note in document.annotations]
    header = _header(document, encoder, leftovers)
    country = Item(MODIFIER, "CODE", codes.COUNTRY, Code("US", "ISO3166_1", "United States"))
    children = [
        Item(MODIFIER, "CODE", codes.LANGUAGE, Code("eng", "RFC5646", "English"), [country]),
        *_observer(document.root.user, encoder, leftovers),
        *_procedures(document),
        Item(CONTAINS, "CONTAINER", codes.LIBRARY, None, images.groups),
        Item(CONTAINS, "CONTAINER", codes.MEASUREMENTS, None, groups),
    ]
    root = leftovers.inline(document.root, Item("", "CONTAINER", codes.REPORT, None, children, template="1500"))
    _put_context_first(root)
    content = encoder.item(root)
    sop_class = Comprehensive3DSRStorage if encoder.needs_comprehensive else EnhancedSRStorage
    report = dataset(
        **header,
        **content,
        SOPClassUID=sop_class,
        CurrentRequestedProcedureEvidenceSequence=_by_study(
            encoder.evidence.values(), encoder, header["StudyInstanceUID"]
        )
        or None,
    )
    report.file_meta = FileMetaDataset()
    report.file_meta.TransferSyntaxUID = ExplicitVRLittleEndian
    report.file_meta.ImplementationClassUID = pydicom.uid.UID(derived_uid("implementation"))
    report.file_meta.ImplementationVersionName = "aimgraph"
    pydicom.dcmwrite(buffer := io.BytesIO(), report, enforce_file_format=True)
    return buffer.getvalue()


def _put_context_first(root: Item) -> None:
    """Items kept from another report come last, but TID 1500's order puts its context before its content."""
    rest = root.children[1:]
    if any(
        child.is_named(codes.PROCEDURE)
        for child in rest[next(n for n, c in enumerate(rest) if c.is_named(codes.LIBRARY)) :]
    ):
        rest.remove(next(child for child in rest if child.is_named(codes.PROCEDURE)))
    root.children[1:] = sorted(rest, key=lambda child: {CONTEXT: 0, MODIFIER: 1}.get(child.relationship, 2))


def _observer(user: Node | None, encoder: Encoder, leftovers: Leftovers) -> Iterator[Item]:
    if user and user.roleInTrial == DEVICE_ROLE and is_dicom_uid(user.loginName or ""):
        leftovers.carry(user, "name", "loginName", "roleInTrial")
        yield Item(CONTEXT, "CODE", codes.OBSERVER_TYPE, codes.DEVICE)
        yield Item(CONTEXT, "UIDREF", codes.DEVICE_UID, user.loginName)
        yield from [Item(CONTEXT, "TEXT", codes.DEVICE_NAME, user.name)] if user.name else []
    elif user and (name := encoder.person(user.name)).strip("^ "):
        leftovers.carry(user, "loginName", *["name"] * (name == user.name.strip()))
        yield Item(CONTEXT, "PNAME", codes.PERSON_NAME, name)
        yield from [Item(CONTEXT, "TEXT", codes.LOGIN_NAME, user.loginName)] if (user.loginName or "").strip() else []


def _procedures(document: Document) -> list[Item]:
    series = (study.imageSeries for note in document.annotations for study in studies_of(note) if study.imageSeries)
    found = dict.fromkeys(_PROCEDURES.get(one.modality and one.modality.code) for one in series)
    return [
        Item(
            MODIFIER,
            "CODE",
            codes.PROCEDURE,
            next(filter(None, found), None) or Code("363679005", "SCT", "Imaging procedure"),
        )
    ]


def _header(document: Document, encoder: Encoder, leftovers: Leftovers) -> dict[str, Any]:
    root, log = document.root, encoder.log

    def text(node: Node | None, name: str, limit: int = 64) -> str:
        """A value that had to change is also written whole, as a private item."""
        given = (getattr(node, name) or "").strip() if node else ""
        fitted = (
            encoder.person(given)
            if name == "name"
            else encoder.short(given, limit, name, is_id=name.lower().endswith("id"))
        )
        if name == "sex" and fitted not in ("M", "F", "O", ""):
            fitted = {"male": "M", "m": "M", "female": "F", "f": "F"}.get(fitted.lower(), "")
        if node:
            leftovers.carry(node, *[name] * (fitted == given))
        return fitted

    studies = [study for note in document.annotations for study in studies_of(note)]
    study_uid = clean_uid(root.studyInstanceUid) or next(
        filter(None, (clean_uid(one.instanceUid) for one in studies)), ""
    )
    # PS3.21 takes the first image's study date even for another study. That would date the other study wrongly.
    study = next((one for one in studies if clean_uid(one.instanceUid) == study_uid), None)
    day, time, zone = next(
        (m for node in (root, *document.annotations) if (m := dicom_time(node, "dateTime", log))[0]), ("", "", "")
    )
    if not day:
        day = next(filter(None, (dicom_time(one, "startDate", log)[0] for one in studies)), "19700101")
        log.warn("changed", f"SR needs a content date, and the document has none; it is given {day}", harm=Harm.ANSWER)
    person, system = root.person, root.equipment
    leftovers.carry(root, "uniqueIdentifier", "studyInstanceUid", "seriesInstanceUid", "dateTime", "aimVersion")
    birth_date = dicom_time(person, "birthDate", log)[0] if person else ""
    if birth_date and not real_birth_date(birth_date):  # a placeholder, which goes into a private item
        birth_date = ""
    elif person:
        leftovers.carry(person, "birthDate")
    group_id = text(person, "sourcePatientGroupId")
    return {
        "SpecificCharacterSet": "ISO_IR 192",
        "SOPInstanceUID": root.uniqueIdentifier,
        "StudyInstanceUID": encoder.uid(study_uid) if study_uid else derived_uid(root.uniqueIdentifier, "study"),
        "SeriesInstanceUID": encoder.uid(uid)
        if (uid := clean_uid(root.seriesInstanceUid))
        else derived_uid(root.uniqueIdentifier, "series"),
        "StudyDate": dicom_time(study, "startDate", log)[0] if study else "",
        "StudyTime": dicom_time(study, "startTime", log)[1] if study else "",
        "AccessionNumber": text(root, "accessionNumber", 16),
        "ContentDate": day,
        "ContentTime": time or "000000",
        "TimezoneOffsetFromUTC": zone or None,
        "PatientName": text(person, "name"),
        "PatientID": text(person, "id"),
        "PatientBirthDate": birth_date,
        **_issuer(person, encoder),
        "PredecessorDocumentsSequence": _by_study(_predecessors(root), encoder, study_uid) or None,
        "PatientSex": text(person, "sex", 16),
        "EthnicGroup": text(person, "ethnicGroup", 16) or None,
        "SourcePatientGroupIdentificationSequence": [dataset(PatientID=group_id)] if group_id else None,
        "Manufacturer": text(system, "manufacturerName"),
        "ManufacturerModelName": text(system, "manufacturerModelName") or None,
        "DeviceSerialNumber": text(system, "deviceSerialNumber") or None,
        "SoftwareVersions": text(system, "softwareVersion") or None,
        "CodingSchemeIdentificationSequence": [
            dataset(CodingSchemeDesignator=codes.PRIVATE, CodingSchemeName="AIM field names")
        ],
        "Modality": "SR",
        "SeriesNumber": _SERIES_NUMBER,
        "InstanceNumber": 1,
        "CompletionFlag": "COMPLETE",
        "VerificationFlag": "UNVERIFIED",
        **dict.fromkeys(("ReferringPhysicianName", "StudyID"), ""),
        "ReferencedPerformedProcedureStepSequence": [],
        "PerformedProcedureCodeSequence": [],
    }


def _issuer(person: Node | None, encoder: Encoder) -> dict[str, Any]:
    def text(name: str) -> str:
        return next((value for value in kept(person, name) if isinstance(value, str)), "") if person else ""

    qualifiers = dataset(UniversalEntityID=text(UNIVERSAL_ISSUER), UniversalEntityIDType=text(ISSUER_TYPE) or "ISO")
    return {
        "IssuerOfPatientID": encoder.short(text(ISSUER), 64, "issuer", is_id=True) or None,
        "IssuerOfPatientIDQualifiersSequence": [qualifiers] if text(UNIVERSAL_ISSUER) else None,
    }


def _predecessors(root: Node) -> Iterator[Reference]:
    for fields in kept(root, PREDECESSOR):
        if isinstance(fields, dict):
            sop_class, uid, study, series = (
                str(fields.get(name, "")) for name in ("sop_class", "uid", "study", "series")
            )
            yield Reference(sop_class, uid, study=study, series=series)


def _by_study(references: Iterable[Reference], encoder: Encoder, own_study: str) -> list[Dataset]:
    studies: dict[str, dict[str, list[Dataset]]] = defaultdict(lambda: defaultdict(list))
    for one in references:
        if not (one.study and one.series):
            encoder.log.warn(
                "changed", "a referenced object has no study or series UID, which SR needs, and is given one"
            )
        study = encoder.uid(one.study) if one.study else own_study
        series = encoder.uid(one.series) if one.series else derived_uid(study, one.sop_class)
        studies[study][series].append(dataset(ReferencedSOPClassUID=one.sop_class, ReferencedSOPInstanceUID=one.uid))
    return [
        dataset(
            StudyInstanceUID=study,
            ReferencedSeriesSequence=[
                dataset(SeriesInstanceUID=uid, ReferencedSOPSequence=items) for uid, items in series.items()
            ],
        )
        for study, series in studies.items()
    ]
