"""The wide table: a row for each annotation, and a column for each label and measurement."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import count
from typing import Any

from aimgraph.analysis.findings import FindingRow
from aimgraph.base.namespaces import CODE
from aimgraph.document import Code
from aimgraph.document.results import number
from aimgraph.document.values import spell
from aimgraph.facts.measured_values import SEPARATOR, MeasuredValue
from aimgraph.facts.measurements import is_no_number, meant_unit, quantity_in
from aimgraph.terminology import units


class Features:
    """Cells are given by the number of their row."""

    def __init__(self, reserved: Iterable[str]) -> None:
        self.names: dict[object, str] = {}
        self.taken = set(reserved)
        self.cells: dict[str, dict[int, list[Any]]] = {}
        self.labels: set[str] = set()

    def column(self, key: object, name: str) -> dict[int, list[Any]]:
        """The column for a key. Different keys never share one, even if they want the same name."""
        if key not in self.names:
            numbers = count(2)
            free = name
            while free in self.taken:
                free = f"{name} #{next(numbers)}"
            self.names[key] = free
            self.taken.add(free)
            self.cells[free] = defaultdict(list)
        return self.cells[self.names[key]]

    def add_finding(self, row: int, finding: FindingRow) -> None:
        # Before AIM 3 there are no labels: an observation is the question, and its characteristic the answer.
        says_nothing = finding.label == finding.meaning and not finding.quantification
        label = (None if says_nothing else finding.label) or finding.parent or finding.kind
        text = finding.meaning or finding.code
        if finding.quantification:
            text = f"{text}: {finding.quantification}" if text and text != label else finding.quantification
        column = self.column(("label", label), label)
        if finding.is_present is not True:
            state = "absent" if finding.is_present is False else "presence unknown"
            column, text = self.column((state, label), f"{label} ({state})"), f"{state}: {text}"
        self.labels.add(self.names["label", label])
        if text:
            column[row].append(text)

    def add_measurements(self, row: int, measurements: Iterable[MeasuredValue]) -> None:
        """A repeated measurement gets further columns, so that every column stays numeric."""
        repeats: Counter[object] = Counter()
        for measured in measurements:
            is_public = measured.concept and not measured.concept.startswith(CODE)
            parts = (measured.derivation, measured.modifiers, measured.position and f"[{measured.position}]")
            unit = measured.canonical_unit or _unit_of_missing(measured)
            folded = [part and part.casefold() for part in parts]
            key = (measured.concept, None if is_public else measured.quantity, *folded, unit)
            repeats[key] += 1
            words = [measured.quantity or measured.description or "measurement", *filter(None, parts)]
            if repeats[key] > 1:
                words.append(str(repeats[key]))
            if unit and unit != "1":
                words.append(f"({unit})")
            self.column((key, repeats[key]), " ".join(words))[row].append(_value(measured))

    def columns(self, row_count: int) -> dict[str, list[Any]]:
        columns = {}
        for name, cells in self.cells.items():
            values: list[Any] = [None] * row_count
            for row, found in cells.items():
                values[row] = found[0] if len(found) == 1 else SEPARATOR.join(found)
            columns[name] = _ratings(values) if name in self.labels else values
        return columns


def _unit_of_missing(measured: MeasuredValue) -> str | None:
    """A missing value goes into the column that a number would."""
    if not measured.unit or _value(measured) is not None:
        return measured.unit
    quantity = quantity_in((Code(measured.concept, None, measured.quantity),))
    return units.lookup(meant_unit(measured.unit, quantity)).canonical


def _value(measured: MeasuredValue) -> float | str | None:
    if measured.canonical_value is not None:
        return measured.canonical_value
    return None if measured.value is None or is_no_number(measured.value) else measured.value


def _ratings(texts: list[Any]) -> list[Any]:
    """Answers that are all plain numbers, as on a rating scale, become numbers."""
    numbers: list[float | None] = []
    for text in texts:
        value = None if text is None else number(text)
        if value is not None and spell(value) == text:
            numbers.append(int(value) if value.is_integer() else value)
        elif text is None or text in ("undefined", "NaN"):  # other words, such as "none", are answers
            numbers.append(None)
        else:
            return texts
    return numbers if any(value is not None for value in numbers) else texts
