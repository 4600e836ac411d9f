"""Endpoints. The expected values follow from the rules that admiralonco documents."""

import pytest

import aimgraph
from aimgraph.analysis.recist.endpoints import Periods
from aimgraph.analysis.recist.plots import draw_trial
from aimgraph.api.responses import Outcome
from aimgraph.facts.timeline import Protocol
from facts.histories import Meaning, day, private, saved, target
from support import cli

SIZES = {"CR": 0, "PR": 50, "SD": 90, "PD": 200}


def patient(visits, **options):
    """`visits` has a response by the days since the baseline."""
    documents = [saved("T", day(0), long=100)]
    for days, response in visits.items():
        said = {"long": SIZES[response]} if response in SIZES else {"answers": [("Status", private("Not evaluable"))]}
        documents.append(saved("T", day(days), **said))
    return Meaning(*documents, by="patient", **options)


@pytest.mark.parametrize(
    ("visits", "best", "confirmed"),
    [
        ({}, "MISSING", "MISSING"),
        ({41: "SD"}, "NE", "NE"),
        ({42: "SD"}, "SD", "SD"),
        ({41: "SD", 80: "PD"}, "PD", "PD"),
        ({30: "PR"}, "PR", "NE"),
        ({50: "PR", 77: "PR"}, "PR", "SD"),
        ({50: "PR", 78: "PR"}, "PR", "PR"),
        ({50: "CR", 77: "CR"}, "CR", "SD"),
        ({50: "CR", 78: "CR"}, "CR", "CR"),
        ({50: "PR", 78: "CR"}, "CR", "PR"),
        ({50: "PR", 66: "PR", 82: "PR"}, "PR", "PR"),
        ({50: "PR", 70: "NE", 90: "PR"}, "PR", "PR"),
        ({50: "PR", 70: "NE", 90: "NE", 110: "PR"}, "PR", "SD"),
        ({50: "CR", 70: "NE", 90: "NE", 110: "CR"}, "CR", "SD"),
        ({50: "PD", 90: "CR", 130: "CR"}, "PD", "PD"),
        ({50: "NE"}, "NE", "NE"),
    ],
)
def test_best_and_confirmed_response(visits, best, confirmed):
    meaning = patient(visits)
    assert (meaning.column("best_response"), meaning.column("confirmed_response")) == ([best], [confirmed])


def test_sd_between_two_responses_confirms_neither():
    meaning = Meaning(*target(100, 69, 72, 69), by="patient")
    assert meaning.column("confirmed_response") == ["SD"]


def test_both_periods_are_options(save):
    files = list(map(save, target(100, 60, 60, every=21)))
    assert ",PR,SD," in cli("recist", *files, "--by", "patient").stdout
    assert ",PR,PR," in cli("recist", *files, "--by", "patient", "--confirm-days", 21).stdout
    assert ",PR,NE," in cli("recist", *files, "--by", "patient", "--stable-days", 43).stdout
    cli("recist", *files, "--stable-days", -1, status=2)


def test_the_clock_starts_with_the_treatment():
    assert patient({50: "SD"}, starts={"P1": "2024-01-18"}).column("best_response") == ["SD"]
    assert patient({50: "SD"}, starts={"P1": "2024-01-19"}).column("best_response") == ["NE"]


def test_nothing_after_the_first_pd_counts():
    (row,) = patient({50: "SD", 100: "PR", 150: "PD", 200: "CR"}).visits
    dates = [str(row[name]) for name in ("start_date", "response_date", "progression_date", "last_assessment_date")]
    assert (row["best_change_pct"], dates) == (-50, ["2024-01-10", "2024-04-19", "2024-06-08", "2024-06-08"])


@pytest.mark.parametrize(("month", "is_in_doubt"), [("202402", True), ("202403", False)])
def test_a_month_that_decides_a_response_warns(month, is_in_doubt):
    meaning = Meaning(saved("T", day(0), long=100), saved("T", month, long=90), by="patient")
    assert (meaning.column("best_response"), bool(meaning.visits[0]["notes"])) == (["SD"], is_in_doubt)


def test_readers_who_date_progression_differently():
    first, second = target(50, 70, 80, reader="A"), target(50, 55, 80, reader="B")
    meaning = Meaning(*first, *second, *target(50, 50, patient="P2"), by="patient")
    assert meaning.column("readers_differ") == [True, True, None]
    assert "PD on 2024-05-09" in meaning.visits[0]["notes"]


def test_the_waterfall_stops_at_progression_and_names_whom_it_leaves_out(save, tmp_path):
    documents = [*target(30, 40, 12), *target(30, 15, patient="P2"), *target(30, patient="$P3$")]
    figure = draw_trial(Outcome(documents, Protocol(), Periods(), (), (), 1, aimgraph.Report()).endpoints)
    assert [round(bar.get_height(), 1) for bar in figure.axes[0].patches] == [33.3, -50]
    assert "$P3$ (MISSING)" in figure.get_supxlabel()
    cli("recist", *map(save, documents), "--plot", tmp_path / "plot.svg")
