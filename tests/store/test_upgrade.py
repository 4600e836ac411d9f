"""Stores that earlier releases made. `make_fixture.py` says what is in them."""

import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import aimgraph
from aimgraph.store.connection import connection
from aimgraph.store.remote import Remote
from aimgraph.store.version import CURRENT
from servers import new_graph
from support import ROOT, cli, rows, triples

FORMAT_1, NEWEST = "store-format-1-histories", "store-format-2"
# Runs a command, and kills it just before its nth write.
KILLER = """
import os, sys
from aimgraph.cli import main
from aimgraph.store import embedded, folders
writes = 0
def counted(write):
    def run(*args):
        global writes
        writes += 1
        if writes == int(sys.argv[1]):
            os.kill(os.getpid(), 9)
        return write(*args)
    return run
embedded.Embedded.removal_batch = 5
embedded.Embedded.timeline_batch = 3
embedded.Embedded.add = counted(embedded.Embedded.add)
embedded.Embedded.change = counted(embedded.Embedded.change)
folders.write_version = counted(folders.write_version)
main(sys.argv[2:])
"""


@pytest.fixture
def unpack(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda name: zipfile.ZipFile(ROOT / f"tests/fixtures/{name}.zip").extractall()


def content(store):
    """Without the marks of the report or the file that something was read from, which the first release did not keep."""
    marks = ("uniqueIdentifier-source", "ag#release")
    return {triple for triple in triples(aimgraph.Corpus(store)) if not any(mark in str(triple) for mark in marks)}


def freshly_loaded():
    cli("load", "fresh", "sources", "--terms", "terms.ttl", "--model", "pathology.yaml")
    return content("fresh")


def files_in(folder):
    return {path.name: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@pytest.mark.parametrize("fixture", [FORMAT_1, NEWEST])
def test_a_store_opens_whole(fixture, unpack):
    unpack(fixture)
    cli("convert", "store", "-o", "again/", "--to", "aim")
    assert files_in("again") == files_in("exports")
    assert aimgraph.Corpus("store").load("sources").counts == {"documents": 12, "unchanged": 12}
    assert content("store") == freshly_loaded()
    assert [row["response"] for row in rows("recist", "store") if row["patient_id"] == "P1"] == ["", "PR", "NE"]


def test_the_rules_are_numbered(unpack):
    unpack(NEWEST)
    advice = "what is derived has changed: raise facts.RULES and add a fixture, or write an unreleased one again"
    assert json.loads(Path("store/aimgraph-store.json").read_text()) == CURRENT._asdict(), advice
    assert content("store") == freshly_loaded(), advice


def test_the_first_command_says_that_it_upgrades(unpack):
    unpack(FORMAT_1)
    command = [sys.executable, "-m", "aimgraph", "query", "store", "-q", "SELECT ?mm { [] ag:size ?mm }"]
    first, second = (subprocess.run(command, capture_output=True, text=True, check=True) for _ in range(2))
    assert ("upgrading" in first.stderr, "upgrading" in second.stderr) == (True, False)
    assert "18.0" in first.stdout.split()


@pytest.mark.slow
def test_a_kill_before_any_write_is_made_good(unpack):
    unpack(FORMAT_1)
    expected = freshly_loaded()
    for moment in range(1, 100):
        copy = shutil.copytree("store", f"copy{moment}")
        status = subprocess.run(
            [sys.executable, "-c", KILLER, str(moment), "info", copy], capture_output=True
        ).returncode
        assert content(copy) == expected
        if status == 0:
            break
        assert status == -9
    assert 8 < moment < 99


@pytest.mark.parametrize("command", ["info", "recist", "upgrade", "query -q patients", "load sources"])
def test_a_folder_that_cannot_be_written(command, unpack):
    unpack(FORMAT_1)
    before = files_in("store")
    for path in (*Path("store").rglob("*"), Path("store")):
        path.chmod(0o555)
    name, *more = command.split()
    result = cli(name, "store", *more, status=1)
    assert ("`aimgraph upgrade`" in result.stderr, result.stdout) == (True, "")
    assert files_in("store") == before


@pytest.mark.parametrize("server", ["oxigraph", "virtuoso"])
@pytest.mark.parametrize("has_version", [True, False], ids=["loaded", "bulk-loaded"])
def test_an_endpoint_is_upgraded_when_asked(server, has_version, unpack, request, monkeypatch):

    unpack(FORMAT_1)
    url = new_graph(request, monkeypatch, server)
    engine, stores = Remote(connection(url), write=True), "https://w3id.org/aimgraph/stores"
    engine.add(Path("graph.nt").read_bytes())
    if has_version:
        engine._update(f"INSERT DATA {{ GRAPH <{stores}> {{ <{engine.name}> <{stores}#format> 1 }} }}")
    for name, *more in (["query", "-q", "sizes-over-time"], ["recist"], ["info"], ["load", "sources"]):
        result = cli(name, url, *more, status=1)
        assert ("aimgraph upgrade" in result.stderr, result.stdout) == (True, "")
    assert "12 upgraded" in cli("upgrade", url).stderr
    for command in (["query", "-q", "sizes-over-time"], ["recist"]):
        assert rows(command[0], url, *command[1:]) == rows(command[0], "sources", *command[1:]) != []
    assert aimgraph.Corpus(url).load("sources").counts["unchanged"] == 12
    assert "up to date" in cli("upgrade", url).stderr


def test_turtle_of_an_earlier_release_gets_todays_shortcuts(unpack):
    unpack(FORMAT_1)
    assert rows("query", "graph.nt", "-q", "sizes-over-time") == rows("query", "sources", "-q", "sizes-over-time")
