"""Where SR draws a shape otherwise than AIM tools do. A private item names each change, so that it can be undone."""

from collections.abc import Callable
from typing import NamedTuple

from aimgraph.document import Code, Node, make
from aimgraph.document.geometry import point_nodes, whole_points
from aimgraph.facts.code_lists import OTHER_LENGTH
from aimgraph.facts.measurements import AXES, Quantity
from aimgraph.facts.shapes import is_outline, is_spline
from aimgraph.formats.sr.items import Item
from aimgraph.formats.sr.private import private

_JOINED, _CLOSED, _SWAPPED = private("wasMultiPoint"), private("wasOpen"), private("wasMinorAxisFirst")
Points = list[list[float]]


class Form(NamedTuple):
    kind: str
    points: Points
    change: Code | None = None


def form_of(shape: Node, measured: list[Quantity], distance: Callable[[list[float], list[float]], float]) -> Form:
    """`measured` are the quantities that were measured on it."""
    kind = "Polyline" if is_spline(shape) else shape.uml.name.rpartition("Dimension")[2]
    points = whole_points(shape)
    has_length = any(one.axis or one.kind in (*AXES, OTHER_LENGTH) for one in measured)
    if kind == "MultiPoint" and len(points) == 2 and has_length:
        return Form("Polyline", points, _JOINED)
    if kind == "Ellipse" and len(points) == 4 and distance(*points[:2]) < distance(*points[2:]):
        return Form(kind, points[2:] + points[:2], _SWAPPED)
    is_from_sr = bool(shape.questionTypeCode) and kind == "Polyline"  # there, a line that is left open is open
    if points and points[0] != points[-1] and is_outline(shape, measured) and not is_from_sr:
        return Form(kind, [*points, points[0]], _CLOSED)
    return Form(kind, points)


def restore(group: Item, note: Node) -> None:
    changes = {one.value: one for one in group.take(_JOINED, _CLOSED, _SWAPPED, types=("UIDREF",))}
    for position, shape in enumerate(note.markupEntity if changes else ()):
        if not (change := changes.get(shape.uniqueIdentifier)):
            continue
        points = point_nodes(shape)
        if change.is_named(_JOINED):
            name = shape.uml.name.partition("Dimension")[0] + "DimensionMultiPoint"
            note.markupEntity[position] = make(shape.uml.model, name, **vars(shape))
        elif change.is_named(_CLOSED):
            del points[-1:]
            shape.questionTypeCode.clear()
        else:
            points[:] = points[2:] + points[:2]
            for index, point in enumerate(points):
                vars(point)["coordinateIndex"] = index
