"""The SPARQL endpoint, the API and the guards, through real clients."""

import io
import select
import shutil
import signal
import socket
import subprocess
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor

import httpx
import psutil
import pydicom
import pytest
import rdflib
from lxml import etree, html
from rdflib.plugins.stores.sparqlstore import SPARQLStore
from SPARQLWrapper import JSON, POST, SPARQLWrapper

import aimgraph
from aimgraph.server import isolation
from aimgraph.store.folders import open_snapshot
from support import TRIAL, cli, collection, differences, rows, shared, tool, triples

DEMO = 'SELECT DISTINCT ?id { ?note <https://w3id.org/aimgraph/ag#patientId> ?id FILTER STRSTARTS(?id, "DEMO") } ORDER BY ?id'
IDS = ["DEMO-1", "DEMO-2", "DEMO-3"]
ONE = TRIAL / "DEMO-1-visit1-readerA.xml"
TOKEN = "a made-up token of some length"


def ask(client, query, **options):
    return client.get("/sparql", params={"query": query}, **options)


def test_real_clients_get_the_answer(trial):
    url = f"{trial.base_url}/sparql"
    wrapper = SPARQLWrapper(url, returnFormat=JSON)
    wrapper.setQuery(DEMO)
    wrapper.setMethod(POST)
    assert [row["id"]["value"] for row in wrapper.queryAndConvert()["results"]["bindings"]] == IDS
    assert [str(row.id) for row in rdflib.Graph(SPARQLStore(url, context_aware=False)).query(DEMO)] == IDS
    curl = [
        tool("curl"),
        "-s",
        "--noproxy",
        "*",
        url,
        "-H",
        "Accept: text/csv",
        "-H",
        "Content-Type: application/sparql-query",
        "-d",
        DEMO,
    ]
    assert subprocess.run(curl, capture_output=True, text=True).stdout.split() == ["id", *IDS]
    assert [row["patient"] for row in rows("query", url, "-q", "shrinking-lesions", "--param", "site=lung")] == IDS[:2]


@pytest.mark.parametrize(
    ("accept", "syntax"),
    [("*/*", "turtle"), ("application/rdf+xml", "xml"), ("text/turtle;q=0.1, application/ld+json", "json-ld")],
)
def test_a_graph_comes_in_the_syntax_asked_for(trial, accept, syntax):
    reply = ask(trial, 'CONSTRUCT WHERE { ?note ag:patientId "DEMO-1" }', headers={"Accept": accept})
    assert len(rdflib.Graph().parse(data=reply.text, format=syntax)) == 12


def test_wrong_requests_get_their_status(trial):
    assert ask(trial, DEMO, headers={"Accept": "image/png"}).status_code == 406
    assert ask(trial, "SELECT").status_code == ask(trial, "DELETE WHERE { ?s ?p ?o }").status_code == 400
    assert trial.post("/sparql", data={"update": "CLEAR ALL"}).status_code == 403
    assert trial.post("/sparql", data={"query": " " * 2**20 + DEMO}).status_code == 413
    assert trial.post("/api/documents", content=ONE.read_bytes()).status_code == 403
    assert trial.get("/api/documents/x> ?p ?o").status_code == trial.get("/static/..%2fapp.py").status_code == 404
    assert ask(trial, DEMO, headers={"Host": "other.example"}).status_code == 421
    assert ask(trial, DEMO, headers={"Origin": "http://other.example"}).status_code == 403


def test_the_corpus_is_the_only_graph(trial):
    def answer(query, **more):
        reply = trial.get("/sparql", params={"query": query, **more})
        return reply.json()["boolean"] if reply.is_success else reply.status_code

    corpus, anything = "https://w3id.org/aimgraph/corpus", "{ ?s ?p ?o }"
    assert answer(f"ASK {anything}", **{"default-graph-uri": corpus}) is True
    assert answer(f"PREFIX x: <https://w3id.org/aimgraph/> ASK from x:corpus {anything}") is True
    assert answer(f"ASK {anything}", **{"default-graph-uri": "urn:x:y"}) == 400
    assert answer(f"ASK FROM <urn:x:y> {anything}") == answer(f"ASK FROM NAMED <{corpus}> {anything}") == 400
    described = rdflib.Graph().parse(data=trial.get("/sparql").text)
    assert described.query(f"""PREFIX sd: <http://www.w3.org/ns/sparql-service-description#>
        ASK {{ [] sd:endpoint <{trial.base_url}/sparql> ; sd:defaultDataset/sd:defaultGraph <{corpus}> }}""").askAnswer


