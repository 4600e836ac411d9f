"""Extending the model with no code."""

import pydicom
import pytest
import rdflib
import yaml
from lxml import etree

import aimgraph
from aimgraph import aim
from support import ROOT, TRIAL, cli, rows, schema_errors, shared

PATHOLOGY = ROOT / "examples/pathology.yaml"
PATH = rdflib.Namespace("https://example.org/pathology#")


@pytest.fixture
def biopsy(tmp_path):
    path, mass = aim.extension(PATHOLOGY), aim.finding(("RID3874", "RadLex", "mass"))
    stains = [path.Stain(marker="Ki-67", percentPositive=35), path.Stain(marker="TTF-1", percentPositive=90)]
    specimen = path.SpecimenEntity(histology=("35917007", "SCT", "Adenocarcinoma"), marginStatus="Close", stain=stains)
    note = aim.annotation("Lesion", pydicom.examples.ct, mass, specimen, (specimen, "isSampledFrom", mass))
    aimgraph.write(aim.document(note, reader="Made up"), tmp_path / "biopsy.xml")
    return tmp_path / "biopsy.xml"


@pytest.mark.parametrize("name", ["a.ttl", "a.json", "a.jsonld"])
def test_round_trips(biopsy, tmp_path, name):
    cli("convert", biopsy, "-o", tmp_path / name, "--model", PATHOLOGY, "--strict")
    cli("convert", tmp_path / name, "-o", tmp_path / "back.xml", "--model", PATHOLOGY, "--strict")
    assert b'<path:percentPositive value="35"/>' in biopsy.read_bytes()
    assert (tmp_path / "back.xml").read_bytes() == biopsy.read_bytes()


@pytest.mark.parametrize("engine", ["shacl", "pyshacl"])
def test_validation_knows_the_extension(biopsy, engine):
    assert aimgraph.validate(biopsy, model=PATHOLOGY, engine=engine).results == []
    assert not aimgraph.validate(biopsy, engine=engine).conforms
    biopsy.write_text(biopsy.read_text().replace('value="35"', 'value="many"'))
    assert [one.rule for one in aimgraph.validate(biopsy, model=PATHOLOGY, engine=engine).results] == ["wrong-type"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("", ""),
        ('marginStatus="Close"', 'marginStatus="Wide"'),
        ('<path:marker value="Ki-67"/>', ""),
        ("path:percentPositive", "percentPositive"),
        ('value="35"', 'value="many"'),
    ],
)
def test_an_extension_has_an_xml_schema(biopsy, tmp_path, old, new):
    cli("model", "build", "--model", PATHOLOGY, "-o", tmp_path)
    schema = etree.XMLSchema(file=str(tmp_path / "schema/path.xsd"))
    assert schema.validate(etree.fromstring(biopsy.read_text().replace(old, new).encode())) == (old == new)


def test_a_store_remembers_its_extensions(biopsy, tmp_path):
    store, query = (
        tmp_path / "store",
        "SELECT ?marker { [] path:isSampledFrom [] ; path:stain/path:marker ?marker } ORDER BY ?marker",
    )
    cli("load", store, biopsy, "--model", PATHOLOGY)
    assert rows("query", store, "-q", query) == [{"marker": "Ki-67"}, {"marker": "TTF-1"}]
    assert "1 unchanged" in cli("load", store, biopsy, "--strict").stderr
    cli("convert", store, "-o", tmp_path / "back.xml", "--strict")
    assert (tmp_path / "back.xml").read_bytes() == biopsy.read_bytes()

    later = tmp_path / "later.yaml"
    later.write_text(PATHOLOGY.read_text().replace("      marker: ST\n", ""))
    assert "drops or changes Stain.marker" in cli("load", store, TRIAL, "--model", later, status=1).stderr
    later.write_text(PATHOLOGY.read_text().replace("      marker: ST\n", "      marker: ST\n      clone: ST [0..1]\n"))
    cli("load", store, biopsy, "--model", later, "--strict")
    assert "clone" in next(aimgraph.Corpus(store).documents()).annotations[0].specimenEntity[0].stain[0].uml.fields
    cli("remove", store, "--patient", "1CT1")
    assert len(rows("query", store, "-q", "SELECT * { ?s ?p ?o }")) == 1


