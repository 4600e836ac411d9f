import datetime as dt
import json
import zipfile

import pytest

import aimgraph
from support import (
    ROOT,
    TRIAL,
    annotation,
    calculation,
    calculations,
    cli,
    collection,
    kinds,
    shared,
    statements,
    triples,
)

VALUES = "SELECT ?value { ?calculation ag:value ?value } ORDER BY ?value"
slow_on_servers = pytest.mark.parametrize(
    "store", ["embedded", *(pytest.param(s, marks=pytest.mark.slow) for s in ("oxigraph", "virtuoso"))], indirect=True
)


def sized(value, **options):
    return collection(annotation(calculations(calculation(value=value))), **options)


def values(corpus):
    return [row["value"] for row in corpus.query(VALUES)]


@pytest.fixture
def corpus(store):
    return aimgraph.Corpus(store)


@slow_on_servers
def test_loading_twice_changes_nothing(corpus, tmp_path):
    sources = [shared("data/aim4"), shared("data/epad-json"), shared("cases")]
    corpus.load(sources)
    before = triples(corpus)
    aimgraph.write(corpus, tmp_path / "all.ttl")
    aimgraph.write(corpus, f"{tmp_path}/back/", "aim")
    for again in (sources, tmp_path / "all.ttl", tmp_path / "back"):
        assert corpus.load(again).counts.keys() == {"documents", "unchanged"}
    assert triples(corpus) == before


@slow_on_servers
def test_load_then_remove_leaves_nothing(corpus):
    corpus.load(TRIAL)
    before = triples(corpus)
    added = aimgraph.read([shared("data/aim4"), shared("data/epad-json"), shared("cases")])
    corpus.load(added)
    for document in added:
        corpus.remove(uid=document.uid)
    assert triples(corpus) == before
    assert [corpus.remove(patient=f"DEMO-{n}") for n in (1, 2, 3, 4)] == [6, 6, 6, 0]
    assert triples(corpus) == set()


def test_the_stored_document_stays_unless_replaced(corpus, save):
    old, new = save(sized("1"), "old.xml"), save(sized("2"), "new.xml")
    corpus.load(old)
    warning = str(corpus.load(new).examples["same-identity"])
    assert "old.xml" in warning
    assert "new.xml" in warning
    assert values(corpus) == [1]
    assert corpus.load(new, replace=True).counts["replaced"] == 1
    fresh = aimgraph.Corpus()
    fresh.load(new)
    assert triples(corpus) == triples(fresh)


@pytest.mark.parametrize("other", [{"patient": "P2"}, {"reader": "Reader B"}, {"uid": "2.25.99"}])
def test_a_shared_uid_alone_is_no_identity(corpus, save, other):
    assert not kinds(corpus.load([save(sized("1")), save(sized("2", **other))]))
    assert values(corpus) == [1, 2]


def test_remove_takes_its_argument_as_text(corpus, save):
    awkward = 'P" } #\\'
    corpus.load([save(sized("1")), save(sized("2", patient=awkward.replace('"', "&quot;")))])
    assert corpus.remove(patient=awkward) == 1
    assert values(corpus) == [1]


def test_query_forms_and_conversions(corpus):
    corpus.load(TRIAL)
    frame = corpus.query("SELECT DISTINCT ?day { ?note ag:studyDate ?day } ORDER BY ?day").to_pandas()
    assert list(frame["day"]) == [dt.date(2024, 1, 15), dt.date(2024, 3, 18), dt.date(2024, 5, 20)]
    assert corpus.query('ASK { ?note ag:patientId "DEMO-1" }')
    assert not corpus.query('ASK { ?note ag:patientId "nobody" }')
    assert len(corpus.query("CONSTRUCT WHERE { ?finding aim:isFoundIn ?site }").to_rdflib()) == 36
    about = [row for row in corpus.query("DESCRIBE dcm:CT") if row["subject"].endswith("/CT")]  # Virtuoso adds more
    assert {row["predicate"].rpartition("#")[2] for row in about} == {"isA", "within", "label"}


def test_a_newer_format_is_refused_untouched(tmp_path):
    aimgraph.Corpus(tmp_path / "store").load(TRIAL)
    (tmp_path / "store/aimgraph-store.json").write_text(json.dumps({"format": 99}))
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    for command in (["load", tmp_path / "store", TRIAL], ["info", tmp_path / "store"]):
        assert "has format 99" in cli(*command, status=1).stderr
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before


def test_a_folder_of_other_files_does_not_become_a_store(save, tmp_path):
    file = save(collection())
    assert "is not an aimgraph store" in cli("load", tmp_path, file, status=1).stderr
    assert "not an aimgraph store" in cli("remove", tmp_path / "typo", "--uid", "1", status=1).stderr
    assert list(tmp_path.iterdir()) == [file]


def test_a_store_of_format_1_opens_whole(tmp_path):
    """Never write this fixture again: it stands for what users have on disk."""
    zipfile.ZipFile(ROOT / "tests/fixtures/store-format-1.zip").extractall(tmp_path)
    corpus, originals = aimgraph.Corpus(tmp_path / "store"), aimgraph.read(tmp_path / "sources")
    assert sorted(corpus.documents(), key=lambda d: d.uid) == sorted(originals, key=lambda d: d.uid)
    assert corpus.query("ASK { ?change aim:uses/ag:value 6.2e0 }")
    assert corpus.load(originals).counts == {"documents": 3, "unchanged": 3}
    assert corpus.remove(patient="P1") == 3
    assert not corpus.query("ASK { ?note a aim:ImageAnnotation }")


def test_files_without_a_patient_share_no_lesion_and_link_to_nobody(load):
    link = statements(("2.25.101", "ImageAnnotationHasChildImageAnnotation", "2.25.102"))
    unknown = [
        collection(annotation(body, uid), uid=uid + "9", patient="unknown").replace("Made^Up", "Anonymous")
        for body, uid in ((link, "2.25.101"), ("", "2.25.103"))
    ]
    corpus = load(*unknown, collection(annotation(uid="2.25.102")))
    assert len(corpus.query("SELECT DISTINCT ?lesion { [] ag:lesion ?lesion }")) == 3
    assert not corpus.query("ASK { ?a aim:hasChild ?b }")
    assert list(corpus.documents(patient="P1", uid="2.25.101")) == []
    with pytest.raises(aimgraph.UsageError):
        corpus.remove(patient="")
