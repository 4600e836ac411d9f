"""From sources to timelines, with no store in between."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from aimgraph.base.report import Log, Report
from aimgraph.document import Document
from aimgraph.facts.annotations import Facts, facts_of
from aimgraph.facts.content import Content, contents_of
from aimgraph.facts.measured_values import Values, measured_values
from aimgraph.facts.referrals import refer
from aimgraph.facts.timeline import NO_PROTOCOL, Protocol, Timeline, Timelines
from aimgraph.pipeline.duplicates import check_anything_read, distinct
from aimgraph.pipeline.listing import Listing, Stored
from aimgraph.pipeline.workers import Jobs
from aimgraph.store.documents import VALUES, PartialDocument


class Extract(NamedTuple):
    """What to take from each annotation beside its facts: its measured values, a function's result, or both.

    The function gets a name for the annotation that no other has, and needs these `parts` of a stored document, or
    with None all of it.
    """

    with_values: bool = False
    function: Callable[[Content, str], Any] | None = None
    parts: frozenset[str] | None = frozenset()


_NOTHING = Extract()


class Taken(NamedTuple):
    """What an `Extract` took from a document, for each of its annotations."""

    facts: Facts
    values: list[Values]
    results: list[Any]

    @property
    def key(self) -> str:
        return self.facts.key


def gather(
    listing: Listing, report: Report, jobs: Jobs, extract: Extract = _NOTHING, protocol: Protocol = NO_PROTOCOL
) -> tuple[list[Timeline], dict[str, Taken]]:
    """Every person's timeline, and what was taken from each document, by its key."""
    parts = extract.parts | {VALUES} if extract.with_values and extract.parts is not None else extract.parts
    items = [item._replace(parts=parts) if isinstance(item, Stored) else item for item in listing.items]
    every = list(distinct(partial(_take, extract), replace(listing, items=items), report, jobs))
    check_anything_read(report)
    timelines = list(Timelines(listing.vocabulary, report, protocol).of_all(taken.facts for taken in every))
    refer(timelines, report)
    return timelines, {taken.facts.key: taken for taken in every}


def _take(extract: Extract, document: Document, log: Log) -> Taken:
    contents = contents_of(document, log)
    if isinstance(document, PartialDocument):
        facts, values = document.facts, document.values
    else:
        facts = facts_of(document, contents, log, {})
        values = list(map(measured_values, contents, facts.annotation_ids)) if extract.with_values else []
    results = list(map(extract.function, contents, facts.annotation_ids)) if extract.function else []
    return Taken(facts, values, results)