@pytest.mark.parametrize("query", ["SELECT ?x", "CONSTRUCT { <urn:x:a> <urn:x:b> ?x }"])
def test_xml_stays_well_formed_and_keeps_a_carriage_return(trial, query):
    accept = {"Accept": "application/sparql-results+xml, application/rdf+xml"}
    reply = ask(trial, query + r' { BIND ("a\fb\r\nc" AS ?x) }', headers=accept)
    assert "a\ufffdb\r\nc" in "".join(etree.fromstring(reply.content).itertext())
    assert "U+FFFD" in reply.headers["Aimgraph-Losses"]


def test_every_error_of_the_api_is_json(trial):
    replies = [trial.get("/api/nothing"), trial.put("/api/documents"), trial.get("/api/documents?page=x")]
    replies += [trial.get("/api/documents", headers={name: "http://other.example"}) for name in ("Origin", "Host")]
    assert [(reply.status_code, *reply.json()) for reply in replies] == [
        (n, "error") for n in (404, 405, 400, 403, 421)
    ]


def test_a_site_that_is_allowed_may_only_query(writing, tmp_path):
    cli("load", tmp_path / "store", ONE)
    guest = {"Origin": "https://yasgui.example", "Sec-Fetch-Site": "cross-site"}
    with writing(tmp_path / "store", "--allow-origin", "https://YASGUI.example/") as client:
        asking = client.options("/sparql", headers=guest | {"Authorization": ""})
        assert (asking.status_code, "Authorization" in asking.headers["Access-Control-Allow-Headers"]) == (204, True)
        assert ask(client, DEMO, headers=guest).headers["Access-Control-Allow-Origin"] == guest["Origin"]
        assert ask(client, DEMO, headers=guest | {"Authorization": ""}).status_code == 401
        for headers in (guest, {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate"}):
            assert client.post("/api/documents", content=ONE.read_bytes(), headers=headers).status_code == 403


def workers_of(client):
    (server,) = (one for one in psutil.Process().children() if str(client.base_url.port) in one.cmdline())
    return server, server.children()


def is_busy(client):
    before = {one: one.cpu_times().user for one in workers_of(client)[1]}
    time.sleep(0.5)
    return any(one.cpu_times().user - before.get(one, 0) > 0.05 for one in workers_of(client)[1])


def test_a_slow_query_holds_up_no_writer_and_ends_with_its_client_or_the_server(writing, tmp_path):
    cli("load", store := tmp_path / "store", ONE)
    slow = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?o ?p }"
    with writing(store, "--timeout", 600) as client, ThreadPoolExecutor(1) as pool:
        ask(client, DEMO)
        with pytest.raises(httpx.ReadTimeout):
            ask(client, slow, timeout=0.5)
        time.sleep(1.5)
        assert not is_busy(client)
        ask(client, DEMO)
        running = pool.submit(ask, client, slow)
        assert is_busy(client)
        files = [("file", (path.name, path.read_bytes())) for path in TRIAL.glob("DEMO-2*")]
        assert client.post("/api/documents", files=files).json()["counts"]["added"] == 6
        cli("load", store, TRIAL)
        assert (client.get("/").text.count("/patient?id="), running.done()) == (3, False)
        workers_of(client)[0].send_signal(signal.SIGINT)
        assert running.result(10).status_code == 503


def test_a_snapshot_outlives_the_files_that_a_writer_deletes(tmp_path):
    cli("load", store := tmp_path / "store", TRIAL)
    with open_snapshot(store, 1) as engine:
        cli("remove", store, "--patient", "DEMO-1")
        shutil.rmtree(store / "graph")
        assert [one.value for (one,) in engine.select(DEMO)] == IDS


def test_slow_images_hold_up_no_page(serving, tmp_path):
    cli("load", tmp_path / "store", ONE)
    with (
        ThreadPoolExecutor(5) as pool,
        socket.create_server(("127.0.0.1", 0)) as silent,
        serving(tmp_path / "store", "--images", f"http://127.0.0.1:{silent.getsockname()[1]}/") as client,
    ):
        waiting = [pool.submit(client.get, "/image/-?uid=1.2.3") for _ in range(4)]
        silent.settimeout(60)
        calls = [silent.accept()[0] for _ in waiting]
        assert (client.get("/").status_code, any(one.done() for one in waiting)) == (200, False)
        for call in calls:
            call.close()
        assert [one.result().status_code for one in waiting] == [502] * 4


def test_no_request_makes_the_server_fetch(trial):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/"
        for start in ("SERVICE", "service silent", "FILTER(1<2)SERVICE", "?s ?p trueSERVICE", "\\u0053ERVICE"):
            for form in ("ASK", "SELECT *"):
                assert ask(trial, f"{form} {{ {start}<{url}>{{?s ?p ?o}} }}").status_code == 400
        disguised = f"PREFIX : <{url}> PREFIX trueservice: <urn:x> SELECT ?x {{ ?a ?b trueSERVICE: {{ ?x ?y ?z }} }}"
        assert "SERVICE is not allowed" in ask(trial, disguised).text
        assert ask(trial, f"LOAD <{url}>").status_code == 400
        assert ask(trial, f"ASK FROM <{url}> {{ ?s ?p ?o }}").status_code == 400
        assert trial.post("/query", data={"run": "page", "text": f"ASK {{ SERVICE <{url}> {{ }} }}"}).status_code == 400
        assert trial.post("/api/validate", json={"@context": url, "@id": "urn:x:y"}).json()["conforms"] is False
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()
    assert ask(trial, 'ASK { BIND ("a service" AS ?service) }').json()["boolean"] is True
    assert ask(trial, "SELECT ?service ?Service {}").json()["head"]["vars"] == ["service", "Service"]


@pytest.mark.parametrize("is_isolated", [False, True])
def test_a_query_process_cannot_connect_whatever_the_text(is_isolated):
    """The engine is given the keyword itself, as if it had slipped past every reading of the text."""
    script = """import sys, pyoxigraph
from aimgraph.server.isolation import check_local
if sys.argv[2] == "True":
    check_local("ASK {}")
pyoxigraph.Store().query(f"ASK {{ SERVICE SILENT <{sys.argv[1]}> {{ ?s ?p ?o }} }}")"""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/"
        with subprocess.Popen([sys.executable, "-c", script, url, str(is_isolated)]) as process:
            if is_isolated:
                assert process.wait(30) == 0
            was_called = bool(select.select([listener], [], [], 0 if is_isolated else 30)[0])
            process.kill()
    assert was_called != is_isolated


def test_without_isolation_the_word_itself_is_refused(monkeypatch):
    monkeypatch.setattr(isolation, "give_up_sockets", lambda: False)
    isolation.check_local("ASK {}")
    with pytest.raises(aimgraph.QueryError, match="libseccomp"):
        isolation.check_local("SELECT ?service {}")


def test_a_runaway_query_is_stopped_and_others_are_answered(trial):
    with ThreadPoolExecutor(1) as pool:
        runaway = pool.submit(ask, trial, "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }")
        time.sleep(0.3)
        assert ask(trial, DEMO).status_code == 200
        assert runaway.result().status_code == 504
    assert not is_busy(trial)


@pytest.mark.parametrize("options", [["--write"], ["--host", "0.0.0.0"]])
def test_writing_or_leaving_loopback_needs_a_token(tmp_path, options):
    cli("load", tmp_path / "store", ONE)
    assert "AIMGRAPH_SERVE_TOKEN" in cli("serve", tmp_path / "store", *options, status=2).stderr


def test_the_api(serving, tmp_path):
    cli("load", store := tmp_path / "store", TRIAL / "DEMO-2-visit1-readerA.xml")
    before = triples(aimgraph.Corpus(store))

    def zipped(*texts):
        with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
            for number, text in enumerate(texts):
                archive.writestr(f"{number}.xml", text)
        return data.getvalue()

    with serving(store, "--write", token=TOKEN) as client:
        assert client.get("/", headers={"Authorization": "Bearer wrong"}).status_code == 401
        assert client.get("/", auth=("anyone", TOKEN)).status_code == 200
        made = client.post("/api/documents", params={"name": "one.xml"}, content=ONE.read_bytes())
        path = f"/api/documents/{made.json()['ids'][0]}"
        (listed,) = client.get("/api/documents", params={"patient": "DEMO-1"}).json()["documents"]
        assert (made.status_code, listed["source"], listed["id"]) == (201, "one.xml", made.json()["ids"][0])
        (tmp_path / "back.xml").write_bytes(client.get(path).content)
        assert differences(ONE, tmp_path / "back.xml") == []
        assert pydicom.dcmread(io.BytesIO(client.get(path, params={"format": "sr"}).content)).PatientID == "DEMO-1"
        assert "Aimgraph-Losses" not in client.get(path, params={"format": "cda"}).headers
        coloured = ONE.read_text().replace(
            '<includeFlag value="true"/>', '<includeFlag value="true"/><lineColor value="red"/>'
        )
        other = client.post("/api/documents", content=coloured.replace("DEMO-1", "DEMO-9")).json()["ids"][0]
        assert "lineColor" in client.get(f"/api/documents/{other}", params={"format": "cda"}).headers["Aimgraph-Losses"]
        client.delete(f"/api/documents/{other}")
        assert client.get(path + "/validation").json() == {"conforms": True, "results": []}
        assert not client.post("/api/validate", content=collection().replace('<name value="Lesion 1"/>', "")).json()[
            "conforms"
        ]

        changed, stored = ONE.read_text().replace('"14"', '"15"'), triples(aimgraph.Corpus(store))
        for body, status in (
            (zipped(collection(), collection()[:400]), 400),
            (zipped(collection(), changed), 409),
            (b"", 400),
        ):
            assert client.post("/api/documents", content=body).status_code == status
        assert triples(aimgraph.Corpus(store)) == stored
        assert client.post("/api/documents?replace=true", content=changed).json()["counts"]["replaced"] == 1
        assert [client.delete(path).status_code for _ in range(2)] == [200, 404]
    assert triples(aimgraph.Corpus(store)) == before


def test_annotations_of_annotations_are_on_their_patients_pages(serving, tmp_path):
    cases = shared("awkward/trial")
    cli("load", tmp_path / "store", cases / "about-annotations", cases / "two-observers")
    with serving(tmp_path / "store") as client:
        patient = html.fromstring(client.get("/patient", params={"id": "MADEUP-1"}).text)
        links = {link.text: link.get("href") for link in patient.xpath("//*[@id='about']//a")}
        assert set(links) == {"Adjudication", "Change of Lesion 1", "Review of change"}
        page = html.fromstring(client.get(links["Adjudication"]).text)
        assert all(text in page.text_content() for text in ("Patient MADEUP-1", "Observer 2", "better measurement"))
        (report,) = page.xpath("//a[.='DICOM SR']/@href")
        assert aimgraph.read(client.get(report).content)[0].patient_id == "MADEUP-1"
        lesions = patient.xpath("//*[@id='lesions']//a[starts-with(@href, '/lesion')]/@href")
        pages = [html.fromstring(client.get(lesion).text) for lesion in lesions]
        verdict = next(found for page in pages for found in page.xpath("//*[@id='adjudications']"))
        assert all(text in verdict.text_content() for text in ("Observer 2", "better measurement"))
