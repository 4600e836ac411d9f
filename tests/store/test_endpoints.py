"""Endpoints give the embedded store's answers, whole and exact, or an error."""

import json
import subprocess
import sys
import threading
import time
import urllib.request
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from multiprocessing import get_context

import pytest

import aimgraph
from aimgraph import aim
from aimgraph.base.errors import QueryError, StoreError
from aimgraph.store.connection import Connection
from aimgraph.store.library import library
from aimgraph.store.remote import Remote
from servers import PASSWORD, ROW_CAP, configure, free_port, new_graph, oxigraph_server
from support import ROOT, TRIAL, annotation, calculation, calculations, cli, collection, rows, statements, triples

TERMS = ROOT / "examples/terms.ttl"
ONE = TRIAL / "DEMO-1-visit1-readerA.xml"


@pytest.fixture(scope="module")
def local(tmp_path_factory):
    folder = tmp_path_factory.mktemp("endpoints") / "store"
    cli("load", folder, TRIAL, "--terms", TERMS)
    return folder


@pytest.fixture(scope="module", params=["oxigraph", "virtuoso"])
def loaded(request):
    """The trial, in the graph that needs no settings to be read."""
    url = request.getfixturevalue(request.param)
    with pytest.MonkeyPatch.context() as patch:
        new_graph(request, patch, request.param)
        patch.setenv("AIMGRAPH_GRAPH", "https://w3id.org/aimgraph/corpus")
        cli("load", url, TRIAL)
        cli("terms", "load", url, TERMS)
    return url


def send(url, body, media_type):
    urllib.request.urlopen(urllib.request.Request(url, body, {"Content-Type": media_type})).close()


@pytest.mark.parametrize("name", library())
def test_queries(name, loaded, local):
    expected = [
        {
            column: pytest.approx(value, rel=1e-14) if isinstance(value, float) else value
            for column, value in row.items()
        }
        for row in aimgraph.Corpus(local).query(name)
    ]
    assert list(aimgraph.Corpus(loaded).query(name)) == expected


@pytest.mark.parametrize(
    "command",
    [
        *(f"table {name} STORE" for name in ("measurements", "findings", "markups", "features")),
        "query STORE -q sizes-over-time --param patient=DEMO-2",
        "query STORE -q lesions-in-site --param site=liver",
        "recist STORE",
        "info STORE",
        "validate STORE -j 1",
        "convert STORE -o - --to ntriples",
        "terms search STORE lung",
        "terms show STORE RID1301",
        "terms report STORE",
    ],
)
def test_commands(command, loaded, local):
    here, there = (cli(*(store if word == "STORE" else word for word in command.split())) for store in (local, loaded))
    assert there.stdout == here.stdout


def test_answers_longer_than_the_row_cap(loaded, local):
    here, there = aimgraph.Corpus(local), aimgraph.Corpus(loaded)
    assert triples(there) == triples(here)
    repeats = "SELECT ?p { ?s ?p ?o }"
    assert sorted(row["p"] for row in there.query(repeats)) == sorted(row["p"] for row in here.query(repeats))
    for end in ("", f"LIMIT {ROW_CAP}", f"LIMIT {2 * ROW_CAP + 7} OFFSET 3"):
        ordered = f"SELECT ?p {{ ?s ?p ?o }} ORDER BY DESC(STR(?p)) {end} # LIMIT 1"
        assert list(there.query(ordered)) == list(here.query(ordered))


def test_a_cut_graph_is_an_error(loaded, virtuoso):
    if loaded == virtuoso:
        with pytest.raises(QueryError, match=f"cuts a graph at {ROW_CAP}"):
            aimgraph.Corpus(loaded).to_rdflib()
    else:
        assert len(aimgraph.Corpus(loaded).to_rdflib()) == aimgraph.Corpus(loaded).info()["triples"]


def test_a_query_cannot_change_the_store(endpoint):
    with pytest.raises(QueryError, match="syntax error"):
        aimgraph.Corpus(endpoint).query("INSERT DATA { GRAPH <urn:x:g> { <urn:x:a> <urn:x:b> 1 } }")


