"""Python's search for cycles, in the processes that are aimgraph's own."""

import gc


def collect_seldom() -> None:
    """Documents are trees and facts are tuples, so there are few cycles to find, and searching costs a fifth."""
    gc.set_threshold(500_000, 50)
