"""No reader fetches anything. The listener and the secret file are the test's own."""

import socket

import pytest

import aimgraph
from support import annotation, cli, collection

RDF = (
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description>&e;</rdf:Description></rdf:RDF>'
)


@pytest.fixture
def url():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        yield f"http://127.0.0.1:{listener.getsockname()[1]}/x"
        with pytest.raises(BlockingIOError):
            listener.accept()


def with_doctype(doctype, body=""):
    return collection(annotation(body)).replace("?>", f"?><!DOCTYPE x {doctype}>", 1)


def test_external_entities(save, url):
    for target in (url, save("secret", "secret.txt").as_uri()):
        for text in (
            with_doctype(f'[<!ENTITY e SYSTEM "{target}">]', "<comment>&e;</comment>"),
            f'<!DOCTYPE x [<!ENTITY e SYSTEM "{target}">]>{RDF}',
        ):
            assert "entities" in cli("convert", save(text), "-o", "-", status=1).stderr


def test_a_dtd_and_a_schema_location_are_ignored(save, url):
    text = with_doctype(f'SYSTEM "{url}"').replace("aimVersion", f'xsi:schemaLocation="x {url}" aimVersion')
    assert aimgraph.read(save(text))[0].patient_id == "P1"


def test_a_remote_json_ld_context(save, url):
    result = cli("info", save(f'{{"@context": "{url}", "@id": "urn:x:a", "name": "x"}}', "x.jsonld"), status=1)
    assert "nothing is fetched" in result.stderr
