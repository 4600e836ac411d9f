"""Inputs: files, members of zip files and standard input, each as a named stream of bytes."""

import gzip
import io
import lzma
import os
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import IO, NamedTuple, cast

from aimgraph.base.errors import ReadError

MAX_FILE_SIZE = 256 * 2**20
MAX_EXPANSION = 1000
MAX_ZIP_DEPTH = 3
TOO_LARGE = f"larger than the limit of {MAX_FILE_SIZE >> 20} MB for one document"
ZIP_MAGIC = (b"PK\x03\x04", b"PK\x05\x06")
IO_ERRORS = (OSError, EOFError, zipfile.BadZipFile, zlib.error, lzma.LZMAError, NotImplementedError, UnicodeDecodeError)


class Input(NamedTuple):
    """One file's bytes. `origin` is a path or the bytes; `members` leads from there into zip files, by position.

    A `named` input was asked for itself, so it is an error, not a skip, if it is no annotation.
    """

    name: str
    origin: str | bytes
    size: int
    named: bool = False
    members: tuple[int, ...] = ()

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        """The content, unpacked if it is gzipped."""
        with self._open_raw() as stream:
            is_gzip = cast(io.BufferedReader, stream).peek(2)[:2] == b"\x1f\x8b"
            yield cast(IO[bytes], gzip.GzipFile(fileobj=stream)) if is_gzip else stream

    def _open_raw(self) -> IO[bytes]:
        if self.members:
            archive = _archive(self.origin, self.members[:-1], os.getpid())
            return _open_member(archive, archive.infolist()[self.members[-1]])
        if isinstance(self.origin, bytes):
            return io.BufferedReader(io.BytesIO(self.origin))
        return open(self.origin, "rb", buffering=2**16)  # noqa: PTH123 - a given size spares a system call


def read_error(error: Exception, source: str) -> ReadError:
    if isinstance(error, ReadError):
        return type(error)(error.cause, source, error.place)
    if isinstance(error, RecursionError):
        return ReadError("nested too deeply", source)
    return ReadError(f"cannot be read: {getattr(error, 'strerror', None) or error}", source)


def read_limited(stream: IO[bytes], head: bytes = b"") -> bytes:
    chunks, size = [head], len(head)
    while chunk := stream.read(2**20):
        chunks.append(chunk)
        if (size := size + len(chunk)) > MAX_FILE_SIZE:
            raise ReadError(TOO_LARGE)
    return b"".join(chunks)


def is_zip(item: Input) -> bool:
    with item._open_raw() as stream:
        return stream.read(4) in ZIP_MAGIC


def zip_members(item: Input) -> list[Input]:
    if len(item.members) >= MAX_ZIP_DEPTH:
        raise ReadError(f"zip files are nested more than {MAX_ZIP_DEPTH} deep")
    _archive.cache_clear()  # the file may have changed since an earlier run in this process
    entries = _archive(item.origin, item.members, os.getpid()).infolist()
    packed = item.size
    if item.members:
        packed = _archive(item.origin, item.members[:-1], os.getpid()).infolist()[item.members[-1]].compress_size
    # A member that is past the limit by itself is refused alone, when it is opened.
    total = sum(entry.file_size for entry in entries if not _expands_too_far(entry.file_size, entry.compress_size))
    if _expands_too_far(total, packed):
        raise ReadError(f"expands more than {MAX_EXPANSION} times, past the limit for a zip file")
    members = (
        Input(
            printable(f"{item.name}/{entry.filename}"), item.origin, entry.file_size, False, (*item.members, position)
        )
        for position, entry in enumerate(entries)
        if not entry.is_dir()
    )
    return sorted(members, key=lambda member: member.name)


def printable(name: str) -> str:
    """A file name that can be stored and shown, even if its bytes are not UTF-8."""
    return name if name.isascii() else os.fsencode(name).decode("utf-8", "backslashreplace")


@lru_cache(maxsize=MAX_ZIP_DEPTH + 1)
def _archive(origin: str | bytes, members: tuple[int, ...], pid: int) -> zipfile.ZipFile:
    """Kept open, as reading the index again for each member is quadratic. Processes must not share a file position."""
    if not members:
        return zipfile.ZipFile(io.BytesIO(origin) if isinstance(origin, bytes) else Path(origin))
    outer = _archive(origin, members[:-1], pid)
    with _open_member(outer, outer.infolist()[members[-1]]) as stream:
        return zipfile.ZipFile(io.BytesIO(read_limited(stream)))


def _expands_too_far(size: int, packed: int) -> bool:
    return size > max(MAX_FILE_SIZE, MAX_EXPANSION * packed)


def _open_member(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> IO[bytes]:
    if entry.flag_bits & 1:
        raise ReadError("encrypted; unpack the zip file first")
    if _expands_too_far(entry.file_size, entry.compress_size):
        raise ReadError(f"expands more than {MAX_EXPANSION} times, past the limit for a member of a zip file")
    return archive.open(entry)
