"""Mapping sets, by the SSSOM specification. All are made up."""

import json
import zipfile

import pytest

import aimgraph
from support import cli, kinds
from terminologies.made_up import RID, coded, codes_within

COLUMNS = "subject_id\tpredicate_id\tobject_id"
CODES = (("L7", "99WARD"), ("RID58",), ("RID1301",), ("39607008", "SCT"), ("UBERON:0002048", "UBERON"))


def table(*rows, notes="", more=""):
    return f"{notes}{COLUMNS}{more}\n" + "".join(row.replace(" ", "\t") + "\n" for row in rows)


@pytest.fixture
def in_lung(load, save):
    def run(text, name="m.sssom.tsv"):
        corpus = load(coded(*CODES))
        run.report = corpus.load_terms(save(text, name))
        return [code for code in codes_within(corpus, "RID1301") if code != "RID1301"]

    return run


@pytest.mark.parametrize("nothing", ["sssom:NoTermFound", "https://w3id.org/sssom/NoTermFound", "owl:Nothing"])
def test_having_no_match_in_common_links_nothing(in_lung, nothing):
    assert in_lung(table(f"{nothing} skos:exactMatch radlex:RID1301", f"{nothing} skos:exactMatch radlex:RID58")) == []
    assert in_lung(table(f"radlex:RID1301 skos:exactMatch {nothing}", f"radlex:RID58 skos:exactMatch {nothing}")) == []


@pytest.mark.parametrize(
    ("stem", "local", "code"),
    [
        ("https://identifiers.org/snomedct:", "39607008", "39607008"),
        ("http://identifiers.org/snomedct/", "39607008", "39607008"),
        ("https://bioregistry.io/snomedct:", "39607008", "39607008"),
        ("https://identifiers.org/radlex:", "RID58", "RID58"),
        ("http://identifiers.org/uberon/UBERON:", "0002048", "UBERON:0002048"),
        ("https://identifiers.org/UBERON:", "0002048", "UBERON:0002048"),
        ("http://purl.obolibrary.org/obo/UBERON_", "0002048", "UBERON:0002048"),
        ("https://radlex.org/RID/RID", "58", "RID58"),
    ],
)
def test_a_stem_names_its_public_scheme(in_lung, stem, local, code):
    text = table(f"x:{local} skos:broadMatch radlex:RID1301", notes=f'#curie_map:\n#  x: "{stem}"\n')
    assert in_lung(text) == [code]


@pytest.mark.parametrize(
    "row", ["99WARD:L7 skos:broadMatch radlex:RID1301", "radlex:RID1301 skos:narrowMatch 99WARD:L7"]
)
def test_a_declared_prefix_names_a_private_scheme(in_lung, row):
    assert in_lung(table(row, notes="#curie_map:\n#  99WARD: https://ward.example/codes/\n")) == ["L7"]


def test_a_public_stem_beats_the_name_of_its_prefix(in_lung):
    notes = "#curie_map:\n#  radlex: http://www.radlex.org/RID/\n#  SCT: http://purl.obolibrary.org/obo/FBbt_\n"
    assert in_lung(table("SCT:39607008 skos:exactMatch radlex:RID1301", notes=notes)) == []


@pytest.mark.parametrize(
    "notes",
    [
        f'#curie_map:\n#  RL: "{RID}"\n#license: "x"\n',
        f'# curie_map:\n#   RL: {RID}\n# comment: >-\n#   One, "two",\n#   three;\n# creator_id: [ "a:1" ]\n',
        f'#curie_map:\t\t\n"#  RL: ""{RID}"""\t\t\n',
        f'#curie_map: {{RL: "{RID}"}}\n#comment: ""\n',
    ],
    ids=["quoted", "folded", "from a spreadsheet", "flow"],
)
def test_the_metadata_is_yaml(in_lung, notes):
    assert in_lung(table("RL:RID58 skos:broadMatch RL:RID1301", notes=notes)) == ["RID58"]


@pytest.mark.parametrize("given", [["set/m.sssom.tsv"], ["set"], ["set.zip"], ["set/m.sssom.yml", "set/m.sssom.tsv"]])
def test_the_metadata_may_lie_beside_the_table(given, load, save, tmp_path):
    files = [
        save(table("RL:RID58 skos:broadMatch RL:RID1301"), "set/m.sssom.tsv"),
        save(f"curie_map:\n  RL: {RID}\n", "set/m.sssom.yml"),
    ]
    with zipfile.ZipFile(tmp_path / "set.zip", "w") as archive:
        for file in files:
            archive.write(file, file.name)
    corpus = load(coded(*CODES))
    corpus.load_terms([tmp_path / name for name in given])
    assert codes_within(corpus, "RID1301") == ["RID1301", "RID58"]


