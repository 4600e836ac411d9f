"""Responses as trials need them. Thresholds are those of RECIST 1.1."""

import datetime as dt

import pandas
import pytest

import aimgraph
from facts.histories import (
    ABDOMEN,
    LEFT_LUNG,
    LIVER,
    LUNG,
    NODE,
    RIGHT_UPPER_LOBE,
    Meaning,
    day,
    private,
    saved,
    target,
)
from support import calculation, calculations, cli, shared

EQUIVOCAL = {"role": "new", "site": LIVER, "answers": [(None, private("Equivocal"))]}


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        ((100, 70), "PR"),
        ((100, 70.01), "SD"),
        ((100, 120), "PD"),
        ((100, 119.99), "SD"),
        ((20, 25), "PD"),
        ((20, 24.99), "SD"),
    ],
)
def test_both_sides_of_30_and_20_percent_and_5_mm(sizes, expected):
    assert Meaning(*target(*sizes)).responses == [None, expected]


@pytest.mark.parametrize(("mm", "expected"), [(9.99, "CR"), (10, "PR")])
def test_both_sides_of_10_mm_for_a_node(mm, expected):
    assert (
        Meaning(saved("N", day(0), site=NODE, short=20), saved("N", day(60), site=NODE, short=mm)).responses[1]
        == expected
    )


@pytest.mark.parametrize(("days", "sums"), [(14, [50]), (15, [30, None])])
def test_both_sides_of_14_days(days, sums):
    assert Meaning(saved("A", day(0), long=30), saved("B", day(days), long=20)).sums == sums


@pytest.mark.parametrize(("mm", "shown"), [(70.04, "-29.96"), (70, "-30.0"), (119.996, "19.996"), (80.04, "-20.0")])
def test_a_table_does_not_round_onto_a_threshold(mm, shown, save):
    files = map(save, target(100, mm))
    assert shown in cli("recist", *files, "--format", "table").stdout.splitlines()[-1].split()


def test_the_nadir_is_the_least_earlier_sum():
    assert Meaning(*target(50, 30, 33, 20)).column("nadir_mm") == [None, 50, 30, 30]


@pytest.mark.parametrize(
    ("later", "responses", "warnings"),
    [
        ({"role": "new", "long": 12}, ["PD", "PD"], set()),
        ({"role": None, "answers": [("Lesion Status", private("Unequivocal"))]}, ["PD", "PD"], set()),
        ({"role": None, "long": 12}, ["PD", "PD"], {"inferred-new"}),
        (EQUIVOCAL, ["PR", "PR"], set()),
        ({"role": "resolved"}, ["PR", "PR"], set()),
        ({"role": None, "long": 4, "answers": [(None, private("benign"))]}, ["PR", "PR"], set()),
        (None, ["PR", "PR"], {"missing-target"}),
    ],
)
def test_an_equivocal_new_lesion(later, responses, warnings, tmp_path):
    documents = [*target(30, 18, 18), saved("N", day(65), long=4, **EQUIVOCAL)]
    if later:
        documents.append(saved("N", day(120), **{"site": LIVER, **later}))
    meaning = Meaning(*documents, sdtm=tmp_path)
    assert (meaning.responses[1:], meaning.warnings) == (responses, warnings)
    assert Meaning(tmp_path).responses == meaning.responses
    first_sight = "2024-03-15" if "PD" in responses else None
    assert Meaning(*documents, by="patient").column("progression_date") == [first_sight]


def test_a_new_lesion_that_is_no_unequivocal_progression():
    new = saved("N", day(60), role="new", seen='<isUnequivocalProgression value="false"/>')
    meaning = Meaning(*target(30, 18), new)
    assert (meaning.responses, meaning.warnings) == ([None, "PR"], {"unknown-state"})


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [(20, 20, "2024-03-15"), (40, 40, "2024-03-10"), (20, 60, "2024-03-15"), (31, 60, "2024-03-15")],
    ids=["no PD", "both grew", "the later grew", "the later decides"],
)
def test_the_response_date(first, second, expected):
    other = [saved("T2", day(0), long=30), saved("T2", day(65), long=second)]
    assert Meaning(*target(30, first), *other).column("response_date") == [None, expected]


