"""A SPARQL 1.1 endpoint as the store."""

import json
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any
from urllib.parse import urlencode, urlsplit

import pyoxigraph as ox

from aimgraph.base.errors import QueryError, StoreError
from aimgraph.base.namespaces import AG, BASE, PREFIXES
from aimgraph.base.report import Report
from aimgraph.store import virtuoso
from aimgraph.store.connection import WRITE_ADVICE, Connection
from aimgraph.store.embedded import check_syntax
from aimgraph.store.engine import Engine, Result, Term, batched
from aimgraph.store.library import keyword, masked, without_services
from aimgraph.store.version import CURRENT, Version, check_known

if TYPE_CHECKING:
    from aimgraph.graph.access import Description

GRAPH = BASE + "corpus"
# The version of each corpus is recorded in a graph apart, where no query or count sees it.
_VERSIONS = f"<{BASE}stores>"
_JSON, _TURTLE = "application/sparql-results+json", "text/turtle"
_DIGEST = f"> <{AG}digest> ".encode()
_BLOCK = 1000  # Virtuoso's parser runs out of memory at 5,000 triples in one block


@dataclass(frozen=True)
class Endpoint:
    connection: Connection

    def __str__(self) -> str:
        return str(self.connection)

    @contextmanager
    def open(self, *, write: bool = False) -> Iterator[Engine]:
        engine = Remote(self.connection, write=write)
        if engine.is_outdated():
            raise StoreError(f"{self}: an earlier release made this store; run `aimgraph upgrade {self}` once")
        if write and not engine.version:
            engine.write_version()
        yield engine

    def borrow(self) -> Engine:
        return Remote(self.connection)

    def upgrade(self, report: Report) -> None:
        from aimgraph.store.upgrade import upgrade  # a query has no use for the model

        engine = Remote(self.connection, write=True)
        upgrade(engine, report)
        if engine.version != CURRENT:
            engine.write_version()


