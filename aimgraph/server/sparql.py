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
from aimgraph.server.exchange import Call, RefusalError, Reply, download, page_of
from aimgraph.server.isolation import check_local
from aimgraph.store.embedded import Embedded, check_syntax
from aimgraph.store.library import Query, keyword, library, masked, without_services
from aimgraph.store.remote import GRAPH
from aimgraph.store.results import python_value, unpack

MAX_ANSWER = 256 * 2**20
_SHOWN = 500
_GAP = r"(?:\s|#[^\n]*\n)*"
_DATASET = re.compile(rf"(?i)FROM{_GAP}(?P<named>NAMED(?![\w:-]){_GAP})?(?P<iri><[^<>]*>|[\w.-]*:[^\s{{#]*)")
_NOT_XML = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|\xef\xbf[\xbe\xbf]|&#(?:[0-8]|1[124-9]|2\d|3[01]);")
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
    if not call.parameters:
        return _answer(_description(call.url), call.accept)
    if len(call.parameters.get("query", ())) != 1:
        raise RefusalError(400, "give exactly one query")
    with call.snapshot() as view:
        text = local_only(view, Query(call.get("query")), {})
        text = _without_dataset(text, call.parameters)
        return _answer(view.engine.query(text), call.accept)


def _without_dataset(text: str, parameters: dict[str, list[str]]) -> str:
    """The corpus is the default graph, and there is no other. An empty answer would hide that."""
    check_syntax(without_services(text))
    graphs = list(filter(None, parameters.get("default-graph-uri", ())))
    has_named = any(parameters.get("named-graph-uri", ()))
    outline = masked(text)
    prologue = text[: next(re.finditer(keyword("SELECT|ASK|CONSTRUCT|DESCRIBE"), outline)).start()]
    for start in re.finditer(keyword("FROM"), outline):
        if clause := _DATASET.match(text, start.start()):
            has_named |= bool(clause["named"])
            graphs += [graph.value for (graph,) in Embedded().select(f"{prologue} SELECT ({clause['iri']} AS ?g) {{}}")]
            text = text[: clause.start()] + " " * len(clause[0]) + text[clause.end() :]
    if has_named or set(graphs) - {GRAPH}:
        raise RefusalError(400, f"the only graph here is the default graph, <{GRAPH}>")
    return text


def _description(server: str) -> Any:
    """By SPARQL 1.1's Service Description."""
    formats = ("SPARQL_Results_JSON", "SPARQL_Results_XML", "SPARQL_Results_CSV", "SPARQL_Results_TSV", "Turtle")
    formats_named = ", ".join(f"format:{name}" for name in (*formats, "N-Triples", "RDF_XML", "JSON-LD"))
    return Embedded().query(f"""PREFIX sd: <http://www.w3.org/ns/sparql-service-description#>
        PREFIX format: <http://www.w3.org/ns/formats/>
        CONSTRUCT {{ [] a sd:Service ; sd:endpoint {ox.NamedNode(server + "sparql")} ;
            sd:supportedLanguage sd:SPARQL11Query ; sd:resultFormat {formats_named} ;
            sd:defaultDataset [ a sd:Dataset ; sd:defaultGraph <{GRAPH}> ] . <{GRAPH}> a sd:Graph }} {{}}""")


def _answer(result: Any, accept: str) -> Reply:
    offered: dict[str, Any] = _GRAPH_TYPES if isinstance(result, ox.QueryTriples) else _ROW_TYPES
    media_type, out = _negotiate(accept, offered), _Bounded()
    if offered[media_type] == _GRAPHS.TURTLE:
        ox.serialize(result, out, _GRAPHS.TURTLE, prefixes=PREFIXES)
    elif offered[media_type] == _GRAPHS.JSON_LD:
        out.write(json_ld.whole(result))
    else:
        result.serialize(out, offered[media_type])
    body, headers = out.getvalue(), [("Vary", "Accept")]
    if media_type.endswith("xml"):
        body, count = _NOT_XML.subn("\ufffd".encode(), body.replace(b"\r", b"&#13;"))
        if count:
            headers.append(("Aimgraph-Losses", f"{count} characters that XML cannot hold are replaced by U+FFFD"))
    return Reply(body, media_type, 200, tuple(headers))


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
        return call.page("query", **values)
    try:
        with call.snapshot() as view:
            _, columns, terms = unpack(view.engine.query(local_only(view, query, given)))
            if call.get("run") == "csv":
                write_rows(out := _Bounded(), "csv", columns, (list(map(python_value, row)) for row in terms))
                return download(out.getvalue(), "text/csv", f"{name or 'query'}.csv")
            rows = [list(map(_shown, row)) for row in islice(terms, _SHOWN + 1)]
            values["note"] = "; ".join(notice.message for notice in islice(view.doubts(query), 4))
    except (QueryError, UsageError) as error:
        return call.page("query", 400, **values | {"note": str(error)})
    return call.page("query", **values | {"columns": columns, "rows": rows[:_SHOWN], "is_cut": len(rows) > _SHOWN})


def _shown(term: Any) -> tuple[str, str]:
    """A cell's text, and its link."""
    if not isinstance(term, ox.NamedNode):
        return cell(python_value(term)), ""
    return (
        (term.value.partition("#")[2], page_of(term)) if page_of(term) else (curie(term.value).replace(DATA, "…/"), "")
    )
