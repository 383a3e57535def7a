"""From power spectra to the filters of the synthesizer.

The numbered LPC formants come first. A cascade with those values alone has the wrong balance,
because the pseudo-formants that carried the tilt are gone, so all values are then adjusted until
the synthesizer's own response fits the spectrum.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tts.dsp import lpc
from tts.dsp.formants import Formants, find_formants
from tts.dsp.klatt.formant_sorting import WIDEST, average_formants, fill_gaps, sort_formants
from tts.dsp.klatt.parameters import (
    AMPLITUDES,
    BANDWIDTHS,
    DEFAULTS,
    FREQUENCIES,
    SIGNS,
    UNITY,
    Tracks,
    columns,
    denominator,
    parallel_scale,
    resonator,
)

_BINS = 88
_KNEE = 1100  # Hz; the bins are evenly spaced below it, and logarithmically above
_LOWEST = 0.7  # of the usual F0; lower down, no harmonic tells what the spectrum is
_ROUNDS = 10
_CHUNK = 256  # frames fitted together: few enough to stay in the processor's cache
_PEAK_WEIGHT = 0.15  # a bin counts with its power to this exponent: peaks matter most to the ear
# Hz. A wider F1 to F4 would serve as tilt, and leave its place and number to the next formant.
_WIDEST = (500, 600, 700, 900, 4000, 6000, 6000, 6000)
_NUDGE = 0.004  # of the logarithm of a value, for its derivative
_DB = np.log(10) / 20  # natural log of amplitude in a decibel
_SOFTEST = -45 * _DB  # the weakest parallel formant, relative to the strongest


class Spectra(NamedTuple):
    """What is known of each frame. The labels decide the last three."""

    power: np.ndarray  # (frames, bins from 0 Hz to Nyquist), pre-emphasized
    stretches: np.ndarray  # equal for neighbours whose formants should be continuous
    voiced: np.ndarray
    nasal: np.ndarray  # whether the nasal pole and zero may part
    fricative: np.ndarray  # whether only the parallel branch sounds

    def select(self, rows: np.ndarray | slice) -> "Spectra":
        return Spectra(*(field[rows] for field in self))


class _Value(NamedTuple):
    """One kind of value under adjustment, in natural logs; arrays are (frames, sections)."""

    start: np.ndarray
    usual: np.ndarray
    low: np.ndarray | float
    high: np.ndarray | float
    pull: np.ndarray | float  # towards `usual`, in squared errors for each squared unit
    smoothing: float  # the same towards the neighbouring frames


def formant_count(f0: float) -> int:
    """How many formants a speaker with this usual F0 has under 8 kHz."""
    return 8 if f0 < 175 else 7


def lpc_formants(spectra: Spectra, count: int, rate: int) -> Formants:
    """Numbered formants without gaps. One that was not found is as wide as a formant can be."""
    polynomials = lpc.to_polynomial(lpc.fit_spectrum(spectra.power, 2 * count + 2))
    found = sort_formants(find_formants(polynomials, rate), count, rate)
    frequencies = fill_gaps(found.frequencies, spectra.stretches, average_formants(count, rate))
    amplitudes = np.where(np.isnan(found.amplitudes), -15, found.amplitudes)
    filled = frequencies, np.nan_to_num(found.bandwidths, nan=WIDEST), amplitudes
    order = np.argsort(frequencies, axis=1)
    return Formants(*(np.take_along_axis(values, order, 1) for values in filled))


def analyse_spectra(spectra: Spectra, f0: float, rate: int, emphasis: float) -> Tracks:
    """Tracks with every filter set and every source off. `f0` is the speaker's usual one."""
    count, lowest = formant_count(f0), _LOWEST * f0
    tracks = Tracks.steady(len(spectra.power), rate, NFC=count)
    formants = lpc_formants(spectra, count, rate)
    for fit, chosen in (
        (_SpectrumFit.cascade, ~spectra.fricative),
        (_SpectrumFit.parallel, spectra.fricative),
    ):
        frames = np.flatnonzero(chosen)
        for first in range(0, len(frames), _CHUNK):
            rows = frames[first : first + _CHUNK]
            part = Tracks(tracks.values[rows], rate)
            fit(
                _SpectrumFit(spectra, rows, lowest, rate, emphasis),
                Formants(*(x[rows] for x in formants)),
                part,
            )
            tracks.values[rows] = part.values
    return tracks


