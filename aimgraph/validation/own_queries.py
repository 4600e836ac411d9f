"""The SPARQL in a user's shapes, answered by the engine that answers `aimgraph query`.

One SHACL engine has no `xsd:date` in SPARQL, and the other compares what SPARQL does not. So each query is answered
beforehand for every node, its solutions join the data, and the SHACL engine gets a query that only looks them up.
"""

import re
from typing import Any, NamedTuple

import pyoxigraph as ox

from aimgraph.base.namespaces import RDF, RULE, SH
from aimgraph.store.library import keyword, masked
from aimgraph.validation.shapes import ShapeSet

_REPEATS = {"zeroOrMorePath": "*", "oneOrMorePath": "+", "zeroOrOnePath": "?"}
_EVERY_NODE = "{ SELECT DISTINCT ?this { { ?this ?p ?o } UNION { ?s ?p ?this } UNION { VALUES ?this { %s } } } }"


class OwnQuery(NamedTuple):
    """`mark` is the stem of the properties that hold its solutions."""

    text: str
    mark: str
    variables: list[str]

    @property
    def lookup(self) -> str:
        others = [name for name in self.variables if name != "this"]
        optional = "".join(f" OPTIONAL {{ ?solution_ <{self.mark}{name}> ?{name} }}" for name in others)
        return (
            f"SELECT ?this {' '.join('?' + name for name in others)} {{ ?solution_ <{self.mark}this> ?this{optional} }}"
        )


def own_queries(shapes: ShapeSet) -> dict[str, OwnQuery]:
    """By the constraint or target that holds each. Those that need more than SPARQL are left to the SHACL engine."""
    if any(value == ox.NamedNode(SH + "SPARQLFunction") for *_, value in shapes.triples):
        return {}
    nodes = " ".join(str(value) for _, name, value in shapes.triples if name == SH + "targetNode")
    found: dict[str, OwnQuery] = {}
    for shape, name, holder in shapes.triples:
        said = shapes.said.get(str(holder), {})
        if name not in (SH + "sparql", SH + "target") or "select" not in said:
            continue
        text = said["select"].value
        is_shared = "$PATH" in text and sum(value == holder for *_, value in shapes.triples) > 1
        if said.get("prefixes") == ox.NamedNode(RULE + "prefixes") or is_shared or uses_shapes_graph(text):
            continue
        if "path" in shapes.said[shape]:
            text = text.replace("$PATH", _path(shapes.said[shape]["path"], shapes))
        start = next(re.finditer(keyword("SELECT"), masked(text))).start()
        body = text[start:]
        if name == SH + "sparql":
            body = f"SELECT * {{ {_EVERY_NODE % nodes} LATERAL {{ {body}\n}} }}"
        whole = f"{_prologue(str(holder), shapes)}{text[:start]}{body}"
        solutions: Any = ox.Store().query(whole)
        variables = [variable.value for variable in solutions.variables]
        found[str(holder)] = OwnQuery(whole, f"{RULE}solution.{len(found)}.", variables)
    return found


def uses_shapes_graph(query: str) -> bool:
    return re.search(r"[?$](shapesGraph|currentShape)\b", query) is not None


def solution_lines(queries: list[OwnQuery], data: str) -> str:
    store = ox.Store()
    store.extend(ox.parse(data, ox.RdfFormat.N_TRIPLES, lenient=True))
    lines = []
    for query in queries:
        solutions: Any = store.query(query.text)
        for number, solution in enumerate(solutions):
            bound = (name for name in query.variables if solution[name] is not None)
            lines += [f"<{query.mark}{number}> <{query.mark}{name}> {solution[name]} .\n" for name in bound]
    return "".join(lines)


def _prologue(holder: str, shapes: ShapeSet) -> str:
    lines = []
    for ontology in shapes.objects(holder, SH + "prefixes"):
        for declaration in shapes.objects(ontology, SH + "declare"):
            said = shapes.said[str(declaration)]
            lines.append(f"PREFIX {said['prefix'].value}: <{said['namespace'].value}>\n")
    return "".join(lines)


def _path(node: Any, shapes: ShapeSet) -> str:
    """A SHACL path as SPARQL writes it."""
    said = shapes.said.get(str(node), {})
    if isinstance(node, ox.NamedNode):
        return str(node)
    if "inversePath" in said:
        return f"^({_path(said['inversePath'], shapes)})"
    for name, sign in _REPEATS.items():
        if name in said:
            return f"({_path(said[name], shapes)}){sign}"
    steps, cell = [], shapes.said[str(said["alternativePath"])] if "alternativePath" in said else said
    while RDF + "first" in cell:
        steps.append(_path(cell[RDF + "first"], shapes))
        cell = shapes.said[str(cell[RDF + "rest"])]
    return "(" + ("|" if "alternativePath" in said else "/").join(steps) + ")"
