"""Processes that do the work of requests. Only killing one stops a query, which a process pool does not allow."""

import gc
import importlib
import multiprocessing
import sys
import tempfile
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from multiprocessing.process import BaseProcess
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import anyio

from aimgraph.base.errors import AimError, StoreError
from aimgraph.pipeline.workers import start_worker
from aimgraph.server.exchange import Call, Means, RefusalError, Reply

Job = Callable[[Call], Reply]
MAX_MEMORY = 4 * 2**30
_PATIENCE = 0.5  # seconds; shorter work is cheaper to finish than a worker is to start


class _Worker(NamedTuple):
    """Its `scratch` folder is the parent's, since a worker that is killed tidies nothing."""

    process: BaseProcess
    pipe: Any
    scratch: TemporaryDirectory[str]


class Workers:
    """At most `size` processes, started when first needed. Each imports the module `jobs` before it takes one.

    Without a `timeout`, a job is never cut short.
    """

    def __init__(self, jobs: str, size: int, timeout: float | None, means: Means) -> None:
        self.jobs, self.means = jobs, means
        self.limiter, self.timeout = anyio.CapacityLimiter(size), timeout
        self.idle: list[_Worker] = []
        self.lock = threading.Lock()

    async def run(self, job: Job, call: Call, is_unwanted: Callable[[], bool]) -> Reply:
        return await anyio.to_thread.run_sync(self._run, job, call, is_unwanted, limiter=self.limiter)

    def _run(self, job: Job, call: Call, is_unwanted: Callable[[], bool]) -> Reply:
        if self.timeout and is_unwanted():
            raise RefusalError(503, "the request was given up")
        with self.lock:
            worker = self.idle.pop() if self.idle else None
        if not (worker and worker.process.is_alive()):
            worker = _start(self.jobs, self.means)
        try:
            worker.pipe.send((job, call))
            self._wait(worker, is_unwanted)
            outcome = worker.pipe.recv()
        except (RefusalError, EOFError, OSError) as error:
            worker.process.kill()
            worker.process.join()
            worker.scratch.cleanup()
            if isinstance(error, RefusalError):
                raise
            raise RefusalError(500, "the work ended abruptly, perhaps for lack of memory") from None
        with self.lock:
            self.idle.append(worker)
        if not isinstance(outcome, Reply):
            raise RefusalError(*outcome)
        return outcome

    def _wait(self, worker: _Worker, is_unwanted: Callable[[], bool]) -> None:
        if not self.timeout:
            return
        deadline = time.monotonic() + self.timeout
        while not worker.pipe.poll(min(_PATIENCE, self.timeout)):
            if time.monotonic() > deadline:
                raise RefusalError(504, f"stopped after {self.timeout:g} seconds")
            if is_unwanted():
                raise RefusalError(503, "the request was given up")


def _start(jobs: str, means: Means) -> _Worker:
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    scratch = TemporaryDirectory(prefix="aimgraph-", ignore_cleanup_errors=True)
    process = context.Process(target=_serve, args=(theirs, jobs, means, scratch.name), daemon=True)
    process.start()
    theirs.close()
    with suppress(EOFError):
        ours.recv()  # its start-up does not count against a query's time
    return _Worker(process, ours, scratch)


def _serve(pipe: Any, jobs: str, means: Means, scratch: str) -> None:
    tempfile.tempdir = scratch
    importlib.import_module(jobs)
    start_worker()
    gc.set_threshold(50_000)  # it lives long, and its cycles may hold images
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # a lower limit is already set
            resource.setrlimit(resource.RLIMIT_DATA, (MAX_MEMORY, MAX_MEMORY))
    pipe.send(None)
    with suppress(EOFError):
        while True:
            job, call = pipe.recv()
            pipe.send(_outcome(job, replace(call, means=means)))


def _outcome(job: Job, call: Call) -> Reply | tuple[int, str]:
    try:
        return job(call)
    except RefusalError as error:
        return error.status, str(error)
    except StoreError as error:
        return 503, str(error).removeprefix(f"{call.store}: ")
    except AimError as error:
        return 400, str(error)
    except Exception:
        traceback.print_exc()
        return 500, "an internal error; the server's log has the details"
