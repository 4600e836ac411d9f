"""A row for each shape, with what it takes to find and cut out its pixels."""

from typing import Any, NamedTuple

from aimgraph.document import Node
from aimgraph.document.document import images_of, members, studies_of
from aimgraph.document.geometry import Point, bounds, points_of
from aimgraph.document.values import clean_uid
from aimgraph.facts.content import Content
from aimgraph.facts.shapes import image_of, is_hole

# What a stored document must bring.
PARTS = frozenset(
    (
        *("markupEntity", "geometricShapeEntity"),
        *("coordinates", "twoDimensionSpatialCoordinate", "threeDimensionSpatialCoordinate"),
        *("imageReferenceEntity", "imageStudy", "imageSeries", "image", "imagePlane"),
    )
)


class MarkupRow(NamedTuple):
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
    shape_id: str
    is_hole: bool


def markup_rows(content: Content, annotation_id: str) -> list[MarkupRow]:
    annotation = content.annotation
    studies = studies_of(annotation)
    images = {clean_uid(image.sopInstanceUid): (study, image) for study in studies for image in images_of(study)}
    texts = {}
    for markup in members(annotation, "markupEntity"):
        if "text" in markup.uml.fields:
            texts[id(markup.geometricShapeEntity)] = markup.text
    ids = content.shape_ids(annotation_id)
    rows = []
    for shape in content.shapes:
        image_uid = image_of(shape)
        only_study = studies[0] if len(studies) == 1 and not image_uid else None
        study, image = images.get(image_uid, (only_study, None))
        series = study and study.imageSeries
        plane = image and image.imagePlane
        box: list[Any] = [*bounds(shape), (None, None), (None, None), (None, None)]
        row = MarkupRow(
            shape=shape.uml.name,
            image_uid=image_uid or None,
            frame=_field(shape, "referencedFrameNumber", int),
            include=_field(shape, "includeFlag", bool),
            points=points_of(shape),
            series_uid=_uid(series, "instanceUid"),
            study_uid=_uid(study, "instanceUid"),
            frame_of_reference_uid=_uid(shape, "frameOfReferenceUid"),
            x_min=box[0][0],
            x_max=box[0][1],
            y_min=box[1][0],
            y_max=box[1][1],
            z_min=box[2][0],
            z_max=box[2][1],
            column_spacing_mm=_field(plane, "horizontalPixelSpacing", float),
            row_spacing_mm=_field(plane, "verticalPixelSpacing", float),
            label=texts.get(id(shape)) or shape.label or None,
            shape_id=ids[id(shape)],
            is_hole=is_hole(shape, annotation),
        )
        rows.append(row)
    return rows


def _field(node: Node | None, name: str, kind: type) -> Any:
    """A value that did not parse is text, and has no place in a typed column."""
    value = getattr(node, name, None)
    return value if isinstance(value, kind) else None


def _uid(node: Node | None, name: str) -> str | None:
    return clean_uid(_field(node, name, str)) or None
