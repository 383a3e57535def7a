"""Against mocks only: neither the package zeroconf nor a socket is used, so nothing is sent."""

import socket
import sys
from unittest.mock import MagicMock

import pytest

from tts.errors import TTSError
from tts.server import discovery

OWN_ADDRESS = "192.0.2.7"  # reserved for documentation


@pytest.fixture(autouse=True)
def zeroconf(monkeypatch):
    package = MagicMock(Error=LookupError)
    monkeypatch.setitem(sys.modules, "zeroconf", package)
    sockets = MagicMock(spec=socket, gethostname=lambda: "weather.office" + "x" * 60)
    sockets.socket = MagicMock()
    sockets.socket().__enter__().getsockname.return_value = (OWN_ADDRESS, 1)
    monkeypatch.setattr(discovery, "socket", sockets)
    return package


@pytest.mark.parametrize("host", ["0.0.0.0", OWN_ADDRESS])
def test_the_server_is_announced_while_it_runs(zeroconf, host):
    responder = zeroconf.Zeroconf.return_value
    with discovery.announced(host, 10200):
        assert responder.register_service.call_args.args == (zeroconf.ServiceInfo.return_value,)
        responder.close.assert_not_called()
    responder.close.assert_called_once()
    (kind, name), fields = zeroconf.ServiceInfo.call_args
    label, _, rest = name.partition(".")
    assert kind == rest == "_wyoming._tcp.local."
    assert label.startswith("mandarin-tts-weather-office") and len(label) <= 63
    assert (fields["port"], fields["parsed_addresses"]) == (10200, [OWN_ADDRESS])


def test_a_loopback_address_is_not_announced(zeroconf):
    with pytest.raises(TTSError, match="--host"), discovery.announced("127.0.0.1", 10200):
        pass
    zeroconf.Zeroconf.assert_not_called()


def test_failures_name_their_cause(zeroconf, monkeypatch):
    zeroconf.Zeroconf.return_value.register_service.side_effect = OSError(19, "No such device")
    with pytest.raises(TTSError, match="No such device"), discovery.announced(OWN_ADDRESS, 1):
        pass
    zeroconf.Zeroconf.return_value.close.assert_called_once()
    monkeypatch.setitem(sys.modules, "zeroconf", None)
    with pytest.raises(TTSError, match="pip install zeroconf"), discovery.announced(OWN_ADDRESS, 1):
        pass
