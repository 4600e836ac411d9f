"""Random patient histories whose true sizes are known, asked about in every way.

Set AIMGRAPH_TEST_HISTORIES to try more seeds.
"""

import datetime as dt
import os
import random
from collections import defaultdict
from typing import NamedTuple

import pytest

import aimgraph
from facts.histories import LIVER, LUNG, NODE, records, saved
from support import triples

SEEDS = int(os.environ.get("AIMGRAPH_TEST_HISTORIES", "30"))
TABLES = ("measurements", "findings", "features")
QUERIES = ("sizes-over-time", "growing-lesions", "reader-agreement", "patients")
EVERY_SHRINKING_LESION = {"site": ["RID1301", "RID58", "RID13296"], "min_mm": 0, "max_mm": 1000}


class Truth(NamedTuple):
    patient: str
    series: str
    label: str
    day: dt.date
    mm: int
    is_node: bool


class History:
    """Documents as readers and tools would save them, and the sizes that they come to."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.documents, self.truth = [], []
        self.clock = dt.datetime(2025, 1, 1, tzinfo=dt.UTC)
        for patient in ("P1", "P2"):
            self.add_patient(patient)
        self.random.shuffle(self.documents)

    def chance(self, share):
        return self.random.random() < share

    def now(self):
        """Later than the last, in any zone."""
        self.clock += dt.timedelta(minutes=self.random.randint(1, 90))
        zone = dt.timezone(dt.timedelta(hours=self.random.randint(-8, 9)))
        return self.clock.astimezone(zone).strftime("%Y%m%d%H%M%S%z")

    def add_patient(self, patient):
        visits = self.random.randint(2, 4)
        days = [dt.date(2024, 1, 5) + dt.timedelta(60 * n + self.random.randint(0, 20)) for n in range(visits)]
        sites = {f"Lesion {n}": self.random.choice((LUNG, LIVER, NODE)) for n in range(self.random.randint(1, 3))}
        tracking = self.random.choice(("none", "kept", "fresh"))
        for series in self.random.choice((["Ann"], ["Ann", "Bo"], [""])):
            for day in days:
                reader = series or self.random.choice(("Ann", "Bo"))
                for label, site in sites.items():
                    if day != days[0] and self.chance(0.1):
                        continue
                    uids = {"kept": f"2.25.{patient[1]}.{label[-1]}", "fresh": f"2.25.{len(self.documents)}"}
                    facts = {"patient": patient, "reader": reader, "site": site, "tracking": uids.get(tracking)}
                    mm = 0 if day != days[0] and self.chance(0.15) else self.random.randint(5, 60)
                    self.add_reading(label, day.strftime("%Y%m%d"), mm, facts)
                    self.truth.append(Truth(patient, series, label, day, mm, site == NODE))

    def add_reading(self, label, day, mm, facts):
        def save(**more):
            spelling = self.random.choice((label, label.upper(), f"{label}~sp1~-~sp1~-1"))
            born = self.random.choice((None, "19500203", "19000101"))
            self.documents.append(saved(**{"label": spelling, "day": day, **facts, **more}, at=self.now(), born=born))

        size_axis, other_axis = ("short", "long") if facts["site"] == NODE else ("long", "short")
        if self.chance(0.3):
            save(**{size_axis: self.random.choice((1, 10 * mm + 3))})  # a slip
        if self.chance(0.1):
            save(role="resolved")
        if not mm:
            save(role="resolved")
        elif self.chance(0.3):
            for axis, value in self.random.sample([(size_axis, mm), (other_axis, mm + 0.5)], 2):
                save(**{axis: value})
        elif self.chance(0.2):
            save(**{size_axis: mm + 100, other_axis: mm + 200})
            save(**{size_axis: mm, other_axis: mm + 0.5}, finding=None, role=None)
        else:
            save(**{size_axis: mm, other_axis: mm + 0.5})
        if self.chance(0.15):
            save(**{size_axis: 999}, trail=[("Deleted", "20260101")])
        if self.chance(0.15):
            save(**{size_axis: 777}, day="", tracking=None, study=f"2.25.8.{len(self.documents)}")

    def visits(self):
        """The lesions of each visit, for each series in order."""
        visits = defaultdict(list)
        for truth in sorted(self.truth):
            visits[truth.patient, truth.series, truth.day].append(truth)
        return sorted(visits.items())

    def pairs(self):
        """Each size with that of the series' previous visit."""
        previous = {}
        for (patient, series, _), lesions in self.visits():
            for truth in lesions:
                if before := previous.get((patient, series), {}).get(truth.label):
                    yield truth, before
            previous[patient, series] = {truth.label: truth for truth in lesions}


