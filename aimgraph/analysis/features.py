"""The wide table: a row for each annotation, and a column for each label and measurement."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from aimgraph.analysis.context import Note
from aimgraph.analysis.findings import Finding
from aimgraph.analysis.measurements import Measurement
from aimgraph.base.namespaces import CODE
from aimgraph.document.results import number
from aimgraph.document.values import spell
from aimgraph.store.engine import Term

_SEPARATOR = " | "


class Features:
    def __init__(self, reserved: Iterable[str]) -> None:
        self.names: dict[object, str] = {}
        self.taken = set(reserved)
        self.cells: dict[str, dict[Term, list[Any]]] = {}
        self.labels: set[str] = set()
        self.seen: Counter[object] = Counter()

    def column(self, key: object, name: str) -> dict[Term, list[Any]]:
        """The column for a key. Different keys never share one, even if they want the same name."""
        if key not in self.names:
            free = next(one for n in range(1, 10**6) if (one := name if n == 1 else f"{name} #{n}") not in self.taken)
            self.names[key] = free
            self.taken.add(free)
            self.cells[free] = defaultdict(list)
        return self.cells[self.names[key]]

    def add_finding(self, note: Note, finding: Finding) -> None:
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
            column[note.node].append(text)

    def add_measurement(self, note: Note, measured: Measurement) -> None:
        """A repeated measurement gets further columns, so that every column stays numeric."""
        is_public = measured.concept and not measured.concept.startswith(CODE)
        parts = (measured.derivation, measured.modifiers, measured.position and f"[{measured.position}]")
        unit = measured.canonical_unit or measured.unit
        key = (measured.concept, None if is_public else measured.quantity, *(p and p.casefold() for p in parts), unit)
        self.seen[note.node, key] += 1
        repeat = self.seen[note.node, key]
        words = (measured.quantity or measured.description or "measurement", *parts, repeat > 1 and str(repeat))
        name = " ".join(word for word in words if word) + (f" ({unit})" if unit and unit != "1" else "")
        value = measured.value if measured.canonical_value is None else measured.canonical_value
        self.column((key, repeat), name)[note.node].append(value)

    def columns(self, notes: list[Note]) -> Iterator[tuple[str, list[Any]]]:
        for name, cells in self.cells.items():
            values = [cells.get(note.node, [None]) for note in notes]
            joined = [found[0] if len(found) == 1 else _SEPARATOR.join(found) for found in values]
            yield name, _ratings(joined) if name in self.labels else joined


def _ratings(texts: list[Any]) -> list[Any]:
    """Answers that are all plain numbers, as on a rating scale, become numbers."""
    numbers = [None if text is None else number(text) for text in texts]
    if any(
        text is not None and (value is None or spell(value) != text) for text, value in zip(texts, numbers, strict=True)
    ):
        return texts
    return [int(value) if value is not None and value.is_integer() else value for value in numbers]
