"""A quick way through files that differ from an earlier one only in the values of their attributes.

One tool writes most of its files in a few layouts. When a layout recurs, the ordinary reader reads it once with a
numbered mark in place of each value, which shows where each value goes. Later files are then only filled in. Anything
unusual, in the layout or in a value, is left to the ordinary reader.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from operator import itemgetter
from typing import Any

from aimgraph.base.errors import ReadError
from aimgraph.base.report import Log
from aimgraph.base.syntax import local, parse_xml
from aimgraph.document import Code, Node
from aimgraph.document.values import PARSERS
from aimgraph.formats.aim4.reader import ROOTS, read_collection
from aimgraph.model import Field, Model

_LARGEST = 2**16
_SIGHTINGS_TO_LEARN = 3
_MARK = "\ue000"
# The end of the text before a value that steers the parser or the reader, and so belongs to the layout.
_STEERING = re.compile(r"(\s(xmlns|version|encoding|standalone)|:[^\s<]*)\s*=\s*\Z")

# Makes one part of a document from all of a file's values.
_Filler = Callable[[list[Any]], Any]


class _UnusualError(Exception):
    pass


def read_by_layout(data: bytes, model: Model) -> Node | None:
    """The collection in well-formed UTF-8, if its layout is known and reading it needs no warning."""
    if len(data) > _LARGEST:
        return None
    pieces = data.decode().split('"')
    values: list[Any] = pieces[1::2]
    if len(pieces) % 2 == 0 or not _is_literal("".join(values)):
        return None
    fill = _layout('"'.join(pieces[::2]), model).filler(values)
    values.append(None)  # for the parts that a code lacks
    try:
        return fill(values) if fill else None
    except _UnusualError:
        return None


def _is_literal(text: str) -> bool:
    """Whether XML allows it in a value, and takes it as it stands."""
    return text.isprintable() and "<" not in text and "&" not in text


class _Layout:
    """The text between a file's values."""

    def __init__(self, text: str, model: Model) -> None:
        self.between = text.split('"')
        self.model = model
        self.sightings = 0
        self.steering: list[int] = []
        self.fillers: dict[tuple[str, ...], _Filler | None] = {}

    def filler(self, values: list[str]) -> _Filler | None:
        self.sightings += 1
        if self.sightings < _SIGHTINGS_TO_LEARN:
            return None
        if not self.fillers:
            self.steering = [n for n, before in enumerate(self.between[:-1]) if _STEERING.search(before[-100:])]
        key = tuple([values[position] for position in self.steering])
        if key not in self.fillers and len(self.fillers) < 64:
            self.fillers[key] = self._learn(dict(zip(self.steering, key, strict=True)))
        return self.fillers.get(key)

    def _learn(self, steering: dict[int, str]) -> _Filler | None:
        *befores, end = self.between
        marks = {f"{_MARK}{n}": n for n in range(len(befores)) if n not in steering}
        marked = "".join(f'{before}"{steering.get(n, f"{_MARK}{n}")}"' for n, before in enumerate(befores)) + end
        log = Log()
        try:
            element = parse_xml(marked.encode())
            if local(str(element.tag)) not in ROOTS or marked.count(_MARK) != len(marks):
                return None
            fill = _node_filler(read_collection(element, self.model, log), marks)
        except (ReadError, _UnusualError):
            return None
        # A mark that is left over stood in a comment, or somewhere else that is no field.
        return None if marks or log.take() else fill


_layout = lru_cache(maxsize=256)(_Layout)
_code = lru_cache(maxsize=4096)(Code)


def _node_filler(marked: Node, marks: dict[str, int]) -> _Filler:
    """Takes the marks that it finds out of `marks`."""
    if marked.details or marked.unrecognised:
        raise _UnusualError
    node_class, place = type(marked), marked.place
    fillers = []
    for name, value in marked.__dict__.items():
        if name != "place":
            fillers.append((name, _value_filler(value, marked.uml.fields[name], marks)))

    def fill(values: list[Any]) -> Node:
        node = object.__new__(node_class)
        fields = node.__dict__
        fields["place"] = place
        for name, filler in fillers:
            fields[name] = filler(values)
        return node

    return fill


def _value_filler(marked: Any, field: Field, marks: dict[str, int]) -> _Filler:
    if isinstance(marked, Node):
        return _node_filler(marked, marks)
    if isinstance(marked, list):
        members = [_value_filler(member, field, marks) for member in marked]
        return lambda values: [fill(values) for fill in members]
    if isinstance(marked, Code):
        if marked.details:
            raise _UnusualError
        parts = itemgetter(*(-1 if part is None else _position(part, marks) for part in marked[:-1]))
        return lambda values: _code(*parts(values))
    position, parse = _position(marked, marks), PARSERS.get(field.type)
    if not parse:
        return itemgetter(position)

    def fill_parsed(values: list[Any]) -> Any:
        value, is_standard = parse(values[position])
        if not is_standard:
            raise _UnusualError
        return value

    return fill_parsed


def _position(mark: object, marks: dict[str, int]) -> int:
    if not isinstance(mark, str) or mark not in marks:
        raise _UnusualError
    return marks.pop(mark)
