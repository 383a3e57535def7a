"""Fit the voice source to a speaker: how long the glottis is open, and where breath takes over.

Each period is divided by its own all-pole envelope. What is left has a flat spectrum, and holds
just what the formant filters cannot make: the phase of the glottal pulse, and its noise.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from tts.dsp import lpc
from tts.dsp.klatt.parameters import OPENING_GROWTH, crossover
from tts.dsp.periods import SIZE, Periods

_ORDER = 20
_RADIANS = np.linspace(0, np.pi, SIZE // 2 + 1)
_FEWEST_PAIRS, _MOST_PAIRS = 10, 3000
_STEADY = 0.1  # two periods are compared if their lengths differ by less than this share
_OPEN_QUOTIENTS = range(20, 101, 2)  # per cent
_BREATH_EDGES = np.arange(500, 7801, 100)  # Hz
_PULSE_BAND = 1500  # Hz; the opening shapes the phase below this
_SHIFTS = np.arange(-3, 3.1, 0.125)  # samples by which a closure may have been misplaced


class GlottalSource(NamedTuple):
    open_quotient: float  # OQ of the tracks, in per cent
    breath_edge: float  # FB of the tracks, in Hz


# For speech with too few steady periods, and for a voice whose source was never fitted.
USUAL_SOURCE = GlottalSource(50, 4500)


class Residuals(NamedTuple):
    """Pairs of neighbouring periods, as spectra with the closure at time 0."""

    first: np.ndarray  # (pairs, bins)
    second: np.ndarray
    lengths: np.ndarray  # samples


def residuals(
    samples: np.ndarray, periods: Periods, frames: np.ndarray, emphasis: float
) -> Residuals:
    """For those of the `frames` that are voiced and steady, with the period after each."""
    frames = frames[(frames > 0) & (frames < len(periods.voiced) - 2)]
    around = frames[:, None] + np.arange(-1, 2)
    change = np.abs(periods.lengths[around] / periods.lengths[frames, None] - 1)
    frames = frames[(periods.voiced[around] & (change < _STEADY)).all(axis=1)]
    power = periods.power[frames] + periods.power[frames + 1]
    inverse = np.fft.rfft(lpc.to_polynomial(lpc.fit_spectrum(power, _ORDER)), SIZE)
    inverse *= 1 - emphasis * np.exp(-1j * _RADIANS)
    stretches = np.lib.stride_tricks.sliding_window_view(np.pad(samples, SIZE // 2), SIZE)
    lengths = periods.lengths[frames].astype(float)
    # Two periods long, so that it weighs every part of the cycle alike.
    reach = np.minimum(lengths, SIZE / 2 - _ORDER)[:, None]
    offsets = np.clip((np.arange(SIZE) - SIZE // 2) / reach, -1, 1)
    window = np.cos(np.pi / 2 * offsets) ** 2

    def spectra(rows: np.ndarray) -> np.ndarray:
        residual = np.fft.irfft(np.fft.rfft(stretches[periods.starts[rows]]) * inverse) * window
        centre = SIZE // 2 + periods.marks[rows] - periods.starts[rows]
        residual /= np.linalg.norm(residual, axis=1, keepdims=True) + 1e-20
        return np.fft.rfft(residual) * np.exp(1j * _RADIANS * centre[:, None])

    return Residuals(spectra(frames), spectra(frames + 1), lengths)


def fit_source(parts: Iterable[Residuals], rate: int) -> GlottalSource:
    first, second, lengths = map(np.concatenate, zip(*parts, strict=True))
    if len(lengths) < _FEWEST_PAIRS:
        return USUAL_SOURCE
    kept = slice(None, None, len(lengths) // _MOST_PAIRS + 1)
    pairs = Residuals(first[kept], second[kept], lengths[kept])
    likeness = [pulse_likeness(pairs, quotient, rate) for quotient in _OPEN_QUOTIENTS]
    ratios = np.tan(_RADIANS[1:-1] / 2) / crossover(_BREATH_EDGES, rate)[:, None]
    # A stretch of the spectrum counts as it does for the ear: less, the higher it is.
    errors = (1 / (1 + ratios**2) - periodic_shares(pairs)[1:-1]) ** 2 / (1 + _RADIANS[1:-1])
    edge = _BREATH_EDGES[errors.sum(axis=1).argmin()]
    return GlottalSource(float(_OPEN_QUOTIENTS[np.argmax(likeness)]), float(edge))


def pulse_likeness(pairs: Residuals, open_quotient: float, rate: int) -> float:
    """The mean correlation of the low band with the synthesizer's pulse, of either polarity."""
    band = 2 * np.pi * _PULSE_BAND / rate > _RADIANS
    spectra, advance = pairs.first[:, band], np.exp(1j * _RADIANS[band])
    if open_quotient:
        pole = np.exp(-OPENING_GROWTH / (open_quotient / 100 * pairs.lengths[:, None]))
        spectra = spectra * (1 - pole * advance) / (pole - advance)
    mean = (spectra / np.linalg.norm(spectra, axis=1, keepdims=True).clip(1e-20)).mean(axis=0)
    return float(np.abs((mean @ advance[:, None] ** _SHIFTS).real).max() / np.sqrt(band.sum()))


def periodic_shares(pairs: Residuals) -> np.ndarray:
    """At each frequency, the share of the power that repeats from one period to the next."""
    shifts = np.exp(1j * np.outer(_RADIANS, _SHIFTS))
    products = pairs.first * pairs.second.conj()
    products *= shifts.T[(products @ shifts).real.argmax(axis=1)]
    powers = (np.abs(pairs.first) ** 2 + np.abs(pairs.second) ** 2) / 2
    return products.real.sum(axis=0) / (powers.sum(axis=0) + 1e-20)
