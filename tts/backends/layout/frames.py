"""Cut a score into output frames: pitch periods where voiced, about 5 ms elsewhere."""

from dataclasses import dataclass, replace

import numpy as np

from tts.backends.layout.score import Keyframes, Score, Scorer
from tts.plan import F0_STEP, Plan
from tts.rulebook.articulation import Articulation
from tts.rulebook.book import Rulebook
from tts.voice.format import SAMPLE_RATE, Voice

_UNVOICED_RATE = 200  # frames a second
_VOWEL_RMS = 0.085  # of a vowel at 0 dB; leaves room for the peaks of a low voice


@dataclass
class Frames:
    """Each array has one entry for each frame, in order of time. There may be none."""

    starts: np.ndarray  # samples, with a fraction; a voiced frame starts at its glottal closure
    lengths: np.ndarray  # samples, with a fraction
    voiced: np.ndarray
    amplitudes: np.ndarray  # the RMS that the frame must have
    score: Score
    length: int  # samples in the whole sentence
    before: np.ndarray  # the keyframes that it lies between
    after: np.ndarray
    progress: np.ndarray  # 0 at `before`, 1 at `after`

    @property
    def keyframes(self) -> Keyframes:
        return self.score.keyframes

    def select(self, chosen: np.ndarray) -> "Frames":
        """Only the frames that a mask picks."""
        fields = vars(self).items()
        return replace(self, **{k: v[chosen] for k, v in fields if isinstance(v, np.ndarray)})

    def blend(self, table: np.ndarray) -> np.ndarray:
        """A table (stored frames, values) interpolated to (frames, values)."""
        keys = self.keyframes
        values = table[keys.rows].astype(np.float32)
        values += keys.pulls[:, None] * (table[keys.others] - values)
        earlier = values[self.before]
        return earlier + self.progress[:, None] * (values[self.after] - earlier)

    @property
    def nearest(self) -> np.ndarray:
        """The stored frame nearest to each frame, for values that cannot be interpolated."""
        return self.keyframes.rows[np.where(self.progress < 0.5, self.before, self.after)]


class Framer:
    """The way from a plan to frames, which all back ends share."""

    def __init__(self, voice: Voice, book: Rulebook) -> None:
        self._scorer = Scorer(voice, book)
        self._level_per_octave = book.compiled(Articulation).level_per_octave
        self._middle_f0 = (voice.pitch.low * voice.pitch.high) ** 0.5

    def frames(self, plan: Plan) -> Frames:
        return _cut(self._scorer.score(plan), plan, self._level_per_octave, self._middle_f0)


def _cut(score: Score, plan: Plan, level_per_octave: float, middle_f0: float) -> Frames:
    length = round(plan.length * SAMPLE_RATE)
    if not score.runs:
        none, no_keys = np.zeros(0), np.zeros(0, int)
        return Frames(none, none, none > 0, none, score, length, no_keys, no_keys, none)
    start, end, is_voiced = np.array(score.runs, float).reshape(-1, 3).T
    clock = np.arange(len(plan.f0) + 1) * F0_STEP
    f0 = np.append(plan.f0, plan.f0[-1])
    cycles = np.concatenate([[0], np.cumsum(f0[:-1] + f0[1:]) * F0_STEP / 2])
    first_cycle = np.interp(start, clock, cycles)
    periods = np.ceil(np.interp(end, clock, cycles) - first_cycle - 0.2)
    counts = np.where(is_voiced, periods, np.rint((end - start) * _UNVOICED_RATE))
    counts = np.maximum(counts, 1).astype(int)
    run = np.repeat(np.arange(len(counts)), counts)
    index = np.arange(len(run)) - (np.cumsum(counts) - counts)[run]
    voiced = is_voiced[run] > 0
    step = ((end - start) / counts)[run]
    closures = np.interp(first_cycle[run] + index, cycles, clock)
    times = np.where(voiced, closures, start[run] + index * step)
    pitch = np.interp(times, clock, f0)
    seconds = np.where(voiced, 1 / pitch, step)

    keys = score.keyframes
    # A frame draws only on the keyframes of its own run.
    lowest = np.minimum(np.searchsorted(keys.times, start - 1e-6), len(keys.times) - 1)
    highest = np.maximum(np.searchsorted(keys.times, end - 1e-6) - 1, lowest)[run]
    position = np.interp(times, keys.times, np.arange(len(keys.times)))
    position = np.clip(position, lowest[run], highest)
    before = position.astype(int)
    level = np.interp(position, np.arange(len(keys.times)), keys.levels)
    level += voiced * level_per_octave * np.clip(np.log2(pitch / middle_f0), -1, 0.6)
    return Frames(
        times * SAMPLE_RATE,
        seconds * SAMPLE_RATE,
        voiced,
        _VOWEL_RMS * 10 ** (level / 20),
        score,
        length,
        before,
        np.minimum(before + 1, highest),
        (position - before).astype(np.float32),
    )
