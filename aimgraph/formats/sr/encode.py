"""A content tree as DICOM. Whatever DICOM's value representations cannot hold is changed here, with a warning."""

import hashlib
import re
import struct
from typing import Any

from pydicom.config import IGNORE
from pydicom.datadict import dictionary_VR, tag_for_keyword
from pydicom.dataelem import DataElement
from pydicom.dataset import Dataset
from pydicom.valuerep import format_number_as_ds

from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code
from aimgraph.document.results import number
from aimgraph.document.uids import valid_uid
from aimgraph.document.values import is_dicom_uid
from aimgraph.formats.sr.items import CONTEXT, Graphic, Item, Number, Reference
from aimgraph.formats.sr.private import shortened
from aimgraph.terminology.schemes import designator

_TEXT = {"TEXT": "TextValue", "DATE": "Date", "TIME": "Time", "DATETIME": "DateTime"}
_NO_SCHEME = "99UNKNOWN"


def dataset(**attributes: Any) -> Dataset:
    """`None` is left out. The values are made valid beforehand, so pydicom need not check them again."""
    made = Dataset()
    for keyword, value in attributes.items():
        if value is not None and (tag := tag_for_keyword(keyword)):
            made.add(DataElement(tag, dictionary_VR(tag), value, validation_mode=IGNORE))
    return made


