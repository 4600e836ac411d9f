"""DICOM's own codes, and the tables that pydicom ships."""

import importlib.util
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from aimgraph.document import Code

STORAGE = "1.2.840.10008.5.1.4.1.1."
# Only the SOP classes that admit one modality, by the end of their UIDs.
_SOP_CLASSES = {
    "CR": ("1",),
    "DX": ("1.1", "1.1.1"),
    "MG": ("1.2", "1.2.1", "13.1.3"),
    "CT": ("2", "2.1", "2.2"),
    "MR": ("4", "4.1", "4.3", "4.4"),
    "US": ("3.1", "6.1", "6.2"),
    "XA": ("12.1", "12.1.1"),
    "NM": ("20",),
    "PT": ("128", "128.1", "130"),
    "SM": ("77.1.6",),
}
_MODALITY_OF = {STORAGE + end: name for name, ends in _SOP_CLASSES.items() for end in ends}
_MODALITY_NAMES = {
    "CR": "Computed Radiography",
    "CT": "Computed Tomography",
    "DX": "Digital Radiography",
    "MG": "Mammography",
    "MR": "Magnetic Resonance",
    "NM": "Nuclear Medicine",
    "PR": "Presentation State",
    "PT": "Positron emission tomography",
    "SM": "Slide Microscopy",
    "US": "Ultrasound",
    "XA": "X-Ray Angiography",
}

# The codes for the fields of AIM's GeneralImage and ImagePlane.
ORIENTATION = {
    "patientOrientationRow": Code("111044", "DCM", "Patient Orientation Row"),
    "patientOrientationColumn": Code("111043", "DCM", "Patient Orientation Column"),
}
PLANE = {
    "horizontalPixelSpacing": Code("111026", "DCM", "Horizontal Pixel Spacing"),
    "verticalPixelSpacing": Code("111066", "DCM", "Vertical Pixel Spacing"),
    "sliceThickness": Code("112225", "DCM", "Slice Thickness"),
    "imagePositionX": Code("110901", "DCM", "Image Position (Patient) X"),
    "imagePositionY": Code("110902", "DCM", "Image Position (Patient) Y"),
    "imagePositionZ": Code("110903", "DCM", "Image Position (Patient) Z"),
    "rowImageOrientationX": Code("110904", "DCM", "Image Orientation (Patient) Row X"),
    "rowImageOrientationY": Code("110905", "DCM", "Image Orientation (Patient) Row Y"),
    "rowImageOrientationZ": Code("110906", "DCM", "Image Orientation (Patient) Row Z"),
    "columnImageOrientationX": Code("110907", "DCM", "Image Orientation (Patient) Column X"),
    "columnImageOrientationY": Code("110908", "DCM", "Image Orientation (Patient) Column Y"),
    "columnImageOrientationZ": Code("110909", "DCM", "Image Orientation (Patient) Column Z"),
}


@cache
def _table(module: str) -> dict[str, Any]:
    """Load one data module alone: importing pydicom whole takes longer than converting a thousand files."""
    package = importlib.util.find_spec("pydicom")
    assert package and package.origin
    spec = importlib.util.spec_from_file_location(module, Path(package.origin).parent / f"{module}.py")
    assert spec and spec.loader
    loaded = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(loaded)
    return vars(loaded)


def snomed_id(srt_code: str) -> str | None:
    """The SNOMED CT id of an old SNOMED RT code such as `G-A185`."""
    found: str | None = _table("sr/_snomed_dict")["mapping"]["SRT"].get(srt_code)
    return found


def modality(code: str) -> Code:
    return Code(code, "DCM", _MODALITY_NAMES.get(code, code))


def modality_of(sop_classes: Iterable[str | None]) -> Code | None:
    """The modality that the SOP classes of a series' images imply, if they imply one."""
    found = {_MODALITY_OF.get(uid) for uid in sop_classes if uid}
    return modality(code) if len(found) == 1 and (code := found.pop()) else None


def sop_class_of(term: Code | None) -> str | None:
    """The usual SOP class of a modality's images."""
    ends = _SOP_CLASSES.get(term.code or "") if term else None
    return STORAGE + ends[0] if ends else None


def sop_class_name(uid: str) -> str:
    return str(_table("_uid_dict")["UID_dictionary"].get(uid, [uid])[0])


def meanings() -> Iterator[tuple[str, str, str]]:
    """The code, scheme and meaning of each term that DICOM uses."""
    for scheme, by_keyword in _table("sr/_concepts_dict")["concepts"].items():
        for codes in by_keyword.values():
            for code, (meaning, _) in codes.items():
                yield code, scheme, meaning
