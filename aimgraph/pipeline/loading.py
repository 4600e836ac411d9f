"""Putting sources into a store."""

from dataclasses import replace as with_fields

from aimgraph.base.report import Report
from aimgraph.pipeline.duplicates import distinct
from aimgraph.pipeline.listing import Listing
from aimgraph.pipeline.workers import Jobs
from aimgraph.store import changes, extensions
from aimgraph.store.engine import Engine
from aimgraph.terminology.vocabulary import Vocabulary


def load(
    engine: Engine, listing: Listing, vocabulary: Vocabulary, report: Report, jobs: Jobs, *, replace: bool = False
) -> None:
    extensions.remember(engine, listing.model)
    if replace:  # as if they were loaded one by one, the last of an identity counts
        listing = with_fields(listing, items=listing.items[::-1])
    documents = distinct(changes.prepare, listing, report, jobs, same="unchanged")
    changes.add(engine, documents, listing.model, vocabulary, report, replace=replace)
