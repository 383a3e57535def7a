"""Compile a loop over samples. Importing this is slow, so the default back end must not."""

from collections.abc import Callable
from typing import Any

import numba


def compiled(kernel: Callable[..., Any]) -> Callable[..., Any]:
    """Sums may be reordered, so that they vectorize; a kernel must not rely on NaN or infinity."""
    options: dict[str, Any] = {"nogil": True, "fastmath": True, "error_model": "numpy"}
    try:
        return numba.njit(cache=True, **options)(kernel)
    except RuntimeError:  # no folder for the cache is writable
        return numba.njit(**options)(kernel)
