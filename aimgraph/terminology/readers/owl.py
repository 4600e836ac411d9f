"""Any OWL or SKOS file in an RDF syntax, RadLex's among them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import pyoxigraph as ox

from aimgraph.base.errors import ReadError
from aimgraph.base.namespaces import OWL, RDF, RDFS
from aimgraph.base.rdf import TURTLE_START, Opener, parse_quads, syntax_error
from aimgraph.base.report import Log
from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.readers.ontology import Ontology

_SUBCLASS = RDFS + "subClassOf"
_MEMBERS = (OWL + "intersectionOf", RDF + "first", RDF + "rest")
_EXPRESSION_PARTS = {OWL + "onProperty", OWL + "someValuesFrom", *_MEMBERS}
# By blank node, the parts of a class expression.
_Expressions = dict[ox.BlankNode, dict[str, Any]]


def syntax_of(head: bytes) -> ox.RdfFormat | None:
    if TURTLE_START.match(head):
        return ox.RdfFormat.TRIG
    if head.lstrip().startswith(b"<"):
        return ox.RdfFormat.RDF_XML
    return ox.RdfFormat.JSON_LD if re.match(rb'\s*[{\[].*"@(context|id)"', head, re.DOTALL) else None


def read(opener: Opener, head: bytes, log: Log) -> Terminology:
    syntax = syntax_of(head[: 2**16]) or ox.RdfFormat.TRIG
    if syntax == ox.RdfFormat.RDF_XML and not re.search(rb"<(\w+:)?RDF\b", head):
        raise ReadError("XML that is not RDF/XML; save an ontology in RDF/XML or Turtle")
    ontology = Ontology(log, opener)
    expressions: _Expressions = defaultdict(dict)
    described: list[tuple[str, ox.BlankNode]] = []
    try:
        with opener() as stream:
            # A strict parser would refuse the whole file for one bad IRI.
            for subject, predicate, value, _ in parse_quads(stream, syntax, lenient=True):
                name = predicate.value
                if isinstance(subject, ox.BlankNode):
                    if name in _EXPRESSION_PARTS:
                        expressions[subject][name] = value
                elif isinstance(value, ox.Literal):
                    ontology.text(subject.value, name, value.value, value.language or "")
                elif isinstance(value, ox.NamedNode):
                    ontology.link(subject.value, name, value.value)
                elif isinstance(value, ox.BlankNode) and name in (_SUBCLASS, OWL + "equivalentClass"):
                    described.append((subject.value, value))
    except SyntaxError as error:
        raise syntax_error(error, syntax) from None
    for term, expression in described:
        for name, target in _consequences(expression, expressions):
            ontology.link(term, name, target)
    return ontology.terminology()


def _consequences(expression: ox.BlankNode, expressions: _Expressions) -> Iterator[tuple[str, str]]:
    """What follows from being in a class expression: from a restriction, or from the members of an intersection."""
    nodes: list[Any] = [expression]
    for node in nodes:
        if isinstance(node, ox.NamedNode):
            yield _SUBCLASS, node.value
        parts = expressions.get(node, {})
        relation, filler = parts.get(OWL + "onProperty"), parts.get(OWL + "someValuesFrom")
        if isinstance(relation, ox.NamedNode) and isinstance(filler, ox.NamedNode):
            yield relation.value, filler.value
        nodes += [parts[name] for name in _MEMBERS if name in parts and parts[name] not in nodes]
