"""Every shape, with what it takes to find and cut out its pixels."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from aimgraph.analysis.context import Note, Reader
from aimgraph.base.report import Report
from aimgraph.document import Node, make
from aimgraph.document.document import images_of, shapes_of, studies_of
from aimgraph.document.geometry import Point, bounds, points_of
from aimgraph.document.values import clean_uid


class Markup(NamedTuple):
    shape: str
    image_uid: str | None
    frame: int | None
    include: bool | None
    points: list[Point]
    series_uid: str | None
    study_uid: str | None
    frame_of_reference_uid: str | None
    x_min: float | None
    x_max: float | None
    y_min: float | None
    y_max: float | None
    z_min: float | None
    z_max: float | None
    column_spacing_mm: float | None
    row_spacing_mm: float | None
    label: str | None


def markups(reader: Reader, notes: list[Note], report: Report) -> Iterator[tuple[Note, Markup]]:
    nodes = [note.node for note in notes]
    drawn = reader.members(nodes, "markupEntity", "MarkupEntity")
    references = reader.members(nodes, "imageReferenceEntity", "ImageReferenceEntity")
    for note in notes:
        part = make(
            reader.model, "ImageAnnotation", markupEntity=drawn[note.node], imageReferenceEntity=references[note.node]
        )
        studies = studies_of(part)
        images = {clean_uid(image.sopInstanceUid): (study, image) for study in studies for image in images_of(study)}
        texts = {id(one.geometricShapeEntity): one.text for one in part.markupEntity if "text" in one.uml.fields}
        for shape in shapes_of(part):
            uid = clean_uid(vars(shape).get("imageReferenceUid"))
            study, image = images.get(uid, (studies[0] if len(studies) == 1 and not uid else None, None))
            yield note, _markup(shape, uid, study, image, texts.get(id(shape)))


def _markup(shape: Node, uid: str, study: Node | None, image: Node | None, text: str | None) -> Markup:
    box: list[Any] = [*(limit for axis in bounds(shape) for limit in axis), *[None] * 6][:6]
    plane = vars(image.imagePlane) if image and image.imagePlane else {}
    return Markup(
        shape.uml.name,
        uid or None,
        _typed(vars(shape).get("referencedFrameNumber"), int),
        _typed(shape.includeFlag, bool),
        points_of(shape),
        (study and study.imageSeries and clean_uid(study.imageSeries.instanceUid)) or None,
        (study and clean_uid(study.instanceUid)) or None,
        clean_uid(vars(shape).get("frameOfReferenceUid")) or None,
        *box,
        column_spacing_mm=_typed(plane.get("horizontalPixelSpacing"), float),  # type: ignore[misc]
        row_spacing_mm=_typed(plane.get("verticalPixelSpacing"), float),
        label=text or shape.label or None,
    )


def _typed(value: Any, kind: type) -> Any:
    return value if isinstance(value, kind) else None
