"""Every named query has an asserted answer on the made-up trial, and rdflib gives the same one."""

import re

import pytest

import aimgraph
from aimgraph.store.library import library
from analysis.visits import reading
from servers import new_graph
from support import ROOT, TRIAL, calculation, calculations, cli, code, rows, statements
from validation.cases import about, note, wrap

AUDIT = f"""<AuditTrail>{code("1", "99X", "locked", "statusCode")}<dateTime value="20240901"/>{code("2", "99X", "sign-off", "changeReason")}</AuditTrail>"""
VERDICT = f"""<adjudicationObservation><observationUid root="2.25.85"/>{code("3", "99X", "visit", "observationScope")}
  <identifierWithinAcceptedPersonObserversRole value="A"/><identifierWithinRejectedPersonObserversRole value="B"/>
  {code("4", "99X", "better margin", "reasonForChoice")}<imageQualityIssuesDiscordance value="false"/></adjudicationObservation>"""
USES = statements(
    ("2.25.30", "CalculationEntityUsesCalculationEntity", "2.25.31"),
    ("2.25.30", "CalculationEntityUsesCalculationEntity", "7"),
)
OTHER = code("X", "99X")


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    folder = tmp_path_factory.mktemp("queries")
    for path in TRIAL.iterdir():
        text = path.read_text()
        if path.name == "DEMO-3-visit1-readerB.xml":
            text = text.replace("RID5713", "RID5709").replace("spiculated margin", "indistinct margin")
        (folder / path.name).write_text(text)
    (folder / "audit.xml").write_text(
        note(
            wrap("auditTrail", AUDIT)
            + calculations(calculation(codes=OTHER), calculation("2.25.31", 3, codes=OTHER))
            + USES
        )
    )
    (folder / "verdict.xml").write_text(about("2.25.2", body=VERDICT))
    corpus = aimgraph.Corpus()
    corpus.load(folder)
    corpus.load_terms(ROOT / "examples/terms.ttl")
    return corpus


# name: (parameters, the number of rows, some columns of the first)
ANSWERS = {
    "shrinking-lesions": ({}, 2, {"patient": "DEMO-1", "mm": (6.2 + 6.4) / 2, "prior_mm": (9 + 9.4) / 2}),
    "cohort": ({}, 18, {"patient": "DEMO-1", "mm": 14}),
    "lesions-in-site": ({"site": "liver"}, 12, {"where": "liver", "mm": 22}),
    "with-characteristic": ({"characteristic": "RID5713"}, 17, {"meaning": "spiculated margin"}),
    "findings-by-site": ({}, 5, {"site": "http://www.radlex.org/RID/RID58", "annotations": 12, "patients": 2}),
    "patients": ({}, 4, {"patient": "DEMO-1", "visits": 3, "lesions": 2, "readers": 2}),
    "sizes-over-time": ({"patient": "DEMO-2"}, 12, {"name": "Lesion 1", "mm": 12}),
    "measurements-of": ({}, 36, {"value": 14, "unit": "mm"}),
    "growing-lesions": ({"grown_pct": 25}, 2, {"patient": "DEMO-3", "first_mm": 18, "mm": 27}),
    "reader-agreement": ({"min_difference_mm": 1.15}, 1, {"mm": 30, "other_mm": 31.2, "difference_mm": 1.2}),
    "reader-disagreement": (
        {},
        1,
        {"question": "Margin", "answer": "spiculated margin", "other_answer": "indistinct margin"},
    ),
    "provenance": ({"uid": "2.25.30"}, 1, {"value": 12, "input_value": 3, "patient": "P1"}),
    "audit-trail": ({}, 1, {"status": "locked", "reason": "sign-off"}),
    "adjudications": ({}, 1, {"accepted": "A", "rejected": "B", "reason": "better margin", "patient": "P1"}),
    "statements": ({}, 5, {"statements": 1, "linked": 1}),
    "unlinked-statements": ({}, 1, {"end": "object", "uid": "7", "patient": "P1"}),
}


@pytest.fixture(scope="module")
def graph(corpus):
    return corpus.to_rdflib()


def plain(value):
    return f"{value:.9g}" if isinstance(value, float | int) else str(value)


# rdflib takes most of a minute over one of them.
@pytest.mark.parametrize(
    "name", [pytest.param(n, marks=[pytest.mark.slow] * (n == "reader-disagreement")) for n in library()]
)
def test_answer(name, corpus, graph):
    parameters, count, first = ANSWERS[name]
    answer = list(corpus.query(name, **parameters))
    assert len(answer) == count
    assert {column: answer[0][column] for column in first} == pytest.approx(first)
    theirs = graph.query(library()[name].text, initNs={"unused": "urn:x:"})  # the file as it stands
    assert sorted([plain(v) for v in row.values()] for row in corpus.query(name)) == sorted(
        [plain(None if v is None else v.toPython()) for v in row] for row in theirs
    )


@pytest.fixture(scope="module", params=["oxigraph", "virtuoso"])
def on_server(request, corpus):
    with pytest.MonkeyPatch.context() as patch:
        copy = aimgraph.Corpus(new_graph(request, patch, request.param))
    copy.load_terms(ROOT / "examples/terms.ttl")
    copy.load(corpus)
    return copy


