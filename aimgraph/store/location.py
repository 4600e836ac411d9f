"""Where a store is."""

import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol, runtime_checkable

from aimgraph.store.embedded import Embedded, is_store, open_folder, open_unlocked
from aimgraph.store.engine import Engine


class Location(Protocol):
    def open(self, *, write: bool = False) -> AbstractContextManager[Engine]: ...

    def borrow(self) -> Engine:
        """Read the store while someone else holds it open, perhaps in another process."""


@runtime_checkable
class Located(Protocol):
    """A `Corpus`, seen from the layers below it."""

    location: Location


@dataclass(frozen=True)
class Folder:
    path: Path
    wait: float = 2

    def __str__(self) -> str:
        return str(self.path)

    def open(self, *, write: bool = False) -> AbstractContextManager[Engine]:
        return open_folder(self.path, write=write, wait=self.wait)

    def borrow(self) -> Engine:
        return open_unlocked(self.path)


@dataclass(frozen=True)
class Memory:
    engine: Embedded = field(default_factory=Embedded)

    def __str__(self) -> str:
        return "memory"

    @contextmanager
    def open(self, *, write: bool = False) -> Iterator[Engine]:
        yield self.engine

    def borrow(self) -> Engine:
        return self.engine


def locate(store: str | os.PathLike[str]) -> Location:
    if is_url(store):
        from aimgraph.store.connection import connection  # HTTP takes a while to import
        from aimgraph.store.remote import Endpoint

        return Endpoint(connection(str(store)))
    return Folder(Path(store))


def is_url(source: object) -> bool:
    return isinstance(source, str) and source.lower().startswith(("http://", "https://"))


def existing_store(source: object) -> Location | None:
    """The store that a source names, if it names one."""
    if isinstance(source, Located):
        return source.location
    if isinstance(source, str | os.PathLike) and (is_url(source) or is_store(Path(source))):
        return locate(source)
    return None
