"""From the sum of the formants to speech with the planned level in each period."""

import numpy as np

from tts.dsp.jit import compiled

_EARLY_SHARE = 0.2  # a period's energy starts to rise this long before its closure
_POOLING = 0.25, 0.5, 0.25  # the weights of neighbouring periods in measuring a level
_FADE = np.linspace(1, 0, 80, dtype=np.float32)  # before a pause


def set_levels(wave: np.ndarray, starts: np.ndarray, ends: np.ndarray, rms: np.ndarray) -> None:
    """In place, by a gain that glides from the middle of each period to the middle of the next.

    A harmonic that crosses a formant would otherwise change the loudness.
    """
    early = _EARLY_SHARE * (ends - starts)
    first, last = np.ceil([starts - early, ends - early]).astype(np.int64).clip(0, len(wave))
    energies = rms**2 * (last - first), _energies(wave, first, last)
    wanted, found = (np.convolve(x, _POOLING)[1:-1] for x in energies)
    _apply_gains(wave, (first + last) // 2, np.sqrt(wanted / (found + 1e-20)))


def silence_gaps(wave: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> None:
    """In place: fade out before each gap between these stretches, and leave nothing in it."""
    gaps = np.ceil([ends, np.append(starts[1:], len(wave))]).astype(int).clip(0, len(wave))
    for first, last in gaps.T[gaps[0] < gaps[1]].tolist():
        fading = wave[max(first - len(_FADE), 0) : first]
        fading *= _FADE[len(_FADE) - len(fading) :]
        wave[first:last] = 0


@compiled
def _energies(wave: np.ndarray, first: np.ndarray, last: np.ndarray) -> np.ndarray:
    energies = np.zeros(len(first))
    for n in range(len(first)):
        for sample in wave[first[n] : last[n]]:
            energies[n] += sample * sample
    return energies


@compiled
def _apply_gains(wave: np.ndarray, places: np.ndarray, gains: np.ndarray) -> None:
    start, gain = 0, gains[0]
    for n, place in enumerate(places):
        slope = (gains[n] - gain) / max(place - start, 1)
        for j in range(start, place):
            wave[j] *= gain + slope * (j - start)
        start, gain = max(place, start), gains[n]
    for j in range(start, len(wave)):
        wave[j] *= gain


@compiled
def de_emphasize(wave: np.ndarray, emphasis: float, leak: float) -> None:
    """In place: 1 / (1 - emphasis z^-1), then (1 - z^-1) / (1 - leak z^-1) to remove the offset.

    scipy.signal could do it, but takes longer to import than a page takes to speak.
    """
    level = output = 0.0
    for j, sample in enumerate(wave):
        change = sample + (emphasis - 1) * level + 1e-20  # never denormal, which is slow
        level += change
        wave[j] = output = change + leak * output + 1e-20