def test_workers_read_an_endpoint(endpoint):
    aimgraph.Corpus(endpoint).load(ONE)
    copy = aimgraph.Corpus()
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        copy.load(endpoint, jobs=pool)
    assert list(copy.documents()) == aimgraph.read(ONE)


def test_numbers_keep_every_digit(store, save):
    numbers = [1.2345678901234567e-20, 0.30000000000000004, 14.0, 1234567.8901234567]
    many = (calculation(f"2.25.3{i}", repr(number)) for i, number in enumerate(numbers))
    corpus = aimgraph.Corpus(store)
    corpus.load(save(collection(annotation(calculations(*many)))))
    assert [row["v"] for row in corpus.query("SELECT ?v { ?c ag:value ?v } ORDER BY ?v")] == numbers
    assert sorted(row["object"] for row in corpus.query("CONSTRUCT WHERE { ?c ag:value ?v }")) == numbers
    assert [float(row["canonical_value"]) for row in rows("table", "measurements", store)] == numbers
    assert corpus.remove(patient="P1") == 1
    assert corpus.info()["triples"] == 0


def test_statements_link_across_requests(store, save, monkeypatch):
    monkeypatch.setattr(Remote, "batch_bytes", 1)
    uses = statements(("2.25.30", "CalculationEntityUsesCalculationEntity", "2.25.31"))
    first = save(collection(annotation(calculations(calculation()) + uses)))
    second = save(collection(annotation(calculations(calculation("2.25.31", 3)), "2.25.4"), uid="2.25.3"))
    corpus, linked = aimgraph.Corpus(store), "SELECT ?v { ?c aim:uses/ag:value ?v }"
    corpus.load([first, second])
    assert list(corpus.query(linked)) == [{"v": 3}]
    corpus.remove(uid="2.25.3")
    assert not corpus.query(linked)


