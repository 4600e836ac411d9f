"""The routes, and running the server."""

import asyncio
import ipaddress
import socket
import threading
from collections.abc import AsyncGenerator, AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from dataclasses import replace
from pathlib import Path
from types import FrameType
from typing import NamedTuple
from urllib.parse import parse_qs

import uvicorn
from starlette.applications import Starlette
from starlette.datastructures import UploadFile
from starlette.exceptions import HTTPException
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from aimgraph.base.errors import AimError, UsageError
from aimgraph.base.report import Report
from aimgraph.images.archive import Instance
from aimgraph.images.dicomweb import Server
from aimgraph.images.files import Files
from aimgraph.pipeline.imaging import index_images
from aimgraph.server import annotation, api, browse, catalogue, editor, images, lesion, saving, slices, sparql
from aimgraph.server.exchange import Call, Means, RefusalError, Reply, as_json, page
from aimgraph.server.guard import Guard, origin_of
from aimgraph.server.questions import forms_in
from aimgraph.server.workers import Job, Workers
from aimgraph.store.location import Folder, is_url

MAX_UPLOAD, MAX_QUERY = 64 * 2**20, 2**20
_SHORTEST_TOKEN = 16
_MOST_FILES = 20_000


class Settings(NamedTuple):
    store: Path
    host: str
    port: int
    names: tuple[str, ...]
    images: str | None
    write: bool
    timeout: float
    token: str
    origins: tuple[str, ...] = ()
    templates: tuple[str, ...] = ()


class _Server(uvicorn.Server):
    """uvicorn waits for requests to end, so they have to hear that it is stopping."""

    def __init__(self, config: uvicorn.Config, stopping: threading.Event) -> None:
        super().__init__(config)
        self.stopping = stopping

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        self.stopping.set()
        super().handle_exit(sig, frame)


def run(settings: Settings, say: Callable[[str], None]) -> None:
    origins = [origin_of(text) for text in settings.origins]
    if settings.templates and not (settings.write and settings.images):
        raise UsageError("--template is for drawing, which needs --write and --images")
    forms_in(settings.templates)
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
        stopping, names = threading.Event(), ("localhost", "127.0.0.1", "::1", host, *settings.names)
        app = Guard(routes(settings, files, stopping), names, settings.token, origins)
        # No access log, as URLs hold patients' ids.
        config = uvicorn.Config(
            app, log_level="warning", access_log=False, lifespan="off", ws="none", server_header=False
        )
        with suppress(KeyboardInterrupt):
            _Server(config, stopping).run([listener])


def _index(place: str, say: Callable[[str], None]) -> dict[str, Instance]:
    report = Report()
    instances = index_images(place, report)
    for line in report.grouped_warnings():
        say(f"warning: {line}")
    say(f"{len(instances):,} DICOM images in {place}")
    return instances


