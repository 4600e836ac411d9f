"""What replaces what, and how packages of SNOMED CT add up. All terms are made up."""

from itertools import permutations

import pytest

import aimgraph
from aimgraph.store.upgrade import upgrade
from support import cli, kinds, rows
from terminologies.made_up import HEAD, coded, codes_within, holds

RADLEX = "<http://radlex.org/RID/RadLex.owl> a owl:Ontology ; owl:versionInfo '{}' ."
LUNG = 'r:RID1301 rdfs:label "lung" . r:RID1303 rdfs:label "lobe" ; rdfs:subClassOf r:RID1301 .'
MAPPING = "subject_id\tpredicate_id\tobject_id\n99X:{}\tskos:broadMatch\tradlex:{}\n"


@pytest.mark.parametrize(
    "addition",
    [
        'r:RID1303 skos:altLabel "top" .',
        'r:RID1303 rdfs:label "Lappen"@de . r:RID1301 rdfs:label "Lunge"@de .',
        'r:RID1303 rdfs:label "a lobe" ; rdfs:subClassOf r:RID7 .',
        '<https://ward.example/radlex-additions> a owl:Ontology . r:RID1303 rdfs:label "top" .',
        RADLEX.format("9.9") + 'r:RID1303 skos:altLabel "top" .',
        RADLEX.format("9.9-local") + 'r:RID1303 rdfs:label "top" .',
        RADLEX.format("9.9") + 'r:RID5 rdfs:label "five" . r:RID6 rdfs:label "six" .',
    ],
)
def test_an_addition_replaces_nothing(addition, load, save):
    corpus = load(coded(("RID1303",)))
    corpus.load_terms(save(HEAD + RADLEX.format("9.9") + LUNG, "radlex.ttl"))
    assert "terminologies replaced" not in corpus.load_terms(save(HEAD + addition, "Added.ttl")).counts
    assert holds(corpus, 'radlex:RID1303 ag:isA radlex:RID1301 ; rdfs:label "lobe"') == [True]


def test_another_release_replaces_and_says_so(save, tmp_path):
    store, question = tmp_path / "store", "ASK { radlex:RID1303 ag:isA radlex:RID1301 }"
    old = save(HEAD + RADLEX.format("9.9") + LUNG, "old.ttl")
    new = save(HEAD + RADLEX.format("9.10") + 'r:RID1303 rdfs:label "lobe" .', "new.ttl")
    cli("load", store, save(coded(("RID1303",))), "--terms", old)
    once = cli("query", store, "-q", question, "--terms", new)
    assert (once.stdout, "replaces RadLex OWL 9.9" in once.stderr) == ("false\n", True)
    assert f"{new} replaces RadLex OWL 9.9" in cli("terms", "load", store, new, "--strict").stderr
    assert cli("query", store, "-q", question).stdout == "false\n"
    together = cli("query", store, "-q", question, "--terms", new, "--terms", old)
    assert (together.stdout, "[earlier-release]" in together.stderr) == ("false\n", True)


def test_a_few_rows_do_not_replace_the_tree(load, save):
    corpus = load(coded(("RID1",)))
    corpus.load_terms(save("".join(f"term {n},RID{n},RID{n + 1}\n" for n in range(1, 9)), "tree.csv"))
    assert kinds(corpus.load_terms(save("more,RID20,RID1\n", "more.csv"))) == {"partial-release"}
    assert holds(corpus, "radlex:RID1 ag:isA radlex:RID9") == [True]


def test_a_file_name_is_not_enough(load, save):
    corpus = load(coded(("A", "99X"), ("B", "99X")))
    corpus.load_terms(save(MAPPING.format("A", "RID1301"), "one/map.tsv"))
    corpus.load_terms(save(MAPPING.format("B", "RID1301"), "two/map.tsv"))
    assert codes_within(corpus, "RID1301") == ["A", "B"]
    corpus.load_terms(save(MAPPING.format("C", "RID58"), "two/map.tsv"))
    assert codes_within(corpus, "RID1301") == ["A"]


def test_a_mapping_set_is_known_by_its_id(load, save):
    corpus = load(coded(("A", "99X"), ("B", "99X")))
    for code in "AB":
        corpus.load_terms(save("#mapping_set_id: urn:x:set\n" + MAPPING.format(code, "RID1301"), f"{code}.tsv"))
    assert codes_within(corpus, "RID1301") == ["B"]


def test_an_upgrade_mends_the_mappings_of_the_first_release(load):
    """That release kept OBO codes as private ones, and took sssom:NoTermFound for a term."""
    corpus = load(coded(("UBERON:0002048", "UBERON"), ("RID58",)))
    engine, nothing = corpus.location.engine, "https://w3id.org/sssom/NoTermFound"
    entries = {
        "https://w3id.org/aimgraph/code/UBERON/UBERON%3A0002048": "http://www.radlex.org/RID/RID1301",
        "http://www.radlex.org/RID/RID58": nothing,
        nothing: "http://www.radlex.org/RID/RID1301",
    }
    lines = [f'<{iri}> <urn:x:old> "{{\\"equivalents\\": [\\"{same}\\"]}}" .\n' for iri, same in entries.items()]
    engine.change([], [*lines, '<urn:x:old> <https://w3id.org/aimgraph/ag#release> "[\\"m.tsv\\", \\"\\", [], 3]" .\n'])
    upgrade(engine, aimgraph.Report())
    assert codes_within(corpus, "RID1301") == ["UBERON:0002048"]