def test_loading_again_mends_a_request_that_failed_halfway(endpoint, load, monkeypatch):
    corpus, post = aimgraph.Corpus(endpoint), Connection.post

    def broken(self, url, body, media_type):
        post(self, url, body[: len(body) // 2] + b"\n]]" if "triples" in media_type else body, media_type)

    with monkeypatch.context() as patch, pytest.raises(StoreError):
        patch.setattr(Connection, "post", broken)
        corpus.load(ONE)
    assert corpus.load(ONE).counts["added"] == 1
    assert triples(corpus) == triples(load(ONE))


def test_a_new_release_sweeps_away_the_old(store, save):
    for word in ("old", "new"):
        tree = "".join(f"{word} term {n},RID{n + 2},RID1\n" for n in range(ROW_CAP + 20))
        aimgraph.Corpus(store).load_terms(save(tree, "tree.csv"))
    entries = [entry for *_, entry in triples(aimgraph.Corpus(store))]
    assert [sum(f"{word} term" in entry for entry in entries) for word in ("old", "new")] == [0, ROW_CAP + 20]


def test_a_newer_format_is_refused(oxigraph, monkeypatch):
    stores = "https://w3id.org/aimgraph/stores"
    update = f"INSERT DATA {{ GRAPH <{stores}> {{ <urn:x:newer> <{stores}#format> 99 }} }}"
    send(oxigraph.replace("query", "update"), update.encode(), "application/sparql-update")
    configure(monkeypatch, oxigraph, graph="urn:x:newer")
    for command in (["load", oxigraph, ONE], ["info", oxigraph]):
        assert "has format 99" in cli(*command, status=1).stderr


def test_data_in_the_default_graph(tmp_path, monkeypatch):
    with oxigraph_server(tmp_path) as url:
        lines = cli("convert", ONE, "-o", "-", "--to", "ntriples").stdout_bytes
        send(url.replace("query", "store?default"), lines, "application/n-triples")
        assert [row["patient"] for row in rows("query", url, "-q", "patients")] == ["DEMO-1"]
        assert "set AIMGRAPH_GRAPH" in cli("load", url, TRIAL, status=1).stderr
        assert aimgraph.Corpus(configure(monkeypatch, url, graph="default")).load(TRIAL).counts["added"] == 17
        monkeypatch.delenv("AIMGRAPH_GRAPH")
        assert aimgraph.Corpus(url).info()["documents"] == 18


def test_one_query_spans_two_sites(tmp_path_factory):
    with oxigraph_server(tmp_path_factory.mktemp("a")) as a, oxigraph_server(tmp_path_factory.mktemp("b")) as b:
        cli("load", a, *TRIAL.glob("DEMO-1-*"))
        cli("load", b, *TRIAL.glob("DEMO-2-visit1-*"))
        query = f"""SELECT ?patient (COUNT(*) AS ?notes) {{ {{ ?note ag:patientId ?patient }} UNION
          {{ SERVICE <{b}> {{ GRAPH <https://w3id.org/aimgraph/corpus> {{ ?note ag:patientId ?patient }} }} }}
          }} GROUP BY ?patient ORDER BY ?patient"""
        assert [tuple(row.values()) for row in rows("query", a, "-q", query)] == [("DEMO-1", "12"), ("DEMO-2", "4")]


def test_copying_between_two_endpoints(request, monkeypatch):
    source, target = new_graph(request, monkeypatch, "oxigraph"), new_graph(request, monkeypatch, "virtuoso", "_B")
    cli("load", source, ONE)
    cli("load", target, source)
    assert list(aimgraph.Corpus(target).documents()) == aimgraph.read(ONE)


def test_virtuoso_refuses_strangers(virtuoso, monkeypatch):
    configure(monkeypatch, virtuoso, graph="urn:x:refused")
    cli("load", virtuoso, ONE, status=1)
    configure(monkeypatch, virtuoso, user="stranger", password=PASSWORD, auth="digest")
    assert "credentials were refused" in cli("load", virtuoso, ONE, status=1).stderr


@pytest.fixture
def front(oxigraph):
    """Proxies before the real server, for the faults of a network. `fault` may give a status, headers and a body."""

    def start(fault=lambda path, body: None):
        seen = []

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                body = self.rfile.read(int(self.headers["Content-Length"]))
                seen.append((self.path.partition("?")[0], self.headers["Authorization"]))
                if not (reply := fault(self.path, body)):
                    headers = {name: self.headers[name] for name in ("Accept", "Content-Type")}
                    onward = urllib.request.Request(oxigraph.replace("/query", self.path), body, headers)
                    with urllib.request.urlopen(onward) as answer:
                        reply = 200, {}, answer.read()
                self.send_response(reply[0])
                for header in reply[1].items():
                    self.send_header(*header)
                self.end_headers()
                self.wfile.write(reply[2])

            def log_message(self, *_):
                pass

        server = stack.enter_context(ThreadingHTTPServer(("127.0.0.1", 0), Handler))
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        stack.callback(server.shutdown)
        return f"http://127.0.0.1:{server.server_port}/query", seen

    with ExitStack() as stack:
        yield start


@pytest.mark.parametrize(
    ("settings", "header"),
    [
        ({"user": "Aladdin", "password": "open sesame"}, "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=="),  # RFC 7617
        ({"token": PASSWORD}, f"Bearer {PASSWORD}"),
    ],
)
def test_credentials_go_to_their_endpoint_only(settings, header, front, monkeypatch):
    (target, at_target), (source, at_source), (writer, at_writer) = front(), front(), front()
    urls = {"update_url": writer.replace("query", "update"), "graph_store_url": writer.replace("query", "store")}
    configure(monkeypatch, target, graph=f"urn:x:{header[:5]}", **urls, **settings)
    cli("load", target, source, ONE, "-j", 1)
    assert set(at_target) == {("/query", header)}
    assert set(at_writer) == {("/update", header), ("/store", header)}
    assert set(at_source) == {("/query", None)}


def test_secrets_are_neither_printed_nor_sent_on(front, monkeypatch):
    elsewhere, seen = front()
    for reply in [
        (302, {"Location": elsewhere}, b""),
        (307, {"Location": elsewhere}, b""),
        (403, {}, PASSWORD.encode()),
    ]:
        url = configure(monkeypatch, front(lambda *_, reply=reply: reply)[0], token=PASSWORD)
        message = cli("info", url, status=1).stderr
        assert f"HTTP {reply[0]}" in message
        assert PASSWORD not in message
    assert PASSWORD not in cli("info", elsewhere.replace("//", f"//me:{PASSWORD}@"), status=2).stderr
    assert PASSWORD not in repr(aimgraph.Corpus(f"{url}?key={PASSWORD}").location) + repr(aimgraph.Corpus(url).location)
    monkeypatch.delenv("AIMGRAPH_ENDPOINT")
    assert "set AIMGRAPH_ENDPOINT" in cli("info", elsewhere, status=2).stderr
    assert not seen


EMPTY = json.dumps({"head": {"vars": ["marked"]}, "results": {"bindings": []}}).encode()


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        ((200, {"X-SQL-State": "S1TAT"}, EMPTY), "only a part"),
        ((200, {"X-SPARQL-MaxRows": "5"}, EMPTY), "answer changed"),
        ((200, {}, EMPTY[:-3]), "cut short"),
        ((200, {}, b"<html>Sign in</html>"), "not SPARQL results"),
    ],
)
def test_a_partial_answer_is_an_error(reply, cause, front):
    url, _ = front(lambda _, body: b"marked" in body and reply)
    result = cli("query", url, "-q", "SELECT ?marked { ?marked ?p ?o }", status=1)
    assert cause in result.stderr
    assert not result.stdout


