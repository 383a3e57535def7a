"""Lay out syllables that were cut from running speech, and so are coarticulated already."""

from collections.abc import Callable

import numpy as np

from tts.backends.layout.keyframes import Keyframes, Seam, Span
from tts.backends.layout.placed import Landmarks, PlacedUnit
from tts.backends.layout.units import Selection
from tts.rulebook.articulation import Articulation
from tts.rulebook.book import Rulebook
from tts.voice.format import Voice

_LONGEST_LONE_CLOSURE = 0.55  # share of a consonant that has no vowel


class SpokenLayout:
    def __init__(
        self, voice: Voice, book: Rulebook, vowel: Callable[[PlacedUnit, float, float], Span]
    ) -> None:
        """`vowel` spreads a unit's vowel between two times."""
        self._rules = book.compiled(Articulation)
        self._vowel = vowel

    def landmarks(
        self,
        unit: Selection,
        previous: Selection | None,
        start: float,
        end: float,
        unhurried: float,
    ) -> Landmarks:
        rules, head, tail, duration = self._rules, unit.head, unit.tail, end - start
        # Its frames hold the closure, unless a pause hid that.
        hidden = unit.onset.closure * (not head.previous)
        usual = hidden + (head.initial_seconds if unit.consonant else 0)
        closure = hidden / (usual or 1)
        if not unit.vowel:
            return Landmarks(start + duration * min(closure, _LONGEST_LONE_CLOSURE), end, end, end)
        ordinary = usual + head.vowel_seconds + head.coda_seconds
        initial = usual * (duration / ordinary) ** rules.initial_elasticity
        initial = min(initial * unhurried**0.5, rules.longest_initial * duration)
        vowel, share = start + initial, unit.coda_share
        if tail.connected and unit.coda:
            share = tail.coda_seconds / (tail.vowel_seconds + tail.coda_seconds)
        return Landmarks(start + initial * closure, vowel, end - share * (end - vowel), end)

    def onset(self, placed: PlacedUnit) -> list[Span]:
        """The initial of a syllable from running speech, which has its own closure and level."""
        rows, marks = placed.unit.consonant, placed.marks
        if not rows:
            return []
        end = marks.vowel - (marks.vowel - marks.release) / len(rows)
        return [Span(rows[0], len(rows), marks.release, end, placed.level)]

    def rhyme(self, placed: PlacedUnit) -> list[Span]:
        """The final of a syllable from running speech, which leads into a neighbour already."""
        unit = placed.unit
        _, vowel, coda, end = placed.marks
        step = (end - vowel) / (len(unit.vowel) + len(unit.coda))
        spans = [self._vowel(placed, vowel, coda - step)]
        if unit.coda:
            spans.append(Span(unit.coda[0], len(unit.coda), coda, end - step, placed.level))
        return spans

    def shape_edges(self, keys: Keyframes, units: list[PlacedUnit]) -> None:
        """Let the voice die away before a pause that its take did not have."""
        for placed in units:
            if placed.following is None and placed.unit.tail.following:
                end = placed.marks.end
                last = slice(*np.searchsorted(keys.times, [end - self._rules.release, end]))
                progress = 1 - (end - keys.times[last]) / self._rules.release
                keys.levels[last] += self._rules.release_level * progress


def seams(units: list[PlacedUnit]) -> list[Seam]:
    return [seam for placed in units for seam in _seams(placed)]


def _seams(placed: PlacedUnit) -> list[Seam]:
    """Where the voice runs on from one piece of running speech into another."""
    unit, following, seams = placed.unit, placed.following, []
    if not unit.tail.connected:
        return []
    if unit.consonant and unit.vowel and not unit.voiceless and unit.head != unit.tail:
        seams.append(Seam(placed.marks.vowel))
    if following and unit.voiced_end and not following.voiceless:
        head = following.head if following.consonant else following.tail
        if head.serial != unit.tail.serial + 1:
            seams.append(Seam(placed.marks.end))
    return seams
