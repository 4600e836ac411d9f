"""Ontologies as OBO Graph JSON."""

import re
from typing import Any

from aimgraph.base.namespaces import OWL, RDF, RDFS, SKOS
from aimgraph.base.rdf import Opener
from aimgraph.base.report import Log, excerpt
from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.readers.obo import REPLACED_BY, iri_of
from aimgraph.terminology.readers.ontology import Ontology, property_name

_Json = dict[str, Any]
_PREDICATES = {"is_a": RDFS + "subClassOf", "subPropertyOf": RDFS + "subPropertyOf"}


def read(content: _Json, opener: Opener, log: Log) -> Terminology:
    ontology = Ontology(log, opener)
    for graph in content["graphs"]:
        context = {**content.get("@context", {}), **graph.get("@context", {})}
        reader = _Reader(ontology, {name: stem for name, stem in context.items() if isinstance(stem, str)})
        reader.header(graph)
        for node in graph.get("nodes") or ():
            reader.node(node)
        reader.axioms(graph)
    return ontology.terminology()


class _Reader:
    def __init__(self, ontology: Ontology, stems: dict[str, str]) -> None:
        self.ontology, self.stems = ontology, stems

    def iri(self, identifier: str) -> str:
        return iri_of(identifier, self.stems)

    def header(self, graph: _Json) -> None:
        name, meta = graph.get("id") or "", graph.get("meta") or {}
        if not name or name.endswith("/TEMP"):  # what the converter calls an ontology that has no name
            return
        name = re.sub(r"\.json$", ".owl", name)
        self.ontology.link(name, RDF + "type", OWL + "Ontology")
        self.values(name, meta)
        self.ontology.text(name, OWL + "versionInfo", str(meta.get("version") or ""))

    def node(self, node: _Json) -> None:
        if not node.get("id"):
            self.ontology.log.warn("bad-row", f"the node {node.get('lbl', '')!r} has no id, and is left out")
            return
        iri, meta = self.iri(node["id"]), node.get("meta") or {}
        if node.get("type") == "PROPERTY":
            self.ontology.link(iri, RDF + "type", RDF + "Property")
        self.ontology.text(iri, RDFS + "label", str(node.get("lbl") or ""))
        if meta.get("deprecated"):
            self.ontology.text(iri, OWL + "deprecated", str(meta["deprecated"]))
        for synonym in meta.get("synonyms") or ():
            if property_name(synonym.get("pred") or "") == "hasexactsynonym":
                self.ontology.text(iri, SKOS + "altLabel", str(synonym.get("val") or ""))
        self.values(iri, meta)

    def values(self, iri: str, meta: _Json) -> None:
        """The format does not say which values are text, and which are terms."""
        for pair in meta.get("basicPropertyValues") or ():
            predicate, value = self.iri(pair["pred"]), str(pair.get("val") or "")
            if property_name(predicate) == "hasalternativeid":
                self.ontology.link(self.iri(value), REPLACED_BY, iri)
            elif predicate == REPLACED_BY or (predicate.startswith(SKOS) and predicate.endswith("Match")):
                self.ontology.link(iri, predicate, self.iri(value))
            else:
                self.ontology.text(iri, predicate, value)

    def axioms(self, graph: _Json) -> None:
        link = self.ontology.link
        for edge in graph.get("edges") or ():
            subject, predicate, target = edge.get("sub") or edge.get("subj"), edge.get("pred"), edge.get("obj")
            if subject and predicate and target:
                link(self.iri(subject), _PREDICATES.get(predicate) or self.iri(predicate), self.iri(target))
            else:
                self.ontology.log.warn("bad-row", f"the edge {excerpt(edge, 150)} lacks a part, and is left out")
        for equivalents in graph.get("equivalentNodesSets") or ():
            iris = [self.iri(identifier) for identifier in equivalents["nodeIds"]]
            for other in iris[1:]:
                link(iris[0], OWL + "equivalentClass", other)
        for definition in graph.get("logicalDefinitionAxioms") or ():
            term = self.iri(definition["definedClassId"])
            for genus in definition.get("genusIds") or ():
                link(term, RDFS + "subClassOf", self.iri(genus))
            for restriction in filter(None, definition.get("restrictions") or ()):
                link(term, self.iri(restriction["propertyId"]), self.iri(restriction["fillerId"]))
