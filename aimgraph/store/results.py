"""Query results and tables, as Python values."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any

import pyoxigraph as ox

from aimgraph.base.errors import UsageError, require
from aimgraph.base.namespaces import PREFIXES, XSD
from aimgraph.store.engine import Result, Term

if TYPE_CHECKING:
    import pandas
    import rdflib

_CONVERTERS: dict[str, Callable[[str], Any]] = {
    XSD + "boolean": lambda text: text in ("true", "1"),
    XSD + "integer": int,
    XSD + "decimal": lambda text: float(Decimal(text)),
    XSD + "double": float,
    XSD + "float": float,
    XSD + "date": dt.date.fromisoformat,
    XSD + "dateTime": dt.datetime.fromisoformat,
    XSD + "time": dt.time.fromisoformat,
}


def python_value(term: Term) -> Any:
    """A number, boolean, date or time for a literal of that type; otherwise text. An IRI is its full text."""
    if not isinstance(term, ox.Literal):
        return term and (term.value if isinstance(term, ox.NamedNode) else str(term))
    try:
        return _CONVERTERS.get(term.datatype.value, str)(term.value)
    except (ValueError, ArithmeticError):
        return term.value


class QueryResult:
    """The answer to a query. Iterating gives a dict for each row.

    `form` is "select", "ask" or "graph". A graph's columns are subject, predicate and object. `bool()` gives the
    answer of an ASK, and otherwise whether there are rows.
    """

    def __init__(self, form: str, columns: Sequence[str], terms: Iterable[Sequence[Term]]) -> None:
        self.form, self.columns, self._terms = form, list(columns), list(terms)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return (dict(zip(self.columns, map(python_value, row), strict=True)) for row in self._terms)

    def __len__(self) -> int:
        return len(self._terms)

    def __bool__(self) -> bool:
        return bool(python_value(self._terms[0][0]) if self.form == "ask" else self._terms)

    def __repr__(self) -> str:
        return (
            f"<QueryResult {bool(self) if self.form == 'ask' else f'of {len(self)} rows: ' + ', '.join(self.columns)}>"
        )

    def to_pandas(self) -> "pandas.DataFrame":
        return to_frame(self.columns, ([python_value(term) for term in row] for row in self._terms))

    def to_rdflib(self) -> "rdflib.Graph":
        """The triples of a CONSTRUCT or DESCRIBE."""
        if self.form != "graph":
            raise UsageError("only CONSTRUCT and DESCRIBE give a graph; use to_pandas() for rows")
        return to_graph("".join(f"{s} {p} {o} .\n" for s, p, o in self._terms))


def unpack(result: Result) -> tuple[str, list[str], Iterable[Sequence[Term]]]:
    """The form, columns and rows of an engine's answer. The rows come as the engine finds them."""
    if isinstance(result, ox.QueryBoolean):
        return "ask", ["answer"], [(ox.Literal(bool(result)),)]
    if isinstance(result, ox.QueryTriples):
        return "graph", ["subject", "predicate", "object"], ((t.subject, t.predicate, t.object) for t in result)
    return "select", [variable.value for variable in result.variables], map(tuple, result)


def to_frame(columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> "pandas.DataFrame":
    frame: pandas.DataFrame = require("pandas", "A data frame", "pandas").DataFrame(list(rows), columns=list(columns))
    return frame


def to_graph(lines: str) -> "rdflib.Graph":
    import rdflib

    graph = rdflib.Graph(bind_namespaces="core")
    for prefix, stem in PREFIXES.items():
        graph.bind(prefix, stem)
    return graph.parse(data=lines, format="nt")
