"""Which groups of documents have changed in a store, so that a server need not read all of them again.

It is no part of what is stored: without it, a reader only starts afresh.
"""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

NAME = "changes"
_LARGEST = 2**20


class Position(NamedTuple):
    """`journal` is the first line, which no other journal has."""

    journal: bytes = b""
    length: int = 0


def record(store: Path, groups: Iterable[object]) -> None:
    """Call it before the change is finished, so that one which is cut short is not missed."""
    path = store / NAME
    is_begun = path.exists() and 0 < path.stat().st_size < _LARGEST
    with path.open("a" if is_begun else "w", encoding="utf-8") as stream:
        if not is_begun:
            stream.write(os.urandom(12).hex() + "\n")
        stream.writelines(f"{group}\n" for group in groups)


def since(store: Path, earlier: Position | None) -> tuple[Position, set[str] | None]:
    """Where the journal is now, and the IRIs of the groups that changed, or `None` if any may have.

    Call it before opening the store.
    """
    try:
        with (store / NAME).open("rb") as stream:
            journal = stream.readline()
            if not earlier or earlier.journal != journal:
                return Position(journal, len(journal) + len(_whole_lines(stream.read()))), None
            stream.seek(earlier.length)
            added = _whole_lines(stream.read())
    except FileNotFoundError:
        return Position(), set() if earlier == Position() else None
    return Position(journal, earlier.length + len(added)), set(added.decode().split())


def _whole_lines(data: bytes) -> bytes:
    """A writer may be in the middle of the last."""
    return data[: data.rfind(b"\n") + 1]
