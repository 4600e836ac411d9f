"""The model file against the official XMI and XSDs."""

import pytest
import yaml
from lxml import etree

from aimgraph.model import load_model
from support import cli, shared

MODEL = load_model()
XS = "{http://www.w3.org/2001/XMLSchema}"


def spec(field):
    kind = field.type.removesuffix(".Time")
    return kind if field.multiplicity == "1" else f"{kind} [{field.multiplicity}]"


def view(*versions):
    return {
        uml.name: {
            "parent": uml.parent and uml.parent.name,
            "abstract": uml.abstract,
            "fields": {field.role: spec(field) for field in uml.own_fields if field.since in versions},
        }
        for uml in MODEL.classes.values()
        if uml.since in versions
    }


def from_xsd(name):
    classes = {}
    for complex_type in etree.parse(shared("data/xsd") / name).getroot().iterchildren(XS + "complexType"):
        extension = complex_type.find(f".//{XS}extension")
        body, fields = complex_type if extension is None else extension, {}
        for element in body.findall(f"{XS}sequence/{XS}element"):
            member = element.find(f".//{XS}element")
            inner = element if member is None else member
            bounds = f"{element.get('minOccurs', 1)}..{'*' if inner.get('maxOccurs') == 'unbounded' else 1}"
            fields[element.get("name")] = f"{inner.get('type').removeprefix('iso:')} [{bounds}]".removesuffix(" [1..1]")
            if member is not None:
                owner = MODEL.classes[complex_type.get("name")]
                assert member.get("name") == next(f.member for f in owner.own_fields if f.role == element.get("name"))
        for attribute in body.findall(XS + "attribute"):
            fields[attribute.get("name")] = attribute.get("type") + " [0..1]" * (attribute.get("use") != "required")
        classes[complex_type.get("name")] = {
            "parent": None if extension is None else extension.get("base"),
            "abstract": complex_type.get("abstract") == "true",
            "fields": fields,
        }
    return classes


def test_counts():
    assert len(MODEL.classes) == 126
    assert sum(bool(uml.statement) for uml in MODEL.classes.values()) == 57
    assert len(MODEL.classes["AnnotationStatement"].concrete) == 57
    assert sum(uml.since == "4.0" for uml in MODEL.classes.values()) == 9


@pytest.mark.parametrize(
    ("name", "versions"), [("AIM_v4_rv44_XML.xsd", ("", "4.0")), ("AIM_v4.2_rv2_XML.xsd", ("", "4.0", "4.2"))]
)
def test_agrees_with_the_xsd_in_every_field_and_its_order(name, versions):
    official, ours = from_xsd(name), view(*versions)
    assert ours == official
    assert {n: list(c["fields"]) for n, c in ours.items()} == {n: list(c["fields"]) for n, c in official.items()}


def test_enumerations_agree_with_the_xsd():
    simple_types = etree.parse(shared("data/xsd/AIM_v4.2_rv2_XML.xsd")).iter(XS + "simpleType")
    official = {t.get("name"): tuple(e.get("value") for e in t.iter(XS + "enumeration")) for t in simple_types}
    assert {name: enumeration.values for name, enumeration in MODEL.enumerations.items()} == official


# Where the XMI and the XSDs disagree, files follow the XSDs, and so does the model: (XMI, model).
FOUNDATION_DIFFERENCES = {
    ("AnnotationRoleEntity", "roleSequenceNumber"): ("INT", "INT [0..1]"),
    ("AnnotationOfAnnotationIsComparedWithAnnotationOfAnnotationStatement", "parent"): (
        "AnnotationOfAnnotationStatement",
        "AnnotationStatement",
    ),
    ("ImageAnnotationIsComparedWithAnnotationOfAnnotationStatement", "parent"): (
        "AnnotationOfAnnotationStatement",
        "AnnotationStatement",
    ),
}
LESION_DIFFERENCES = {
    ("LesionObservationEntity", "abstract"): (False, True),
    ("TwoDimensionGeometricShapeEntity", "Uri"): ("ST [0..1]", None),
    ("TwoDimensionGeometricShapeEntity", "uri"): (None, "ST [0..1]"),
}


@pytest.mark.parametrize(
    ("name", "versions", "count", "expected"),
    [
        ("AIM_Foundation_v4_rv47.xmi", ("",), 115, FOUNDATION_DIFFERENCES),
        ("AIM_v4_rv48.xmi", ("", "4.0"), 124, FOUNDATION_DIFFERENCES | LESION_DIFFERENCES),
    ],
)
def test_agrees_with_the_xmi(name, versions, count, expected):
    imported = yaml.safe_load(cli("model", "import-xmi", shared("data/uml") / name).stdout)
    ours, found = view(*versions), {}
    assert len(imported["classes"]) == count
    assert imported["classes"].keys() == ours.keys()
    for class_name, theirs in imported["classes"].items():
        said = MODEL.classes[class_name].statement
        assert theirs.get("states") == (said and " ".join(part.name for part in said))
        a = {"parent": theirs.get("parent"), "abstract": theirs.get("abstract", False), **theirs.get("fields", {})}
        b = {**ours[class_name], **ours[class_name]["fields"], "fields": None}
        found |= {(class_name, key): (a.get(key), b.get(key)) for key in {*a, *b} if a.get(key) != b.get(key)}
    assert found == expected
    assert imported["predicates"].keys() == MODEL.predicates.keys()
    for enumeration, content in imported["enumerations"].items():
        assert set(content["values"]) == set(MODEL.enumerations[enumeration].values) - {"AIMv4_2"}


def test_a_statement_class_is_named_after_what_it_says():
    for uml in MODEL.classes["AnnotationStatement"].concrete:
        subject, predicate, target = (part.name for part in uml.statement)
        assert uml.name == f"{subject}{predicate[0].upper()}{predicate[1:]}{target}Statement"


def test_import_xmi_refuses_other_files(save):
    assert "holds no UML classes" in cli("model", "import-xmi", save("<a/>"), status=1).stderr
    assert "not well-formed" in cli("model", "import-xmi", save("<a>"), status=1).stderr
