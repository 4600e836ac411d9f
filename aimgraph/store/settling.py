"""Finishing all that changes have marked."""

from aimgraph.base.report import Report
from aimgraph.model import Model
from aimgraph.store import links, referrals, timelines
from aimgraph.store.engine import Engine
from aimgraph.terminology.vocabulary import Vocabulary


def settle(engine: Engine, model: Model, vocabulary: Vocabulary, report: Report) -> None:
    """Timelines come first, since the rest needs to know who is who."""
    timelines.settle(engine, model, vocabulary, report)
    referrals.settle(engine, vocabulary)
    links.settle(engine, model)
