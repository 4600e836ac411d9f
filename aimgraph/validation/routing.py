"""Giving each shape to an engine that can be trusted with all its features, whichever engine was chosen.

What each gets wrong was learnt from the W3C's test suite, and from the shapes in `tests/validation/own_shapes.py`.
"""

from collections.abc import Iterable
from functools import cache
from typing import Any

import pyoxigraph as ox

from aimgraph.base.errors import AimError
from aimgraph.base.namespaces import RDF, RULE, SH, XSD
from aimgraph.validation.engines import ENGINES, Breach, Checker, engines_for_pattern
from aimgraph.validation.own_queries import own_queries, solution_lines, uses_shapes_graph
from aimgraph.validation.shapes import ShapeSet, Triple

FAST, REFERENCE = "shacl", "pyshacl"
_TIMES = {XSD + name for name in ("dateTime", "dateTimeStamp", "date", "time", "gYearMonth", "gYear")}
_FUNCTION = ox.NamedNode(SH + "SPARQLFunction")
# The objects of these are data, or classes, and are no part of the shape.
_NOT_PARTS = {SH + name for name in ("class", "targetClass", "targetNode", "hasValue")}


@cache
def checker(engine: str, shapes: ShapeSet) -> Checker:
    """A function from a graph, as N-Triples text, to its breaches."""
    try:
        router = _Router(shapes)
        checks = [ENGINES[name](text) for name, text in router.graphs(engine).items()]
        for check in checks:
            check("")  # some mistakes in shapes show only when they are used
    except Exception as error:
        raise AimError(f"the shapes cannot be used: {' '.join(str(error).split())[:300]}") from None

    def check_all(data: str) -> list[Breach]:
        if router.queries:
            data += solution_lines(list(router.queries.values()), data)
        return [breach for check in checks for breach in check(data)]

    return check_all


def torn_shapes(shapes: ShapeSet) -> list[str]:
    """Those that neither engine can be trusted with as a whole. pySHACL runs them."""
    router = _Router(shapes)
    return [shape for shape in shapes.targets if len(router.needs(shape)) > 1]


class _Router:
    def __init__(self, shapes: ShapeSet) -> None:
        self.shapes = shapes
        self.queries = own_queries(shapes)
        # Constraint components, target types and functions.
        self.definitions = [
            subject for subject, name, value in shapes.triples if name == SH + "parameter" or value == _FUNCTION
        ]
        defined = self.parts_of(self.definitions)
        self.parameters = {value.value for one, name, value in shapes.triples if one in defined and name == SH + "path"}
        self.has_functions = any(value == _FUNCTION for *_, value in shapes.triples)
        self.demands = {
            triple: need for triple in shapes.triples if triple[0] not in defined and (need := self.demand(triple))
        }

    def demand(self, triple: Triple) -> str | None:
        """The one engine that gets this right, if the other does not."""
        subject, predicate, value = triple
        name, said = predicate.removeprefix(SH), self.shapes.said[subject]
        if name == "pattern":
            able = engines_for_pattern(str(value))
            return able[0] if len(able) == 1 else None
        is_typed_target = name == "target" and "select" not in self.shapes.said.get(str(value), ())
        if is_typed_target or name == "expression" or predicate in self.parameters:
            return REFERENCE
        if name == "select" and self.has_functions and said.get("prefixes") != ox.NamedNode(RULE + "prefixes"):
            return REFERENCE
        return FAST if _misleads_pyshacl(name, value, said) else None

    def parts_of(self, roots: Iterable[str]) -> set[str]:
        found = list(roots)
        seen = set(found)
        for node in found:
            for _, name, value in self.shapes.by_subject.get(node, ()):
                if name not in _NOT_PARTS and str(value) not in seen:
                    seen.add(str(value))
                    found.append(str(value))
        return seen

    def needs(self, shape: str) -> set[str]:
        parts = self.parts_of([shape]) if self.demands else set()
        return {engine for (subject, _, _), engine in self.demands.items() if subject in parts}

    def graphs(self, chosen: str) -> dict[str, str]:
        """The shapes of each engine that has any, as N-Triples."""
        roots: dict[str, set[str]] = {}
        for shape in self.shapes.targets:
            needs = self.needs(shape) or {chosen}
            roots.setdefault(REFERENCE if REFERENCE in needs else FAST, set()).add(shape)
        graphs = {}
        for engine, own_roots in roots.items():
            parts = self.parts_of([*own_roots, *(self.definitions if engine == REFERENCE else ())])
            lines = []
            for subject, name, value in self.shapes.triples:
                is_target = name.startswith(SH + "target")
                if subject in parts and (subject in own_roots or not is_target):
                    is_answered = name == SH + "select" and subject in self.queries
                    written = ox.Literal(self.queries[subject].lookup) if is_answered else value
                    lines.append(f"{subject} <{name}> {written} .\n")
            graphs[engine] = "".join(lines)
        return graphs


def _misleads_pyshacl(name: str, value: Any, said: dict[str, Any]) -> bool:
    """`said` is all that the shape says."""
    match name:
        case "minInclusive" | "minExclusive" | "maxInclusive" | "maxExclusive":
            # It orders a date and a time by the names of their datatypes, where SPARQL does not compare them.
            return isinstance(value, ox.Literal) and value.datatype.value in _TIMES
        case "lessThan" | "lessThanOrEquals" | "uniqueLang":
            return True
        case "flags":
            return not set(value.value) <= set("im")
        case "inversePath":
            return isinstance(value, ox.BlankNode)
        case "select":
            return uses_shapes_graph(value.value)
        case "or" | "and" | "xone":
            return bool(value == ox.NamedNode(RDF + "nil"))
        case "qualifiedValueShape":
            return "qualifiedMinCount" not in said and "qualifiedMaxCount" not in said
        case "qualifiedMinCount" | "qualifiedMaxCount":
            return "qualifiedValueShape" not in said
    return name == "ignoredProperties" and "closed" not in said
