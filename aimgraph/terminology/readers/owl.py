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
_LIST = (RDF + "first", RDF + "rest")
_INTERSECTION, _UNION = OWL + "intersectionOf", OWL + "unionOf"
_FILLERS = (OWL + "someValuesFrom", OWL + "onClass", OWL + "hasValue")
_AT_LEAST = (OWL + "qualifiedCardinality", OWL + "minQualifiedCardinality")
_XL = "http://www.w3.org/2008/05/skos-xl#"
_EXPRESSION_PARTS = {OWL + "onProperty", _INTERSECTION, _UNION, _XL + "literalForm", *_LIST, *_FILLERS, *_AT_LEAST}
# What may lead from a term to a node that says more.
_INDIRECT = (_SUBCLASS, OWL + "equivalentClass", OWL + "disjointUnionOf", _INTERSECTION, _UNION)
# By blank node, the parts of a class expression.
_Expressions = dict[Any, dict[str, Any]]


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
    described: list[tuple[str, str, Any]] = []
    try:
        with opener() as stream:
            # A strict parser would refuse the whole file for one bad IRI.
            for subject, predicate, value, _ in parse_quads(stream, syntax, lenient=True):
                name = predicate.value
                if isinstance(subject, ox.BlankNode) or name == _XL + "literalForm":
                    if name in _EXPRESSION_PARTS:
                        expressions[subject][name] = value
                elif name.startswith(_XL) or (isinstance(value, ox.BlankNode) and name in _INDIRECT):
                    described.append((subject.value, name, value))
                elif isinstance(value, ox.Literal):
                    ontology.text(subject.value, name, value.value, value.language or "")
                elif isinstance(value, ox.NamedNode):
                    ontology.link(subject.value, name, value.value)
    except SyntaxError as error:
        raise syntax_error(error, syntax) from None
    for term, name, node in described:
        parts = expressions.get(node, {})
        if isinstance(label := parts.get(_XL + "literalForm"), ox.Literal):
            ontology.text(term, name, label.value, label.language or "")
        elif name in (_SUBCLASS, OWL + "equivalentClass", _INTERSECTION):
            for relation, target in _consequences(node, expressions):
                ontology.link(term, relation, target)
        # A class that is a union has its members as subclasses.
        members = node if name in (_UNION, OWL + "disjointUnionOf") else None
        if name == OWL + "equivalentClass":
            members = parts.get(_UNION)
        while members in expressions:
            cell = expressions.pop(members)
            if isinstance(member := cell.get(RDF + "first"), ox.NamedNode):
                ontology.link(member.value, _SUBCLASS, term)
            members = cell.get(RDF + "rest")
    return ontology.terminology()


def _conjuncts(expression: Any, expressions: _Expressions) -> list[Any]:
    """The node, with the members of any list or intersection that it is."""
    nodes = [expression]
    for node in nodes:
        parts = expressions.get(node, {})
        nodes += [parts[name] for name in (_INTERSECTION, *_LIST) if name in parts and parts[name] not in nodes]
    return nodes


def _classes(expression: Any, expressions: _Expressions) -> list[str]:
    return [node.value for node in _conjuncts(expression, expressions) if isinstance(node, ox.NamedNode)]


def _consequences(expression: Any, expressions: _Expressions) -> Iterator[tuple[str, str]]:
    """What follows from being in a class expression: from a restriction, or from the members of an intersection."""
    yield from ((_SUBCLASS, iri) for iri in _classes(expression, expressions))
    for node in _conjuncts(expression, expressions):
        parts = expressions.get(node, {})
        relation = parts.get(OWL + "onProperty")
        has_one = OWL + "onClass" not in parts or any(parts[name].value != "0" for name in _AT_LEAST if name in parts)
        for name in _FILLERS if isinstance(relation, ox.NamedNode) and has_one else ():
            yield from ((parts[OWL + "onProperty"].value, iri) for iri in _classes(parts.get(name), expressions))