def test_a_date_known_to_the_month_is_shown_as_written():
    meaning = Meaning(saved("T", day(0), long=30), saved("T", "202403", long=10))
    assert (meaning.column("study_date")[1], meaning.column("response_date")[1]) == ("2024-03", "2024-03")


@pytest.mark.parametrize(
    ("lesions", "warning"),
    [
        ([{"long": 10}, {"site": NODE, "short": 15}], ""),
        ([{"long": 9.9}], "not-measurable"),
        ([{"site": NODE, "short": 14.9, "long": 30}], "not-measurable"),
        ([{"long": 20, "site": site} for site in (LUNG, LEFT_LUNG, LIVER)], ""),
        ([{"long": 20, "site": site} for site in (LUNG, LEFT_LUNG, RIGHT_UPPER_LOBE)], "many-per-organ"),
        ([{"long": 20, "site": private("peritoneum")}] * 3, "many-per-organ"),
        ([{"long": 20, "site": ABDOMEN}] * 3, ""),
        ([{"long": 20, "role": None}] * 2, "inferred-target"),
        ([{"more": calculations(calculation("2.25.31", 27), calculation("2.25.32", 25))}], "several-diameters"),
        ([{"more": calculations(calculation("2.25.31", 27), calculation("2.25.32", 2.7, "cm"))}], ""),
    ],
)
def test_edit_checks_at_baseline(lesions, warning):
    documents = [saved(f"T{number}", day(0), **lesion) for number, lesion in enumerate(lesions)]
    assert Meaning(*documents).warnings == {warning} - {""}


def test_a_change_of_modality_stops_a_strict_run(save):
    baseline = save(saved("T", day(0), long=30))
    cli("recist", baseline, save(saved("T", day(60), long=20)), "--strict")
    done = cli("recist", baseline, save(saved("T", day(60), long=20, modality="US")), "--strict", status=1)
    assert "[modality-change]" in done.stderr


@pytest.mark.parametrize(
    ("start", "responses", "warnings"),
    [
        ("2024-03-10", [None, None, "PR"], set()),
        (dt.date(2024, 3, 9), [None, "PD", "SD"], set()),
        ("2024-03", [None, "PD", "SD"], {"no-study-date"}),
        ("2024-01-09", [None, "PD", "SD"], {"no-baseline"}),
    ],
)
def test_the_baseline_is_the_last_visit_before_the_start(start, responses, warnings):
    meaning = Meaning(*target(30, 40, 27), starts={"P1": start})
    assert (meaning.responses, meaning.warnings) == (responses, warnings)


def test_a_coded_baseline_outweighs_the_start():
    later = target(30, 40, 27)[1:]
    first = saved("T1", day(0), long=30, time_point="Baseline")
    assert Meaning(first, *later, starts={"P1": "2024-03-10"}).responses == [None, "PD", "SD"]


def test_the_role_is_that_of_the_baseline():
    screening = saved("T1", day(-30), long=8, role="non-target", time_point="Screening 1")
    assert Meaning(screening, *target(30, 20), starts={"P1": "2024-01-11"}).responses == [None, None, "PR"]


@pytest.mark.parametrize(
    "table",
    [
        "patient_id,start_date\nP1,2024-03-10\n",
        "Made-up starts\n\nusubjid;ARM;RANDDT\nP1;A;10MAR2024\nP1;A;\n",
        "USUBJID\tTRTSDT\nP1\t10.03.2024\n",
    ],
)
def test_a_table_of_starts(table, tmp_path):
    (tmp_path / "starts.csv").write_text(table)
    meaning = Meaning(*target(30, 40, 27), starts=tmp_path / "starts.csv")
    assert (meaning.responses, meaning.warnings) == ([None, None, "PR"], set())


