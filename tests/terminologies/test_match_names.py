"""Codes that are taken for the terms that their meanings name."""

import pytest

import aimgraph
from support import ROOT, cli, rows, shared, triples
from terminologies.made_up import coded, codes_within

TERMS = ROOT / "examples/terms.ttl"
CODES = [
    ("A", "99X", "LUNG"),
    ("B", "99X", " Upper lobe of  right lung"),
    ("C", "99X", "lung base"),
    ("D", "99X", "lung"),
    ("D", "99X", "liver"),
    ("E", "99X", "liver"),
    ("RID58", "RadLex", "lung"),
    ("C12468", "NCIt", "Lung"),
]


def test_a_name_of_the_term_or_of_one_below(store, save):
    corpus = aimgraph.Corpus(store)
    corpus.load(save(coded(*CODES)))
    corpus.load_terms(TERMS)
    before = triples(corpus)
    with pytest.warns(aimgraph.AimWarning) as caught:
        assert codes_within(corpus, "RID1301", match_names=True) == ["A", "B", "C12468"]
    said = "\n".join(str(warning.message) for warning in caught)
    taken = next(line for line in said.splitlines() if line.startswith("[matched-name]"))
    assert [f"99X/{code} " in taken for code in "ABCDE"] == [True, True, False, False, False]
    assert "99X/D 'lung' is not taken by its name, as elsewhere it means 'liver'" in said
    assert "radlex:RID58 'lung' is not taken by its name, as it is the code for 'liver'" in said
    assert triples(corpus) == before
    with pytest.warns(aimgraph.AimWarning, match="--match-names"):
        assert codes_within(corpus, "RID1301") == []


def test_a_part_is_not_a_kind(save):
    query = "SELECT ?code { ?concept ag:isA radlex:RID1301 . [] ag:concept ?concept ; aim:code ?code } ORDER BY ?code"
    found = rows("query", save(coded(*CODES)), "--terms", TERMS, "-q", query, "--match-names")
    assert [row["code"] for row in found] == ["A", "C12468"]


def test_with_nothing_loaded(load):
    corpus = load(coded(("A", "99X", "Pancreas"), ("B", "99Y", "pancreas")))
    for site in ("pancreas", "sct:15776009", "99X:A"):
        assert codes_within(corpus, site, match_names=True) == ["A", "B"]


def test_the_breasts_of_the_real_files(tmp_path):
    store = tmp_path / "store"
    files = [path for path in shared("data/tcga").rglob("*.xml") if b'codeMeaning="Breast"' in path.read_bytes()]
    cli("load", store, shared("data/tcga"), "--terms", shared("data/terms/radlex-tree.csv"))
    question = ("query", store, "-q", "lesions-in-site", "--param", "site=breast")
    assert rows(*question) == []
    by_code = rows("query", store, "-q", "lesions-in-site", "--param", "site=ncit:C12971")
    assert rows(*question, "--match-names") == by_code
    assert len(by_code) >= len(files) == 13
    assert "ncit:C12971 'Breast'" in cli("terms", "show", store, "breast", "--match-names").stderr