@pytest.mark.parametrize(
    ("column", "value", "links"),
    [
        ("reviewer_agreement", "-0.99", False),
        ("reviewer_agreement", "0.0", True),
        ("confidence", "0.0", False),
        ("confidence", "0.9", True),
    ],
)
def test_a_mapping_that_its_set_rejects(in_lung, column, value, links):
    found = in_lung(table(f"radlex:RID58 skos:exactMatch radlex:RID1301 {value}", more="\t" + column))
    assert (found == ["RID58"], "loose-mapping" not in kinds(in_lung.report)) == (links, links)


def test_a_mapping_that_is_also_denied(in_lung):
    row = "radlex:RID58 skos:exactMatch radlex:RID1301"
    assert in_lung(table(row, "radlex:RID1301 skos:exactMatch radlex:RID58 Not", more="\tpredicate_modifier")) == []
    assert "loose-mapping" in kinds(in_lung.report)


def test_a_bad_row_costs_itself_and_names_its_line(in_lung):
    rows = ("radlex:RID58 skos:broadMatch radlex:RID1301", "nonsense skos:exactMatch radlex:RID1301")
    assert in_lung(table(*rows, notes="#license: x\n")) == ["RID58"]
    assert in_lung.report.examples["bad-row"].place == "line 4"


def test_a_literal_mapping_adds_a_name(load, save):
    corpus = load(coded(*CODES))
    text = "subject_label\tpredicate_id\tobject_id\tsubject_type\nLeber\tskos:exactMatch\tradlex:RID58\trdfs literal\n"
    corpus.load_terms(save(text, "m.tsv"))
    assert codes_within(corpus, "Leber") == ["RID58"]


def test_json(in_lung):
    mapping = {"subject_id": "RL:RID58", "predicate_id": "skos:broadMatch", "object_id": "RL:RID1301"}
    assert in_lung(json.dumps({"curie_map": {"RL": RID}, "mappings": [mapping]}), "m.json") == ["RID58"]


def test_a_set_that_touches_nothing_warns(save, tmp_path):
    file = save(coded(*CODES))
    idle = save(table("a:1 skos:exactMatch b:2"), "idle.tsv")
    useful = save(table("99WARD:L7 skos:exactMatch b:2"), "useful.tsv")
    said = cli("load", tmp_path / "store", file, "--terms", idle, "--terms", useful).stderr
    assert (f"[unused-mappings] {idle}" in said, "useful.tsv" in said) == (True, False)
    assert "[unused-mappings]" in cli("query", file, "-q", "patients", "--terms", idle).stderr
    terms = save("one,RID1,RID2\n", "tree.csv")
    report = aimgraph.Corpus().load_terms([terms, save(table("a:1 skos:exactMatch radlex:RID1"), "m.tsv")])
    assert kinds(report) == set()


def test_a_prefix_holds_for_its_own_set(load, save):
    corpus = load(coded(("RID1301",), ("RID58",)))
    for name, term in (("a", "RID1301"), ("b", "RID58")):
        notes = f"#curie_map:\n#  local: https://{name}.example/\n"
        report = corpus.load_terms(save(table(f"local:1 skos:exactMatch radlex:{term}", notes=notes), f"{name}.tsv"))
    assert (codes_within(corpus, "RID1301"), kinds(report)) == (["RID1301"], {"prefix-conflict"})


def test_a_declared_prefix_meets_an_undeclared_one(load, save):
    corpus = load(coded(*CODES))
    notes = "#curie_map:\n#  99WARD: https://ward.example/\n"
    corpus.load_terms(save(table("99WARD:L7 skos:broadMatch 99WARD:L1", notes=notes), "a.tsv"))
    corpus.load_terms(save(table("99WARD:L1 skos:exactMatch radlex:RID1301"), "b.tsv"))
    assert codes_within(corpus, "RID1301") == codes_within(corpus, "99WARD:L1") == ["L7", "RID1301"]


@pytest.mark.parametrize("nothing", ["x:", "x:NA", "radlex:"])
def test_a_prefix_alone_is_no_term(in_lung, nothing):
    rows = (f"radlex:{code} skos:exactMatch {nothing}" for code in ("RID58", "RID1301"))
    assert in_lung(table(*rows, notes=f"#curie_map:\n#  x: {RID}\n")) == []
    assert "bad-row" in kinds(in_lung.report)


def test_a_stray_quotation_mark_swallows_no_row(in_lung):
    rows = ('99WARD:L7 skos:broadMatch radlex:RID1301 "open', "radlex:RID58 skos:broadMatch radlex:RID1301 x")
    assert in_lung(table(*rows, more="\tcomment")) == ["L7", "RID58"]
    assert in_lung.report.examples["bad-row"].place == "line 2"
    assert in_lung(table('99WARD:L7 skos:broadMatch radlex:RID1301 "two\nlines"', more="\tcomment")) == ["L7"]
    assert kinds(in_lung.report) == set()
