"""The list of annotations is kept between requests, and still shows the store as it is now. All data is made up."""

import csv
import io
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from facts.histories import day, saved
from support import cli, made_trial


def listed(client):
    rows = csv.DictReader(io.StringIO(client.get("/annotations", params={"format": "csv"}).text.lstrip("\ufeff")))
    return sorted((row["patient_id"], float(row["size_mm"]), row["status"]) for row in rows)


@pytest.fixture
def reading(tmp_path):
    def reading(patient, size, **options):
        path = tmp_path / f"{patient}-{size}.xml"
        path.write_bytes(saved("Lesion 1", day(0), long=size, patient=patient, **options))
        return path

    return reading


def test_it_follows_uploads_and_other_writers(writing, reading, tmp_path):
    cli("load", store := tmp_path / "store", reading("P1", 20), reading("P2", 30))
    with writing(store) as client:
        assert listed(client) == [("P1", 20, "current"), ("P2", 30, "current")]
        made = client.post("/api/documents", content=reading("P1", 21, at="20300101000000").read_bytes())
        assert listed(client) == [("P1", 20, "replaced"), ("P1", 21, "current"), ("P2", 30, "current")]
        client.delete(f"/api/documents/{made.json()['ids'][0]}")
        cli("load", store, reading("P3", 40))
        cli("remove", store, "--patient", "P2")
        assert listed(client) == [("P1", 20, "current"), ("P3", 40, "current")]


@pytest.mark.parametrize("loss", ["deleted", "emptied", "full", "another store"])
def test_it_starts_afresh_when_the_journal_is_lost(loss, serving, reading, tmp_path):
    cli("load", store := tmp_path / "store", reading("P1", 20), reading("P2", 30))
    with serving(store) as client:
        assert len(listed(client)) == 2
        cli("remove", store, "--patient", "P2")
        journal = store / "changes"
        if loss == "deleted":
            journal.unlink()
        elif loss == "another store":
            shutil.rmtree(store)
            cli("load", store, reading("P1", 20))
        else:
            journal.write_text(journal.read_text() + "\n" * 2**20 if loss == "full" else "")
        cli("load", store, reading("P3", 40))
        assert listed(client) == [("P1", 20, "current"), ("P3", 40, "current")]


def test_a_list_asked_for_during_a_load_misses_nothing_afterwards(serving, reading, tmp_path):
    folder, _ = made_trial(tmp_path, 20)
    cli("load", store := tmp_path / "store", reading("P1", 20))
    with serving(store) as client, ThreadPoolExecutor(1) as thread:
        loading = thread.submit(cli, "load", store, folder)
        while not loading.done():
            client.get("/annotations")
        loading.result()
        rows = client.get("/annotations", params={"format": "csv"}).text.splitlines()
    assert len(rows[1:]) == 1 + len(list(folder.glob("*.xml")))
