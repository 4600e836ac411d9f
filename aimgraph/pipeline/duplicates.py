"""The one filter for documents that the sources hold more than once. The first of each identity counts."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, Protocol, TypeVar

from aimgraph.base.errors import NothingReadError
from aimgraph.base.report import Log, Report
from aimgraph.document import Document
from aimgraph.document.identity import document_key
from aimgraph.facts.annotations import Facts
from aimgraph.graph.to_triples import digest_of
from aimgraph.pipeline.listing import Listing, Stored
from aimgraph.pipeline.workers import Job, Jobs, run_numbered
from aimgraph.store.changes import conflict


class HasFacts(Protocol):
    @property
    def facts(self) -> Facts: ...


T = TypeVar("T", bound=HasFacts)


class Repeat(NamedTuple):
    """A document that has the identity of an earlier one."""

    key: str
    source: str
    first_source: str
    is_same: bool


class Duplicates:
    """Content is compared only where identities collide, by reading those inputs again. That is rare."""

    def __init__(self, listing: Listing, jobs: Jobs) -> None:
        self.listing = listing
        self.jobs = jobs
        self._first: dict[str, int] = {}  # by key, the position of the input that had it first
        self._involved: set[int] = set()

    def is_first(self, key: str, position: int) -> bool:
        if key not in self._first:
            self._first[key] = position
            return True
        self._involved.update((self._first[key], position))
        return False

    def repeats(self) -> Iterator[Repeat]:
        items = [self.listing.items[position] for position in sorted(self._involved)]
        whole = [item._replace(parts=None) if isinstance(item, Stored) else item for item in items]
        copies = defaultdict(list)
        for _, (key, digest, source) in run_numbered(
            _identify, replace(self.listing, items=whole), Report(), self.jobs
        ):
            copies[key].append((digest, source))
        for key, ((first_digest, first_source), *later) in copies.items():
            for digest, source in later:
                yield Repeat(key, source, first_source, is_same=digest == first_digest)


def _identify(document: Document, log: Log) -> tuple[str, str, str]:
    return document_key(document), digest_of(document), document.source


def distinct(job: Job[T], listing: Listing, report: Report, jobs: Jobs = 1, *, same: str = "repeated") -> Iterator[T]:
    """The job's result for each document but the repeats. One of the same content is counted as `same`."""
    duplicates = Duplicates(listing, jobs)
    for position, result in run_numbered(job, listing, report, jobs):
        if duplicates.is_first(result.facts.key, position):
            yield result
    for repeat in duplicates.repeats():
        if repeat.is_same:
            report.counts[same] += 1
        else:
            report.counts["left out"] += 1
            report.warn(conflict(repeat.source, repeat.first_source))


def check_anything_read(report: Report) -> None:
    """An empty answer must not stand in for one that could not be worked out."""
    if report.errors and not report.counts["documents"]:
        raise NothingReadError("no input could be read")
