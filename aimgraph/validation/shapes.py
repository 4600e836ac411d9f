"""The shapes of one run, and what each says when it is broken."""

import io
import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import pyoxigraph as ox

from aimgraph.base.errors import ReadError
from aimgraph.base.inputs import read_error
from aimgraph.base.namespaces import RULE, SH, curie
from aimgraph.base.rdf import parse_rdf, syntax_error
from aimgraph.base.report import Log
from aimgraph.base.resources import FILES
from aimgraph.base.text import to_utf8
from aimgraph.model import Model
from aimgraph.model.shacl import shapes

_BY_COMPONENT = {"MinCount": "missing-field", "MaxCount": "repeated-field"}


@cache
def built_in(model: Model) -> tuple[str, ...]:
    """The Turtle of the shapes that ship. An extended model has generated shapes of its own."""
    files = {path.name: path.read_text("utf-8") for path in sorted((FILES / "shapes").glob("*.ttl"))}
    return tuple((files | ({"aim.ttl": shapes(model)} if model.extensions else {})).values())


def read_shapes(path: Path) -> str:
    """A user's shapes as N-Triples."""
    syntax = ox.RdfFormat.from_extension(path.suffix[1:].lower()) or ox.RdfFormat.TURTLE
    try:
        data = to_utf8(path.read_bytes(), Log())
        text = "".join(f"{quad} .\n" for quad in parse_rdf(io.BytesIO(data), syntax))
    except SyntaxError as error:
        raise read_error(syntax_error(error, syntax), str(path)) from None
    except (OSError, ReadError) as error:
        raise read_error(error, str(path)) from None
    if SH not in text:
        raise ReadError("holds no SHACL shapes", str(path))
    return text


class ShapeSet:
    """Several files as one shapes graph. Blank shapes get names, so that every engine reports them alike."""

    def __init__(self, texts: Iterable[str]) -> None:
        quads = [q for text in texts for q in ox.parse(text, ox.RdfFormat.TURTLE, rename_blank_nodes=True)]
        parents = {q.object: q.subject for q in quads if q.predicate.value == SH + "property"}
        blank = [*parents, *(q.subject for q in quads if q.predicate.value.startswith(SH + "target"))]
        names: dict[Any, Any] = {}
        self.rules: dict[str, str] = {}
        for shape in dict.fromkeys(one for one in blank if isinstance(one, ox.BlankNode)):
            names[shape] = ox.NamedNode(f"{RULE}shape.{len(names)}")
            owner, seen = shape, {shape}
            while isinstance(owner, ox.BlankNode) and parents.get(owner, owner) not in seen:
                seen.add(owner := parents[owner])
            self.rules[str(names[shape])] = _rule(str(owner)) if isinstance(owner, ox.NamedNode) else "shape"
        triples = [(str(names.get(q.subject, q.subject)), q.predicate, names.get(q.object, q.object)) for q in quads]
        self.text = "".join(f"{s} {p} {o} .\n" for s, p, o in triples)
        self.said: dict[str, dict[str, Any]] = defaultdict(dict)
        for subject, predicate, value in triples:
            self.said[subject].setdefault(predicate.value.removeprefix(SH), value)

    def rule(self, shape: str, component: str) -> str:
        name = self.rules.get(shape) or _rule(shape)
        return _BY_COMPONENT.get(component, "wrong-type") if shape.startswith(f"<{RULE}field.") else name

    def message(self, shape: str, component: str, from_engine: str) -> str:
        said = self.said[shape]
        if "message" in said and (component != "SPARQL" or "{" not in said["message"].value):
            return str(said["message"].value)
        parameter = said.get(name := component[0].lower() + component[1:])
        if component == "SPARQL":
            return (
                from_engine
                if "message" in self.said[str(said.get("sparql"))] | said
                else "A query of this shape matches."
            )
        shown = curie(parameter.value) if isinstance(parameter, ox.NamedNode | ox.Literal) else ""
        return f"The shape asks for sh:{name} {shown}".strip() + "."


def _rule(shape: str) -> str:
    name = re.split("[#/:]", shape[1:-1])[-1]
    return name.partition(".")[0] if shape.startswith("<" + RULE) else name


@cache
def shape_set(texts: tuple[str, ...]) -> ShapeSet:
    return ShapeSet(texts)
