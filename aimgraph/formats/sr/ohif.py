"""Measurement groups as OHIF can edit them: a group for each tool, which its Tracking Identifier names.

An annotation's first group keeps all that it says. The others name it in a private item, and are read back into it.
"""

import math
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from aimgraph.base.report import Log
from aimgraph.document import Code
from aimgraph.facts.code_lists import AREA, LONG, SHORT
from aimgraph.facts.measurements import Quantity, quantity_in
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, INFERRED, MODIFIER, PROPERTY, SHAPES, Item, Number
from aimgraph.formats.sr.private import private
from aimgraph.terminology import units

_PREFIX = "Cornerstone3DTools@^0.1.0:"
_NAME, _COMMENT, _PART_OF = private("trackingIdentifier"), private("comment"), private("partOf")
# OHIF takes a tool's shape from a NUM. This one repeats a shape that no number is of alone.
_HOLDER = private("shapeOfTool")
# OHIF knows the axes by these very meanings.
_AXES = {LONG: Code("103339001", "SCT", "Long Axis"), SHORT: Code("103340004", "SCT", "Short Axis")}
_TOOLS = {"POINT": "Probe", "CIRCLE": "CircleROI", "ELLIPSE": "EllipticalROI", "POLYGON": "PlanarFreehandROI"}
_TOOLS["POLYLINE"] = "PlanarFreehandROI"
_ARROW = "ArrowAnnotate"


class _Tool(NamedTuple):
    name: str
    numbers: list[Item]


def as_tools(group: Item, label: str, arrows: list[Item], length_of: Callable[[Item], float], log: Log) -> list[Item]:
    """`arrows` are those of the annotation's texts."""
    identifier = group.find(codes.TRACKING_ID)
    if not identifier:
        return [group]
    is_arrow = bool(re.search(f":{_ARROW}", identifier.value))
    tools = _tools(group, length_of, log, is_arrow=is_arrow) + [_Tool(_ARROW, [_holder(one)]) for one in arrows]
    if not tools:
        return [group]
    group.without(number for tool in tools for number in tool.numbers)
    for comment in group.take(codes.COMMENT, types=("TEXT",)):
        group.children.append(Item(CONTEXT, "TEXT", _COMMENT, comment.value))
    group.children.append(Item(CONTEXT, "TEXT", _NAME, identifier.value))
    group.without([identifier])
    shared = [one for one in group.children if one.is_named(codes.TRACKING_UID, codes.FINDING, codes.SITE)]
    repeated = [_without_private(one) for one in shared] + [Item(CONTEXT, "UIDREF", _PART_OF, group.uid)]
    groups = [group, *(Item(CONTAINS, "CONTAINER", codes.GROUP, None, [*repeated], template="1501") for _ in tools[1:])]
    for one, tool in zip(groups, tools, strict=True):
        first = next((n for n, child in enumerate(one.children) if child.type == "NUM"), len(one.children))
        one.children[first:first] = tool.numbers
        one.children.insert(0, Item(CONTEXT, "TEXT", codes.TRACKING_ID, _PREFIX + tool.name))
        one.children += [Item(CONTAINS, "TEXT", codes.COMMENT, label)] if label else []
    return groups


def restore(root: Item) -> None:
    """Makes the groups of each annotation one again."""
    for section in [one for one in root.children if one.is_named(codes.MEASUREMENTS)]:
        by_uid = {group.uid: group for group in section.children if group.find(_NAME)}
        for group in section.children[:]:
            group.take(_HOLDER)
            part_of = group.take_one(_PART_OF, "UIDREF")
            if whole := by_uid.get(part_of):
                whole.children += group.take(types=("NUM",))
                section.without([group])
        for group in by_uid.values():
            group.take(codes.TRACKING_ID, codes.COMMENT)
            group.children.append(Item(CONTEXT, "TEXT", codes.TRACKING_ID, group.take_one(_NAME, "TEXT")))


def _tools(group: Item, length_of: Callable[[Item], float], log: Log, *, is_arrow: bool) -> list[_Tool]:
    numbers = [one for one in group.children if one.type == "NUM" and one.relationship == CONTAINS]
    shapes = {one.uid: one for parent in (*numbers, group) for one in _shapes(parent)}
    rulers = _measured_rulers(numbers, length_of)
    tools = []
    if crossed := _crossed(rulers, shapes):
        tools.append(_Tool("Bidirectional", [_as_axis(rulers[uid]) for uid in crossed]))
    for uid, shape in shapes.items():
        name = "Length" if _is_ruler(shape) else _TOOLS.get(shape.value.kind)
        if not name:
            log.warn("changed", f"OHIF has no tool for a {shape.value.kind} of these points; it cannot edit it")
        elif uid not in crossed:
            number = rulers.get(uid) or _number_of(shape, numbers, is_alone=len(shapes) == 1) or _holder(shape)
            tools.append(_Tool(_ARROW if is_arrow and name == "Probe" else name, [number]))
    return tools


