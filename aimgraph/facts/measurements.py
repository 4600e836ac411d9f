"""What a calculation measured, and its values in canonical units."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code, Node
from aimgraph.document.results import Datum, ResultError, number, result_values
from aimgraph.document.values import in_words
from aimgraph.facts import code_lists
from aimgraph.facts.code_lists import AREA, DERIVATIONS, LENGTH, LONG, MAXIMUM, OTHER_LENGTH, QUANTITIES, SHORT, VOLUME
from aimgraph.terminology import units
from aimgraph.terminology.schemes import concept

AXES = (LONG, SHORT, LENGTH)
_CANONICAL_UNITS = {AREA: "mm2", VOLUME: "mm3"}
_NOT_NUMERIC = re.compile("string|text|uri|bool|date", re.IGNORECASE)
_NO_NUMBER = frozenset(map(code_lists.squeezed, code_lists.NO_NUMBER))


class Quantity(NamedTuple):
    """What a calculation's type codes say."""

    term: Code | None
    derivation: Code | None  # which statistic of it this is
    modifiers: tuple[Code, ...]
    concept: str | None
    kind: str  # one of `QUANTITIES`, or ""
    axis: str  # "" unless it is a diameter
    topic: str  # the same for calculations of the same thing


class Amount(NamedTuple):
    value: float
    unit: str


class Value(NamedTuple):
    """One value of a result. It has a `position` only if the result has several."""

    result: Node
    text: str
    position: tuple[int, ...] | None
    amount: Amount | None


class Measurement(NamedTuple):
    calculation: Node
    quantity: Quantity
    values: list[Value]

    @property
    def scalars(self) -> list[tuple[Node, Amount]]:
        """The results that are one finite number each."""
        return [(value.result, value.amount) for value in self.values if value.amount and value.position is None]


def measurement_of(calculation: Node, log: Log) -> Measurement:
    quantity = quantity_of(calculation)
    values = []
    for result in calculation.calculationResult:
        values += _values(result, quantity, log)
    return Measurement(calculation, quantity, values)


def quantity_of(calculation: Node) -> Quantity:
    return quantity_in(tuple(calculation.typeCode))


@lru_cache(maxsize=8192)
def quantity_in(codes: tuple[Code, ...]) -> Quantity:
    plain = [term for term in codes if not is_derivation(term)]
    term = next(iter(plain or codes), None)
    others = list(codes)
    if term:
        others.remove(term)
    derivation = next(filter(is_derivation, others), None)
    if derivation:
        others.remove(derivation)
    kind = next(iter(QUANTITIES.implied(term)), "") if term else ""
    topic = fingerprint(sorted(concept(code) or in_words(code) for code in codes))[:10]
    return Quantity(term, derivation, tuple(others), concept(term) if term else None, kind, _axis(codes, kind), topic)


def _axis(codes: tuple[Code, ...], kind: str) -> str:
    implied: set[str] = set()
    for term in codes:
        if DERIVATIONS.implied(term) not in ((), (MAXIMUM,)):
            return ""
        implied.update(QUANTITIES.implied(term))
    # A length may be qualified as the long or short axis by a further code.
    for axis in (SHORT, LONG):
        if axis in implied:
            return axis
    return LENGTH if kind == LENGTH else ""


def is_asked_as(calculation: Node, *questions: Code) -> bool:
    asked = calculation.__dict__.get("questionTypeCode")
    return bool(asked) and not set(map(concept, questions)).isdisjoint(map(concept, asked or ()))


def is_input(calculation: Node) -> bool:
    """Whether it is given only as what another number follows from. It is then no measurement of its own."""
    return is_asked_as(calculation, code_lists.INPUT)


def is_derivation(term: Code) -> bool:
    return concept(term) in DERIVATIONS.by_concept


def is_no_number(text: str) -> bool:
    """Whether a value is a tool's way to say that it has none."""
    return code_lists.squeezed(text) in _NO_NUMBER


def meant_unit(written: str | None, quantity: Quantity) -> str:
    """ePAD writes `linear` for the centimetres of a length, and for pixel values too."""
    unit = (written or "").strip()
    is_length = quantity.axis or quantity.kind in (*AXES, OTHER_LENGTH)
    return "cm" if unit == "linear" and is_length else unit


def _values(result: Node, quantity: Quantity, log: Log) -> list[Value]:
    try:
        data = result_values(result) or [Datum("")]
    except ResultError as error:
        log.warn("unreadable-result", f"a result is kept as written, since {error}", result.place)
        data = [Datum("")]
    values = []
    for text, position in data:
        amount = _amount(text, result, quantity, log) if text and result.type != "Binary" else None
        values.append(Value(result, text, position if len(data) > 1 else None, amount))
    return values


def _amount(text: str, result: Node, quantity: Quantity, log: Log) -> Amount | None:
    value = number(text)
    if value is None:
        data_type = result.dataType
        if not (data_type and _NOT_NUMERIC.search(f"{data_type.code} {data_type.meaning}")):
            log.warn("not-a-number", f"the result {excerpt(text)} is not a number; it is kept as written", result.place)
        return None
    written = (result.unitOfMeasure or "").strip()
    meant = meant_unit(written, quantity)
    unit = units.lookup(meant)
    if meant != written:
        log.warn("unit-linear", "ePAD's unit 'linear' is read as centimetres on a length", result.place)
    elif not unit.is_known:
        log.warn("unknown-unit", f"the unit {excerpt(written)} is not known; its value is not converted", result.place)
    # Some tools give an area or volume in the unit of length that it was computed from.
    expected = _CANONICAL_UNITS.get(quantity.kind, unit.canonical)
    if unit.canonical != expected and unit.canonical in ("mm", "mm2", "mm3"):
        message = f"the unit {excerpt(written)} does not fit an area or volume; its value is not converted"
        log.warn("unit-mismatch", message, result.place)
        return Amount(value, written)
    converted = units.to_canonical(value, unit)
    return Amount(converted, unit.canonical) if math.isfinite(converted) else None
