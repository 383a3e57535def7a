"""Lay the stored frames of a plan's units out in time, and join them into connected speech."""

from typing import NamedTuple

import numpy as np

from tts.backends.layout.choice import Chooser
from tts.backends.layout.keyframes import Keyframes, KeyframeTables, Span
from tts.backends.layout.placed import Landmarks, PlacedUnit
from tts.backends.layout.spoken import SpokenLayout, seams
from tts.backends.layout.units import Selection
from tts.plan import Plan
from tts.rulebook.articulation import Articulation, Onset
from tts.rulebook.book import Rulebook
from tts.utterance import NEUTRAL_TONE, TIED
from tts.voice.format import Voice

_SHORTEST_VOICE_BAR, _VOICE_BAR_ENTRY = 0.005, 0.012  # seconds
_LONGEST_LONE_CLOSURE = 0.55  # share of a consonant that has no vowel
# Hurried speech shortens its closures before all else, down to this share.
_CLOSURE_HURRY, _SHORTEST_CLOSURE = 4, 0.65
_GLIDE_MIDDLE = 0.4  # share of a vowel's onset at which it is softest
_VOWEL_ENTRY = 0.1  # share of a vowel without an initial in which it rises from that
_SONORANT_ENTRY = 0.2  # share of a voiced initial in which the sound before it moves into it
_FRICATIVE_ENTRY = 0.3  # share of a fricative in which it swells after a pause
_CODA_ENTRY = 0.3  # share of a coda in which the vowel moves into it
_RELEASE_SECONDS, _LONGEST_RELEASE = 0.004, 0.3  # between an initial and its vowel; share
_LONGEST_CODA_EXIT, _LONGEST_VOWEL_EXIT = 0.6, 0.3  # shares that may go to the next sound
_INSTANT = 1e-4  # seconds; keeps a unit's last keyframe inside it


class Run(NamedTuple):
    """A stretch of unbroken voicing or of noise."""

    start: float
    end: float
    voiced: bool


class Score(NamedTuple):
    keyframes: Keyframes
    runs: list[Run]
    units: list[Selection]
    landmarks: list[Landmarks]


