"""Which reading counts, what its size is, and which visit it belongs to."""

import pytest

import aimgraph
from facts.histories import (
    AXES,
    EARLY,
    JAN,
    LAST,
    LATE,
    LIVER,
    MAR,
    MASS,
    MAY,
    NECROSIS,
    NODE,
    Meaning,
    day,
    records,
    saved,
)
from support import calculation, calculations, code, statements


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        (EARLY, LATE),
        ("20240801120000+0200", "20240801070000-0500"),
        ("20240801", "20240802"),
        ("20240801090000.1", "20240801090000.2"),
        ("20240801090000", "20240803090000+0900"),
    ],
)
@pytest.mark.parametrize(("slip", "meant"), [(200, 20), (2, 20)])
def test_the_later_replaces_the_earlier(earlier, later, slip, meant):
    meaning = Meaning(saved("A", JAN, long=meant, at=later), saved("A", JAN, long=slip, at=earlier))
    assert (meaning.sums, meaning.sizes) == ([meant], [meant])
    table = records(aimgraph.table("measurements", meaning.documents))
    assert {row["canonical_value"]: row["is_current"] for row in table} == {slip: False, meant: True}


@pytest.mark.parametrize(
    ("one", "other"),
    [(EARLY, EARLY), ("20240801", LATE), (EARLY, "20240801100000+0000"), ("20240801110000+0200", EARLY + "+0000")],
)
def test_without_a_later_one_there_is_no_size(one, other):
    meaning = Meaning(saved("A", JAN, long=20, at=one), saved("A", JAN, long=30, at=other))
    assert (meaning.sums, meaning.sizes) == ([None], [])
    assert "contradiction" in meaning.warnings
    with pytest.warns(aimgraph.AimWarning, match="disagree"):
        meaning.corpus.query("sizes-over-time")


def test_two_saves_of_one_size_are_no_dispute():
    meaning = Meaning(saved("A", JAN, long=20), saved("A", JAN, long=20))
    assert (meaning.sums, meaning.sizes, meaning.warnings) == ([20], [20], set())


@pytest.mark.parametrize(("site", "size"), [(LIVER, 30), (NODE, 18)])
@pytest.mark.parametrize("times", [(EARLY, LATE), (LATE, EARLY)])
def test_axes_saved_apart_both_count(site, size, times):
    meaning = Meaning(
        saved("A", JAN, site=site, long=30, at=times[0]), saved("A", JAN, site=site, short=18, at=times[1])
    )
    assert (meaning.sums, meaning.sizes) == ([size], [size])
    assert list(aimgraph.table("measurements", meaning.documents).is_current) == [True, True]


def test_one_axis_is_corrected_and_the_other_stays():
    meaning = Meaning(saved("A", JAN, site=NODE, long=300, short=18), saved("A", JAN, site=NODE, long=30, at=LATE))
    table = records(aimgraph.table("measurements", meaning.documents))
    assert {row["canonical_value"]: row["is_current"] for row in table} == {300: False, 18: True, 30: True}
    assert meaning.sizes == [18]


def test_a_state_and_a_size_correct_each_other():
    baseline = saved("A", JAN, long=20)
    gone = Meaning(baseline, saved("A", MAR, long=19), saved("A", MAR, role="resolved", at=LATE))
    assert (gone.responses, gone.sizes) == ([None, "CR"], [0, 20])
    there = Meaning(baseline, saved("A", MAR, long=19, at=LATE), saved("A", MAR, role="resolved"))
    assert (there.responses, there.sizes) == ([None, "SD"], [19, 20])


def test_a_role_is_corrected():
    other = saved("B", JAN, long=15)
    assert Meaning(other, saved("A", JAN, long=20), saved("A", JAN, role="non-target", at=LATE)).sums == [15]
    assert Meaning(other, saved("A", JAN, long=20, at=LATE), saved("A", JAN, role="non-target")).sums == [35]


@pytest.mark.parametrize(
    ("trail", "total"),
    [
        ([("Deleted", LATE)], 15),
        ([("Created", EARLY), ("Deleted", LATE)], 15),
        ([("Deleted", LATE), ("Created", EARLY)], 15),
        ([("Deleted", LATE), ("Restored", LAST)], 35),
        ([("Not deleted", LATE)], 35),
    ],
)
def test_an_audit_trail(trail, total):
    meaning = Meaning(saved("A", JAN, long=20, trail=trail), saved("B", JAN, long=15))
    assert (meaning.sums, sum(meaning.sizes)) == ([total], total)


def test_deleting_a_correction_brings_back_the_reading_before():
    deleted = saved("A", JAN, long=200, at=LATE, trail=[("Deleted", LAST)])
    assert Meaning(saved("A", JAN, long=20), deleted).sums == [20]


