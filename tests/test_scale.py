"""What large corpora rely on: shards, other executors, and a light start."""

import gzip
import subprocess
import sys

import pyoxigraph as ox
import pytest
from distributed import Client

import aimgraph
from support import ROOT, TRIAL, annotation, cli, collection, made_trial, statements


def test_shards_hold_what_a_store_would(tmp_path):
    folder, _ = made_trial(tmp_path, 2)
    link = statements(("2.25.101", "ImageAnnotationHasChildImageAnnotation", "2.25.102"))
    (folder / "a.xml").write_text(collection(annotation(link, uid="2.25.101")))
    (folder / "z.xml").write_text(collection(annotation(uid="2.25.102"), uid="2.25.3"))
    cli("convert", folder, "-o", f"{tmp_path}/shards/", "--shard-size", 10)
    cli("load", tmp_path / "store", folder)
    shards = sorted((tmp_path / "shards").iterdir())
    assert [gzip.decompress(path.read_bytes()).count(b"#digest>") for path in shards] == [10, 10, 6]
    loaded = ox.Store()
    for path in shards:
        loaded.load(gzip.decompress(path.read_bytes()), ox.RdfFormat.N_TRIPLES)
    assert loaded.query("ASK { ?a <https://w3id.org/aimgraph/aim#hasChild> ?b }")
    assert set(loaded) == set(ox.Store.read_only(str(tmp_path / "store" / "graph")))
    again = cli("convert", folder, "-o", f"{tmp_path}/shards/", "--shard-size", 20, status=2)
    assert "already has shards" in again.stderr


@pytest.mark.parametrize("rest", [("-o", "one.nt"), ("-o", "out/", "--to", "aim")])
def test_shards_need_a_folder_and_ntriples(rest):
    assert "shards are N-Triples" in cli("convert", TRIAL, "--shard-size", 5, *rest, status=2).stderr


def test_conversion_and_validation_run_on_a_dask_cluster(tmp_path):
    folder, _ = made_trial(tmp_path, 6)
    (folder / "bad.xml").write_text(collection().replace('<dateTime value="20240801120000"/>', ""))
    with Client(n_workers=1, threads_per_worker=2, dashboard_address=None, host="127.0.0.1") as client:
        aimgraph.write(folder, tmp_path / "dask.nt", jobs=client.get_executor())
        outcome = aimgraph.validate(folder, jobs=client.get_executor())
        assert sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values()) >= 4
    aimgraph.write(folder, tmp_path / "here.nt")
    assert (tmp_path / "dask.nt").read_bytes() == (tmp_path / "here.nt").read_bytes()
    assert {result.source for result in outcome.results if result.severity == "violation"} == {str(folder / "bad.xml")}


@pytest.mark.parametrize("is_query", [False, True])
def test_help_and_query_import_nothing_heavy(tmp_path, is_query):
    cli("load", tmp_path / "store", TRIAL)
    arguments = ["query", tmp_path / "store", "-q", "shrinking-lesions", "--format", "csv"] if is_query else ["--help"]
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "aimgraph", *arguments],
        capture_output=True,
        text=True,
        check=True,
        cwd=ROOT,
    )
    imported = {line.split("|")[-1].strip() for line in ran.stderr.splitlines()}
    assert "click" in imported
    assert not imported & {
        "rdflib",
        "lxml",
        "pydicom",
        "pandas",
        "numpy",
        "pyshacl",
        "yaml",
        "aimgraph.store.connection",
        "starlette",
    }
    assert ("pyoxigraph" in imported) == is_query
