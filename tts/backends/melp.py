"""Pitch-synchronous multipulse LP synthesis (Wang et al., section 4)."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tts.backends.layout.frames import Framer, Frames
from tts.dsp import lpc
from tts.dsp.batch_filter import RADIANS, SIZE, filter_spectra, overlap_add
from tts.plan import Plan
from tts.rulebook.book import Rulebook
from tts.voice.format import EMPHASIS, PULSE_SCALE, REFLECTION_SCALE, SAMPLE_RATE, Voice

_PRE_CLOSURE = 40  # samples of an excitation before its glottal closure
_LONGEST = 256  # samples of excitation
_CLOSING = 16  # samples around the closure whose pulses shape it, and keep their spacing
_BREATH = 0.12  # the share of a voiced excitation that is noise, at the top of the spectrum
_BATCH = 256  # frames filtered together: few enough to stay in the processor's cache
_FRACTIONS = 8  # a period starts on an eighth of a sample; whole ones would roughen the voice
_DELAYS = (
    np.exp(-1j * np.outer(np.arange(_FRACTIONS) / _FRACTIONS, RADIANS))
    / (1 - EMPHASIS * np.exp(-1j * RADIANS))
).astype(np.complex64)
# Weights that sum the squared parts of a spectrum to its energy. A period's spectrum has energy
# under the fundamental that the sum of the periods has not, so those bins count less.
_ENERGY = np.repeat(2 * np.clip(RADIANS * SAMPLE_RATE / (2 * np.pi) / 90 - 0.7, 0.02, 1), 2)
_GATES = (
    np.arange(_LONGEST - _PRE_CLOSURE) < np.arange(_LONGEST - _PRE_CLOSURE + 1)[:, None]
).astype(np.float32)


class Melp:
    def __init__(self, voice: Voice, book: Rulebook) -> None:
        self._framer = Framer(voice, book)
        tables = voice.tables
        # Log area ratios, halved: any blend of them is a stable filter.
        self._areas = np.arctanh(tables["reflection"] / np.float32(REFLECTION_SCALE + 1))
        times = tables["pulse_times"].astype(np.float32)
        noise = tables["noise"].astype(np.float32)[:, None]
        self._fixed = np.where(noise > 0, 0, np.clip(times, -_CLOSING, _CLOSING))
        self._scaled = (times - self._fixed) / np.maximum(tables["period"], 1)[:, None]
        self._pulses = tables["pulses"] * np.sqrt(1 - noise) / PULSE_SCALE
        self._noise = np.sqrt(noise[:, 0])

    def render(self, plan: Plan, rng: np.random.Generator) -> np.ndarray:
        return self.render_frames(self._framer.frames(plan), rng)

    def render_frames(self, frames: Frames, rng: np.random.Generator) -> np.ndarray:
        """`frames.length` samples. Other back ends pass the frames that they copy."""
        output = np.zeros(_PRE_CLOSURE + frames.length + 2 * SIZE, np.float32)
        polynomials = lpc.to_polynomial(np.tanh(frames.blend(self._areas)))
        starts, fractions = np.divmod(np.rint(frames.starts * _FRACTIONS).astype(int), _FRACTIONS)
        energies = (frames.amplitudes**2 * frames.lengths).astype(np.float32)
        excitations = self._excite(frames, rng)
        weights = _ENERGY.astype(np.float32)
        for first in range(0, len(starts), _BATCH):
            batch = slice(first, first + _BATCH)
            spectra = filter_spectra(excitations[batch], polynomials[batch])
            spectra *= _DELAYS[fractions[batch]]
            parts = spectra.view(np.float32)
            parts *= np.sqrt(energies[batch] / (np.square(parts) @ weights + 1e-20))[:, None]
            begin, end = starts[first], starts[batch][-1] + SIZE
            output[begin:end] += overlap_add(spectra, starts[batch] - begin, end - begin)
        return output[_PRE_CLOSURE : _PRE_CLOSURE + frames.length]

    def _excite(self, frames: Frames, rng: np.random.Generator) -> np.ndarray:
        count, width = len(frames.starts), _LONGEST - _PRE_CLOSURE
        excitations = np.zeros((count, SIZE), np.float32)
        lengths = np.clip(np.rint(frames.lengths).astype(int), 1, width)
        # White noise for unvoiced frames, then its second difference as the breath of voiced ones.
        white = rng.standard_normal(8192, np.float32)
        source = sliding_window_view(np.concatenate([white, np.diff(white, 2) / 4]), width)
        offsets = rng.integers(0, len(white) - width - 2, count) + len(white) * frames.voiced
        share = np.where(frames.voiced, np.sqrt(_BREATH), self._noise[frames.nearest])
        gains = (share / np.sqrt(lengths)).astype(np.float32)[:, None]
        np.multiply(
            source[offsets] * gains, _GATES[lengths], out=excitations[:, _PRE_CLOSURE:_LONGEST]
        )

        # Pulses fade from one typical period to the next. An unvoiced frame that is stretched
        # repeats its pulses, so their sign is random.
        signs = np.where(frames.voiced, 1, rng.choice([-1, 1], count))
        flat, origins = excitations.ravel(), np.arange(count)[:, None] * SIZE
        for keys, fade in ((frames.before, 1 - frames.progress), (frames.after, frames.progress)):
            rows = frames.keyframes.rows[keys]
            times = self._fixed[rows] + self._scaled[rows] * lengths[:, None].astype(np.float32)
            places = np.clip((times + (_PRE_CLOSURE + 0.5)).astype(int), 0, _LONGEST)
            amplitudes = self._pulses[rows] * (fade * signs).astype(np.float32)[:, None]
            np.add.at(flat, (origins + places).ravel(), amplitudes.ravel())
        return excitations
