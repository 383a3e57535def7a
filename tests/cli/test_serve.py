import asyncio
import signal
import socket
import sys
from unittest.mock import MagicMock

import pytest

from tts.cli.main import main
from tts.server import running


@pytest.fixture(autouse=True)
def zeroconf(monkeypatch):
    monkeypatch.setitem(sys.modules, "zeroconf", MagicMock())
    return sys.modules["zeroconf"]


def test_it_serves_and_stops_without_the_signal_handlers_that_windows_lacks(monkeypatch, zeroconf):
    def unavailable(*_):
        raise NotImplementedError

    async def interrupted(server):
        assert server.started
        signal.raise_signal(signal.SIGINT)
        assert server.should_exit

    monkeypatch.setattr(asyncio.SelectorEventLoop, "add_signal_handler", unavailable)
    monkeypatch.setattr("uvicorn.Server.main_loop", interrupted)
    assert main(["serve", "--port", "0", "--wyoming-port", "0"]) == 130
    assert not zeroconf.mock_calls


def test_origins_are_written_as_a_browser_sends_them(monkeypatch):
    http_server = MagicMock(side_effect=KeyboardInterrupt)
    monkeypatch.setattr(running, "http_server", http_server)
    given = ["HTTPS://Chat.example:443/", "http://localhost:8080", "chrome-extension://abc", "*"]
    main(["serve", *(f"--allow-origin={origin}" for origin in given)])
    assert http_server.call_args.args[2] == ["https://chat.example", *given[1:]]


@pytest.mark.parametrize("origin", ["localhost:3000", "http://localhost/chat", ""])
def test_what_is_no_origin_is_refused(origin, capsys):
    with pytest.raises(SystemExit):
        main(["serve", "--allow-origin", origin])
    assert "is not an origin" in capsys.readouterr().err


def test_zeroconf_needs_wyoming(capsys):
    assert main(["serve", "--zeroconf"]) == 1
    assert "--wyoming-port" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("error", "reason"),
    [
        (OSError(10048, "Only one usage is permitted (while attempting to bind)"), "is permitted"),
        (socket.gaierror(11001, "getaddrinfo failed"), "unknown host"),
    ],
)
def test_windows_socket_errors_are_put_in_words(monkeypatch, capsys, error, reason):
    monkeypatch.setattr(socket, "create_server", MagicMock(side_effect=error))
    assert main(["serve", "--port", "0"]) == 1
    assert capsys.readouterr().err.endswith(f"{reason}\n")