HEADERS = {
    "Concept": "definitionStatusId",
    "Description": "conceptId languageCode typeId term",
    "Relationship": "sourceId destinationId typeId",
}
IS_A, NAME, SYNONYM = "116680003", "900000000000003001", "900000000000013009"


@pytest.fixture
def package(save, tmp_path):
    def write(folder, suffix, **files):
        for content, lines in files.items():
            table = [f"id effectiveTime active {HEADERS[content]}", *lines]
            text = "".join(line.replace(" ", "\t").replace("_", " ") + "\r\n" for line in table)
            save(text, f"{folder}/sct2_{content}_{suffix}.txt")
        return tmp_path / folder

    return write


@pytest.fixture
def edition(package):
    return package(
        "int",
        "Snapshot_INT_20300101",
        Concept=["900001 20300101 1 0", "900002 20300101 1 0", "900003 20300101 1 0", "900004 20300101 0 0"],
        Description=[f"{n} 20300101 1 90000{n} en {NAME} Term{n}_(finding)" for n in (1, 2, 3, 4)],
        Relationship=[f"1 20300101 1 900003 900001 {IS_A}", f"2 20300101 1 900004 900001 {IS_A}"],
    )


@pytest.mark.parametrize("suffix", ["Snapshot_XX1000001_20300601", "Snapshot_INT_20300601", "Delta_INT_20300601"])
@pytest.mark.parametrize("is_together", [True, False])
def test_the_latest_row_of_each_id_counts(suffix, is_together, edition, package, load):
    extension = package(
        "ext",
        suffix,
        Concept=["900004 20300601 1 0"],
        Description=[
            f"3 20300601 0 900003 en {NAME} Term3_(finding)",
            f"5 20300601 1 900003 en {NAME} Renamed_(finding)",
        ],
        Relationship=[
            f"1 20300601 0 900003 900001 {IS_A}",
            f"3 20300601 1 900003 900002 {IS_A}",
            f"2 20290101 0 900004 900001 {IS_A}",
        ],
    )
    for order in permutations((edition, extension)):
        corpus = load(coded(("900003", "SCT"), ("900004", "SCT")))
        for given in [order] if is_together else order:
            corpus.load_terms(given)
        assert (codes_within(corpus, "900001"), codes_within(corpus, "900002")) == (["900004"], ["900003"])
        assert holds(corpus, 'sct:900003 rdfs:label "Renamed"') == [True]
        assert "obsolete-code" not in {result.rule for result in aimgraph.validate(corpus).results}
        with pytest.raises(aimgraph.UsageError, match="no term is called"):
            codes_within(corpus, "Term3")


@pytest.mark.parametrize(
    "suffix", ["Snapshot-de_INT_20300601", "Snapshot-en_INT_20300601", "SpanishExtensionSnapshot-es_INT_20300601"]
)
def test_descriptions_alone_add_names(suffix, edition, package, save, tmp_path):
    names = package(
        "names", suffix, Description=[f"1{n} 20300601 1 90000{n} de {SYNONYM} Begriff{n}" for n in (1, 2, 3, 4)]
    )
    store = tmp_path / "store"
    cli("load", store, save(coded(("900003", "SCT"))), "--terms", edition)
    cli("terms", "load", store, names, "--strict")
    assert codes_within(aimgraph.Corpus(store), "Begriff1") == ["900003"]
    assert [(row["concept"], row["label"]) for row in rows("terms", "search", store, "Begriff3")] == [
        ("sct:900003", "Term3")
    ]


def test_a_later_edition_replaces_the_earlier(edition, package, load):
    names = [f"{n} 20300101 1 90000{n} en {NAME} Term{n}_(finding)" for n in (1, 2, 3, 4)]
    history = [f"7 20310101 0 900003 900002 {IS_A}", f"7 20300701 1 900003 900002 {IS_A}"]
    later = package(
        "later", "Full_INT_20310101", Concept=["900003 20300101 1 0"], Description=names, Relationship=history
    )
    corpus = load(coded(("900003", "SCT")))
    corpus.load_terms(edition)
    assert corpus.load_terms(later).counts["terminologies replaced"] == 1
    assert codes_within(corpus, "900001") == codes_within(corpus, "900002") == []
    assert "terminologies replaced" not in corpus.load_terms(edition).counts


def test_the_files_of_a_package_may_come_one_after_another(edition, load):
    corpus = load(coded(("900003", "SCT")))
    for content in ("Relationship", "Description"):
        corpus.load_terms([*edition.glob("*Concept*"), *edition.glob(f"*{content}*")])
    assert codes_within(corpus, "Term1") == ["900003"]
