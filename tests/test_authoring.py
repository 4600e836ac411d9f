"""Building annotations. The images are pydicom's own samples, and the findings are made up."""

import datetime as dt
import runpy
import subprocess
import sys
from copy import deepcopy

import highdicom
import numpy as np
import pydicom
import pytest
from pydicom.sr.codedict import codes

import aimgraph
from aimgraph import ModelError, aim
from aimgraph.model import load_model
from support import ROOT, TRIAL, schema_errors, tool

LOBE = ("RID1303", "RadLex", "upper lobe of right lung")
SQUARE = [(0, 0, 5), (4, 0, 5), (4, 4, 5), (0, 4, 5)]


@pytest.fixture
def ct():
    return deepcopy(pydicom.examples.ct)


def lesion(image, drawn=None):
    lobe, mass = aim.site(LOBE), aim.finding(codes.SCT.Mass, ("RID5713", "RadLex", "spiculated margin"))
    drawn = drawn or aim.shape("Polyline", np.array([[10, 20], [19.5, 20]]))
    axis = aim.measurement(codes.SCT.LongAxis, np.float32(6.2), "mm")
    links = (mass, "isFoundIn", lobe), (mass, "has", axis), (axis, "references", drawn)
    return aim.annotation("Lesion 1", image, lobe, mass, drawn, axis, *links)


@pytest.mark.parametrize(
    ("kind", "points"),
    [
        ("Point", [(1, 2)]),
        ("MultiPoint", [(1, 2), (3, 4)]),
        ("Polyline", [(1, 2), (3, 4)]),
        ("Circle", [(5, 5), (5, 8)]),
        ("Ellipse", [(1, 5), (9, 5), (5, 3), (5, 7)]),
        ("Polygon", SQUARE),
        ("Point", [(1, 2, 3)]),
    ],
)
def test_what_is_built_is_valid_aim_and_valid_sr(ct, tmp_path, kind, points):
    document = aim.document(lesion(ct, aim.shape(kind, points)), reader="Detector 1.0")
    assert aimgraph.validate(document).results == []
    for name in ("a.xml", "a.dcm"):
        aimgraph.write(document, tmp_path / name)
    assert schema_errors(tmp_path / "a.xml") == []
    judged = subprocess.run([tool("dciodvfy"), tmp_path / "a.dcm"], capture_output=True, text=True).stderr
    assert "SR" in judged and "Error" not in judged
    report = highdicom.sr.srread(tmp_path / "a.dcm")
    assert (report.PatientID, report.StudyInstanceUID) == (ct.PatientID, ct.StudyInstanceUID)
    numbers = highdicom.sr.utils.find_content_items(report, value_type=highdicom.sr.ValueTypeValues.NUM, recursive=True)
    assert [(item.name.value, item.value) for item in numbers] == [("103339001", 6.2)]


def test_ends_are_added_and_an_anonymised_image_will_do(ct):
    ct.PatientBirthDate = "00000000"
    mass, mean = (
        aim.finding(codes.SCT.Mass),
        aim.measurement(codes.DCM.AttenuationCoefficient, 40, "HU", codes.SCT.Mean),
    )
    with pytest.warns(aimgraph.AimWarning, match="birthDate"):
        note = aim.annotation("a", ct, (mass, "isFoundIn", aim.site(LOBE)), (mass, "has", mean))
    assert [len(note.imagingObservationEntity), len(note.imagingPhysicalEntity)] == [1, 1]
    assert aimgraph.validate(aim.document(note, reader="r")).results == []


def test_a_built_document_joins_a_corpus(ct):
    corpus = aimgraph.Corpus()
    corpus.load(aim.document(lesion(ct), reader="Detector"))
    query = "SELECT * { ?note ag:patientId ?id ; ag:studyDate ?day ; aim:imagingObservationEntity [ aim:has [ ag:value ?mm ] ] }"
    assert [(row["id"], row["day"], row["mm"]) for row in corpus.query(query)] == [("1CT1", dt.date(2004, 1, 19), 6.2)]


def test_every_class_is_there_and_the_stub_checks_types(tmp_path):
    assert all(getattr(aim, name).uml is uml for name, uml in load_model().classes.items())
    (tmp_path / "use.py").write_text(
        "from aimgraph import aim\n"
        "person = aim.Person(name='Made^Up', id='P1')\n"
        "aim.Person(name='Made^Up', identifier='P1')\n"
        "person.sex = 3\n"
        "aim.Scale(label='a', value='1', type='Wrong')\n"
    )
    said = subprocess.run(
        [sys.executable, "-m", "mypy", "--follow-imports=silent", tmp_path / "use.py"],
        cwd=ROOT,
        capture_output=True,
        text=True,
    ).stdout
    assert [line.split(":")[1] for line in said.splitlines() if ": error:" in line] == ["3", "4", "5"]