class Encoder:
    """`evidence` gathers each object that the tree refers to, once."""

    def __init__(self, log: Log) -> None:
        self.log = log
        self.evidence: dict[str, Reference] = {}
        self.needs_comprehensive = False
        self.original_uids: list[str] = []
        self._codes: dict[Code, Dataset] = {}

    def short(self, text: str | None, limit: int, what: str, *, is_id: bool = False) -> str:
        """Text for a one-line string of at most `limit` bytes. An id that is cut ends in a hash, to stay distinct."""
        given = (text or "").strip()
        fitted = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", given).replace("\\", "/")
        if len(fitted.encode()) > limit or (is_id and fitted != given):
            mark = "~" + hashlib.sha256(given.encode()).hexdigest()[:8] if is_id else ""
            fitted = fitted.encode()[: limit - len(mark)].decode(errors="ignore").rstrip() + mark
        if fitted != given:
            self.log.warn("changed", f"{what} {excerpt(given)} does not fit DICOM's rules, and becomes {fitted!r}")
        return fitted

    def person(self, name: str | None) -> str:
        """A name has at most three groups, of at most five parts."""
        groups = (group.replace("=", " ") for group in self.short(name, 64, "the name").split("=", 2))
        return "=".join("^".join(part.replace("^", " ") for part in group.split("^", 4)) for group in groups)

    def uid(self, text: str) -> str:
        if (valid := valid_uid(text)) != text:
            self.log.warn("changed", f"the UID {excerpt(text)} is not valid, and becomes {valid}")
        return valid

    def foreign_uid(self, text: str) -> str:
        """Another object's. No reader could find that object by a mended one."""
        valid = valid_uid(text)
        if valid != text and text not in self.original_uids:
            self.original_uids.append(text)
            message = f"the UID {excerpt(text)} is not valid DICOM, so the report refers to {valid}, which nothing has"
            self.log.warn("broken-reference", message + "; the original is kept in a private item")
        return valid

    def code(self, term: Code) -> list[Dataset]:
        term = shortened(term)
        if term not in self._codes:
            value = self.short(term.code, 1000, "the code") or "UNKNOWN"
            is_urn = re.fullmatch(r"(https?://|urn:)[!-~]+", value)
            keyword = "URNCodeValue" if is_urn else "LongCodeValue" if len(value.encode()) > 16 else "CodeValue"
            if not (scheme := self.short(designator(term.scheme), 16, "the coding scheme", is_id=True)):
                self.log.warn("changed", f"the code {excerpt(value)} has no scheme, and is given {_NO_SCHEME}")
            self._codes[term] = dataset(
                **{keyword: value},
                CodingSchemeDesignator=scheme or _NO_SCHEME,
                CodingSchemeVersion=self.short(term.codeSystemVersion, 16, "the scheme version") or None,
                CodingSchemeUID=term.scheme if is_dicom_uid(term.scheme) else None,
                CodeMeaning=self.short(term.meaning.strip() or value, 64, "the meaning"),
            )
        return [self._codes[term]]

    def item(self, item: Item) -> dict[str, Any]:
        """The attributes of a content item."""
        attributes = {
            "RelationshipType": item.relationship or None,
            "ValueType": item.type,
            "ConceptNameCodeSequence": item.name and self.code(item.name),
            "ObservationUID": self.uid(item.uid) if item.uid else None,
            "ObservationDateTime": item.time or None,
            **self._value(item),
        }
        # Enhanced SR allows context and containers only in a container, but a kept item may have them.
        self.needs_comprehensive |= item.type != "CONTAINER" and any(map(_is_comprehensive, item.children))
        if item.template:
            attributes["ContentTemplateSequence"] = [dataset(MappingResource="DCMR", TemplateIdentifier=item.template)]
        return attributes | {"ContentSequence": [dataset(**self.item(child)) for child in item.children] or None}

    def _value(self, item: Item) -> dict[str, Any]:
        value = item.value
        if isinstance(value, Code):
            return {"ConceptCodeSequence": self.code(value)}
        if isinstance(value, Number):
            qualifier = value.qualifier and self.code(value.qualifier)
            return {"MeasuredValueSequence": self._measured(value), "NumericValueQualifierCodeSequence": qualifier}
        if isinstance(value, Reference):
            return {"ReferencedSOPSequence": [self._reference(value)]}
        if isinstance(value, Graphic):
            return self._graphic(value, item.type == "SCOORD3D")
        if item.type in _TEXT:
            if (text := re.sub(r"[\x00-\x09\x0b\x0e-\x1f\x7f-\x9f]", " ", value)) != value:
                self.log.warn("changed", f"DICOM cannot hold the control characters in {excerpt(value)}")
            return {_TEXT[item.type]: text}
        if item.type == "CONTAINER":
            return {"ContinuityOfContent": "SEPARATE"}
        return {"UID": self.foreign_uid(value)} if item.type == "UIDREF" else {"PersonName": self.person(value)}

    def _measured(self, value: Number) -> list[Dataset]:
        if (exact := number(value.text)) is None:
            return []
        text, is_long = value.text.strip(), len(value.text.strip()) > 16
        if is_long:
            self.log.warn(
                "changed", "a number longer than 16 characters is rounded, and kept whole in FloatingPointValue"
            )
        return [
            dataset(
                NumericValue=format_number_as_ds(exact) if is_long else text,
                FloatingPointValue=exact if is_long else None,
                MeasurementUnitsCodeSequence=self.code(value.unit or Code("1", "UCUM", "no units")),
            )
        ]

    def _reference(self, value: Reference) -> Dataset:
        sop_class, uid = self.uid(value.sop_class), self.foreign_uid(value.uid)
        self.evidence.setdefault(uid, value._replace(sop_class=sop_class, uid=uid))
        return dataset(
            ReferencedSOPClassUID=self.evidence[uid].sop_class,
            ReferencedSOPInstanceUID=uid,
            ReferencedFrameNumber=list(value.frames) or None,
            ReferencedSegmentNumber=list(value.segments) or None,
        )

    def _graphic(self, value: Graphic, is_3d: bool) -> dict[str, Any]:
        self.needs_comprehensive |= is_3d
        form = f"{len(value.data)}f"
        if struct.unpack(form, struct.pack(form, *value.data)) != value.data:
            self.log.warn("changed", "coordinates are rounded to DICOM's 32-bit numbers, about seven digits")
        return {
            "GraphicType": value.kind,
            "GraphicData": list(value.data),
            "ReferencedFrameOfReferenceUID": self.foreign_uid(value.frame_of_reference) if is_3d else None,
            "PixelOriginInterpretation": value.origin if value.origin and not is_3d else None,
            "FiducialUID": self.uid(value.fiducial) if value.fiducial else None,
        }


def _is_comprehensive(child: Item) -> bool:
    return child.relationship == CONTEXT or child.type == "CONTAINER"
