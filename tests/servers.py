"""Real SPARQL servers on loopback, and fixtures that give an empty store in each."""

import io
import json
import socket
import subprocess
import sys
import time
import uuid
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

import httpx
import pytest

from support import tool, unavailable

ROW_CAP = 500
PASSWORD = "made-up-secret"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def running(command, folder, *ports):
    log = folder / "server.log"
    with log.open("w") as stream, subprocess.Popen(command, cwd=folder, stdout=stream, stderr=stream) as process:
        try:
            deadline = time.monotonic() + 90
            while not all(map(_listens, ports)):
                assert process.poll() is None and time.monotonic() < deadline, log.read_text()
                time.sleep(0.05)
            yield
        finally:
            process.kill()


def _listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def oxigraph_server(folder):
    port, beside = free_port(), Path(sys.executable).with_name("oxigraph")
    with running([beside if beside.exists() else tool("oxigraph"), "serve", "-b", f"127.0.0.1:{port}"], folder, port):
        yield f"http://127.0.0.1:{port}/query"


@pytest.fixture(scope="session")
def oxigraph(tmp_path_factory):
    with oxigraph_server(tmp_path_factory.mktemp("oxigraph")) as url:
        yield url


@pytest.fixture(scope="session")
def virtuoso(tmp_path_factory):
    """Anyone may read. The user `curator` may write."""
    folder, sql, http = tmp_path_factory.mktemp("virtuoso"), free_port(), free_port()
    (folder / "virtuoso.ini").write_text(
        f"[Database]\nDatabaseFile=v.db\n[Parameters]\nServerPort=127.0.0.1:{sql}\nDisableUnixSocket=1\n"
        f"NumberOfBuffers=10000\n[HTTPServer]\nServerPort=127.0.0.1:{http}\nServerThreads=10\n"
        f"[SPARQL]\nResultSetMaxRows={ROW_CAP}\n"
    )
    with running([tool("virtuoso-t"), "-f", "-c", "virtuoso.ini"], folder, sql, http):
        setup = f"exec=USER_CREATE('curator', '{PASSWORD}'); grant SPARQL_UPDATE to \"curator\";"
        subprocess.run([tool("isql-vt"), f"127.0.0.1:{sql}", "dba", "dba", setup], check=True, capture_output=True)
        yield f"http://127.0.0.1:{http}/sparql"


def configure(monkeypatch, url, suffix="", **settings):
    for name, value in {"endpoint": url, **settings}.items():
        monkeypatch.setenv(f"AIMGRAPH_{name.upper()}{suffix}", value)
    return url


def new_graph(request, monkeypatch, server, suffix=""):
    """The URL of a server, with settings for a graph that no other test uses."""
    login = {"user": "curator", "password": PASSWORD, "auth": "digest"} if server == "virtuoso" else {}
    return configure(monkeypatch, request.getfixturevalue(server), suffix, graph=uuid.uuid4().urn, **login)


@pytest.fixture(params=["oxigraph", "virtuoso"])
def endpoint(request, monkeypatch):
    return new_graph(request, monkeypatch, request.param)


@pytest.fixture(params=["embedded", "oxigraph", "virtuoso"])
def store(request, monkeypatch, tmp_path):
    return tmp_path / "store" if request.param == "embedded" else new_graph(request, monkeypatch, request.param)


@pytest.fixture
def orthanc(tmp_path):
    """A real DICOMweb server, with its `url` and a way to `store` datasets."""
    plugin, port = Path("/usr/share/orthanc/plugins/libOrthancDicomWeb.so"), free_port()
    if not plugin.exists():
        unavailable("needs Orthanc's DICOMweb plugin")
    settings = {"HttpPort": port, "DicomServerEnabled": False, "RemoteAccessAllowed": False, "Plugins": [str(plugin)]}
    (tmp_path / "orthanc.json").write_text(json.dumps(settings))

    def store(*datasets):
        for dataset in datasets:
            dataset.save_as(content := io.BytesIO(), enforce_file_format=True)
            httpx.post(
                f"http://127.0.0.1:{port}/instances", content=content.getvalue(), trust_env=False
            ).raise_for_status()

    with running([tool("Orthanc"), "orthanc.json"], tmp_path, port):
        yield SimpleNamespace(url=f"http://127.0.0.1:{port}/dicom-web", store=store)
