"""What answers say of a lesion. Expected responses are RECIST 1.1's, for a non-target beside a stable target."""

import pytest

from aimgraph.facts.time_points import time_point_named
from facts.histories import JAN, LIVER, MAR, MAY, NODE, Meaning, private, saved
from support import code

STATUS = "Lesion Status"
NEITHER = "Non-CR/Non-PD"


def with_non_target(**follow_up):
    target = [saved("T1", when, long=30) for when in (JAN, MAR)]
    other = [saved("NT1", JAN, role="non-target"), saved("NT1", MAR, **{"role": "non-target", **follow_up})]
    return Meaning(*target, *other)


@pytest.mark.parametrize(
    ("question", "term", "expected"),
    [
        (STATUS, ("112047", "DCM", "x"), "PD"),
        (STATUS, ("RID39162", "RadLex", "x"), "PD"),
        (STATUS, ("255314001", "SCT", "x"), "PD"),
        ("Tumor state", ("C123645", "NCIt", "x"), "PD"),
        ("Verlauf", ("C35571", "NCIt", "x"), "PD"),
        ("Verlauf", private("Unequivocal Progression"), "PD"),
        (None, private("progressive"), "PD"),
        ("Non-target response", private("PD"), "PD"),
        ("Unequivocal progression?", private("Yes"), "PD"),
        ("Unequivocal progression?", private("No"), NEITHER),
        ("Progression", private("Absent"), NEITHER),
        (STATUS, private("Equivocal progression"), NEITHER),
        (STATUS, ("2667000", "SCT", "x"), "CR"),
        (STATUS, ("RID28473", "RadLex", "x"), "CR"),
        (STATUS, ("C48190", "NCI", "x"), "CR"),
        (STATUS, ("S74", "RECIST-AMS", "x"), "CR"),
        (STATUS, private("Resolved"), "CR"),
        ("Lesion present", private("no"), "CR"),
        (STATUS, ("RID28472", "RadLex", "Present Lesion"), NEITHER),
        (STATUS, private("Not evaluable"), "NE"),
        ("Lesion Quality", ("RID39225", "RadLex", "x"), "NE"),
        ("Calcification", ("2667000", "SCT", "Absent"), NEITHER),
        ("Enhancement", ("RID39162", "RadLex", "progressive"), NEITHER),
        ("Enhancement state", private("Absent"), NEITHER),
        ("Margin", ("RID39225", "RadLex", "nonevaluable"), NEITHER),
        ("New lesion", private("Absent"), NEITHER),
        ("Status at follow-up", ("255314001", "SCT", "x"), "PD"),
        ("Change since prior", private("Progressive"), "PD"),
        ("LesionStatus", private("Progressive disease (PD)"), "PD"),
        ("Is there unequivocal progression?", private("yes"), "PD"),
        ("Non-target progression", private("Present"), "PD"),
        ("Tumor progression", private("Absent"), NEITHER),
        ("Presence of new lesions", private("Absent"), NEITHER),
        ("Lymph node status", private("Absent"), NEITHER),
        ("Certainty", private("Unequivocal"), NEITHER),
        ("Reason for exam", private("Disease progression"), NEITHER),
        ("Response at last visit", private("Progressive disease"), NEITHER),
        ("Compared with", private("Baseline"), NEITHER),
        ("Prior response", ("C35571", "NCIt", "Progressive Disease"), NEITHER),
    ],
)
def test_an_answer_is_understood_by_its_question(question, term, expected):
    meaning = with_non_target(answers=[(question, term)])
    assert (meaning.column("non_target_response"), meaning.warnings) == ([None, expected], set())


@pytest.mark.parametrize(
    "follow_up",
    [
        {"answers": [(STATUS, private("Much the worse"))]},
        {"answers": [("Verlauf", private("Progressive"))]},
        {"answers": [("New lesions", private("Yes"))]},
        {"seen": code("9", "99TEST", "Schlechter", "therapeuticResponse")},
    ],
)
def test_a_status_that_is_not_understood_warns(follow_up):
    meaning = with_non_target(**follow_up)
    assert (meaning.column("non_target_response"), meaning.warnings) == ([None, "NE"], {"unknown-state"})


def test_a_bare_word_on_another_finding_is_about_that_finding():
    meaning = Meaning(
        saved("T", JAN, long=30),
        saved("T", MAR, long=30, finding=private("Calcification"), answers=[(None, private("Absent"))]),
    )
    assert (meaning.responses, meaning.warnings) == ([None, "SD"], set())


