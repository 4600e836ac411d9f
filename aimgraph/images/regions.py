"""Figures as areas on a slice, and as its pixels.

(0, 0) is the top left corner of the top left pixel, and a pixel is inside if its centre is.
"""

from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from aimgraph.facts.drawings import CIRCLE, OUTLINE
from aimgraph.images.planes import Floats

# shapely's polygons, or collections of them.
Area = Any
_SIDES = 1440
# A centre that lies exactly on an edge is taken a little up and to the left. So of two areas that share an edge, one
# has the pixel.
_NUDGE = (2**-22, 2**-24 / 3)


def semi_axes(kind: str, points: Floats) -> tuple[Floats, Floats]:
    """The centre of a circle, an ellipse or an ellipsoid, and the way from there to one end of each axis."""
    if kind == CIRCLE:
        radius = np.linalg.norm(points[1] - points[0])
        return points[0], np.eye(2) * radius
    return points.mean(axis=0), (points[1::2] - points[::2]) / 2


def area_of(kind: str, points: Floats) -> Area:
    """Where an outline crosses itself, what it goes round twice is outside."""
    if kind != OUTLINE:
        centre, axes = semi_axes(kind, points)
        turn = 2 * np.pi / _SIDES
        angles = np.arange(_SIDES) * turn
        stretch = np.sqrt(turn / np.sin(turn))  # gives the polygon the area of the curve
        points = centre + stretch * np.column_stack([np.cos(angles), np.sin(angles)]) @ axes
    parts = shapely.get_parts(shapely.get_parts(shapely.make_valid(shapely.Polygon([*points, points[0]]))))
    return shapely.union_all([part for part in parts if part.area > 0])


def without_holes(areas: list[Area], holes: list[Area]) -> Area:
    """An area that lies wholly within a hole is an island, and stays."""
    parts = []
    for area in areas:
        cutting = [hole for hole in holes if not hole.contains_properly(area)]
        parts.append(area.difference(shapely.union_all(cutting)) if cutting else area)
    return shapely.union_all(parts)


def pixels_in(area: Area, size: tuple[int, int]) -> NDArray[np.bool_]:
    inside = np.zeros(size, bool)
    if area.is_empty:
        return inside
    left, top, right, bottom = area.bounds
    rows = np.arange(max(int(top) - 1, 0), min(int(bottom) + 1, size[0]))
    columns = np.arange(max(int(left) - 1, 0), min(int(right) + 1, size[1]))
    shapely.prepare(area)
    xs, ys = np.meshgrid(columns + 0.5 - _NUDGE[0], rows + 0.5 - _NUDGE[1])
    inside[np.ix_(rows, columns)] = shapely.contains_xy(area, xs, ys)
    return inside


def pixels_in_ellipsoid(points: Floats, affine: Floats, size: tuple[int, int]) -> NDArray[np.bool_]:
    """`points` are in the patient, and `affine` is a slice's."""
    centre, axes = semi_axes("", points)
    if abs(np.linalg.det(axes)) < 1e-9:
        return np.zeros(size, bool)
    to_unit_ball = np.linalg.inv(axes.T)
    origin = to_unit_ball @ (affine[:3, 3] - centre)
    across, down = (to_unit_ball @ affine[:3, :2]).T
    normal = np.cross(across, down)
    if abs(origin @ normal) > np.linalg.norm(normal):
        return np.zeros(size, bool)
    rows, columns = np.ogrid[: size[0], : size[1]]
    return np.asarray(sum((origin[n] + columns * across[n] + rows * down[n]) ** 2 for n in range(3)) <= 1)
