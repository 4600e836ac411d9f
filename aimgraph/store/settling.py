"""Finishing all that changes have marked."""

from aimgraph.base.report import Report
from aimgraph.model import Model
from aimgraph.store import concepts, extensions, links, referrals, timelines
from aimgraph.store.engine import Engine
from aimgraph.terminology.vocabulary import Vocabulary


def settle(
    engine: Engine, model: Model, vocabulary: Vocabulary, report: Report, fresh: timelines.Fresh = timelines.NONE
) -> None:
    """Timelines come before referrals and links, which need to know who is who."""
    extensions.settle_hierarchy(engine, model)
    concepts.settle(engine, vocabulary)
    timelines.settle(engine, model, vocabulary, report, fresh)
    referrals.settle(engine, vocabulary)
    links.settle(engine, model)
