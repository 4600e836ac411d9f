"""The two SHACL engines, behind one call."""

import re
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

import pyoxigraph as ox

from aimgraph.base.namespaces import SH


class Breach(NamedTuple):
    """An engine's result. Terms are N-Triples text, and `path` is empty unless it is one predicate."""

    shape: str
    component: str
    focus: str
    path: str
    term: str
    message: str


Checker = Callable[[str], list[Breach]]


@cache
def engines_for_pattern(literal: str) -> list[str]:
    """Those that can read this regular expression. Python has no `\\p{Lu}`, and Rust cannot look ahead."""
    able: list[str] = []
    if re.search(r"[^\\]-\[[^\]]*\]\]", literal):  # XPath subtracts one class from another so, and both misread that
        return able
    with suppress(Exception):
        _fast(f"<urn:shape> <{SH}targetNode> <urn:node> .\n<urn:shape> <{SH}pattern> {literal} .\n")
        able.append("shacl")
    with suppress(re.error, FutureWarning), warnings.catch_warnings(action="error"):  # as for [[:alpha:]]
        re.compile(next(ox.parse(f"<a:> <a:> {literal} .", ox.RdfFormat.N_TRIPLES)).object.value)
        able.append("pyshacl")
    return able


def _fast(shapes: str) -> Checker:
    import shacl

    compiled = shacl.Shapes.from_text(shapes, "ntriples")

    def check(data: str) -> list[Breach]:
        return [
            Breach(
                result.source_shape or "",
                result.component.removesuffix("ConstraintComponent"),
                result.focus_node,
                path if (path := result.path or "").count("<") == 1 and path[0] + path[-1] == "<>" else "",
                result.value or "",
                result.message or "",
            )
            for result in compiled.validate_text(data, "ntriples").results
        ]

    return check


def _pyshacl(shapes: str) -> Checker:
    import pyshacl
    import rdflib

    def parse(text: str) -> rdflib.Graph:
        # Left to itself rdflib respells literals, and the report should quote the data.
        before, rdflib.NORMALIZE_LITERALS = rdflib.NORMALIZE_LITERALS, False
        try:
            return rdflib.Graph().parse(data=text, format="nt")
        finally:
            rdflib.NORMALIZE_LITERALS = before

    compiled, sh = parse(shapes), rdflib.Namespace(SH)

    is_advanced = any(f"<{SH}{name}>" in shapes for name in ("target", "expression", "SPARQLFunction"))

    def term(node: Any) -> str:
        return "" if node is None or isinstance(node, rdflib.BNode) else _nt(node)

    def check(data: str) -> list[Breach]:
        _, report, _ = pyshacl.validate(parse(data), shacl_graph=compiled, inplace=True, advanced=is_advanced)
        if not isinstance(report, rdflib.Graph):
            raise ValueError(report)
        return [
            Breach(
                term(report.value(result, sh.sourceShape)),
                _component(str(report.value(result, sh.sourceConstraintComponent))),
                term(report.value(result, sh.focusNode)),
                term(report.value(result, sh.resultPath)),
                term(report.value(result, sh.value)),
                str(report.value(result, sh.resultMessage) or ""),
            )
            for result in report.objects(None, sh.result)
        ]

    return check


def _component(iri: str) -> str:
    return iri.removeprefix(SH).removesuffix("ConstraintComponent") if iri.startswith(SH) else f"<{iri}>"


def _nt(node: Any) -> str:
    if not hasattr(node, "datatype"):
        return f"<{node}>"
    if node.language:
        return str(ox.Literal(str(node), language=node.language))
    return str(ox.Literal(str(node), datatype=ox.NamedNode(str(node.datatype)) if node.datatype else None))


ENGINES: dict[str, Callable[[str], Checker]] = {"shacl": _fast, "pyshacl": _pyshacl}
