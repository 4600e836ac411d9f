"""The two SHACL engines, behind one call."""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from aimgraph.base.errors import AimError
from aimgraph.base.namespaces import SH


class Breach(NamedTuple):
    """An engine's result. Terms are N-Triples text, and `path` is empty unless it is one predicate."""

    severity: str
    shape: str
    component: str
    focus: str
    path: str
    term: str
    message: str


Checker = Callable[[str], list[Breach]]


@cache
def checker(engine: str, shapes: str) -> Checker:
    """A function from a graph to its breaches. Both graphs are N-Triples text."""
    try:
        check = ENGINES[engine](shapes)
        check("")  # some mistakes in shapes show only when they are used
    except Exception as error:
        raise AimError(f"the shapes cannot be used: {' '.join(str(error).split())[:300]}") from None
    return check


def _fast(shapes: str) -> Checker:
    import shacl

    compiled = shacl.Shapes.from_text(shapes, "ntriples")

    def check(data: str) -> list[Breach]:
        return [
            Breach(
                result.severity.lower(),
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

    def term(node: Any) -> str:
        return "" if node is None or isinstance(node, rdflib.BNode) else _nt(node)

    def check(data: str) -> list[Breach]:
        _, report, _ = pyshacl.validate(parse(data), shacl_graph=compiled, inplace=True)
        if not isinstance(report, rdflib.Graph):
            raise ValueError(report)
        return [
            Breach(
                str(report.value(result, sh.resultSeverity)).removeprefix(SH).lower(),
                term(report.value(result, sh.sourceShape)),
                str(report.value(result, sh.sourceConstraintComponent))
                .removeprefix(SH)
                .removesuffix("ConstraintComponent"),
                term(report.value(result, sh.focusNode)),
                term(report.value(result, sh.resultPath)),
                term(report.value(result, sh.value)),
                str(report.value(result, sh.resultMessage) or ""),
            )
            for result in report.objects(None, sh.result)
        ]

    return check


def _nt(node: Any) -> str:
    import pyoxigraph as ox

    if not hasattr(node, "datatype"):
        return f"<{node}>"
    return str(ox.Literal(str(node), datatype=ox.NamedNode(str(node.datatype)) if node.datatype else None))


ENGINES: dict[str, Callable[[str], Checker]] = {"shacl": _fast, "pyshacl": _pyshacl}
