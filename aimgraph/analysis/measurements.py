"""Every value of every calculation."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from aimgraph.analysis.context import Note, Reader, place, words
from aimgraph.base.namespaces import AIM
from aimgraph.base.report import Log, Notice, Report
from aimgraph.document import Code
from aimgraph.document.results import Datum, ResultError, number, result_values
from aimgraph.graph.quantities import canonical_amount, quantity_and_derivation
from aimgraph.store.engine import Term
from aimgraph.store.results import python_value
from aimgraph.terminology.schemes import concept


class Measurement(NamedTuple):
    quantity: str | None
    derivation: str | None
    value: str | None
    unit: str | None
    canonical_value: float | None
    canonical_unit: str | None
    concept: str | None
    modifiers: str | None
    description: str | None
    position: str | None


_PATTERN = """?note aim:calculationEntity ?calculation . ?calculation aim:calculationResult ?result .
  OPTIONAL { ?calculation aim:typeCode ?coding } OPTIONAL { ?calculation aim:description ?description }
  OPTIONAL { ?result aim:unitOfMeasure ?unit } OPTIONAL { ?result aim:value ?value }
  OPTIONAL { ?result aim:type ?type }"""


def measurements(reader: Reader, notes: list[Note], report: Report) -> Iterator[tuple[Note, Measurement]]:
    """A result with several values gives one for each, with its position."""
    variables = "?note ?result ?calculation ?coding ?description ?unit ?value ?type"
    results: dict[Term, dict[Term, tuple[Term, ...]]] = defaultdict(dict)
    codings: dict[Term, list[Term]] = defaultdict(list)
    for note, result, calculation, coding, *rest in reader.engine.select_each(
        variables, (n.node for n in notes), _PATTERN
    ):
        results[note][result] = (calculation, *rest)
        if coding and coding not in codings[calculation]:
            codings[calculation].append(coding)
    codes = reader.type_codes(codings)
    # Most results are one plain number. The others are fetched whole.
    every = {result: row for found in results.values() for result, row in found.items()}
    involved = {
        result for result, (*_, value, kind) in every.items() if not (value and kind and kind.value == AIM + "Scalar")
    }
    if reader.engine.ask("?result aim:encoding|aim:compression ?how"):
        pattern = "?result aim:encoding|aim:compression ?how"
        involved.update(result for result, _ in reader.engine.select_each("?result ?how", every, pattern))
    whole, quiet = reader.nodes(involved, "CalculationResult"), Log()
    for note in notes:
        for result in sorted(results[note.node], key=place):
            calculation, description, unit, value, _ = every[result]
            try:
                data = result_values(whole[result]) if result in whole else [Datum(value.value)]
            except ResultError as error:
                report.warn(
                    Notice("unreadable-result", f"a result has no value in the table, since {error}", note.source or "")
                )
                data = [Datum("")]
            quantity, derivation, *names = _names(codes.get(calculation, []))
            written = python_value(unit)
            is_binary = result in whole and whole[result].type == "Binary"
            for text, position in data or [Datum("")]:
                given = None if is_binary else number(text)
                amount = None if given is None else canonical_amount(given, written or "", names[0], quiet)
                where = " ".join(map(str, position)) if len(data) > 1 else None
                about = (*names, python_value(description), where)
                yield note, Measurement(quantity, derivation, text or None, written, *(amount or (None, None)), *about)


def _names(codes: list[Code]) -> tuple[str | None, str | None, str | None, str | None]:
    quantity, derivation = quantity_and_derivation(codes)
    others = (words(code) for code in codes if code is not quantity and code is not derivation)
    iri = quantity and concept(quantity)
    return words(quantity), words(derivation), iri or None, " | ".join(filter(None, others)) or None
