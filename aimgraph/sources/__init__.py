"""From what a user names to documents, one job applied to each, on as many cores as asked."""

from aimgraph.sources.listing import Listing, Source, Sources, list_sources
from aimgraph.sources.workers import Jobs, run

__all__ = ["Jobs", "Listing", "Source", "Sources", "list_sources", "run"]
