"""The values of a calculation result, however it stores them."""

import base64
import binascii
import bz2
import math
import re
import zlib
from typing import NamedTuple

from aimgraph.document.node import Node, is_a
from aimgraph.document.values import Code, parse_real

MAX_DECOMPRESSED = 64 * 2**20


class ResultError(ValueError):
    """A result's values cannot be known."""


class Datum(NamedTuple):
    """One value of a result, as text, with its position along each dimension."""

    text: str
    position: tuple[int, ...] = ()


def number(text: str) -> float | None:
    """The finite number that a value's text spells, if it does."""
    value, _ = parse_real(text)
    return value if isinstance(value, float) and math.isfinite(value) else None


def result_values(result: Node) -> list[Datum]:
    """The values in the order of their positions. Raises `ResultError` if they cannot be decoded."""
    if not is_a(result, "CompactCalculationResult"):
        data = [Datum(d.value or "", _position(d)) for d in vars(result).get("calculationData", ())]
        return sorted(data, key=lambda datum: datum.position)
    text = result.value or ""
    if result.encoding or result.compression:
        text = _decode(text, result)
    if result.type in ("Scalar", "Binary", None):
        return [Datum(text)] if text else []
    sizes = [d.size for d in sorted(result.dimension, key=lambda d: d.index if isinstance(d.index, int) else 0)]
    texts = _split(text, math.prod(sizes) if all(isinstance(size, int) for size in sizes) else None)
    if not all(isinstance(size, int) for size in sizes) or math.prod(sizes) != len(texts):
        raise ResultError(f"it holds {len(texts)} values, but its dimensions are {' x '.join(map(str, sizes))}")
    return [Datum(text, _unravel(index, sizes)) for index, text in enumerate(texts)]


def _split(text: str, expected: int | None) -> list[str]:
    """AIM does not say how values are separated. A comma separates only if the count needs it to."""
    texts = re.findall(r"[^\s;\\\[\](){}]+", text)
    return [t.rstrip(",") for t in texts] if len(texts) == expected else re.findall(r"[^\s,;\\\[\](){}]+", text)


def _position(datum: Node) -> tuple[int, ...]:
    known = [c for c in datum.coordinate if isinstance(c.dimensionIndex, int) and isinstance(c.position, int)]
    return tuple(c.position for c in sorted(known, key=lambda c: c.dimensionIndex))


def _unravel(index: int, sizes: list[int]) -> tuple[int, ...]:
    """The last dimension varies fastest."""
    position: list[int] = []
    for size in reversed(sizes):
        index, along = divmod(index, size)
        position.insert(0, along)
    return tuple(position)


def _name(term: Code | None) -> str:
    """No scheme has codes for these methods, so files name them in the code or in its meaning."""
    name = re.sub(r"[\W_]", "", f"{term.code or ''}{term.meaning}").lower() if term else ""
    return "" if re.fullmatch("(none|na|plain|text|uncompressed)*", name) else name


def _decode(text: str, result: Node) -> str:
    encoding, compression = _name(result.encoding), _name(result.compression)
    if not (encoding or compression):
        return text
    try:
        if "base64" in encoding or "b64" in encoding or not encoding:
            data = base64.b64decode("".join(text.split()), validate=True)
        elif "hex" in encoding or "base16" in encoding:
            data = bytes.fromhex(text)
        else:
            raise ResultError(f"its encoding {result.encoding.code!r} is not Base64 or hexadecimal")
    except (binascii.Error, ValueError) as error:
        raise ResultError(str(error) if isinstance(error, ResultError) else f"it does not decode: {error}") from None
    if compression:
        data = _decompress(data, compression)
    if re.fullmatch(rb"[\t\n\r -~]*", data):
        return data.decode()
    raise ResultError("it holds binary data, whose layout AIM does not state")


def _decompress(data: bytes, method: str) -> bytes:
    stream: bz2.BZ2Decompressor | zlib._Decompress
    if data.startswith(b"BZh"):
        stream = bz2.BZ2Decompressor()
    elif data[:2] == b"\x1f\x8b" or (data[:1] == b"\x78" and int.from_bytes(data[:2]) % 31 == 0):
        stream = zlib.decompressobj(zlib.MAX_WBITS | 32)
    elif "deflate" in method or method.startswith("df"):
        stream = zlib.decompressobj(-zlib.MAX_WBITS)
    else:
        raise ResultError("its compression is not gzip, zlib, deflate or bzip2")
    try:
        expanded = stream.decompress(data, MAX_DECOMPRESSED)
    except (zlib.error, OSError) as error:
        raise ResultError(f"it does not decompress: {error}") from None
    if not stream.eof:
        too_big = len(expanded) == MAX_DECOMPRESSED
        raise ResultError(f"it expands past the limit of {MAX_DECOMPRESSED >> 20} MB" if too_big else "it is cut short")
    return expanded
