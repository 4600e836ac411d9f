"""Sources that a program holds in memory: bytes, open files and pydicom datasets."""

import io
import os
import sys
from typing import Any, Protocol, runtime_checkable

from aimgraph.base.errors import ReadError, UsageError
from aimgraph.base.inputs import Input, printable, read_limited

_BYTES = (bytes, bytearray, memoryview)


@runtime_checkable
class Readable(Protocol):
    def read(self, size: int, /) -> bytes: ...


class DicomDataset(Protocol):
    """pydicom's `Dataset`, which is not imported until a program has done so."""

    def save_as(self, filename: Any, /) -> None: ...


def is_in_memory(source: object) -> bool:
    return isinstance(source, _BYTES) or _is_dataset(source) or isinstance(source, Readable)


def name_of(source: object) -> str:
    """The file that it came from, if that is known."""
    if isinstance(source, _BYTES):
        return "bytes"
    name = getattr(source, "filename" if _is_dataset(source) else "name", None)
    if isinstance(name, str | os.PathLike) and name:
        return printable(str(name))
    return "a DICOM dataset" if _is_dataset(source) else "an open file"


def as_input(source: Any) -> Input:
    if _is_dataset(source):
        data = _encoded(source)
    elif isinstance(source, _BYTES):
        data = read_limited(io.BytesIO(source))
    else:
        data = _rest_of(source)
    return Input(name_of(source), data, len(data), named=True)


def _is_dataset(source: object) -> bool:
    pydicom = sys.modules.get("pydicom")
    return pydicom is not None and isinstance(source, pydicom.Dataset)


def _rest_of(file: Any) -> bytes:
    try:
        is_binary = isinstance(file.read(0), bytes)
    except (ValueError, TypeError) as error:
        raise UsageError(f"{name_of(file)} is not open for reading: {error}") from None
    if not is_binary:
        raise UsageError(f"{name_of(file)} is open as text; open it with the mode 'rb'")
    return read_limited(file)


def _encoded(dataset: Any) -> bytes:
    """As a file would hold it. The caller's dataset is not changed, and needs no file meta information."""
    from pydicom.filebase import DicomBytesIO
    from pydicom.filewriter import write_dataset

    stream = DicomBytesIO()
    stream.is_little_endian, stream.is_implicit_VR = True, False
    try:
        write_dataset(stream, dataset[0x00080000:0x7FE00000])
    except Exception as error:  # pydicom raises many kinds on values that do not fit
        raise ReadError(f"not valid DICOM: {' '.join(str(error).split())[:200]}") from None
    explicit_little_endian = b"\x02\x00\x10\x00UI\x14\x001.2.840.10008.1.2.1\x00"
    return bytes(128) + b"DICM" + explicit_little_endian + stream.getvalue()
