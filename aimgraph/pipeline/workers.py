"""Applying a job to every document, in order, with a bounded amount of work under way."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import ExitStack, contextmanager, suppress
from typing import TypeVar

import pyoxigraph as ox

from aimgraph.base.errors import AimError, NotAnAnnotationError, ReadError
from aimgraph.base.garbage import collect_seldom
from aimgraph.base.inputs import Input
from aimgraph.base.report import Log, Notice, Report
from aimgraph.document import Document
from aimgraph.formats.detect import LARGE, read_input
from aimgraph.formats.sdtm.tables import Trial
from aimgraph.model import Model, load_model
from aimgraph.pipeline.listing import Item, Listing, Stored, weight
from aimgraph.store import documents
from aimgraph.store.location import Memory

T = TypeVar("T")
Task = TypeVar("Task")
Job = Callable[[Document, Log], T]
# A number of processes, or any executor. `None` is all cores.
Jobs = int | Executor | None
# With the position of its item in the batch.
_Outcome = tuple[int, T, list[Notice]] | AimError

# Workers wait less with large batches, and share the work better with many.
_FEWEST_IN_A_BATCH, _ENOUGH_BATCHES = 50, 64
_BATCH_BYTES = 2**20
_AHEAD = 12 * 2**20  # bytes of input: enough to keep workers busy while the store takes in earlier ones


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run(job: Job[T], listing: Listing, report: Report, jobs: Jobs = 1) -> Iterator[T]:
    """The job's result for each document. What fails or is skipped goes to `report`, and the rest goes on."""
    return (result for _, result in run_numbered(job, listing, report, jobs))


def run_numbered(
    job: Job[T], listing: Listing, report: Report, jobs: Jobs = 1, *, warn: bool = True
) -> Iterator[tuple[int, T]]:
    """As `run`, with the position in the listing of the item that each document came from."""
    done = 0
    for batch, outcomes in _dispatch(job, listing, jobs):
        for outcome in outcomes:
            if not isinstance(outcome, AimError):
                position, result, notices = outcome
                report.counts["documents"] += 1
                if warn and notices:
                    report.extend(notices)
                yield done + position, result
            elif isinstance(outcome, NotAnAnnotationError) and not _is_named(outcome.source, batch):
                report.counts["skipped"] += 1
                report.skip(outcome)
            else:
                report.fail(outcome)
        done += len(batch)
        report.progress(done, len(listing.items))
    if not (report.counts["documents"] or report.errors) and report.counts["skipped"]:
        report.warn(Notice("nothing-read", "none of the files is an annotation"))


def spread(function: Callable[[Task], T], tasks: Sequence[Task], report: Report, jobs: Jobs = 1) -> Iterator[T]:
    """The result for each task in order, for work that is not on documents. Few results wait at any time."""
    with _workers(jobs, len(tasks)) as (executor, width):
        waiting: deque[Future[T]] = deque()
        try:
            for position in range(len(tasks)):
                while executor and len(waiting) < 2 * width and position + len(waiting) < len(tasks):
                    waiting.append(executor.submit(function, tasks[position + len(waiting)]))
                yield waiting.popleft().result() if executor else function(tasks[position])
                report.progress(position + 1, len(tasks))
        finally:
            for future in waiting:
                future.cancel()


@contextmanager
def _workers(jobs: Jobs, task_count: int) -> Iterator[tuple[Executor | None, int]]:
    """An executor, unless this process will do, and how many tasks it runs at once."""
    width = min(jobs if isinstance(jobs, int) else cores(), task_count)
    with ExitStack() as stack:
        try:
            yield jobs if isinstance(jobs, Executor) else _pool(width, stack) if width > 1 else None, width
        except BrokenExecutor:
            raise AimError("a worker process died, perhaps for lack of memory; run the command again") from None


def _is_named(source: str, batch: list[Item]) -> bool:
    return any(isinstance(item, Input) and item.named and item.name == source for item in batch)


