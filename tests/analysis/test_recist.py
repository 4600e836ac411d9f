import json

import pytest
from lxml import etree

import aimgraph
from analysis.visits import reading
from support import TRIAL, cli, code, made_trial, rows, schema_errors, shared

NODE = ("RID13296", "RadLex", "node")


@pytest.fixture
def assess(save):
    return lambda *readings: rows("recist", *map(save, readings))


def series(*sizes, name="L1", **options):
    return [reading(name, month, long=mm, **options) for month, mm in enumerate(sizes, 1)]


def responses(table):
    return [row["response"] for row in table]


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        ((33, 23.1, 23.2), ["PR", "SD"]),  # exactly 30% less, and just not
        ((50, 30, 35.9, 36), ["PR", "SD", "PD"]),  # from the nadir, not from baseline
        ((12, 16.9, 17), ["SD", "PD"]),  # 20% is not enough without 5 mm
        ((20, 0, 2), ["CR", "PD"]),  # it came back
    ],
)
def test_thresholds(sizes, expected, assess):
    assert responses(assess(*series(*sizes))) == ["", *expected]


def test_a_lymph_node_goes_by_its_short_axis(assess):
    table = assess(
        reading("N", 1, site=NODE, long=30, short=16),
        reading("N", 2, site=NODE, long=29, short=9),
        reading("N", 3, site=NODE, long=29),
    )
    assert [(row["sum_mm"], row["response"]) for row in table] == [("16.0", ""), ("9.0", "CR"), ("", "NE")]
    assert (table[0]["targets"], table[2]["notes"]) == ("N: 16 mm (Short axis)", "the target N has no short axis")


def test_a_node_is_known_through_the_hierarchy(save):
    file = save(reading("N", 1, site=("RID7", "RadLex", "station 4R"), long=30, short=16))
    assert rows("recist", file, "--terms", save("station 4R,RID7,RID13296", "tree.csv"))[0]["sum_mm"] == "16.0"


def test_a_missing_target(assess):
    table = assess(*series(20, 5, 60, 25), *series(20, name="L2"), reading("L2", 4, long=20))
    assert [(row["sum_mm"], row["response"]) for row in table] == [("40.0", ""), ("", "NE"), ("", "PD"), ("45.0", "SD")]


def test_non_target_lesions(assess):
    other = {"name": "X", "role": "non-target"}
    worse = '<isUnequivocalProgression value="true"/>'
    others = [
        reading(month=1, long=99, **other),
        reading(month=2, **other),
        reading(month=3, present="false", **other),
        reading(month=4, seen=worse, **other),
    ]
    table = assess(*series(20), *(reading("L1", month, present="false") for month in (2, 3, 4)), *others)
    assert [(row["sum_mm"], row["response"]) for row in table] == [
        ("20.0", ""),
        ("0.0", "PR"),
        ("0.0", "CR"),
        ("0.0", "PD"),
    ]


@pytest.mark.parametrize("role", ["new", "target", ""])
def test_a_new_lesion(role, assess):
    table = assess(*series(20, 10), reading("L2", 2, role, long=4))
    assert (table[1]["sum_mm"], table[1]["response"], table[1]["new_lesions"]) == ("10.0", "PD", "L2")


def test_a_renamed_lesion_is_not_called_new(assess):
    assert responses(assess(reading("L1", 1, long=20), reading("Lesion 1", 2, long=19))) == ["", "NE"]


def test_readers_and_patients_stay_apart_and_a_file_given_twice_counts_once(assess):
    first = series(20, 10)
    table = assess(*first, *first, *series(20, 30, reader="B"), *series(20, 20, patient="P2"))
    assert responses(table) == ["", "PR", "", "PD", "", "SD"]


def test_annotations_that_disagree_give_no_number(assess):
    assert responses(assess(*series(20, 10), reading("L1", 2, long=30))) == ["", "NE"]


def test_epads_own_report():
    expected = json.loads(shared("data/expected/epad-recist-report.json").read_text())["admin"]
    frame = aimgraph.recist(shared("data/epad-json/recist"))
    assert list(frame.sum_mm / 10) == pytest.approx(expected["tSums"])
    assert list(frame.response[1:]) == expected["tResponseCats"][1:]
    assert list(frame.change_from_baseline_pct[1:]) == pytest.approx(expected["tRRBaseline"][1:])
    assert list(frame.change_from_nadir_pct[1:]) == pytest.approx(expected["tRRMin"][1:])


