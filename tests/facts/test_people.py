"""Who the patient is, and who the reader. Each rule is tried with the opposite mistake too."""

import io

import pydicom
import pytest

import aimgraph
from facts.histories import JAN, LATE, MAR, MAY, Meaning, saved
from support import statements


def two_visits(first, second):
    return Meaning(saved("A", JAN, long=20, **first), saved("A", MAR, long=40, **second))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({"born": "19500101"}, {"born": "19720304"}),
        ({"born": "1950"}, {"born": "19510304"}),
        ({"sex": "M"}, {"sex": "F"}),
        ({"sex": "male"}, {"sex": "f"}),
    ],
)
def test_a_contradiction_makes_two_people(first, second):
    meaning = two_visits(first, second)
    assert meaning.responses == [None, None]
    assert (meaning.count("patient"), meaning.count("lesion"), meaning.count("prior")) == (2, 2, 0)
    assert "patient-conflict" in meaning.warnings
    assert meaning.corpus.info()["patients"] == 2


@pytest.mark.parametrize(
    "second",
    [
        {},
        {"born": "1950"},
        {"born": "1950-02-03"},
        {"born": "19500203000000"},
        {"born": "19000101"},
        {"born": "00000000"},
        {"born": "00010101"},
        {"born": "99991231"},
        {"born": MAR},
        {"sex": "O"},
        {"sex": "unknown"},
        {"sex": "Female"},
        {"name": "UP^MADE^^"},
        {"name": "Anonymous"},
        {"patient": " P1 "},
    ],
    ids=str,
)
def test_what_is_missing_or_respelt_contradicts_nothing(second):
    meaning = two_visits({"born": "19500203", "sex": "F"}, second)
    assert meaning.responses == [None, "PD"]
    assert "patient-conflict" not in meaning.warnings


def test_another_name_only_warns():
    meaning = two_visits({}, {"name": "Other^Person"})
    assert meaning.responses == [None, "PD"]
    assert "patient-conflict" in meaning.warnings


def test_a_document_that_fits_both_people_goes_with_its_study_or_with_neither():
    people = saved("A", JAN, long=20, sex="F"), saved("A", MAR, long=30, sex="M")
    assert sorted(Meaning(*people, saved("B", JAN, long=15)).sums) == [30, 35]
    alone = Meaning(*people, saved("A", MAY, long=50))
    assert (alone.count("patient"), alone.responses) == (3, [None] * 3)


@pytest.mark.parametrize("patient", ["ANON", "anonymous", "Unknown", "N/A", "", "-", "null"])
def test_a_placeholder_is_no_id(patient):
    meaning = two_visits({"patient": patient}, {"patient": patient})
    assert (meaning.visits, meaning.count("patientId"), meaning.count("lesion")) == ([], 0, 2)
    assert "left-out" in meaning.warnings


@pytest.mark.parametrize("patient", ["ANON-17", "Patient 3", "0", "Nancy"])
def test_what_only_looks_like_a_placeholder_is_an_id(patient):
    assert two_visits({"patient": patient}, {"patient": patient}).responses == [None, "PD"]


def as_report(document, tmp_path, **header):
    aimgraph.write(document, tmp_path / "report.dcm")
    report = pydicom.dcmread(io.BytesIO((tmp_path / "report.dcm").read_bytes()))
    for keyword, value in header.items():
        setattr(report, keyword, value)
    return report


@pytest.mark.parametrize(("issuer", "people"), [("Site B", 2), ("SITE A", 1), ("", 1)])
def test_issuers(issuer, people, tmp_path):
    first = as_report(saved("A", JAN, long=20), tmp_path, IssuerOfPatientID="Site A")
    second = as_report(saved("A", MAR, long=40), tmp_path, IssuerOfPatientID=issuer)
    meaning = Meaning(first, second)
    assert meaning.count("patient") == people
    assert meaning.responses == [None, "PD" if people == 1 else None]


def test_an_issuer_and_a_predecessor_survive_a_store(tmp_path):
    old = as_report(saved("A", JAN, long=200), tmp_path, IssuerOfPatientID="Site A")
    instance, series, study = (pydicom.Dataset() for _ in range(3))
    instance.ReferencedSOPClassUID, instance.ReferencedSOPInstanceUID = old.SOPClassUID, old.SOPInstanceUID
    series.SeriesInstanceUID, series.ReferencedSOPSequence = old.SeriesInstanceUID, [instance]
    study.StudyInstanceUID, study.ReferencedSeriesSequence = old.StudyInstanceUID, [series]
    header = {"IssuerOfPatientID": "Site A", "PredecessorDocumentsSequence": [study]}
    new = as_report(saved("B", JAN, long=20, at=LATE), tmp_path, **header)
    meaning = Meaning(old, new)
    assert (meaning.sums, meaning.sizes) == ([20], [20])
    aimgraph.write(list(meaning.corpus.documents(uid=new.SOPInstanceUID)), tmp_path / "again.dcm")
    again = pydicom.dcmread(tmp_path / "again.dcm")
    assert (again.IssuerOfPatientID, again.PredecessorDocumentsSequence[0]) == ("Site A", study)


@pytest.mark.parametrize(
    ("first", "second", "is_linked"),
    [
        ({}, {}, True),
        ({}, {"patient": "P2"}, False),
        ({"patient": "ANON"}, {"patient": "ANON"}, False),
        ({"patient": ""}, {"patient": ""}, False),
        ({"sex": "F"}, {"sex": "M"}, False),
    ],
)
def test_a_statement_joins_only_one_person(first, second, is_linked, tmp_path):
    link = statements(("2.25.50.2", "ImageAnnotationIsComparedWithImageAnnotation", "2.25.50.1"))
    documents = [saved("A", JAN, uid="2.25.50.1", **first), saved("A", MAR, uid="2.25.50.2", more=link, **second)]
    for order in (documents, documents[::-1]):
        corpus = aimgraph.Corpus()
        for document in order:
            corpus.load(document)
        assert len(corpus.query("SELECT * { ?one aim:isComparedWith ?other }")) == is_linked
    aimgraph.write(documents, tmp_path / "both.nt")
    assert ("#isComparedWith>" in (tmp_path / "both.nt").read_text()) == is_linked


@pytest.mark.parametrize("spelling", ["Doe^Jo^^^", "DOE^JO", " Doe^Jo "])
def test_spellings_of_one_reader(spelling):
    meaning = Meaning(saved("A", JAN, long=200, reader="Doe^Jo"), saved("A", JAN, long=20, reader=spelling, at=LATE))
    assert meaning.sums == [20]


def test_readers_who_take_turns_are_one_series():
    meaning = two_visits({"reader": "One"}, {"reader": "Two"})
    assert [(visit["reader"], visit["response"]) for visit in meaning.visits] == [("One", None), ("Two", "PD")]


def test_readers_of_one_study_have_a_series_each():
    meaning = Meaning(
        saved("A", JAN, long=20, reader="One"),
        saved("A", JAN, long=40, reader="Two", at=LATE),
        saved("A", MAR, long=26, reader="One"),
        saved("A", MAR, long=26, reader="Two"),
    )
    assert meaning.responses == [None, "PD", None, "PR"]
    assert meaning.sizes == [20, 26, 26, 40]