def _dispatch(job: Job[T], listing: Listing, jobs: Jobs) -> Iterator[tuple[list[Item], Iterator[_Outcome[T]]]]:
    batches, model = list(_batches(listing.items)), listing.model
    with _workers(jobs, len(batches)) as (executor, width):
        waiting: deque[tuple[list[Item], Future[list[_Outcome[T]]] | None]] = deque()

        def oldest() -> tuple[list[Item], Iterator[_Outcome[T]]]:
            batch, future = waiting.popleft()
            return batch, iter(future.result()) if future else _outcomes(job, batch, model)

        ahead = 0
        try:
            for batch in batches:
                future = None
                if executor and not any(map(_stays_here, batch)):
                    future = executor.submit(_work, job, batch, model.extensions)
                waiting.append((batch, future))
                ahead += sum(map(weight, batch))
                while len(waiting) > 4 * width and ahead > _AHEAD:
                    ahead -= sum(map(weight, waiting[0][0]))
                    yield oldest()
            while waiting:
                yield oldest()
        finally:
            for _, future in waiting:
                if future:
                    future.cancel()


def _stays_here(item: Item) -> bool:
    """A very large file may hold a whole corpus, which must be streamed and not sent back in one piece."""
    if isinstance(item, Stored):
        return isinstance(item.location, Memory)
    return isinstance(item, Trial) or (isinstance(item, Input) and weight(item) > LARGE)


def _batches(items: list[Item]) -> Iterator[list[Item]]:
    batch: list[Item] = []
    size = 0
    most = max(_FEWEST_IN_A_BATCH, len(items) // _ENOUGH_BATCHES)
    for item in items:
        if batch and (size + weight(item) > _BATCH_BYTES or len(batch) == most):
            yield batch
            batch, size = [], 0
        batch.append(item)
        size += weight(item)
    if batch:
        yield batch


def _pool(width: int, stack: ExitStack) -> Executor:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # Forking spares each worker the start-up, and is safe while this process has one Python thread.
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    pool = ProcessPoolExecutor(width, multiprocessing.get_context("fork" if can_fork else "spawn"), start_worker)
    stack.callback(pool.shutdown, cancel_futures=True)
    if sys.platform == "linux":
        import fcntl

        # Results are megabytes. Through a pipe of the usual 64 kB they take a quarter of the time.
        with suppress(AttributeError, OSError):
            fcntl.fcntl(pool._result_queue._reader.fileno(), fcntl.F_SETPIPE_SZ, 2**20)  # type: ignore[attr-defined]
    if can_fork and threading.current_thread() is threading.main_thread():
        _fork_workers(pool)
    return pool


def _fork_workers(pool: Executor) -> None:
    """Python ignores what is raised in its hooks around a fork, so Ctrl-C waits until that is over."""
    pressed = []
    handler = signal.signal(signal.SIGINT, lambda *_: pressed.append(True))
    try:
        pool.submit(int)  # the first task starts them all
    finally:
        signal.signal(signal.SIGINT, signal.SIG_DFL if handler is None else handler)
    if pressed:
        signal.raise_signal(signal.SIGINT)


def start_worker() -> None:
    """Ctrl-C is the parent's to handle, and a worker must not outlive a parent that was killed."""
    import multiprocessing

    def leave_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    gc.freeze()
    collect_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=leave_with_parent, daemon=True).start()


def _work(job: Job[T], batch: list[Item], extensions: tuple[str, ...]) -> list[_Outcome[T]]:
    return list(_outcomes(job, batch, load_model(extensions)))


def _outcomes(job: Job[T], batch: list[Item], model: Model) -> Iterator[_Outcome[T]]:
    found: Iterable[Iterable[Document | ReadError]] = (_documents(item, model) for item in batch)
    if len(batch) > 1:  # they are small, and the processor's caches do better with one kind of work at a time
        found = list(map(list, found))
    for position, documents_of_item in enumerate(found):
        for document in documents_of_item:
            if isinstance(document, ReadError):
                yield document
                continue
            log = Log(document.source)
            try:
                result = job(document, log)
            except AimError as error:
                yield error
            else:
                read_warnings = [] if document is batch[position] else document.warnings
                yield position, result, read_warnings + log.take()


def _documents(item: Item, model: Model) -> Iterator[Document | ReadError]:
    if isinstance(item, Document):
        return iter((item,))
    if isinstance(item, Input | Trial):
        return read_input(item, model)
    engine, roots = item.location.borrow(), [ox.NamedNode(root) for root in item.roots]
    if item.parts is None:
        return documents.fetch(engine, roots, model)
    return documents.fetch_parts(engine, roots, model, item.parts)
