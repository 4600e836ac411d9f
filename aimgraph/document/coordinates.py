"""A shape's points as one literal: `x,y x,y`, with `index:` before a point whose index is not its position."""

from aimgraph.document import Node, make
from aimgraph.document.values import parse_integer, parse_real, spell
from aimgraph.model import Class

_NUMBERS = frozenset((float, int))


def pack(points: list[Node], uml: Class) -> str | None:
    """`None` if a point is incomplete or carries more than numbers. Such points stay nodes, so nothing is lost."""
    index_name, *axes = uml.fields
    packed = []
    for position, point in enumerate(points):
        fields = vars(point)
        index, numbers = fields.get(index_name), [*map(fields.get, axes)]
        if type(index) is not int or point.uml is not uml or point.details or point.unrecognised:
            return None
        if not _NUMBERS.issuperset(map(type, numbers)):
            return None
        pair = ",".join(map(spell, numbers))  # type: ignore[arg-type]
        packed.append(pair if index == position else f"{index}:{pair}")
    return " ".join(packed)


def unpack(literal: str, uml: Class) -> list[Node]:
    """Raises `ValueError` if the literal is not of that form."""
    index_name, *axes = uml.fields
    points = []
    for position, item in enumerate(literal.split()):
        index, _, pair = item.rpartition(":")
        values = [parse_integer(index or str(position))[0], *(parse_real(text)[0] for text in pair.split(","))]
        if len(values) != len(uml.fields) or any(isinstance(value, str) for value in values):
            raise ValueError(f"{item!r} is not {len(axes)} numbers with commas between them")
        points.append(make(uml.model, uml.name, **dict(zip((index_name, *axes), values, strict=True))))
    return points
