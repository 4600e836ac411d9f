"""What a calculation measured, and its value in canonical units."""

import math
from typing import NamedTuple

from aimgraph.document import Code, Node
from aimgraph.document.results import ResultError, number, result_values
from aimgraph.namespaces import PREFIXES
from aimgraph.report import Log, excerpt
from aimgraph.terms import units
from aimgraph.terms.schemes import concept

# Statistics that qualify a quantity: mean, maximum, minimum, standard deviation, median, mode and total.
DERIVATIONS = frozenset(
    PREFIXES["sct"] + code
    for code in ("373098007", "56851009", "255605001", "386136009", "373099004", "373100007", "255619001")
)


class Amount(NamedTuple):
    value: float
    unit: str


def quantity_and_derivation(codes: list[Code]) -> tuple[Code | None, Code | None]:
    """Split a calculation's type codes into what was measured and which statistic of it this is."""
    quantity = next((code for code in codes if concept(code) not in DERIVATIONS), codes[0] if codes else None)
    derivation = next((code for code in codes if code is not quantity and concept(code) in DERIVATIONS), None)
    return quantity, derivation


def scalar_amount(result: Node, log: Log) -> Amount | None:
    """The canonical value of a result that is one finite number."""
    if result.type == "Binary":
        return None
    try:
        data = result_values(result)
    except ResultError as error:
        log.warn("unreadable-result", f"a result is kept as written, since {error}", result.place)
        return None
    if len(data) != 1:
        return None
    if (value := number(data[0].text)) is None:
        log.warn(
            "not-a-number", f"the result {excerpt(data[0].text)} is not a number; it is kept as written", result.place
        )
        return None
    return canonical_amount(value, result.unitOfMeasure or "", log, result.place)


def canonical_amount(value: float, written: str, log: Log, place: int | str | None = None) -> Amount | None:
    unit = units.lookup(written)
    if not unit.is_known:
        log.warn("unknown-unit", f"the unit {excerpt(written)} is not UCUM; its value is not converted", place)
    elif written.strip() == "linear":
        log.warn("unit-linear", "ePAD's unit 'linear' is read as centimetres", place)
    converted = units.to_canonical(value, unit)
    return Amount(converted, unit.canonical) if math.isfinite(converted) else None
