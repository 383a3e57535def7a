"""Run the HTTP and Wyoming servers on one event loop."""

import socket
from collections.abc import Sequence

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
        # Not from the error's number, since os.strerror does not know those of Windows sockets.
        is_unknown = isinstance(error, socket.gaierror | UnicodeError)
        said = getattr(error, "strerror", None) or str(error)
        reason = "unknown host" if is_unknown else said.partition(" (while")[0]
        raise TTSError(f"cannot listen on {host}:{port}: {reason}") from error


def http_server(
    service: Service, api_key: str | None = None, origins: Sequence[str] = ()
) -> uvicorn.Server:
    app = create_app(service, api_key, origins)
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
