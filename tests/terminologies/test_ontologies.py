"""OWL, OBO and OBO Graph JSON. All terms are made up."""

import json

import pytest

from support import cli, kinds, rows
from terminologies.made_up import HEAD, OBO, RID, coded, codes_within, holds

OBO_FILE = r"""format-version: 1.4
data-version: releases/2030-01-01
ontology: made
remark: 5" of text, with { and !

[Term]
id: MADE:1
name: organ ! a comment
synonym: "big \"thing\"" EXACT [] {source="x"}
synonym: "anything" BROAD []

[Term]
id: MADE:2
name: lobe
alt_id: MADE:20
relationship: inside MADE:1 {source="a!b"} ! organ

[Term]
id: MADE:3
name: left lobe
intersection_of: MADE:2
intersection_of: near MADE:9

[Term]
id: MADE:4
name: lobe in mice alone
relationship: inside MADE:1 {gci_relation="inside", gci_filler="NCBITaxon:10090"}
relationship: near MADE:1
xref: MADE:1

[Term]
id: MADE:5
is_obsolete: true
replaced_by: MADE:3

[Typedef]
id: inside
xref: BFO:0000050

[Typedef]
id: near
name: near
"""
GRAPH = {
    "id": OBO + "made.json",
    "nodes": [
        {
            "id": OBO + "MADE_1",
            "lbl": "organ",
            "meta": {
                "synonyms": [
                    {"pred": "hasExactSynonym", "val": 'big "thing"'},
                    {"pred": "hasBroadSynonym", "val": "anything"},
                ]
            },
        },
        {"id": "MADE:2", "lbl": "lobe"},
        {"id": OBO + "MADE_3", "lbl": "left lobe"},
        {"id": OBO + "MADE_4", "lbl": "lobe in mice alone"},
        {
            "id": OBO + "MADE_5",
            "meta": {"deprecated": True, "basicPropertyValues": [{"pred": OBO + "IAO_0100001", "val": "MADE:3"}]},
        },
        {
            "id": OBO + "MADE_20",
            "meta": {"basicPropertyValues": [{"pred": OBO + "IAO_0100001", "val": OBO + "MADE_2"}]},
        },
        {"id": OBO + "made#near", "lbl": "near", "type": "PROPERTY"},
    ],
    "edges": [
        {"sub": OBO + "MADE_2", "pred": OBO + "BFO_0000050", "obj": OBO + "MADE_1"},
        {"sub": OBO + "MADE_4", "pred": OBO + "made#near", "obj": OBO + "MADE_1"},
    ],
    "logicalDefinitionAxioms": [
        {"definedClassId": OBO + "MADE_3", "genusIds": [OBO + "MADE_2"], "restrictions": [None]}
    ],
}
OWL_FILE = f"""{HEAD} @prefix obo: <{OBO}> . obo:made.owl a owl:Ontology .
obo:MADE_1 rdfs:label "organ" ; <http://www.geneontology.org/formats/oboInOwl#hasExactSynonym> 'big "thing"' .
obo:MADE_2 rdfs:label "lobe" ; rdfs:subClassOf [ owl:onProperty :inside ; owl:someValuesFrom obo:MADE_1 ] .
obo:MADE_3 owl:equivalentClass [ owl:intersectionOf ( obo:MADE_2 [ owl:onProperty :near ; owl:someValuesFrom obo:MADE_9 ] ) ] .
obo:MADE_4 rdfs:subClassOf [ owl:unionOf ( obo:MADE_1 obo:MADE_9 ) ], [ owl:onProperty :inside ; owl:allValuesFrom obo:MADE_1 ] .
obo:MADE_5 obo:IAO_0100001 obo:MADE_3 . obo:MADE_20 obo:IAO_0100001 "MADE:2" .
:inside rdfs:subPropertyOf obo:BFO_0000050 . :near a owl:ObjectProperty ; rdfs:label "near" ."""


@pytest.mark.parametrize("text", [OBO_FILE, json.dumps({"graphs": [GRAPH]}), OWL_FILE], ids=["OBO", "JSON", "OWL"])
def test_three_syntaxes_say_the_same(text, save, tmp_path):
    import aimgraph

    codes = [("MADE:2", "MADE"), ("3", "made"), ("MADE_5", "MADE"), ("4", "MADE"), (OBO + "MADE_20", ""), ("2", "99X")]
    store = tmp_path / "store"
    assert "warning" not in cli("load", store, save(coded(*codes)), "--terms", save(text, "terms")).stderr
    corpus = aimgraph.Corpus(store)
    for site in ("MADE:1", "obo:MADE_1", "organ", 'big "thing"'):
        assert codes_within(corpus, site) == ["3", "MADE:2", "MADE_5", OBO + "MADE_20"]
    assert holds(corpus, "[] aim:code 'MADE:2' ; ag:concept/rdfs:label 'lobe'", "?c ag:isA obo:MADE_1") == [True, False]
    for word in ("anything", "near"):
        assert [row for row in rows("terms", "search", store, word) if "made" in row["concept"].lower()] == []
    assert f"terminology  {OBO}made.owl" in cli("info", store).stdout


@pytest.mark.parametrize(
    "term",
    [("UBERON:0002048", "UBERON"), ("0002048", "uberon"), ("UBERON_0002048", "OBO"), (OBO + "UBERON_0002048", "x")],
)
def test_an_obo_code_is_its_iri(term, load):
    corpus = load(coded(term))
    assert holds(corpus, "?coding ag:concept obo:UBERON_0002048") == [True]
    assert codes_within(corpus, "https://w3id.org/aimgraph/code/UBERON/0002048") == [term[0]]


