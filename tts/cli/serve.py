"""`tts serve`: the OpenAI speech API, Wyoming and the rule workbench."""

import argparse
import asyncio
import ipaddress
import os
import socket
import sys

from tts.cli import options
from tts.errors import TTSError


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--host", default="127.0.0.1", help="the address to listen on (default 127.0.0.1)")
    add("--port", metavar="N", type=_port, default=8000, help="0 takes a free one (default 8000)")
    add("--wyoming-port", metavar="N", type=_port, help="also speak Wyoming, by custom on 10200")
    add("--api-key", metavar="KEY", help="require this bearer token (default: $TTS_API_KEY)")
    add("--encoding", metavar="NAME", help="of your rule files (default: detected)")
    options.add_shared(parser)


def run(args: argparse.Namespace) -> int:
    try:
        from tts.server.running import http_server, listen, serve
        from tts.server.service import Service
    except ModuleNotFoundError as error:
        raise TTSError(
            f"the server needs {error.name}: install the extra, as in pip install '.[server]'"
        ) from error

    if args.api_key == "":
        raise TTSError("--api-key is empty")
    api_key = args.api_key or os.environ.get("TTS_API_KEY")
    service = Service(options.engine(args))
    server = http_server(service, api_key)
    http = listen(args.host, args.port)
    wyoming = None if args.wyoming_port is None else listen(args.host, args.wyoming_port)
    if not ipaddress.ip_address(http.getsockname()[0]).is_loopback:
        if not api_key:
            options.warn(["there is no API key: anyone who can reach this host can use it"])
        elif wyoming:
            options.warn(["Wyoming has no authentication: the API key protects only HTTP"])
    if wyoming:
        print(f"Wyoming at tcp://{_address(wyoming)}", file=sys.stderr)
    print(f"Workbench at http://{_address(http)}/, OpenAI API under /v1", file=sys.stderr)
    asyncio.run(serve(server, service, http, wyoming))
    return 0


def _address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")
    return int(text)
