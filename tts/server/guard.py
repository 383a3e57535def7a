"""The checks that come before any route: API key, concurrency, body size, stalled clients."""

import asyncio
import hmac

from starlette.datastructures import Headers
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from tts.server.limits import Refusal
from tts.server.service import Service

_OPEN_PATHS = ("/", "/health")  # and /static/: the page must load to ask for the key
_ERROR_TYPES = {401: "authentication_error", 429: "rate_limit_error", 500: "server_error"}
_ERROR_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 429: {"Retry-After": "1"}}


def error_response(refusal: Refusal) -> JSONResponse:
    error = {
        "message": str(refusal).encode(errors="replace").decode(),
        "type": _ERROR_TYPES.get(refusal.status, "invalid_request_error"),
        "param": refusal.param,
        "code": refusal.code,
    }
    return JSONResponse({"error": error}, refusal.status, _ERROR_HEADERS.get(refusal.status))


class Guard:
    def __init__(self, app: ASGIApp, service: Service, api_key: str | None) -> None:
        self._app = app
        self._service = service
        self._limits = service.limits
        self._api_key = api_key

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        try:
            self._check_key(scope)
            if scope["method"] != "POST":
                await self._app(scope, receive, send)
                return
            with self._service.admit():
                body = await self._read_body(scope, receive)
                await self._serve(scope, body, receive, send)
        except Refusal as refusal:
            await error_response(refusal)(scope, receive, send)

    def _check_key(self, scope: Scope) -> None:
        if (
            not self._api_key
            or scope["path"] in _OPEN_PATHS
            or scope["path"].startswith("/static/")
        ):
            return
        scheme, _, key = Headers(scope=scope).get("authorization", "").partition(" ")
        matches = hmac.compare_digest(key.strip().encode("latin-1"), self._api_key.encode())
        if scheme.lower() != "bearer" or not matches:
            raise Refusal("the API key is missing or wrong", "invalid_api_key", status=401)

    async def _read_body(self, scope: Scope, receive: Receive) -> bytes:
        limit = self._limits.body_bytes
        declared = int(Headers(scope=scope).get("content-length", 0))
        body = bytearray()
        try:
            async with asyncio.timeout(self._limits.idle_seconds):
                while max(declared, len(body)) <= limit:
                    message = await receive()
                    body += message.get("body", b"")
                    if not message.get("more_body") and len(body) <= limit:
                        return bytes(body)
        except TimeoutError:
            raise Refusal("the request came too slowly", "timeout", status=408) from None
        raise Refusal(f"the request is larger than {limit} bytes", "request_too_large", status=413)

    async def _serve(self, scope: Scope, body: bytes, receive: Receive, send: Send) -> None:
        unread: list[Message] = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        async def send_in_time(message: Message) -> None:
            # A client that stops reading must not keep its place for ever.
            deadline.reschedule(asyncio.get_running_loop().time() + self._limits.idle_seconds)
            await send(message)
            deadline.reschedule(None)

        try:
            async with asyncio.timeout(None) as deadline:
                await self._app(scope, replay, send_in_time)
        except TimeoutError:
            return
