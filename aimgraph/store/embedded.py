"""The embedded store: a folder with Oxigraph's files, a format version and a lock."""

import json
import re
import sqlite3
from collections.abc import Collection, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import pyoxigraph as ox

from aimgraph.base.errors import QueryError, StoreError
from aimgraph.base.namespaces import PREFIXES
from aimgraph.base.output import whole_file
from aimgraph.store.engine import Engine, Result, Term

if TYPE_CHECKING:
    from aimgraph.graph.access import Description

FORMAT = 1
MARKER = "aimgraph-store.json"


class Embedded(Engine):
    def __init__(self, store: ox.Store | None = None) -> None:
        self.store = ox.Store() if store is None else store
        self.bulk_bytes = 0

    def query(self, text: str) -> Result:
        try:
            return self.store.query(text, prefixes=PREFIXES)
        except SyntaxError as error:
            raise syntax_error(error, text) from None
        except RuntimeError as error:
            raise QueryError(f"the query failed: {error}") from None

    def describe(self, subjects: Collection[Term]) -> "dict[Term, Description]":
        from aimgraph.graph.access import describe  # brings in the model, which a plain query has no use for

        return describe(self.store, subjects)

    def add(self, lines: bytes) -> None:
        # Each bulk load is atomic, and adds new files to the store: too much for a few triples.
        is_bulk = len(lines) > 2**21
        (self.store.bulk_load if is_bulk else self.store.load)(lines, ox.RdfFormat.N_TRIPLES, lenient=True)
        self.bulk_bytes += len(lines) * is_bulk

    def tidy(self) -> None:
        """Merging the files of bulk loads makes queries two or three times as fast, and rewrites the whole store."""
        if self.bulk_bytes:
            self.store.flush()
            self.store.optimize()
            self.bulk_bytes = 0

    def change(self, delete: Iterable[str], insert: Iterable[str]) -> None:
        self.store.update(f"DELETE DATA {{ {''.join(delete)} }} ; INSERT DATA {{ {''.join(insert)} }}")


def check_syntax(text: str) -> None:
    """Raises `QueryError` if a query does not parse. An update does not."""
    try:
        # The parser has no door of its own. Nothing runs until results are read, except for ASK.
        ox.Store().query(text, prefixes=PREFIXES)
    except SyntaxError as error:
        raise syntax_error(error, text) from None
    except (OSError, RuntimeError):
        pass


def syntax_error(error: SyntaxError, text: str) -> QueryError:
    match = re.match(r"error at (\d+):(\d+): (.*)", str(error.msg), re.DOTALL)
    if not match:
        return QueryError(f"SPARQL syntax error: {error.msg}")
    line, column, cause = int(match[1]), int(match[2]), " ".join(match[3].split())
    shown = (text.split("\n")[line - 1 :] or [""])[0]
    before, after = shown[: column - 1][-30:].lstrip(), shown[column - 1 :][:30]
    cause = "a prefix is not declared" if "Prefix not found" in cause else cause[:89] + "…" * (len(cause) > 89)
    return QueryError(f"SPARQL syntax error at line {line}, column {column} ({before}▶{after}): {cause}")


def is_store(path: Path) -> bool:
    return (path / MARKER).is_file()


@contextmanager
def open_folder(path: Path, *, write: bool = False, wait: float = 2) -> Iterator[Embedded]:
    """Open a store. Any number of readers or one writer may have it; others wait up to `wait` seconds."""
    try:
        if write and not is_store(path):
            _create(path)
        _check_format(path)
        with _lock(path, write, wait):
            if write:
                engine = Embedded(ox.Store(path / "graph"))
                (path / "ready").touch()
            else:  # a store whose making was cut short has nothing in it
                engine = open_unlocked(path) if (path / "ready").exists() else Embedded()
            try:
                yield engine
                if write:
                    engine.store.flush()  # or every reader would have to replay the log
                    if engine.bulk_bytes and engine.bulk_bytes > _size(path / "graph") / 4:
                        engine.tidy()
            finally:
                del engine.store  # closes the files before the lock goes
    except BrokenPipeError:
        raise
    except OSError as error:
        raise StoreError(f"{path}: {error.strerror or error}") from None
    except RuntimeError as error:  # how Oxigraph reports corruption
        raise StoreError(f"{path}: the store is damaged: {error}") from None


def open_unlocked(path: Path) -> Embedded:
    """For workers, while their parent holds the lock."""
    try:
        return Embedded(ox.Store.read_only(str(path / "graph")))
    except RuntimeError as error:
        raise StoreError(f"{path}: the store is damaged: {error}") from None


def _size(folder: Path) -> int:
    total = 0
    for file in folder.glob("*.sst"):
        with suppress(FileNotFoundError):  # the engine merges files as it goes
            total += file.stat().st_size
    return total


def _create(path: Path) -> None:
    if path.is_file() or (path.is_dir() and any(not entry.name.startswith(".") for entry in path.iterdir())):
        raise StoreError(f"{path}: exists and is not an aimgraph store; name a new or empty folder")
    with whole_file(path / MARKER) as stream:
        stream.write(json.dumps({"format": FORMAT}).encode() + b"\n")


def _check_format(path: Path) -> None:
    if not is_store(path):
        raise StoreError(f"{path}: not an aimgraph store; `aimgraph load` makes one")
    try:
        found = int(json.loads((path / MARKER).read_bytes())["format"])
    except (ValueError, KeyError, TypeError):
        raise StoreError(f"{path}: {MARKER} is damaged") from None
    if found > FORMAT:
        raise StoreError(
            f"{path}: the store has format {found}, and this aimgraph reads up to {FORMAT}; upgrade aimgraph"
        )


@contextmanager
def _lock(path: Path, write: bool, wait: float) -> Iterator[None]:
    """Oxigraph leaves reading during a write undefined. SQLite's file lock is the standard library's one portable
    readers-writer lock, and it goes with the process that dies holding it."""
    file = path / "lock"
    if not write and not file.exists():
        yield
        return
    try:
        connection = sqlite3.connect(file, timeout=wait, isolation_level=None, check_same_thread=False)
    except sqlite3.Error as error:
        raise StoreError(f"{path}: cannot be locked: {error}") from None
    with closing(connection):
        try:
            connection.execute("BEGIN EXCLUSIVE" if write else "BEGIN")
            connection.execute("SELECT count(*) FROM sqlite_master").fetchall()
        except sqlite3.Error as error:
            if "locked" not in str(error):
                raise StoreError(f"{path}: cannot be locked: {error}") from None
            doing = "using" if write else "writing to"
            raise StoreError(
                f"{path}: the store is busy: another command is {doing} it; try again when it ends"
            ) from None
        yield