@pytest.mark.parametrize("name", library())
def test_answer_on_a_server(name, on_server):
    parameters, count, first = ANSWERS[name]
    answer = list(on_server.query(name, **parameters))
    assert len(answer) == count
    assert {column: answer[0][column] for column in first} == pytest.approx(first)


def shrunk(load, *readings, **parameters):
    return [row["image"] for row in load(*readings).query("shrinking-lesions", **parameters)]


def test_prior_is_the_previous_visit_of_the_series(load):
    first, last = reading("L", 1, long=7), reading("L", 3, long=6.3)
    assert shrunk(load, first, last) == ["urn:oid:2.25.9.3"]  # exactly 10%
    assert shrunk(load, first, reading("L", 2, long=6.9), last) == []
    assert shrunk(load, first, reading("L", 2), last) == []
    second_reader = [reading("L", 1, long=7, reader="B"), reading("L", 2, long=6.9, reader="B")]
    assert shrunk(load, first, *second_reader, last) == ["urn:oid:2.25.9.3"]
    assert shrunk(load, reading("L", 1, long=9, reader="B"), last) == ["urn:oid:2.25.9.3"]  # no study is read twice
    assert shrunk(load, reading("L", 1, long=9, patient="P2"), last) == []
    assert shrunk(load, first, reading("L", 3, long=6.3, present="false")) == []
    assert shrunk(load, reading("L", 1, long=20, short=9), reading("L", 3, long=12, short=6)) == []


def test_statements_win_over_containment(load):
    last = reading("L", 3, long=6)
    liver = f'<ImagingPhysicalEntity><uniqueIdentifier root="2.25.49"/>{code("RID58")}</ImagingPhysicalEntity>'
    both = last.replace("</imagingPhysicalEntityCollection>", liver + "</imagingPhysicalEntityCollection>")
    uid = both.split("<ImagingObservationEntity>")[1].split('"')[1]
    said = statements((uid, "ImagingObservationEntityIsFoundInImagingPhysicalEntity", "2.25.49"))
    in_liver = both.replace("<imageReferenceEntityCollection>", said + "<imageReferenceEntityCollection>")
    assert shrunk(load, reading("L", 1, long=9), both) != []
    assert shrunk(load, reading("L", 1, long=9), in_liver) == []
    assert shrunk(load, reading("L", 1, long=9), in_liver, site="radlex:RID58") != []


@pytest.mark.parametrize(
    "site",
    [
        "lung",
        "LUNG",
        "RID1301",
        "radlex:RID1301",
        "39607008",
        "T-28000",
        "SCT:39607008",
        "http://radlex.org/RID/RID1301",
    ],
)
def test_a_concept_by_curie_code_or_label(site, corpus):
    assert len(corpus.query("lesions-in-site", site=site)) == 24


def test_parameters_are_bound_not_pasted(corpus):
    assert not corpus.query("sizes-over-time", patient='" } ?note ?p ?o # ')
    own = "SELECT ?note # {\n{ ?note ag:patientId ?id ; ag:diameter ?mm FILTER (?mm > ?least) }"
    assert len(rows("query", TRIAL, "-q", own, "--param", "id=DEMO-3", "--param", "least=29.5")) == 2
    for wrong, cause in [
        ("site=no such thing", "no term is called"),
        ("min_mm=5}", "takes a number"),
        ("size=3", "it has modality"),
        ("x", "NAME=VALUE"),
    ]:
        assert cause in cli("query", TRIAL, "-q", "shrinking-lesions", "--param", wrong, status=2).stderr


def test_an_ambiguous_label_is_refused(save):
    terms = save("bow,RID1,RID9\nbow,RID2,RID9\n", "tree.csv")
    assert (
        "radlex:RID1 or radlex:RID2"
        in cli("query", TRIAL, "-q", "cohort", "--param", "site=bow", "--terms", terms, status=2).stderr
    )


def test_the_list():
    listed = cli("query", "--list").stdout
    assert all(f"{name}\n" in listed for name in ANSWERS)
    assert "min_mm (number): the least size [default: 5]" in listed


def test_growth_counts_from_the_first_size_and_needs_no_reader(load):
    visits = [reading("L", 1), reading("L", 2, long=10), reading("L", 3, long=30)]
    nameless = [re.sub("<user>.*</user>", "", text) for text in visits]
    corpus = load(*nameless, reading("Z", 1, long=0), reading("Z", 2, long=0))
    assert [(row["first_mm"], row["mm"]) for row in corpus.query("growing-lesions")] == [(10, 30)]


def test_a_disagreement_is_found_though_questions_share_their_answers(load):
    def answers(reader, *pairs):
        parts = "".join(
            f'<ImagingObservationCharacteristic>{code(a, "99X", a)}<label value="{q}"/></ImagingObservationCharacteristic>'
            for q, a in pairs
        )
        return re.sub(
            "<ImagingObservationCharacteristic>.*</ImagingObservationCharacteristic>",
            parts,
            reading("L", 1, reader=reader),
        )

    first = answers("A", ("Necrosis", "Yes"), ("Calcified", "Yes"), ("Edge", "a"), ("Phase", "a"), ("Phase", "b"))
    second = answers(
        "B", ("Necrosis", "No"), ("Calcified", "Yes"), ("Edge", "a"), ("Edge", "b"), ("Phase", "a"), ("Phase", "b")
    )
    assert [row["question"] for row in load(first, second).query("reader-disagreement")] == ["Edge", "Necrosis"]
