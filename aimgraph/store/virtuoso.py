"""Putting Virtuoso's answers right. It rounds doubles to six digits in every format but Turtle."""

import re
from collections.abc import Iterator
from typing import Any

import pyoxigraph as ox

from aimgraph.base.namespaces import XSD
from aimgraph.store.engine import Term

# A solution as the JSON results format has it.
Row = dict[str, dict[str, str]]
_RESULTS = "http://www.w3.org/2005/sparql-results#"
_DECIMAL, _DOUBLE = ox.NamedNode(XSD + "decimal"), ox.NamedNode(XSD + "double")


def standard(answer: dict[str, Any]) -> dict[str, Any]:
    """A JSON answer in the terms of SPARQL 1.1."""
    if answer["head"].get("vars") == ["__ASK_RETVAL"]:
        return {"head": {}, "boolean": any(r["__ASK_RETVAL"]["value"] == "1" for r in answer["results"]["bindings"])}
    for term in _terms(answer):
        if term["type"] == "bnode":
            term["value"] = re.sub(r"^nodeID://", "v", term["value"])
        elif term.get("datatype") == XSD + "boolean":
            term["value"] = {"1": "true", "0": "false"}.get(term["value"], term["value"])
    return answer


def is_rounded(answer: dict[str, Any]) -> bool:
    return any(term.get("datatype") in (XSD + "double", XSD + "float") for term in _terms(answer))


def _terms(answer: dict[str, Any]) -> Iterator[dict[str, str]]:
    return (term for row in answer.get("results", {}).get("bindings", ()) for term in row.values())


def exact(term: Term) -> Term:
    """Its Turtle spells a double with 20 digits and no exponent, which reads as a decimal."""
    if isinstance(term, ox.Literal) and term.datatype in (_DECIMAL, _DOUBLE):
        number = float(term.value)
        if f"{number:.20g}" == term.value.removesuffix(".0"):
            return ox.Literal(number)
    return term


def turtle_rows(body: bytes) -> list[Row]:
    """The solutions of a SELECT that was answered in Turtle, in their order."""
    nodes: dict[Term, dict[str, list[Term]]] = {}
    solutions = []
    for quad in ox.parse(body, ox.RdfFormat.TURTLE, lenient=True):
        name = quad.predicate.value.removeprefix(_RESULTS)
        nodes.setdefault(quad.subject, {}).setdefault(name, []).append(quad.object)
        if name == "solution":
            solutions.append(quad.object)
    bindings = ([nodes[one] for one in nodes.get(solution, {}).get("binding", ())] for solution in solutions)
    return [{b["variable"][0].value: _json(exact(b["value"][0])) for b in row if "value" in b} for row in bindings]


def _json(term: Term) -> dict[str, str]:
    if not isinstance(term, ox.Literal):
        return {"type": "uri" if isinstance(term, ox.NamedNode) else "bnode", "value": term.value}
    kind = {"xml:lang": term.language} if term.language else {"datatype": term.datatype.value}
    return {"type": "literal", "value": term.value, **kind}
