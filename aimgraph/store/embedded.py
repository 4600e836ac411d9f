"""Oxigraph, in this process."""

import re
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import pyoxigraph as ox

from aimgraph.base.errors import QueryError
from aimgraph.base.namespaces import PREFIXES
from aimgraph.store import journal
from aimgraph.store.engine import Engine, Result, Term

if TYPE_CHECKING:
    from aimgraph.graph.access import Description


class Embedded(Engine):
    def __init__(self, store: ox.Store | None = None, folder: Path | None = None) -> None:
        self.folder = folder
        self.store = ox.Store() if store is None else store
        self.bulk_bytes = 0

    def query(self, text: str) -> Result:
        try:
            return self.store.query(text, prefixes=PREFIXES)
        except SyntaxError as error:
            raise syntax_error(error, text) from None
        except RuntimeError as error:
            raise QueryError(f"the query failed: {error}") from None

    def describe(self, subjects: Collection[Term]) -> "dict[Term, Description]":
        from aimgraph.graph.access import describe  # brings in the model, which a plain query has no use for

        return describe(self.store, subjects)

    def describe_only(self, predicates: Collection[str], subjects: Collection[Term]) -> "dict[Term, Description]":
        """Most of a fetch goes to looking up the text of IRIs, so subjects and predicates come back as numbers."""
        if any(isinstance(subject, ox.BlankNode) for subject in subjects):
            return super().describe_only(predicates, subjects)
        names = list(predicates)
        numbered_subjects = " ".join(f"({n} {subject})" for n, subject in enumerate(subjects))
        numbered_predicates = " ".join(f"({n} <{name}>)" for n, name in enumerate(names))
        query = f"""SELECT ?subject ?predicate ?o {{ VALUES (?subject ?s) {{ {numbered_subjects} }} ?s ?p ?o
            OPTIONAL {{ VALUES (?predicate ?p) {{ {numbered_predicates} }} }} FILTER BOUND(?predicate) }}"""
        descriptions: dict[str, Description] = {str(number): {} for number in range(len(subjects))}
        name_of = {str(number): name for number, name in enumerate(names)}
        for row in self.store.query(query):  # type: ignore[union-attr]
            descriptions[row[0].value].setdefault(name_of[row[1].value], []).append(row[2])
        return dict(zip(subjects, descriptions.values(), strict=True))

    def describe_at_least(self, predicates: Collection[str], subjects: Collection[Term]) -> "dict[Term, Description]":
        """Nobody else writes to this store, so it has no predicate that aimgraph does not know."""
        return self.describe_only(predicates, subjects)

    def add(self, lines: bytes) -> None:
        # Each bulk load is atomic, and adds new files to the store: too much for a few triples.
        is_bulk = len(lines) > 2**21
        (self.store.bulk_load if is_bulk else self.store.load)(lines, ox.RdfFormat.N_TRIPLES, lenient=True)
        self.bulk_bytes += len(lines) * is_bulk

    def announce(self, groups: Collection[Term]) -> None:
        if self.folder and groups:
            journal.record(self.folder, groups)

    def tidy(self) -> None:
        """Merging the files of bulk loads makes queries two or three times as fast, and rewrites the whole store."""
        if self.bulk_bytes:
            self.store.flush()
            self.store.optimize()
            self.bulk_bytes = 0

    def change(self, delete: Iterable[str], insert: Iterable[str]) -> None:
        self.store.update(f"DELETE DATA {{ {''.join(delete)} }} ; INSERT DATA {{ {''.join(insert)} }}")


def check_syntax(text: str, prefixes: dict[str, str] = PREFIXES) -> None:
    """Raises `QueryError` if a query does not parse. An update does not."""
    try:
        # The parser has no door of its own. Nothing runs until results are read, except for ASK.
        ox.Store().query(text, prefixes=prefixes)
    except SyntaxError as error:
        raise syntax_error(error, text) from None
    except (OSError, RuntimeError):
        pass


def syntax_error(error: SyntaxError, text: str) -> QueryError:
    match = re.match(r"error at (\d+):(\d+): (.*)", str(error.msg), re.DOTALL)
    if not match:
        return QueryError(f"SPARQL syntax error: {error.msg}")
    line, column, cause = int(match[1]), int(match[2]), " ".join(match[3].split())
    shown = (text.split("\n")[line - 1 :] or [""])[0]
    before, after = shown[: column - 1][-30:].lstrip(), shown[column - 1 :][:30]
    cause = "a prefix is not declared" if "Prefix not found" in cause else cause[:89] + "…" * (len(cause) > 89)
    return QueryError(f"SPARQL syntax error at line {line}, column {column} ({before}▶{after}): {cause}")
