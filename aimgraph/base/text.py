"""Bytes as UTF-8, whatever they were saved as. Every text format is decoded here."""

import codecs
import re

from aimgraph.base.errors import ReadError
from aimgraph.base.report import Log

_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Without a mark, the zero bytes of the first ASCII characters give a wide encoding away.
_WIDE = (
    (rb"[^\0]\0\0\0[^\0]\0\0\0", "utf-32-le"),
    (rb"\0\0\0[^\0]\0\0\0[^\0]", "utf-32-be"),
    (rb"[^\0]\0[^\0]\0", "utf-16-le"),
    (rb"\0[^\0]\0[^\0]", "utf-16-be"),
)
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
_STATEFUL = re.compile(r"iso2022|utf-7|hz")


def marked_encoding(data: bytes) -> str | None:
    """The encoding that the first bytes prove."""
    if data[:1] in b"<{" and b"\0" not in data[:4]:
        return None
    marks = (name for bom, name in _BOMS if data.startswith(bom))
    return next(marks, None) or next((name for pattern, name in _WIDE if re.match(pattern, data)), None)


def to_utf8(data: bytes, log: Log) -> bytes:
    """Also drops the padding that editors and transfers leave at either end."""
    if encoding := marked_encoding(data):
        data = _decode(data, encoding).lstrip("\ufeff").encode()
    elif not data.isascii():
        data = _from_narrow(data, log)
    elif b"\x1b" in data and (declared := _declared(data)) and _STATEFUL.match(declared):
        data = _decode(data, declared).encode()
    return data.rstrip(b"\0\x1a")


def _from_narrow(data: bytes, log: Log) -> bytes:
    declared = _declared(data)
    if declared and declared.startswith(("utf", "ascii")):
        declared = None  # the bytes are not wide, and not ASCII
    try:
        data.decode()
    except UnicodeDecodeError as error:
        if declared:
            # As in browsers: files that declare Latin-1 use Windows' curly quotes and dashes.
            return (_windows(data) if declared == "iso8859-1" else _decode(data, declared)).encode()
        message = "not UTF-8, and names no other encoding; read as Windows-1252, so check accented text"
        log.warn("encoding", message, data.count(b"\n", 0, error.start) + 1)
        return _windows(data).encode()
    if declared:
        log.warn("encoding", f"declares {declared} but is valid UTF-8, and is read as UTF-8")
    return data


def _declared(data: bytes) -> str | None:
    if not (match := _DECLARATION.match(data)):
        return None
    try:
        return codecs.lookup(match[1].decode()).name
    except LookupError:
        return None


def _windows(data: bytes) -> str:
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:
        return data.decode("latin-1")


def _decode(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except (UnicodeError, LookupError) as error:
        raise ReadError(f"not valid {encoding}, as it claims to be: {error}") from None
