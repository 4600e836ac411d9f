"""Clients of a server: one that opens its pages, and many that query it while it takes an upload."""

import io
import os
import random
import re
import secrets
import statistics
import subprocess
import threading
import time
import zipfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
from measure import COMMAND


def crowd(store: Path, stored: Path, more: Path) -> tuple[object, ...]:
    """Each answer is held to the files: a patient's count, and a total from either before or after the upload."""
    expected = Counter(re.findall('<id value="(.*?)"', file.read_text())[0] for file in stored.iterdir())
    with zipfile.ZipFile(upload := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for file in more.iterdir():
            archive.writestr(file.name, file.read_text().replace('<id value="', '<id value="new'))
    totals = {expected.total(), expected.total() + len(archive.namelist())}
    token, done = secrets.token_hex(), threading.Event()
    command, environment = (
        [COMMAND, "serve", store, "--port", "0", "--write"],
        os.environ | {"AIMGRAPH_SERVE_TOKEN": token},
    )

    def client(seed: int) -> list[tuple[str, float]]:
        dice, outcomes = random.Random(seed), []
        while not done.is_set():
            patient, start = dice.choice(list(expected)), time.perf_counter()
            query = f"""SELECT * {{ {{ SELECT (COUNT(*) AS ?all) {{ ?note ag:patientId ?id }} }}
                                    {{ SELECT (COUNT(*) AS ?own) {{ ?note ag:patientId "{patient}" }} }} }}"""
            reply, outcome = http.get("/sparql", params={"query": query}), "error"
            if reply.is_success:
                (found,) = reply.json()["results"]["bindings"]
                is_right = int(found["all"]["value"]) in totals and int(found["own"]["value"]) == expected[patient]
                outcome = "right" if is_right else "wrong"
            outcomes.append((outcome, time.perf_counter() - start))
        return outcomes

    with subprocess.Popen(command, env=environment, stderr=subprocess.PIPE, text=True) as server:
        url = re.findall(r"http://\S+", server.stderr.readline())[0]
        with (
            httpx.Client(base_url=url, auth=("", token), timeout=120, trust_env=False) as http,
            ThreadPoolExecutor(20) as pool,
        ):
            try:
                running = [pool.submit(client, seed) for seed in range(20)]
                time.sleep(5)
                uploaded = http.post("/api/documents", content=upload.getvalue()).raise_for_status().elapsed
                time.sleep(3)
                done.set()
                outcomes = [one for future in running for one in future.result()]
            finally:
                done.set()
                server.terminate()
    counts, times = Counter(kind for kind, _ in outcomes), [seconds for _, seconds in outcomes]
    return (
        len(outcomes),
        counts["error"],
        counts["wrong"],
        statistics.median(times),
        max(times),
        uploaded.total_seconds(),
    )


def page_times(store: Path, patient: str) -> dict[str, float]:
    """Seconds for each page: the median of five, after a first request that starts a worker."""
    with subprocess.Popen([COMMAND, "serve", store, "--port", "0"], stderr=subprocess.PIPE, text=True) as server:
        url = re.findall(r"http://\S+", server.stderr.readline())[0]
        try:
            with httpx.Client(base_url=url, timeout=600, trust_env=False) as http:
                return _page_times(http, patient)
        finally:
            server.terminate()


def _page_times(http: httpx.Client, patient: str) -> dict[str, float]:
    def seconds(path: str) -> float:
        return http.get(path).raise_for_status().elapsed.total_seconds()

    note = re.findall(r'href="/annotation/([^"?]*)', http.get("/patient", params={"id": patient}).text)[0]
    pages = {
        "the page of patients": "/",
        "a patient's page": f"/patient?id={patient}",
        "an annotation's page": f"/annotation/{note}",
        "a lesion's page": f"/lesion/{note}",
        "the list of annotations": "/annotations",
    }
    found = {"the list of annotations, the first time": seconds("/annotations")}
    for name, path in pages.items():
        seconds(path)
        found[name] = statistics.median(seconds(path) for _ in range(5))
    return found
