"""Run the HTTP and Wyoming servers on one event loop."""

import os
import socket

import uvicorn

from tts.errors import TTSError
from tts.server.app import create_app
from tts.server.service import Service
from tts.server.wyoming_api import start_wyoming


def listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0][0]
        return socket.create_server((host, port), family=family, backlog=512)
    except (OSError, UnicodeError) as error:
        number = getattr(error, "errno", None) or 0
        reason = os.strerror(number) if number > 0 else "unknown host"
        raise TTSError(f"cannot listen on {host}:{port}: {reason}") from error


def http_server(service: Service, api_key: str | None = None) -> uvicorn.Server:
    app = create_app(service, api_key)
    return uvicorn.Server(uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=3))


async def serve(
    server: uvicorn.Server, service: Service, http: socket.socket, wyoming: socket.socket | None
) -> None:
    """Serve until a signal comes or `server.should_exit` is set."""
    wyoming_server = await start_wyoming(service, sock=wyoming) if wyoming else None
    try:
        await server.serve([http])
    finally:
        if wyoming_server:
            wyoming_server.close()
