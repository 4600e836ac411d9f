"""ISO 21090 values as Python values.

BL, INT and REAL are `bool`, `int` and `float`; II, ST and TS are `str`; CD is `Code`. A value that is given but
empty is `""`, and one that does not parse stays as its text.
"""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple
from unicodedata import normalize

# What a value carries beside its main attribute, as sorted (name, text) pairs: ISO 21090 attributes such as
# `nullFlavor`, and the two keys below.
Details = tuple[tuple[str, str], ...]
NESTED = "nested"  # child elements and foreign attributes, as JSON
WRITTEN = "written"  # the spelling in the file, where the typed value would be spelt another way

# The names that AIM 3, templates and careless tools give to the parts of a code, in lower case.
MISSPELT_CODE_ATTRIBUTES = {
    "codevalue": "code",
    "codemeaning": "displayName",
    "codingschemedesignator": "codeSystemName",
    "codeschemedesignator": "codeSystemName",
    "codingschemeversion": "codeSystemVersion",
    "codeschemeversion": "codeSystemVersion",
}

# Part of a document's identity, so it may not change. Who counts as nobody is in `facts`.
PLACEHOLDERS = ("na", "n/a", "null", "none", "undefined", "unknown", "anonymous")

Scalar = str | int | float | bool

_OID = re.compile(r"[0-9]+(\.[0-9]+)+")
_DICOM_UID = re.compile(r"[0-2](\.(0|[1-9][0-9]*))+")
_DOUBLE = re.compile(r"[+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|INF)|NaN")
_INTEGER = re.compile(r"[+-]?[0-9]{1,18}")
_NOT_FINITE = {"nan": "NaN", "inf": "INF", "-inf": "-INF"}
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}


class Code(NamedTuple):
    """A coded term (ISO 21090 CD), as written. `None` is an attribute that was not given."""

    code: str | None = None
    codeSystemName: str | None = None
    displayName: str | None = None
    codeSystem: str | None = None
    codeSystemVersion: str | None = None
    details: Details = ()

    @property
    def meaning(self) -> str:
        """The display name. Some tools put it in `codeSystem`, where an OID belongs."""
        return self.displayName or (self.codeSystem or "" if self.has_meaning_in_code_system else "")

    @property
    def has_meaning_in_code_system(self) -> bool:
        system = self.codeSystem
        if not system or self.displayName or not self.codeSystemName:
            return False
        return not (is_oid(system) or "://" in system or system.casefold() == self.codeSystemName.casefold())

    @property
    def scheme(self) -> str:
        """The scheme as written, wherever the file names it."""
        return self.codeSystemName or self.codeSystem or ""


def in_words(term: Code | None) -> str:
    """A term for people: its meaning, or its code where it has none."""
    return term.meaning.strip() or (term.code or "").strip() if term else ""


def is_oid(text: str) -> bool:
    return _OID.fullmatch(text) is not None


def is_dicom_uid(text: str) -> bool:
    return len(text) <= 64 and _DICOM_UID.fullmatch(text) is not None


def unquote(text: str) -> str:
    """Some tools copy an id from a dump with the quotation marks around it."""
    text = text.strip()
    is_quoted = '"' in text and len(text) > 1 and text[0] == text[-1] == '"'
    return text[1:-1].strip() if is_quoted else text


@lru_cache(maxsize=256)
def as_name(text: str | None) -> str:
    """A name or id as people compare them: macOS and Windows spell the same accent in different ways."""
    return normalize("NFC", unquote(text or ""))


def clean_uid(text: str | None) -> str:
    """A UID without the quotes and padding that tools leave around it, or "" for a placeholder such as `0`."""
    if not text:
        return ""
    text = text.strip(" \t\r\n\"'\0")
    return text if text.strip("0.") and text.lower() not in PLACEHOLDERS else ""


def parse_real(text: str) -> tuple[Scalar, bool]:
    """The value, and whether XML Schema spells it so. Text that is no number comes back as it is."""
    if _DOUBLE.fullmatch(bare := text.strip()):
        number = float(bare)
        return (text, True) if math.isinf(number) and "INF" not in bare else (number, True)
    if bare.lower().lstrip("+-") in ("nan", "inf", "infinity") and bare[1] not in "+-":
        return float(bare), False
    return text, True


@lru_cache(maxsize=4096)
def parse_integer(text: str) -> tuple[Scalar, bool]:
    if _INTEGER.fullmatch(bare := text.strip()):
        return int(bare), True
    whole, point, zeros = bare.partition(".")
    if point and _INTEGER.fullmatch(whole) and not zeros.strip("0"):
        return int(whole), False
    return text, True


@lru_cache(maxsize=64)
def parse_boolean(text: str) -> tuple[Scalar, bool]:
    value = _BOOLEANS.get((bare := text.strip()).lower())
    return (text, True) if value is None else (value, bare in _BOOLEANS)


PARSERS: dict[str, Callable[[str], tuple[Scalar, bool]]] = {
    "REAL": parse_real,
    "INT": parse_integer,
    "BL": parse_boolean,
}


def spell(value: Scalar) -> str:
    """A value as XML Schema spells it."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        text = repr(value)
        return _NOT_FINITE.get(text) or text.removesuffix(".0")
    return str(value)
