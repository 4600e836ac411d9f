"""The four tables."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from aimgraph.analysis.context import Note, Reader, notes
from aimgraph.analysis.features import Features
from aimgraph.analysis.findings import Finding, findings
from aimgraph.analysis.markups import Markup, markups
from aimgraph.analysis.measurements import Measurement, measurements
from aimgraph.base.errors import UsageError
from aimgraph.base.report import Report
from aimgraph.model import Model
from aimgraph.store.engine import Engine, batched
from aimgraph.terminology.vocabulary import Vocabulary

Rows = Callable[[Reader, list[Note], Report], Iterator[tuple[Note, Any]]]
_LONG: dict[str, tuple[Rows, tuple[str, ...]]] = {
    "measurements": (measurements, Measurement._fields),
    "findings": (findings, Finding._fields),
    "markups": (markups, Markup._fields),
}
_CONTEXT = Note._fields[1:-1]


class Table(NamedTuple):
    columns: Sequence[str]
    rows: Iterable[Sequence[Any]]


def check_name(name: str) -> None:
    if name not in (*_LONG, "features"):
        raise UsageError(f"there is no table {name!r}; choose one of {', '.join(_LONG)} or features")


def table(name: str, engine: Engine, vocabulary: Vocabulary, model: Model, report: Report) -> Table:
    """Rows are made as they are asked for, except in `features`, whose columns are not known until the end."""
    reader, every = Reader(engine, vocabulary, model), notes(engine)

    def each(rows: Rows) -> Iterator[tuple[Note, Any]]:
        return (pair for batch in batched(every, 500) for pair in rows(reader, batch, report))

    if name in _LONG:
        rows, columns = _LONG[name]
        return Table((*_CONTEXT, *columns, "source"), ((*note[1:-1], *row, note.source) for note, row in each(rows)))
    features = Features(Note._fields[1:])
    for note, finding in each(findings):
        features.add_finding(note, finding)
    for note, measured in each(measurements):
        features.add_measurement(note, measured)
    wide = dict(features.columns(every))
    cells = ((*note[1:-1], *(column[i] for column in wide.values()), note.source) for i, note in enumerate(every))
    return Table((*_CONTEXT, *wide, "source"), cells)