def test_only_what_is_safe_is_repeated(front, monkeypatch):
    failures = [(502, {}, b"")]
    url, seen = front(lambda path, _: (502, {}, b"") if path.startswith("/store") else failures and failures.pop())
    with pytest.raises(StoreError, match="HTTP 502"):
        aimgraph.Corpus(configure(monkeypatch, url, graph="urn:x:repeated")).load(ONE)
    assert [path for path, _ in seen].count("/store") == 1


def test_a_silent_or_absent_server(front, monkeypatch):
    monkeypatch.setenv("AIMGRAPH_TIMEOUT", "0.1")
    assert "no answer in 0.1 s" in cli("info", front(lambda *_: time.sleep(0.3))[0], status=1).stderr
    assert "connection failed" in cli("info", f"http://127.0.0.1:{free_port()}/query", status=1).stderr


def test_a_local_query_imports_no_http_client(local):
    command = [sys.executable, "-X", "importtime", "-m", "aimgraph", "query", local, "-q", "patients"]
    assert "urllib.request" not in subprocess.run(command, capture_output=True, text=True, check=True).stderr


def test_annotations_of_annotations_follow_their_patient(store):
    readings = aimgraph.read([ONE, TRIAL / "DEMO-1-visit2-readerA.xml"])
    change = aim.change(*(document.annotations[0] for document in readings))
    corpus = aimgraph.Corpus(store)
    corpus.load(aim.document(change, reader="Researcher"))
    corpus.load(readings)
    assert len(corpus.query('SELECT ?note { ?note a aim:AnnotationOfAnnotation ; ag:patientId "DEMO-1" }')) == 1
    assert (corpus.remove(patient="DEMO-1"), corpus.info()["triples"]) == (3, 0)


@pytest.mark.parametrize("setting", ["AIMGRAPH_UPDATE_URL", "AIMGRAPH_GRAPH_STORE_URL"])
def test_a_write_that_finds_no_service_adds_nothing_and_names_the_settings(setting, oxigraph, monkeypatch):
    configure(monkeypatch, oxigraph, graph=f"urn:x:{setting}")
    monkeypatch.setenv(setting, oxigraph + "/nothing")
    said = cli("load", oxigraph, ONE, status=1).stderr
    assert "AIMGRAPH_UPDATE_URL and AIMGRAPH_GRAPH_STORE_URL" in said
    assert "added" not in said
