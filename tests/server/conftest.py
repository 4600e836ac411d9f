"""The real command, serving the example trial on loopback."""

import os
import runpy
import shutil
import sys
from contextlib import contextmanager

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright

from servers import free_port, running
from support import ROOT, TRIAL, annotation, cli, collection, tool

MARKUP = '<img src=x onerror="window.hit=1">'
TOKEN = "a made-up token of some length"
expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def serving(tmp_path_factory):
    @contextmanager
    def serving(store, *options, token=""):
        port = free_port()
        command = [
            shutil.which("env"),
            f"AIMGRAPH_SERVE_TOKEN={token}",
            sys.executable,
            "-m",
            "aimgraph",
            "serve",
            store,
            "--port",
            port,
            *options,
        ]
        headers = {"Authorization": f"Bearer {token}"} if token else {}
        with (
            running(
                [os.fspath(one) if isinstance(one, os.PathLike) else str(one) for one in command],
                tmp_path_factory.mktemp("log"),
                port,
            ),
            httpx.Client(base_url=f"http://127.0.0.1:{port}", headers=headers, timeout=60, trust_env=False) as client,
        ):
            yield client

    return serving


@pytest.fixture(scope="session")
def trial(serving, tmp_path_factory):
    """36 annotations of the example trial, and 20 of a patient whose every name is markup."""
    folder, escaped = tmp_path_factory.mktemp("served"), MARKUP.replace("<", "&lt;").replace('"', "&quot;")
    text = f"""<markupEntityCollection><MarkupEntity xsi:type="TextAnnotationEntity"><uniqueIdentifier root="2.25.3"/><text value="{escaped}"/>
      <geometricShapeEntity xsi:type="TwoDimensionMultiPoint"><twoDimensionSpatialCoordinateCollection><TwoDimensionSpatialCoordinate>
      <coordinateIndex value="0"/><x value="5"/><y value="6"/></TwoDimensionSpatialCoordinate></twoDimensionSpatialCoordinateCollection>
      </geometricShapeEntity></MarkupEntity></markupEntityCollection>"""
    notes = (annotation(text, uid=f"2.25.10{n}", name="=" + escaped) for n in range(20))
    (folder / "markup.xml").write_text(collection(*notes, patient=escaped, reader=escaped))
    cli("load", folder / "store", TRIAL, folder / "markup.xml", "--terms", ROOT / "examples/terms.ttl")
    runpy.run_path(ROOT / "examples/make_trial.py")["write_images"](folder / "images")
    with serving(folder / "store", "--images", folder / "images", "--timeout", 4) as client:
        client.markup = MARKUP
        yield client


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=tool("chromium"))


@pytest.fixture
def page(browser, trial):
    """It fails the test on a script error, or a request that leaves the machine."""
    options = {"viewport": {"width": 1300, "height": 1000}, "http_credentials": {"username": "x", "password": TOKEN}}
    made, faults = browser.new_page(base_url=str(trial.base_url), **options), []
    made.on("pageerror", lambda error: faults.append(error))
    made.on("request", lambda request: request.url.startswith("http://127.0.0.1:") or faults.append(request.url))
    yield made
    made.close()
    assert faults == []


@pytest.fixture(scope="session")
def writing(serving):
    return lambda store, *options: serving(store, "--write", *options, token=TOKEN)
