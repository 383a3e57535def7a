"""Lay the stored frames of a plan's units out in time, and join them into connected speech."""

from typing import NamedTuple

import numpy as np

from tts.backends.layout.units import Inventory, Selection
from tts.plan import Plan
from tts.rulebook.articulation import Articulation, Onset
from tts.rulebook.book import Rulebook
from tts.utterance import TIED
from tts.voice.format import Voice

_PAUSE = 0.02  # seconds; a shorter gap between units is no pause


class Keyframes(NamedTuple):
    """Stored frames at output times. Each is `rows` moved by `pulls` towards `others`."""

    times: np.ndarray  # seconds, ascending
    rows: np.ndarray
    others: np.ndarray
    pulls: np.ndarray
    levels: np.ndarray  # dB


class Run(NamedTuple):
    """A stretch of unbroken voicing or of noise."""

    start: float
    end: float
    voiced: bool


class Score(NamedTuple):
    keyframes: Keyframes
    runs: list[Run]
    units: list[Selection]
    landmarks: list[tuple[float, float, float, float]]  # of each unit: release, vowel, coda, end


class _Span(NamedTuple):
    """Consecutive rows spread over a time. Level and pull go linearly from start to end."""

    row: int
    rows: int
    start: float
    end: float
    level: float
    natural: float = 0.0  # seconds as recorded; 0 stretches evenly
    other: int = 0
    pull: float = 0.0
    rising: float = 0.0  # extra pull, reached at the end
    fade: float = 0.0  # dB, reached at the end


class Scorer:
    def __init__(self, voice: Voice, book: Rulebook) -> None:
        self._inventory = Inventory(voice, book)
        self._rules = book.compiled(Articulation)
        self._phase = np.asarray(voice.tables["phase"], float)
        self._expansion = np.asarray(voice.tables["expansion"], float)
        self._level = np.asarray(voice.tables["level"], float)
        reduced = voice.templates.get(self._rules.reduced_vowel)
        self._reduced = (reduced.vowel + reduced.coda) // 2 if reduced else None

    def score(self, plan: Plan) -> Score:
        units = self._inventory.units(plan.units)
        for i in range(1, len(units)):
            if plan.boundaries[i - 1] == TIED:
                units[i] = self._tie(units[i - 1], units[i])
        starts, ends = plan.starts.tolist(), (plan.starts + plan.durations).tolist()
        levels = (20 * np.log10(np.maximum(plan.gains, 1e-6))).tolist()
        spans: list[_Span] = []
        runs: list[Run] = []
        landmarks = []
        for i, unit in enumerate(units):
            joined = i + 1 < len(units) and starts[i + 1] - ends[i] < _PAUSE
            end = starts[i + 1] if joined else ends[i]
            release, vowel, coda = marks = self._landmarks(unit, starts[i], end, plan.unhurried)
            landmarks.append((*marks, end))
            flowing = bool(runs) and runs[-1].voiced and runs[-1].end == release
            self._onset(spans, unit, release, vowel, levels[i], flowing)
            if unit.vowel:
                following = units[i + 1] if joined else None
                times = vowel, coda, end
                self._rhyme(spans, unit, following, times, levels[i], plan.tones[i], plan.unhurried)
            if unit.voiceless:
                runs.append(Run(release, vowel, False))
                runs += [Run(vowel, end, True)] if unit.vowel else []
            else:
                runs.append(Run(runs.pop().start if flowing else release, end, True))
        return Score(self._keyframes(spans), runs, units, landmarks)

    def _tie(self, previous: Selection, unit: Selection) -> Selection:
        """A unit as it is said inside an English word."""
        if unit.voiceless:
            return unit._replace(onset=unit.onset._replace(pull=self._rules.tied_pull))
        if not unit.initial and previous.voiced_end:
            return unit._replace(onset=Onset(0, self._rules.tied_glide, 0, 0), tied=True)
        return unit

    def _landmarks(
        self, unit: Selection, start: float, end: float, unhurried: float
    ) -> tuple[float, float, float]:
        """When the consonant is released, the vowel starts and the coda starts."""
        onset, rules = unit.onset, self._rules
        duration, usual = end - start, onset.closure + onset.length
        if not unit.vowel:
            return start + duration * min(onset.closure / usual, 0.55), end, end
        initial = usual * (duration / rules.ordinary_syllable) ** rules.initial_elasticity
        initial = min(initial * unhurried**0.5, rules.longest_initial * duration)
        vowel = start + initial
        return start + initial * onset.closure / usual, vowel, end - unit.coda_share * (end - vowel)

    def _onset(
        self,
        spans: list[_Span],
        unit: Selection,
        start: float,
        end: float,
        level: float,
        flowing: bool,
    ) -> None:
        if unit.tied:
            return
        rows = unit.consonant or unit.vowel[:1]
        level += unit.onset.level
        length = end - start
        if not unit.consonant:
            if not flowing:
                spans.append(_Span(rows[0], 1, start, start, level + self._rules.attack_level))
            middle = start + 0.4 * length
            spans.append(_Span(rows[0], 1, middle, middle, level))
            return
        if not unit.voiceless:
            if not flowing:
                spans.append(_Span(rows[0], 1, start, start, level + self._rules.attack_level))
            start += 0.2 * length
        fade = self._rules.lone_fade if unit.onset.closure and not unit.vowel else 0
        end -= min(0.004, 0.3 * length)
        spans.append(_Span(rows[0], len(rows), start, end, level, fade=fade))

    def _rhyme(
        self,
        spans: list[_Span],
        unit: Selection,
        following: Selection | None,
        times: tuple[float, float, float],
        level: float,
        tone: int,
        unhurried: float,
    ) -> None:
        rules = self._rules
        vowel, coda, end = times
        if following is None:
            margin = rules.release
        else:
            margin = unhurried * (rules.closing if following.voiceless else rules.glide)
        if not unit.initial:
            vowel += 0.1 * (coda - vowel)
        steady = end - min(margin, 0.6 * (end - coda) if unit.coda else 0.3 * (end - vowel))
        other, pull, rising = 0, 0.0, 0.0
        if unit.retroflex >= 0:
            other, rising = unit.retroflex, 1.0
        elif unit.towards >= 0:
            other, pull = unit.towards, rules.colouring
        elif tone == 5 and self._reduced is not None:
            other, pull = self._reduced, rules.neutral_reduction
        rows, stop = unit.vowel, min(coda, steady)
        spans.append(
            _Span(rows[0], len(rows), vowel, stop, level, unit.vowel_seconds, other, pull, rising)
        )
        if unit.coda:
            rows = unit.coda
            spans.append(_Span(rows[0], len(rows), coda + 0.3 * (steady - coda), steady, level))
        last = unit.retroflex if rising else rows[-1]
        end -= 1e-4
        if following is None:
            spans.append(_Span(last, 1, end, end, level + rules.release_level))
        elif following.voiceless:
            level += unhurried * rules.closing_level
            pull = 0 if unit.coda else following.onset.pull
            spans.append(_Span(last, 1, end, end, level, 0, following.locus, pull))
        elif following.onset.pull and not unit.coda:
            spans.append(_Span(last, 1, end, end, level, 0, following.locus, following.onset.pull))

    def _keyframes(self, spans: list[_Span]) -> Keyframes:
        table = np.array(spans, float).reshape(-1, len(_Span._fields))
        counts = table[:, 1].astype(int)
        first, _, start, end, level, natural, other, pull, rising, fade = np.repeat(
            table, counts, 0
        ).T
        within = np.arange(len(first)) - np.repeat(np.cumsum(counts) - counts, counts)
        rows = first.astype(int) + within
        phase, length = self._phase[rows], end - start
        # Time gained or lost goes where the speaker's own takes differ in length.
        base = np.where(natural > 0, np.minimum(natural, 1.4 * length), length)
        times = start + phase * base + self._expansion[rows] * (length - base)
        retroflexion = np.clip((phase - 0.2) / 0.6, 0, 1)
        levels = level + self._level[rows] + fade * phase
        return Keyframes(
            np.maximum.accumulate(times),
            rows,
            other.astype(int),
            (pull + rising * retroflexion).astype("f4"),
            levels,
        )