@pytest.mark.parametrize("name", ["a.dcm", "a.cda.xml"])
def test_other_formats_name_what_they_cannot_carry(biopsy, tmp_path, name):
    said = cli("convert", biopsy, "-o", tmp_path / name, "--model", PATHOLOGY, "--verbose").stderr
    assert "not-written" in said and "specimenentity" in said.lower()


def test_build_writes_owl_and_shacl(tmp_path):
    cli("model", "build", "--model", PATHOLOGY, "-o", tmp_path)
    ontology, shapes = (rdflib.Graph().parse(tmp_path / folder / "path.ttl") for folder in ("ontology", "shapes"))
    assert (
        PATH.SpecimenEntity,
        rdflib.RDFS.subClassOf,
        rdflib.URIRef("https://w3id.org/aimgraph/aim#Entity"),
    ) in ontology
    assert (None, rdflib.SH.targetClass, PATH.Stain) in shapes


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Stain", "IHCStain", "Dicom, not DICOM"),
        ("SpecimenEntity", "Specimen", "ends in Entity"),
        ("stainCollection", "stains", "here stainCollection"),
        ("EntityIsSampledFrom", "EntityFrom", "named after its subject"),
        ("marker: ST", "marker: String", "String is not defined; use a class, an enumeration or BL"),
        ("states: SpecimenEntity", "states: Stain", "must be kinds of Entity"),
        ("parent: Entity", "parent: SpecimenEntity", "its own ancestor"),
        ("histology", "uniqueIdentifier", "is taken"),
        ("marker: ST", "histology: ST", "one type in all classes"),
        ("marker: ST", "marker: ST\n      marker: INT", "given twice"),
        ("prefix: path", "prefix: aim", "is taken"),
        ("prefix: path", "", "needs a prefix"),
        ("pathology#", "path ology#", "must be an IRI"),
        ("    parent: Entity", "    parnet: Entity", "no key 'parnet'"),
        ("values: [Clear, Close, Involved]", "values: Clear", "must be a list"),
        ("  Stain:", "  Person:", "already defined"),
        ("classes:", "classes: [", "not valid YAML"),
    ],
)
def test_build_holds_an_extension_to_the_guide(tmp_path, old, new, message):
    (tmp_path / "bad.yaml").write_text(PATHOLOGY.read_text().replace(old, new))
    said = cli("model", "build", "--model", tmp_path / "bad.yaml", "-o", tmp_path, status=1).stderr
    assert message in said and "bad.yaml" in said
    assert not (tmp_path / "ontology").exists()


def test_the_lesion_classes_as_an_extension_of_the_foundation(tmp_path):
    lesions, own = tmp_path / "lesions.yaml", ("--prefix", "les", "--namespace", "https://example.org/lesion#")
    cli(
        "model",
        "import-xmi",
        shared("data/uml/AIM_v4_rv48.xmi"),
        "--base",
        shared("data/uml/AIM_Foundation_v4_rv47.xmi"),
        *own,
        "-o",
        lesions,
    )
    classes = yaml.safe_load(lesions.read_text())["classes"]
    assert sum("Lesion" in name for name in classes) == 9
    cli("model", "build", "--model", lesions, "-o", tmp_path)

    les, site = aim.extension(lesions), aim.site(("RID58", "RadLex", "liver"))
    seen = les.GeneralLesionObservationEntity(
        lesionUniqueIdentifier="2.25.5", trackingIdentifier="T1", lesionType=("T", "99X", "target")
    )
    document = aim.document(
        aim.annotation(
            "T1", pydicom.examples.ct, seen, site, aim.finding(("RID3874", "RadLex", "mass")), (seen, "has", site)
        ),
        reader="Made up",
    )
    assert aimgraph.validate(document).results == []
    aimgraph.write(document, tmp_path / "a.xml")
    assert schema_errors(tmp_path / "a.xml") == []
    assert etree.XMLSchema(file=str(tmp_path / "schema/les.xsd")).validate(etree.parse(tmp_path / "a.xml"))
    cli("convert", tmp_path / "a.xml", "-o", tmp_path / "a.ttl", "--model", lesions, "--strict")
    assert aimgraph.read(tmp_path / "a.ttl", model=lesions) == [document]
    query = "SELECT ?id { ?seen a les:GeneralLesionObservationEntity ; les:trackingIdentifier ?id ; aim:has [] }"
    assert rows("query", tmp_path / "a.ttl", "--model", lesions, "-q", query) == [{"id": "T1"}]
