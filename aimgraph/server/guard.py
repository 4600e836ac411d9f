"""Who may ask: the checks that every request passes first."""

import base64
import hmac
from collections.abc import Collection
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp, hosts: Collection[str], token: str) -> None:
        self.app, self.hosts, self.token = app, {host.lower().strip("[]") for host in hosts}, token.encode()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await (self._refusal(Headers(scope=scope)) or self.app)(scope, receive, send_with_headers)

    def _refusal(self, headers: Headers) -> PlainTextResponse | None:
        host = headers.get("host", "").lower()
        try:
            is_ours = urlsplit("//" + host).hostname in self.hosts
        except ValueError:
            is_ours = False
        if not is_ours:  # another site's name may have been pointed at this machine
            return PlainTextResponse("this is not a name of the server; see --allow-host\n", 421)
        is_foreign = (
            headers.get("sec-fetch-site") in ("cross-site", "same-site") and headers.get("sec-fetch-mode") != "navigate"
        )
        if is_foreign or headers.get("origin", "http://" + host).lower() not in ("http://" + host, "https://" + host):
            return PlainTextResponse("requests from other sites are refused\n", 403)
        if self.token and not hmac.compare_digest(_offered(headers.get("authorization", "")), self.token):
            message = "give the token as a bearer token, or as the password of any user\n"
            return PlainTextResponse(message, 401, {"WWW-Authenticate": 'Basic realm="aimgraph", charset="UTF-8"'})
        return None


def _offered(authorization: str) -> bytes:
    scheme, _, value = authorization.partition(" ")
    try:
        return base64.b64decode(value).partition(b":")[2] if scheme.lower() == "basic" else value.encode("latin-1")
    except ValueError:
        return b""
