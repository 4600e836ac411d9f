"""Every benchmark, printed as Markdown: `make benchmark`, or `make benchmark PARTS="trial sr"` for some.

Needs the public sample data in ../shared. Corpora are kept in build/benchmark between runs.
"""

import compileall
import os
import platform
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path

import clients
import generate
from measure import COMMAND, Cost, heading, median, once, parse_time, row, run

import aimgraph

ROOT = Path(__file__).parents[1]
SHARED, WORK = ROOT.parent / "shared", ROOT / "build" / "benchmark"
TERMS = [SHARED / "data/terms" / name for name in ("radlex-tree.csv", "anatomic-locations.json")]
SCRIPT, ENGINE, LOAD = "the script", "Oxigraph alone, loading those triples", "`load` into a new store"
PATIENT = "S1-000500"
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


def baseline(kind: str, source: Path, out: Path) -> list[object]:
    return [sys.executable, SHARED / "tools/baselines.py", kind, source, out]


def command(*arguments: object) -> list[object]:
    return [COMMAND, *arguments]


def table(*arguments: object) -> list[object]:
    return command(*arguments, "--format", "csv")


def store_of(patients: int) -> Path:
    return WORK / f"store-{patients}"


@cache
def costs(patients: int) -> dict[str, Cost]:
    """Of each command on a trial of this many patients, with twelve files each. Rounds keep a ratio's terms close."""
    files, store, out = corpus("trial", patients), store_of(patients), WORK / "out"
    triples, is_small = out.with_suffix(".nt"), patients <= 1000
    commands = {
        SCRIPT: baseline("script", files, out),
        "`table measurements` from files": table("table", "measurements", files),
        "`table features` from files": table("table", "features", files),
        "`recist` from files": table("recist", files),
        "`convert` to N-Triples": command("convert", files, "-o", triples),
        **({ENGINE: baseline("engine", triples, WORK / "engine")} if is_small else {}),
        LOAD: command("load", store, files),
        "`terms load` of RadLex's tree": command("terms", "load", store, *TERMS),
        "`table measurements` from the store": table("table", "measurements", store),
        "`recist` from the store": table("recist", store),
        "the store back to AIM files": command("convert", store, "--to", "aim", "-o", f"{WORK / 'back'}/"),
        "`query -q shrinking-lesions`": table("query", store, "-q", "shrinking-lesions"),
    }
    rounds = []
    for _ in range(3 if is_small else 1):
        for name in ("engine", "back", store.name):
            fresh(name)
        once(commands[SCRIPT])  # or else the first command alone would wait for the disk
        rounds.append({name: once(arguments) for name, arguments in commands.items()})
    triples.unlink()
    return {name: median(costs[name] for costs in rounds) for name in commands}


def trial() -> None:
    found = costs(1000)
    heading("12,000 files", "work", "seconds", "times the script", "MB")
    for name, (seconds, megabytes) in found.items():
        row(name, seconds, seconds / found[SCRIPT].seconds, round(megabytes))
    size = sum(file.stat().st_size for file in store_of(1000).rglob("*") if file.is_file())
    print(f"\n`load` takes {found[LOAD].seconds / found[ENGINE].seconds:.2f} times as long as Oxigraph alone.")
    print(f"The store has {aimgraph.Corpus(store_of(1000)).info()['triples']:,} triples in {size / 2**20:.0f} MB.")


def radiomics() -> None:
    folder = fresh("radiomics")
    folder.mkdir()
    for number in range(12):
        shutil.copyfile(SHARED / "data/sr/dicom4qi-rsna2018_dataset3_lidc.dcm", folder / f"{number}.dcm")
    commands = (baseline("pydicom", folder, WORK / "out"), table("table", "measurements", folder))
    walk, ours = (median(costs).seconds for costs in zip(*(map(once, commands) for _ in range(3)), strict=True))
    heading("Twelve copies of the radiomics SR", "the pydicom walk, seconds", "`table measurements`", "ratio")
    row(walk, ours, ours / walk)


def large() -> None:
    small, big = costs(1000), costs(10_000)
    heading("120,000 files", "work", "seconds", "times that for 12,000", "MB")
    for name, (seconds, megabytes) in big.items():
        row(name, seconds, seconds / small[name].seconds, round(megabytes))


def small_work() -> None:
    """What touches one patient, in the stores that `large` leaves."""
    heading("Small work in a large store", "work", "12,000 files, seconds", "120,000 files", "ratio")
    small, big = (_small_work(patients) for patients in (1000, 10_000))
    for name in small:
        row(name, f"{small[name]:.3f}", f"{big[name]:.3f}", big[name] / small[name])


def _small_work(patients: int) -> dict[str, float]:
    store, more = store_of(patients), fresh("more")
    if not store.exists():
        costs(patients)
    more.mkdir()
    for file in sorted(corpus("trial", 1, 2).iterdir())[:10]:
        (more / file.name).write_text(re.sub('<id value=".*?"', '<id value="new"', file.read_text()))
    commands = {
        "`load` ten files": command("load", store, more),
        "`remove` them": command("remove", store, "--patient", "new"),
        "`query` for one patient": table("query", store, "-q", "sizes-over-time", "--param", f"patient={PATIENT}"),
    }
    rounds = [{name: once(arguments) for name, arguments in commands.items()} for _ in range(3)]
    seconds = {name: median(costs[name] for costs in rounds).seconds for name in commands}
    return seconds | clients.page_times(store, PATIENT)


def one_patient() -> None:
    """The trial's files, all under one patient id."""
    files, seconds = sorted(corpus("trial", 1000).iterdir()), {}
    for count in (1000, 5000):
        folder = fresh("one-patient")
        folder.mkdir()
        for file in files[:count]:
            (folder / file.name).write_text(re.sub(r'value="S1-\d+', 'value="S1', file.read_text()))
        commands = {"`recist`": table("recist", folder), "`load`": command("load", fresh("store-one"), folder)}
        seconds[count] = {name: once(arguments).seconds for name, arguments in commands.items()}
    heading("One patient", "work", "1,000 annotations, seconds", "5,000", "ratio")
    for name, few in seconds[1000].items():
        row(name, few, seconds[5000][name], seconds[5000][name] / few)


def others() -> None:
    """Validation and the named queries, on the store that `trial` leaves."""
    if not store_of(1000).exists():
        costs(1000)
    heading("12,000 files, once each", "command", "seconds", "MB")
    commands = {"`validate`": command("validate", corpus("trial", 1000))}
    commands |= {f"`query -q {name}`": table("query", store_of(1000), "-q", name) for name in QUERIES}
    for name, arguments in commands.items():
        seconds, megabytes = once(arguments)
        row(name, seconds, round(megabytes))


def lidc() -> None:
    files = corpus("lidc", 1018)
    unit = parse_time(files)
    heading(f"LIDC; T = {unit:.2f} s", "command", "seconds", "in T", "MB")
    for arguments in (("convert", files, "-o", WORK / "lidc.nt"), ("load", fresh("store-lidc"), files)):
        seconds, megabytes = run(*arguments)
        row(arguments[0], seconds, seconds / unit, round(megabytes))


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


PARTS = {
    part.__name__: part
    for part in (
        trial,
        radiomics,
        one_patient,
        others,
        alternatives,
        lidc,
        sr,
        terminologies,
        server,
        large,
        small_work,
    )
}

if __name__ == "__main__":
    WORK.mkdir(parents=True, exist_ok=True)
    compileall.compile_dir(ROOT / "aimgraph", quiet=1)  # as installing a wheel does
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    for chosen in sys.argv[1:] or PARTS:
        PARTS[chosen]()
