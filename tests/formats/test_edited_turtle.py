import re

import pytest

import aimgraph
from support import annotation, calculation, calculations, collection, kinds


@pytest.fixture
def edited(save, tmp_path):
    aimgraph.write(save(collection(annotation(calculations(calculation())))), tmp_path / "x.ttl")

    def edited(pattern, new):
        text, count = re.subn(pattern, new, (tmp_path / "x.ttl").read_text(), count=1)
        assert count
        report = aimgraph.Report()
        return aimgraph.read(save(text, "edited.ttl"), report=report), report

    return edited


def test_a_concept_in_place_of_a_coding(edited):
    (document,), _ = edited(r"aim:typeCode coding:\w+", "aim:typeCode dcm:CT")
    assert document.annotations[0].typeCode[0].code == "http://dicom.nema.org/resources/ontology/DCM/CT"


@pytest.mark.parametrize(
    ("pattern", "new", "kind"),
    [
        (r"aim:typeCode coding:\w+", "aim:typeCode coding:typo", "missing-field"),
        ('aim:id "P1"', "aim:id 0022", "misspelt-value"),
        ("a aim:Person", "a aim:User", "guessed-class"),
        ('aim:id "P1"', 'aim:id "P1" ; rdfs:comment "x"', "unknown-field"),
        ('aim:id "P1"', "aim:id <<( :a :b :c )>>", "unknown-field"),
    ],
)
def test_a_slip_is_named(edited, pattern, new, kind):
    assert kinds(edited(pattern, new)[1]) == {kind}


@pytest.mark.parametrize(
    ("pattern", "new", "cause"),
    [
        (r"aim:calculationResult :\w+ ;", "", "belong to no readable collection"),
        ("a aim:CD", 'a aim:CD ; ag:nested "[1]"', "ag:nested"),
        ("a aim:Person ;", "a aim:Person", "not valid Turtle"),
    ],
)
def test_damage_is_an_error(edited, pattern, new, cause):
    assert cause in str(edited(pattern, new)[1].errors[0])
