import itertools

import pytest
import rdflib

import aimgraph
from support import annotation, calculation, calculations, code, collection, kinds, shared, statements, triples

USES = "CalculationEntityUsesCalculationEntity"
LINKS = "SELECT ?from ?to { ?a aim:uses ?b . ?a ag:value ?from . ?b ag:value ?to }"
PARTS = f"""<imagingPhysicalEntityCollection><ImagingPhysicalEntity><uniqueIdentifier root="2.25.40"/>{code("RID58")}
  </ImagingPhysicalEntity></imagingPhysicalEntityCollection><imagingObservationEntityCollection>
  <ImagingObservationEntity><uniqueIdentifier root="2.25.41"/>{code("RID3874")}</ImagingObservationEntity>
  </imagingObservationEntityCollection>"""


def links(corpus):
    return sorted((row["from"], row["to"]) for row in corpus.query(LINKS))


def measured(number, uid, *said):
    body = calculations(calculation(uid, number)) + (statements(*said) if said else "")
    return collection(annotation(body, uid=f"2.25.2{number}"), uid=f"2.25.1{number}")


def test_calculations_that_share_uid_0_stay_apart(load):
    corpus = load(shared("data/aim4/epad-recist.xml"))
    found = list(corpus.query('SELECT ?c ?v ?unit { ?c aim:uniqueIdentifier "0" ; ag:value ?v ; ag:unit ?unit }'))
    assert len({row["c"] for row in found}) == 4
    assert sorted(row["v"] for row in found) == [25.733452833090695, 33.843049868978676, *[41.11103104557689] * 2]
    assert not corpus.query("ASK { ?calculation aim:references ?shape }")
    assert corpus.report.warnings["unit-linear"] == corpus.report.warnings["ambiguous-statement"] == 1


def test_a_dangling_end_links_to_nothing(load):
    corpus = load(shared("cases/dangling-statement.xml"))
    assert not corpus.query("ASK { ?calculation aim:references ?shape }")
    assert corpus.query(
        'ASK { ?s a aim:CalculationEntityReferencesMarkupEntityStatement ; aim:objectUniqueIdentifier "1" }'
    )


def test_the_own_annotation_wins_over_the_document(load):
    def note(uid, a, b):
        body = calculations(calculation("1", a), calculation("2", b)) + statements(("1", USES, "2"))
        return annotation(body, uid=uid)

    assert links(load(collection(note("2.25.2", 1, 2), note("2.25.3", 3, 4)))) == [(1, 2), (3, 4)]


def test_an_end_must_be_of_the_right_class(load):
    assert links(load(measured(1, "2.25.30", ("2.25.30", USES, "2.25.21")))) == []


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
def test_links_across_files_in_any_order(order, save, tmp_path):
    files = [
        save(measured(1, "2.25.31")),
        save(measured(2, "2.25.32")),
        save(measured(3, "2.25.33", ("2.25.31", USES, "2.25.32"), ("2.25.33", USES, "2.25.31"))),
    ]
    corpus = aimgraph.Corpus(tmp_path / "store")
    for position in order:
        corpus.load(files[position])
    assert links(corpus) == [(1, 2), (3, 1)]
    aimgraph.write([files[position] for position in order], tmp_path / "all.nt")
    stored = corpus.to_rdflib()
    stored.remove((None, rdflib.URIRef("https://w3id.org/aimgraph/ag#source"), None))
    stored.remove((None, rdflib.RDFS.subClassOf, None))
    assert {t[:2] for t in stored} == {t[:2] for t in rdflib.Graph().parse(tmp_path / "all.nt")}
    # The direct triple in the first file's part of the graph is the third file's statement, not a new one.
    assert sorted(len(d.annotations[0].imageAnnotationStatement) for d in aimgraph.read(tmp_path / "all.nt")) == [
        0,
        0,
        2,
    ]


def test_links_follow_what_is_loaded_and_removed(load, save):
    first, second = measured(1, "2.25.31"), measured(2, "2.25.32")
    corpus = load(first, second)
    before = triples(corpus)
    corpus.load([save(measured(n, f"2.25.3{n}", ("2.25.31", USES, "2.25.32"))) for n in (3, 4)])
    corpus.load(save(measured(5, "2.25.32")))
    assert links(corpus) == []
    corpus.remove(uid="2.25.15")
    assert links(corpus) == [(1, 2)]
    corpus.remove(uid="2.25.13")
    assert links(corpus) == [(1, 2)]
    corpus.remove(uid="2.25.14")
    assert triples(corpus) == before


def test_replacing_an_end_moves_the_link(load, save):
    corpus = load(measured(1, "2.25.31"), measured(2, "2.25.32", ("2.25.32", USES, "2.25.31")))
    body = calculations(calculation("2.25.99", 7), calculation("2.25.31", 8))
    corpus.load(save(collection(annotation(body, uid="2.25.21"), uid="2.25.11")), replace=True)
    assert links(corpus) == [(2, 8)]


def test_a_small_number_never_links_to_another_file(load):
    assert links(load(measured(1, "1"), measured(2, "2.25.32", ("2.25.32", USES, "1")))) == []


def with_triple(save, tmp_path, triple, body=PARTS):
    aimgraph.write(save(collection(annotation(body))), tmp_path / "x.ttl")
    edited = save((tmp_path / "x.ttl").read_text() + triple, "edited.ttl")
    report = aimgraph.Report()
    (document,) = aimgraph.read(edited, report=report)
    return document.annotations[0], report


def test_a_bare_triple_exports_as_its_statement_class(save, tmp_path):
    note, _ = with_triple(save, tmp_path, ":imagingObservationEntity5 aim:isFoundIn :imagingPhysicalEntity4 .")
    (statement,) = note.imageAnnotationStatement
    assert statement.uml.name == "ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement"
    assert (statement.subjectUniqueIdentifier, statement.objectUniqueIdentifier) == ("2.25.41", "2.25.40")


def test_a_bare_triple_gives_an_end_the_uid_it_lacks(save, tmp_path):
    body = PARTS.replace('<uniqueIdentifier root="2.25.40"/>', "")
    note, report = with_triple(
        save, tmp_path, ":imagingObservationEntity5 aim:isFoundIn :imagingPhysicalEntity4 .", body
    )
    assert note.imageAnnotationStatement[0].objectUniqueIdentifier == note.imagingPhysicalEntity[0].uniqueIdentifier
    assert kinds(report) == {"derived-uid"}


@pytest.mark.parametrize("target", [":imagingObservationEntity5", "<urn:x:nowhere>", '"text"'])
def test_a_bare_triple_that_aim_has_no_class_for_is_named(save, tmp_path, target):
    note, report = with_triple(save, tmp_path, f":imagingPhysicalEntity4 aim:isFoundIn {target} .")
    assert note.imageAnnotationStatement == []
    assert kinds(report) == {"bad-statement"}


def test_no_end_is_taken_from_another_patient(load):
    stranger = measured(1, "2.25.31").replace('"P1"', '"P2"')
    assert links(load(stranger, measured(2, "2.25.32", ("2.25.32", USES, "2.25.31")))) == []


def test_a_quoted_uid_still_links(load):
    body = calculations(calculation("&quot;2.25.31&quot;", 1), calculation("2.25.32", 2))
    assert links(load(collection(annotation(body + statements(("2.25.32", USES, "2.25.31")))))) == [(2, 1)]
