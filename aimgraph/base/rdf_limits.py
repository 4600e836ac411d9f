"""Limits on RDF files. Oxigraph's parsers overflow the stack, or take all time and memory, before they refuse one."""

import io
import re
from collections.abc import Iterator
from itertools import accumulate
from typing import IO
from xml.parsers import expat

import pyoxigraph as ox

from aimgraph.base.errors import ReadError
from aimgraph.base.syntax import MAX_DEPTH, TOO_DEEP

MAX_VALUE = 16 * 2**20  # Oxigraph's own limit in the other syntaxes
TOO_LONG = f"one value is longer than the limit of {MAX_VALUE >> 20} MB"
_ENTITY_TRICK = re.compile(rb"<!ENTITY\s+(%|\S+\s+(SYSTEM|PUBLIC|\"[^\"]*&|'[^']*&|[\"'][^\"']{1000}))")
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))


class Checked(io.RawIOBase):
    """A stream that raises `ReadError` before the parser sees the part that passes a limit."""

    def __init__(self, stream: IO[bytes], syntax: ox.RdfFormat) -> None:
        check = _xml if syntax == ox.RdfFormat.RDF_XML else _json if syntax == ox.RdfFormat.JSON_LD else _turtle
        self.chunks = check(iter(lambda: stream.read(2**20) + stream.readline(2**16), b""))
        self.current = io.BytesIO()

    def read(self, size: int = -1) -> bytes:
        if not (data := self.current.read(size)):
            self.current = io.BytesIO(next(self.chunks, b""))
            return self.current.read(size)
        return data


def _turtle(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Only triple terms nest in the parser's memory."""
    depth = 0
    for chunk in chunks:
        for mark in re.findall(rb"<<\(|\)>>", chunk) if depth or b"<<(" in chunk else ():
            depth = depth + 1 if mark == b"<<(" else max(depth - 1, 0)
            if depth > MAX_DEPTH:
                raise ReadError(TOO_DEEP)
        yield chunk


def _json(chunks: Iterator[bytes]) -> Iterator[bytes]:
    depth, in_string, escape = 0, 0, b""
    for chunk in chunks:
        text = (escape + chunk).replace(b"\\\\", b"").replace(b'\\"', b"")
        parts = text.split(b'"')
        brackets = b"".join(parts[in_string::2]).translate(None, _NOT_BRACKETS)
        depths = list(accumulate((1 if one in b"[{" else -1 for one in brackets), initial=depth))
        if max(depths) > MAX_DEPTH:
            raise ReadError(TOO_DEEP)
        depth, in_string, escape = depths[-1], (in_string + len(parts) - 1) % 2, b"\\" * text.endswith(b"\\")
        yield chunk


def _xml(chunks: Iterator[bytes]) -> Iterator[bytes]:
    depth = since_tag = 0

    def opened(*_: object) -> None:
        nonlocal depth, since_tag
        depth, since_tag = depth + 1, 0
        if depth > MAX_DEPTH:
            raise ReadError(TOO_DEEP)

    def closed(_: str) -> None:
        nonlocal depth
        depth -= 1

    parser = expat.ParserCreate("utf-8")
    parser.StartElementHandler, parser.EndElementHandler = opened, closed
    for position, chunk in enumerate(chunks):
        # RDF/XML often abbreviates IRIs with entities. Those that nest or point outside the file are refused.
        if _ENTITY_TRICK.search(chunk):
            raise ReadError("uses nested or external XML entities, which are not expanded or fetched")
        if since_tag > MAX_VALUE:
            raise ReadError(TOO_LONG)
        since_tag += len(chunk)
        try:
            parser.Parse(chunk if position else chunk.lstrip())
        except expat.ExpatError as error:
            raise ReadError(
                f"not valid RDF/XML: {expat.ErrorString(error.code)}", place=f"line {error.lineno}"
            ) from None
        yield chunk
