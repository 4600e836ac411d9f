"""Loading, replacing and asking leave a store as they should."""

import shutil

import pytest

import aimgraph
from facts.histories import JAN, LATE, MAR, saved
from support import ROOT, TRIAL, cli, rows, statements, triples


def labels(corpus):
    return sorted(row["label"] for row in corpus.query("SELECT ?label { [] ag:label ?label }"))


@pytest.mark.parametrize(
    ("change", "left"),
    [
        ({}, ["New"]),
        ({"patient": "P2"}, ["New", "Old"]),
        ({"sex": "M"}, ["New", "Old"]),
        ({"image": "2"}, ["New", "Old"]),
        ({"reader": "Reader B"}, ["New", "Old"]),
        ({"document": "2.25.41"}, ["New", "Old"]),
    ],
    ids=str,
)
def test_replace_swaps_a_renamed_lesion(change, left, store):
    corpus = aimgraph.Corpus(store)
    corpus.load(saved("Old", JAN, long=20, sex="F", document="2.25.40"))
    corpus.load(saved("New", JAN, long=21, **{"document": "2.25.40", **change}), replace=True)
    assert labels(corpus) == left


def test_replace_keeps_lesions_that_share_a_uid_in_one_load():
    documents = [saved(label, JAN, long=20, document="2.25.40") for label in "AB"]
    corpus = aimgraph.Corpus()
    for _ in range(2):
        corpus.load(documents, replace=True)
        assert labels(corpus) == ["A", "B"]


def test_a_removal_brings_back_what_was_replaced(store):
    corpus = aimgraph.Corpus(store)
    corpus.load([saved("A", JAN, long=20), saved("A", MAR, long=10)])
    before = triples(corpus)
    corpus.load(saved("A", JAN, long=30, at=LATE, document="2.25.40"))
    assert [row["mm"] for row in corpus.query("SELECT ?mm { [] ag:prior/ag:size ?mm }")] == [30]
    corpus.remove(uid="2.25.40")
    assert triples(corpus) == before


@pytest.mark.parametrize(("has", "sought"), [("&quot;2.25.50&quot;", "2.25.50"), ("2.25.50", "&quot;2.25.50&quot;")])
def test_a_quoted_uid_links_across_files(has, sought):
    link = statements(("2.25.51", "ImageAnnotationIsComparedWithImageAnnotation", sought))
    documents = [saved("A", JAN, uid=has), saved("A", MAR, uid="2.25.51", more=link)]
    for order in (documents, documents[::-1]):
        corpus = aimgraph.Corpus()
        for document in order:
            corpus.load(document)
        assert corpus.query("ASK { ?one aim:isComparedWith ?other }")


@pytest.mark.parametrize("more", [[], ["--terms", ROOT / "examples/terms.ttl"], ["--model", "missing.yaml"]], ids=str)
def test_a_failed_load_leaves_no_store(more, save, tmp_path):
    broken = save("<ImageAnnotationCollection>")
    cli("load", tmp_path / "new/store", broken, *more, status=1)
    assert list(tmp_path.iterdir()) == [broken]


def test_a_failed_load_keeps_what_is_stored(tmp_path):
    cli("load", tmp_path / "store", TRIAL, "missing.xml", status=1)
    cli("load", tmp_path / "store", "missing.xml", status=1)
    assert aimgraph.Corpus(tmp_path / "store").info()["documents"] == 18


def test_terms_for_one_question_neither_copy_nor_change_a_store(tmp_path, monkeypatch):
    store, terms = tmp_path / "store", ROOT / "examples/terms.ttl"
    cli("load", store, TRIAL)
    before, copied, copy = triples(aimgraph.Corpus(store)), [], shutil.copyfile
    monkeypatch.setattr(shutil, "copyfile", lambda source, target: copied.append(source.suffix) or copy(source, target))
    for command, *more in (["query", "-q", "cohort"], ["recist"]):
        assert rows(command, store, *more, "--terms", terms) == rows(command, TRIAL, *more, "--terms", terms) != []
    assert list(store.glob("graph/*.sst"))
    assert ".sst" not in copied
    assert triples(aimgraph.Corpus(store)) == before
