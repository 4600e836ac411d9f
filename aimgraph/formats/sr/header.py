"""The attributes of a report's header that no AIM field holds. They go from SR to SR as DICOM JSON."""

import warnings
from typing import Any

from pydicom.config import RAISE
from pydicom.datadict import keyword_for_tag, tag_for_keyword
from pydicom.dataelem import DataElement
from pydicom.dataset import Dataset
from pydicom.valuerep import MAX_VALUE_LEN, format_number_as_ds, validate_value

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.harm import Harm
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Node, walk
from aimgraph.document.unrecognised import keep, kept
from aimgraph.formats.sr.codes import PRIVATE
from aimgraph.formats.sr.encode import Encoder
from aimgraph.formats.sr.kept_items import HEADER, MALFORMED, VERIFIED

MAPPED = (
    *("SOPClassUID", "SOPInstanceUID", "StudyInstanceUID", "SeriesInstanceUID", "AccessionNumber", "StudyDate"),
    *("StudyTime", "ContentDate", "ContentTime", "TimezoneOffsetFromUTC", "PatientName", "PatientID"),
    *("IssuerOfPatientID", "PatientBirthDate", "PatientSex", "EthnicGroup", "Manufacturer", "ManufacturerModelName"),
    *("DeviceSerialNumber", "SoftwareVersions"),
)
# What is written when nothing else is known. 7291 is PS3.21's well-known series number.
DEFAULTS = {"SeriesNumber": 7291, "InstanceNumber": 1, "CompletionFlag": "COMPLETE", "VerificationFlag": "UNVERIFIED"}
EMPTY = (
    "ReferringPhysicianName",
    "StudyID",
    "ReferencedPerformedProcedureStepSequence",
    "PerformedProcedureCodeSequence",
)
# These follow from the content or the encoding, or would be untrue of another instance.
_WRITTEN_ANEW = (
    *("SpecificCharacterSet", "Modality", "ValueType", "ConceptNameCodeSequence", "ContinuityOfContent"),
    *("ContentSequence", "ContentTemplateSequence", "PredecessorDocumentsSequence", "IdenticalDocumentsSequence"),
    *("CurrentRequestedProcedureEvidenceSequence", "PertinentOtherEvidenceSequence", "DigitalSignaturesSequence"),
    *("MACParametersSequence", "DataSetTrailingPadding", "RetrieveURL"),
    *("InstanceCreationDate", "InstanceCreationTime", "InstanceCreatorUID", "InstanceAvailability"),
)
_SKIPPED = frozenset(map(tag_for_keyword, (*MAPPED, *_WRITTEN_ANEW)))
_SAID = ("id", "name", "value", "unitOfMeasure", "isPresent", "x", "y", "z")
_VERIFICATION_FLAG = "0040A493"
_PATIENT_GROUP = "0010"
_FIRST_GROUP = 0x0008


def other_attributes(dataset: Dataset, log: Log) -> dict[str, Any]:
    found = {}
    for tag in sorted(dataset.keys()):
        if tag in _SKIPPED or tag.group < _FIRST_GROUP or not tag.element:
            continue
        try:
            element = dataset[tag]
            if element.keyword == "CodingSchemeIdentificationSequence":
                theirs = [one for one in element.value if one.get("CodingSchemeDesignator") != PRIVATE]
                element = DataElement(tag, "SQ", theirs)
            if not _is_default(element):
                found[f"{tag:08X}"] = element.to_json_dict(None, 0)
        except Exception:  # pydicom raises many kinds, and the content does not depend on these
            name = keyword_for_tag(tag) or str(tag)
            log.warn("unreadable-value", f"the header's {name} is damaged, and is left out", harm=Harm.LOSS)
    return found


def _is_default(element: DataElement) -> bool:
    """An empty attribute may be required, as in a trial's modules."""
    if element.is_empty:
        return element.keyword in (*DEFAULTS, *EMPTY, "CodingSchemeIdentificationSequence")
    return bool(element.value == DEFAULTS.get(element.keyword))


def keep_attributes(attributes: dict[str, Any], collection: Node) -> None:
    """The patient's go on the person, so that whoever replaces the person leaves none behind."""
    personal = {tag: one for tag, one in attributes.items() if tag.startswith(_PATIENT_GROUP) and collection.person}
    if personal:
        keep(collection.person, HEADER, personal)
    if others := {tag: one for tag, one in attributes.items() if tag not in personal}:
        keep(collection, HEADER, others)
    if attributes.get(_VERIFICATION_FLAG, {}).get("Value") == ["VERIFIED"]:
        keep(collection, VERIFIED, _what_it_says(collection))


def _what_it_says(collection: Node) -> str:
    """A digest of its patient, labels, codes, numbers and points."""
    said = []
    for node in walk(collection):
        fields = vars(node)
        said += [f"{node.uml.name} {name} {fields[name]}" for name in _SAID if fields.get(name) not in (None, "")]
        said += [term.code for term in fields.get("typeCode", ()) if term.code]
    return fingerprint(sorted(said))


def kept_attributes(collection: Node, encoder: Encoder) -> Dataset:
    """Made valid, as the report that they came from may not have been."""
    found = Dataset()
    entries = [entry for node in (collection, collection.person) if node for entry in kept(node, HEADER)]
    for entry in entries:
        for tag, element in entry.items() if isinstance(entry, dict) else ():
            try:
                with warnings.catch_warnings(action="ignore"):
                    found.update(Dataset.from_json({tag: _with_short_decimals(element)}))
            except MALFORMED:
                encoder.log.warn("not-written", f"the kept header attribute {tag} is damaged, and is left out")
    found = Dataset({tag: element for tag, element in found.items() if tag not in _SKIPPED})
    found.walk(lambda _, element: _fit(element, encoder))
    has_method = "DeidentificationMethod" in found or "DeidentificationMethodCodeSequence" in found
    if found.get("PatientIdentityRemoved") == "YES" and not has_method:
        found.DeidentificationMethod = "Not stated"
    if found.get("VerificationFlag") == "VERIFIED" and kept(collection, VERIFIED) != [_what_it_says(collection)]:
        encoder.log.warn("changed", "the report was edited after it was verified, and is written as unverified")
        del found.VerificationFlag
        found.pop("VerifyingObserverSequence", None)
    return found


def _fit(element: DataElement, encoder: Encoder) -> None:
    values = list(element.value) if element.VM > 1 else [element.value]
    if element.VR in ("LO", "SH") and element.VM:
        element.value = [encoder.short(str(value), MAX_VALUE_LEN[element.VR], element.name) for value in values]
    elif element.VR in ("AS", "CS", "DA", "DT", "TM") and element.VM:
        try:
            for value in values:
                validate_value(element.VR, str(value), RAISE)
        except ValueError:
            encoder.log.warn("changed", f"{element.name} {excerpt(str(element.value))} is not valid, and is left empty")
            element.clear()


def _with_short_decimals(element: dict[str, Any]) -> dict[str, Any]:
    """A decimal string has 16 characters, and a float may need more."""
    if element["vr"] != "DS":
        return element
    return element | {"Value": [float(format_number_as_ds(float(value))) for value in element.get("Value", ())]}
