"""A collection's patient, study and equipment as a report's header."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from pydicom.dataset import Dataset

from aimgraph.base.harm import Harm
from aimgraph.document import Document, Node
from aimgraph.document.document import studies_of
from aimgraph.document.uids import derived_uid
from aimgraph.document.unrecognised import ISSUER, ISSUER_TYPE, PREDECESSOR, UNIVERSAL_ISSUER, kept
from aimgraph.document.values import clean_uid
from aimgraph.facts.people import real_birth_date
from aimgraph.formats.sr.codes import PURPOSES
from aimgraph.formats.sr.encode import Encoder, dataset
from aimgraph.formats.sr.header import DEFAULTS, EMPTY
from aimgraph.formats.sr.items import Reference
from aimgraph.formats.sr.private import Leftovers
from aimgraph.formats.sr.write_images import dicom_time


def header_of(document: Document, encoder: Encoder, leftovers: Leftovers) -> dict[str, Any]:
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
        "StudyInstanceUID": encoder.foreign_uid(study_uid)
        if study_uid
        else derived_uid(root.uniqueIdentifier, "study"),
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
        "PatientSex": text(person, "sex", 16),
        "EthnicGroup": text(person, "ethnicGroup", 16) or None,
        "SourcePatientGroupIdentificationSequence": [dataset(PatientID=group_id)] if group_id else None,
        "Manufacturer": text(system, "manufacturerName"),
        "ManufacturerModelName": text(system, "manufacturerModelName") or None,
        "DeviceSerialNumber": text(system, "deviceSerialNumber") or None,
        "SoftwareVersions": _versions(system, encoder, leftovers) or None,
        "Modality": "SR",
        **DEFAULTS,
        **dict.fromkeys(EMPTY, ""),
    }


def _versions(system: Node | None, encoder: Encoder, leftovers: Leftovers) -> list[str]:
    """DICOM parts several with a backslash."""
    given = (system.softwareVersion or "").strip() if system else ""
    fitted = [encoder.short(version, 64, "softwareVersion") for version in given.split("\\")] if given else []
    if system and "\\".join(fitted) == given:
        leftovers.carry(system, "softwareVersion")
    return fitted


def _issuer(person: Node | None, encoder: Encoder) -> dict[str, Any]:
    def text(name: str) -> str:
        return next((value for value in kept(person, name) if isinstance(value, str)), "") if person else ""

    qualifiers = dataset(UniversalEntityID=text(UNIVERSAL_ISSUER), UniversalEntityIDType=text(ISSUER_TYPE) or "ISO")
    return {
        "IssuerOfPatientID": encoder.short(text(ISSUER), 64, "issuer", is_id=True) or None,
        "IssuerOfPatientIDQualifiersSequence": [qualifiers] if text(UNIVERSAL_ISSUER) else None,
    }


def predecessors_of(root: Node) -> Iterator[Reference]:
    for fields in kept(root, PREDECESSOR):
        if isinstance(fields, dict):
            sop_class, uid, study, series = (
                str(fields.get(name, "")) for name in ("sop_class", "uid", "study", "series")
            )
            yield Reference(sop_class, uid, study=study, series=series, purpose=str(fields.get("purpose", "")))


def by_study(references: Iterable[Reference], encoder: Encoder, own_study: str) -> list[Dataset]:
    studies: dict[str, dict[str, list[Dataset]]] = defaultdict(lambda: defaultdict(list))
    for one in references:
        if not (one.study and one.series):
            encoder.log.warn(
                "changed", "a referenced object has no study or series UID, which SR needs, and is given one"
            )
        study = encoder.foreign_uid(one.study) if one.study else own_study
        series = encoder.foreign_uid(one.series) if one.series else derived_uid(study, one.sop_class)
        sop_class, uid = encoder.uid(one.sop_class), encoder.foreign_uid(one.uid)
        instance = dataset(ReferencedSOPClassUID=sop_class, ReferencedSOPInstanceUID=uid)
        if purpose := PURPOSES.get(one.purpose):
            instance.PurposeOfReferenceCodeSequence = encoder.code(purpose)
        studies[study][series].append(instance)
    return [
        dataset(
            StudyInstanceUID=study,
            ReferencedSeriesSequence=[
                dataset(SeriesInstanceUID=uid, ReferencedSOPSequence=items) for uid, items in series.items()
            ],
        )
        for study, series in studies.items()
    ]
