"""An endpoint's settings, and the HTTP requests that use them."""

import base64
import math
import os
import re
import time
import urllib.request
from dataclasses import dataclass
from email.message import Message
from http.client import HTTPException
from typing import Any, NamedTuple
from urllib.error import HTTPError, URLError
from urllib.parse import urlencode, urlsplit

import pyoxigraph as ox

from aimgraph.base.errors import QueryError, StoreError, UsageError

_NAMES = ("GRAPH", "UPDATE_URL", "GRAPH_STORE_URL", "USER", "PASSWORD", "AUTH", "TOKEN")
WRITE_ADVICE = "say where this server takes writes in AIMGRAPH_UPDATE_URL and AIMGRAPH_GRAPH_STORE_URL"
_PAUSES = (0.2, 1, 3)


class Reply(NamedTuple):
    headers: Message
    body: bytes


@dataclass(frozen=True, repr=False)
class Connection:
    url: str
    timeout: float = 300
    graph: str = ""
    update_url: str = ""
    graph_store_url: str = ""
    user: str = ""
    password: str = ""
    auth: str = "basic"
    token: str = ""

    def __str__(self) -> str:
        return shown(self.url)

    def query(self, text: str, accept: str, graph: str = "") -> Reply:
        # SPARQLWrapper's `query` follows redirects with the credentials, and keeps passwords in a global opener.
        form = urlencode({"query": text} | ({"default-graph-uri": graph} if graph else {}))
        headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept": accept, "User-Agent": "aimgraph"}
        reply = self._send(urllib.request.Request(self.url, form.encode(), headers), is_query=True)
        if state := reply.headers["X-SQL-State"]:
            cause = self._quote(f"{state} {reply.headers['X-SQL-Message'] or ''}")
            raise QueryError(f"{self}: the server gave up with only a part of the answer: {cause}")
        return reply

    def post(self, url: str, body: bytes, media_type: str) -> None:
        headers = {"Content-Type": media_type, "Accept": "*/*", "User-Agent": "aimgraph"}
        self._send(urllib.request.Request(url, body, headers), is_query=False)

    def _send(self, request: urllib.request.Request, *, is_query: bool) -> Reply:
        """A write whose fate is unknown is not repeated: the first could still land, after later changes."""
        where, pauses = shown(request.full_url), list(_PAUSES)
        while True:
            try:
                with self._opener(request).open(request, timeout=self.timeout) as response:
                    return Reply(response.headers, response.read())
            except HTTPError as error:
                if not pauses or error.code not in ((429, 502, 503) if is_query else (429, 503)):
                    kind = QueryError if is_query and error.code in (400, 500) else StoreError
                    advice = f"; {WRITE_ADVICE}" if not is_query and error.code in (404, 405) else ""
                    raise kind(f"{where}: HTTP {error.code}: {self._explain(error)}{advice}") from None
            except (OSError, HTTPException) as error:
                cause = error.reason if isinstance(error, URLError) else error
                if isinstance(cause, TimeoutError):
                    raise StoreError(f"{where}: no answer in {self.timeout:g} s; see AIMGRAPH_TIMEOUT") from None
                is_dropped = isinstance(cause, ConnectionResetError | HTTPException)
                if not (pauses and is_query and is_dropped):
                    raise StoreError(f"{where}: the connection failed: {self._quote(str(cause))}") from None
            except ValueError:  # its text may quote a header
                raise StoreError(f"{where}: the URL or the kind of credentials is wrong; see AIMGRAPH_AUTH") from None
            time.sleep(pauses.pop(0))

    def _opener(self, request: urllib.request.Request) -> urllib.request.OpenerDirector:
        handlers: list[urllib.request.BaseHandler] = [_NoRedirects()]
        if self.token:
            request.add_unredirected_header("Authorization", f"Bearer {self.token}")
        elif self.user and self.auth == "digest":
            passwords = urllib.request.HTTPPasswordMgrWithDefaultRealm()
            passwords.add_password(None, request.full_url, self.user, self.password)
            handlers.append(urllib.request.HTTPDigestAuthHandler(passwords))
        elif self.user:
            request.add_unredirected_header("Authorization", f"Basic {self._basic}")
        return urllib.request.build_opener(*handlers)

    @property
    def _basic(self) -> str:
        return base64.b64encode(f"{self.user}:{self.password}".encode()).decode()

    def _explain(self, error: HTTPError) -> str:
        if 300 <= error.code < 400:
            return f"redirects are not followed; it points to {self._quote(shown(error.headers['Location'] or ''))}"
        if error.code in (401, 403) and not (self.user or self.token):
            return "not allowed; set AIMGRAPH_ENDPOINT to this endpoint, and its credentials"
        if error.code == 401:
            return f"the {'bearer' if self.token else self.auth} credentials were refused"
        try:
            text = error.read(2**16).decode(errors="replace").partition("SPARQL query:")[0]
        except (OSError, HTTPException):
            text = ""
        return self._quote(error.reason if text.lstrip()[:1] in "<" else text)

    def _quote(self, text: str) -> str:
        """A server's words, which may repeat what it was sent."""
        for secret in filter(None, (self.token, self.user and self._basic, self.password, urlsplit(self.url).query)):
            text = text.replace(secret, "***")
        return " ".join(text.split())[:300]


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    def redirect_request(self, *_: Any, **__: Any) -> None:
        """Neither credentials nor patients' data go to an address that the user did not name."""


def shown(url: str) -> str:
    """Without the parts that can hold a secret."""
    return re.split("[?#]", re.sub("(?s)//.*@", "//", url))[0]


def connection(url: str) -> Connection:
    """Settings are those of the `AIMGRAPH_ENDPOINT` that names this URL, so they never reach another endpoint."""
    _check(url)
    given = {key.removeprefix("AIMGRAPH_"): v for key, v in os.environ.items() if key.startswith("AIMGRAPH_") and v}
    if "ENDPOINT" not in given and (loose := [name for name in _NAMES if name in given]):
        raise UsageError(f"AIMGRAPH_{loose[0]} is set: set AIMGRAPH_ENDPOINT to the URL that it belongs to")
    settings = {}
    for key, value in sorted(given.items()):
        if key.startswith("ENDPOINT") and value.rstrip("/") == url.rstrip("/"):
            suffix = key.removeprefix("ENDPOINT")
            settings = {name.lower(): given[name + suffix] for name in _NAMES if name + suffix in given}
    try:
        if not 0 < (timeout := float(given.get("TIMEOUT", Connection.timeout))) < math.inf:
            raise ValueError
    except ValueError:
        raise UsageError("AIMGRAPH_TIMEOUT takes a number of seconds") from None
    found = Connection(url, timeout, **settings)
    for other in filter(None, (found.update_url, found.graph_store_url)):
        _check(other)
    if found.auth not in ("basic", "digest"):
        raise UsageError("AIMGRAPH_AUTH takes basic or digest")
    try:
        if found.graph not in ("", "default"):
            ox.NamedNode(found.graph)
    except ValueError:
        raise UsageError("AIMGRAPH_GRAPH takes an IRI, or the word default") from None
    return found


def _check(url: str) -> None:
    try:
        parts = urlsplit(url)
        if "@" in parts.netloc:
            raise UsageError(f"{shown(url)}: give credentials in AIMGRAPH_USER and AIMGRAPH_PASSWORD, not in the URL")
        if parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and re.fullmatch("[!-~]+", url):
            return
    except ValueError:
        pass
    raise UsageError(f"{shown(url)}: not a valid http or https URL")
