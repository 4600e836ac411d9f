"""Where a store is."""

import logging
import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol, runtime_checkable

from aimgraph.base.errors import StoreError
from aimgraph.base.report import Report
from aimgraph.base.tabular import visible
from aimgraph.store import folders, version
from aimgraph.store.embedded import Embedded
from aimgraph.store.engine import Engine


class Location(Protocol):
    def open(self, *, write: bool = False) -> AbstractContextManager[Engine]: ...

    def borrow(self) -> Engine:
        """Read the store while someone else holds it open, perhaps in another process."""

    def upgrade(self, report: Report) -> None:
        """Derive again what earlier rules made, and finish any change that was cut short."""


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
        """An outdated store is upgraded first."""
        if folders.is_store(self.path) and folders.version_of(self.path) < version.CURRENT:
            self._upgrade_unasked()
        return folders.open_folder(self.path, write=write, wait=self.wait)

    def borrow(self) -> Engine:
        return folders.open_unlocked(self.path)

    def upgrade(self, report: Report) -> None:
        from aimgraph.store.upgrade import upgrade  # a query has no use for the model

        is_outdated = folders.version_of(self.path) < version.CURRENT
        with ExitStack() as stack:
            try:
                folders.check_writable(self.path)
                engine = stack.enter_context(folders.open_folder(self.path, write=True, wait=self.wait))
            except folders.UnwritableError as error:
                if is_outdated:
                    advice = "an earlier release made it; run `aimgraph upgrade` on it where it can be written"
                    raise StoreError(f"{error}, and {advice}") from None
                raise
            upgrade(engine, report)
            if is_outdated:
                engine.store.flush()
                engine.store.optimize()
                folders.write_version(self.path)

    def _upgrade_unasked(self) -> None:
        say = logging.getLogger("aimgraph").warning
        if folders.is_writable(self.path):
            say(
                "%s: upgrading the store to format %d, which earlier releases cannot open", self, version.CURRENT.format
            )
        report = Report()
        self.upgrade(report)
        for line in report.grouped_warnings():
            say("warning: %s", visible(line))
        say("%s: the store is upgraded", self)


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

    def upgrade(self, report: Report) -> None:
        from aimgraph.store.upgrade import upgrade

        upgrade(self.engine, report)


def undone_on_failure(location: Location, report: Report) -> AbstractContextManager[None]:
    """A load that fails, and stores no document, leaves no new folder behind."""
    if isinstance(location, Folder):
        return folders.undone_if_empty(location.path, lambda: bool(report.errors))
    return nullcontext()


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
    if isinstance(source, str | os.PathLike) and (is_url(source) or folders.is_store(Path(source))):
        return locate(source)
    return None
