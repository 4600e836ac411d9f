"""The graph, for someone who writes their own SPARQL."""

import json
import subprocess
import tempfile
from pathlib import Path

import pytest
import rdflib
from rdflib.compare import isomorphic

import aimgraph
from support import ROOT, TRIAL, annotation, calculation, calculations, cli, code, collection, rows, tool
from terminologies.made_up import HEAD, coded

LABELS = "SELECT DISTINCT ?code ?label { [] aim:code ?code ; ag:concept ?c OPTIONAL { ?c rdfs:label ?label } }"
ONE = TRIAL / "DEMO-1-visit1-readerA.xml"


def labels(corpus):
    return sorted((row["code"], row["label"]) for row in corpus.query(LABELS))


def test_a_store_has_the_class_hierarchy(store):
    corpus = aimgraph.Corpus(store)
    corpus.load(ONE, model=ROOT / "examples/pathology.yaml")
    shapes = corpus.query("SELECT ?shape { ?shape a/rdfs:subClassOf* aim:MarkupEntity }")
    assert len(shapes) == ONE.read_text().count("<MarkupEntity ") > 0
    assert corpus.query("ASK { path:SpecimenEntity rdfs:subClassOf aim:Entity }")


def test_each_concept_has_one_label(store, save):
    terms = [("RID58", "RadLex", "hepar"), ("10200004", "SCT", "hepar"), ("A", "99X", "second"), ("B 1", "99X", "")]
    corpus = aimgraph.Corpus(store)
    corpus.load(save(coded(*terms)))
    expected = {
        "RID58": "hepar",
        "10200004": "Liver",
        "A": "second",
        "B 1": "B 1",
        "52988006": "Lesion",
        "CT": "Computed Tomography",
    }
    assert labels(corpus) == sorted(expected.items())
    corpus.load(save(coded(("A", "99X", "first")).replace('"P1"', '"P2"')))
    corpus.load_terms(
        save(f'{HEAD} r:RID58 rdfs:label "liver" . <http://snomed.info/id/10200004> skos:altLabel "x" .', "t.ttl")
    )
    assert labels(corpus) == sorted((expected | {"A": "first", "RID58": "liver"}).items())
    corpus.remove(patient="P2")
    assert labels(corpus) == sorted((expected | {"RID58": "liver"}).items())


def test_a_file_of_many_documents_has_one_label_for_each_too(save, tmp_path):
    files = [save(coded(("A", "99X", name)).replace('"P1"', f'"{name}"')) for name in ("second", "first")]
    aimgraph.write(files, tmp_path / "all.ttl")
    concept = rdflib.URIRef("https://w3id.org/aimgraph/code/99X/A")
    assert list(map(str, rdflib.Graph().parse(tmp_path / "all.ttl").objects(concept, rdflib.RDFS.label))) == ["first"]


@pytest.mark.parametrize("quantity", ["length", "sct:410668003", "RID39123", "SRT:G-A22A"])
def test_lengths_are_one_quantity(quantity, load):
    terms = [("410668003", "SCT"), ("RID39123", "RadLex"), ("G-A22A", "SRT"), ("G-D7FE", "SRT"), ("RID13432", "RadLex")]
    numbers = [calculation(f"2.25.3{n}", str(n), codes=code(*term)) for n, term in enumerate(terms)]
    corpus = load(collection(annotation(calculations(*numbers))))
    assert sorted(row["value"] for row in corpus.query("measurements-of", quantity=quantity)) == [0, 1, 2, 3]


@pytest.mark.parametrize(
    ("query", "nearest"),
    [
        ("ASK { ?a ag:patientID ?p }", "ag:patientId"),
        ("ASK { ?a aim:patientId ?p }", "ag:patientId"),
        ("ASK { ?a a aim:ImageAnotation. }", "aim:ImageAnnotation"),
        ("ASK { ?a ag:site/ag:whithin* ?b }", "ag:within"),
        ("ASK { ?a <https://w3id.org/aimgraph/ag#diametre> ?b }", "ag:diameter"),
        ("PREFIX : <https://w3id.org/aimgraph/ag#> ASK { ?a :Size ?b }", "ag:size"),
        ("PREFIX ag: <urn:x:> ASK { ?a ag:anything ?b }", None),
        ("ASK { ?a ag:label 'ag:nothing'. ?a a aim:ImageAnnotation. ?r aim:type aim:Scalar } # ag:nor", None),
    ],
)
def test_a_term_that_does_not_exist_warns(query, nearest):
    said = [line for line in cli("query", ONE, "-q", query).stderr.splitlines() if "[unknown-term]" in line]
    assert [line.rpartition(" ")[2] for line in said] == ([nearest] if nearest else [])


