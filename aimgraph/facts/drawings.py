"""What an annotation has drawn, and on which images, as records that need no node."""

import math
from itertools import pairwise
from typing import NamedTuple

from aimgraph.base.report import describe_place
from aimgraph.document import Node, is_a
from aimgraph.document.document import images_of, members, studies_of
from aimgraph.document.geometry import POINT_COUNTS, point_nodes, whole_points
from aimgraph.document.unrecognised import PIXEL_ORIGIN, SEGMENT_FRAMES, kept
from aimgraph.document.values import clean_uid
from aimgraph.facts.code_lists import AREA, VOLUME
from aimgraph.facts.content import Content
from aimgraph.facts.measurements import Quantity
from aimgraph.facts.shapes import image_of, is_hole, is_outline, is_spline

POINTS, LINE = "points", "line"
OUTLINE, CIRCLE, ELLIPSE, ELLIPSOID = "outline", "Circle", "Ellipse", "Ellipsoid"
REGIONS = (OUTLINE, CIRCLE, ELLIPSE, ELLIPSOID)


class ImageName(NamedTuple):
    """A SOP Instance UID, and where a file says that it is."""

    uid: str
    series: str = ""
    study: str = ""


class Figure(NamedTuple):
    """One shape. In 2D it has an `image`, and in 3D perhaps a `frame_of_reference`."""

    shape_id: str
    kind: str
    points: list[list[float]]
    is_3d: bool
    image: ImageName
    frame: int | None
    frame_of_reference: str
    is_hole: bool
    is_arrow: bool  # of a text, so it is no part of the lesion
    fault: str  # why it cannot be placed
    doubt: str  # why the figure may not be quite what its reader saw
    place: str


class Segment(NamedTuple):
    """A segment of a DICOM SEG. With `frames`, only those count."""

    image: ImageName
    number: int | None
    frames: tuple[int, ...]
    source: str  # the UID of an image that it was made from


class Drawing(NamedTuple):
    """`figures` are in the order of the annotation's shapes, and `images` are all that it lists."""

    figures: list[Figure]
    segments: list[Segment]
    images: list[ImageName]
    place: str

    @property
    def regions(self) -> list[Figure]:
        return [figure for figure in self.figures if figure.kind in REGIONS and not figure.is_arrow]


def drawing_of(content: Content, annotation_id: str) -> Drawing:
    annotation, ids = content.annotation, content.shape_ids(annotation_id)
    images = _listed_images(annotation)
    figures = [_figure(shape, ids[id(shape)], content, images) for shape in content.shapes]
    included = [shape for shape, figure in zip(content.shapes, figures, strict=True) if figure.kind in REGIONS]
    if any(shape.includeFlag is not False for shape in included):
        # Beside regions that are included, one that is not adds nothing, even on a slice of its own.
        figures = [
            figure._replace(is_hole=True) if figure.kind in REGIONS and shape.includeFlag is False else figure
            for shape, figure in zip(content.shapes, figures, strict=True)
        ]
    segments = [_segment(node, images) for node in members(annotation, "segmentationEntity")]
    return Drawing(figures, segments, images, describe_place(annotation.place))


def _listed_images(annotation: Node) -> list[ImageName]:
    """A series whose images are not named has an entry with no UID."""
    found = []
    for study in studies_of(annotation):
        series = clean_uid(study.imageSeries.instanceUid) if study.imageSeries else ""
        uids = [clean_uid(image.sopInstanceUid) for image in images_of(study)]
        found += [ImageName(uid, series, clean_uid(study.instanceUid)) for uid in list(filter(None, uids)) or [""]]
    return list(dict.fromkeys(found))


def _named(uid: str, images: list[ImageName]) -> ImageName:
    """An image that is not listed is likely to be where the others are."""
    return next((image for image in images if image.uid == uid), images[0] if images else ImageName(""))._replace(
        uid=uid
    )