def churned(history, files, folder):
    """A store that got the files in batches, among others that it lost again."""
    corpus = aimgraph.Corpus(folder if history.chance(0.3) else None)
    strangers = {
        "2.25.90.1": saved("Lesion 0", "20231201", long=88, document="2.25.90.1", reader="Ann"),
        "2.25.90.2": saved("Lesion 0", "20240601", long=88, document="2.25.90.2", born="19990909"),
    }
    sources = [*files, *strangers.values()]
    history.random.shuffle(sources)
    for start in range(0, len(sources), 15):
        corpus.load(sources[start : start + 15])
    corpus.remove(patient="P2")
    for uid in strangers:
        assert corpus.remove(uid=uid) == 1
    corpus.load(files)
    return corpus


def without_sources(frame):
    rows = records(frame.drop(columns="source", errors="ignore"))
    return sorted(sorted(map(str, row.items())) for row in rows)


def answers(corpus):
    found = {name: list(corpus.query(name)) for name in QUERIES}
    return found | {"shrinking": list(corpus.query("shrinking-lesions", **EVERY_SHRINKING_LESION))}


@pytest.mark.parametrize("seed", [pytest.param(n, marks=[pytest.mark.slow] if n > 2 else []) for n in range(SEEDS)])
def test_every_way_gives_the_true_sizes(seed, save, tmp_path):
    history = History(seed)
    files = [save(document) for document in history.documents]
    store = churned(history, files, tmp_path / "store")
    aimgraph.write(files, tmp_path / "all.ttl")
    fresh, from_turtle = aimgraph.Corpus(), aimgraph.Corpus()
    fresh.load(files)
    from_turtle.load(tmp_path / "all.ttl")

    assert triples(store) == triples(fresh)
    assert answers(store) == answers(from_turtle)
    for ask in (aimgraph.recist, *(lambda sources, name=name: aimgraph.table(name, sources) for name in TABLES)):
        assert records(ask(files)) == records(ask(store))
        assert without_sources(ask(files)) == without_sources(ask(tmp_path / "all.ttl"))

    check_recist(history, records(aimgraph.recist(files)))
    check_table(history, records(aimgraph.table("measurements", files)))
    check_queries(history, store)


def check_recist(history, rows):
    targets, expected = {}, []
    for (patient, series, day), lesions in history.visits():
        is_whole = len(lesions) == targets.setdefault((patient, series), len(lesions))
        expected.append((patient, str(day), sum(truth.mm for truth in lesions) if is_whole else None))
    assert [(row["patient_id"], str(row["study_date"])[:10], row["sum_mm"]) for row in rows] == expected


def check_table(history, rows):
    found = []
    for row in rows:
        is_size = row["quantity"] == ("Short axis" if row["site"] == NODE[2] else "Long axis")
        if is_size and row["is_current"] and row["study_date"]:
            found.append((row["patient_id"], row["lesion"].lower(), row["time_point"], row["canonical_value"]))
    expected = [(truth.patient, truth.label.lower(), str(truth.day), truth.mm) for truth in history.truth if truth.mm]
    assert sorted(found) == sorted(expected)


def check_queries(history, corpus):
    found = [(row["patient"], row["name"].lower(), row["date"], row["mm"]) for row in corpus.query("sizes-over-time")]
    assert sorted(found) == sorted((one.patient, one.label.lower(), one.day, one.mm) for one in history.truth)

    shrunk = defaultdict(list)
    for truth, before in history.pairs():
        if 10 * truth.mm <= 9 * before.mm and before.mm:
            shrunk[truth.patient, truth.day, truth.label.lower()].append(truth.mm)
    rows = corpus.query("shrinking-lesions", **EVERY_SHRINKING_LESION)
    found = {(row["patient"], row["date"], row["name"].lower()): row["mm"] for row in rows}
    assert found == {key: sum(sizes) / len(sizes) for key, sizes in shrunk.items()}
