"""Any OWL or SKOS file in an RDF syntax, RadLex's among them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any

import pyoxigraph as ox

from aimgraph.base.errors import ReadError
from aimgraph.base.namespaces import OWL, SKOS
from aimgraph.base.rdf import TURTLE_START, Opener, parse_quads, syntax_error
from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.readers import radlex
from aimgraph.terminology.schemes import canonical_iri, concept_iri, expand

# Properties go by their local names in lower case, since RadLex has moved its namespace more than once.
_LABELS = ("preferred_name", "preflabel", "label", "preferred_name_for_obsolete")
_SYNONYMS = {"synonym", "altlabel", "hiddenlabel", "hasexactsynonym"}
_UP = {"subclassof", "broader", "broadertransitive", "broadmatch"}
_DOWN = {"narrower", "narrowertransitive", "narrowmatch"}
_SAME = {"equivalentclass", "exactmatch", "sameas"}
_REPLACED = {"replaced_by", "iao_0100001", "isreplacedby"}
_UNUSED = {"definition", "comment", "annotatedsource", "annotatedtarget", "annotatedproperty"}
Graph = dict[Any, list[tuple[str, Any]]]


def syntax_of(head: bytes) -> ox.RdfFormat | None:
    if TURTLE_START.match(head):
        return ox.RdfFormat.TRIG
    if head.lstrip().startswith(b"<"):
        return ox.RdfFormat.RDF_XML
    return ox.RdfFormat.JSON_LD if re.match(rb'\s*[{\[].*"@(context|id)"', head, re.DOTALL) else None


def read(opener: Opener, head: bytes, name: str) -> Terminology:
    syntax, found = syntax_of(head[: 2**16]) or ox.RdfFormat.TRIG, Terminology(PurePath(name).name)
    if syntax == ox.RdfFormat.RDF_XML and not re.search(rb"<(\w+:)?RDF\b", head):
        raise ReadError("XML that is not RDF/XML; save an ontology in RDF/XML or Turtle")
    graph: Graph = defaultdict(list)
    synonyms, names = set(_SYNONYMS), dict[Any, str]()
    try:
        with opener() as stream:
            for subject, predicate, value, _ in parse_quads(stream, syntax):
                key = names.get(predicate) or names.setdefault(predicate, _local(predicate))
                if key == "type":
                    is_whole = value.value in (OWL + "Ontology", SKOS + "ConceptScheme") and isinstance(
                        subject, ox.NamedNode
                    )
                    found.name = subject.value if is_whole and "/" not in found.name else found.name
                elif key == "versioninfo":
                    found.version = found.version or value.value
                elif key not in _UNUSED:
                    graph[subject].append((key, value))
    except SyntaxError as error:
        raise syntax_error(error, syntax) from None
    below = [(_local(s), _local(v)) for s, said in graph.items() for key, v in said if key == "subpropertyof"]
    while new := {sub for sub, parent in below if parent in synonyms} - synonyms:
        synonyms |= new
    for subject, said in graph.items():
        if isinstance(subject, ox.NamedNode) and not any(
            key in ("subpropertyof", "range", "domain") for key, _ in said
        ):
            _add(found, canonical_iri(subject.value), said, graph, synonyms)
    return radlex.finish(found, "OWL")


def _local(term: Any) -> str:
    return re.split("[#/]", str(term.value))[-1].lower()


def _add(found: Terminology, iri: str, said: list[tuple[str, Any]], graph: Graph, synonyms: set[str]) -> None:
    code, labels = iri.rpartition("/")[2], []
    for key, value in said:
        other = canonical_iri(value.value) if isinstance(value, ox.NamedNode) else ""
        if key == "preferred_name_for_obsolete":
            found[iri].obsolete = True
        if isinstance(value, ox.Literal) and (key in _LABELS or key in synonyms):
            # In RadLex 4.1 rdfs:label holds the id.
            is_foreign = not (value.language or "en").startswith("en")
            labels += [(key in synonyms, is_foreign, _LABELS.index(key) if key in _LABELS else 0, value.value)] * (
                value.value != code
            )
        elif key in _REPLACED:
            found[iri].add("replacements", other or expand(value.value) or concept_iri(value.value, "RadLex") or "")
        elif key == "deprecated":
            found[iri].obsolete = value.value in ("true", "1")
        elif other and key in _DOWN:
            found[other].add("parents", iri)
        elif other and key in _SAME:
            found.equate(iri, other)
        elif other and key in radlex.PART_OF:
            found[iri].add("wholes", other)
        elif key in _UP or key in _SAME:
            for edge, target in _superclasses(value, graph, set()):
                found[iri].add(edge, canonical_iri(target))
    if labels:
        first, *rest = (text for *_, text in sorted(labels))
        found[iri].label = first
        found[iri].add("synonyms", *(text for text in rest if text != first))


def _superclasses(expression: Any, graph: Graph, seen: set[Any]) -> Iterator[tuple[str, str]]:
    """What follows from being in a class expression: a named class, a part-of restriction, or an intersection's."""
    if isinstance(expression, ox.NamedNode):
        yield from [("parents", expression.value)] * (not expression.value.startswith("http://www.w3.org/"))
    elif expression not in seen:
        seen.add(expression)
        said = dict(graph.get(expression, ()))
        if isinstance(whole := said.get("somevaluesfrom"), ox.NamedNode) and "onproperty" in said:
            yield from [("wholes", whole.value)] * (_local(said["onproperty"]) in radlex.PART_OF)
        for key in ("intersectionof", "first", "rest"):
            yield from _superclasses(said[key], graph, seen) if key in said else ()
