import zipfile

import pytest
import rdflib

import aimgraph
from support import ROOT, TRIAL, cli, rows, shared, triples
from terminologies.made_up import HEAD, RID, coded, holds


@pytest.fixture(scope="module")
def linked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("linked")
    terms = [
        ("42400003", "SCT", "Upper lobe of right lung"),
        ("RID1302", "RadLex", "right lung"),
        ("RID58", "RadLex", "kidney"),
    ]
    terms += [
        ("RID12988", "RadLex", "x"),
        ("RID99999999", "RadLex", "x"),
        ("L1", "99X", "Pancreas"),
        ("RID2638", "RadLex", "lower extremity"),
    ]
    (folder / "a.xml").write_text(coded(*terms))
    cli("load", folder / "store", folder / "a.xml")
    cli("terms", "load", folder / "store", shared("data/terms"))
    return folder / "store"


def test_a_lobe_in_snomed_ct_is_within_the_lung_and_is_not_one(linked):
    corpus = aimgraph.Corpus(linked)
    assert (
        holds(
            corpus,
            "sct:42400003 ag:within radlex:RID1301",
            "sct:42400003 ag:isA radlex:RID1303",
            "radlex:RID1302 ag:isA sct:39607008",
        )
        == [True] * 3
    )
    assert (
        holds(
            corpus,
            "sct:42400003 ag:isA radlex:RID1301",
            "radlex:RID1302 ag:isA radlex:RID1243",
            "radlex:RID2638 ag:isA radlex:RID2869",
        )
        == [False] * 3
    )
    assert not corpus.query("ASK { radlex:RID1338 ag:within ?any }"), "only concepts in use are materialised"


def test_search_show_and_report(linked, tmp_path):
    assert rows("terms", "search", linked, "RUL")[0]["concept"] == "radlex:RID1303"
    shown = cli("terms", "show", linked, "42400003").stdout
    assert "same as         radlex:RID1303 upper lobe of right lung" in shown
    assert "radlex:RID1301 lung" in shown.partition("within")[2]
    assert "uses            1" in shown
    report = {row["code"]: row for row in rows("terms", "report", linked, "--suggest", tmp_path / "s.tsv")}
    assert [report[c]["status"] for c in ("RID1302", "RID12988", "RID99999999", "L1")] == [
        "linked",
        "obsolete",
        "unknown",
        "private",
    ]
    assert (report["RID58"]["label"], "disagrees" in report["RID58"]["note"], report["RID1302"]["note"]) == (
        "liver",
        True,
        "",
    )
    assert "code:99X/L1\tPancreas\tskos:exactMatch\tradlex:RID170" in (tmp_path / "s.tsv").read_text()
    question = "ASK { ?coding aim:code 'L1' ; ag:concept/ag:isA radlex:RID170 }"
    assert cli("query", linked, "-q", question).stdout == "false\n"
    assert cli("query", linked, "-q", question, "--terms", tmp_path / "s.tsv").stdout == "true\n"
    assert {"obsolete-code", "unknown-code"} == {result.rule for result in aimgraph.validate(linked).results}


def test_either_order_gives_the_same_store(tmp_path):
    first, second = aimgraph.Corpus(), aimgraph.Corpus()
    first.load_terms(ROOT / "examples/terms.ttl")
    empty = triples(first)
    first.load(TRIAL)
    second.load(TRIAL)
    second.load_terms(ROOT / "examples/terms.ttl")
    assert triples(first) == triples(second)
    for number in (1, 2, 3):
        first.remove(patient=f"DEMO-{number}")
    assert triples(first) == empty


def test_a_newer_release_replaces_an_older(load, save):
    old, new = save("a,RID1,RID2\nb,RID2,RID3\n", "4.1.csv"), save("a,RID1,RID4\n", "4.3.csv")
    corpus, fresh = load(coded(("RID1",))), load(coded(("RID1",)))
    corpus.load_terms(old)
    assert holds(corpus, "radlex:RID1 ag:isA radlex:RID3") == [True]
    corpus.load_terms(new)
    fresh.load_terms(new)
    assert {t for t in triples(corpus) if "source" not in t[1]} == {t for t in triples(fresh) if "source" not in t[1]}
    assert holds(corpus, "radlex:RID1 ag:isA radlex:RID3", "radlex:RID1 ag:isA radlex:RID4") == [False, True]


