import json
import re

import pyshacl
import pytest
import rdflib
from rdflib import RDF, SH

import aimgraph
from aimgraph.validation.rules import OTHER_RULES
from support import ROOT, TRIAL, cli, made_trial, shared
from validation.cases import CASES, LENGTH, SITE, finding, note


def found(report):
    return sorted(str(result[:8]) for result in report.results)


@pytest.mark.parametrize(("rule", "broken", "near_miss"), CASES, ids=[case[0] for case in CASES])
def test_rule(rule, broken, near_miss, save):
    for texts, expected in ((broken, {rule}), (near_miss, set())):
        files = [save(text) for text in (texts if isinstance(texts, list) else [texts])]
        fast = aimgraph.validate(files)
        assert {result.rule for result in fast.results} == expected
        assert found(aimgraph.validate(files, engine="pyshacl")) == found(fast)


def test_every_rule_has_a_case():
    text = "".join(path.read_text() for path in (ROOT / "shapes").glob("*.ttl"))
    named = set(re.findall(r"^rule:([\w-]+)\S* a sh:", text, re.MULTILINE)) - {
        "field",
        "value",
        "kind",
        "uid",
        "has-length",
        "has-diameter",
    }
    assert len(named) > 30
    assert (named | OTHER_RULES.keys()) - {case[0] for case in CASES} == {
        "template-unmatched",
        "obsolete-code",
        "unknown-code",
        *("measurement-differs", "shape-outside-image", "image-patient", "missing-image", "unusable-image"),
    }


@pytest.mark.slow
def test_the_engines_agree_on_the_real_files():
    sources = [shared("data"), shared("cases")]
    fast = aimgraph.validate(sources)
    assert len(fast.results) > 1000
    assert found(aimgraph.validate(sources, engine="pyshacl", jobs=2)) == found(fast)


def test_sound_files_have_no_results(tmp_path):
    sources = [shared("data/aim4/ps3.21-sample.xml"), TRIAL, made_trial(tmp_path, 3)[0]]
    assert cli("validate", *sources, "--strict").stdout == "No violations.\n"


def test_epad_is_told_of_its_uids():
    report = json.loads(cli("validate", shared("data/aim4/epad-recist.xml"), "--format", "json", status=1).stdout)
    said = {(one["rule"], one["value"]) for one in report["results"]}
    assert report["conforms"] is False
    assert {("uid-repeated", "0"), ("uid-form", "0"), ("ucum-unit", "linear")} < said
    assert ("uid-form", "49.9769.6218779943.92766.751.762204012.8675474.1.716348.81251753") in said


def test_a_result_says_where_and_what():
    path = shared("cases/dangling-statement.xml")
    result = next(one for one in aimgraph.validate(path).results if one.rule == "statement-end")
    assert (result.severity, result.source, result.field, result.value) == (
        "violation",
        str(path),
        "objectUniqueIdentifier",
        "1",
    )
    assert "<ImageAnnotationStatement" in path.read_text().splitlines()[int(result.place.split()[1]) - 1]
    assert result.entity == "CalculationEntityReferencesMarkupEntityStatement in 'Lesion 1'"


def test_a_warning_fails_only_under_strict():
    change = shared("cases/interval-change.xml")
    assert "missing-referent: 5 warnings in 1 file" in cli("validate", change).stdout
    cli("validate", change, "--strict", status=1)
    assert "missing-referent" not in cli("validate", change, shared("data/nci-trial/xml"), status=1).stdout


def test_a_store_can_be_validated(save, tmp_path):
    file = save(note(date="20230229"))
    cli("load", tmp_path / "store", file)
    assert [(r.rule, r.source) for r in aimgraph.validate(tmp_path / "store").results] == [("real-date", str(file))]


def test_the_turtle_report(save):
    text = cli("validate", save(note(date="2023&quot;\\")), "--format", "turtle", status=1).stdout
    graph = rdflib.Graph().parse(data=text)
    (report,) = graph.subjects(RDF.type, SH.ValidationReport)
    (result,) = graph.objects(report, SH.result)
    assert graph.value(report, SH.conforms).toPython() is False
    assert (str(graph.value(result, SH.value)), graph.value(result, SH.resultSeverity)) == ('2023"\\', SH.Violation)


def test_the_shapes_work_unchanged_in_plain_pyshacl(save, tmp_path):
    shapes = rdflib.Graph()
    for path in (ROOT / "shapes").glob("*.ttl"):
        shapes.parse(path)
    aimgraph.write([save(note(SITE + LENGTH + finding())), save(note(SITE, name="B"))], tmp_path / "x.ttl")
    good = (tmp_path / "x.ttl").read_text()
    assert pyshacl.validate(good, shacl_graph=shapes)[0]
    for old, new in [
        ('aim:id "P1"', 'aim:id "P1", "P2"'),
        ('aim:id "P1"', 'aim:id "P1" ; aim:height 170'),
        ("a aim:ImagingObservationEntity", "a aim:ImagingObservationEntity ; aim:isFoundIn :person2"),
    ]:
        assert not pyshacl.validate(good.replace(old, new), shacl_graph=shapes)[0], new


@pytest.mark.parametrize("engine", ["shacl", "pyshacl"])
def test_a_users_own_shapes(engine, save):
    shapes = """@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix aim: <https://w3id.org/aimgraph/aim#> .
      <urn:x:Commented> sh:targetClass aim:AnnotationEntity ; sh:property [ sh:path aim:comment ; sh:minCount 1 ] ."""
    files = [save(note()), save(note('<comment value="x"/>', uid="2.25.3", name="B").replace("2.25.1", "2.25.11"))]
    (result,) = aimgraph.validate(files, shapes=save(shapes, "own.ttl"), engine=engine).results
    assert (result.rule, result.field, result.message) == ("Commented", "comment", "The shape asks for sh:minCount 1.")
    assert (
        "own.ttl: line 1: not valid" in cli("validate", *files, "--shapes", save("@prefix", "own.ttl"), status=1).stderr
    )
