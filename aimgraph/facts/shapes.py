"""What a shape is for, and which study an annotation is about."""

import re
from typing import NamedTuple

from aimgraph.base.report import Log, excerpt
from aimgraph.document import Node
from aimgraph.document.document import images_of, shapes_of, statements_of, studies_of
from aimgraph.document.geometry import point_nodes, points_of
from aimgraph.document.times import parse_time
from aimgraph.document.unrecognised import kept
from aimgraph.document.values import clean_uid, in_words
from aimgraph.facts.code_lists import AREA, LONG, SHORT, VOLUME
from aimgraph.facts.measurements import Quantity
from aimgraph.terminology.schemes import SDTM_SCHEME

# Computed and digital radiography are one way to image.
_MODALITIES = {"CR": "DX", **{code: code for code in ("CT", "DX", "MG", "MR", "NM", "PT", "US", "XA")}}
_OF_A_PATH = re.compile("length|distance|angle", re.IGNORECASE)


class Study(NamedTuple):
    """`date` is YYYY-MM-DD, YYYY-MM or empty."""

    date: str
    uid: str

    @property
    def day(self) -> str:
        return self.date if len(self.date) == len("YYYY-MM-DD") else ""


def is_hole(shape: Node, annotation: Node) -> bool:
    """A region that is cut out of another. Tools also clear `includeFlag` on rulers and on a lone outline."""
    if shape.includeFlag is not False or not _is_region(shape):
        return _is_region(shape) and _is_excluded(shape, annotation)
    for other in shapes_of(annotation):
        if other.includeFlag is not False and _is_region(other) and _may_share_a_plane(shape, other):
            return True
    return False


def _is_excluded(shape: Node, annotation: Node) -> bool:
    exclusions = [said for said in statements_of(annotation) if "Excludes" in said.uml.name]
    uid = shape.uniqueIdentifier
    return any(said.objectUniqueIdentifier == uid != said.subjectUniqueIdentifier for said in exclusions)


def is_spline(shape: Node) -> bool:
    """ePAD's class for a smooth outline, which AIM does not have."""
    return shape.uml.abstract and any(str(name).endswith("Spline") for name in kept(shape, "xsi:type"))


def is_outline(shape: Node, measured: list[Quantity]) -> bool:
    """Whether a line of several points is closed. Tools leave out the last side, so its measurements must tell."""
    points = points_of(shape)
    if len(points) < 3 or not (shape.uml.name.endswith(("TwoDimensionPolyline", "Polygon")) or is_spline(shape)):
        return False
    if points[0] == points[-1] or shape.uml.name.endswith("Polygon"):
        return True
    is_of_region = any(quantity.kind in (AREA, VOLUME, LONG, SHORT) for quantity in measured)
    return is_of_region or not any(_OF_A_PATH.search(in_words(quantity.term)) for quantity in measured)


def image_of(shape: Node) -> str:
    return clean_uid(shape.__dict__.get("imageReferenceUid"))


def _is_region(shape: Node) -> bool:
    return len(point_nodes(shape)) > 2 or shape.uml.name.endswith("Circle")


def _may_share_a_plane(shape: Node, other: Node) -> bool:
    return not image_of(shape) or not image_of(other) or image_of(shape) == image_of(other)


def study_of(annotation: Node, log: Log) -> Study:
    """The one study that an annotation is filed under. Of several, those with its shapes count, and then the last."""
    nodes = studies_of(annotation)
    if len(nodes) > 1:
        nodes = _drawn_on(nodes, annotation) or nodes
    studies = [Study(_date(node.startDate), clean_uid(node.instanceUid)) for node in nodes]
    study = max(studies, default=Study("", ""))
    dates = sorted({one.date for one in studies if one.date})
    if len(dates) > 1:
        message = f"an annotation lists studies of {' and '.join(dates)}; it is filed under the last"
        log.warn("several-study-dates", message, annotation.place)
    elif not study.day and (dated := [node for node in nodes if node.startDate]):
        fault = "is known only to the month" if study.date else "names no real day"
        log.warn("no-study-date", f"the study date {excerpt(dated[0].startDate)} {fault}", dated[0].place)
    return study


def modalities_of(annotation: Node) -> tuple[str, ...]:
    """How its images were made. What a tool files under a code of its own, or derived from images, says nothing."""
    found = set()
    for study in studies_of(annotation):
        term = study.imageSeries.modality if study.imageSeries else None
        if term and term.code and (term.code in _MODALITIES or term.codeSystemName == SDTM_SCHEME):
            found.add(_MODALITIES.get(term.code, term.code))
    return tuple(sorted(found))


def _drawn_on(studies: list[Node], annotation: Node) -> list[Node]:
    drawn_on = {image_of(shape) for shape in shapes_of(annotation)} - {""}
    found = []
    for study in studies:
        if any(clean_uid(image.sopInstanceUid) in drawn_on for image in images_of(study)):
            found.append(study)
    return found


def _date(written: str | None) -> str:
    """Tools write the first or the last year for "unknown", and a year alone cannot order visits."""
    moment = parse_time(written) if written else None
    if not moment or len(moment.date) < len("YYYY-MM") or moment.date[:4] in ("0001", "9999"):
        return ""
    return moment.date
