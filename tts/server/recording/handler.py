"""The HTTP side of the recording page. Only that page, opened on this machine, may use it."""

import json
import re
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from socketserver import TCPServer
from typing import Any, NamedTuple

import numpy as np

from tts.errors import TTSError
from tts.server.recording.studio import Studio

_STATIC = Path(__file__).with_name("static")
# Our own table, because Windows may call a script text/plain.
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; media-src 'self' blob:; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
_LOOPBACK_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d+)?")
_TAKE = re.compile(r"/takes/([0-9]{1,9})(?:\?rate=([0-9]{1,9}))?")
_RATES = range(16000, 192001)  # Hz
_LONGEST_TAKE = 90  # seconds
_LONGEST_TEXT = 3000  # bytes
_SAMPLE = np.dtype("<f4")


class _Reply(NamedTuple):
    content: bytes
    kind: str = "application/json"
    status: HTTPStatus = HTTPStatus.OK


class _Rejected(Exception):
    def __init__(self, status: HTTPStatus, message: str) -> None:
        super().__init__(message)
        self.status = status


class RecordingServer(ThreadingHTTPServer):
    def __init__(self, studio: Studio, port: int) -> None:
        self.studio = studio
        try:
            super().__init__(("127.0.0.1", port), _PageHandler)
        except (OSError, OverflowError) as error:
            reason = getattr(error, "strerror", None) or "no such port"
            raise TTSError(f"cannot listen on port {port}: {reason}") from error

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.server_address[1]}/"

    def server_bind(self) -> None:
        TCPServer.server_bind(self)  # HTTPServer's would ask the DNS for this machine's name

    def server_close(self) -> None:
        self.studio.builder.stop()
        super().server_close()


class _PageHandler(BaseHTTPRequestHandler):
    server: RecordingServer
    timeout = 30  # seconds that a connection may be idle

    def do_GET(self) -> None:
        try:
            self._check_sender()
            reply = self._get() if self.command == "GET" else self._post()
        except _Rejected as error:
            reply = _json({"error": str(error)})._replace(status=error.status)
        except (TTSError, OSError) as error:
            reply = _json({"error": str(error)})._replace(status=HTTPStatus.BAD_REQUEST)
        with suppress(OSError):  # the page was closed
            self.send_response(reply.status)
            own = {"Content-Type": reply.kind, "Content-Length": str(len(reply.content))}
            for name, value in (_HEADERS | own).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(reply.content)

    do_POST = do_GET

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is left to the address of the page."""

    def _check_sender(self) -> None:
        """Another site may point its own name at this machine, or send requests from its pages."""
        host, origin = self.headers.get("Host", ""), self.headers.get("Origin")
        is_own = self.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
        is_link = self.command == "GET" and self.path == "/"
        if not _LOOPBACK_HOST.fullmatch(host):
            raise _Rejected(HTTPStatus.FORBIDDEN, "open this page as 127.0.0.1 or localhost")
        if origin not in (None, f"http://{host}") or not (is_own or is_link):
            raise _Rejected(HTTPStatus.FORBIDDEN, "only the recording page may ask for this")

    def _get(self) -> _Reply:
        studio = self.server.studio
        if self.path == "/session":
            return _json(studio.session())
        if self.path == "/build":
            return _json(studio.builder.status._asdict())
        if (take := _TAKE.fullmatch(self.path)) and (audio := studio.take(self._number(take))):
            return _Reply(audio, "audio/wav")
        for file in _STATIC.iterdir():
            if self.path == ("/" if file.suffix == ".html" else f"/static/{file.name}"):
                return _Reply(file.read_bytes(), f"{_TYPES[file.suffix]}; charset=utf-8")
        raise _Rejected(HTTPStatus.NOT_FOUND, "there is no such page")

    def _post(self) -> _Reply:
        studio = self.server.studio
        if self.path == "/build":
            studio.build()
            return _json(studio.builder.status._asdict())
        if self.path == "/speech":
            text = self._body(_LONGEST_TEXT, "the text is too long").decode(errors="replace")
            return _Reply(studio.speak(text), "audio/wav")
        if not (take := _TAKE.fullmatch(self.path)):
            raise _Rejected(HTTPStatus.NOT_FOUND, "there is no such page")
        if (rate := int(take[2] or 0)) not in _RATES:
            raise TTSError(f"the microphone's rate must be from {_RATES[0]} to {_RATES[-1]} Hz")
        limit = _LONGEST_TAKE * rate * _SAMPLE.itemsize
        body = self._body(limit, f"a take may last up to {_LONGEST_TAKE} seconds")
        samples = np.frombuffer(body, _SAMPLE, len(body) // _SAMPLE.itemsize)
        return _json(
            studio.record(self._number(take), np.clip(np.nan_to_num(samples), -1, 1), rate)
        )

    def _number(self, take: re.Match[str]) -> int:
        if int(take[1]) >= len(self.server.studio.sentences):
            raise _Rejected(HTTPStatus.NOT_FOUND, "the script has no such sentence")
        return int(take[1])

    def _body(self, limit: int, too_long: str) -> bytes:
        length = self.headers.get("Content-Length", "")
        if not re.fullmatch("[0-9]{1,12}", length):
            raise _Rejected(HTTPStatus.LENGTH_REQUIRED, "the request gives no length")
        if int(length) > limit:
            raise _Rejected(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, too_long)
        if len(body := self.rfile.read(int(length))) < int(length):
            raise TTSError("the request was cut short")
        return body


def _json(value: Any) -> _Reply:
    return _Reply(json.dumps(value).encode())
