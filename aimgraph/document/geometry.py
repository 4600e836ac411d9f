"""The geometry of shapes."""

import math

from aimgraph.document.node import Node, is_a

POINT_COUNTS = {"Point": 1, "Circle": 2, "Ellipse": 4, "Ellipsoid": 6}
Point = list[float | None]


def point_nodes(shape: Node) -> list[Node]:
    fields = vars(shape)
    return fields.get("twoDimensionSpatialCoordinate") or fields.get("threeDimensionSpatialCoordinate") or []


def points_of(shape: Node) -> list[Point]:
    """A shape's points in the order of their indexes. A coordinate that is not a finite number is `None`."""
    is_3d, nodes = is_a(shape, "ThreeDimensionGeometricShapeEntity"), _in_order(point_nodes(shape))
    values = ([getattr(node, axis) for axis in ("xyz" if is_3d else "xy")] for node in nodes)
    return [[v if isinstance(v, float | int) and math.isfinite(v) else None for v in point] for point in values]


def _in_order(nodes: list[Node]) -> list[Node]:
    """Indexes give the order only if each point has its own. XNAT closes an outline by repeating the first."""
    indexes = [node.coordinateIndex for node in nodes]
    if len(set(indexes)) == len(indexes) and all(isinstance(index, int) for index in indexes):
        return sorted(nodes, key=lambda node: node.coordinateIndex)
    return nodes


def whole_points(shape: Node) -> list[list[float]]:
    """The points, or none at all if any is incomplete."""
    points = points_of(shape)
    known = [[value for value in point if value is not None] for point in points]
    return known if all(len(a) == len(b) for a, b in zip(known, points, strict=True)) else []


def bounds(shape: Node) -> list[tuple[float, float]]:
    """The least and greatest value on each axis of the figure, which for a curve is more than its points span."""
    points, name = whole_points(shape), shape.uml.name
    if name.endswith("Circle") and len(points) == 2:
        radius = math.dist(*points)
        return [(centre - radius, centre + radius) for centre in points[0]]
    if (name.endswith("Ellipse") and len(points) == 4) or (name.endswith("Ellipsoid") and len(points) == 6):
        found = []
        for values in zip(*points, strict=True):
            centre = (values[0] + values[1]) / 2
            reach = math.hypot(*((a - b) / 2 for a, b in zip(values[::2], values[1::2], strict=True)))
            found.append((min(centre - reach, *values), max(centre + reach, *values)))
        return found
    return [(min(values), max(values)) for values in zip(*points, strict=True)]


def off_plane(points: list[list[float]]) -> float:
    """The greatest distance of a point from the plane through three of them that lie far apart."""
    if len(points) < 4:
        return 0.0
    arms = [[a - b for a, b in zip(point, points[0], strict=True)] for point in points]
    x, y, z = max(arms, key=lambda arm: math.hypot(*arm))
    normal = max(((y * c - z * b, z * a - x * c, x * b - y * a) for a, b, c in arms), key=lambda n: math.hypot(*n))
    if not 1e-9 < (length := math.hypot(*normal)) < math.inf:
        return 0.0
    return max(abs(sum(a * n for a, n in zip(arm, normal, strict=True))) for arm in arms) / length
