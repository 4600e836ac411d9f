"""The real command, cut short by real signals and by a full disk.

Set AIMGRAPH_TEST_MOMENTS to try more moments of each command.
"""

import os
import random
import shutil
import signal
import subprocess
import sys
import time
from collections import defaultdict
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pyoxigraph as ox
import pytest

from aimgraph.base.namespaces import AG, DATA
from aimgraph.graph.timeline_lines import PREDICATES
from aimgraph.store.folders import is_store, open_folder
from support import TRIAL, annotation, calculation, calculations, cli, code, collection, statements

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="finds processes in /proc")

COMMANDS = ("load", "replace", "remove", "terms")
LAGGING = {AG + "pending", *PREDICATES}
DOCUMENTS = 220  # more than one batch for workers and for removal, and enough for the bulk loader


def write_documents(folder, value):
    """Each has a statement that reaches into the next. All but the first share a UID."""
    folder.mkdir()
    for n in range(DOCUMENTS):
        size = calculation(f"2.25.3.{n}", value, codes=code(f"RID{n % 7 + value}"))
        link = statements((f"2.25.3.{n}", "CalculationEntityUsesCalculationEntity", f"2.25.3.{n + 1}"))
        note = annotation(calculations(size) + link, uid=f"2.25.2.{n}", name=f"Lesion {n}")
        (folder / f"{n}.xml").write_text(collection(note, uid="2.25.1" if n else "2.25.4"))
    return folder


def write_terms(file, fan_out):
    file.write_text("".join(f"term {n},RID{n},RID{n // fan_out + 100}\n" for n in range(1, 15_000)))
    return file


def lines(store):
    if not is_store(store):
        return set()
    with open_folder(store) as engine:
        return set(engine.store.dump(format=ox.RdfFormat.N_QUADS).decode().splitlines())


def by_document(found):
    """Each document's triples with those of its codings. What follows from other documents may lag."""
    said, documents = defaultdict(set), defaultdict(set)
    for line in found:
        said[line.partition(" ")[0]].add(line)
    for line in found:
        subject, predicate, value = line[:-2].split(" ", 2)
        home, other = (term.partition("#")[0].rstrip(">") for term in (subject, value))
        if not home.startswith(f"<{DATA}") or "/" in home[len(DATA) + 1 :] or predicate[1:-1] in LAGGING:
            continue
        if other.startswith(f"<{DATA}coding/"):
            documents[home] |= {line, *said[value]}
        elif other == home or not other.startswith(f"<{DATA}"):
            documents[home].add(line)
    return documents


def hierarchy(found):
    return {line for line in found if line.split(" ")[1] in (f"<{AG}release>", f"<{AG}isA>", f"<{AG}within>")}


def start(*args, **options):
    command = [sys.executable, "-m", "aimgraph", *map(str, args)]
    # A shell's background job ignores Ctrl-C, and its children would too.
    options.setdefault("preexec_fn", lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    return subprocess.Popen(command, stderr=subprocess.PIPE, text=True, start_new_session=True, **options)


def wait_until(process, condition):
    while not (found := condition()):
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.001)
    return found


def start_writing(store, args):
    """Returns once the command has the store open, as start-up takes longer than the work."""
    files = set(store.glob("graph/*"))
    process = start(*args)
    wait_until(process, lambda: set(store.glob("graph/*")) - files)
    return process


class Case(NamedTuple):
    name: str
    origin: Path
    before: set[str]
    after: set[str]
    seconds: float
    args: list

    def reset(self):
        store = self.origin.with_name("store")
        shutil.rmtree(store, ignore_errors=True)
        if self.origin.exists():
            shutil.copytree(self.origin, store)
        return store

    def check(self, store):
        """Nothing is half there, and the same command finishes the job."""
        found = lines(store)
        before, after, now = map(by_document, (self.before, self.after, found))
        assert not [iri for iri in {*before, *after, *now} if now[iri] not in (before[iri], after[iri])]
        if self.name == "terms":
            assert hierarchy(found) in (hierarchy(self.before), hierarchy(self.after))
        cli(*self.args, status=int(self.name == "remove" and sum(map(bool, now.values())) == 1))
        assert not lines(store) ^ self.after


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    folder = tmp_path_factory.mktemp("interruption")
    store, loaded = folder / "store", folder / "loaded"
    old, new = write_documents(folder / "old", 1), write_documents(folder / "new", 4)
    cli("load", loaded, old)
    assert sum(map(len, lines(loaded))) > 2**21
    cli("terms", "load", loaded, write_terms(folder / "old.csv", 200))
    commands = {
        "load": ["load", store, old, "--jobs", 2],
        "replace": ["load", store, new, "--replace", "--jobs", 2],
        "remove": ["remove", store, "--uid", "2.25.1"],
        "terms": ["terms", "load", store, write_terms(folder / "new.csv", 3)],
    }

    @cache
    def measure(name):
        origin = folder / "nothing" if name == "load" else loaded
        case = Case(name, origin, lines(origin), set(), 0, commands[name])
        process = start_writing(case.reset(), case.args)
        started = time.monotonic()
        process.stderr.readline()  # the command speaks when its work is done
        seconds = time.monotonic() - started
        process.communicate()
        assert process.returncode == 0
        return case._replace(after=lines(store), seconds=seconds)

    return measure


