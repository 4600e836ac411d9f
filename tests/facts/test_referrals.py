"""Annotations of annotations, and whose they are."""

import itertools
import subprocess

import highdicom
import pytest
from lxml import etree

import aimgraph
from aimgraph import ModelError, aim
from facts.histories import LAST, NODE, Meaning, day, private, records, saved, target
from support import ROOT, cli, kinds, schema_errors, tool, triples

REASON = private("Better measurement")


def documents(*sizes, **options):
    return aimgraph.read(target(*sizes, **options))


def about(*annotations, **fields):
    return aim.document(*annotations, reader="Researcher", **fields)


def review_of(*annotations):
    note = aim.AnnotationOfAnnotation(typeCode=private("Review"), name="Review")
    note.annotationOfAnnotationStatement = [aim.statement(note, "has", one) for one in annotations]
    return note


def patients_in(corpus):
    query = "SELECT ?id { ?note a aim:AnnotationOfAnnotation OPTIONAL { ?note ag:patientId ?id ; ag:patient [] } }"
    return [row["id"] for row in corpus.query(query)]


def test_the_patient_follows_in_any_order_of_loading(tmp_path):
    readings = documents(50, 30)
    change = about(aim.change(*readings))
    batches = [readings, [change], [about(review_of(*change.annotations))]]
    graphs = []
    for order in itertools.permutations(batches):
        corpus = aimgraph.Corpus()
        for batch in order:
            corpus.load(batch)
        assert patients_in(corpus) == ["P1", "P1"]
        graphs.append(triples(corpus))
    assert all(graph == graphs[0] for graph in graphs)
    corpus.load_terms(ROOT / "examples/terms.ttl")
    assert patients_in(corpus) == ["P1", "P1"]
    assert list(aimgraph.table("measurements", corpus).patient_id) == ["P1"] * 4
    aimgraph.write(corpus, tmp_path / "all.nt")
    assert (tmp_path / "all.nt").read_text().count('ag#patientId> "P1"') == 4
    for reading in readings:
        corpus.remove(uid=reading.uid)
    assert patients_in(corpus) == [None, None]


def test_without_what_it_refers_to_it_has_no_patient():
    report = aimgraph.Report()
    frame = aimgraph.table("measurements", about(aim.change(*documents(50, 30))), report=report)
    assert ([row["patient_id"] for row in records(frame)], kinds(report)) == ([None, None], {"broken-reference"})


def test_removing_a_patient_spares_what_is_also_about_another():
    first, second = documents(50, 30), documents(40, 40, patient="P2")
    cohort = about(review_of(first[0].annotations[0], second[0].annotations[0]))
    batch = about(aim.change(*first), aim.change(*second))
    corpus, report = aimgraph.Corpus(), aimgraph.Report()
    corpus.load([*first, *second, about(aim.change(*first)), cohort, batch])
    assert sorted(map(str, patients_in(corpus))) == ["None", "P1", "P1", "P2"]
    assert corpus.remove(patient="P1", report=report) == 3
    assert report.warnings == {"broken-reference": 2}
    assert {document.uid for document in corpus.documents()} == {one.uid for one in (*second, cohort, batch)}


def test_a_uid_that_two_people_have_settles_nothing():
    readings = aimgraph.read([saved("T", day(0), long=20, uid="2.25.555", patient=one) for one in ("P1", "P2")])
    later = aimgraph.read(saved("T", day(60), long=20, patient="P2"))
    corpus = aimgraph.Corpus()
    corpus.load([*readings, *later, about(review_of(*readings[1].annotations))])
    assert patients_in(corpus) == [None]
    corpus.load(about(aim.change(readings[1], later[0])))
    assert set(patients_in(corpus)) == {None, "P2"}


def test_a_circle_of_references_ends():
    first, second = review_of(*documents(20)[0].annotations), review_of()
    first.annotationOfAnnotationStatement.append(aim.statement(first, "has", second))
    second.annotationOfAnnotationStatement = [aim.statement(second, "has", first)]
    corpus = aimgraph.Corpus()
    corpus.load([about(first), about(second)])
    assert patients_in(corpus) == [None, None]


