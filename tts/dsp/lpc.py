"""Linear prediction on batches of frames. A(z) = 1 + a1 z^-1 + ...; the last axis is the order."""

import numpy as np


def levinson(autocorrelation: np.ndarray) -> np.ndarray:
    """Reflection coefficients (frames, order) from lags 0 to order. All lie inside (-1, 1)."""
    frames, order = len(autocorrelation), autocorrelation.shape[1] - 1
    polynomial = np.zeros((frames, order + 1))
    polynomial[:, 0] = 1
    reflection = np.zeros((frames, order))
    error = autocorrelation[:, 0] * (1 + 1e-9) + 1e-30
    for m in range(1, order + 1):
        k = -np.einsum("ij,ij->i", polynomial[:, :m], autocorrelation[:, m:0:-1]) / error
        reflection[:, m - 1] = k = np.clip(k, -1 + 1e-12, 1 - 1e-12)
        polynomial[:, 1 : m + 1] += k[:, None] * polynomial[:, m - 1 :: -1]
        error *= 1 - k**2
    # Limited only now: inside the recursion that would drive every later one to the limit too.
    return np.clip(reflection, -0.9995, 0.9995)


def fit_spectrum(power: np.ndarray, order: int) -> np.ndarray:
    """Reflection coefficients of the all-pole fit to power spectra (frames, bins 0..Nyquist)."""
    return levinson(np.fft.irfft(power.astype(float))[:, : order + 1])


def to_polynomial(reflection: np.ndarray) -> np.ndarray:
    """The step-up recursion: A(z) as (frames, order + 1)."""
    steps = np.ascontiguousarray(reflection.T)
    polynomial = np.zeros((len(steps) + 1, len(reflection)), reflection.dtype)
    polynomial[0] = 1
    for m, k in enumerate(steps, 1):
        polynomial[1 : m + 1] += k * polynomial[m - 1 :: -1]
    return polynomial.T


def envelope(reflection: np.ndarray, size: int) -> np.ndarray:
    """Power response (frames, size / 2 + 1) of 1 / A(z), scaled to a mean square output of 1."""
    inverse = np.abs(np.fft.rfft(to_polynomial(reflection), size)) ** 2
    return np.prod(1 - reflection**2, axis=1, keepdims=True) / np.maximum(inverse, 1e-20)
