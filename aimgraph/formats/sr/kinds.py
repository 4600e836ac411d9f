"""Which reports hold annotations."""

from aimgraph.base.errors import NotAnAnnotationError, ReadError
from aimgraph.base.report import excerpt
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.decode import Decoded
from aimgraph.formats.sr.items import SHAPES
from aimgraph.terminology.dicom import STORAGE

_CAD_CLASSES = {f"{STORAGE}88.{end}" for end in (50, 65, 69)}
# Key objects, and records of dose, of contrast given and of how images were acquired.
_RECORD_CLASSES = {f"{STORAGE}88.{end}" for end in (59, 67, 68, 71, 73, 74, 75, 76)}
_RECORD_TITLES = codes.concepts(*(codes.dcm(code, "") for code in ("113701", "113500", "128401", "130226", "130227")))


def check_holds_annotations(report: Decoded) -> None:
    """A CAD report counts even if it found nothing. Any other must have a measurement or a mark."""
    root, sop_class = report.root, report.header["SOPClassUID"]
    if not root.type:
        raise ReadError("damaged DICOM: it has no content tree")
    title = excerpt(root.meaning)
    if sop_class in _RECORD_CLASSES or root.is_in(_RECORD_TITLES):
        raise NotAnAnnotationError(f"a DICOM SR titled {title}, which holds no annotations")
    if report.is_measurement_report or sop_class in _CAD_CLASSES or root.is_named(codes.GROUP):
        return
    content = (one for child in root.children if not child.is_named(codes.LIBRARY) for one in child.walk())
    if not any(one.type in ("NUM", *SHAPES) or one.is_named(codes.CAD_SUMMARY, codes.GROUP) for one in content):
        raise NotAnAnnotationError(f"a DICOM SR titled {title}, without measurements or marks")
