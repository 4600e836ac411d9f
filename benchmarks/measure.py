"""Timing whole commands, with the memory of all their processes together."""

import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil
from lxml import etree

COMMAND = Path(sys.executable).with_name("aimgraph")


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(*arguments: object) -> Cost:
    return once([COMMAND, *arguments])


def median(costs: Iterable[Cost]) -> Cost:
    in_order = sorted(costs)
    return in_order[len(in_order) // 2]


def once(arguments: list[object]) -> Cost:
    """Memory is the peak sum of resident sets, sampled each 0.5 s."""
    command = list(map(str, arguments))
    os.sync()  # so that it does not pay for what an earlier one wrote
    peak, done, start = 0, threading.Event(), time.perf_counter()

    def sample() -> None:
        nonlocal peak
        while not done.wait(0.5 if peak else 0.15):
            with suppress(psutil.Error):
                parent = psutil.Process(process.pid)
                peak = max(peak, sum(one.memory_info().rss for one in (parent, *parent.children(recursive=True))))

    with tempfile.TemporaryFile() as said, subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=said) as process:
        threading.Thread(target=sample).start()
        process.wait()
        seconds = time.perf_counter() - start
        done.set()
        said.seek(0)
        if process.returncode:
            raise SystemExit(f"{' '.join(command)} failed: {said.read().decode()[-2000:]}")
    return Cost(seconds, peak / 2**20)


def parse_time(folder: Path) -> float:
    """T: what lxml needs on one core to parse the files. The median of three runs."""
    files, times = sorted(map(str, folder.glob("*.xml"))), []
    for _ in range(3):
        start = time.perf_counter()
        for file in files:
            etree.parse(file)
        times.append(time.perf_counter() - start)
    return sorted(times)[1]


def heading(title: str, *columns: str) -> None:
    print(f"\n## {title}\n\n| {' | '.join(columns)} |\n|{' --- |' * len(columns)}", flush=True)


def row(*cells: object) -> None:
    print("|", " | ".join(f"{cell:,.2f}" if isinstance(cell, float) else str(cell) for cell in cells), "|", flush=True)
