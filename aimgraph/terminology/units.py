"""Units: lengths, areas and volumes in mm, mm2 and mm3, and everything else in one spelling."""

import re
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any, NamedTuple


class Unit(NamedTuple):
    """How to read a unit: multiply by `factor` to get `canonical`. `is_ucum` is about the spelling that was given."""

    canonical: str
    factor: Decimal = Decimal(1)
    is_ucum: bool = True
    is_known: bool = True


# The library takes a second to start, so the units of nearly all files are answered here. A test holds them to it.
COMMON = {
    "mm": Unit("mm"),
    "mm2": Unit("mm2"),
    "mm3": Unit("mm3"),
    "cm": Unit("mm", Decimal(10)),
    "cm2": Unit("mm2", Decimal(100)),
    "cm3": Unit("mm3", Decimal(1000)),
    "ml": Unit("mm3", Decimal(1000)),
    "mL": Unit("mm3", Decimal(1000)),
    **{code: Unit(code) for code in ("1", "%", "[hnsf'U]", "g/ml{SUVbw}", "deg", "s")},
}
# Spellings that are not UCUM, and whose meaning is certain.
ALIASES = {
    "HU": "[hnsf'U]",
    "no units": "1",
    "\u00b5m": "um",
    "\u03bcm": "um",
    "°": "deg",
    "cc": "cm3",
    "mm^2": "mm2",
    "mm^3": "mm3",
    "cm^2": "cm2",
    "cm^3": "cm3",
    "mm²": "mm2",
    "mm³": "mm3",
    "cm²": "cm2",
    "cm³": "cm3",
}
_PRINTED = {"mm2": "mm²", "mm3": "mm³", "cm2": "cm²", "cm3": "cm³", "[hnsf'U]": "HU", "1": ""}
_LONGEST = 100


@lru_cache(maxsize=4096)
def lookup(written: str) -> Unit:
    code = written.strip()
    if code in ALIASES:
        return lookup(ALIASES[code])._replace(is_ucum=False)
    usual = _usual_spelling(code)
    unit = COMMON.get(usual) or from_library(usual)
    return unit if unit.is_known else unit._replace(canonical=code)


def _usual_spelling(code: str) -> str:
    """UCUM has two symbols for the litre, and DICOM long put an annotation such as {SUVbw} first."""
    if match := re.fullmatch(r"({[^{}]*})([^\W\d][^{}]*)", code):
        code = match[2] + match[1]
    return re.sub(r"({[^{}]*}|\[[^\]]*\])|(?<![A-Za-z])([cdmnpuf]?)L(?![A-Za-z])", lambda m: m[1] or f"{m[2]}l", code)


def ucum(written: str) -> str | None:
    """The UCUM code that a unit's spelling stands for."""
    code = ALIASES.get(written.strip(), written.strip())
    return code if lookup(code).is_ucum and lookup(code).is_known else None


def for_people(value: float, unit: str) -> str:
    """To four digits, and with the unit as it is usually printed."""
    digits = f"{value:.0f}" if 1e4 <= abs(value) < 1e15 else f"{value:.4g}"
    return f"{digits} {_PRINTED.get(unit, unit)}".strip()


def to_canonical(number: float, unit: Unit) -> float:
    """Multiply in decimal, so that 0.62 cm is 6.2 mm and not a neighbour of it."""
    return number if unit.factor == 1 else float(Decimal(repr(number)) * unit.factor)


def from_library(code: str) -> Unit:
    unknown = Unit(code, is_ucum=False, is_known=False)
    if not code or len(code) > _LONGEST:
        return unknown
    if re.fullmatch(r"{[!-z|~]*}", code):  # a bare annotation, such as {pixels}
        return Unit(code)
    from ucumvert import InvalidUcumError, parse_ucum

    parser, registry = _library()
    try:
        parse_ucum(code, parser)
    except InvalidUcumError:
        return unknown
    try:
        quantity = registry.from_ucum(code)
        power = quantity.dimensionality.get("[length]")
        # A quotient such as ml/m2 has the dimension of a length, and is not one.
        if len(quantity.dimensionality) == 1 and power in (1, 2, 3) and not set("/-") & set(re.sub("{.*?}", "", code)):
            factor = quantity.to(f"mm**{power}").magnitude
            if factor > 1000.1**power:  # larger than a metre: ML is megalitres, and surely meant as mL
                return unknown
            return Unit(f"mm{power}".removesuffix("1"), Decimal(f"{factor:.13g}"))
    except Exception:  # valid UCUM that the library cannot compute with
        pass
    return Unit(code)


@cache
def _library() -> tuple[Any, Any]:
    from ucumvert import PintUcumRegistry, get_ucum_parser

    return get_ucum_parser(), PintUcumRegistry()