@pytest.mark.parametrize(
    ("second", "sizes"),
    [({"day": JAN}, [20]), ({"day": JAN, "reader": "Reader B"}, [20, 200]), ({"day": MAR}, [20, 200])],
)
def test_a_precedent_is_replaced_only_by_its_reader_in_its_study(second, sizes):
    first = saved("A", JAN, long=200, uid="2.25.70")
    assert Meaning(first, saved("B", long=20, precedent="2.25.70", at=LATE, **second)).sizes == sizes


@pytest.mark.parametrize(
    ("follow_up", "sizes"),
    [
        ({"finding": None, "absent": MASS}, [0, 20]),
        ({"absent": NECROSIS}, [20]),
        ({"finding": None, "absent": NECROSIS}, [20]),
        ({"absent": NECROSIS, "long": 18}, [18, 20]),
    ],
)
def test_only_the_lesions_own_absence_makes_it_gone(follow_up, sizes):
    assert Meaning(saved("A", JAN, long=20), saved("A", MAR, **follow_up)).sizes == sizes


@pytest.mark.parametrize(
    ("given", "size"),
    [
        ({"long": 30, "short": 18, "length": 40}, 30),
        ({"length": 40, "short": 18}, 40),
        ({"short": 18}, None),
        ({"short": 0}, None),
        ({"site": ("X1", "99TEST", "Mediastinal node"), "long": 30, "short": 18}, 18),
        ({"site": ("CORNERSTONEFREETEXT", "CST4", "Next to a lymph node"), "long": 30, "short": 18}, 30),
        ({"site": NODE, "long": 30, "short": 18}, 18),
        ({"site": NODE, "length": 18}, 18),
        ({"site": NODE, "long": 30}, None),
        ({"site": ("X1", "99TEST", "Hilar lymph nodes of the lung"), "long": 30, "short": 18}, 18),
        ({"site": None, "finding": ("RID3798", "RadLex", "lymphadenopathy"), "long": 30, "short": 18}, 18),
        ({"finding": ("RID3875", "RadLex", "nodule"), "long": 30, "short": 18}, 30),
    ],
    ids=str,
)
def test_size(given, size):
    meaning = Meaning(saved("A", JAN, **given))
    assert (meaning.sums, meaning.sizes) == ([size], [size] if size else [])


def test_a_node_is_one_at_every_visit():
    meaning = Meaning(saved("A", JAN, site=NODE, long=30, short=18), saved("A", MAR, site=None, long=28, short=8))
    assert (meaning.sizes, meaning.responses) == ([8, 18], [None, "CR"])


LENGTH, MEAN = code(*AXES["length"]), code("373098007", "SCT", "Mean")
ATTENUATION = code("112031", "DCM", "Attenuation Coefficient")


@pytest.mark.parametrize(
    ("codes", "unit", "sizes", "canonical"),
    [
        (LENGTH, "linear", [55], (55, "mm")),
        (code("L", "99TEST", "LineLength"), "linear", [55], (55, "mm")),
        (LENGTH + code("56851009", "SCT", "Maximum"), "cm", [55], (55, "mm")),
        (LENGTH + MEAN, "cm", [], (55, "mm")),
        (code("131191004", "SCT", "Perimeter"), "linear", [], (55, "mm")),
        (ATTENUATION + MEAN, "linear", [], (5.5, "linear")),
        (MEAN, "linear", [], (5.5, "linear")),
        (LENGTH, "px", [], (5.5, "px")),
    ],
)
def test_what_is_a_diameter(codes, unit, sizes, canonical):
    meaning = Meaning(saved("A", JAN, more=calculations(calculation("2.25.80", "5.5", unit, codes))))
    (row,) = records(aimgraph.table("measurements", meaning.documents))
    assert (meaning.sizes, (row["canonical_value"], row["canonical_unit"])) == (sizes, canonical)


@pytest.mark.parametrize(
    ("codes", "image", "sizes", "counts"),
    [
        (ATTENUATION, "1", {}, False),
        (ATTENUATION, "2", {}, True),
        (ATTENUATION, "2", {"long": 20}, False),
        (code("118565006", "SCT", "Volume"), "2", {}, False),
    ],
)
def test_a_value_on_another_image_is_no_correction(codes, image, sizes, counts):
    earlier = saved("A", JAN, more=calculations(calculation("2.25.80", "28", "1", codes)), **sizes)
    later = saved("A", JAN, more=calculations(calculation("2.25.81", "141", "1", codes)), at=LATE, image=image, **sizes)
    standing = {row["value"]: row["is_current"] for row in records(aimgraph.table("measurements", [earlier, later]))}
    assert (standing["28"], standing["141"]) == (counts, True)


