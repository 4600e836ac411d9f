"""What an annotation's page draws: its shapes, by the image that they lie on, and its statements as a graph."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import NamedTuple

from aimgraph.document import Node, is_a
from aimgraph.document.document import image_uids, members
from aimgraph.document.geometry import bounds, whole_points
from aimgraph.document.values import clean_uid
from aimgraph.facts.shapes import is_hole

_NOWHERE: Mapping[int, list["Lying"]] = MappingProxyType({})


class Figure(NamedTuple):
    """`path` is SVG path data, and `anchor` is where its text goes."""

    key: str
    path: str
    points: list[list[float]]
    text: str
    anchor: tuple[float, float]
    style: str


@dataclass
class Plane:
    """One frame of an image, or the patient's coordinates seen along an axis, which has no `uid`."""

    title: str
    uid: str = ""
    frame: int = 1
    figures: list[Figure] = field(default_factory=list)
    corners: list[tuple[float, ...]] = field(default_factory=list)

    @property
    def box(self) -> list[float]:
        """The left, top, width and height of what is drawn."""
        xs, ys = zip(*self.corners or [(0, 0), (512, 512)], strict=True)
        return [min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)]


class Lying(NamedTuple):
    """A shape as it lies on one frame of an image. `path` is empty where its points make it."""

    uid: str
    frame: int
    title: str
    points: list[list[float]]
    path: str = ""


def planes(
    annotation: Node, keys: dict[int, str], captions: dict[str, str], lying: Mapping[int, list[Lying]] = _NOWHERE
) -> list[Plane]:
    """`keys` names each node by its `id`, and `captions` gives the text for a key.

    `lying` has the shapes and segmentations that were found on their images, by their `id`.
    """
    listed = list(dict.fromkeys(image_uids(annotation)))
    found: dict[tuple[str, int], Plane] = {}
    for markup in (*members(annotation, "markupEntity"), *members(annotation, "segmentationEntity")):
        is_text, is_segment = is_a(markup, "TextAnnotationEntity"), is_a(markup, "SegmentationEntity")
        shape = markup.geometricShapeEntity if is_text else markup
        key = keys[id(markup)]
        for uid, frame, title, points, path in lying.get(id(shape)) or ([] if is_segment else _alone(shape, listed)):
            plane = found.setdefault((uid or title, frame), Plane(title, uid, frame))
            kind = "Polyline" if is_text else shape.uml.name
            corners = points if path else _corners(kind, points)
            plane.corners += map(tuple, corners)
            xs, ys = zip(*corners, strict=True)
            anchor = _rightmost(points, max(xs), (min(ys) + max(ys)) / 2)
            figure = Figure(
                key=key,
                path=path or _path(kind, points),
                points=points if len(points) <= 8 and not path else [],
                text=markup.text or "" if is_text else captions.get(key, ""),
                anchor=(points[-1][0], points[-1][1]) if is_text else anchor,
                style="segment" if is_segment else "excluded" * is_hole(shape, annotation),
            )
            plane.figures.append(figure)
    return list(found.values()) or [Plane(f"Image {n} of {len(listed)}", uid) for n, uid in enumerate(listed[:50], 1)]


def _alone(shape: Node | None, listed: list[str]) -> list[Lying]:
    """Without its image. One in 3D is seen along the axis in which it is flattest."""
    points = whole_points(shape) if shape else []
    if not (shape and points):
        return []
    spans = bounds(shape)
    if len(spans) == 3:
        flat = min((2, 1, 0), key=lambda axis: spans[axis][1] - spans[axis][0])
        seen = [[value for axis, value in enumerate(point) if axis != flat] for point in points]
        return [Lying("", flat + 1, f"Patient coordinates in mm, seen along {'xyz'[flat]}", seen)]
    # With several images, a shape that names none is put on none.
    uid = clean_uid(shape.imageReferenceUid) or (listed[0] if len(listed) == 1 else "")
    frame = max(1, number) if isinstance(number := shape.referencedFrameNumber, int) else 1
    title = f"Image {listed.index(uid) + 1} of {len(listed)}" if uid in listed else "An image that is not listed"
    return [Lying(uid, frame, title + f", frame {frame}" * (frame > 1), points)]


def _corners(kind: str, points: list[list[float]]) -> list[list[float]]:
    if kind.endswith("Circle") and len(points) == 2:
        (x, y), radius = points[0], math.dist(*points)
        return [[x - radius, y - radius], [x + radius, y + radius]]
    return points


def _rightmost(points: list[list[float]], right: float, middle: float) -> tuple[float, float]:
    """Where text stays clear of the figure."""
    return next(((x, y) for x, y in points if x == right), (right, middle))


def _path(kind: str, points: list[list[float]]) -> str:
    if kind.endswith("Circle") and len(points) == 2:
        (x, y), radius = points[0], math.dist(*points)
        return _ellipse([x - radius, y], [x + radius, y], [x, y - radius], [x, y + radius])
    if kind.endswith("Ellipse") and len(points) == 4:
        return _ellipse(*points)
    if kind.endswith("Ellipsoid") and len(points) == 6:
        return _ellipse(*points[:4]) + _ellipse(*points[2:]) + _ellipse(*points[:2], *points[4:])
    if kind.endswith("Point") and len(points) != 2:  # most tools write a line as a MultiPoint of two
        return "".join(f"M{x} {y}h0" for x, y in points)
    return "M" + "L".join(f"{x} {y}" for x, y in points)


def _ellipse(a: list[float], b: list[float], c: list[float], d: list[float]) -> str:
    """From the ends of its axes. As a polygon, since a projection's axes need not be at right angles."""
    turns = ((math.cos(step * math.tau / 96), math.sin(step * math.tau / 96)) for step in range(96))
    points = ([(a[i] + b[i] + (b[i] - a[i]) * cos + (d[i] - c[i]) * sin) / 2 for i in (0, 1)] for cos, sin in turns)
    return "M" + "L".join(f"{x:.3f} {y:.3f}" for x, y in points) + "Z"


def layout(edges: list[tuple[str, str, str]]) -> dict[str, tuple[int, int]]:
    """The column and row of each end. An object stands to the right of its subjects, in one of three columns."""
    column = {end: 0 for subject, _, target in edges for end in (subject, target)}
    for _ in range(2):
        for subject, _, target in edges:
            column[target] = min(2, max(column[target], column[subject] + 1))
    used: Counter[int] = Counter()
    places: dict[str, tuple[int, int]] = {}
    for end, position in column.items():
        row = used[position]
        if position == 2:  # level with its subject, where there is room
            row = max(row, *(places[s][1] for s, _, t in edges if t == end and s in places), 0)
        places[end], used[position] = (position, row), row + 1
    return places
