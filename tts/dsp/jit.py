"""Compile a loop over samples. Importing this is slow, so the default back end must not."""

import os
import pickle
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any
from zlib import crc32

import numba

_CHECKSUM_BYTES = 4


def compiled(kernel: Callable[..., Any]) -> Callable[..., Any]:
    """Sums may be reordered, so that they vectorize; a kernel must not rely on NaN or infinity."""
    options: dict[str, Any] = {"nogil": True, "fastmath": True, "error_model": "numpy"}
    dispatcher: Any = numba.njit(**options)(kernel)
    # With no writable folder, or a Numba whose insides have changed, it is compiled at each start.
    with suppress(RuntimeError, OSError, ImportError, AttributeError):
        dispatcher._cache = _checked_cache(kernel)
    return dispatcher


def _checked_cache(kernel: Callable[..., Any]) -> Any:
    """Numba's own cache runs damaged machine code, and raises when it cannot write."""
    from numba.core.caching import FunctionCache

    cache: Any = FunctionCache(kernel)
    stem = os.path.join(cache.cache_path, cache._impl.filename_base)
    cache._cache_file = _KernelFiles(stem, cache._impl.locator.get_source_stamp())
    cache._guard_against_spurious_io_errors = lambda: suppress(OSError)
    return cache


class _KernelFiles:
    """One file for each signature and processor: a checksum, what it was made from, the code."""

    def __init__(self, stem: str, source_stamp: object) -> None:
        self._stem = stem
        self._source_stamp = source_stamp

    def load(self, key: tuple[Any, ...]) -> Any:
        content = self._path(key).read_bytes()
        checksum, body = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
        origin = self._origin(key)
        if checksum != _checksum(body) or not body.startswith(origin):
            return None
        return pickle.loads(body[len(origin) :])

    def save(self, key: tuple[Any, ...], code: Any) -> None:
        from numba.core.serialize import dumps

        body = self._origin(key) + dumps(code)
        # Written in place: a reader that meets half a file finds the checksum wrong.
        self._path(key).write_bytes(_checksum(body) + body)

    def flush(self) -> None:
        """Numba calls this to forget stale code, which `load` tells by its origin."""

    def _path(self, key: tuple[Any, ...]) -> Path:
        signature, processor, *_ = key
        return Path(f"{self._stem}.{crc32(repr((signature, processor)).encode()):08x}.nbc")

    def _origin(self, key: tuple[Any, ...]) -> bytes:
        return repr((numba.__version__, self._source_stamp, key)).encode()


def _checksum(body: bytes) -> bytes:
    return crc32(body).to_bytes(_CHECKSUM_BYTES)
