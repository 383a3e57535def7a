"""Multipulse excitation by the weighted sequential search (Wang et al., section 3)."""

import numpy as np

BREATH = 0.2  # the share of what pulses miss in a voiced frame that is heard as noise
_WEIGHTING = 0.8  # gamma of the error weighting A(z) / A(z / gamma)


def find_pulses(
    residual: np.ndarray, lengths: np.ndarray, polynomial: np.ndarray, count: int
) -> tuple[np.ndarray, np.ndarray]:
    """Positions and amplitudes (frames, count) of the pulses that best replace each residual.

    `residual` is (frames, samples), zero beyond `lengths`. The weighted speech is the residual
    through 1 / A(z / gamma), so R_hx is the residual convolved with R_hh.
    """
    frames, width = residual.shape
    size = 2 * width
    weighted = polynomial * _WEIGHTING ** np.arange(polynomial.shape[1])
    power = np.abs(np.fft.rfft(weighted, size)) ** -2
    r_hh = np.fft.irfft(power)
    r_hx = np.fft.irfft(power * np.fft.rfft(residual, size))[:, :width]
    rows, samples = np.arange(frames), np.arange(width)
    free = samples < lengths[:, None]
    positions = np.zeros((frames, count), int)
    remaining = r_hx.copy()
    for i in range(count):
        positions[:, i] = best = np.where(free, np.abs(remaining), -1).argmax(axis=1)
        free[rows, best] = False
        gain = remaining[rows, best] / r_hh[:, 0]
        remaining -= gain[:, None] * r_hh[rows[:, None], samples - best[:, None]]
    # Each amplitude was chosen before the later pulses existed, so solve for all of them again.
    gram = r_hh[rows[:, None, None], positions[:, :, None] - positions[:, None, :]]
    gram += 1e-6 * r_hh[:, :1, None] * np.eye(count)
    amplitudes = np.linalg.solve(gram, np.take_along_axis(r_hx, positions, 1)[:, :, None])
    return positions, amplitudes[:, :, 0]
