"""Formant synthesis with energy damping patterns (Ohmura and Tanaka)."""

import numpy as np

from tts.backends.layout.frames import Framer, Frames, KeyRowTable
from tts.backends.melp import Melp
from tts.dsp.damped.resonance import MODELS, Cycles, Model, de_emphasize
from tts.errors import TTSError
from tts.plan import Plan
from tts.rulebook.book import Rulebook
from tts.voice.format import EMPHASIS, SAMPLE_RATE, Voice

_LEAK = 0.985  # a high-pass corner near 40 Hz
# The lowest and highest value that each table may hold: Hz, Hz, tenths of a dB, degrees.
_LIMITS = {
    "damped_frequencies": (1, SAMPLE_RATE // 2 - 1),
    "damped_bandwidths": (1, SAMPLE_RATE // 4),
    "damped_levels": (-2000, 1000),
    "damped_phases": (-360, 360),
}


class Damped:
    def __init__(self, voice: Voice, book: Rulebook, model: str = "wave") -> None:
        self._model = _model(model)
        frequencies, bandwidths, levels, phases = _read_tables(voice)
        self._frequencies, self._levels = (
            KeyRowTable(voice, frequencies),
            KeyRowTable(voice, levels),
        )
        self._bandwidths = KeyRowTable(voice, bandwidths.reshape(len(bandwidths), -1))
        # Cosine and sine side by side, which blend the short way round the circle.
        directions = np.exp(1j * np.radians(phases)).astype(np.complex64).view(np.float32)
        self._directions = KeyRowTable(voice, directions)
        self._framer = Framer(voice, book, SAMPLE_RATE)
        self._unvoiced = Melp(voice, book)

    def render(self, plan: Plan, rng: np.random.Generator) -> np.ndarray:
        frames = self._framer.frames(plan)
        output = self._unvoiced.unvoiced(frames, rng)
        if frames.voiced.any():
            periods = frames.select(frames.voiced)
            cycles = self._cycles(periods)
            wave = self._model(cycles, SAMPLE_RATE, frames.length).sum(axis=0)  # equation 8
            de_emphasize(wave, EMPHASIS, _LEAK)
            output += wave * _gain(wave, cycles, periods.amplitudes)
        return output

    def _cycles(self, periods: Frames) -> Cycles:
        starts, ends = periods.starts, periods.starts + periods.lengths
        joined = starts[1:] - ends[:-1] < 0.25 * periods.lengths[:-1]
        ends[:-1] = np.where(joined, np.maximum(starts[1:], starts[:-1] + 1), ends[:-1])
        frequencies = periods.blend(self._frequencies)
        bandwidths = periods.blend(self._bandwidths).reshape(*frequencies.shape, -1)
        # The glottis opens at the same share of any period, so the pattern stretches with it.
        seconds = (ends - starts)[:, None, None] / SAMPLE_RATE / bandwidths.shape[2]
        patterns = np.pad(-np.pi * seconds * bandwidths.cumsum(axis=2), ((0, 0), (0, 0), (1, 0)))
        phases = np.angle(periods.blend(self._directions).view(np.complex64))
        amplitudes = 10 ** (periods.blend(self._levels) / 200) * np.exp(1j * phases)
        return Cycles(starts, ends, frequencies, amplitudes, patterns, np.append(False, joined))


def copy_recording(samples: np.ndarray, model: str = "wave") -> np.ndarray:
    """Speech at SAMPLE_RATE with its voiced parts rebuilt by the model; the rest is passed on."""
    from tts.dsp.damped.resynthesis import (
        resynthesize,  # slow to import, and speaking does not need it
    )

    return resynthesize(samples, SAMPLE_RATE, _model(model)).samples.astype(np.float32)


def _model(name: str) -> Model:
    if name not in MODELS:
        raise TTSError(f"no damping model {name}: expected {' or '.join(MODELS)}")
    return MODELS[name]


def _read_tables(voice: Voice) -> list[np.ndarray]:
    if not all(name in voice.tables for name in _LIMITS):
        raise TTSError(f"the voice {voice.name} has no tables for damped; build it again")
    tables = [voice.tables[name] for name in _LIMITS]
    shape = (len(voice.key_rows), *tables[0].shape[-1:])
    for (name, (low, high)), table, axes in zip(_LIMITS.items(), tables, (2, 3, 2, 2), strict=True):
        shaped = table.ndim == axes and table.shape[:2] == shape and table.size > 0
        if not (shaped and table.dtype.kind in "iuf" and low <= table.min() <= table.max() <= high):
            raise TTSError(f"the voice {voice.name} is damaged: {name} has a wrong shape or value")
    return [np.ascontiguousarray(table, np.float32) for table in tables]


def _gain(wave: np.ndarray, cycles: Cycles, wanted: np.ndarray) -> np.ndarray:
    """For each sample, the factor that gives each period its RMS and fades out a run's last."""
    energy = np.append(0, np.cumsum(np.square(wave), dtype=float))
    first, last = np.clip(np.ceil([cycles.starts, cycles.ends]).astype(int), 0, len(wave))
    gains = wanted * np.sqrt((last - first) / (energy[last] - energy[first] + 1e-12))
    # A period cut short by the end of the sentence cannot be measured.
    gains = np.where(last < len(wave), gains, np.minimum(gains, np.append(gains[0], gains[:-1])))
    # After a run, the gain stays at 0 until the next one starts.
    stops = np.flatnonzero(np.append(~cycles.ringing[1:], True))
    silent = np.column_stack(
        [np.minimum(cycles.ends, len(wave)), np.append(cycles.starts[1:], np.inf) - 1e-3]
    )
    places = np.repeat(stops + 1, 2)
    times = np.maximum.accumulate(np.insert(cycles.starts, places, silent[stops].ravel()))
    return np.interp(np.arange(len(wave)), times[:-1], np.insert(gains, places, 0)[:-1])
