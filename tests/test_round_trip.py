"""AIM → RDF or store → AIM, on real files."""

import json
import random

import pytest
import rdflib

import aimgraph
from support import TRIAL, annotation, cli, collection, differences, each_shared, schema_errors, shared

AIM4 = each_shared("data/aim4/*.xml", "cases/*.xml")


@AIM4
@pytest.mark.parametrize("via", ["x.ttl", "x.nt", "x.jsonld", "x.json", "store"])
def test_xml(path, via, tmp_path):
    if via == "store":
        cli("load", tmp_path / via, path)
    else:
        cli("convert", path, "-o", tmp_path / via)
    cli("convert", tmp_path / via, "-o", tmp_path / "back.xml")
    assert differences(path, tmp_path / "back.xml") == []
    assert bool(schema_errors(tmp_path / "back.xml")) == bool(schema_errors(path))


def test_the_schema_judge_can_fail_and_pass():
    assert schema_errors(shared("cases/term-in-code-system.xml"))
    assert not schema_errors(shared("data/aim4/ps3.21-sample.xml"))
    assert not any(map(schema_errors, TRIAL.glob("*.xml")))


def meaningful(value):
    """ePAD writes a version both as 1 and as "1", and leaves empty lists."""
    if isinstance(value, dict):
        inner = {key: meaningful(v) for key, v in value.items() if key != "xsi:schemaLocation"}
        inner |= {"version": {"value": str(inner["version"]["value"])}} if "version" in inner else {}
        return {key: v for key, v in inner.items() if v not in ([], {})}
    return [meaningful(item) for item in value] if isinstance(value, list) else value


@each_shared("data/epad-json/**/*.json")
@pytest.mark.parametrize("via", ["x.ttl", "x.xml"])
def test_epad_json(path, via, tmp_path):
    aimgraph.write(path, tmp_path / via)
    aimgraph.write(tmp_path / via, tmp_path / "back.json")
    assert meaningful(json.loads((tmp_path / "back.json").read_text())) == meaningful(json.loads(path.read_text()))


@AIM4
@pytest.mark.parametrize("syntax", ["turtle", "xml", "pretty-xml", "json-ld", "trig", "nquads", "shuffled"])
def test_rdf_that_rdflib_rewrote(path, syntax, tmp_path):
    aimgraph.write(path, tmp_path / "ours.ttl")
    graph = rdflib.Dataset().graph(rdflib.URIRef("urn:x:g")).parse(tmp_path / "ours.ttl")
    if syntax == "shuffled":
        lines = graph.serialize(format="nt").splitlines()
        text = "\n".join(random.Random(1).sample(lines, len(lines)))
    else:
        text = (rdflib.Dataset(graph.store) if syntax in ("trig", "nquads") else graph).serialize(format=syntax)
    (tmp_path / "theirs").write_text(text)
    aimgraph.write(tmp_path / "theirs", tmp_path / "back.xml")
    assert differences(path, tmp_path / "back.xml") == []


def test_order_does_not_rest_on_iris(tmp_path):
    path = shared("data/aim4/ps3.21-sample.xml")
    aimgraph.write(path, tmp_path / "ours.nt")
    renamed, names = rdflib.Graph(), {}
    for triple in rdflib.Graph().parse(tmp_path / "ours.nt"):
        renamed.add(tuple(names.setdefault(t, rdflib.BNode()) if "aimgraph/data/" in t else t for t in triple))
    renamed.serialize(tmp_path / "blank.ttl")
    aimgraph.write(tmp_path / "blank.ttl", tmp_path / "back.xml")
    assert differences(path, tmp_path / "back.xml") == []


def test_iso_21090_extras(save, tmp_path):
    body = """<comment nullFlavor="MSK"/><templateUid root="1.2" extension="a b" displayable="true"/>
      <imagingPhysicalEntityCollection><ImagingPhysicalEntity><uniqueIdentifier root="2.25.4"/>
        <typeCode code="RID58" codeSystemName="RadLex" valueSet="v"><iso:displayName value="Leber" language="de"/>
          <iso:originalText value="hep." mediaType="text/plain"/>
          <iso:translation code="10200004" codeSystem="2.16.840.1.113883.6.96"/><iso:translation code="x"/></typeCode>
        <typeCode nullFlavor="UNK"/><typeCode nullFlavor="UNK"/><isPresent nullFlavor="ASKU"/>
        <annotatorConfidence value="0.123456789012" precision="3"><iso:uncertainty xsi:type="iso:REAL" value="0.1"/>
        </annotatorConfidence><label value="a"><iso:translation value="b" language="fr"/></label>
      </ImagingPhysicalEntity></imagingPhysicalEntityCollection>"""
    path = save(collection(annotation(body)))
    assert schema_errors(path) == []
    assert not aimgraph.write(path, tmp_path / "x.ttl").warnings
    rdflib.Graph().parse(tmp_path / "x.ttl").serialize(tmp_path / "y.ttl")
    aimgraph.write(tmp_path / "y.ttl", tmp_path / "x.json")
    aimgraph.write(tmp_path / "x.json", tmp_path / "back.xml")
    assert differences(path, tmp_path / "back.xml") == []
    assert schema_errors(tmp_path / "back.xml") == []


def test_the_same_input_gives_the_same_bytes(tmp_path):
    sources = (shared("data/aim4"), shared("data/epad-json"), shared("cases"))
    cli("convert", *sources, "-o", tmp_path / "one.ttl", "--jobs", "1")
    cli("convert", *sources, "-o", tmp_path / "two.ttl", "--jobs", "2")
    assert (tmp_path / "one.ttl").read_bytes() == (tmp_path / "two.ttl").read_bytes()
    graph = rdflib.Graph().parse(tmp_path / "one.ttl")
    assert not any(isinstance(term, rdflib.BNode) for term in graph.all_nodes())
