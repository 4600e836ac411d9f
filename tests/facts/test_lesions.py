"""Which annotations are of one lesion."""

import pytest

from facts.histories import (
    ABDOMEN,
    JAN,
    LATE,
    LEFT_LUNG,
    LIVER,
    LUNG,
    MAR,
    MAY,
    RIGHT_UPPER_LOBE,
    Meaning,
    saved,
)


def two_visits(first, second):
    first, second = {"label": "Mass A", **first}, {"label": "Mass A", **second}
    return Meaning(saved(day=JAN, long=20, **first), saved(day=MAR, long=10, **second))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({}, {"label": "MASS  a"}),
        ({}, {"label": "Mass A~sp1~-~sp1~-1~sp1~#FFFFFF"}),
        ({}, {"tracking": "2.25.60"}),
        ({"tracking": "2.25.60"}, {}),
        ({"tracking": "2.25.60"}, {"tracking": "2.25.61"}),
        ({"tracking": "2.25.60"}, {"tracking": "2.25.60", "label": "Renamed"}),
        ({"tracking": "2.25.60", "label": "web annotation"}, {"tracking": "2.25.60", "label": "web annotation"}),
        ({"uid": "2.25.62"}, {"precedent": "2.25.62", "label": "Renamed"}),
        ({"site": RIGHT_UPPER_LOBE}, {"site": LUNG}),
        ({"site": LIVER}, {"site": ABDOMEN}),
        ({"site": LIVER}, {"site": None}),
        ({"site": LIVER}, {"site": ("10200004", "SCT", "Liver")}),
        ({"site": LIVER}, {"site": ("X1", "99TEST", "Segment VII")}),
    ],
    ids=str,
)
def test_one_lesion(first, second):
    meaning = two_visits(first, second)
    assert (meaning.count("lesion"), meaning.count("prior"), meaning.responses) == (1, 1, [None, "PR"])


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({}, {"label": "Mass B"}),
        ({"label": "Lesion 1"}, {"label": "Lesion 1.0"}),
        ({"label": "Measurement Group"}, {"label": "Measurement Group"}),
        ({"label": "web annotation"}, {"label": "web annotation"}),
        ({"label": "cornerstoneTools@^4.0.0:Length"}, {"label": "cornerstoneTools@^4.0.0:Length"}),
        ({"label": ""}, {"label": ""}),
        ({"site": LUNG}, {"site": LIVER}),
        ({"site": RIGHT_UPPER_LOBE}, {"site": LEFT_LUNG}),
        ({"site": ("X1", "99TEST", "Left kidney")}, {"site": ("X2", "99TEST", "Right kidney")}),
        ({}, {"role": "new"}),
    ],
    ids=str,
)
def test_two_lesions(first, second):
    meaning = two_visits(first, second)
    assert (meaning.count("lesion"), meaning.count("prior")) == (2, 0)
    assert meaning.responses[1] in ("NE", "PD")
    assert "missing-target" in meaning.warnings


def test_recurring_uids_decide_against_swapped_labels():
    meaning = Meaning(
        saved("A", JAN, long=20, tracking="2.25.60"),
        saved("B", JAN, long=50, tracking="2.25.61"),
        saved("B", MAR, long=19, tracking="2.25.60"),
        saved("A", MAR, long=49, tracking="2.25.61"),
    )
    pairs = meaning.corpus.query("SELECT ?mm ?before { [] ag:size ?mm ; ag:prior/ag:size ?before } ORDER BY ?mm")
    assert [tuple(row.values()) for row in pairs] == [(19, 20), (49, 50)]


def test_fresh_uids_are_mentioned_once():
    visits = [saved(label, day, long=20, tracking=f"2.25.{day}.{ord(label)}") for label in "AB" for day in (JAN, MAR)]
    assert Meaning(*visits).report.warnings["linked-by-label"] == 1


def test_a_label_that_fits_two_lesions_links_neither():
    meaning = Meaning(
        saved("1", JAN, long=20, site=LUNG),
        saved("1", JAN, long=50, site=LIVER, image="2"),
        saved("1", MAR, long=21, site=None),
    )
    assert (meaning.sums, meaning.count("lesion"), meaning.count("prior")) == ([70, None], 3, 0)
    assert "ambiguous-lesion" in meaning.warnings


def test_a_change_of_site_alone_is_a_correction():
    first = saved("A", JAN, long=20, site=LUNG)
    corrected = Meaning(first, saved("A", JAN, long=20, site=LIVER, at=LATE), saved("A", MAR, long=10, site=LIVER))
    assert (corrected.sums, corrected.count("lesion")) == ([20, 10], 1)
    assert len(corrected.corpus.query("lesions-in-site", site="RID1301")) == 0
    assert Meaning(first, saved("A", JAN, long=20, site=LIVER, at=LATE, image="2")).sums == [40]
    assert Meaning(first, saved("A", JAN, long=21, site=LIVER, at=LATE)).sums == [41]


def test_a_new_lesion_is_followed_under_a_label_that_a_gone_one_had():
    meaning = Meaning(
        saved("A", JAN, long=20),
        saved("A", MAR, long=0),
        saved("A", MAR, long=12, role="new", site=LIVER, image="2"),
        saved("A", MAY, long=15, role=None, site=LIVER),
    )
    pairs = meaning.corpus.query("SELECT ?mm ?before { [] ag:size ?mm ; ag:prior/ag:size ?before } ORDER BY ?mm")
    assert [tuple(row.values()) for row in pairs] == [(0, 20), (15, 12)]


def test_a_site_is_corrected_for_axes_that_were_saved_apart():
    slips = saved("A", JAN, site=LIVER, long=30), saved("A", JAN, site=LIVER, short=20)
    assert Meaning(*slips, saved("A", JAN, long=30, short=20, at=LATE)).sums == [30]


@pytest.mark.parametrize(("image", "response"), [("1", "PR"), ("2", "PD")])
def test_new_is_corrected_only_on_its_own_image(image, response):
    follow_up = saved("A", MAR, long=11, role="new"), saved("A", MAR, long=10, at=LATE, image=image)
    assert Meaning(saved("A", JAN, long=30), *follow_up).responses == [None, response]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({"label": "", "long": 20}, {"label": "", "long": 20}),
        ({"label": "A", "long": 20, "site": RIGHT_UPPER_LOBE}, {"label": "A", "long": 30, "image": "2"}),
        (
            {"label": "A", "long": 20, "tracking": "2.25.6"},
            {"label": "B", "long": 9, "tracking": "2.25.6", "site": LIVER},
        ),
    ],
)
def test_what_may_be_one_lesion_or_two_warns(first, second):
    assert "ambiguous-lesion" in Meaning(saved(day=JAN, **first), saved(day=JAN, at=LATE, **second)).warnings
