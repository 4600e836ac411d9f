import re

import pytest
import rdflib
from rdflib import DCTERMS, OWL, RDF, RDFS, VANN

from aimgraph.base.namespaces import AG, AIM
from support import ROOT, TRIAL, cli, shared, tool, triples


@pytest.fixture(scope="module")
def ontology():
    graph = rdflib.Graph()
    for path in (ROOT / "ontology").glob("*.ttl"):
        graph.parse(path)
    return graph


def defined(ontology):
    return {str(term) for term in ontology.subjects(RDF.type) if str(term).startswith((AIM, AG))}


def test_generated_files_are_current(tmp_path):
    cli("model", "build", "-o", tmp_path)
    built = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert built
    for path in built:
        assert path.read_text() == (ROOT / path.relative_to(tmp_path)).read_text(), "run `aimgraph model build`"


def test_every_term_has_a_label_and_a_description(ontology):
    for term in map(rdflib.URIRef, defined(ontology)):
        assert ontology.value(term, RDFS.label), term
        assert ontology.value(term, RDFS.comment) or (term, RDF.type, OWL.NamedIndividual) in ontology, term


def test_no_name_is_used_for_two_kinds_of_thing(ontology):
    kinds = (OWL.Class, OWL.ObjectProperty, OWL.DatatypeProperty, OWL.AnnotationProperty, OWL.NamedIndividual)
    for term in map(rdflib.URIRef, defined(ontology)):
        assert sum((term, RDF.type, kind) in ontology for kind in kinds) == 1, term


def test_data_uses_only_defined_terms(ontology, load):
    corpus = load(TRIAL, shared("data"), shared("cases"))
    used = {term for triple in triples(corpus) for term in triple if str(term).startswith((AIM, AG))}
    assert len(used) > 100
    assert used <= defined(ontology)


def test_queries_shapes_and_code_use_only_defined_terms(ontology):
    patterns = ("queries/*.rq", "shapes/*.ttl", "ontology/*.ttl", "aimgraph/**/*.py", "docs/*.md")
    text = "\n".join(path.read_text() for pattern in patterns for path in ROOT.glob(pattern))
    used = {{"aim": AIM, "ag": AG}[prefix] + name for prefix, name in re.findall(r"\b(aim|ag):(\w+)", text)}
    used |= {AG + name for name in re.findall(r'(?:\{AG\}|AG \+ "|\bag\(["\'])(\w+)', text)} - {AG + "seeks"}
    assert len(used) > 100
    assert used <= defined(ontology)


def test_each_ontology_states_its_licence_version_and_prefix(ontology):
    headers = list(ontology.subjects(RDF.type, OWL.Ontology))
    assert len(headers) == 3
    for header in headers:
        assert str(ontology.value(header, DCTERMS.license)).endswith("/MIT")
        assert ontology.value(header, OWL.versionInfo)
        assert str(ontology.value(header, VANN.preferredNamespacePrefix)) in ("aim", "ag")


def reason(ontology, tmp_path, extra=""):
    import owlready2

    tool("java")
    graph = ontology + rdflib.Graph().parse(data=f"@prefix aim: <{AIM}> . @prefix : <urn:x:> . {extra}")
    graph.serialize(tmp_path / "all.nt", "nt", encoding="utf-8")
    world = owlready2.World()
    world.get_ontology((tmp_path / "all.nt").as_uri()).load()
    owlready2.sync_reasoner_hermit(world, debug=0)
    return world


def test_hermit_finds_every_class_satisfiable(ontology, tmp_path):
    world = reason(ontology, tmp_path, ":a a aim:ImagingObservationEntity ; aim:has :b . :b a aim:CalculationEntity .")
    assert list(world.inconsistent_classes()) == []
    assert world[AIM + "Entity"] in world[AIM + "TwoDimensionCircle"].ancestors()


@pytest.mark.parametrize(
    "wrong",
    [
        ":a a aim:ImagingObservationEntity ; aim:has :b . :b a aim:InferenceEntity .",
        ":a a aim:TwoDimensionCircle, aim:TwoDimensionPoint .",
        ':a a aim:Person ; aim:id "1", "2" .',
    ],
)
def test_hermit_notices_contradictions(ontology, tmp_path, wrong):
    import owlready2

    with pytest.raises(owlready2.OwlReadyInconsistentOntologyError):
        reason(ontology, tmp_path, wrong)


# What PROV-O, Web Annotation and SKOS say of the terms that the alignment uses.
THEIR_AXIOMS = """@prefix prov: <http://www.w3.org/ns/prov#> . @prefix oa: <http://www.w3.org/ns/oa#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
prov:Activity a owl:Class ; owl:disjointWith prov:Entity . prov:Collection rdfs:subClassOf prov:Entity .
prov:Plan rdfs:subClassOf prov:Entity . prov:hadMember rdfs:domain prov:Collection ; rdfs:range prov:Entity .
prov:wasAttributedTo rdfs:domain prov:Entity ; rdfs:range prov:Agent .
prov:wasDerivedFrom rdfs:domain prov:Entity ; rdfs:range prov:Entity .
oa:hasBody rdfs:domain oa:Annotation . oa:hasTarget rdfs:domain oa:Annotation .
skos:semanticRelation rdfs:domain skos:Concept ; rdfs:range skos:Concept ."""


def test_the_alignment_is_consistent(ontology, tmp_path):
    data = ":all aim:imageAnnotation :note ; aim:user :reader . :note a aim:ImageAnnotation ."
    world = reason(ontology, tmp_path, THEIR_AXIOMS + data)
    assert list(world.inconsistent_classes()) == []
    assert world["urn:x:note"] in world["http://www.w3.org/ns/oa#Annotation"].instances()
    assert world["urn:x:reader"] in world["http://www.w3.org/ns/prov#Agent"].instances()
