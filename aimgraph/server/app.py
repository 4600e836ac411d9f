"""The routes, and running the server."""

import ipaddress
import socket
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from urllib.parse import parse_qs

import uvicorn
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from aimgraph.base.errors import AimError, UsageError
from aimgraph.base.report import Report
from aimgraph.images.archive import Instance
from aimgraph.pipeline.imaging import index_images
from aimgraph.server import annotation, api, browse, images, sparql
from aimgraph.server.exchange import Call, RefusalError, Reply, as_json, page
from aimgraph.server.guard import Guard
from aimgraph.server.workers import Job, Workers
from aimgraph.store.location import Folder, is_url

MAX_UPLOAD, MAX_QUERY = 64 * 2**20, 2**20
_SHORTEST_TOKEN = 16


class Settings(NamedTuple):
    store: Path
    host: str
    port: int
    names: tuple[str, ...]
    images: str | None
    write: bool
    timeout: float
    token: str


def run(settings: Settings, say: Callable[[str], None]) -> None:
    with Folder(settings.store).open():
        pass
    try:
        family, *_, address = socket.getaddrinfo(settings.host, settings.port, type=socket.SOCK_STREAM)[0]
        is_loopback = ipaddress.ip_address(address[0]).is_loopback
        if (settings.write or settings.token or not is_loopback) and len(settings.token) < _SHORTEST_TOKEN:
            raise UsageError(
                f"to write or leave loopback, set AIMGRAPH_SERVE_TOKEN to {_SHORTEST_TOKEN} or more characters"
            )
        listener = socket.create_server(address, family=family)
    except OSError as error:
        raise AimError(f"cannot listen on {settings.host}, port {settings.port}: {error.strerror}") from None
    with listener:
        files = _index(settings.images, say) if settings.images and not is_url(settings.images) else {}
        host = f"[{settings.host}]" if ":" in settings.host else settings.host
        say(f"serving {settings.store} at http://{host}:{listener.getsockname()[1]}/ (Ctrl-C stops it)")
        app = Guard(routes(settings, files), ("localhost", "127.0.0.1", "::1", host, *settings.names), settings.token)
        # No access log, as URLs hold patients' ids.
        config = uvicorn.Config(
            app, log_level="warning", access_log=False, lifespan="off", ws="none", server_header=False
        )
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _index(place: str, say: Callable[[str], None]) -> dict[str, Instance]:
    report = Report()
    instances = index_images(place, report)
    for line in report.grouped_warnings():
        say(f"warning: {line}")
    say(f"{len(instances):,} DICOM images in {place}")
    return instances


def routes(settings: Settings, files: dict[str, Instance]) -> Starlette:
    # Apart, so that slow queries hold up no page. A write is never cut short.
    queries = Workers(__name__, 4, settings.timeout)
    pages = Workers(__name__, 4, max(settings.timeout, 60))
    writer = Workers(__name__, 1, None)
    store = Folder(settings.store, wait=max(settings.timeout, 60) + 10)

    def route(path: str, job: Job, workers: Workers = pages, methods: str = "GET") -> Route:
        async def handle(request: Request) -> Response:
            try:
                if workers is writer and not settings.write:
                    raise RefusalError(403, "the server is read-only; see --write")
                call = await _call(request, store, is_query=workers is queries)
                call.images = settings.images or "" if is_url(settings.images) else files.get(call.get("uid"), "")
                reply = await workers.run(job, call)
            except RefusalError as error:
                reply = _failure(path, error)
            return Response(reply.body, reply.status, dict(reply.headers), reply.media_type)

        return Route(path, handle, methods=methods.split())

    return Starlette(
        routes=[
            route("/sparql", sparql.protocol, queries, "GET POST"),
            route("/api/documents", api.list_documents),
            route("/api/documents", api.upload, writer, "POST"),
            route("/api/documents/{id}", api.fetch),
            route("/api/documents/{id}", api.delete, writer, "DELETE"),
            route("/api/documents/{id}/validation", api.validate_stored),
            route("/api/validate", api.validate_upload, pages, "POST"),
            route("/", browse.patients),
            route("/annotations", browse.annotations),
            route("/patient", browse.patient),
            route("/patient/recist.png", browse.chart),
            route("/term", browse.term),
            route("/annotation/{id}/{node}", annotation.show),
            route("/image/{id}", images.pixels),
            route("/query", sparql.query_page, queries, "GET POST"),
            Mount("/static", StaticFiles(packages=[(__package__, "static")])),
        ]
    )


async def _call(request: Request, store: Folder, *, is_query: bool) -> Call:
    limit, body = MAX_QUERY if is_query else MAX_UPLOAD, bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            raise RefusalError(413, f"the body is larger than the limit of {limit >> 20} MB")
    kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    try:
        parameters = parse_qs(request.scope["query_string"].decode(), errors="strict")
        if is_query and request.method == "POST":
            if kind == "application/x-www-form-urlencoded":
                parameters |= parse_qs(body.decode(), errors="strict")
            elif kind in ("application/sparql-query", "application/sparql-update"):
                parameters[kind.partition("-")[2]] = [body.decode()]
            else:
                raise RefusalError(415, "send a query as application/sparql-query, or as a form")
    except UnicodeError:
        raise RefusalError(400, "the request is not UTF-8") from None
    return Call(store, parameters, request.path_params, request.headers.get("accept", ""), bytes(body))


def _failure(path: str, error: RefusalError) -> Reply:
    if path.startswith("/api"):
        return as_json({"error": str(error)}, error.status)
    if path.startswith(("/sparql", "/image")):
        return Reply(f"{error}\n".encode(), "text/plain", error.status)
    return page("error", error.status, message=str(error))
