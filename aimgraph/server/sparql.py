"""Users' queries: the SPARQL 1.1 Protocol, and the query page."""

import io
import re
from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Any

import pyoxigraph as ox

from aimgraph.base.errors import QueryError, UsageError
from aimgraph.base.namespaces import DATA, PREFIXES, curie
from aimgraph.base.tabular import cell, write_rows
from aimgraph.formats.rdf import json_ld
from aimgraph.pipeline.view import View
from aimgraph.server.exchange import Call, RefusalError, Reply, download, page, page_of
from aimgraph.server.isolation import check_local
from aimgraph.store.embedded import Embedded
from aimgraph.store.library import Query, library
from aimgraph.store.results import python_value, unpack

MAX_ANSWER = 256 * 2**20
_SHOWN = 500
_ROWS, _GRAPHS = ox.QueryResultsFormat, ox.RdfFormat
_ROW_TYPES = {one.media_type.partition(";")[0]: one for one in (_ROWS.JSON, _ROWS.XML, _ROWS.CSV, _ROWS.TSV)} | {
    "application/json": _ROWS.JSON,
    "application/xml": _ROWS.XML,
}
_GRAPH_TYPES = {one.media_type: one for one in (_GRAPHS.TURTLE, _GRAPHS.N_TRIPLES, _GRAPHS.RDF_XML, _GRAPHS.JSON_LD)}


class _Bounded(io.BytesIO):
    def write(self, data: Any) -> int:
        if self.tell() > MAX_ANSWER:
            raise RefusalError(507, f"the answer is larger than the limit of {MAX_ANSWER >> 20} MB")
        return super().write(data)


def local_only(view: View, query: Query, parameters: Mapping[str, object]) -> str:
    """The text to run, which cannot call another server."""
    text = view.sparql(query, parameters)
    check_local(text)
    return text


def protocol(call: Call) -> Reply:
    if "update" in call.parameters:
        raise RefusalError(403, "the endpoint is read-only")
    if len(call.parameters.get("query", ())) != 1:
        raise RefusalError(400, "give exactly one query")
    with call.view() as view:
        # A corpus is the default graph, so a dataset of named graphs is empty.
        is_named = "default-graph-uri" in call.parameters or "named-graph-uri" in call.parameters
        result: Any = (Embedded() if is_named else view.engine).query(local_only(view, Query(call.get("query")), {}))
        offered: dict[str, Any] = _GRAPH_TYPES if isinstance(result, ox.QueryTriples) else _ROW_TYPES
        media_type, out = _negotiate(call.accept, offered), _Bounded()
        if offered[media_type] == _GRAPHS.TURTLE:
            ox.serialize(result, out, _GRAPHS.TURTLE, prefixes=PREFIXES)
        elif offered[media_type] == _GRAPHS.JSON_LD:
            out.write(json_ld.whole(result))
        else:
            result.serialize(out, offered[media_type])
    return Reply(out.getvalue(), media_type, 200, (("Vary", "Accept"),))


def _negotiate(accept: str, offered: Iterable[str]) -> str:
    weights = {}
    for entry in (accept.lower() or "*/*").split(","):
        weight = re.search(r";\s*q=([01](\.\d*)?)", entry)
        weights[entry.partition(";")[0].strip()] = float(weight[1]) if weight else 1

    def rank(name: str) -> tuple[float, bool]:
        return weights.get(name, weights.get(name.partition("/")[0] + "/*", weights.get("*/*", 0))), name in weights

    if not rank(best := max(offered, key=rank))[0]:
        raise RefusalError(406, f"the answer can be {', '.join(offered)}")
    return best


def query_page(call: Call) -> Reply:
    name, text = call.get("name"), call.get("text")
    if name and name not in library():
        raise RefusalError(404, "there is no such query")
    query = library()[name] if name else Query(text)
    given = {key: call.get(f"p.{key}") for key in query.parameters if name and call.get(f"p.{key}").strip()}
    values: dict[str, Any] = {
        "library": library(),
        "name": name,
        "query": query,
        "given": given,
        "rows": None,
        "note": "",
    }
    if not (call.get("run") and query.text):
        return page("query", **values)
    try:
        with call.view() as view:
            _, columns, terms = unpack(view.engine.query(local_only(view, query, given)))
            if call.get("run") == "csv":
                write_rows(out := _Bounded(), "csv", columns, (list(map(python_value, row)) for row in terms))
                return download(out.getvalue(), "text/csv", f"{name or 'query'}.csv")
            rows = [list(map(_shown, row)) for row in islice(terms, _SHOWN + 1)]
            values["note"] = "; ".join(notice.message for notice in islice(view.doubts(query), 4))
    except (QueryError, UsageError) as error:
        return page("query", 400, **values | {"note": str(error)})
    return page("query", **values | {"columns": columns, "rows": rows[:_SHOWN], "is_cut": len(rows) > _SHOWN})


def _shown(term: Any) -> tuple[str, str]:
    """A cell's text, and its link."""
    if not isinstance(term, ox.NamedNode):
        return cell(python_value(term)), ""
    return (
        (term.value.partition("#")[2], page_of(term)) if page_of(term) else (curie(term.value).replace(DATA, "…/"), "")
    )
