"""What a calculation measured, and its value in canonical units."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from aimgraph.base.namespaces import PREFIXES
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code, Node
from aimgraph.document.results import ResultError, number, result_values
from aimgraph.terminology import units
from aimgraph.terminology.schemes import concept

# The statistics that qualify a quantity: DICOM's context group 7464.
_DERIVATIONS = frozenset(
    concept(Code(code, scheme))
    for scheme, codes in {
        "SCT": "373098007 56851009 255605001 386136009 373099004 373100007 255619001",
        "DCM": "126031 126051 126052",
        "UMLS": "C0681921 C1711260 C2347976",
    }.items()
    for code in codes.split()
)
# Area and volume, which some tools give in the unit of length that they were computed from.
_UNITS = {
    PREFIXES["sct"] + "42798000": "mm2",
    PREFIXES["sct"] + "118565006": "mm3",
    PREFIXES["radlex"] + "RID28668": "mm3",
}
_NOT_NUMERIC = re.compile("string|text|uri|bool|date", re.IGNORECASE)


class Amount(NamedTuple):
    value: float
    unit: str


@lru_cache(maxsize=4096)
def is_derivation(term: Code) -> bool:
    return concept(term) in _DERIVATIONS


def quantity_and_derivation(codes: list[Code]) -> tuple[Code | None, Code | None]:
    """Split a calculation's type codes into what was measured and which statistic of it this is."""
    quantity = next((code for code in codes if not is_derivation(code)), codes[0] if codes else None)
    derivation = next((code for code in codes if code is not quantity and is_derivation(code)), None)
    return quantity, derivation


def scalar_amount(result: Node, quantity: str | None, log: Log) -> Amount | None:
    """The canonical value of a result that is one finite number. `quantity` is the concept that was measured."""
    if result.type == "Binary":
        return None
    try:
        data = result_values(result)
    except ResultError as error:
        log.warn("unreadable-result", f"a result is kept as written, since {error}", result.place)
        return None
    values = [number(datum.text) for datum in data]
    if None in values and not (
        result.dataType and _NOT_NUMERIC.search(f"{result.dataType.code} {result.dataType.meaning}")
    ):
        text = excerpt(data[values.index(None)].text)
        log.warn("not-a-number", f"the result {text} is not a number; it is kept as written", result.place)
    if (first := next((value for value in values if value is not None), None)) is None:
        return None
    amount = canonical_amount(first, result.unitOfMeasure or "", quantity, log, result.place)
    return amount if len(values) == 1 else None


def canonical_amount(
    value: float, written: str, quantity: str | None, log: Log, place: int | str | None = None
) -> Amount | None:
    unit = units.lookup(written)
    if not unit.is_known:
        log.warn("unknown-unit", f"the unit {excerpt(written)} is not known; its value is not converted", place)
    elif quantity in _UNITS and unit.canonical in ("mm", "mm2", "mm3") and unit.canonical != _UNITS[quantity]:
        message = f"the unit {excerpt(written)} does not fit an area or volume; its value is not converted"
        log.warn("unit-mismatch", message, place)
        return Amount(value, written.strip())
    elif written.strip() == "linear":
        log.warn("unit-linear", "ePAD's unit 'linear' is read as centimetres", place)
    converted = units.to_canonical(value, unit)
    return Amount(converted, unit.canonical) if math.isfinite(converted) else None