@pytest.mark.parametrize("stem", ["http://ncicb.nci.nih.gov/xml/owl/EVS/Thesaurus.owl#", OBO + "NCIT_"])
def test_ncit_has_its_own_properties(stem, load, save):
    text = f"""{HEAD} @prefix n: <{stem}> . n:C1 n:P108 "organ" ; n:P90 "viscus" .
      n:C2 rdfs:subClassOf [ owl:onProperty n:R82 ; owl:someValuesFrom n:C1 ] .
      n:C3 rdfs:subClassOf [ owl:onProperty n:R81 ; owl:someValuesFrom n:C1 ], [ owl:onProperty :R82 ; owl:someValuesFrom n:C1 ] ."""
    corpus = load(coded(("NCIT:C2", "NCIt"), ("C3", "NCIt")))
    corpus.load_terms(save(text, "ncit.ttl"))
    assert codes_within(corpus, "organ") == codes_within(corpus, "viscus") == ["NCIT:C2"]


@pytest.mark.parametrize("name", ["domain", "range", "subPropertyOf", "type", "label", "versionInfo", "deprecated"])
def test_no_term_goes_for_the_name_of_a_property(name, load, save):
    text = f'{HEAD} r:RID1 rdfs:label "lobe" ; rdfs:subClassOf r:RID2 ; <http://x.example/{name}> "a", owl:Ontology .'
    corpus = load(coded(("RID1",)))
    corpus.load_terms(save(text, "terms.ttl"))
    assert holds(corpus, 'radlex:RID1 ag:isA radlex:RID2 ; rdfs:label "lobe"') == [True]


BAD_XML = f"""<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">
<rdf:Description rdf:about="{RID}RID1"><rdfs:subClassOf rdf:resource="{RID}RID2"/></rdf:Description>
<rdf:Description rdf:about="{RID}RID 3"><rdfs:subClassOf rdf:resource="{RID}RID2"/></rdf:Description></rdf:RDF>"""
BAD_IRIS = {
    "Turtle": f"{HEAD} r:RID1 rdfs:subClassOf r:RID2 .\n<{RID}RID 3> rdfs:label 'x' ; rdfs:subClassOf r:RID2 .",
    "an object": f"{HEAD}\nr:RID1 rdfs:subClassOf r:RID2, <http://x.example/%zz> .",
    "RDF/XML": BAD_XML,
    "OBO": "format-version: 1.2\n[Term]\nid: MADE:a<b\nname: x\n[Term]\nid: RADLEX:RID1\nis_a: RADLEX:RID2\n",
    "CSV": f"Class ID,Preferred Label,Parents\n{RID}RID1,a,{RID}RID2\n{RID}RID 3,b,{RID}RID2\n",
}


@pytest.mark.parametrize("form", BAD_IRIS)
def test_a_bad_iri_costs_one_term(form, load, save):
    corpus = load(coded(("RID1",)))
    report = corpus.load_terms(save(BAD_IRIS[form], "terms"))
    assert codes_within(corpus, "RID2") == ["RID1"]
    assert (kinds(report), report.examples["bad-row"].place) == ({"bad-row"}, "line 3")


@pytest.mark.parametrize(
    ("text", "is_within"),
    [
        (
            "r:RID1 rdfs:subClassOf [ owl:onProperty :part_of ; owl:someValuesFrom [ owl:intersectionOf ( r:RID2 r:RID3 ) ] ] .",
            True,
        ),
        (
            "r:RID1 rdfs:subClassOf [ owl:onProperty :part_of ; owl:someValuesFrom [ owl:unionOf ( r:RID2 r:RID3 ) ] ] .",
            False,
        ),
        (
            "r:RID1 rdfs:subClassOf [ owl:onProperty :part_of ; owl:onClass r:RID2 ; owl:qualifiedCardinality 1 ] .",
            True,
        ),
        (
            "r:RID1 rdfs:subClassOf [ owl:onProperty :part_of ; owl:onClass r:RID2 ; owl:maxQualifiedCardinality 1 ] .",
            False,
        ),
        ("r:RID2 owl:equivalentClass [ owl:unionOf ( r:RID3 r:RID1 ) ] .", True),
        ("r:RID2 owl:disjointUnionOf ( r:RID3 r:RID1 ) .", True),
        ("r:RID2 rdfs:subClassOf [ owl:unionOf ( r:RID3 r:RID1 ) ] .", False),
    ],
)
def test_what_an_expression_entails(text, is_within, load, save):
    corpus = load(coded(("RID1",)))
    label = "r:RID2 xl:prefLabel :label . :label xl:literalForm 'organ' ."
    prefixes = "@prefix : <http://x.example/> . @prefix xl: <http://www.w3.org/2008/05/skos-xl#> ."
    corpus.load_terms(save(HEAD + prefixes + label + text, "terms.ttl"))
    assert codes_within(corpus, "organ") == ["RID1"] * is_within


def test_an_obo_header_may_make_links_of_cross_references(load, save):
    text = 'treat-xrefs-as-equivalent: FMA\n[Term]\nid: A:1\nxref: FMA:7195 "lung"\nxref: RADLEX:RID58\nis_a: RID:RID2{a="b"}\n'
    corpus = load(coded(("7195", "FMA"), ("RID58",)))
    corpus.load_terms(save(text, "a.obo"))
    assert codes_within(corpus, "RID2") == ["7195"]
