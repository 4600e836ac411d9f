"""A user's own shapes, on both engines."""

import json

import pytest
import rdflib

import aimgraph
from support import ROOT, annotation, calculation, calculations, cli, collection
from terminologies.made_up import coded
from validation.own_shapes import AG, CASES, HEAD, NEEDS_COMMENT, ON, value

MEASURED = collection(annotation(calculations(calculation())))
# The reference engine takes seconds to start on the model's shapes.
ENGINES = ["shacl", pytest.param("pyshacl", marks=pytest.mark.slow)]


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("name", CASES)
def test_the_verdict_is_the_specifications(name, engine, save):
    shapes, expected = CASES[name]
    report = aimgraph.validate(save(MEASURED), shapes=save(HEAD + shapes, "own.ttl"), engine=engine)
    assert len(report.results) == expected


@pytest.mark.parametrize("engine", ENGINES)
def test_shapes_see_the_terminology(engine, save, tmp_path):
    path = "( aim:imagingPhysicalEntity aim:typeCode ag:concept ag:within )"
    shapes = save(HEAD + value(path, "sh:hasValue radlex:RID1301"), "lung.ttl")
    lobe, liver = (
        save(coded(("42400003", "SCT"))),
        save(coded(("RID58",)).replace("2.25.2", "2.25.3").replace("P1", "P2")),
    )
    terms = ROOT / "examples/terms.ttl"
    report = aimgraph.validate([lobe, liver], shapes=shapes, terms=terms, engine=engine)
    assert [result.source for result in report.results] == [str(liver)]
    cli("load", tmp_path / "store", lobe, "--terms", terms)
    cli("validate", tmp_path / "store", "--shapes", shapes, "--strict", "--engine", engine)
    assert "[no-terminology]" in cli("validate", lobe, "--shapes", shapes, status=1).stderr


def test_a_severity_of_the_users_own(save):
    command = ("validate", save(MEASURED), "--shapes", save(HEAD + CASES["own severity"][0], "own.ttl"))
    (result,) = json.loads(cli(*command, "--format", "json").stdout)["results"]
    assert result["severity"] == "https://example.org/Fatal"
    graph = rdflib.Graph().parse(data=cli(*command, "--format", "turtle", "--strict", status=1).stdout)
    assert list(map(str, graph.objects(None, rdflib.SH.resultSeverity))) == ["https://example.org/Fatal"]


@pytest.mark.parametrize(
    ("shapes", "cause"),
    [
        (value("aim:name", 'sh:minCount "1"'), "sh:minCount"),
        (value("aim:name", "sh:maxCount 1, 2"), "sh:maxCount"),
        (value("aim:name", 'sh:in "a"'), "sh:in"),
        (value("aim:name", "sh:nodeKind sh:String"), "sh:nodeKind"),
        (value('"name"', "sh:minCount 1"), "sh:path"),
        (f"{ON} sh:property [ sh:minCount 1 ] .", "ill-formed"),
        (f"{ON} sh:minCount 1 .", "ill-formed"),
        (f'{ON} sh:sparql [ sh:select "SELECT ?x {{ ?x ?p ?o }}" ] .', "returns"),
        (f'{ON} sh:sparql [ sh:select "SELECT $this {{ BIND (1 AS $this) }}" ] .', "AS"),
        (value("aim:name", 'sh:pattern "[A-Z-[S]]"'), "no regular expression"),
        (value("aim:name", 'sh:pattern "a" ; sh:flags "g"'), "sh:flags"),
        (value("aim:name", 'sh:pattern "(["'), "no regular expression"),
        (f'{ON} sh:sparql [ sh:select "SELECT $this {{" ] .', "the query"),
        (f'{ON} sh:sparql [ sh:select "SELECT $this {{ $this my:size ?s }}" ] .', "prefix is not declared"),
        (f'{ON} sh:sparql [ sh:select "SELECT $this {{ $this ?p ?o MINUS {{ $this a ?c }} }}" ] .', "MINUS"),
        (f'{ON} sh:sparql [ sh:message "no query" ] .', "sh:select"),
    ],
)
def test_an_ill_formed_shape_is_an_error_about_its_file(shapes, cause, save):
    good, bad = save(f"{HEAD} ex:T sh:targetClass aim:User .", "good.ttl"), save(HEAD + shapes, "bad.ttl")
    with pytest.raises(aimgraph.ReadError, match=cause) as caught:
        aimgraph.validate(save(MEASURED), shapes=[good, bad])
    assert caught.value.source == str(bad)


@pytest.mark.parametrize(
    ("shapes", "nearest"),
    [
        (value("aim:name", "sh:mincount 1"), "sh:minCount"),
        (value("aim:nmae", "sh:maxCount 1"), "aim:name"),
        (value("aim:comment", "sh:datatype xsd:String"), "xsd:string"),
        (f"ex:S sh:targetClass aim:ImageAnotation ; {NEEDS_COMMENT} .", "aim:ImageAnnotation"),
        (f'{ON} sh:sparql [ sh:select "SELECT $this {{ $this <{AG}sise> ?s }}" ] .', "ag:size"),
    ],
)
def test_a_misspelt_term_warns(shapes, nearest, save):
    with pytest.warns(aimgraph.AimWarning, match=rf"\[unknown-term\] .*own.ttl: .* is {nearest}$"):
        assert aimgraph.validate(save(MEASURED), shapes=save(HEAD + shapes, "own.ttl")).results == []


@pytest.mark.parametrize(
    ("shapes", "kind"),
    [
        (f"ex:S a sh:NodeShape ; {NEEDS_COMMENT} .", "no-target"),
        (f"{ON} sh:node ex:Typo .", "unknown-term"),
        (f"ex:S sh:targetClass aim:imageAnnotation ; {NEEDS_COMMENT} .", "unknown-term"),
        (f"ex:S sh:targetClass <http://w3id.org/aimgraph/aim#ImageAnnotation> ; {NEEDS_COMMENT} .", "unknown-term"),
        (f"aim:ImageAnotation a sh:NodeShape, rdfs:Class ; {NEEDS_COMMENT} .", "unknown-term"),
        (f"{ON} sh:rule [ a sh:TripleRule ] .", "doubtful-shape"),
    ],
)
def test_shapes_that_check_nothing_warn(shapes, kind, save):
    assert f"[{kind}]" in cli("validate", save(MEASURED), "--shapes", save(HEAD + shapes, "own.ttl")).stderr


def test_a_querys_message_has_its_values(save):
    select = f"SELECT $this ?mm {{ $this <{AG}diameter> ?mm }}"
    shapes = f'{HEAD} {ON} sh:sparql [ sh:message "It has {{?mm}} mm." ; sh:select "{select}" ] .'
    (result,) = aimgraph.validate(save(MEASURED), shapes=save(shapes, "own.ttl")).results
    assert result.message == "It has 12 mm."