def _shapes(parent: Item) -> list[Item]:
    return [one for one in parent.children if one.type in SHAPES and one.uid]


def _is_ruler(shape: Item) -> bool:
    axes = 3 if shape.type == "SCOORD3D" else 2
    return shape.value.kind in ("POLYLINE", "MULTIPOINT") and len(shape.value.data) == 2 * axes


def _quantity(number: Item) -> Quantity:
    modifiers = [one for one in number.children if one.relationship == MODIFIER and one.type == "CODE"]
    return quantity_in((number.name or Code(), *(one.value for one in modifiers if not one.is_named(codes.SITE))))


def _measured_rulers(numbers: list[Item], length_of: Callable[[Item], float]) -> dict[str, Item]:
    """The diameter of each ruler, by its UID. Where several diameters share as many rulers, their sizes match them."""
    sharing = defaultdict(list)
    for number in numbers:
        uids = tuple(one.uid for one in _shapes(number) if _is_ruler(one))
        if uids and number.value.text and _quantity(number).axis:
            sharing[uids].append(number)
    rulers = {}
    for uids, diameters in sharing.items():
        if len(uids) == 1:
            rulers[uids[0]] = max(diameters, key=_plainness)
        elif len(uids) == len(diameters):
            shapes = sorted(filter(_is_ruler, _shapes(diameters[0])), key=length_of)
            rulers.update(zip((one.uid for one in shapes), sorted(diameters, key=_millimetres), strict=True))
    for uid, number in rulers.items():  # OHIF looks only at the first shape
        others = number.without(one for one in _shapes(number) if one.uid != uid)
        number.children += others
    return rulers


def _plainness(number: Item) -> tuple[bool, bool]:
    quantity = _quantity(number)
    return quantity.axis in _AXES, not quantity.derivation


def _millimetres(number: Item) -> float:
    return units.to_canonical(float(number.value.text), units.lookup(number.value.unit.code))


def _crossed(rulers: dict[str, Item], shapes: dict[str, Item]) -> list[str]:
    """The UIDs of a long and a short axis, if there is one of each and they are on one image."""
    found = [[uid for uid, number in rulers.items() if _quantity(number).axis == axis] for axis in _AXES]
    if [*map(len, found)] != [1, 1]:
        return []
    uids = [uid for (uid,) in found]
    long, short = ([image.value for image in shapes[uid].children] for uid in uids)
    return uids if long == short else []


def _as_axis(number: Item) -> Item:
    """Its own type codes go into private items."""
    modifiers = [one for one in number.children if one.relationship == MODIFIER and one.type == "CODE"]
    terms = [number.name, *(one.value for one in modifiers if not one.is_named(codes.SITE))]
    number.name = _AXES[_quantity(number).axis]
    if terms[0] != number.name:
        number.children += [Item(PROPERTY, "CODE", private("typeCode"), term) for term in terms]
    return number


def _number_of(shape: Item, numbers: list[Item], *, is_alone: bool) -> Item | None:
    """The area of an outline, or a number without a value, if it is of this shape alone."""
    for number in numbers:
        is_fitting = not _is_ruler(shape) and (_quantity(number).kind == AREA or not number.value.text)
        uids = [one.uid for one in _shapes(number)]
        if is_fitting and is_alone and not uids and shape.is_named(codes.REGION):
            number.children.append(replace(shape, relationship=INFERRED))
            return number
        if is_fitting and uids == [shape.uid]:
            return number
    return None


def _holder(shape: Item) -> Item:
    below = replace(shape, relationship=INFERRED, name=codes.SOURCE_OF_MEASUREMENT)
    value = Number("", None)
    if _is_ruler(shape):  # OHIF needs a value for it, and works it out again
        data, middle = shape.value.data, len(shape.value.data) // 2
        unit = "mm" if shape.type == "SCOORD3D" else "{pixels}"
        value = Number(f"{math.dist(data[:middle], data[middle:]):.7g}", Code(unit, "UCUM", unit))
    return Item(CONTAINS, "NUM", _HOLDER, value, [below])


def _without_private(item: Item) -> Item:
    children = [_without_private(one) for one in item.children if one.relationship == MODIFIER]
    return replace(item, children=children, uid="")