def test_a_document_that_was_read_can_be_edited(tmp_path):
    (document,) = aimgraph.read(TRIAL / "DEMO-1-visit1-readerA.xml")
    document.annotations[0].dateTime = dt.datetime(2025, 2, 3, 4, 5, 6)
    document.annotations[0].imagingObservationEntity[0].typeCode = codes.SCT.Nodule
    aimgraph.write(document, tmp_path / "a.xml")
    text = (tmp_path / "a.xml").read_text()
    assert '<dateTime value="20250203040506"/>' in text and 'code="27925004" codeSystemName="SCT"' in text


def other_patient(image):
    other = deepcopy(image)
    other.PatientID, other.SOPInstanceUID = "other", "2.25.4"
    return other


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda ct: aim.Person(name="a", id="b", age=3), "no field 'age'; it has name, id, birthDate"),
        (lambda ct: aim.Person(name="a"), "Person needs name, id"),
        (lambda ct: aim.Person(name="a", id=7), "Person.id takes text"),
        (lambda ct: aim.Person(name="a", id="b", birthDate="31/12/1950"), "takes a date"),
        (lambda ct: aim.Scale(label="a", value="1", type="Odd"), "takes Nominal or Ordinal or Ratio"),
        (lambda ct: aim.MarkupEntity(), "abstract; make a TextAnnotationEntity or"),
        (lambda ct: aim.site("lung"), "takes a Code"),
        (lambda ct: setattr(aim.site(LOBE), "isPresent", "no"), "True or False"),
        (
            lambda ct: aim.statement(aim.finding(LOBE), "uses", aim.site(LOBE)),
            "allows: has CalculationEntity, isFoundIn",
        ),
        (lambda ct: aim.measurement(LOBE, float("nan"), "mm"), "finite"),
        (lambda ct: aim.measurement(LOBE, 1, "bananas"), "UCUM"),
        (lambda ct: aim.finding(LOBE, annotatorConfidence=93), "from 0 to 1"),
        (lambda ct: aim.shape("Point", (3, 4)), "a list of points"),
        (lambda ct: aim.annotation("a", "ct.dcm"), "pydicom dataset"),
        (lambda ct: aim.annotation("b", ct, lesion(ct).markupEntity[0]), "another annotation"),
        (lambda ct: lesion(ct, aim.shape("Point", [(1, 2)], referencedFrameNumber=0)), "from 1 to 1"),
        (lambda ct: aim.document(aimgraph.read(TRIAL)[0].annotations[0], lesion(ct), reader="r"), "give a person"),
        (lambda ct: aim.shape("Circle", [(1, 2)]), "takes 2 points"),
        (lambda ct: aim.shape("Polygon", [(1, 2)] * 4), "is one of Point"),
        (lambda ct: aim.shape("Polygon", [*SQUARE[:3], (0, 4, 9)]), "one plane"),
        (lambda ct: aim.annotation("a", ct, aim.Person(name="a", id="b")), "no place for a Person"),
        (lambda ct: aim.annotation("a", pydicom.Dataset()), "PatientID"),
        (lambda ct: aim.annotation("a", [ct, other_patient(ct)]), "one patient"),
        (lambda ct: lesion(ct, aim.shape("Point", [(1, 2)], other_patient(ct))), "one of its annotation's images"),
        (lambda ct: lesion(ct, aim.shape("Point", [(1, 2)], referencedFrameNumber=2)), "from 1 to 1"),
        (lambda ct: aim.document(lesion(ct), lesion(other_patient(ct)), reader="r"), "'1CT1' and 'other'"),
    ],
)
def test_mistakes_say_what_is_allowed(ct, build, message):
    with pytest.raises(ModelError, match=message):
        build(ct)


def test_the_example_trial_is_what_its_script_writes(tmp_path):
    runpy.run_path(ROOT / "examples/make_trial.py")["write_annotations"](tmp_path)
    assert {p.name: p.read_bytes() for p in tmp_path.iterdir()} == {p.name: p.read_bytes() for p in TRIAL.iterdir()}
