"""Writing a file whole or not at all."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO

from aimgraph.base.errors import WriteError


@contextmanager
def whole_file(target: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """Open `target` for writing. It appears, or is replaced, only if the block ends well. `-` is standard output."""
    if target == "-":
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    path = os.fspath(target)
    try:
        mode = _mode_of(path)
        if mode and not stat.S_ISREG(mode):  # /dev/null or a pipe cannot be replaced
            with open(path, "wb") as stream:
                yield stream
            return
        path = os.path.realpath(path) if os.path.islink(path) else path
        folder = os.path.dirname(path)
        if not mode and folder and not os.path.isdir(folder):
            os.makedirs(folder, exist_ok=True)
        draft = os.path.join(folder, f".aimgraph-{os.urandom(6).hex()}.part")
        try:
            with open(draft, "xb") as stream:
                if mode:
                    os.chmod(draft, mode)
                yield stream
            os.replace(draft, path)
        except BaseException:
            with suppress(OSError):
                os.unlink(draft)
            raise
    except OSError as error:
        raise WriteError(f"{os.fspath(target)}: cannot be written: {error.strerror or error}") from None


def _mode_of(path: str) -> int:
    """0 if there is no such file."""
    try:
        return os.stat(path).st_mode
    except (FileNotFoundError, NotADirectoryError):
        return 0
