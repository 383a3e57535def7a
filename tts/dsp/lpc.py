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
        reflection[:, m - 1] = k = np.clip(k, -0.9995, 0.9995)
        polynomial[:, 1 : m + 1] += k[:, None] * polynomial[:, m - 1 :: -1]
        error *= 1 - k**2
    return reflection


def fit_spectrum(power: np.ndarray, order: int) -> np.ndarray:
    """Reflection coefficients of the all-pole fit to power spectra (frames, bins 0..Nyquist)."""
    return levinson(np.fft.irfft(power)[:, : order + 1].astype(float))


def to_polynomial(reflection: np.ndarray) -> np.ndarray:
    """The step-up recursion: A(z) as (frames, order + 1)."""
    steps = np.ascontiguousarray(reflection.T)
    polynomial = np.zeros((len(steps) + 1, len(reflection)), reflection.dtype)
    polynomial[0] = 1
    for m, k in enumerate(steps, 1):
        polynomial[1 : m + 1] += k * polynomial[m - 1 :: -1]
    return polynomial.T


def to_reflection(polynomial: np.ndarray) -> np.ndarray:
    """The step-down recursion, the inverse of `to_polynomial`."""
    tail = np.array(polynomial[:, 1:], float)
    for m in range(tail.shape[1] - 1, 0, -1):
        k = tail[:, [m]]
        tail[:, :m] = (tail[:, :m] - k * tail[:, m - 1 :: -1]) / (1 - k**2)
    return tail


def envelope(reflection: np.ndarray, size: int) -> np.ndarray:
    """Power response (frames, size / 2 + 1) of 1 / A(z), scaled to a mean square output of 1."""
    response = np.abs(np.fft.rfft(to_polynomial(reflection), size)) ** -2
    return response * np.prod(1 - reflection**2, axis=1, keepdims=True)


def to_line_spectrum(reflection: np.ndarray) -> np.ndarray:
    """Line spectral frequencies in radians, ascending, for an even order."""
    polynomial = np.pad(to_polynomial(reflection.astype(float)), ((0, 0), (0, 1)))
    half = reflection.shape[1] // 2
    alternate = (-1.0) ** np.arange(polynomial.shape[1])
    # The sum and difference polynomials, without their fixed roots at z = -1 and z = 1.
    total = np.cumsum((polynomial + polynomial[:, ::-1]) * alternate, axis=1) * alternate
    difference = np.cumsum(polynomial - polynomial[:, ::-1], axis=1)
    # Each is symmetric, so a Chebyshev series in cos w, whose colleague matrix has its roots.
    series = np.stack([total, difference], axis=1)[:, :, half:0:-1]
    series[:, :, 0] /= 2
    colleague = (np.eye(half, k=1) + np.eye(half, k=-1)) / 2
    colleague[0, 1] = 1
    matrices = np.tile(colleague, (len(series), 2, 1, 1))
    matrices[:, :, -1] -= series / 2
    cosines = np.linalg.eigvals(matrices).real.reshape(len(series), 2 * half)
    return np.sort(np.arccos(np.clip(cosines, -1, 1)))


def line_spectrum_polynomial(frequencies: np.ndarray) -> np.ndarray:
    """A(z) from line spectral frequencies. Any ascending set gives a stable filter."""
    frames, order = frequencies.shape
    terms = (-2 * np.cos(frequencies.T, dtype=float)).reshape(order // 2, 2, frames)
    pair = np.zeros((order + 3, 2, frames))  # two leading zeros stand for negative powers
    pair[2] = 1
    pair[3] = [[1], [-1]]
    for step, term in enumerate(terms):
        top = min(2 * step + 6, order + 3)
        pair[3:top] += term * pair[2 : top - 1] + pair[1 : top - 2]
    return (pair[2:, 0] + pair[2:, 1]).T / 2