def _figure(shape: Node, shape_id: str, content: Content, images: list[ImageName]) -> Figure:
    is_3d, points = is_a(shape, "ThreeDimensionGeometricShapeEntity"), whole_points(shape)
    listed = {image.uid for image in images}
    uid = image_of(shape) or (listed.pop() if len(listed) == 1 else "")
    measured = [
        one.quantity for one in content.measurements if _is_among(shape, content.shapes_measured(one.calculation))
    ]
    kind = _kind(shape, measured)
    frame = vars(shape).get("referencedFrameNumber")
    return Figure(
        shape_id=shape_id,
        kind=kind,
        points=points,
        is_3d=is_3d,
        image=_named("" if is_3d else uid, images),
        frame=frame if isinstance(frame, int) else None,
        frame_of_reference=clean_uid(vars(shape).get("frameOfReferenceUid")),
        is_hole=is_hole(shape, content.annotation),
        is_arrow=not _is_among(shape, members(content.annotation, "markupEntity")),
        fault=_fault(shape, kind, points, is_3d or bool(uid)),
        doubt=_doubt(shape, kind, points, measured),
        place=describe_place(shape.place),
    )


def _is_among(node: Node, others: list[Node]) -> bool:
    return any(other is node for other in others)


def _kind(shape: Node, measured: list[Quantity]) -> str:
    name, points = shape.uml.name.rpartition("Dimension")[2], whole_points(shape)
    if name in (CIRCLE, ELLIPSE, ELLIPSOID):
        return name
    if is_outline(shape, measured) or (name == "Polyline" and len(points) > 3 and points[0] == points[-1]):
        return OUTLINE
    # Most tools write a ruler as a MultiPoint of two.
    is_joined = name == "Polyline" or is_spline(shape) or len(point_nodes(shape)) == 2
    return LINE if is_joined and len(point_nodes(shape)) > 1 else POINTS


def _fault(shape: Node, kind: str, points: list[list[float]], has_image: bool) -> str:
    if not points:
        return "has no points, or a coordinate that is no number"
    if len(points) != POINT_COUNTS.get(kind, len(points)):
        return f"has {len(points)} points, where a {kind} has {POINT_COUNTS[kind]}"
    if kind in (ELLIPSE, ELLIPSOID) and not _do_axes_cross(points):
        return "has axes that do not cross at their middles"
    if "VOLUME" in kept(shape, PIXEL_ORIGIN):
        return "counts from the corner of a whole slide, which is not supported"
    return "" if has_image else "does not say which image it is on"


def _do_axes_cross(points: list[list[float]]) -> bool:
    """Within what rounding to whole pixels may do."""
    axes = list(zip(points[::2], points[1::2], strict=True))
    middles = [[(a + b) / 2 for a, b in zip(*axis, strict=True)] for axis in axes]
    slack = max(1.5, 0.05 * max(math.dist(*axis) for axis in axes))
    return all(math.dist(middles[0], middle) <= slack for middle in middles)


def _doubt(shape: Node, kind: str, points: list[list[float]], measured: list[Quantity]) -> str:
    if is_spline(shape) and len(points) > 2:
        return "is a spline, and its points are joined by straight lines"
    if kind != OUTLINE or not points or any(quantity.kind in (AREA, VOLUME) for quantity in measured):
        return ""
    longest_side = max(math.dist(*side) for side in pairwise(points))
    is_wide_open = math.dist(points[0], points[-1]) > 2 * longest_side
    return "ends far from its start, and is closed by a straight line" if is_wide_open else ""


def _segment(node: Node, images: list[ImageName]) -> Segment:
    fields = vars(node)
    study = clean_uid(fields.get("studyInstanceUid")) or _named("", images).study
    image = ImageName(clean_uid(fields.get("sopInstanceUid")), clean_uid(fields.get("seriesInstanceUid")), study)
    number = fields.get("segmentNumber")
    source = clean_uid(fields.get("referencedSopInstanceUid"))
    return Segment(image, number if isinstance(number, int) else None, segment_frames(node), source)


def segment_frames(segmentation: Node) -> tuple[int, ...]:
    """The frames that a report names, if it is about only some."""
    entries = [entry for entry in kept(segmentation, SEGMENT_FRAMES) if isinstance(entry, list)]
    return tuple(frame for entry in entries for frame in entry if isinstance(frame, int) and 0 < frame < 2**31)