def test_the_real_radlex_excerpt(load, save):
    terms = shared("data/terms/radlex-excerpt.owl")
    graph = rdflib.Graph().parse(terms)
    ((old, new),) = graph.subject_objects(rdflib.URIRef(RID + "Replaced_by"))
    parts = graph.query(
        "SELECT ?a ?b { ?a rdfs:subClassOf [ owl:onProperty ?p ; owl:someValuesFrom ?b ] FILTER STRENDS(STR(?p), 'Part_Of') }"
    )
    corpus = load(coded((old,), *((a,) for a, _ in parts)))
    corpus.load_terms(terms)
    assert len(parts) > 0
    assert all(holds(corpus, f"<{old}> ag:isA <{new}>", *(f"<{a}> ag:within <{b}>" for a, b in parts)))


OLD_RADLEX = """@prefix o: <http://bioontology.org/projects/ontologies/radlex/radlexOwl#> .
  o:Acronym rdfs:subPropertyOf o:Synonym . o:RID1 rdfs:label "RID1" ; o:Preferred_name "lobe" ; o:Acronym "LB" ;
  rdfs:subClassOf o:RID2, [ owl:onProperty o:Segment_Of ; owl:someValuesFrom o:RID3 ], [ owl:onProperty o:Has_Part ; owl:someValuesFrom o:RID4 ] ."""
BIOPORTAL = f"""Class ID,Preferred Label,Synonyms,Definitions,Obsolete,CUI,Semantic Types,Parents,{RID}Part_Of
http://radlex.org/RID/RID1,lobe,"LB|a, b",,false,,,http://radlex.org/RID/RID2,http://radlex.org/RID/RID3\n"""
SKOS = """r:RID1 skos:prefLabel "Lappen"@de, "lobe"@en ; skos:altLabel "LB" ; r:Part_Of :whole . r:RID2 skos:narrower r:RID1 .
  :whole skos:exactMatch r:RID3 ; skos:closeMatch r:RID4 . r:RID2 skos:broader r:RID1 ."""


@pytest.mark.parametrize(
    "text",
    [HEAD + OLD_RADLEX, BIOPORTAL, HEAD + SKOS, BIOPORTAL.encode("utf-16")],
    ids=["4.1", "csv", "skos with a cycle", "utf-16"],
)
def test_forms(text, save, tmp_path):
    store = tmp_path / "store"
    cli("load", store, save(coded(("RID1",))), "--terms", save(text, "terms"))
    facts = (
        "radlex:RID1 ag:isA radlex:RID2 ; ag:within radlex:RID3 ; rdfs:label 'lobe'",
        "radlex:RID1 ag:isA radlex:RID3",
        "radlex:RID1 ag:within radlex:RID4",
    )
    assert holds(aimgraph.Corpus(store), *facts) == [True, False, False]
    assert rows("terms", "search", store, "LB")[0]["concept"] == "radlex:RID1"


def test_sssom(load, save):
    table = """# curie_map:\n#   mine: https://w3id.org/aimgraph/code/99X/
subject_id\tpredicate_id\tobject_id\tpredicate_modifier
mine:A\tskos:exactMatch\tRADLEX:RID1\t\nmine:B\tskos:broadMatch\tSCTID:39607008\t\nmine:C\tskos:exactMatch\tRADLEX:RID1\tNot\n"""
    corpus = load(coded(("A", "99X"), ("B", "99X"), ("C", "99X"), ("RID1",)))
    corpus.load_terms(save(table, "map.tsv"))
    found = corpus.query(
        "SELECT ?code ?kind { [] aim:code ?code ; ag:concept ?c . ?c ag:isA ?kind FILTER (?c != ?kind) }"
    )
    assert {(row["code"], row["kind"].rpartition("/")[2]) for row in found} == {
        ("A", "RID1"),
        ("RID1", "A"),
        ("B", "39607008"),
    }


