"""A DICOM file as a header and a content tree."""

import io
import math
import struct
import warnings
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import pydicom
from pydicom.dataelem import RawDataElement
from pydicom.dataset import Dataset
from pydicom.filereader import read_dataset, read_preamble
from pydicom.multival import MultiValue

from aimgraph.base.errors import ReadError
from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.inputs import MAX_FILE_SIZE, TOO_LARGE
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code
from aimgraph.document.results import number
from aimgraph.document.values import spell
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.header import MAPPED, other_attributes
from aimgraph.formats.sr.items import LINK, Graphic, Item, Number, Reference
from aimgraph.formats.sr.private import in_full

MAX_DEPTH = 64
_TOO_DEEP = f"its content is nested more than {MAX_DEPTH} deep"
_TEXT_TAGS = {"TEXT": 0x0040A160, "PNAME": 0x0040A123, "UIDREF": 0x0040A124, "DATE": 0x0040A121, "TIME": 0x0040A122}
_TEXT_TAGS["DATETIME"] = 0x0040A120
_GRAPHIC_TAGS = (0x00700023, 0x30060024, 0x0070031A, 0x00480301)
_ISSUER_QUALIFIERS, _PREDECESSOR_DOCUMENTS = 0x00100024, 0x0040A360
_UNIVERSAL_ISSUER = {"UniversalEntityID": 0x00400032, "UniversalEntityIDType": 0x00400033}
_UNDEFINED = 0xFFFFFFFF
_CUT_SHORT = "damaged DICOM: the file is cut short"


