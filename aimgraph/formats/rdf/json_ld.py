"""Compact JSON-LD: an inline context of prefixes, and a flat graph with a node on each line."""

import json
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import pyoxigraph as ox

from aimgraph.base.errors import WriteError
from aimgraph.base.namespaces import DATA, PREFIXES, RDF, XSD

CONTEXT = {**PREFIXES, "node": DATA}
HEAD = f'{{\n"@context": {json.dumps(CONTEXT, indent=2)},\n"@graph": [\n'.encode()
BETWEEN = b",\n"
FOOT = b"\n]\n}\n"
# JavaScript's numbers hold integers of 15 digits exactly.
_PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,14}")


def whole(triples: Iterable[ox.Triple]) -> bytes:
    return HEAD + nodes(triples) + FOOT


def nodes(triples: Iterable[ox.Triple | ox.Quad]) -> bytes:
    """Members of the graph, in the order that their subjects first appear."""
    described: dict[Any, dict[str, list[Any]]] = {}
    for triple in triples:
        properties = described.setdefault(triple.subject, {})
        if triple.predicate.value == RDF + "type" and isinstance(triple.object, ox.NamedNode):
            properties.setdefault("@type", []).append(_compact(triple.object.value))
        else:
            properties.setdefault(_compact(triple.predicate.value), []).append(_value(triple.object))
    lines = []
    for subject, properties in described.items():
        node = _value(subject) | {key: values[0] if len(values) == 1 else values for key, values in properties.items()}
        lines.append(json.dumps(node, ensure_ascii=False).encode())
    return BETWEEN.join(lines)


@lru_cache(maxsize=4096)
def _compact(iri: str) -> str:
    for prefix, stem in CONTEXT.items():
        name = iri.removeprefix(stem)
        if name and name != iri and not name.startswith("//"):
            return f"{prefix}:{name}"
    return iri


def _value(term: Any) -> Any:
    """A double keeps its own digits, since processors respell a number that is written bare."""
    if isinstance(term, ox.NamedNode):
        return {"@id": _compact(term.value)}
    if isinstance(term, ox.BlankNode):
        return {"@id": str(term)}
    if not isinstance(term, ox.Literal):
        raise WriteError("JSON-LD cannot hold a triple as a term; ask for Turtle")
    if term.language:
        return {"@value": term.value, "@language": term.language}
    datatype = term.datatype.value
    if datatype == XSD + "string":
        return term.value
    if datatype == XSD + "boolean" and term.value in ("true", "false"):
        return term.value == "true"
    if datatype == XSD + "integer" and _PLAIN_INTEGER.fullmatch(term.value):
        return int(term.value)
    return {"@value": term.value, "@type": _compact(datatype)}
