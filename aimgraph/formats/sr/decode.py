"""A DICOM file as a header and a content tree."""

import io
import math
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

from aimgraph.base.errors import ReadError
from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.inputs import MAX_FILE_SIZE, TOO_LARGE
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code
from aimgraph.document.results import number
from aimgraph.document.values import spell
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.attributes import Attributes
from aimgraph.formats.sr.header import MAPPED, other_attributes
from aimgraph.formats.sr.items import LINK, Graphic, Item, Number, Reference

MAX_DEPTH = 64
_TOO_DEEP = f"its content is nested more than {MAX_DEPTH} deep"
# By value type, the attribute that holds the value.
_TEXTS = {
    "TEXT": "TextValue",
    "PNAME": "PersonName",
    "UIDREF": "UID",
    "DATE": "Date",
    "TIME": "Time",
    "DATETIME": "DateTime",
}
_OF_A_GRAPHIC = ("GraphicType", "ReferencedFrameOfReferenceUID", "FiducialUID", "PixelOriginInterpretation")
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

    def __init__(self, report: Dataset, log: Log) -> None:
        dataset = Attributes(report)
        self.log = log
        self.evidence: dict[str, Reference] = {}
        self._places: dict[str, Item] = {}
        self._links: list[tuple[Item, Item, str]] = []
        self.header = {name: dataset.text(name) for name in MAPPED}
        if (
            ".88." in self.header["SOPClassUID"]
            and not dataset.has("CompletionFlag")
            and not dataset.has("ContentSequence")
        ):
            raise ReadError("damaged DICOM: the file ends before its content")
        self.header["SourcePatientGroupID"] = dataset.text_within(
            "SourcePatientGroupIdentificationSequence", "PatientID"
        )
        self.header["Author"] = dataset.text_within("AuthorObserverSequence", "PersonName")
        for keyword in ("UniversalEntityID", "UniversalEntityIDType"):
            self.header[keyword] = dataset.text_within("IssuerOfPatientIDQualifiersSequence", keyword)
        self.predecessors = list(self._listed(dataset.items("PredecessorDocumentsSequence")))
        self.schemes = [
            one.text("CodingSchemeDesignator") for one in dataset.items("CodingSchemeIdentificationSequence")
        ]
        for instance in self._listed(
            [
                *dataset.items("CurrentRequestedProcedureEvidenceSequence"),
                *dataset.items("PertinentOtherEvidenceSequence"),
            ]
        ):
            self.evidence[instance.uid] = instance
        self.root = self._item(dataset, "1")
        has_section = self.root.find(codes.MEASUREMENTS) is not None
        self.is_measurement_report = self.root.is_in(codes.REPORT_TITLES) or self.root.template == "1500" or has_section
        self.others = other_attributes(report, log)
        self.digest = self._digest()
        self._follow_links()

    def _digest(self) -> str:
        items = [(one.place, one.relationship, one.name, one.value, one.uid, one.time) for one in self._places.values()]
        links = [place for _, _, place in self._links]
        return fingerprint(self.header, self.others, self.predecessors, sorted(self.evidence.values()), items, links)

    def _listed(self, studies: list[Attributes]) -> Iterator[Reference]:
        """The instances in a list of studies, with their series."""
        for study in studies:
            for series in study.items("ReferencedSeriesSequence"):
                where = study.text("StudyInstanceUID"), series.text("SeriesInstanceUID")
                for instance in series.items("ReferencedSOPSequence"):
                    purpose = (instance.code("PurposeOfReferenceCodeSequence") or Code()).code or ""
                    yield self._reference(instance)._replace(study=where[0], series=where[1], purpose=purpose)

    def _item(self, dataset: Attributes, place: str) -> Item:
        if place.count(".") > MAX_DEPTH:
            raise ReadError(_TOO_DEEP)
        kind = dataset.text("ValueType")
        template = dataset.text_within("ContentTemplateSequence", "TemplateIdentifier").removeprefix("TID")
        item = Item(
            dataset.text("RelationshipType"),
            kind,
            dataset.code("ConceptNameCodeSequence"),
            template=template,
            place=f"item {place}",
        )
        item.value, item.uid, item.time = (
            self._value(dataset, item),
            dataset.text("ObservationUID"),
            dataset.text("ObservationDateTime"),
        )
        self._places[place] = item
        for position, child in enumerate(dataset.items("ContentSequence"), 1):
            item.children.append(self._item(child, f"{place}.{position}"))
            if child.has("ReferencedContentItemIdentifier"):
                self._links.append(
                    (item, item.children[-1], ".".join(map(str, child.values("ReferencedContentItemIdentifier"))))
                )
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

    def _value(self, dataset: Attributes, item: Item) -> Any:
        if item.type in _TEXTS:
            # Some writers give a person's name the wrong value type, or the reverse.
            return dataset.text(_TEXTS[item.type]) or dataset.text("TextValue") or dataset.text("PersonName")
        if item.type == "CODE":
            return dataset.code("ConceptCodeSequence") or Code()
        if item.type == "NUM":
            return self._number(dataset, item.place)
        if item.type in ("IMAGE", "COMPOSITE", "WAVEFORM"):
            return next(map(self._reference, dataset.items("ReferencedSOPSequence")), Reference("", ""))
        if item.type.startswith("SCOORD"):
            data = tuple(map(float, dataset.values("GraphicData")))
            kind, space, fiducial, origin = map(dataset.text, _OF_A_GRAPHIC)
            return Graphic(kind, data, space, fiducial, origin)
        return None

    def _number(self, dataset: Attributes, place: str) -> Number:
        qualifier = dataset.code("NumericValueQualifierCodeSequence")
        values = dataset.items("MeasuredValueSequence")
        if not values:
            return Number("", None, qualifier)
        measured = values[0]
        text, exact = measured.text("NumericValue"), [float(value) for value in measured.values("FloatingPointValue")]
        if len(exact) == 1 and (short := number(text)) != exact[0]:
            if short is not None and not math.isclose(short, exact[0], rel_tol=0.01, abs_tol=0.005):
                message = f"the value {excerpt(text)} disagrees with its floating-point form {exact[0]}, which is used"
                self.log.warn("value-mismatch", message, place)
            text = spell(exact[0])
        return Number(text, measured.code("MeasurementUnitsCodeSequence"), qualifier)

    def _reference(self, dataset: Attributes) -> Reference:
        uid = dataset.text("ReferencedSOPInstanceUID")
        known = self.evidence.get(uid, Reference("", uid))
        frames = tuple(
            int(frame) for frame in dataset.text("ReferencedFrameNumber").split("\\") if frame.strip().isdigit()
        )
        segments = tuple(map(int, dataset.values("ReferencedSegmentNumber")))
        return known._replace(
            sop_class=dataset.text("ReferencedSOPClassUID") or known.sop_class, frames=frames, segments=segments
        )


def _check_inflated_size(data: bytes) -> None:
    """pydicom inflates a deflated file in one piece, however large that is."""
    stream = io.BytesIO(data)
    read_preamble(stream, force=True)
    meta = read_dataset(stream, False, True, stop_when=lambda tag, *_: tag.group != 2)
    if Attributes(meta).text("TransferSyntaxUID") == pydicom.uid.DeflatedExplicitVRLittleEndian:
        inflater, size = zlib.decompressobj(-zlib.MAX_WBITS), 0
        while not inflater.eof and (chunk := stream.read(2**13)):
            if (size := size + len(inflater.decompress(chunk))) > MAX_FILE_SIZE:
                raise ReadError(TOO_LARGE)