@contextmanager
def decoding(log: Log) -> Iterator[None]:
    """pydicom parses as values are asked for. Its errors and warnings in that time become ours."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            yield
        except ReadError:
            raise
        except RecursionError:
            raise ReadError(_TOO_DEEP) from None
        except Exception as error:  # pydicom raises many kinds on damaged input
            raise ReadError(f"damaged DICOM: {' '.join(str(error).split())[:200] or type(error).__name__}") from None
    for text in (str(warning.message) for warning in caught):
        if "End of file" in text:
            raise ReadError(_CUT_SHORT)
        if "decode" in text or "ncoding" in text:
            log.warn("encoding", "some text does not fit the character set that the file names; check it")


def decode_file(data: bytes, log: Log) -> "Decoded":
    with decoding(log):
        _check_inflated_size(data)
        dataset = pydicom.dcmread(io.BytesIO(data), force=True)
        for tag in dataset.keys():  # noqa: SIM118 - iterating would convert every element
            raw = dataset.get_item(tag)
            if isinstance(raw, RawDataElement) and raw.length != _UNDEFINED and len(raw.value or b"") < raw.length:
                raise ReadError(_CUT_SHORT)
        return Decoded(dataset, log)


class Decoded:
    """`evidence` lists every referenced object that the header knows, by SOP instance UID.

    `others` has the attributes that `header` has not, as DICOM JSON. `digest` is the same only for the same content.
    """

    def __init__(self, dataset: Dataset, log: Log) -> None:
        self.log = log
        self.evidence: dict[str, Reference] = {}
        self._places: dict[str, Item] = {}
        self._links: list[tuple[Item, Item, str]] = []
        self.header = {name: _text(dataset, pydicom.datadict.tag_for_keyword(name) or 0) for name in MAPPED}
        if (
            ".88." in self.header["SOPClassUID"]
            and "CompletionFlag" not in dataset
            and "ContentSequence" not in dataset
        ):
            raise ReadError("damaged DICOM: the file ends before its content")
        self.header["SourcePatientGroupID"] = next((_text(one, 0x00100020) for one in _items(dataset, 0x00100026)), "")
        self.header["Author"] = next((_text(one, 0x0040A123) for one in _items(dataset, 0x0040A078)), "")
        qualifiers = _items(dataset, _ISSUER_QUALIFIERS)
        for name, issuer_tag in _UNIVERSAL_ISSUER.items():
            self.header[name] = next((_text(one, issuer_tag) for one in qualifiers), "")
        self.predecessors = list(self._listed(_items(dataset, _PREDECESSOR_DOCUMENTS)))
        self.schemes = [_text(one, 0x00080102) for one in _items(dataset, 0x00080110)]
        for instance in self._listed([*_items(dataset, 0x0040A375), *_items(dataset, 0x0040A385)]):
            self.evidence[instance.uid] = instance
        self.root = self._item(dataset, "1")
        has_section = self.root.find(codes.MEASUREMENTS) is not None
        self.is_measurement_report = self.root.is_in(codes.REPORT_TITLES) or self.root.template == "1500" or has_section
        self.others = other_attributes(dataset, log)
        self.digest = self._digest()
        self._follow_links()

    def _digest(self) -> str:
        items = [(one.place, one.relationship, one.name, one.value, one.uid, one.time) for one in self._places.values()]
        links = [place for _, _, place in self._links]
        return fingerprint(self.header, self.others, self.predecessors, sorted(self.evidence.values()), items, links)

    def _listed(self, studies: list[Dataset]) -> Iterator[Reference]:
        """The instances in a list of studies, with their series."""
        for study in studies:
            for series in _items(study, 0x00081115):
                where = _text(study, 0x0020000D), _text(series, 0x0020000E)
                for instance in _items(series, 0x00081199):
                    purpose = (_code(instance, 0x0040A170) or Code()).code or ""
                    yield self._reference(instance)._replace(study=where[0], series=where[1], purpose=purpose)

    def _item(self, dataset: Dataset, place: str) -> Item:
        if place.count(".") > MAX_DEPTH:
            raise ReadError(_TOO_DEEP)
        kind = _text(dataset, 0x0040A040)
        template = next((_text(one, 0x0040DB00) for one in _items(dataset, 0x0040A504)), "").removeprefix("TID")
        item = Item(
            _text(dataset, 0x0040A010), kind, _code(dataset, 0x0040A043), template=template, place=f"item {place}"
        )
        item.value, item.uid, item.time = (
            self._value(dataset, item),
            _text(dataset, 0x0040A171),
            _text(dataset, 0x0040A032),
        )
        self._places[place] = item
        for position, child in enumerate(_items(dataset, 0x0040A730), 1):
            item.children.append(self._item(child, f"{place}.{position}"))
            if 0x0040DB73 in child:
                self._links.append((item, item.children[-1], ".".join(map(str, _values(child, 0x0040DB73)))))
        return item

    def _follow_links(self) -> None:
        """A link to an image becomes that reference. Any other keeps its target as its value, and copies nothing."""
        for parent, link, place in self._links:
            target, position = self._places.get(place), parent.children.index(link)
            if not target or target.type in ("", LINK):
                del parent.children[position]
                self.log.warn("dangling-statement", f"a link leads to item {place}, which does not exist", link.place)
            elif isinstance(target.value, Reference):
                parent.children[position] = replace(target, relationship=link.relationship, children=[])
            else:
                link.type, link.value = LINK, target

    def _value(self, dataset: Dataset, item: Item) -> Any:
        if item.type in _TEXT_TAGS:
            # Some writers give a person's name the wrong value type, or the reverse.
            return _text(dataset, _TEXT_TAGS[item.type]) or _text(dataset, 0x0040A160) or _text(dataset, 0x0040A123)
        if item.type == "CODE":
            return _code(dataset, 0x0040A168) or Code()
        if item.type == "NUM":
            return self._number(dataset, item.place)
        if item.type in ("IMAGE", "COMPOSITE", "WAVEFORM"):
            return next(map(self._reference, _items(dataset, 0x00081199)), Reference("", ""))
        if item.type.startswith("SCOORD"):
            data = tuple(map(float, _values(dataset, 0x00700022)))
            kind, space, fiducial, origin = (_text(dataset, tag) for tag in _GRAPHIC_TAGS)
            return Graphic(kind, data, space, fiducial, origin)
        return None

    def _number(self, dataset: Dataset, place: str) -> Number:
        qualifier = _code(dataset, 0x0040A301)
        measured = next(iter(_items(dataset, 0x0040A300)), Dataset())
        text, exact = _text(measured, 0x0040A30A), [float(value) for value in _values(measured, 0x0040A161)]
        if len(exact) == 1 and (short := number(text)) != exact[0]:
            if short is not None and not math.isclose(short, exact[0], rel_tol=0.01, abs_tol=0.005):
                message = f"the value {excerpt(text)} disagrees with its floating-point form {exact[0]}, which is used"
                self.log.warn("value-mismatch", message, place)
            text = spell(exact[0])
        return Number(text, _code(measured, 0x004008EA), qualifier)

    def _reference(self, dataset: Dataset) -> Reference:
        uid = _text(dataset, 0x00081155)
        known = self.evidence.get(uid, Reference("", uid))
        frames = tuple(int(frame) for frame in _text(dataset, 0x00081160).split("\\") if frame.strip().isdigit())
        segments = tuple(map(int, _values(dataset, 0x0062000B)))
        return known._replace(sop_class=_text(dataset, 0x00081150) or known.sop_class, frames=frames, segments=segments)


def _check_inflated_size(data: bytes) -> None:
    """pydicom inflates a deflated file in one piece, however large that is."""
    stream = io.BytesIO(data)
    read_preamble(stream, force=True)
    meta = read_dataset(stream, False, True, stop_when=lambda tag, *_: tag.group != 2)
    if _text(meta, 0x00020010) == pydicom.uid.DeflatedExplicitVRLittleEndian:
        inflater, size = zlib.decompressobj(-zlib.MAX_WBITS), 0
        while not inflater.eof and (chunk := stream.read(2**13)):
            if (size := size + len(inflater.decompress(chunk))) > MAX_FILE_SIZE:
                raise ReadError(TOO_LARGE)


def _text(dataset: Dataset, tag: int) -> str:
    """Plain ASCII is taken from the bytes: that is much quicker, and keeps a number as it was written."""
    raw = dataset.get_item(tag)
    if raw is None or raw.value is None:
        return ""
    if isinstance(raw.value, bytes) and raw.value.isascii() and b"\x1b" not in raw.value:
        return raw.value.decode().strip(" \0")
    return "\\".join(map(str, _values(dataset, tag))).strip(" \0")


def _values(dataset: Dataset, tag: int) -> list[Any]:
    value = dataset[tag].value if tag in dataset else None
    if isinstance(value, bytes) and tag == 0x00700022:  # too long for an explicit FL, so it was written as UN
        return list(struct.unpack(f"<{len(value) // 4}f", value))
    return [] if value is None else list(value) if isinstance(value, MultiValue | list) else [value]


def _items(dataset: Dataset, tag: int) -> list[Dataset]:
    return list(dataset[tag].value or ()) if tag in dataset else []


def _code(dataset: Dataset, tag: int) -> Code | None:
    for one in _items(dataset, tag):
        value = _text(one, 0x00080100) or _text(one, 0x00080119) or _text(one, 0x00080120)
        scheme, oid = _text(one, 0x00080102), _text(one, 0x0008010C)
        is_stand_in = oid and "~" in scheme  # for an OID too long to be a designator
        term = Code(
            value,
            None if is_stand_in else scheme or None,
            _text(one, 0x00080104),
            oid or None,
            _text(one, 0x00080103) or None,
        )
        return in_full(term) if "~" in value else term
    return None