class Remote(Engine):
    """`graph` is the named graph that holds the corpus, or empty for the endpoint's default graph."""

    batch_bytes = 4 * 2**20
    removal_batch = 20
    timeline_batch = 100

    def __init__(self, connection: Connection, *, write: bool = False) -> None:
        self.connection, self.graph, self.is_virtuoso = connection, "", False
        self.name = name = {"": GRAPH, "default": BASE + "default"}.get(connection.graph, connection.graph)
        self.version = self._read_version()
        if connection.graph or self.version or self.ask(f"GRAPH <{name}> {{ ?s ?p ?o }}"):
            self.graph = "" if connection.graph == "default" else name
        elif write and self.ask("?document ag:digest ?digest"):  # a new graph would hide them from every reader
            raise StoreError(
                f"{connection}: its documents are not in <{GRAPH}>; "
                "set AIMGRAPH_GRAPH to the IRI of the graph to change, or to the word default"
            )
        elif write:
            self.graph = name

    def _read_version(self) -> Version | None:
        numbers: dict[str, int] = {}
        for part, value in self.select(f"SELECT ?part ?value {{ GRAPH {_VERSIONS} {{ <{self.name}> ?part ?value }} }}"):
            name = part.value.rpartition("#")[2]
            if not value.value.isdecimal():
                raise StoreError(f"{self.connection}: the store has {name} {value.value}; upgrade aimgraph")
            numbers[name] = max(int(value.value), numbers.get(name, 0))
        if "format" not in numbers:
            return None
        version = Version(numbers["format"], numbers.get("rules", 0))
        check_known(version, self.connection)
        return version

    def write_version(self) -> None:
        triples = "".join(f"<{self.name}> <{BASE}stores#{part}> {n} . " for part, n in CURRENT._asdict().items())
        clear = f"DELETE WHERE {{ GRAPH {_VERSIONS} {{ <{self.name}> ?part ?value }} }} ;" if self.version else ""
        self._update(f"{clear} INSERT DATA {{ GRAPH {_VERSIONS} {{ {triples} }} }}")

    def is_outdated(self) -> bool:
        if self.version:
            return self.version < CURRENT
        # Triples from a bulk loader come without a version, so the documents must tell.
        record = f'?document ag:facts ?record FILTER STRSTARTS(?record, "[{CURRENT.rules},")'
        return self.ask(f"?document ag:digest ?digest OPTIONAL {{ {record} }} FILTER (!BOUND(?record))")

    def query(self, text: str) -> Result:
        check_syntax(without_services(text))  # some servers run an update that comes as a query
        return self._graph(text) if re.search(keyword("CONSTRUCT|DESCRIBE"), _outline(text)) else self._solve(text)

    def select(self, text: str) -> Iterator[Sequence[Term]]:
        result = self._solve(text)
        assert isinstance(result, ox.QuerySolutions)
        return map(tuple, result)

    def describe(self, subjects: Collection[Term]) -> "dict[Term, Description]":
        found: dict[Term, Description] = {subject: {} for subject in subjects}
        if any(isinstance(subject, ox.BlankNode) for subject in found):
            raise StoreError(f"{self.connection}: a document has blank nodes; add it with `aimgraph load`")
        # An endpoint's default graph may be a union that holds a triple twice.
        for subject, predicate, value in dict.fromkeys(self.select_each("?s ?p ?o", found, "?s ?p ?o")):
            found[subject].setdefault(predicate.value, []).append(value)
        return found

    def add(self, lines: bytes) -> None:
        url = self.connection.graph_store_url or self._beside("store", "sparql-graph-crud")
        target = urlencode({"graph": self.graph}) if self.graph else "default"
        if self.is_virtuoso:  # it keeps the start of a request that fails; without its digest, a document is sent again
            lines = b"".join(sorted(lines.splitlines(keepends=True), key=lambda line: _DIGEST in line))
        self.connection.post(f"{url}{'&' if '?' in url else '?'}{target}", lines, "application/n-triples")
        # Some servers answer any request with a page, and so with success.
        digest = re.search(rb"(?m)^<[^>]*" + re.escape(_DIGEST), lines)
        if digest and not self.ask(f"{digest[0].decode()} ?digest"):
            raise StoreError(f"{self.connection}: the server took documents and does not have them; {WRITE_ADVICE}")

    def change(self, delete: Iterable[str], insert: Iterable[str]) -> None:
        start, end = (f"GRAPH <{self.graph}> {{", "}") if self.graph else ("", "")
        operations = [
            f"{verb} DATA {{ {start} {''.join(block)} {end} }}"
            for verb, texts in (("DELETE", delete), ("INSERT", insert))
            for block in batched(re.findall(".*\n", "".join(texts)), _BLOCK)
        ]
        if operations:
            self._update(" ;\n".join(operations))

    def _update(self, text: str) -> None:
        url = self.connection.update_url or self._beside("update", "sparql")
        self.connection.post(url, urlencode({"update": text}).encode(), "application/x-www-form-urlencoded")

    def _beside(self, usual: str, virtuosos: str) -> str:
        """The URL of another service of the same server."""
        parts = urlsplit(self.connection.url)
        name = virtuosos + "-auth" * bool(self.connection.user) if self.is_virtuoso else usual
        return parts._replace(path=f"{parts.path.rstrip('/').rpartition('/')[0]}/{name}").geturl()

    def _solve(self, text: str) -> Result:
        """The whole answer is here and checked before any of it is used."""
        text = _with_prefixes(text)
        with self._reading():
            answer, cap = self._page(text, whole=True)
            if cap:
                answer["results"]["bindings"] = self._all_rows(text, answer["head"]["vars"], cap)
            data = json.dumps(answer, ensure_ascii=False)
            if isinstance(trial := ox.parse_query_results(data, ox.QueryResultsFormat.JSON), ox.QuerySolutions):
                all(True for _ in trial)
            return ox.parse_query_results(data, ox.QueryResultsFormat.JSON)

    def _page(self, text: str, *, whole: bool = False) -> tuple[dict[str, Any], int]:
        """An answer, and the server's row cap if it was reached."""
        headers, body = self.connection.query(text, _JSON, self.graph)
        answer, cap = json.loads(body, strict=False), int(headers["X-SPARQL-MaxRows"] or 0)
        # A proxy may hide the server's name, but not its style.
        self.is_virtuoso |= "Virtuoso" in (headers["Server"] or "") or b'{ "head": { "link": [],' in body[:40]
        if self.is_virtuoso:
            answer = virtuoso.standard(answer)
            if virtuoso.is_rounded(answer) and not (cap and whole):
                rows = virtuoso.turtle_rows(self.connection.query(text, _TURTLE, self.graph).body)
                if len(rows) != len(answer["results"]["bindings"]):
                    raise self._unsteady()
                answer["results"]["bindings"] = rows
        return answer, cap if "results" in answer else 0

    def _all_rows(self, text: str, variables: list[str], cap: int) -> list[virtuoso.Row]:
        if cap < 2:
            raise QueryError(f"{self.connection}: the server cuts answers at one row")
        if not re.search(keyword(r"ORDER\s+BY|LIMIT|OFFSET|VALUES"), _outline(text)):
            # Sorting for every page is slow. In any order, as many different rows as there are must be all of them.
            rows = self._pages(text, cap)
            if rows and len({json.dumps(row, sort_keys=True) for row in rows}) == len(rows):
                return rows
        prologue, ordered = _in_total_order(text, variables)
        # With the order in a subquery, Virtuoso's limit on sorted rows does not apply.
        if rows := self._pages(f"{prologue} SELECT ?{' ?'.join(variables)} {{ {{ {ordered}\n}} }}", cap):
            return rows
        raise self._unsteady()

    def _pages(self, text: str, cap: int) -> list[virtuoso.Row] | None:
        """Each page starts with the last row of the one before. If it does not, the rows have shifted: None."""
        rows: list[virtuoso.Row] = []
        while True:
            page = self._page(f"{text}\nLIMIT {cap} OFFSET {max(len(rows) - 1, 0)}")[0]["results"]["bindings"]
            if _values(page[:1]) != _values(rows[-1:]) if rows else len(page) < cap:
                return None
            rows += page[bool(rows) :]
            if len(page) < cap:
                return rows

    def _graph(self, text: str) -> Result:
        accept = _TURTLE if self.is_virtuoso else "application/n-triples"
        headers, body = self.connection.query(_with_prefixes(text), accept, self.graph)
        store, cap = ox.Store(), headers["X-SPARQL-MaxRows"]
        with self._reading():
            for quad in ox.parse(body, ox.RdfFormat.TURTLE):
                value = virtuoso.exact(quad.object) if self.is_virtuoso else quad.object
                store.add(ox.Quad(quad.subject, quad.predicate, value))
            if self.is_virtuoso and len(store):  # it cuts a graph in silence, but would not as many rows
                cap = cap or self._page(f"SELECT (1 AS ?n) {{ ?a ?b ?c . ?d ?e ?f }} LIMIT {len(store)}")[1]
        if cap:
            raise QueryError(f"{self.connection}: the server cuts a graph at {cap} triples; use SELECT, which is paged")
        return store.query("CONSTRUCT WHERE { ?s ?p ?o }")

    def _unsteady(self) -> QueryError:
        return QueryError(f"{self.connection}: the answer changed while it was read in parts; try again")

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (SyntaxError, ValueError, LookupError, TypeError, AttributeError):
            raise StoreError(
                f"{self.connection}: the answer is cut short or is not SPARQL results; is this the query URL?"
            ) from None


