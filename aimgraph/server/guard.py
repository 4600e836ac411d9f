"""Who may ask: the checks that every request passes first."""

import base64
import hmac
import re
from collections.abc import Collection
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from aimgraph.base.errors import UsageError

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_PREFLIGHT = {
    "Access-Control-Allow-Methods": "GET, POST",
    "Access-Control-Allow-Headers": "Accept, Authorization, Content-Type",
    "Access-Control-Allow-Private-Network": "true",
}


class Guard:
    """Pages of the `origins` may read /sparql, and nothing else."""

    def __init__(self, app: ASGIApp, hosts: Collection[str], token: str, origins: Collection[str] = ()) -> None:
        self.app, self.hosts, self.token = app, {host.lower().strip("[]") for host in hosts}, token.encode()
        self.origins = set(origins)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        headers = Headers(scope=scope)
        is_guest = scope["path"] == "/sparql" and headers.get("origin", "").lower() in self.origins

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                sent = MutableHeaders(scope=message)
                sent.update(_HEADERS)
                if is_guest:
                    sent["Access-Control-Allow-Origin"] = headers["origin"]
                    sent.add_vary_header("Origin")
            await send(message)

        await (self._own_answer(scope, headers, is_guest=is_guest) or self.app)(scope, receive, send_with_headers)

    def _own_answer(self, scope: Scope, headers: Headers, *, is_guest: bool) -> Response | None:
        def refusal(status: int, message: str, more: dict[str, str] | None = None) -> Response:
            if scope["path"].startswith("/api"):
                return JSONResponse({"error": message}, status, more)
            return PlainTextResponse(message + "\n", status, more)

        host = headers.get("host", "").lower()
        try:
            is_ours = urlsplit("//" + host).hostname in self.hosts
        except ValueError:
            is_ours = False
        if not is_ours:  # another site's name may have been pointed at this machine
            return refusal(421, "this is not a name of the server; see --allow-host")
        if is_guest and scope["method"] == "OPTIONS":  # a browser asks this without the token
            return Response(status_code=204, headers=_PREFLIGHT)
        is_a_link = headers.get("sec-fetch-mode") == "navigate" and scope["method"] in ("GET", "HEAD")
        is_foreign = headers.get("sec-fetch-site") in ("cross-site", "same-site") and not is_a_link
        is_foreign |= headers.get("origin", "http://" + host).lower() not in ("http://" + host, "https://" + host)
        if is_foreign and not is_guest:
            return refusal(403, "requests from other sites are refused; for /sparql, see --allow-origin")
        if self.token and not hmac.compare_digest(_offered(headers.get("authorization", "")), self.token):
            message = "give the token as a bearer token, or as the password of any user"
            return refusal(401, message, {"WWW-Authenticate": 'Basic realm="aimgraph", charset="UTF-8"'})
        return None


def origin_of(text: str) -> str:
    """As a browser writes it."""
    match = re.fullmatch(r"(https?)://([\w.-]+|\[[0-9a-f:]+\])(:\d+)?/?", text.lower())
    if not match:
        raise UsageError(f"--allow-origin takes one site without a path, such as https://example.org, not {text!r}")
    scheme, host, port = match.groups("")
    return f"{scheme}://{host}{'' if (scheme, port) in (('http', ':80'), ('https', ':443')) else port}"


def _offered(authorization: str) -> bytes:
    scheme, _, value = authorization.partition(" ")
    try:
        return base64.b64decode(value).partition(b":")[2] if scheme.lower() == "basic" else value.encode("latin-1")
    except ValueError:
        return b""
