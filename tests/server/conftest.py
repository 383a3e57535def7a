import asyncio
import threading
from contextlib import ExitStack
from types import SimpleNamespace

import numpy as np
import pytest

from tts import Synthesizer
from tts.engine import Engine
from tts.server.limits import Limits
from tts.server.running import http_server, listen, serve
from tts.server.service import Service
from tts.settings import Settings


@pytest.fixture(scope="session")
def synthesizer():
    return Synthesizer()


@pytest.fixture(scope="session")
def start():
    """Start a real server on free loopback ports."""
    engine = Engine(Settings())
    with ExitStack() as stack:

        def start(api_key=None, engine=engine, origins=(), **limits):
            service = Service(engine, Limits(**limits))
            server = http_server(service, api_key, origins)
            http, wyoming = listen("127.0.0.1", 0), listen("127.0.0.1", 0)
            port, wyoming_port = http.getsockname()[1], wyoming.getsockname()[1]
            thread = threading.Thread(
                target=asyncio.run, args=[serve(server, service, http, wyoming)]
            )
            thread.start()
            stack.callback(thread.join)
            stack.callback(setattr, server, "should_exit", True)
            return SimpleNamespace(
                url=f"http://127.0.0.1:{port}", port=port, wyoming_port=wyoming_port
            )

        yield start


@pytest.fixture(scope="session")
def server(start):
    return start()


@pytest.fixture
def held_clauses(monkeypatch):
    """Each sentence comes in two pieces, the second only once this event is set."""
    release = threading.Event()
    render_clauses = Engine.render_clauses

    def held(engine, parts):
        first, rest = np.array_split(np.concatenate(list(render_clauses(engine, parts))), 2)
        yield first
        release.wait(10)
        release.set()  # so that a test can tell that it waited in vain
        yield rest

    monkeypatch.setattr(Engine, "render_clauses", held)
    yield release
    release.set()
