"""What one row of TR found. SDTM gives it up to three times, and those may disagree."""

import re
from typing import NamedTuple

from aimgraph.base.errors import ReadError
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code
from aimgraph.document.results import number
from aimgraph.facts.answers import FOR_THE_STATUS, answer_to
from aimgraph.facts.code_lists import LESION_CODES, STATUS_ANSWERS
from aimgraph.formats.sdtm.tables import Row
from aimgraph.terminology import cdisc, units

DIAMETERS = ("LDIAM", "LPERP", "DIAMETER", "SAXIS")
_CODES = {
    row.meaning: row.code for terms in (LESION_CODES, STATUS_ANSWERS) for row in terms.rows if row.scheme == "NCIt"
}
_UNIT_OF = {"STRESN": "STRESU", "STRESC": "STRESU", "ORRES": "ORRESU"}
_ROUNDING = 0.5


class Amount(NamedTuple):
    """`text` has a decimal point. `variable` is where it stands."""

    variable: str
    text: str
    unit: str


class Result(NamedTuple):
    """It may have both a number and words, as 5 mm for "too small to measure" does."""

    amount: Amount | None
    terms: list[Code]


def term_for(text: str) -> Code:
    if text.upper() in _CODES:
        return Code(_CODES[text.upper()], "NCIt", text)
    if re.fullmatch(r"< ?5( ?mm)?", text, re.IGNORECASE):
        return cdisc.own_term(text, "Too small to measure")
    return cdisc.own_term(text)


def implied_by(term: Code) -> tuple[str, ...]:
    return answer_to(FOR_THE_STATUS, term).implied


def result_of(row: Row, log: Log) -> Result:
    """The standard result comes before the original one. Words beside it count too, if they are a status."""
    amounts, terms = [], []
    for variable in filter(row.get, _UNIT_OF):
        if text := _as_number(row, variable):
            unit = row.get(_UNIT_OF[variable])
            amounts.append(Amount(variable, text, unit.lower() if unit in ("MM", "CM") else unit))
        elif variable != "STRESN" or not (row.get("STRESC") or row.get("ORRES")):
            terms.append(term_for(row.get(variable)))
        else:
            log.warn("not-a-number", f"TRSTRESN is {excerpt(row.get(variable))}, so another result counts", row.place)
    amount = next((one for one in amounts if one.unit), amounts[0] if amounts else None)
    if amount:
        _check_amounts(row, amount, amounts, log)
        terms += [term_for("NOT DONE")] if row.get("STAT").upper() == "NOT DONE" else []
    understood = {implied_by(term): term for term in reversed(terms) if implied_by(term)}
    if len(understood) > 1:
        words = " and ".join(excerpt(term.meaning) for term in understood.values())
        log.warn("value-mismatch", f"one result is both {words}", row.place)
    return Result(amount, list(understood.values()) or ([] if amount else terms[:1]))


def _check_amounts(row: Row, amount: Amount, amounts: list[Amount], log: Log) -> None:
    unit = units.lookup(amount.unit)
    for other in amounts:
        other_unit = units.lookup(other.unit or amount.unit)
        difference = units.to_canonical(float(amount.text), unit) - units.to_canonical(float(other.text), other_unit)
        if other_unit.canonical == unit.canonical and abs(difference) > _ROUNDING:
            values = (
                f"TR{amount.variable} is {amount.text} {amount.unit} and TR{other.variable} {other.text} {other.unit}"
            )
            log.warn("value-mismatch", f"{values}; the first counts", row.place)


def _as_number(row: Row, variable: str) -> str:
    """Empty if it is none. Raises `ReadError` if a comma may as well part thousands."""
    text = row.get(variable)
    if re.fullmatch(r"-?\d+,\d+", text, re.ASCII):
        # No lesion is a metre across.
        if re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", text) and row.get("TESTCD").upper() not in (*DIAMETERS, "SUMDIAM"):
            cause = f"the number {excerpt(text)} in TR{variable} is ambiguous; write it without a comma"
            raise ReadError(cause, row.source, row.place)
        text = text.replace(",", ".")
    return text if number(text) is not None else ""
