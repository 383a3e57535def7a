"""Pitch-normalized cycles of a voiced sound, whose points correspond between any two sounds.

A cycle is all the sound that one glottal closure causes, left to ring out. Its closure is at
sample CLOSURE_SAMPLE whatever the pitch was, and cycles added a period apart give the sound at
that period.
"""

import numpy as np

from tts.dsp import lpc

CYCLE_SIZE = 384  # samples in a cycle
CLOSURE_SAMPLE = 56
CYCLE_RADIANS = np.arange(CYCLE_SIZE // 2 + 1) * 2 * np.pi / CYCLE_SIZE
_TIMES = np.arange(CYCLE_SIZE) - CLOSURE_SAMPLE
_TAPER = (
    np.sin(
        np.pi
        / 2
        * np.minimum(np.minimum(np.arange(CYCLE_SIZE) / 24, np.arange(CYCLE_SIZE)[::-1] / 96), 1)
    )
    ** 2
)
_LAGS = np.arange(-8, 8.1, 0.125)  # samples by which a cycle may be moved
_ADVANCES = np.exp(1j * np.outer(CYCLE_RADIANS, _LAGS))
_CLEAR = 1 / (1 + (CYCLE_RADIANS / 1.2) ** 4)  # the lower harmonics, which noise disturbs least
_OWN_PHASE = 0.5
_MOST_VARIATION = 0.35  # more than this is creak or a change of sound, and would be heard as noise


def excitations(samples: np.ndarray, closures: np.ndarray, order: int) -> np.ndarray:
    """Spectra (closures - 1, bins) of consecutive periods, aligned, with the formants taken out.

    One inverse filter serves them all, so every difference between the periods remains.
    """
    stretch = samples[closures[0] : closures[-1]]
    power = (
        np.abs(np.fft.rfft(stretch * np.hanning(len(stretch)), 2 * len(stretch) + CYCLE_SIZE)) ** 2
    )
    inverse = lpc.to_polynomial(lpc.fit_spectrum(power[None], order))[0]
    residual = np.pad(np.convolve(samples, inverse), (CLOSURE_SAMPLE, CYCLE_SIZE))
    period = np.diff(closures).mean()
    # The slopes of neighbouring windows sum to one.
    rise = np.clip(_TIMES / min(0.3 * period, CLOSURE_SAMPLE / 1.4) + 1.4, 0, 1)
    fall = np.clip((_TIMES - period) / min(0.3 * period, CLOSURE_SAMPLE / 1.4) + 1.4, 0, 1)
    window = np.sin(np.pi / 2 * rise) ** 2 - np.sin(np.pi / 2 * fall) ** 2
    spectra = np.fft.rfft(residual[closures[:-1, None] + np.arange(CYCLE_SIZE)] * window)
    spectra /= np.linalg.norm(spectra) + 1e-20
    spectra *= _alignment(spectra, spectra[len(spectra) // 2])
    spectra *= _alignment(spectra, spectra.mean(axis=0))
    # A steady drift is the mouth moving on, which is the routes' work.
    order_in_time = np.arange(len(spectra)) - (len(spectra) - 1) / 2
    return spectra - np.outer(order_in_time, order_in_time @ spectra / (order_in_time**2).sum())


def variation(spectra: np.ndarray, weights: np.ndarray | float = 1.0) -> np.ndarray:
    """The RMS difference of cycles (..., cycles, bins) from their mean, as a share of the mean."""
    mean = spectra.mean(axis=-2, keepdims=True)
    spread = (np.abs((spectra - mean) * weights) ** 2).mean(axis=(-2, -1))
    return np.sqrt(spread / ((np.abs(mean * weights) ** 2).mean(axis=(-2, -1)) + 1e-20))


def normalize(sources: np.ndarray, reflection: np.ndarray) -> np.ndarray:
    """Cycles (sounds, cycles, CYCLE_SIZE) from each sound's `excitations` and its all-pole filter.

    The sounds are brought into phase with each other, so that a morph does not cancel.
    """
    means = sources.mean(axis=1)
    usual = np.exp(-1j * CYCLE_RADIANS * CLOSURE_SAMPLE)
    for _ in range(3):
        turns = _alignment(means, usual, either_sign=True)
        usual = _unit((means * turns).mean(axis=0))
    wanted = _unit(_OWN_PHASE * _unit(means * turns) + (1 - _OWN_PHASE) * usual)
    deviations = (sources - means[:, None]) * (wanted * _unit(means).conj())[:, None]
    power = (np.abs(sources) ** 2).mean(axis=1)
    deviations /= np.sqrt(np.maximum(power, 0.3 * power.mean(axis=1, keepdims=True)) + 1e-20)[
        :, None
    ]
    filters = 1 / np.fft.rfft(lpc.to_polynomial(reflection), CYCLE_SIZE)[:, None]
    filters *= 1 - 1 / (1 + (CYCLE_RADIANS / 0.02) ** 4)
    excess = variation(wanted[:, None] + deviations, filters) / _MOST_VARIATION
    spectra = wanted[:, None] + deviations / np.maximum(excess, 1)[:, None, None]
    return np.fft.irfft(spectra * filters) * _TAPER


def _unit(spectra: np.ndarray) -> np.ndarray:
    return spectra / (np.abs(spectra) + 1e-20)


def _alignment(spectra: np.ndarray, model: np.ndarray, either_sign: bool = False) -> np.ndarray:
    """Factors that move each row in time to where it correlates best with `model`."""
    correlation = ((spectra * model.conj() * _CLEAR) @ _ADVANCES).real
    best = (np.abs(correlation) if either_sign else correlation).argmax(axis=1)
    signs = np.where(correlation[np.arange(len(best)), best] < 0, -1, 1) if either_sign else 1
    return (_ADVANCES[:, best] * signs).T
