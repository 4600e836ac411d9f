import datetime as dt

import pytest

import aimgraph
from support import annotation, calculation, calculations, code, collection, kinds

AMOUNT = "SELECT ?value ?unit { ?calculation ag:value ?value ; ag:unit ?unit }"


@pytest.mark.parametrize(
    ("value", "unit", "expected", "warnings"),
    [
        ("0.62", "cm", (6.2, "mm"), set()),
        ("0.07", "m", (70, "mm"), set()),
        ("1.1", "cm2", (110, "mm2"), set()),
        ("0.29", "mL", (290, "mm3"), set()),
        ("2", "[in_i]", (50.8, "mm"), set()),
        ("0.62", "linear", (6.2, "mm"), {"unit-linear"}),
        ("-30", "HU", (-30, "[hnsf'U]"), set()),
        ("3", "ml/m2", (3, "ml/m2"), set()),
        ("3", "CM", (3, "CM"), {"unknown-unit"}),
        ("3", "furlong", (3, "furlong"), {"unknown-unit"}),
        ("1,5", "mm", None, {"not-a-number"}),
        ("1_0", "mm", None, {"not-a-number"}),
        ("NaN", "mm", None, {"not-a-number"}),
    ],
)
def test_canonical_amounts(load, value, unit, expected, warnings):
    corpus = load(collection(annotation(calculations(calculation(value=value, unit=unit)))))
    assert [tuple(row.values()) for row in corpus.query(AMOUNT)] == ([expected] if expected else [])
    assert kinds(corpus.report) == warnings


def test_several_results_keep_each_value_with_its_unit(load):
    second = calculation(value="40", unit="{pixels}").split("<calculationResultCollection>")[1]
    both = calculation(value="2", unit="cm").split("</calculationResultCollection>")[0] + second
    corpus = load(collection(annotation(calculations(both))))
    assert sorted(tuple(row.values()) for row in corpus.query(AMOUNT)) == [(20, "mm"), (40, "{pixels}")]


def test_quantity_and_derivation_in_either_order(load):
    mean, density = code("R-00317", "SRT"), code("112031", "DCM")
    corpus = load(
        collection(annotation(calculations(calculation(codes=mean + density), calculation(codes=density + mean))))
    )
    assert len(corpus.query("SELECT * { ?c ag:quantity dcm:112031 ; ag:derivation sct:373098007 }")) == 2


@pytest.mark.parametrize(
    ("written", "day"),
    [
        ("20240318", dt.date(2024, 3, 18)),
        ("20240318235959-0800", dt.date(2024, 3, 18)),
        ("2024-03-18T00:00:00", dt.date(2024, 3, 18)),
        ("00010101", None),
        ("20240018", None),
        ("20240230", None),
        ("202403", None),
        ("03/04/2024", None),
    ],
)
def test_study_date(load, written, day):
    corpus = load(collection(annotation(date=written)))
    assert [row["day"] for row in corpus.query("SELECT ?day { ?note ag:studyDate ?day }")] == ([day] if day else [])
    assert ("no-study-date" in kinds(corpus.report)) == (day is None)


def test_a_lesion_never_spans_patients(load):
    tracked = annotation('<trackingUniqueIdentifier root="2.25.77"/>')
    corpus = load(collection(tracked, patient="P1"), collection(tracked, patient="P2"))
    assert len(corpus.query("SELECT DISTINCT ?lesion { ?note ag:lesion ?lesion }")) == 2


def test_a_lesion_without_a_uid_goes_by_its_name(load):
    names = ["L1~sp1~-~sp1~-1~sp1~#FFFFFF", "L1", "Läsion", "La\u0308sion"]
    corpus = load(*(collection(annotation(name=name)) for name in names))
    assert len(corpus.query("SELECT DISTINCT ?lesion { ?note ag:lesion ?lesion }")) == 2


def test_shortcuts_in_input_are_not_trusted(load, save, tmp_path):
    aimgraph.write(save(collection(annotation(calculations(calculation(value="12"))))), tmp_path / "x.ttl")
    text = (tmp_path / "x.ttl").read_text()
    forged = text.replace("ag:value 12e0", "ag:value 99e0").replace('ag:patientId "P1"', 'ag:patientId "P2"')
    assert forged.count("99e0") == forged.count('"P2"') == 1
    corpus = load(save(forged, "forged.ttl"))
    assert corpus.query('ASK { ?note ag:patientId "P1" ; aim:calculationEntity/ag:value 12e0 }')


def test_an_edited_literal_wins_over_its_recorded_spelling(save, tmp_path):
    aimgraph.write(save(collection(annotation(date="2024-03-18"))), tmp_path / "x.ttl")
    text = (tmp_path / "x.ttl").read_text().replace('"2024-03-18"^^xsd:date', '"2025-01-02"^^xsd:date')
    (document,) = aimgraph.read(save(text, "edited.ttl"))
    assert document.annotations[0].imageReferenceEntity[0].imageStudy.startDate == "20250102"


@pytest.mark.parametrize(("unit", "kind"), [("ML", {"unknown-unit"}), ("ml{tumor}/m2", set())])
def test_units_that_only_look_like_sizes(load, unit, kind):
    corpus = load(collection(annotation(calculations(calculation(value="2", unit=unit)))))
    assert ([tuple(row.values()) for row in corpus.query(AMOUNT)], kinds(corpus.report)) == ([(2, unit)], kind)


def test_an_area_in_a_unit_of_length_is_not_converted(load):
    corpus = load(collection(annotation(calculations(calculation(value="2", unit="cm", codes=code("G-A166", "SRT"))))))
    assert [tuple(row.values()) for row in corpus.query(AMOUNT)] == [(2, "cm")]
    assert kinds(corpus.report) == {"unit-mismatch"}


def test_lesions_differ_by_uid_extension_and_behind_a_placeholder_id(load):
    tracked = (annotation(f'<trackingUniqueIdentifier root="2.25.77" extension="{n}"/>', f"2.25.2{n}") for n in (1, 2))
    people = (collection(patient="NA").replace("Made^Up", name) for name in ("One", "Two"))
    assert len(load(collection(*tracked), *people).query("SELECT DISTINCT ?lesion { ?note ag:lesion ?lesion }")) == 4


@pytest.mark.parametrize("text", ["http://example.org/a#b#c", "http://example.org/%zz", "http://host:port/x"])
def test_a_code_that_is_a_broken_iri(load, text):
    corpus = load(collection(annotation(calculations(calculation(codes=code(text))))))
    assert corpus.remove(patient="P1") == 1
    assert not corpus.query("ASK { ?s ?p ?o }")
