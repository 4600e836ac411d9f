"""What aimgraph needs of a SPARQL engine."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeVar

import pyoxigraph as ox

if TYPE_CHECKING:
    from aimgraph.graph.access import Description

Term = Any
Result = ox.QuerySolutions | ox.QueryBoolean | ox.QueryTriples
T = TypeVar("T")


class Engine(ABC):
    """An open store. Its queries know the usual prefixes. Triples go in as N-Triples text."""

    # How much goes into one transaction: the bytes of new documents, and the number of documents that leave.
    batch_bytes = 16 * 2**20
    removal_batch = 200
    # How many patients' timelines are made at a time.
    timeline_batch = 500

    @abstractmethod
    def query(self, text: str) -> Result: ...

    @abstractmethod
    def describe(self, subjects: Collection[Term]) -> "dict[Term, Description]": ...

    def describe_only(self, predicates: Collection[str], subjects: Collection[Term]) -> "dict[Term, Description]":
        """As `describe`, with no other predicates than these."""
        found = self.describe(subjects)
        for description in found.values():
            for predicate in description.keys() - predicates:
                del description[predicate]
        return found

    def describe_at_least(self, predicates: Collection[str], subjects: Collection[Term]) -> "dict[Term, Description]":
        """As `describe`, but it may leave out what aimgraph derived beside these predicates."""
        return self.describe(subjects)

    @abstractmethod
    def add(self, lines: bytes) -> None:
        """Add many triples, all or none."""

    @abstractmethod
    def change(self, delete: Iterable[str], insert: Iterable[str]) -> None:
        """Delete and then insert triples, all or none."""

    def announce(self, groups: Collection[Term]) -> None:  # noqa: B027 - only a folder is served
        """That the documents or timelines of these groups have changed."""

    def tidy(self) -> None:  # noqa: B027 - a server sees to this itself
        """After a rare and large change, make queries quick again."""

    def select(self, text: str) -> Iterator[Sequence[Term]]:
        result = self.query(text)
        assert isinstance(result, ox.QuerySolutions)
        return map(tuple, result)

    def ask(self, pattern: str) -> bool:
        return bool(self.query(f"ASK {{ {pattern} }}"))

    def select_each(self, variables: str, terms: Iterable[object], pattern: str) -> Iterator[Sequence[Term]]:
        """The solutions of a pattern with its first variable bound to each term."""
        first = variables.split()[0]
        for batch in batched(terms, 500):
            yield from self.select(
                f"SELECT {variables} {{ VALUES {first} {{ {' '.join(map(str, batch))} }} {pattern} }}"
            )


def batched(items: Iterable[T], size: int) -> Iterator[list[T]]:
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch
