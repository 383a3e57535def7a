"""Give every stored frame of a sentence its time, its level and what it is pulled towards."""

from itertools import chain
from typing import NamedTuple

import numpy as np

from tts.rulebook.articulation import Articulation
from tts.voice.format import Voice

_MOST_SHRINKING = 1.4  # beyond this factor a vowel shrinks evenly
_LATE_PULL = (0.2, 0.8)  # the shares of a vowel between which erhua takes hold


class Keyframes(NamedTuple):
    """Stored frames at output times. Each is `rows` moved by `pulls` towards `others`."""

    times: np.ndarray  # seconds, ascending
    rows: np.ndarray
    others: np.ndarray
    pulls: np.ndarray
    levels: np.ndarray  # dB


class Span(NamedTuple):
    """Consecutive stored frames, spread from one time to another."""

    first_row: int
    row_count: int
    start: float  # seconds
    end: float
    level: float  # dB added to the frames' own
    recorded: float = 0.0  # seconds that they took; 0 stretches them evenly
    towards: int = 0  # the row that their spectra are pulled towards
    pull: float = 0.0  # from 0 to 1
    late_pull: float = 0.0  # added to that towards the end
    fade: float = 0.0  # dB, reached at the end

    @classmethod
    def point(
        cls, row: int, time: float, level: float, towards: int = 0, pull: float = 0
    ) -> "Span":
        return cls(row, 1, time, time, level, 0, towards, pull)


class Seam(NamedTuple):
    """A join in the middle of the voice, where spectrum and level would jump."""

    time: float  # seconds


class KeyframeTables:
    def __init__(self, voice: Voice, rules: Articulation) -> None:
        self._phase, self._expansion = voice.tables["phase"], voice.tables["expansion"]
        self._level = voice.tables["level"]
        self._seam_seconds = rules.seam

    def keyframes(self, spans: list[Span], seams: list[Seam]) -> Keyframes:
        width = len(Span._fields)
        table = np.fromiter(chain.from_iterable(spans), float, width * len(spans)).reshape(
            -1, width
        )
        counts = table[:, Span._fields.index("row_count")].astype(int)
        each = Span._make(np.repeat(table.T, counts, axis=1))  # of arrays, one entry a keyframe
        within = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        rows = np.asarray(each.first_row, int) + within
        phase, length = self._phase[rows].astype(float), each.end - each.start
        # Time gained or lost goes where the speaker's own takes differ in length.
        kept = np.where(
            each.recorded > 0, np.minimum(each.recorded, _MOST_SHRINKING * length), length
        )
        times = each.start + phase * kept + self._expansion[rows] * (length - kept)
        keys = Keyframes(
            times=np.maximum.accumulate(times),
            rows=rows,
            others=np.asarray(each.towards, int),
            pulls=(each.pull + each.late_pull * np.interp(phase, _LATE_PULL, (0, 1))).astype("f4"),
            levels=each.level + self._level[rows] + each.fade * phase,
        )
        if seams:
            self._smooth(keys, np.array([seam.time for seam in seams]))
        return keys

    def _smooth(self, keys: Keyframes, seams: np.ndarray) -> None:
        """The frames on either side of a seam meet half way."""
        firsts = np.searchsorted(keys.times, seams - 1e-6).clip(1, len(keys.times) - 1)
        nearest = np.searchsorted((seams[1:] + seams[:-1]) / 2, keys.times)
        share = 0.5 * (1 - np.abs(keys.times - seams[nearest]) / self._seam_seconds).clip(0)
        first = firsts[nearest]
        is_after = np.arange(len(keys.times)) >= first
        own, across = first - 1 + is_after, first - is_after
        keys.levels[:] += share * (keys.levels[across] - keys.levels[own])
        free = keys.pulls < share
        keys.others[free], keys.pulls[free] = keys.rows[across][free], share[free]