def test_the_nci_trial():
    expected = {}
    for path in shared("data/nci-trial/xml").glob("*Baseline*"):
        first, second = (etree.parse(str(path).replace("Baseline", visit)) for visit in ("Baseline", "Followup"))
        before, after = (float(tree.find(".//{*}CalculationData").get("value")) for tree in (first, second))
        expected[first.find(".//{*}Person").get("id"), path.stem[-1]] = 100 * (after - before) / before
    frame = aimgraph.recist(shared("data/nci-trial")).dropna(subset="response")
    assert len(expected) == 10
    assert dict(
        zip(zip(frame.patient_id, frame.reader, strict=True), frame.change_from_baseline_pct, strict=True)
    ) == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(("size", "form"), [(60, "aim"), (25, "sr"), pytest.param(1000, "aim", marks=pytest.mark.slow)])
def test_the_made_up_trial(size, form, tmp_path):
    folder, truth = made_trial(tmp_path, size)
    if form == "sr":
        cli("convert", folder, "-o", f"{tmp_path}/sr/", "--to", "sr")
    store = tmp_path / "store"
    cli("load", store, tmp_path / form)
    cli("terms", "load", store, shared("data/terms/radlex-tree.csv"), shared("data/terms/anatomic-locations.json"))
    images = sorted(row["image"].removeprefix("urn:oid:") for row in rows("query", store, "-q", "shrinking-lesions"))
    assert images == truth["shrinking_lesion_images"] != []
    assert size != 1000 or len(images) == 145
    for patient, visits in aimgraph.recist(store, jobs=2).groupby("patient_id"):
        expected = truth["recist"].pop(patient)
        assert (list(visits.sum_mm), list(visits.response[1:])) == (
            pytest.approx(expected["sums_mm"]),
            expected["responses"],
        )
    assert truth["recist"] == {}


def test_interval_changes_are_valid_and_point_at_their_inputs(tmp_path, load):
    cli("recist", TRIAL, "--annotate", tmp_path / "changes", "--plot", tmp_path / "plot.png")
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")
    files = list((tmp_path / "changes").iterdir())
    assert (len(files), any(map(schema_errors, files))) == (12, False)
    assert aimgraph.validate([TRIAL, *files]).results == []
    found = load(
        TRIAL, *files
    ).query("""SELECT ?change (SUM(?mm) AS ?inputs) { ?note aim:name "DEMO-1 Reader A 2024-03-18" ;
      ag:annotationType ag:IntervalChange ; aim:calculationEntity [ aim:description "Change in sum of diameters" ;
      ag:value ?change ; aim:uses [ aim:description "Sum of diameters" ; aim:uses/ag:value ?mm ] ] } GROUP BY ?change""")
    assert list(found) == [{"change": (9 + 18) - (14 + 22), "inputs": 9 + 18}]


def later(text):
    return text.replace("20240801120000", "20240802120000")


def no_necrosis(text):
    return text.replace('code="RID3874"', 'code="RID5171"')


def other(month, **options):
    return reading("X", month, "non-target", **options)


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        pytest.param(
            [*series(30, 10), no_necrosis(reading("N", 2, "new", present="false", long=25))],
            ["PD"],
            id="measured, so not gone",
        ),
        pytest.param(
            [*series(30), no_necrosis(reading("L1", 2, present="false"))], ["NE"], id="something else is absent"
        ),
        pytest.param(
            [*series(30, 15), reading("L2", 1, long=40).replace("20240101", "20240103"), reading("L2", 2, long=20)],
            ["PR"],
            id="a baseline of two days",
        ),
        pytest.param(
            [*series(30, 10), other(1), other(2, seen='<isUnequivocalProgression value="true"/>'), later(other(2))],
            ["PR"],
            id="a correction",
        ),
        pytest.param(
            [*series(30, 10), other(1), other(2, seen=code("RID11515", tag="therapeuticResponse"))],
            ["PD"],
            id="progressive disease",
        ),
        pytest.param([*series(30, 0, 3), other(1), other(2), other(3)], ["PR", "PR"], id="back after PR"),
        pytest.param(
            [*series(30, 0, 0), other(1, long=8), other(2, long=0), other(3, long=15)],
            ["CR", "PD"],
            id="a non-target back after CR",
        ),
        pytest.param(series(30, 0, 3, 4), ["CR", "PD", "PD"], id="still back"),
        pytest.param([*series(30, 10), reading("N", 2, "", site=NODE, short=5)], ["PR"], id="a normal node is not new"),
        pytest.param(
            [*series(30, 10, 0), reading("N", 2, "new", long=20)], ["PD", "NE"], id="a new lesion is not forgotten"
        ),
        pytest.param(
            [reading("N", n, long=a, short=b).replace("RID3874", "RID3798") for n, a, b in ((1, 30, 20), (2, 25, 8))],
            ["CR"],
            id="lymphadenopathy",
        ),
        pytest.param([*series(30, 60), later(reading("L1", 1, short=9))], ["PD"], id="axes saved apart"),
    ],
)
def test_files_as_trials_have_them(readings, expected, assess):
    assert responses(assess(*readings)) == ["", *expected]