class _SpectrumFit:
    """Damped least squares on log power, for many frames at once."""

    def __init__(
        self, spectra: Spectra, rows: np.ndarray, lowest: float, rate: int, emphasis: float
    ) -> None:
        self.spectra = spectra = spectra.select(rows)
        self.rate = rate
        hertz = np.geomspace(lowest + _KNEE, 0.485 * rate + _KNEE, _BINS) - _KNEE
        self.radians = (2 * np.pi / rate * hertz).astype("f4")
        position = hertz / (rate / 2) * (spectra.power.shape[1] - 1)
        below, share = position.astype(int), position % 1
        power = spectra.power[:, below] * (1 - share) + spectra.power[:, below + 1] * share
        power = power / (power.max(axis=1, keepdims=True) + 1e-30) + 1e-6
        weights = power**_PEAK_WEIGHT * np.clip((0.5 - hertz / rate) / 0.08, 0, 1) ** 2
        self.weights = (weights / weights.sum(axis=1, keepdims=True)).astype("f4")
        delay = np.exp(-1j * self.radians)
        self.difference = (1 - delay).astype("c8")
        self.target = np.log(power / np.abs(1 - emphasis * delay) ** 2).astype("f4")
        self.joined = (np.diff(spectra.stretches) == 0) & (np.diff(rows) == 1)

    def cascade(self, formants: Formants, tracks: Tracks) -> None:
        count, frames = formants.frequencies.shape[1], len(tracks)
        poles = FREQUENCIES[:count] + columns("FNP", "FNZ", "FGP", "FGZ")
        widths = BANDWIDTHS[:count] + columns("BNP", "BNZ", "BGP", "BGZ")
        voiced, nasal = self.spectra.voiced[:, None], self.spectra.nasal[:, None]
        # Each section's sign in the log power; 0 for one that the frame does not use.
        used = np.hstack([np.ones((frames, count)), nasal, nasal, voiced, voiced]) > 0
        signs = (used * np.array([-1] * count + [-1, 1, -1, 1])).astype("f4")[:, :, None]
        radiation = voiced * np.log(np.abs(self.difference) ** 2)

        def terms(values: np.ndarray) -> np.ndarray:
            return signs * self._log_denominator(*np.exp(values))

        def extended(values: np.ndarray, *others: float) -> np.ndarray:
            return np.log(np.hstack([values, np.tile(others, (frames, 1))]))

        average, nyquist = average_formants(count, self.rate), self.rate / 2
        start = extended(formants.frequencies, 700, 700, 1, 1500)
        frequency = _Value(
            start,
            start,
            np.log([*np.maximum(average * 0.4, 170), 200, 250, 1, 500]),
            np.log([*np.minimum(average * 1.3 + 800, nyquist - 100), 1500, 2500, 1, 5000]),
            np.array([*(0.1 + average / 6000), 0.02, 0.02, 1, 0.02]),
            0.1,
        )
        bandwidth = _Value(
            extended(np.maximum(formants.bandwidths, 50), 300, 300, 200, 6000),
            extended(np.tile(DEFAULTS[BANDWIDTHS[:count]], (frames, 1)), 200, 200, 100, 6000),
            np.log([*(40 + average / 100), 60, 80, 50, 1500]),
            np.log([*_WIDEST[:count], 1000, 1000, 2000, 20000]),
            0.004,
            0.01,
        )
        values = np.exp(
            self._solve([frequency, bandwidth], terms, lambda x: (x.sum(axis=1) + radiation, 1))
        )
        order = np.argsort(values[0, :, :count], axis=1)[None]
        values[:, :, :count] = np.take_along_axis(values[:, :, :count], order, 2)
        self._untangle(values, count)
        # An idle pair cancels near where a working one lies, so that a nasal can glide to a vowel.
        values[:, :, count : count + 2] = np.where(
            nasal, values[:, :, count : count + 2], [[[700]], [[300]]]
        )
        values[0, :, count + 2] = 0
        tracks.values[:, poles], tracks.values[:, widths] = values
        tracks.values[:, AMPLITUDES[:count]] = self._peaks(values[:, :, : count + 2])

    def parallel(self, formants: Formants, tracks: Tracks) -> None:
        """F2 upwards and the bypass, which takes the place of F1 among the sections."""
        count = formants.frequencies.shape[1]
        signs = np.array([SIGNS[-1], *SIGNS[2 : count + 1]], "f4")
        # `denominator` leaves out a delay of one sample.
        numerator = (self.difference * np.exp(1j * self.radians)).astype("c8")

        def terms(values: np.ndarray) -> np.ndarray:
            frequency, bandwidth, gain = np.exp(values)
            b, c = resonator(frequency[:, :, None], bandwidth[:, :, None], self.rate)
            real, imaginary = denominator(b, c, self.radians)
            scale = signs * gain * parallel_scale(frequency, bandwidth, self.rate, True)
            result = scale[:, :, None] * numerator / (real + 1j * imaginary)
            result[:, 0] = signs[0] * gain[:, :1]
            return result

        def combine(parts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            total = parts.sum(axis=1)
            power = np.abs(total) ** 2 + 1e-9
            return np.log(power), (2 * total.conj() / power)[:, None]

        average = average_formants(count, self.rate)
        start, widths = np.log(formants.frequencies), np.log(np.maximum(formants.bandwidths, 150))
        gains = (formants.amplitudes - formants.amplitudes[:, 1:].max(axis=1)[:, None]) * _DB
        gains[:, 0] = -35 * _DB
        highest = np.log(np.minimum(average + 1000, self.rate / 2 - 100))
        kinds = [
            _Value(start, start, np.log(average * 0.45), highest, 0.1 + average / 6000, 0.2),
            _Value(widths, np.log(200 + average / 20), np.log(80), np.log(2500), 0.01, 0.01),
            _Value(gains, gains, _SOFTEST - 2, 3, 0.002, 0.005),
        ]
        frequencies, bandwidths, gains = self._solve(kinds, terms, combine)
        tracks.values[:, FREQUENCIES[1:count]] = np.exp(frequencies[:, 1:])
        tracks.values[:, BANDWIDTHS[1:count]] = np.exp(bandwidths[:, 1:])
        levels = UNITY + (gains - gains.max(axis=1, keepdims=True)) / _DB
        tracks.values[:, columns("AB") + AMPLITUDES[1:count]] = np.maximum(levels, 1)
        tracks["FNP"] = tracks["FNZ"] = 700
        tracks["BNP"] = tracks["BNZ"] = 300

    def _untangle(self, values: np.ndarray, nasal_pole: int) -> None:
        """F1 and the nasal pole fit as well in each other's place, but must not glide across."""
        pair, nasal = [0, nasal_pole], self.spectra.nasal
        for frame in np.flatnonzero(self.joined & nasal[:-1] & nasal[1:]) + 1:
            before, now = values[0, frame - 1, pair], values[0, frame, pair]
            if np.square(now[::-1] - before).sum() < np.square(now - before).sum():
                values[:, frame, pair] = values[:, frame, pair[::-1]]

    def _log_denominator(
        self, frequency: np.ndarray, bandwidth: np.ndarray, radians: np.ndarray | None = None
    ) -> np.ndarray:
        b, c = resonator(frequency[:, :, None], bandwidth[:, :, None], self.rate)
        real, imaginary = denominator(b, c, self.radians if radians is None else radians)
        return np.log(real**2 + imaginary**2 + 1e-12)

    def _peaks(self, values: np.ndarray) -> np.ndarray:
        """The cascade's gain at each formant in dB, with which the parallel branch imitates it."""
        frequency, bandwidth = values.astype(float)
        radians = 2 * np.pi / self.rate * frequency[:, None, :-2]
        gains = self._log_denominator(frequency, bandwidth, np.zeros(1))
        gains = gains - self._log_denominator(frequency, bandwidth, radians)
        return np.clip(UNITY + (gains[:, :-1].sum(axis=1) - gains[:, -1]) / (2 * _DB), 1, 120)

    def _solve(
        self,
        kinds: list[_Value],
        terms: Callable[[np.ndarray], np.ndarray],
        combine: Callable[[np.ndarray], tuple[np.ndarray, np.ndarray | int]],
    ) -> np.ndarray:
        """Values (kinds, frames, sections) for the best fit.

        `terms` gives each section's part (frames, sections, bins) of the response; `combine` gives
        the log power of those parts, and its derivative by a part.
        """
        frames, sections = kinds[0].start.shape
        start, usual, low, high, pull, smoothing = (
            np.hstack([np.broadcast_to(x, (frames, sections)) for x in field]).astype("f4")
            for field in zip(*kinds, strict=True)
        )

        def stacked(flat: np.ndarray) -> np.ndarray:
            return flat.reshape(frames, -1, sections).swapaxes(0, 1)

        def centred(rows: np.ndarray) -> np.ndarray:
            """Weighted, and without the mean: the level is not the filters' business."""
            return (rows - rows @ self.weights[:, :, None]) * np.sqrt(self.weights)[:, None]

        def cost(flat: np.ndarray, error: np.ndarray) -> np.ndarray:
            return (error**2).sum(axis=(1, 2)) + (stiffness * (flat - anchor) ** 2).sum(axis=1)

        values = np.clip(start, low, high)
        parts = terms(stacked(values))
        damping = np.full((frames, 1), 0.3, "f4")
        nudges = _NUDGE * np.eye(len(kinds), dtype="f4")[:, :, None, None]
        identity = np.eye(values.shape[1], dtype="f4")
        for _ in range(_ROUNDS):
            neighbours, total = self._neighbours(values)
            stiffness = pull + smoothing * neighbours
            anchor = (pull * usual + smoothing * total) / stiffness
            power, slope = combine(parts)
            error = centred((self.target - power)[:, None])
            changes = np.hstack([terms(stacked(values) + nudge) - parts for nudge in nudges])
            jacobian = centred((changes * slope).real / _NUDGE)
            gradient = (jacobian * error).sum(axis=2) + stiffness * (anchor - values)
            stuck = np.where(gradient > 0, values >= high, values <= low)
            diagonal = stiffness + damping + 1e4 * stuck
            normal = jacobian @ jacobian.swapaxes(1, 2) + identity * diagonal[:, None]
            step = np.linalg.solve(normal, gradient[:, :, None])[:, :, 0].astype("f4")
            trial = np.clip(values + step, low, high)
            trial_parts = terms(stacked(trial))
            trial_error = centred((self.target - combine(trial_parts)[0])[:, None])
            better = cost(trial, trial_error) < cost(values, error)
            values[better], parts[better] = trial[better], trial_parts[better]
            damping *= np.where(better, 0.35, 6)[:, None]
        return stacked(values)

    def _neighbours(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """How many neighbours each frame is joined to, and the sum of their values."""
        joined = np.pad(self.joined, 1).astype("f4")[:, None]
        padded = np.pad(values, ((1, 1), (0, 0)))
        return joined[:-1] + joined[1:], joined[:-1] * padded[:-2] + joined[1:] * padded[2:]