def test_starts_as_a_frame_and_a_patient_without_one():
    frame = pandas.DataFrame({"USUBJID": ["P2"], "TRTSDT": pandas.to_datetime(["2024-03-10"])})
    meaning = Meaning(*target(30, 40, 27), *target(30, 40, 27, patient="P2"), starts=frame)
    assert (meaning.responses, meaning.warnings) == ([None, "PD", "SD", None, None, "PR"], {"no-start"})


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("patient,start\nP1,03/10/2024\n", "line 2: the date '03/10/2024' in start is ambiguous"),
        ("patient,start\nP1,2024-03-10\nP1,2024-03-11\n", "line 3: 'P1' has two starts"),
        ("who,when\nP1,2024-03-10\n", "has patient_id and start_date"),
    ],
)
def test_a_bad_table_of_starts(table, cause, tmp_path):
    (tmp_path / "starts.csv").write_text(table)
    with pytest.raises(aimgraph.ReadError, match=f"starts.csv: .*{cause}"):
        Meaning(*target(30), starts=tmp_path / "starts.csv")


def test_the_starts_are_not_overwritten(save, tmp_path):
    (tmp_path / "starts.csv").write_text("patient,start\n")
    cli("recist", *map(save, target(30)), "--starts", tmp_path / "starts.csv", "-o", tmp_path / "starts.csv", status=2)


def test_readers_may_be_kept_apart_or_pooled():
    in_turn = [saved("T", day(0), long=30, reader="A"), saved("T", day(60), long=15, reader="B")]
    assert Meaning(*in_turn).responses == [None, "PR"]
    assert Meaning(*in_turn, readers="each").responses == [None, None]
    both = [*in_turn, saved("T", day(0), long=30, reader="B")]
    assert Meaning(*both).responses == [None, None, "PR"]
    assert Meaning(*both, readers="pooled").responses == [None, "PR"]


def test_two_who_read_one_time_point_on_different_dates_stay_apart():
    site = [saved("T", day(0), long=30, time_point="Baseline"), saved("T", day(60), long=15, time_point="Week 8")]
    central = [
        saved("T", day(n), long=30, time_point=name, reader="B") for n, name in ((1, "Baseline"), (61, "Week 8"))
    ]
    meaning = Meaning(*site, *central)
    assert (meaning.responses, meaning.column("readers_differ")) == ([None, "SD", None, "PR"], [None, True, None, True])


def test_the_readers_of_ncis_trial_differ_on_two_patients():
    done = cli("recist", shared("data/nci-trial/xml"), "--by", "patient", "--format", "csv")
    assert "2 patients whose readers differ" in done.stderr
    frame = aimgraph.recist(shared("data/nci-trial/xml"))
    follow_ups = frame[frame.response.notna()]
    differing = follow_ups.groupby("patient_id").response.nunique() > 1
    assert list(follow_ups.groupby("patient_id").readers_differ.all()) == list(differing)
    assert (differing.sum(), len(differing)) == (2, 5)


def test_a_baseline_may_be_spread_over_screening():
    chest, liver = (
        saved("A", day(0), long=30, time_point="Screening"),
        saved("B", day(20), long=20, time_point="Baseline"),
    )
    meaning = Meaning(chest, liver, saved("A", day(80), long=15), saved("B", day(80), long=10))
    assert (meaning.sums, meaning.responses, meaning.warnings) == ([50, 25], [None, "PR"], set())


def test_a_name_that_is_used_again_is_another_visit():
    later = [saved("T1", day(days), long=mm, time_point="Tumor assessment") for days, mm in ((60, 15), (160, 30))]
    meaning = Meaning(*target(30), *later)
    assert (meaning.responses, meaning.warnings) == ([None, "PR", "PD"], {"contradiction"})


@pytest.mark.parametrize("names", [("Baseline", "Week 16", "Week 8"), ("Week 8", "Baseline", "Week 16")])
def test_names_that_the_dates_contradict(names):
    visits = [saved("T", day(60 * number), long=30, time_point=name) for number, name in enumerate(names)]
    assert Meaning(*visits).warnings == {"contradiction"}


def test_a_reader_who_lacks_the_baseline_warns():
    assert Meaning(*target(30, 15, 15), *target(30, 15, 15, reader="B")[1:]).warnings == {"no-baseline"}