def routes(settings: Settings, files: dict[str, Instance], stopping: threading.Event | None = None) -> Starlette:
    means = Means(settings.write, bool(settings.images), settings.templates)
    archive = Server(settings.images or "") if is_url(settings.images) else Files(files)
    with_images = replace(means, archive=archive if settings.images else None)
    # Apart, so that neither slow queries nor slow images hold up a page. A write is never cut short.
    queries = Workers(__name__, 4, settings.timeout, means)
    pages = Workers(__name__, 4, max(settings.timeout, 60), means)
    lists = Workers(__name__, 1, max(settings.timeout, 600), means)  # one, as it keeps a row for each annotation
    imaging = Workers(__name__, 4, max(settings.timeout, 60), with_images)
    writer = Workers(__name__, 1, None, with_images)
    store = Folder(settings.store, wait=max(settings.timeout, 60) + 10)

    def route(path: str, job: Job, workers: Workers = pages, methods: str = "GET", *, draws: bool = False) -> Route:
        async def handle(request: Request) -> Response:
            try:
                if (draws or workers is writer) and not settings.write:
                    raise RefusalError(403, "the server is read-only; see --write")
                if draws and not settings.images:
                    raise RefusalError(403, "the server has no images to draw on; see --images")
                call = await _call(request, store, is_query=workers is queries)
                async with _watching(request) as has_left:
                    reply = await workers.run(job, call, lambda: has_left() or bool(stopping and stopping.is_set()))
            except RefusalError as error:
                reply = _failure(path, error, means)
            except ClientDisconnect:
                return Response(status_code=400)
            return _response(reply)

        return Route(path, handle, methods=methods.split())

    def unrouted(request: Request, error: Exception) -> Response:
        if not isinstance(error, HTTPException):
            return _response(_failure(request.url.path, RefusalError(500, "an internal error"), means))
        reply = _failure(request.url.path, RefusalError(error.status_code, error.detail), means)
        return _response(reply._replace(headers=tuple((error.headers or {}).items())))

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
            route("/annotations", catalogue.annotations, lists),
            route("/patient", browse.patient),
            route("/patient/recist.png", browse.chart),
            route("/term", browse.term),
            route("/annotation/{id}/{node}", annotation.show),
            route("/lesion/{id}/{node}", lesion.show),
            route("/query", sparql.query_page, queries, "GET POST"),
            route("/series", editor.series, imaging, draws=True),
            route("/draw", editor.show, imaging, draws=True),
            route("/upload", editor.upload),
            # These serve the pages alone.
            route("/image/{id}", images.pixels, imaging),
            route("/viewer/slices/{id}/{node}", slices.of_annotation, imaging),
            route("/viewer/step/{id}/{node}", catalogue.step, lists),
            route("/viewer/validation/{id}", annotation.validation),
            route("/viewer/losses/{id}", annotation.losses),
            route("/viewer/terms", editor.terms, draws=True),
            route("/viewer/series", slices.of_series, imaging, draws=True),
            route("/viewer/measure", saving.measure, imaging, "POST", draws=True),
            route("/viewer/save", saving.save, writer, "POST", draws=True),
            Mount("/static", StaticFiles(packages=[(__package__, "static")])),
        ],
        exception_handlers={HTTPException: unrouted, Exception: unrouted},
    )


@asynccontextmanager
async def _watching(request: Request) -> AsyncIterator[Callable[[], bool]]:
    """Gives a test of whether the client has left. Once the body is read, nothing else can come from it."""
    watcher = asyncio.ensure_future(request.receive())
    try:
        yield watcher.done
    finally:
        watcher.cancel()


def _response(reply: Reply) -> Response:
    return Response(reply.body, reply.status, dict(reply.headers), reply.media_type)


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
    call = Call(store, parameters, request.path_params, request.headers.get("accept", ""), url=str(request.base_url))
    if kind == "multipart/form-data":
        return replace(call, files=await _files(request, bytes(body)))
    return replace(call, body=bytes(body))


async def _files(request: Request, body: bytes) -> list[tuple[str, bytes]]:
    async def whole() -> AsyncGenerator[bytes, None]:
        yield body

    parser = MultiPartParser(request.headers, whole(), max_files=_MOST_FILES)
    parser.spool_max_size = MAX_UPLOAD  # patients' data stays off the disk
    try:
        form = await parser.parse()
    except (MultiPartException, ValueError) as error:
        raise RefusalError(400, f"the multipart body cannot be read: {error}") from None
    if not body.rstrip().endswith(b"--"):  # the parser drops a file that is cut short
        raise RefusalError(400, "the multipart body is cut short")
    parts = [part for _, part in form.multi_items() if isinstance(part, UploadFile)]
    if not parts:
        raise RefusalError(400, "the multipart body holds no file")
    return [(part.filename or "upload", await part.read()) for part in parts]


def _failure(path: str, error: RefusalError, means: Means) -> Reply:
    if path.startswith(("/api", "/viewer")):
        return as_json({"error": str(error)}, error.status)
    if path.startswith(("/sparql", "/image")):
        return Reply(f"{error}\n".encode(), "text/plain", error.status)
    return page("error", error.status, message=str(error), means=means)
