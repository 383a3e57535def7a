"""Run many short excitations through their own all-pole filters at once, and add the results.

Filtering is a division of spectra, so no step loops over samples. A response must die away within
SIZE samples of the start of its excitation: what is left wraps around.
"""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

SIZE = 512
RADIANS = np.arange(SIZE // 2 + 1) * 2 * np.pi / SIZE


def filter_spectra(excitations: np.ndarray, polynomials: np.ndarray) -> np.ndarray:
    """Spectra (frames, bins) of the excitations (frames, SIZE) through 1 / A(z)."""
    response = polynomials.astype(np.float32) @ _transform(polynomials.shape[1])
    # NumPy's default scaling would compute in double precision.
    spectra = np.fft.rfft(excitations, norm="ortho")
    spectra /= response.view(np.complex64)
    return spectra


def overlap_add(spectra: np.ndarray, starts: np.ndarray, length: int) -> np.ndarray:
    """The sum of the responses, each from its start; `starts` ascend and are under `length`."""
    responses = np.fft.irfft(spectra, norm="ortho")
    output = np.zeros(length + SIZE, np.float32)
    slots = sliding_window_view(output, SIZE, writeable=True)
    # Responses this many frames apart never overlap, so each such set is added in one step.
    apart = int((np.searchsorted(starts, starts + SIZE) - np.arange(len(starts))).max(initial=0))
    for first in range(apart):
        slots[starts[first::apart]] += responses[first::apart]
    return output[:length]


@cache
def _transform(taps: int) -> np.ndarray:
    """The DFT of a short polynomial as a real matrix, with real and imaginary parts interleaved."""
    return np.exp(-1j * np.outer(np.arange(taps), RADIANS)).astype(np.complex64).view(np.float32)