def _values(rows: list[virtuoso.Row]) -> list[dict[str, str]]:
    return [{name: term["value"] for name, term in row.items()} for row in rows]


def _outline(text: str) -> str:
    """The query with all that is in braces blanked, at the same positions."""
    text, found = masked(text), 1
    while found:
        text, found = re.subn(r"\{[^{}]*\}", lambda match: " " * len(match[0]), text)
    return text


def _with_prefixes(text: str) -> str:
    bare = masked(text)
    wanted = set(re.findall(r"(\w+):", bare)) - set(re.findall(r"(?i)\bPREFIX\s+(\w+):", bare))
    return "".join(f"PREFIX {name}: <{stem}> " for name, stem in PREFIXES.items() if name in wanted) + text


def _in_total_order(text: str, variables: list[str]) -> tuple[str, str]:
    """The prologue of a SELECT, and the rest with every column added to its own order."""
    outline = _outline(text)
    start = next(re.finditer(keyword("SELECT"), outline)).start()
    end = next((match.start() for match in re.finditer(keyword("LIMIT|OFFSET|VALUES"), outline)), len(text))
    order = "" if re.search(keyword(r"ORDER\s+BY"), outline) else "ORDER BY"
    return text[:start], f"{text[start:end]}\n{order} ?{' ?'.join(variables)} {text[end:]}"