class Scorer:
    def __init__(self, voice: Voice, book: Rulebook) -> None:
        self.chooser = Chooser(voice, book)
        self._rules = book.compiled(Articulation)
        self._levels = voice.tables["level"]
        self._tables = KeyframeTables(voice, self._rules)
        reduced = self.chooser.inventory.plain(self._rules.reduced_vowel)
        nasal = self.chooser.inventory.plain(self._rules.voice_bar_syllable)
        self._murmur = (nasal.coda + nasal.end) // 2 if nasal and nasal.coda < nasal.end else None
        self._reduced = (reduced.vowel + reduced.coda) // 2 if reduced else None
        self._spoken = SpokenLayout(voice, book, self._vowel)

    def score(self, plan: Plan) -> Score:
        units = self.chooser.choose(plan)
        for i in range(1, len(units)):
            if plan.boundaries[i - 1] == TIED:
                units[i] = self._tie(units[i - 1], units[i])
        starts, ends = plan.starts.tolist(), (plan.starts + plan.durations).tolist()
        levels = (20 * np.log10(np.maximum(plan.gains, 1e-6))).tolist()
        spans: list[Span] = []
        spoken: list[PlacedUnit] = []
        runs: list[Run] = []
        landmarks = []
        joins = plan.joined.tolist()
        for i, (unit, joined) in enumerate(zip(units, joins, strict=True)):
            end = starts[i + 1] if joined else ends[i]
            previous = units[i - 1] if i and joins[i - 1] else None
            is_english = plan.boundaries[i] == TIED or plan.boundaries[i - 1] == TIED
            if unit.head.connected:
                marks = self._spoken.landmarks(unit, previous, starts[i], end, plan.unhurried)
            else:
                marks = self._landmarks(unit, starts[i], end, plan.unhurried, is_english)
            closes = runs and runs[-1].voiced and runs[-1].end == starts[i]
            if closes and marks.release - starts[i] > _SHORTEST_VOICE_BAR:
                spans += self._voice_bar(spans[-1], starts[i], marks.release, levels[i - 1])
                runs[-1] = runs[-1]._replace(end=marks.release)
            flowing = bool(runs) and runs[-1].voiced and runs[-1].end == marks.release
            following = units[i + 1] if joined else None
            placed = PlacedUnit(
                unit, marks, levels[i], plan.tones[i], plan.unhurried, flowing, previous, following
            )
            landmarks.append(marks)
            spans += self._spoken.onset(placed) if unit.head.connected else self._onset(placed)
            if unit.vowel:
                spans += self._spoken.rhyme(placed) if unit.tail.connected else self._rhyme(placed)
            if unit.head.connected or unit.tail.connected:
                spoken.append(placed)
            if unit.voiceless:
                runs.append(Run(marks.release, marks.vowel, False))
                runs += [Run(marks.vowel, end, True)] if unit.vowel else []
            else:
                runs.append(Run(runs.pop().start if flowing else marks.release, end, True))
        keyframes = self._tables.keyframes(spans, seams(spoken))
        if spoken:
            self._spoken.shape_edges(keyframes, spoken)
        return Score(keyframes, runs, units, landmarks)

    def _tie(self, previous: Selection, unit: Selection) -> Selection:
        """A unit as it is said inside an English word."""
        if unit.voiceless:
            return unit._replace(onset=unit.onset._replace(pull=self._rules.tied_pull))
        if not unit.initial and previous.voiced_end:
            glide = Onset(closure=0, length=self._rules.tied_glide, level=0, pull=0)
            return unit._replace(onset=glide, tied=True)
        return unit

    def _landmarks(
        self, unit: Selection, start: float, end: float, unhurried: float, is_english: bool
    ) -> Landmarks:
        onset, rules = unit.onset, self._rules
        closed = onset.closure * max(unhurried**_CLOSURE_HURRY, _SHORTEST_CLOSURE)
        duration, usual = end - start, closed + onset.length
        closure = closed / usual
        if not unit.vowel:
            return Landmarks(start + duration * min(closure, _LONGEST_LONE_CLOSURE), end, end, end)
        ordinary = rules.ordinary_syllable
        # An English unit is short because its vowel is, and keeps its consonant.
        shrinks = duration < ordinary and (unhurried < 1 or not is_english)
        power = rules.initial_shrinking if shrinks else rules.initial_elasticity
        initial = usual * (duration / ordinary) ** power
        initial = min(initial, rules.longest_initial * duration)
        vowel = start + initial
        share = unit.coda_share
        return Landmarks(start + initial * closure, vowel, end - share * (end - vowel), end)

    def _onset(self, placed: PlacedUnit) -> list[Span]:
        """The initial of a take that was said in isolation."""
        unit, (start, end) = placed.unit, (placed.marks.release, placed.marks.vowel)
        if unit.tied:
            return []
        rows = unit.consonant or unit.vowel[:1]
        level, length = placed.level + unit.onset.level, end - start
        spans = []
        swells = placed.previous is None and unit.voiceless and not unit.onset.closure
        if swells or not (placed.flowing or (unit.voiceless and unit.consonant)):
            spans.append(Span.point(rows[0], start, level + self._rules.attack_level))
        if not unit.consonant:
            return [*spans, Span.point(rows[0], start + _GLIDE_MIDDLE * length, level)]
        if swells:
            start += _FRICATIVE_ENTRY * length
        elif not unit.voiceless:
            start += _SONORANT_ENTRY * length
        end -= min(_RELEASE_SECONDS, _LONGEST_RELEASE * length)
        fade = self._rules.lone_fade if unit.onset.closure and not unit.vowel else 0
        return [*spans, Span(rows[0], len(rows), start, end, level, fade=fade)]

    def _rhyme(self, placed: PlacedUnit) -> list[Span]:
        """The final of a take that was said in isolation, which has to be led into what follows."""
        rules, unit, following, level = self._rules, placed.unit, placed.following, placed.level
        _, vowel, coda, end = placed.marks
        if following is None:
            margin = rules.release
        else:
            margin = placed.unhurried * (rules.closing if following.voiceless else rules.glide)
        if not unit.initial:
            vowel += _VOWEL_ENTRY * (coda - vowel)
        if unit.coda:
            steady = end - min(margin, _LONGEST_CODA_EXIT * (end - coda))
        else:
            steady = end - min(margin, _LONGEST_VOWEL_EXIT * (end - vowel))
        spans = [self._vowel(placed, vowel, min(coda, steady))]
        if following and following.tied and not unit.coda:  # the take's dying away is undone
            spans[0] = spans[0]._replace(fade=-min(float(self._levels[unit.vowel[-1]]), 0))
        if unit.coda:
            entered = coda + _CODA_ENTRY * (steady - coda)
            spans.append(Span(unit.coda[0], len(unit.coda), entered, steady, level))
        last = (unit.coda or unit.vowel)[-1]
        pull, towards = 0.0, 0
        if following is None:
            level += rules.release_level
        elif not unit.coda:
            pull, towards = following.onset.pull, following.locus
        if following and following.voiceless:
            level += placed.unhurried * rules.closing_level
        elif following and not pull:
            return spans
        last = last if unit.retroflex is None else unit.retroflex
        return [*spans, Span.point(last, end - _INSTANT, level, towards, pull)]

    def _voice_bar(self, before: Span, start: float, end: float, level: float) -> list[Span]:
        """The vocal folds go on for a while behind a closure, and only their lowest notes pass."""
        row, rules = before.first_row + before.row_count - 1, self._rules
        row = row if self._murmur is None else self._murmur
        entered = start + min(_VOICE_BAR_ENTRY, (end - start) / 2)
        level += rules.voice_bar_level
        return [
            Span.point(row, entered, level),
            Span.point(row, end - _INSTANT, level + rules.voice_bar_fade),
        ]

    def _vowel(self, placed: PlacedUnit, start: float, end: float) -> Span:
        unit = placed.unit
        recorded = unit.tail.vowel_seconds
        span = Span(unit.vowel[0], len(unit.vowel), start, end, placed.level, recorded)
        if unit.retroflex is not None:
            return span._replace(towards=unit.retroflex, late_pull=1.0)
        if unit.towards is not None:
            return span._replace(towards=unit.towards, pull=self._rules.colouring)
        is_reduced_already = unit.tail.tone == NEUTRAL_TONE
        if placed.tone == NEUTRAL_TONE and self._reduced is not None and not is_reduced_already:
            return span._replace(towards=self._reduced, pull=self._rules.neutral_reduction)
        return span
