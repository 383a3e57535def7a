"""The amplitudes and phases with which parallel formants add up to a wanted spectrum."""

import numpy as np

_RESPONSE = 256  # samples of ringing that the amplitudes are fitted on
_RIDGE = 0.005  # keeps close components from growing large and cancelling each other
_LOUDNESS_POWER = 0.7  # errors count nearly as ratios, as in hearing
_TILT_HZ = 1000  # and less above this frequency


def fit_spectra(
    spectra: np.ndarray, frequencies: np.ndarray, bandwidths: np.ndarray, f0: float, rate: int
) -> np.ndarray:
    """a exp(j theta), (frames, components), for natural logs of power as (frames, bins).

    `bandwidths` has a last axis for the equal parts of a period, and `f0` says how long those are.
    """
    time, parts = (np.arange(_RESPONSE) + 0.5) / rate, bandwidths.shape[2]
    decay = np.pi / rate * bandwidths[:, :, (time * f0 * parts).astype(int) % parts].astype("f4")
    envelopes = np.exp(decay / 2 - decay.cumsum(axis=2))
    angles = (2 * np.pi * frequencies[:, :, None] * time).astype("f4")
    waves = np.concatenate([envelopes * np.sin(angles), envelopes * np.cos(angles)], axis=1)
    wanted, hertz = _minimum_phase(spectra), np.fft.rfftfreq(_RESPONSE, 1 / rate)
    weights = np.abs(wanted) ** -_LOUDNESS_POWER / np.sqrt(1 + hertz / _TILT_HZ)
    basis = (np.fft.rfft(waves) * weights[:, None]).astype(complex).view(float)
    gram = basis @ basis.transpose(0, 2, 1) * (1 + _RIDGE * np.eye(basis.shape[1]))
    solved = np.linalg.solve(gram, basis @ (wanted * weights).view(float)[:, :, None])
    real, imaginary = np.hsplit(solved[:, :, 0], 2)
    return real + 1j * imaginary


def _minimum_phase(spectra: np.ndarray) -> np.ndarray:
    """The transform of the response, _RESPONSE samples long, that has these logs of power."""
    cepstra = np.fft.irfft(spectra)[:, :_RESPONSE]
    cepstra[:, 0] /= 2
    return np.exp(np.fft.rfft(cepstra))
