"""Announce the Wyoming server by zeroconf (mDNS), so that Home Assistant finds it."""

import ipaddress
import re
import socket
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from tts.errors import TTSError

_SERVICE_TYPE = "_wyoming._tcp.local."
_MDNS_GROUPS = {4: (socket.AF_INET, "224.0.0.251"), 6: (socket.AF_INET6, "ff0e::fb")}
_MDNS_PORT = 5353
_LONGEST_HOST_NAME = 40  # characters; the whole name is one DNS label of at most 63


@contextmanager
def announced(host: str, port: int) -> Iterator[None]:
    """`host` is the numeric address that the server listens on."""
    address = ipaddress.ip_address(host)
    if address.is_loopback:
        raise TTSError(f"--zeroconf: no other machine can reach {host}; add --host 0.0.0.0")
    try:
        import zeroconf
    except ModuleNotFoundError as error:
        raise TTSError("--zeroconf needs one more package: pip install zeroconf") from error

    # Home Assistant knows a server again by its name, so that must not change between starts.
    machine = re.sub("[^A-Za-z0-9]+", "-", socket.gethostname())[:_LONGEST_HOST_NAME]
    name = f"mandarin-tts-{machine}-{port}"
    with ExitStack() as stack:
        try:
            reachable = _outward_address(address.version) if address.is_unspecified else host
            responder = zeroconf.Zeroconf(interfaces=[reachable])
            stack.callback(responder.close)  # which also withdraws the announcement
            service = zeroconf.ServiceInfo(
                _SERVICE_TYPE,
                f"{name}.{_SERVICE_TYPE}",
                port=port,
                parsed_addresses=[reachable],
                server=f"{name}.local.",
            )
            responder.register_service(service, allow_name_change=True)
        except (OSError, RuntimeError, zeroconf.Error) as error:
            reason = getattr(error, "strerror", None) or str(error) or type(error).__name__
            raise TTSError(f"cannot announce the server by zeroconf: {reason}") from error
        yield


def _outward_address(ip_version: int) -> str:
    """Of this machine's addresses, the one that mDNS goes out from. Nothing is sent."""
    family, group = _MDNS_GROUPS[ip_version]
    with socket.socket(family, socket.SOCK_DGRAM) as probe:
        probe.connect((group, _MDNS_PORT))
        return probe.getsockname()[0]
