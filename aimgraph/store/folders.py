"""A store's folder: Oxigraph's files, a version and a lock."""

import json
import os
import shutil
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

import pyoxigraph as ox

from aimgraph.base.errors import StoreError
from aimgraph.base.output import whole_file
from aimgraph.store.embedded import Embedded
from aimgraph.store.version import CURRENT, Version, check_known

MARKER = "aimgraph-store.json"
_OPEN_FILES = Path("/proc/self/fd")


class UnwritableError(StoreError):
    pass


def is_store(path: Path) -> bool:
    return (path / MARKER).is_file()


@contextmanager
def open_folder(path: Path, *, write: bool = False, wait: float = 2) -> Iterator[Embedded]:
    """Open a store. Any number of readers or one writer may have it; others wait up to `wait` seconds."""
    try:
        if write and not is_store(path):
            _create(path)
        version_of(path)
        with _lock(path, write, wait):
            if write:
                engine = Embedded(ox.Store(path / "graph"), path)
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


@contextmanager
def open_snapshot(path: Path, wait: float) -> Iterator[Embedded]:
    """The store as it is now. A writer need not wait for this, where the system can name an open file.

    The engine never changes a file of triples. It only deletes one, and an open file outlives its name.
    """
    from tempfile import TemporaryDirectory

    if not (_OPEN_FILES.is_dir() and (path / "ready").exists()):
        with open_folder(path, wait=wait) as engine:
            yield engine
        return
    with TemporaryDirectory(prefix="aimgraph-") as links, ExitStack() as held:
        try:
            with _lock(path, False, wait):
                for file in (path / "graph").absolute().iterdir():
                    is_read_later = file.suffix == ".sst"
                    target = _OPEN_FILES / str(held.enter_context(file.open("rb")).fileno()) if is_read_later else file
                    Path(links, file.name).symlink_to(target)
                engine = Embedded(ox.Store.read_only(links))
        except (OSError, RuntimeError) as error:
            raise StoreError(f"{path}: the store cannot be read: {error}") from None
        try:
            yield engine
        finally:
            del engine.store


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
    write_version(path)


def write_version(path: Path) -> None:
    with whole_file(path / MARKER) as stream:
        stream.write(json.dumps(CURRENT._asdict()).encode() + b"\n")


def version_of(path: Path) -> Version:
    """Raises `StoreError` unless it is a store that this release can read."""
    if not is_store(path):
        raise StoreError(f"{path}: not an aimgraph store; `aimgraph load` makes one")
    try:
        marker = json.loads((path / MARKER).read_bytes())
        version = Version(int(marker["format"]), int(marker.get("rules", 0)))
    except (ValueError, KeyError, TypeError):
        raise StoreError(f"{path}: {MARKER} is damaged") from None
    except OSError as error:
        raise StoreError(f"{path}: {error.strerror or error}") from None
    check_known(version, path)
    return version


def is_writable(path: Path) -> bool:
    """Root may write anywhere, but should respect a store that was made read-only."""
    parts = [part for part in (path, path / "graph", path / "lock", path / "graph" / "LOCK") if part.exists()]
    return all(os.access(part, os.W_OK) and part.stat().st_mode & 0o222 for part in parts)


def check_writable(path: Path) -> None:
    if not is_writable(path):
        raise UnwritableError(f"{path}: the store cannot be written")


def overlay(path: Path, scratch: Path) -> Embedded:
    """A store that starts as the one in `path`, and keeps its changes in `scratch`. Hold that one open meanwhile.

    The engine never changes a file of triples once it is written, so links to those do for copies.
    """
    for file in (path / "graph").iterdir() if (path / "ready").exists() else ():
        if file.suffix == ".sst" and os.name == "posix":
            (scratch / file.name).symlink_to(file.absolute())
        else:
            shutil.copyfile(file, scratch / file.name)
    return Embedded(ox.Store(scratch))


@contextmanager
def undone_if_empty(path: Path, has_failed: Callable[[], bool]) -> Iterator[None]:
    """If the block makes a store, fails and leaves no document in it, the store goes again."""
    was_store = is_store(path)
    new_folders = [folder for folder in (path.absolute(), *path.absolute().parents) if not folder.exists()]
    is_finished = False
    try:
        yield
        is_finished = True
    finally:
        if not was_store and is_store(path) and (has_failed() or not is_finished):
            with suppress(StoreError, OSError):  # the first failure is the one to report
                _remove_if_empty(path)
                for folder in new_folders:
                    folder.rmdir()


def _remove_if_empty(path: Path) -> None:
    with _lock(path, write=True, wait=0):
        if (path / "ready").exists() and open_unlocked(path).ask("?document ag:digest ?digest"):
            return
        (path / "ready").unlink(missing_ok=True)
        shutil.rmtree(path / "graph", ignore_errors=True)
        (path / "lock").unlink()
        (path / MARKER).unlink()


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
