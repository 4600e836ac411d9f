"""What large corpora rely on: shards, other executors, linear work, and a light start."""

import cProfile
import gzip
import pstats
import subprocess
import sys
from functools import partial

import pyoxigraph as ox
import pytest
from distributed import Client

import aimgraph
from facts.histories import day, saved
from images.series import Series, Study, outline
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


@pytest.fixture(scope="module")
def dask():
    with Client(n_workers=1, threads_per_worker=2, dashboard_address=None, host="127.0.0.1") as client:
        yield client


def tasks_done(client):
    return sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values())


def test_conversion_and_validation_run_on_a_dask_cluster(dask, tmp_path):
    folder, _ = made_trial(tmp_path, 6)
    (folder / "bad.xml").write_text(collection().replace('<dateTime value="20240801120000"/>', ""))
    before = tasks_done(dask)
    aimgraph.write(folder, tmp_path / "dask.nt", jobs=dask.get_executor())
    outcome = aimgraph.validate(folder, jobs=dask.get_executor())
    assert tasks_done(dask) >= before + 4
    aimgraph.write(folder, tmp_path / "here.nt")
    assert (tmp_path / "dask.nt").read_bytes() == (tmp_path / "here.nt").read_bytes()
    assert {result.source for result in outcome.results if result.severity == "violation"} == {str(folder / "bad.xml")}


def test_tables_recist_and_masks_run_on_a_dask_cluster(dask, tmp_path):
    folder, _ = made_trial(tmp_path, 6)
    cli("load", tmp_path / "store", folder)
    for source in (folder, tmp_path / "store"):
        for work in (partial(aimgraph.table, "measurements"), partial(aimgraph.table, "features"), aimgraph.recist):
            before = tasks_done(dask)
            assert work(source, jobs=dask.get_executor()).equals(work(source))
            assert source != folder or tasks_done(dask) > before
    study, series, before = Study(tmp_path), Series(), tasks_done(dask)
    study.store(*series.images)
    for width in (2, 3):
        study.annotate(series.images[0], outline(None, 1, 1, 1 + width, 5))
    assert [mask.voxels for mask in aimgraph.masks(study.notes, study.images, jobs=dask.get_executor())] == [8, 12]
    assert tasks_done(dask) > before


ONE_PATIENT = {
    "many visits": lambda n: saved(f"L{n % 5}", day(n // 5 * 20), long=20, tracking=f"2.25.3.{n % 5}"),
    "many lesions": lambda n: saved(f"L{n // 2}", day(n % 2 * 60), long=20, image=str(n)),
    "one reading saved again and again": lambda n: saved("L", day(0), long=20, at=f"{2030 + n}0101", image=str(n)),
    "readings that tie": lambda n: saved("L", day(0), long=20 + n % 9, image=str(n)),
    "two readers": lambda n: saved(f"L{n % 2}", day(n // 4 * 20), long=20, reader=f"R{n // 2 % 2}"),
    "lesions that split": lambda n: saved(f"L{n // 3}" + ["", ".1", ".2"][n % 3], day(60 if n % 3 else 0), long=20),
}


@pytest.mark.parametrize("history", ONE_PATIENT)
def test_the_work_for_one_patient_grows_with_their_annotations(history):
    """Calls are counted, since seconds depend on the machine."""

    def calls(count):
        documents = [ONE_PATIENT[history](number) for number in range(count)]
        with cProfile.Profile() as profile:
            aimgraph.recist(documents, report=aimgraph.Report())
        return pstats.Stats(profile).total_calls

    calls(12)  # fills the caches
    few, more, most = calls(120), calls(240), calls(480)
    assert most - more < 2.1 * (more - few)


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
