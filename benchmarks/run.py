"""Every benchmark, printed as Markdown: `make benchmark`, or `make benchmark PARTS="trial sr"` for some.

Needs the public sample data in ../shared. Corpora are kept in build/benchmark between runs.
"""

import os
import platform
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path

import clients
import generate
from measure import Cost, heading, parse_time, row, run, run_any

import aimgraph

ROOT = Path(__file__).parents[1]
SHARED, WORK = ROOT.parent / "shared", ROOT / "build" / "benchmark"
TERMS = [SHARED / "data/terms" / name for name in ("radlex-tree.csv", "anatomic-locations.json")]
QUERIES = sorted(path.stem for path in (ROOT / "queries").glob("*.rq"))


def corpus(kind: str, size: int, seed: int = 1) -> Path:
    folder = WORK / f"{kind}-{size}-{seed}"
    if not (folder / "truth.json").exists():
        options = ["--size", str(size), *["--seed", str(seed)] * (kind == "trial")]
        subprocess.run(
            [sys.executable, SHARED / "tools/make_corpus.py", kind, folder, *options], check=True, capture_output=True
        )
    return folder / "aim"


def fresh(name: str) -> Path:
    shutil.rmtree(WORK / name, ignore_errors=True)
    return WORK / name


@cache
def costs(patients: int) -> dict[str, Cost]:
    """Each command and query on a trial of this many patients, with twelve files each."""
    files, store, out = corpus("trial", patients), fresh(f"store-{patients}"), WORK / "out"
    repeat = 3 if patients <= 1000 else 1
    found = {
        "the script": run_any(sys.executable, SHARED / "tools/baselines.py", "script", files, out, repeat=repeat),
        "table measurements from files": run("table", "measurements", files, "--format", "csv", repeat=repeat),
        "convert": run("convert", files, "-o", out.with_suffix(".nt"), repeat=repeat),
        "load": run("load", store, files),
    }
    out.with_suffix(".nt").unlink()
    found["terms load"] = run("terms", "load", store, *TERMS)
    found["table measurements from the store"] = run("table", "measurements", store, "--format", "csv", repeat=repeat)
    found["info"] = run("info", store)
    found["validate"] = run("validate", files)
    found["recist from files"] = run("recist", files, "--format", "csv", repeat=repeat)
    found["recist from the store"] = run("recist", store, "--format", "csv", repeat=repeat)
    found |= {f"query {name}": run("query", store, "-q", name, "--format", "csv", repeat=repeat) for name in QUERIES}
    ten = sorted(corpus("trial", 1, 2).iterdir())[:10]
    more = fresh("more")
    more.mkdir()
    for file in ten:
        (more / file.name).write_text(file.read_text().replace('<id value="', '<id value="new'))
    found["load of ten more files"] = run("load", store, more)
    return found


def trial() -> None:
    found = costs(1000)
    unit = found["the script"].seconds
    heading("12,000 files", "command", "seconds", "times the script", "MB")
    for name, (seconds, megabytes) in found.items():
        row(name, seconds, seconds / unit, round(megabytes))
    store = WORK / "store-1000"
    size = sum(file.stat().st_size for file in store.rglob("*") if file.is_file())
    print(f"\nThe store: {aimgraph.Corpus(store).info()['triples']:,} triples in {size / 2**20:.0f} MB.")


def large() -> None:
    small, big = costs(1000), costs(10_000)
    heading("120,000 files", "command", "seconds", "times that for 12,000", "MB")
    for name, (seconds, megabytes) in big.items():
        row(name, seconds, seconds / small[name].seconds, round(megabytes))


def lidc() -> None:
    files = corpus("lidc", 1018)
    unit = parse_time(files)
    heading(f"LIDC; T = {unit:.2f} s", "command", "seconds", "in T", "MB")
    for command in (("convert", files, "-o", WORK / "lidc.nt"), ("load", fresh("store-lidc"), files)):
        seconds, megabytes = run(*command)
        row(command[0], seconds, seconds / unit, round(megabytes))


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def alternatives() -> None:
    """On a small trial, as rdflib and pySHACL would need the better part of an hour for the large one."""
    import rdflib

    files, store, graph = corpus("trial", 50), fresh("store-50"), rdflib.Graph()
    run("convert", files, "-o", WORK / "small.nt", "--terms", TERMS[0], "--terms", TERMS[1])
    heading("600 files, beside rdflib and pySHACL", "step", "aimgraph, seconds", "the other, seconds")
    row(
        "load; rdflib only parses the triples",
        run("load", store, files).seconds,
        timed(lambda: graph.parse(WORK / "small.nt")),
    )
    run("terms", "load", store, *TERMS)
    text = (ROOT / "queries/shrinking-lesions.rq").read_text()
    row(
        "shrinking-lesions",
        run("query", store, "-q", "shrinking-lesions").seconds,
        timed(lambda: list(graph.query(text))),
    )
    some = corpus("trial", 20)
    row("validate 240 files", run("validate", some).seconds, run("validate", some, "--engine", "pyshacl").seconds)


def sr() -> None:
    import highdicom

    folder = fresh("sr")
    aimgraph.write(corpus("trial", 20), f"{folder}/", "sr")
    files = sorted(folder.iterdir())

    def ours() -> list[float]:
        notes = (note for document in aimgraph.read(folder) for note in document.annotations)
        return sorted(float(one.calculationResult[0].value) for note in notes for one in note.calculationEntity)

    def theirs() -> list[float]:
        reports = (highdicom.sr.srread(file).content for file in files)
        groups = (g for r in reports for g in r.get_planar_roi_measurement_groups() + r.get_image_measurement_groups())
        return sorted(float(one.value) for group in groups for one in group.get_measurements())

    if ours() != theirs():
        raise SystemExit("aimgraph and highdicom read different measurements")
    heading(f"The measurements of {len(files)} SR files, on one core", "aimgraph, seconds", "highdicom, seconds")
    row(timed(ours), timed(theirs))


def terminologies() -> None:
    heading("Made-up terminologies of full size", "terms load", "seconds", "MB")
    store = fresh("store-terms")
    run("load", store, corpus("trial", 20))
    for name, path in (
        ("46,000 terms in OWL", generate.radlex(WORK / "radlex.owl")),
        ("370,000 concepts in RF2", generate.snomed(WORK / "rf2")),
    ):
        seconds, megabytes = run("terms", "load", store, path)
        row(name, seconds, round(megabytes))


def server() -> None:
    store = fresh("store-served")
    run("load", store, corpus("trial", 1000))
    heading(
        "20 clients during an upload of 1,200 files",
        "answers",
        "errors",
        "wrong",
        "median, seconds",
        "slowest",
        "upload",
    )
    row(*clients.crowd(store, corpus("trial", 1000), corpus("trial", 100)))


PARTS = {part.__name__: part for part in (trial, alternatives, lidc, sr, terminologies, server, large)}

if __name__ == "__main__":
    WORK.mkdir(parents=True, exist_ok=True)
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    for chosen in sys.argv[1:] or PARTS:
        PARTS[chosen]()
