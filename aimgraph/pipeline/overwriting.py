"""The one guard that keeps an output from replacing an input."""

import os
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from aimgraph.base.errors import UsageError
from aimgraph.store.folders import is_store

# A device and an inode, which are the same under every name of a file.
FileId = tuple[int, int]


class Inputs:
    """The files that a command reads.

    `sources` hold annotations, and `others` anything else: terminologies, models, shapes, templates or a query.
    Either may be a folder. In a folder of sources only the annotations count, so an earlier table may be replaced.
    """

    def __init__(self, sources: Iterable[object], others: Iterable[object] = ()) -> None:
        self.sources = _paths(sources)
        self.others = _paths(others)

    def check(self, out: str | os.PathLike[str]) -> None:
        """Raises `UsageError` if writing to `out` would replace an input, or a file of a store."""
        if self.holds(out):
            raise UsageError(f"{os.fspath(out)} is one of the inputs, or lies in a store; choose another output")

    def holds(self, out: str | os.PathLike[str]) -> bool:
        if out == "-" or not os.path.isfile(out):  # noqa: PTH113 - pathlib raises on a name that is too long
            return False
        target = Path(out).resolve()
        if is_in_store(target) or _file_id(target) in self._always_read:
            return True
        if _file_id(target) not in self._in_source_folders:
            return False
        from aimgraph.formats.detect import is_annotation  # the readers take a while to import

        return is_annotation(target)

    @cached_property
    def _always_read(self) -> set[FileId]:
        found = {_file_id(path) for path in (*self.sources, *self.others)}
        if "-" in self.sources:
            found.add(_file_id(0))
        return (found | _files_below(self.others)) - {_NO_FILE}

    @cached_property
    def _in_source_folders(self) -> set[FileId]:
        return _files_below(self.sources)


def is_in_store(path: Path) -> bool:
    return any(is_store(folder) for folder in (path, *path.absolute().parents))


_NO_FILE = (0, 0)


def _paths(given: Iterable[object]) -> list[str]:
    """An open file and a pydicom dataset know theirs."""
    paths = []
    for source in given:
        for path in (source, getattr(source, "filename", None), getattr(source, "name", None)):
            if isinstance(path, str | os.PathLike):
                paths.append(os.fspath(path))
                break
    return paths


def _file_id(path: str | Path | int) -> FileId:
    try:
        status = os.stat(path)  # noqa: PTH116 - it takes a file descriptor too
    except (OSError, ValueError):
        return _NO_FILE
    return status.st_dev, status.st_ino


def _files_below(paths: Iterable[str]) -> set[FileId]:
    """All that the folders among these paths hold, through links too."""
    found: set[FileId] = set()
    folders: set[FileId] = set()
    waiting = list(paths)
    while waiting:
        path = waiting.pop()
        if _file_id(path) in folders:  # a link may lead back up
            continue
        folders.add(_file_id(path))
        with suppress(OSError, ValueError):  # not a folder
            for entry in os.scandir(path):
                found.add(_file_id(entry.path))
                if entry.is_symlink() or entry.is_dir():
                    waiting.append(entry.path)
    return found | folders