@pytest.mark.parametrize(("title", "end"), [("", "\r"), ("Our mappings\n", "\n")])
def test_sssom_keeps_its_prefixes_however_it_was_saved(title, end, save):
    text = (
        f"{title}#curie_map:\n#  x: urn:x:a\nsubject_id\tpredicate_id\tobject_id\nx:1\tskos:exactMatch\tradlex:RID1\n"
    )
    corpus = aimgraph.Corpus()
    corpus.load_terms(save(text.replace("\n", end), "map.tsv"))
    assert corpus.query("ASK { <urn:x:a1> ?release ?entry }")


def test_the_real_rf2_sample_as_folder_and_zip(load, tmp_path):
    folder = shared("data/terms/snomed-rf2")
    lines = [line.split("\t") for line in next(folder.rglob("sct2_Relationship*")).read_text().splitlines()]
    edges = [(line[4], line[5]) for line in lines if line[2] == "1" and line[7] == "116680003"]
    with zipfile.ZipFile(tmp_path / "release.zip", "w") as archive:
        for path in folder.rglob("*.txt"):
            archive.write(path, f"Release/{path.relative_to(folder)}")
    for source in (folder, tmp_path / "release.zip"):
        corpus = load(coded(*((child, "SCT") for child, _ in edges)))
        corpus.load_terms(source)
        assert len(edges) > 50
        assert all(holds(corpus, *(f"sct:{child} ag:within sct:{parent}" for child, parent in edges)))


def test_snomed_ct_structures_do_not_make_a_lobe_a_lung(load, save, tmp_path):
    names = {
        "39607008": "Lung structure",
        "3341006": "Right lung structure",
        "42400003": "Structure of upper lobe of right lung",
    }
    save("id\tactive\n" + "".join(f"{c}\t1\n" for c in names), "rf2/sct2_Concept_Snapshot_INT_20240101.txt")
    described = "".join(f"1\t{c}\ten\t900000000000003001\t{n} (body structure)\n" for c, n in names.items())
    save(
        "active\tconceptId\tlanguageCode\ttypeId\tterm\n" + described,
        "rf2/sct2_Description_Snapshot-en_INT_20240101.txt",
    )
    related = "1\t3341006\t39607008\t116680003\n1\t42400003\t3341006\t116680003\n0\t39607008\t3341006\t116680003\n"
    save("active\tsourceId\tdestinationId\ttypeId\n" + related, "rf2/sct2_Relationship_Snapshot_INT_20240101.txt")
    corpus = load(coded(*((c, "SCT") for c in names)))
    corpus.load_terms(tmp_path / "rf2")
    assert holds(corpus, "sct:42400003 ag:within sct:39607008", "sct:3341006 ag:isA sct:39607008") == [True, True]
    assert holds(corpus, "sct:42400003 ag:isA sct:39607008", "sct:39607008 ag:within sct:3341006") == [False, False]


def test_with_nothing_loaded(tmp_path):
    cli("load", tmp_path, TRIAL)
    assert "Lung" in cli("terms", "show", tmp_path, "T-28000").stdout
    assert "none is loaded" in cli("query", tmp_path, "-q", "shrinking-lesions").stderr
    assert "none is loaded" not in cli("query", tmp_path, "-q", "patients").stderr


@pytest.mark.parametrize("text", ["", "hello", "{}", "<a/>", "@prefix : <urn:x:> . :a", "a,b\n1,2"])
def test_what_is_no_terminology_is_refused(text, save, tmp_path):
    assert "bad.txt" in cli("terms", "load", tmp_path / "store", save(text, "bad.txt"), status=1).stderr
    assert not (tmp_path / "store").exists()


def test_a_code_that_only_reads_like_a_parameter_is_pointed_out(tmp_path):
    store, mapping = tmp_path / "store", tmp_path / "matches.sssom.tsv"
    cli("load", store, shared("data/nci-trial/xml"), "--terms", ROOT / "examples/terms.ttl")
    question = ("query", store, "-q", "lesions-in-site", "--param", "site=lung")
    assert "RADLEX/REX0001 reads as 'lung'" in cli(*question).stderr
    cli("terms", "report", store, "--suggest", mapping)
    mapping.write_text(mapping.read_text().replace("skos:closeMatch", "skos:exactMatch"))
    cli("terms", "load", store, mapping)
    assert cli(*question).stderr == ""
    assert "choose a new name" in cli("terms", "report", store, "--suggest", mapping, status=2).stderr
    assert len(rows(*question)) == 20
