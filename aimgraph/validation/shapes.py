"""The shapes of one run, and what each says when it is broken."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

import pyoxigraph as ox

from aimgraph.base.namespaces import OWL, RDF, RDFS, RULE, SH, curie
from aimgraph.base.resources import FILES
from aimgraph.model import Model
from aimgraph.model.shacl import shapes

_BY_COMPONENT = {"MinCount": "missing-field", "MaxCount": "repeated-field"}
_CLASSES = {ox.NamedNode(RDFS + "Class"), ox.NamedNode(OWL + "Class")}
_SHAPES = {ox.NamedNode(SH + "NodeShape"), ox.NamedNode(SH + "PropertyShape")}
# The subject as N-Triples text, the predicate's IRI, and the object.
Triple = tuple[str, str, Any]


@cache
def built_in(model: Model) -> tuple[str, ...]:
    """The Turtle of the shapes that ship. An extended model has generated shapes of its own."""
    files = {path.name: path.read_text("utf-8") for path in sorted((FILES / "shapes").glob("*.ttl"))}
    return tuple((files | ({"aim.ttl": shapes(model)} if model.extensions else {})).values())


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
        named = [(names.get(q.subject, q.subject), q.predicate.value, names.get(q.object, q.object)) for q in quads]
        self.triples: list[Triple] = [(str(subject), name, value) for subject, name, value in _spelt_out(named)]
        self.text = "".join(f"{subject} <{name}> {value} .\n" for subject, name, value in self.triples)
        self.targets = {subject for subject, name, _ in self.triples if name.startswith(SH + "target")}
        self.by_subject: dict[str, list[Triple]] = defaultdict(list)
        self.said: dict[str, dict[str, Any]] = defaultdict(dict)
        for subject, name, value in self.triples:
            self.by_subject[subject].append((subject, name, value))
            self.said[subject].setdefault(name.removeprefix(SH), value)
            if name == SH + "message" and (getattr(value, "language", None) or "en").startswith("en"):
                self.said[subject]["message"] = value

    def objects(self, subject: object, predicate: str) -> list[Any]:
        return [value for _, name, value in self.by_subject.get(str(subject), ()) if name == predicate]

    def severity(self, shape: str) -> str:
        """violation, warning or info, or the IRI of a severity that is the user's own."""
        iri: str = self.said[shape].get("severity", ox.NamedNode(SH + "Violation")).value
        return iri.removeprefix(SH).lower() if iri in (SH + "Violation", SH + "Warning", SH + "Info") else iri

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
        if component.startswith("<"):  # one of the user's own
            return from_engine or f"The constraint {component} is broken."
        shown = curie(parameter.value) if isinstance(parameter, ox.NamedNode | ox.Literal) else ""
        return f"The shape asks for sh:{name} {shown}".strip() + "."


def _spelt_out(triples: list[tuple[Any, str, Any]]) -> Iterator[tuple[Any, str, Any]]:
    """The same shapes, without the shorthands that one engine or the other misreads."""
    objects = defaultdict(list)
    for subject, name, value in triples:
        objects[subject, name].append(value)
    for subject, name, value in triples:
        if name == SH + "sparql" and ox.Literal(True) in objects[value, SH + "deactivated"]:
            continue
        if name == SH + "rule":  # it would change the data for some shapes, and only on one engine
            continue
        if name == RDF + "type" and value in _CLASSES:
            if not _SHAPES.isdisjoint(objects[subject, name]):
                yield subject, SH + "targetClass", subject
            continue
        yield subject, name, value
        imported = [value] if name == SH + "prefixes" else []
        for ontology in imported:
            new = [other for other in objects[ontology, OWL + "imports"] if other not in imported]
            imported += new
            yield from ((subject, name, other) for other in new)


def _rule(shape: str) -> str:
    name = re.split("[#/:]", shape[1:-1])[-1]
    return name.partition(".")[0] if shape.startswith("<" + RULE) else name


@cache
def shape_set(texts: tuple[str, ...]) -> ShapeSet:
    return ShapeSet(texts)