def interrupt(case, how, share):
    """Send a signal after a share of the work. If the work ends first, try again sooner."""
    store = case.reset()
    process = start_writing(store, case.args)
    time.sleep(share * case.seconds)
    with suppress(ProcessLookupError):
        # A terminal sends Ctrl-C to the workers too. After kill -9 they must leave by themselves, or the pipe stays open.
        (os.killpg if how == signal.SIGINT else os.kill)(process.pid, how)
    said = process.communicate(timeout=30)[1]
    assert "Traceback" not in said
    case.check(store)
    if said and "interrupted" not in said:
        assert share > 0.001, "the signal never stopped the command"
        return interrupt(case, how, share * 0.7)
    assert process.returncode == (130 if how == signal.SIGINT else -how)


@pytest.mark.parametrize(
    ("name", "how"), [("load", signal.SIGKILL), ("load", signal.SIGINT), ("remove", signal.SIGKILL)]
)
def test_one_moment(cases, name, how):
    interrupt(cases(name), how, random.Random(name).uniform(0.4, 0.9))


@pytest.mark.slow
@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGINT], ids=["kill", "ctrl-c"])
@pytest.mark.parametrize("name", COMMANDS)
def test_many_moments(cases, name, how):
    rng, count = random.Random(f"{name} {how}"), int(os.environ.get("AIMGRAPH_TEST_MOMENTS", "3"))
    for part in range(count):
        interrupt(cases(name), how, (part + rng.random()) / count)


CTRL_C_WHILE_FORKING = """
import os, signal, sys
from aimgraph.cli import main
signal.signal(signal.SIGINT, signal.default_int_handler)
os.register_at_fork(after_in_parent=lambda: signal.raise_signal(signal.SIGINT))
main(sys.argv[1:])
"""


def test_ctrl_c_while_workers_start(cases):
    case = cases("load")
    case.reset()
    command = [sys.executable, "-c", CTRL_C_WHILE_FORKING, *map(str, case.args)]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, "Traceback" in done.stderr) == (130, False)


def test_a_worker_dies(cases):
    case = cases("load")
    store, process = case.reset(), start(*case.args)
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
    os.kill(int(wait_until(process, lambda: children.read_text().split())[0]), signal.SIGKILL)
    said = process.communicate(timeout=30)[1]
    assert (process.returncode, "a worker process died" in said, "Traceback" in said) == (1, True, False)
    case.check(store)


@pytest.mark.parametrize(
    ("name", "room"),
    [("load", 10), ("load", 200_000), *(pytest.param(name, 200_000, marks=pytest.mark.slow) for name in COMMANDS[1:])],
)
def test_a_full_disk(cases, name, room):
    import resource

    case = cases(name)
    store = case.reset()
    process = start(*case.args, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
    said = process.communicate(timeout=30)[1]
    assert (process.returncode, "File too large" in said, "Traceback" in said) == (1, True, False), said
    case.check(store)


def test_others_are_told_that_the_store_is_busy(cases):
    case = cases("remove")
    store = case.reset()
    writer = start_writing(store, case.args)
    writer.send_signal(signal.SIGSTOP)
    try:
        for other in [start("load", store, TRIAL), start("info", store)]:
            assert "the store is busy" in other.communicate(timeout=30)[1]
            assert other.returncode == 1
    finally:
        writer.send_signal(signal.SIGCONT)
    writer.communicate(timeout=30)
    assert not lines(store) ^ case.after
