"""A DICOM dataset's attributes by their keywords. pydicom's own lookups take as long as its parsing."""

import struct
from typing import Any

from pydicom.datadict import keyword_dict
from pydicom.dataelem import DataElement
from pydicom.dataset import Dataset
from pydicom.multival import MultiValue

from aimgraph.document import Code
from aimgraph.formats.sr.private import in_full


class Attributes:
    def __init__(self, dataset: Dataset) -> None:
        self.dataset = dataset
        self._elements: dict[int, Any] = {int(tag): element for tag, element in dataset.items()}

    def has(self, keyword: str) -> bool:
        return keyword_dict[keyword] in self._elements

    def text(self, keyword: str) -> str:
        """Plain ASCII is taken from the bytes: that is much quicker, and keeps a number as it was written."""
        element = self._elements.get(keyword_dict[keyword])
        if element is None or element.value is None:
            return ""
        value = element.value
        if isinstance(value, bytes) and value.isascii() and b"\x1b" not in value:
            return value.decode().strip(" \0")
        return "\\".join(map(str, self.values(keyword))).strip(" \0")

    def values(self, keyword: str) -> list[Any]:
        value = self.dataset[keyword].value if self.has(keyword) else None
        if value is None:
            return []
        if isinstance(value, bytes) and keyword == "GraphicData":  # too long for an explicit FL, so written as UN
            return list(struct.unpack(f"<{len(value) // 4}f", value))
        return list(value) if isinstance(value, MultiValue | list) else [value]

    def items(self, keyword: str) -> list["Attributes"]:
        """Those of a sequence."""
        element = self._elements.get(keyword_dict[keyword])
        if element is None:
            return []
        if not isinstance(element, DataElement):  # it is still to be parsed
            element = self.dataset[keyword]
        return [Attributes(item) for item in element.value or ()]

    def text_within(self, sequence: str, keyword: str) -> str:
        """In the first item of a sequence."""
        items = self.items(sequence)
        return items[0].text(keyword) if items else ""

    def code(self, keyword: str) -> Code | None:
        items = self.items(keyword)
        if not items:
            return None
        text = items[0].text
        value = text("CodeValue") or text("LongCodeValue") or text("URNCodeValue")
        scheme, oid = text("CodingSchemeDesignator"), text("CodingSchemeUID")
        if oid and "~" in scheme:  # it stands in for an OID too long to be a designator
            scheme = ""
        term = Code(value, scheme or None, text("CodeMeaning"), oid or None, text("CodingSchemeVersion") or None)
        return in_full(term) if "~" in value else term
