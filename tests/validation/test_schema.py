"""Single changes to valid files: whatever the official XML Schema rejects, so do we."""

import copy
import random

import pytest
from lxml import etree

import aimgraph
from support import ROOT, TRIAL, annotation, calculation, calculations, collection, schema, shared

ISO, XSI = "{uri:iso.org:21090}", "{http://www.w3.org/2001/XMLSchema-instance}"
ATTRIBUTES = {
    "nullFlavor": ("NI", "ni", ""),
    "updateMode": ("A", "Z"),
    "scope": ("OBJ", "all"),
    "reliability": ("ISS", "good"),
    "displayable": ("true", "yes"),
    "codingRationale": ("O P", "Q"),
    "uncertaintyType": ("N", "normal"),
    "precision": ("2", "2.5"),
    "language": ("en",),
    "id": ("a1", "1 a"),
    "unknown": ("1",),
    XSI + "type": ("Bogus", "iso:ST", "iso:CD", "iso:CD.CV", "iso:TS.Date", "iso:II", "ImageAnnotation", "x:ST", ""),
    XSI + "nil": ("true",),
}
VALUES = ("", " ", "x", "1", "1.5", "1,5", "-1", " 2 ", "1e3", "NaN", "inf", "true", "True", "99999999999", "+1")
CHILDREN = ("displayName", "translation", "originalText", "qualifier", "unknown", "expression", "uncertainty")


def change(element, choose):
    """One change to the element, of any kind."""
    parent, name = element.getparent(), etree.QName(element).localname
    kind = choose(("remove", "repeat", "move", "namespace", "rename", "value", "drop", "attribute", "child", "text"))
    if kind == "remove" and parent is not None:
        parent.remove(element)
    elif kind == "repeat" and parent is not None:
        element.addnext(copy.deepcopy(element))
    elif kind == "move" and parent is not None:
        parent.insert(choose(range(len(parent))), element)
    elif kind == "namespace":
        element.tag = choose(("{urn:other}", ISO, "{gme://caCORE.caCORE/3.2/edu.northwestern.radiology.AIM}")) + name
    elif kind == "rename" and parent is not None:
        element.tag = element.tag.replace(name, choose((name.upper(), name + "s", name.swapcase())))
    elif kind == "value" and element.attrib:
        element.set(choose(element.keys()), choose(VALUES))
    elif kind == "drop" and element.attrib:
        del element.attrib[choose(element.keys())]
    elif kind == "child":
        etree.SubElement(element, ISO + choose(CHILDREN), value="x")
    elif kind == "text":
        element.text = choose(("text", " "))
    else:
        attribute = choose(list(ATTRIBUTES))
        element.set(attribute, choose(ATTRIBUTES[attribute]))


@pytest.mark.parametrize("seed", [1, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (2, 3, 4))])
def test_the_verdict_is_the_schemas(seed):
    paths = (
        shared("awkward/terms/base.xml"),
        shared("data/aim4/ps3.21-sample.xml"),
        TRIAL / "DEMO-1-visit1-readerA.xml",
    )
    ours = etree.XMLSchema(file=str(ROOT / "schema/aim.xsd"))
    choose, rejected = random.Random(seed).choice, 0
    for _ in range(400):
        root = etree.parse(choose(paths)).getroot()
        change(choose(list(root.iter(etree.Element))), choose)
        text = etree.tostring(root)
        is_valid = schema().validate(etree.fromstring(text))
        reason = str(schema().error_log.last_error)
        rules = {result.rule for result in aimgraph.validate(text).results if result.severity == "violation"}
        assert "schema" not in rules if is_valid else rules, reason
        if "InstanceUid" not in reason:  # ours takes AIM 4.0 too, which lacks them
            assert ours.validate(etree.fromstring(text)) == is_valid, reason
        rejected += not is_valid
    assert 200 < rejected < 380


@pytest.mark.parametrize(
    ("old", "new", "field", "words"),
    [
        ('<index value="0"/>', '<index value=""/>', "index@value", "not a valid value"),
        ('<name value="Lesion 1"/>', '<name xmlns="urn:other" value="Lesion 1"/>', "name", "namespace urn:other"),
        ('<index value="0"/><size value="1"/>', '<size value="1"/><index value="0"/>', "size", "out of order"),
        (
            '<iso:displayName value="CT"/>',
            '<iso:displayName value="CT" colour="red"/>',
            "displayName@colour",
            "not allowed",
        ),
    ],
)
def test_a_result_says_where_and_what(old, new, field, words, save):
    text = collection(annotation(calculations(calculation()))).replace(old, new)
    (result,) = aimgraph.validate(save(text)).results
    assert (result.rule, result.field, words in result.message) == ("schema", field, True)
    assert new in text.splitlines()[int(result.place.removeprefix("line ")) - 1]
