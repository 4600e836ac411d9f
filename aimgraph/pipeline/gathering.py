"""From sources to timelines, with no store in between."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from aimgraph.base.report import Log, Report
from aimgraph.document import Document
from aimgraph.facts.annotations import Facts, facts_of
from aimgraph.facts.content import Content, contents_of
from aimgraph.facts.timeline import Timeline, Timelines
from aimgraph.pipeline.duplicates import check_anything_read, distinct
from aimgraph.pipeline.listing import Listing, Stored
from aimgraph.pipeline.workers import Jobs
from aimgraph.store.documents import PartialDocument


class Extract(NamedTuple):
    """What to take from each annotation beside its facts, and the `parts` of a stored document that this needs.

    The function also gets a name for the annotation that no other has.
    """

    function: Callable[[Content, str], Any]
    parts: frozenset[str]


class _Gathered(NamedTuple):
    facts: Facts
    extracts: list[Any]


def gather(
    listing: Listing, report: Report, jobs: Jobs, extract: Extract | None = None
) -> tuple[list[Timeline], dict[str, list[Any]]]:
    """Every person's timeline, and by each document's key what was taken from its annotations."""
    parts = extract.parts if extract else frozenset()
    items = [item._replace(parts=parts) if isinstance(item, Stored) else item for item in listing.items]
    documents, extracts = [], {}
    for facts, taken in distinct(partial(_gather, extract), replace(listing, items=items), report, jobs):
        documents.append(facts)
        extracts[facts.key] = taken
    check_anything_read(report)
    return list(Timelines(listing.vocabulary, report).of_all(documents)), extracts


def _gather(extract: Extract | None, document: Document, log: Log) -> _Gathered:
    contents = contents_of(document, log)
    facts = document.facts if isinstance(document, PartialDocument) else facts_of(document, contents, log, {})
    if not extract:
        return _Gathered(facts, [])
    return _Gathered(facts, [extract.function(content, f"{facts.key}-{n}") for n, content in enumerate(contents, 1)])
