"""Processes that do the work of requests. Only killing one stops a query, which a process pool does not allow."""

import importlib
import multiprocessing
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.process import BaseProcess
from typing import Any

import anyio

from aimgraph.base.errors import AimError, StoreError
from aimgraph.pipeline.workers import start_worker
from aimgraph.server.exchange import Call, RefusalError, Reply

Job = Callable[[Call], Reply]
MAX_MEMORY = 4 * 2**30


class Workers:
    """At most `size` processes, started when first needed. Each imports the module `jobs` before it takes one."""

    def __init__(self, jobs: str, size: int, timeout: float | None) -> None:
        self.jobs = jobs
        self.limiter, self.timeout = anyio.CapacityLimiter(size), timeout
        self.idle: list[tuple[BaseProcess, Any]] = []
        self.lock = threading.Lock()

    async def run(self, job: Job, call: Call) -> Reply:
        return await anyio.to_thread.run_sync(self._run, job, call, limiter=self.limiter)

    def _run(self, job: Job, call: Call) -> Reply:
        with self.lock:
            worker = self.idle.pop() if self.idle else None
        process, pipe = worker if worker and worker[0].is_alive() else _start(self.jobs)
        try:
            pipe.send((job, call))
            if not pipe.poll(self.timeout):
                raise RefusalError(504, f"stopped after {self.timeout:g} seconds")
            outcome = pipe.recv()
        except (RefusalError, EOFError, OSError) as error:
            process.kill()
            process.join()
            if isinstance(error, RefusalError):
                raise
            raise RefusalError(500, "the work ended abruptly, perhaps for lack of memory") from None
        with self.lock:
            self.idle.append((process, pipe))
        if not isinstance(outcome, Reply):
            raise RefusalError(*outcome)
        return outcome


def _start(jobs: str) -> tuple[BaseProcess, Any]:
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs, jobs), daemon=True)
    process.start()
    theirs.close()
    with suppress(EOFError):
        ours.recv()  # its start-up does not count against a query's time
    return process, ours


def _serve(pipe: Any, jobs: str) -> None:
    importlib.import_module(jobs)
    start_worker()
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # a lower limit is already set
            resource.setrlimit(resource.RLIMIT_DATA, (MAX_MEMORY, MAX_MEMORY))
    pipe.send(None)
    with suppress(EOFError):
        while True:
            pipe.send(_outcome(*pipe.recv()))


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
