"""The one filter for documents that the sources hold more than once. The first of each identity counts."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, Protocol, TypeVar

from aimgraph.base.errors import NothingReadError, ReadError
from aimgraph.base.inputs import IO_ERRORS, Input, read_limited
from aimgraph.base.report import Log, Report
from aimgraph.document import Document
from aimgraph.document.identity import document_key
from aimgraph.graph.to_triples import digest_of
from aimgraph.pipeline.listing import Listing, Stored
from aimgraph.pipeline.workers import Job, Jobs, run_numbered
from aimgraph.store.changes import conflict


class HasKey(Protocol):
    @property
    def key(self) -> str: ...


T = TypeVar("T", bound=HasKey)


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
        self._copies: list[tuple[int, int, str]] = []  # the positions of a file and of its copy, and a key in them
        self._digests: dict[int, bytes] = {}

    def is_first(self, key: str, position: int) -> bool:
        if key not in self._first:
            self._first[key] = position
            return True
        first = self._first[key]
        if position != first and self._are_copies(first, position):
            self._copies.append((first, position, key))
        else:
            self._involved.update((first, position))
        return False

    def _are_copies(self, position: int, other: int) -> bool:
        """Files with the same bytes need not be read as documents to tell that."""
        one, two = self.listing.items[position], self.listing.items[other]
        if not (isinstance(one, Input) and isinstance(two, Input) and one.size == two.size):
            return False
        for place, item in ((position, one), (other, two)):
            if place not in self._digests:
                self._digests[place] = _digest_of_file(item)
        return bool(self._digests[position]) and self._digests[position] == self._digests[other]

    def repeats(self) -> Iterator[Repeat]:
        for first, position, key in self._copies:
            original, copy = self.listing.items[first], self.listing.items[position]
            if isinstance(original, Input) and isinstance(copy, Input) and position not in self._involved:
                yield Repeat(key, copy.name, original.name, is_same=True)
            elif position in self._involved:  # it is read again, and must find its original
                self._involved.add(first)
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


def _digest_of_file(item: Input) -> bytes:
    """Empty if it cannot be read a second time."""
    try:
        with item.open() as stream:
            return hashlib.sha256(read_limited(stream)).digest()
    except (ReadError, *IO_ERRORS):
        return b""


def _identify(document: Document, log: Log) -> tuple[str, str, str]:
    return document_key(document), digest_of(document), document.source


def distinct(job: Job[T], listing: Listing, report: Report, jobs: Jobs = 1, *, same: str = "repeated") -> Iterator[T]:
    """The job's result for each document but the repeats. One of the same content is counted as `same`."""
    duplicates = Duplicates(listing, jobs)
    for position, result in run_numbered(job, listing, report, jobs):
        if duplicates.is_first(result.key, position):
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