def test_an_input_is_no_size():
    measured = calculations(calculation("2.25.80", "12"), calculation("2.25.81", "40", codes=code(*AXES["long"])))
    uses = statements(("2.25.80", "CalculationEntityUsesCalculationEntity", "2.25.81"))
    assert Meaning(saved("A", JAN, more=measured + uses)).sizes == [12]


def dates(meaning):
    return [str(visit["study_date"])[:10] for visit in meaning.visits]


def test_a_coded_time_point_is_one_visit_whatever_its_dates():
    meaning = Meaning(
        saved("A", JAN, long=20, time_point="Baseline"),
        saved("B", "20240205", long=30, time_point="baseline"),
        saved("A", "20240210", long=10, time_point="Week 4"),
        saved("B", "", long=15, time_point="Week 4"),
    )
    assert (meaning.sums, meaning.responses, meaning.count("timePoint")) == ([50, 25], [None, "PR"], 2)


@pytest.mark.parametrize(("label", "day", "visits"), [("B", "20240124", 1), ("B", "20240125", 2), ("A", "20240112", 2)])
def test_the_fourteen_day_rule(label, day, visits):
    assert len(Meaning(saved("A", JAN, long=20), saved(label, day, long=30)).visits) == visits


def test_visits_before_the_baseline_get_no_response():
    meaning = Meaning(
        saved("A", JAN, long=10, time_point="Screening"),
        saved("A", MAR, long=30, time_point="Baseline"),
        saved("A", MAY, long=20, time_point="FU1"),
    )
    assert meaning.responses == [None, None, "PR"]
    assert len(meaning.corpus.query("growing-lesions")) == 0


def test_a_follow_up_is_no_baseline():
    meaning = Meaning(saved("A", MAR, long=10, time_point="FU1"), saved("A", MAY, long=30, time_point="FU2"))
    assert meaning.responses == [None, None]
    assert "no-baseline" in meaning.warnings


def test_a_month_orders_visits():
    meaning = Meaning(saved("A", MAY, long=30), saved("A", "202403", long=10), saved("A", JAN, long=20))
    assert (dates(meaning), meaning.responses) == (["2024-01-10", "2024-03", "2024-05-10"], [None, "PR", "PD"])


@pytest.mark.parametrize("name", ["Week 8", "cycle 2", "Unscheduled"])
def test_names_that_are_no_baseline(name):
    assert "no-baseline" in Meaning(saved("A", MAR, long=10, time_point=name)).warnings


def test_unscheduled_visits_are_not_one():
    later = [saved("A", day, long=mm, time_point="Unscheduled") for day, mm in ((MAR, 10), (MAY, 25))]
    assert Meaning(saved("A", JAN, long=30, time_point="Week 0"), *later).responses == [None, "PR", "PD"]


@pytest.mark.parametrize(("day", "sums"), [("20240111", [20]), ("202401", [20]), ("", [20]), (MAR, [200, 20])])
def test_one_study_under_two_dates(day, sums):
    slip = saved("A", JAN, long=200, study="2.25.7")
    assert Meaning(slip, saved("A", day, long=20, study="2.25.7", at=LATE)).sums == sums


def test_a_bare_measurement_keeps_the_site_and_finding():
    bare = saved("A", MAR, long=6, site=None, finding=None, role=None, at=LATE)
    meaning = Meaning(saved("A", JAN, long=10), saved("A", MAR, long=60), bare)
    for query in ("lesions-in-site", "cohort"):
        assert [(row["mm"], row["size_mm"]) for row in meaning.corpus.query(query)] == [(10, 10), (6, 6)]
    assert len(meaning.corpus.query("with-characteristic")) == 2
    assert [row["mm"] for row in meaning.corpus.query("shrinking-lesions")] == [6]
    assert aimgraph.table("findings", meaning.documents).is_current.all()


def test_a_corrected_diameter_is_in_no_answer():
    meaning = Meaning(saved("A", JAN, site=NODE, long=210, short=15), saved("A", JAN, site=None, long=21, at=LATE))
    assert [(row["mm"], row["size_mm"]) for row in meaning.corpus.query("lesions-in-site", site=NODE[0])] == [(21, 15)]


def test_a_deletion_takes_the_copy_from_before_it():
    copies = saved("X", JAN, long=20, uid="2.25.70"), saved("x", JAN, long=20, uid="2.25.70", trail=[("Deleted", LATE)])
    assert Meaning(*copies).sizes == []


def test_a_length_that_differs_is_warned_of_though_the_other_axis_was_measured_again():
    meaning = Meaning(
        saved("Lesion 1", day(0), long=20, short=10),
        saved("Lesion 1", day(0), length=25),
        saved("Lesion 1", day(0), short=11, at="20300101000000"),
    )
    assert (meaning.sums, meaning.warnings) == ([20], {"contradiction"})