def test_a_radlex_id_is_a_concept_unless_it_is_quoted(save):
    file = save(coded(("RID58",)))
    kind = "SELECT (isIRI(?x) AS ?is_iri) { FILTER BOUND(?x) }"
    for value, is_iri in (("RID58", "true"), ("UBERON:0002048", "true"), ('"RID58"', "false"), ("RIDER", "false")):
        assert rows("query", file, "-q", kind, "--param", f"x={value}") == [{"is_iri": is_iri}]
    assert cli("query", file, "-q", "ASK { ?coding aim:code ?x }", "--param", "x=RID58").stdout == "true\n"


def test_json_ld_holds_what_turtle_does(tmp_path):
    for name in ("a.jsonld", "a.nt"):
        aimgraph.write(sorted(TRIAL.iterdir())[:3], tmp_path / name)
    assert isomorphic(rdflib.Graph().parse(tmp_path / "a.jsonld"), rdflib.Graph().parse(tmp_path / "a.nt"))
    assert "w3id.org/aimgraph/aim#" not in json.dumps(json.loads((tmp_path / "a.jsonld").read_text())["@graph"])
    query = "CONSTRUCT { [] a aim:User ; rdfs:label 'x'@de, 1.50, 007, '1'^^xsd:boolean } {}"
    answers = [cli("query", ONE, "-q", query, "--format", form).stdout for form in ("json", "turtle")]
    assert isomorphic(rdflib.Graph().parse(data=answers[0], format="json-ld"), rdflib.Graph().parse(data=answers[1]))


@pytest.mark.slow
def test_json_ld_can_be_framed_by_type():
    work = Path(tempfile.gettempdir()) / "aimgraph-jsonld"
    if not (work / "node_modules/jsonld").is_dir():
        work.mkdir(exist_ok=True)
        subprocess.run([tool("npm"), "install", "--silent", "--no-audit", "--prefix", work, "jsonld@8"], check=True)
    script = """const data = JSON.parse(require("fs").readFileSync(0));
      require("jsonld").frame(data, {"@context": data["@context"], "@type": "aim:ImageAnnotation", "@embed": "@always"})
        .then(framed => console.log(JSON.stringify(framed)));"""
    text = cli("convert", ONE, "-o", "-", "--to", "jsonld").stdout
    done = subprocess.run(
        [tool("node"), "-e", script], input=text, cwd=work, capture_output=True, text=True, check=True
    )
    notes = json.loads(done.stdout)["@graph"]
    assert len(notes) == ONE.read_text().count("<ImageAnnotation>")
    assert {note["aim:imagingPhysicalEntity"]["aim:typeCode"]["@type"] for note in notes} == {"aim:CD"}


@pytest.mark.parametrize(
    "query",
    [
        "SELECT ?n { { SELECT (COUNT(*) AS ?n) { ?coding ag:concept ?c } } }",
        "SELECT (COUNT(*) AS ?n) { ?note ag:label [] { ?a ag:concept ?b FILTER (?b = ?c) } UNION { ?a ag:size ?c } }",
        "SELECT (COUNT(?c) AS ?n) { ?coding ag:concept ?b FILTER EXISTS { ?coding ag:concept ?c } }",
    ],
)
def test_a_parameter_is_bound_in_every_scope(query, load):
    corpus = load(coded(("RID58",), ("RID1301",), ("RID170",)))
    for values in (["RID58"], ["RID58", "RID1301", "RID7"]):
        assert list(corpus.query(query, c=values)) == [{"n": min(len(values), 2)}]
