"""A report's content tree, apart from its DICOM encoding."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from aimgraph.document import Code
from aimgraph.terminology.schemes import concept

CONTAINS, MODIFIER, CONTEXT, ACQUISITION = "CONTAINS", "HAS CONCEPT MOD", "HAS OBS CONTEXT", "HAS ACQ CONTEXT"
PROPERTY, INFERRED, SELECTED = "HAS PROPERTIES", "INFERRED FROM", "SELECTED FROM"
SHAPES = ("SCOORD", "SCOORD3D")
LINK = "by reference"  # the type of an item that only points at another, which is its value


class Number(NamedTuple):
    """`text` is empty if there is no value, and `qualifier` may say why."""

    text: str
    unit: Code | None
    qualifier: Code | None = None


class Reference(NamedTuple):
    sop_class: str
    uid: str
    frames: tuple[int, ...] = ()
    segments: tuple[int, ...] = ()
    study: str = ""
    series: str = ""
    purpose: str = ""  # of a predecessor


class Graphic(NamedTuple):
    kind: str
    data: tuple[float, ...]
    frame_of_reference: str = ""
    fiducial: str = ""
    origin: str = ""  # Pixel Origin Interpretation


_VALUES: dict[str, Any] = {"NUM": Number, "IMAGE": Reference, "COMPOSITE": Reference, "WAVEFORM": Reference}
_VALUES |= {"SCOORD": Graphic, "SCOORD3D": Graphic}


@dataclass(eq=False)
class Item:
    """A content item. A CODE's value is a `Code`, the types above have theirs, and the rest have text."""

    relationship: str
    type: str
    name: Code | None
    value: Any = None
    children: list["Item"] = field(default_factory=list)
    uid: str = ""
    time: str = ""
    template: str = ""
    place: str = ""
    orphans: list["Item"] = field(default_factory=list)  # children of items that were taken for their values alone

    def is_named(self, *names: Code) -> bool:
        """By concept, never by meaning, so that an SRT code matches its SNOMED CT successor."""
        return self.name is not None and concept(self.name) in map(concept, names)

    def is_in(self, concepts: frozenset[str | None]) -> bool:
        return self.name is not None and concept(self.name) in concepts

    @property
    def meaning(self) -> str:
        return self.name.meaning if self.name else ""

    def find(self, name: Code, *types: str) -> "Item | None":
        """The first child with this name, and with one of these types if any are given."""
        return next((c for c in self.children if (not types or c.type in types) and c.is_named(name)), None)

    def without(self, children: Iterable["Item"]) -> list["Item"]:
        """Remove and return these children."""
        taken = list(children)
        if taken:
            gone = set(taken)
            self.children = [child for child in self.children if child not in gone]
        return taken

    def copy(self) -> "Item":
        """With children of its own. A link still leads to the original."""
        return replace(self, children=[child.copy() for child in self.children], orphans=[])

    def take(self, *names: Code, types: tuple[str, ...] = ()) -> list["Item"]:
        """Remove and return the children that have one of these names and types. Either may be left out."""
        typed = [child for child in self.children if not types or child.type in types]
        return self.without(child for child in typed if not names or child.is_named(*names))

    def take_one(self, name: Code, *types: str) -> Any:
        """Remove the first such child and return its value. Any others stay."""
        found = self.find(name, *types)
        if found:
            self.children.remove(found)
            self.orphans += found.children
        return found.value if found else None

    def walk(self) -> Iterator["Item"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def as_json(self) -> list[Any]:
        """Without its links, which mean nothing outside their report."""
        children = [child.as_json() for child in self.children if child.type != LINK]
        return [self.relationship, self.type, self.name, self.value, children]

    @classmethod
    def from_json(cls, content: list[Any]) -> "Item":
        relationship, kind, name, value, children = content
        if kind == "NUM":
            value = Number(value[0], _code(value[1]), _code(value[2]))
        elif kind in _VALUES:
            value = _VALUES[kind](*(tuple(part) if isinstance(part, list) else part for part in value))
        return cls(
            relationship, kind, _code(name), _code(value) if kind == "CODE" else value, [*map(cls.from_json, children)]
        )


def _code(parts: list[Any] | None) -> Code | None:
    return Code(*parts[:5]) if parts else None
