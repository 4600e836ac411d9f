"""What a reader has drawn, as AIM shapes with the lengths and areas that the image's geometry gives them."""

import math
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.affinity import rotate

from aimgraph import aim
from aimgraph.aim.parts import Kind
from aimgraph.document import Code
from aimgraph.images.planes import Floats, Plane, frame_count
from aimgraph.server.exchange import RefusalError

# A ruler is a plain length, which is a node's short axis and the long axis of anything else.
_LENGTH, _DIAMETER = Code("410668003", "SCT", "Length"), Code("81827009", "SCT", "Diameter")
_LONG, _SHORT = Code("103339001", "SCT", "Long axis"), Code("103340004", "SCT", "Short axis")
_AREA = Code("42798000", "SCT", "Area")
# How many points each tool gives. An outline has three or more.
_POINTS = {"ruler": 2, "cross": 4, "circle": 2, "ellipse": 2}
_MOST_POINTS = 5000


class _Part(NamedTuple):
    kind: Kind
    points: Floats
    sizes: dict[Code, float]


class Marked(NamedTuple):
    """Each shape with what was measured on it."""

    plane: Plane
    shapes: list[tuple[Any, list[Any]]]
    notes: list[str]


def marked(tool: str, given: list[list[float]], plane: Plane, ruler: Kind = "Polyline") -> Marked:
    """Raises `RefusalError` for a drawing that makes no shape. `ruler` is the class that a template wants of one."""
    points = _checked(tool, given, plane)
    # Without a spacing the numbers are not used, but a circle must still be round as it is shown.
    spacing = np.array(plane.spacing or (1, plane.aspect))
    if tool == "ruler":
        parts = [_Part(ruler, points, {_LENGTH: math.dist(*points * spacing)})]
    elif tool == "cross":
        parts = _crossed(points, spacing, ruler)
    elif tool == "outline":
        parts = [_outline(points, spacing)]
    else:
        parts = [_circle(points, spacing) if tool == "circle" else _ellipse(points, spacing)]
    if any(size < 1e-6 for part in parts for size in part.sizes.values()):
        raise RefusalError(422, "The drawing has no size.")
    if any(_is_outside(part, plane) for part in parts):
        raise RefusalError(422, "The drawing reaches beyond the image.")
    has_scale = bool(plane.spacing) and plane.has_scale_at(points)
    frame = plane.frame if frame_count(plane.header) > 1 else None
    shapes = []
    for kind, corners, sizes in parts:
        shape = aim.shape(kind, corners.round(4).tolist(), plane.header, referencedFrameNumber=frame)
        numbers = [aim.measurement(term, float(f"{size:.6g}"), _unit(term)) for term, size in sizes.items()]
        shapes.append((shape, numbers if has_scale else []))
    notes = [] if has_scale else ["The image has no scale here, so nothing is measured."]
    if has_scale and plane.is_at_the_detector:
        notes.append("Sizes are those at the detector, which are larger than in the patient.")
    return Marked(plane, shapes, notes)


def _unit(quantity: Code) -> str:
    return "mm2" if quantity == _AREA else "mm"


def _checked(tool: str, given: list[list[float]], plane: Plane) -> Floats:
    if tool not in (*_POINTS, "outline"):
        raise RefusalError(400, f"The tool is one of {', '.join(_POINTS)} and outline.")
    try:
        points = np.array(given, np.float64).reshape(len(given), 2).round(4)
    except (ValueError, TypeError, OverflowError):
        raise RefusalError(400, "A point is a column and a row.") from None
    if len(points) != _POINTS.get(tool, min(max(len(points), 3), _MOST_POINTS)) or not np.isfinite(points).all():
        raise RefusalError(422, "The drawing is not finished, or has too many points.")
    return points


def _is_outside(part: _Part, plane: Plane) -> bool:
    points = part.points
    if part.kind == "Circle":
        points = points[0] + np.array([[-1], [1]]) * math.dist(*points)
    return bool((points < 0).any() or (points > plane.size[::-1]).any())


def _crossed(points: Floats, spacing: Floats, kind: Kind) -> list[_Part]:
    short, long = sorted((points[:2], points[2:]), key=lambda ends: math.dist(*ends * spacing))
    if not shapely.LineString(long).intersects(shapely.LineString(short)):
        raise RefusalError(422, "The two diameters do not cross.")
    return [_Part(kind, ends, {term: math.dist(*ends * spacing)}) for term, ends in ((_LONG, long), (_SHORT, short))]


def _circle(points: Floats, spacing: Floats) -> _Part:
    """It is round in the patient, so on pixels that are not square it is an ellipse."""
    radius = math.dist(*points * spacing)
    sizes = {_DIAMETER: 2 * radius, _AREA: math.pi * radius**2}
    if math.isclose(spacing[0], spacing[1], rel_tol=1e-6):
        return _Part("Circle", points, sizes)
    return _Part("Ellipse", _axis_ends(points[0], radius / spacing), sizes)


def _ellipse(corners: Floats, spacing: Floats) -> _Part:
    radii = np.abs(corners[1] - corners[0]) / 2
    short, long = sorted(2 * radii * spacing)
    sizes = {_LONG: long, _SHORT: short, _AREA: math.pi * long * short / 4}
    return _Part("Ellipse", _axis_ends(corners.mean(axis=0), radii), sizes)


def _axis_ends(centre: Floats, radii: Floats) -> Floats:
    """The major axis comes first."""
    axes = sorted(np.diag(radii), key=lambda axis: -axis.max())
    return np.array([centre + sign * axis for axis in axes for sign in (-1, 1)])


def _outline(points: Floats, spacing: Floats) -> _Part:
    """Its long axis joins its farthest points, and its short axis is its longest chord at a right angle to that."""
    area = shapely.Polygon(points * spacing)
    if not area.is_valid:
        raise RefusalError(422, "The outline crosses itself, or encloses nothing.")
    start, end = max(combinations(shapely.get_coordinates(area.convex_hull), 2), key=lambda pair: math.dist(*pair))
    level = rotate(area, -math.atan2(*(end - start)[::-1]), use_radians=True)
    _, top, _, bottom = level.bounds
    uprights = [shapely.LineString([(x, top - 1), (x, bottom + 1)]) for x, _ in shapely.get_coordinates(level)]
    chords = shapely.get_parts(shapely.line_merge(shapely.intersection(uprights, level)))
    sizes = {_LONG: math.dist(start, end), _SHORT: float(shapely.length(chords).max()), _AREA: area.area}
    return _Part("Polyline", np.vstack([points, points[:1]]), sizes)
