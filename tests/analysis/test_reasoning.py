"""A corpus in owlready2."""

import owlready2
import pytest

import aimgraph
from support import ROOT, TRIAL, collection, tool


def test_the_reasoner_finds_the_members_of_a_users_class():
    tool("java")
    corpus = aimgraph.Corpus()
    corpus.load(sorted(TRIAL.glob("*visit1-readerA.xml")))
    corpus.load_terms(ROOT / "examples/terms.ttl")
    world = corpus.to_owlready2()
    aim, ag, radlex = map(
        world.get_namespace,
        ("https://w3id.org/aimgraph/aim#", "https://w3id.org/aimgraph/ag#", "http://www.radlex.org/RID/"),
    )

    def coded(term):
        return aim.typeCode.some(ag.concept.some(ag.isA.value(term)))

    with world.get_ontology("https://example.org/mine#"):

        class SpiculatedLungMass(aim.ImagingObservationEntity):
            equivalent_to = [  # noqa: RUF012
                coded(radlex.RID3874)
                & aim.imagingObservationCharacteristic.some(coded(radlex.RID5713))
                & ag.site.some(ag.within.value(radlex.RID1301))
            ]

    assert list(SpiculatedLungMass.instances()) == []
    assert aimgraph.reason(world)
    assert sorted(mass.diameter[0] for mass in SpiculatedLungMass.instances()) == [12, 14, 18]


def test_a_document_that_contradicts_the_ontology_is_inconsistent(tmp_path):
    tool("java")
    text = (TRIAL / "DEMO-1-visit1-readerA.xml").read_text()
    (tmp_path / "a.xml").write_text(text.replace('<shapeIdentifier value="1"/>', '<shapeIdentifier value="first"/>'))
    corpus = aimgraph.Corpus()
    corpus.load(tmp_path / "a.xml")
    assert aimgraph.reason(corpus.to_owlready2()) is False


def test_without_java_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(aimgraph.AimError, match="needs Java: install"):
        aimgraph.reason(owlready2.World())


def test_a_time_may_have_microseconds(load):
    tool("java")
    corpus = load(collection().replace("20240801120000", "20240801120000.123456"))
    assert corpus.query('ASK { ?note aim:dateTime "2024-08-01T12:00:00.123456"^^xsd:dateTime }')
    assert aimgraph.reason(corpus.to_owlready2())
