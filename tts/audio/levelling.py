"""Bring a programme to a loudness, with its true peaks under -1 dB after it has been coded."""

import math
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import IO, NamedTuple

import numpy as np

from tts.audio.formats import Format
from tts.audio.output import write_stream
from tts.dsp.level import to_int16
from tts.dsp.loudness import LoudnessMeter, limit_true_peaks, true_peaks

_HIGHEST_PEAK_DB = -1.4  # leaves room for G.711's rounding and for meters that differ
_FIRST_CEILING_DB, _FIRST_LOSSY_CEILING_DB = -1.6, -2.5
_CEILING_STEP_DB = 0.3  # by which the ceiling drops further than the peaks were over
_QUICK_MARGIN_DB = 0.3  # a quick limiter adds treble, on whose peaks meters differ most
_PRECISION_LU = 0.1  # at which the search for the gain stops
_TOLERANCE_LU = 0.7  # a larger miss is warned of
_MOST_TRIALS = 8
_MOST_LIMITING_DB = 14.0  # more would only flatten the speech, and make it no louder
_FLATTEST_SLOPE = 0.05  # LU for each dB of gain
_FULL_SCALE = 32767


def level(
    parts: Iterable[Iterable[np.ndarray]],
    rate: int,
    kind: Format,
    target: float,
    warn: Callable[[str], None],
) -> Iterator[np.ndarray]:
    """The chunks of all the parts at `target` LUFS. Each chunk should end in a pause."""
    with tempfile.TemporaryFile() as file:
        programme = _Programme(file, rate)
        for part in parts:
            programme.add_part(part, target)
        aim, ceiling_db = target, _FIRST_LOSSY_CEILING_DB if kind.is_lossy else _FIRST_CEILING_DB
        for _ in range(_MOST_TRIALS):
            setting, reached = programme.search(aim, ceiling_db)
            if not math.isfinite(reached):  # silence has no loudness to set
                break
            heard = programme.as_heard(setting, kind)
            if heard.peak_db <= _HIGHEST_PEAK_DB:
                if abs(heard.loudness - target) <= _TOLERANCE_LU:
                    break
                if reached < aim - _PRECISION_LU:
                    warn(
                        f"the loudness is {heard.loudness:.1f} LUFS, as peaks must stay under -1 dB"
                    )
                    break
            else:
                ceiling_db -= heard.peak_db - _HIGHEST_PEAK_DB + _CEILING_STEP_DB
            aim = target + reached - heard.loudness  # makes up for what the codec changes
        else:
            warn(f"the loudness is {heard.loudness:.1f} LUFS, with peaks at {heard.peak_db:.1f} dB")
        yield from programme.chunks(setting)


class _Levels(NamedTuple):
    loudness: float  # LUFS
    peak_db: float


class _Setting(NamedTuple):
    gain_db: float
    ceiling_db: float
    is_quick: bool  # whether the limiter acts on single pitch pulses


class _Chunk(NamedTuple):
    length: int
    gain_db: float  # that brings its part to the target, before any limiting


class _Programme:
    """Samples and their true peaks, kept on disk so that memory does not grow with the text."""

    def __init__(self, file: IO[bytes], rate: int) -> None:
        self._file, self._rate = file, rate
        self._chunks: list[_Chunk] = []
        self._peak_db = -math.inf

    def add_part(self, chunks: Iterable[np.ndarray], target: float) -> None:
        """Each part is levelled alone, or a loud jingle would leave the speech too quiet."""
        meter, lengths, peak = LoudnessMeter(self._rate), [], 0.0
        for chunk in filter(len, chunks):
            samples = to_int16(chunk).astype(np.float32) / _FULL_SCALE
            peaks = true_peaks(samples, self._rate)
            self._file.write(np.stack([samples, peaks]).tobytes())
            meter.add(samples)
            lengths.append(len(samples))
            peak = max(peak, float(peaks.max()))
        loudness = meter.loudness()
        gain_db = target - loudness if math.isfinite(loudness) else 0.0
        self._chunks += (_Chunk(length, gain_db) for length in lengths)
        self._peak_db = max(self._peak_db, _decibels(peak) + gain_db)

    def chunks(self, setting: _Setting) -> Iterator[np.ndarray]:
        self._file.seek(0)
        ceiling = _factor(setting.ceiling_db)
        for chunk in self._chunks:
            stored = np.frombuffer(self._file.read(2 * 4 * chunk.length), np.float32)
            samples, peaks = stored.reshape(2, -1) * _factor(chunk.gain_db + setting.gain_db)
            yield limit_true_peaks(samples, peaks, ceiling, self._rate, setting.is_quick)

    def search(self, target: float, ceiling_db: float) -> tuple[_Setting, float]:
        """The setting that makes up for the loudness that limiting takes, and what it reaches."""
        headroom_db = max(_MOST_LIMITING_DB - max(self._peak_db - ceiling_db, 0), 0)
        setting, reached = self._raise_gain(_Setting(0, ceiling_db, False), target, headroom_db)
        if _PRECISION_LU < target - reached < math.inf:
            quick = _Setting(0, ceiling_db - _QUICK_MARGIN_DB, True)
            return self._raise_gain(quick, target, _MOST_LIMITING_DB)
        return setting, reached

    def as_heard(self, setting: _Setting, kind: Format) -> _Levels:
        """A lossy codec changes both levels, so its output is decoded and measured."""
        if not kind.is_lossy:
            return self._levels(self.chunks(setting))
        import soundfile

        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, f"trial.{kind.extension}")
            with open(path, "wb") as stream:
                write_stream(stream, self.chunks(setting), self._rate, kind)
            if kind.name == "aac":
                from tts.audio.aac import decode_aac

                path = decode_aac(path)
            with soundfile.SoundFile(path) as file:
                return self._levels(file.read(chunk.length, "float32") for chunk in self._chunks)

    def _raise_gain(
        self, setting: _Setting, target: float, most_db: float
    ) -> tuple[_Setting, float]:
        """The secant method."""
        reached, slope = self._loudness(setting), 1.0
        for _ in range(_MOST_TRIALS):
            gain_db = min(setting.gain_db + (target - reached) / slope, most_db)
            if not _PRECISION_LU < abs(target - reached) < math.inf or gain_db == setting.gain_db:
                break
            trial = setting._replace(gain_db=gain_db)
            measured = self._loudness(trial)
            slope = min(max((measured - reached) / (gain_db - setting.gain_db), _FLATTEST_SLOPE), 1)
            setting, reached = trial, measured
        return setting, reached

    def _loudness(self, setting: _Setting) -> float:
        meter = LoudnessMeter(self._rate)
        for samples in self.chunks(setting):
            meter.add(samples)
        return meter.loudness()

    def _levels(self, chunks: Iterable[np.ndarray]) -> _Levels:
        meter, peak = LoudnessMeter(self._rate), 0.0
        for samples in filter(len, chunks):
            meter.add(samples)
            peak = max(peak, float(true_peaks(samples, self._rate).max()))
        return _Levels(meter.loudness(), _decibels(peak))


def _factor(decibels: float) -> float:
    return 10 ** (decibels / 20)


def _decibels(factor: float) -> float:
    return 20 * math.log10(factor) if factor else -math.inf