def test_a_change_goes_by_a_nodes_short_axis_and_is_valid(tmp_path):
    sizes = ({"site": NODE, "long": 40, "short": 20}, {"site": None, "long": 40, "short": 15})
    readings = aimgraph.read([saved("N", day(60 * n), **size) for n, size in enumerate(sizes)])
    change = about(aim.change(*readings))
    assert list(change.to_pandas().canonical_value) == [-5, -25]
    aimgraph.write(change, tmp_path / "change.xml")
    assert schema_errors(tmp_path / "change.xml") == []
    assert aimgraph.validate([*readings, change]).conforms


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        ({"patient": "P2", "long": 9}, "different patients"),
        ({}, "no diameter"),
        ({"day": day(-60), "long": 9}, "after"),
    ],
)
def test_a_change_that_cannot_be(other, cause):
    with pytest.raises(ModelError, match=cause):
        aim.change(*documents(50), *aimgraph.read(saved("T1", **{"day": day(60), **other})))


def test_a_document_holds_one_kind():
    readings = documents(50, 30)
    with pytest.raises(ModelError, match="not both"):
        about(aim.change(*readings), *readings[0].annotations)


def test_as_sr_and_cda_they_have_the_patient_and_change_no_response(tmp_path):
    readings = documents(50, 30)
    made = about(aim.change(*readings), aim.adjudication(*readings, accepted="Reader A", reason=REASON))
    made.source = "about.xml"
    for to in ("sr", "cda"):
        aimgraph.write([made, *readings], f"{tmp_path}/{to}/", to)
        meaning = Meaning(*readings, next((tmp_path / to).glob("about.*")))
        assert (meaning.sums, meaning.column("reader")) == ([50, 30], ["Reader A"] * 2)
    report = highdicom.sr.srread(tmp_path / "sr/about.dcm")
    numbers = highdicom.sr.utils.find_content_items(report, value_type=highdicom.sr.ValueTypeValues.NUM, recursive=True)
    assert (report.PatientID, report.StudyDate, [item.value for item in numbers]) == ("P1", day(60), [-20, -40])
    assert (
        "Error"
        not in subprocess.run([tool("dciodvfy"), tmp_path / "sr/about.dcm"], capture_output=True, text=True).stderr
    )
    narrative = etree.parse(tmp_path / "cda/about.cda.xml")
    assert narrative.find(".//{*}patientRole/{*}id").get("extension") == "P1"
    assert "Better measurement" in "".join(narrative.getroot().itertext())


def test_the_error_says_what_is_missing(tmp_path):
    first, second = documents(50, 30)
    aimgraph.write([about(aim.change(first, second)), second], f"{tmp_path}/in/", "aim")
    done = cli("convert", tmp_path / "in", "-o", f"{tmp_path}/out/", "--to", "sr", status=1)
    assert first.annotations[0].uniqueIdentifier in done.stderr
    assert len(list((tmp_path / "out").iterdir())) == 1


@pytest.fixture
def readers():
    return documents(50, 30, 30, reader="A"), documents(50, 45, 45, reader="B")


def test_an_adjudication_marks_the_accepted_reader(readers):
    first, second = readers
    verdict = about(aim.adjudication(first[1], second[1], accepted="b", reason=REASON))
    assert Meaning(*first, *second, verdict).column("is_accepted") == [None, False, None, None, True, None]
    assert Meaning(*first, *second, verdict, by="patient").column("is_accepted") == [False, True]
    for_all = about(aim.adjudication(first[1], second[1], accepted="A", reason=REASON, all_visits=True))
    assert Meaning(*first, *second, for_all).column("is_accepted") == [True] * 3 + [False] * 3


@pytest.mark.parametrize(
    ("time", "accepted", "warnings"), [("20250101", [False, True], set()), (LAST, [None, None], {"contradiction"})]
)
def test_the_latest_adjudication_counts(readers, time, accepted, warnings):
    first, second = readers
    verdicts = [
        about(aim.adjudication(first[1], second[1], accepted=name, reason=REASON, dateTime=when), dateTime=when)
        for name, when in (("A", LAST), ("B", time))
    ]
    meaning = Meaning(*first, *second, *verdicts, by="patient")
    assert (meaning.column("is_accepted"), meaning.warnings) == (accepted, warnings)


def test_an_adjudication_that_names_no_reader_warns(readers):
    first, second = readers
    verdict = about(aim.adjudication(first[1], second[1], accepted="C", rejected="D", reason=REASON))
    meaning = Meaning(*first, *second, verdict)
    assert (set(meaning.column("is_accepted")), meaning.warnings) == ({None}, {"broken-reference"})