def test_a_finding_may_be_the_question():
    meaning = with_non_target(finding=private("Lesion status"), answers=[(None, private("Progressive"))])
    assert meaning.responses == [None, "PD"]


@pytest.mark.parametrize(
    ("follow_up", "expected", "warnings"),
    [
        ({"answers": [(STATUS, private("Too small to measure"))]}, 5, set()),
        ({"answers": [(STATUS, ("112133", "DCM", "x"))], "long": 0}, 5, set()),
        ({"answers": [(STATUS, private("TSTM"))], "long": 3}, 3, set()),  # RECIST keeps a size that the reader gives
        ({"answers": [(STATUS, private("TSTM"))], "long": 22}, 22, {"contradiction"}),
        ({"seen": '<canMeasureLesion value="false"/>'}, None, {"missing-target"}),
        ({"role": "resolved", "long": 24}, 24, {"contradiction"}),
        ({"role": "resolved", "answers": [(STATUS, private("Present"))]}, None, {"contradiction", "missing-target"}),
        ({"answers": [(STATUS, private("Present"))], "long": 0}, 0, {"contradiction"}),
        ({"answers": [(STATUS, private("NE"))], "long": 20}, None, {"contradiction", "missing-target"}),
        ({"role": "non-target", "long": 20}, 20, {"contradiction"}),
    ],
)
def test_a_targets_state_and_size(follow_up, expected, warnings):
    meaning = Meaning(saved("T", JAN, long=30), saved("T", MAR, **follow_up))
    assert (meaning.sums, meaning.warnings) == ([30, expected], warnings)


def test_a_node_of_normal_size_may_be_coded_as_resolved():
    meaning = Meaning(saved("T", JAN, site=NODE, short=20), saved("T", MAR, site=NODE, short=7, role="resolved"))
    assert (meaning.sums, meaning.responses, meaning.warnings) == ([20, 7], [None, "CR"], set())


def test_the_graph_has_the_size_of_what_is_too_small():
    assert Meaning(saved("T", MAR, answers=[(None, private("Too small to measure"))])).sizes == [5]


@pytest.mark.parametrize("question", ["Time point", "Visit"])
def test_an_answer_may_name_the_visit(question):
    def at(when, name, mm):
        return saved("T", when, site=LIVER, long=mm, answers=[(question, private(name))])

    meaning = Meaning(at(JAN, "Screening", 30), at(MAR, "Baseline", 40), at(MAY, "Week 8", 27))
    assert meaning.responses == [None, None, "PR"]
    assert Meaning(at(MAR, "Week 8", 40), at(MAY, "Week 16", 27)).warnings == {"no-baseline"}


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        *((name, "baseline") for name in ("BL", "Baseline (Day -3)", "Screening/Baseline", "Week 0", "FU0")),
        *((name, "screening") for name in ("Screening 2", "Pre-treatment")),
        *((name, "follow-up") for name in ("W8", "8 weeks", "Day 57", "C3D1", "Month 1", "Post-baseline 1", "EOT")),
        *((name, "") for name in ("Cycle 1 Day 1", "Week 1", "Day -28", "Visit 2", "TP1")),
    ],
)
def test_a_time_points_name_gives_its_kind(name, kind):
    assert time_point_named(name).kind == kind


@pytest.mark.parametrize(
    "said",
    [
        {"answers": [(None, ("C103443", "NCIt", "x"))]},
        {"answers": [("Lesion type", private("Nodal"))]},
        {"answers": [("Lymph node", private("Yes"))]},
        {"site": private("portacaval node")},
    ],
)
def test_a_node_is_known_by_its_type_too(said):
    assert Meaning(saved("T", JAN, long=30, short=20, **{"site": None, **said})).sums == [20]


def test_an_extranodal_lesion_is_no_node():
    assert Meaning(saved("T", JAN, long=30, short=20, answers=[("Type", private("Non-nodal"))])).sums == [30]


def test_of_two_states_at_one_visit_the_worse_counts():
    states = [("20240310", "Progressive"), ("20240312", "Resolved")]
    later = [
        saved("NT", when, role=None, time_point="Week 8", answers=[(STATUS, private(state))]) for when, state in states
    ]
    meaning = Meaning(saved("NT", JAN, role="non-target"), *later)
    assert (meaning.responses, meaning.warnings) == ([None, "PD"], {"contradiction"})
