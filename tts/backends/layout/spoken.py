"""Lay out syllables that were cut from running speech, and so are coarticulated already.

An edge that was recorded beside the same kind of sound is spoken as it is. Any other edge leads
to the wrong neighbour, so it is cut off and made again by rule.
"""

from collections.abc import Callable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tts.backends.layout.keyframes import Keyframes, Seam, Span
from tts.backends.layout.neighbours import PAUSE
from tts.backends.layout.placed import Landmarks, PlacedUnit
from tts.backends.layout.units import Selection
from tts.rulebook.articulation import Articulation
from tts.rulebook.book import Rulebook
from tts.rulebook.selection import SelectionRules
from tts.voice.format import Voice

_LONGEST_LONE_CLOSURE = 0.55  # share of a consonant that has no vowel
_MOST_CUT = 0.4  # share of an initial, a vowel or a coda that may be cut from one end
_MOST_SHRINKING = 1.25  # beyond this factor a vowel shrinks evenly
_MEDIAL = 0.45  # share of a vowel in which a medial that its stand-in lacks gives way to it
_ECHO = 0.6  # share of a voiceless initial in which the voice before it may still sound
_CLICK_FRAMES, _CLICK_DB = 7, 1  # no frame is louder than the median of so many by more than this
_INSTANT = 1e-4  # seconds; keeps a unit's last keyframe inside it


class SpokenLayout:
    def __init__(
        self, voice: Voice, book: Rulebook, vowel: Callable[[PlacedUnit, float, float], Span]
    ) -> None:
        """`vowel` spreads a unit's vowel between two times."""
        self._rules = book.compiled(Articulation)
        self._edges = book.compiled(SelectionRules).edges
        self._vowel = vowel
        self._level, self._phase = voice.tables["level"], voice.tables["phase"]
        self._expansion = voice.tables["expansion"]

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
        hidden = unit.onset.closure * (not head.previous) * (1 if previous else 0.5)
        usual = hidden + (head.initial_seconds if unit.consonant else 0)
        closure = hidden / (usual or 1)
        if not unit.vowel:
            return Landmarks(start + duration * min(closure, _LONGEST_LONE_CLOSURE), end, end, end)
        ordinary = usual + tail.vowel_seconds + tail.coda_seconds
        # A burst is a frame or two, which would be lost or doubled at any other length.
        is_burst = unit.outline.start.manner == "stop" and not unit.aspirated
        initial = usual * (duration / ordinary) ** (0 if is_burst else rules.initial_elasticity)
        initial = min(initial * unhurried**0.5, rules.longest_initial * duration)
        vowel, share = start + initial, unit.coda_share
        if tail.connected and unit.coda:
            share = tail.coda_seconds / (tail.vowel_seconds + tail.coda_seconds)
        return Landmarks(start + initial * closure, vowel, end - share * (end - vowel), end)

    def onset(self, placed: PlacedUnit) -> list[Span]:
        unit, (start, vowel, _, _) = placed.unit, placed.marks
        rows = unit.consonant
        if not rows:
            return []
        end = vowel - (vowel - start) / len(rows)
        whole = Span(rows[0], len(rows), start, end, placed.level)
        if unit.voiceless or _starts_as_recorded(placed):
            return [whole]
        cut = self._cut(rows, unit.head.initial_seconds, bool(unit.head.previous))
        return [self._part(whole, rows[cut:], start + self._gap(placed, vowel - start), end)]

    def rhyme(self, placed: PlacedUnit) -> list[Span]:
        unit, tail, following = placed.unit, placed.unit.tail, placed.following
        _, start, coda, end = placed.marks
        step = (end - start) / (len(unit.vowel) + len(unit.coda))
        spans = [self._vowel(placed, start, coda - step)]
        if unit.coda:
            spans.append(Span(unit.coda[0], len(unit.coda), coda, end - step, placed.level))
        if not (unit.consonant or _starts_as_recorded(placed)):
            cut = self._cut(
                unit.vowel, tail.vowel_seconds, bool(tail.previous or tail.initial_seconds)
            )
            entered = start + self._gap(placed, coda - start)
            spans[0] = self._part(spans[0], unit.vowel[cut:], entered, coda - step)
        if _ends_as_recorded(placed):
            return spans
        last = spans.pop()
        rows = range(last.first_row, last.first_row + last.row_count)
        seconds = tail.coda_seconds if unit.coda else tail.vowel_seconds
        if not _dies_away_as_recorded(placed):
            rows = rows[: len(rows) - self._cut(rows[::-1], seconds, bool(tail.following))]
        begun = coda if unit.coda else max(start, self._first_time(last))
        left = end - max(step, min(self._edges.bridge, _MOST_CUT * (end - begun)))
        spans.append(self._part(last, rows, begun, max(left, begun)))
        if following and following.voiceless and not unit.coda and unit.retroflex is None:
            pull = self._edges.closing_pull * following.onset.pull
            spans.append(Span.point(rows[-1], end - _INSTANT, placed.level, following.locus, pull))
        elif following is None or following.voiceless:
            pull = last.pull + last.late_pull
            spans.append(Span.point(rows[-1], end - _INSTANT, placed.level, last.towards, pull))
        return spans

    def shape_edges(self, keys: Keyframes, units: list[PlacedUnit]) -> None:
        """Let the voice start and stop gently where its take did not."""
        edges = self._edges
        for placed in units:
            unit, following, (start, vowel, coda, end) = placed.unit, placed.following, placed.marks
            if unit.medial is not None:
                _start_with(keys, unit.medial, vowel, vowel + _MEDIAL * (coda - vowel))
            if not placed.previous and not _starts_as_recorded(placed):
                _fade(keys, start, start + edges.attack, edges.attack_level, (start, end))
            is_cut_off = not (placed.previous and _were_neighbours(placed.previous, unit))
            if unit.voiceless and unit.head.connected and is_cut_off:
                _without_echo(keys, start, start + _ECHO * (vowel - start), bool(placed.previous))
            if not unit.tail.connected:
                continue
            rhyme = (vowel if unit.vowel else start), end
            if unit.vowel:
                _without_clicks(keys, *rhyme)
            if following and _were_neighbours(unit, following):
                if not following.voiceless:
                    _level_out(keys, end, self._rules.seam)
            elif following is None or not unit.vowel:
                _fade(keys, end, end - edges.release, edges.release_level, rhyme)
            elif following.voiceless:
                # A rise at the very end is the start of the consonant that followed in the take.
                last = _between(keys, max(end - edges.closing, (vowel + end) / 2), end)
                keys.levels[last] = np.minimum.accumulate(keys.levels[last])
                _fade(keys, end, end - edges.closing * placed.unhurried, edges.closing_level, rhyme)

    def _cut(self, rows: range, seconds: float, had_neighbour: bool) -> int:
        """How many of these rows, which run inwards from an edge, belong to the wrong neighbour."""
        if had_neighbour:
            count = int(
                np.sum(abs(self._phase[rows] - self._phase[rows[0]]) * seconds < self._edges.cut)
            )
        else:
            levels = self._level[rows]
            count = int(np.argmax(levels >= levels.max() + self._edges.faint))
        return min(count, int(_MOST_CUT * len(rows)))

    def _gap(self, placed: PlacedUnit, seconds: float) -> float:
        """Seconds at the start of a voiced sound in which the sound before it moves into it."""
        return min(self._edges.bridge, _MOST_CUT * seconds) * placed.flowing

    def _part(self, whole: Span, rows: range, start: float, end: float) -> Span:
        """Only some rows of a span, with the first at `start` and the last at `end`."""
        ends = [rows[0], rows[-1]]
        (phase, last_phase), (spent, last_spent) = (
            table[ends].tolist() for table in (self._phase, self._expansion)
        )
        if last_phase == phase or last_spent == spent:
            return whole._replace(first_row=rows[0], row_count=1, start=start, end=start)
        even = (end - start) / (last_phase - phase)
        kept = min(whole.recorded, _MOST_SHRINKING * even) or even
        added = (even - kept) * (last_phase - phase) / (last_spent - spent)
        origin = start - phase * kept - spent * added
        return whole._replace(
            first_row=rows[0],
            row_count=len(rows),
            start=origin,
            end=origin + kept + added,
            recorded=kept if whole.recorded else 0,
        )

    def _first_time(self, span: Span) -> float:
        row, added = span.first_row, span.end - span.start - span.recorded
        return (
            span.start
            + float(self._phase[row]) * span.recorded
            + float(self._expansion[row]) * added
        )


def seams(units: list[PlacedUnit]) -> list[Seam]:
    """Where the voice runs on from one piece of running speech into another."""
    found = []
    for placed in units:
        unit, following = placed.unit, placed.following
        if not unit.tail.connected:
            continue
        if unit.consonant and unit.vowel and not unit.voiceless and unit.head != unit.tail:
            found.append(Seam(placed.marks.vowel))
        runs_on = following and unit.voiced_end and not following.voiceless
        if following and runs_on and not _were_neighbours(unit, following):
            found.append(Seam(placed.marks.end))
    return found


def _were_neighbours(unit: Selection, following: Selection) -> bool:
    return unit.tail.serial >= 0 and following.head.serial == unit.tail.serial + 1


def _starts_as_recorded(placed: PlacedUnit) -> bool:
    before = placed.previous.outline if placed.previous else PAUSE
    return placed.unit.came_after == before.end


def _ends_as_recorded(placed: PlacedUnit) -> bool:
    after = placed.following.outline if placed.following else PAUSE
    return placed.unit.led_into == after.start


def _dies_away_as_recorded(placed: PlacedUnit) -> bool:
    """The voice stops much alike before any voiceless consonant, and before a pause."""
    led_into, following = placed.unit.led_into, placed.following
    was_voiceless = bool(led_into and led_into.manner and not led_into.voiced)
    return was_voiceless and (following is None or following.voiceless)


def _between(keys: Keyframes, start: float, end: float) -> slice:
    return slice(*np.searchsorted(keys.times, [start - _INSTANT / 2, end - _INSTANT / 2]))


def _fade(
    keys: Keyframes, edge: float, inner: float, depth: float, part: tuple[float, float]
) -> None:
    """Lower the level towards an edge by as much as it needs to end `depth` dB under its peak."""
    own = _between(keys, *part)
    times, levels = keys.times[own], keys.levels[own]
    if len(times):
        lacking = min(levels.max() + depth - levels[0 if edge < inner else -1], 0)
        levels += lacking * ((times - inner) / (edge - inner)).clip(0, 1) ** 2


def _without_clicks(keys: Keyframes, start: float, end: float) -> None:
    """A lone loud period, such as one of creak, would be a click at any other pitch."""
    levels = keys.levels[_between(keys, start, end)]
    if len(levels) >= _CLICK_FRAMES:
        around = sliding_window_view(np.pad(levels, _CLICK_FRAMES // 2, "edge"), _CLICK_FRAMES)
        np.minimum(levels, np.sort(around)[:, _CLICK_FRAMES // 2] + _CLICK_DB, out=levels)


def _without_echo(keys: Keyframes, start: float, end: float, follows: bool) -> None:
    """A consonant starts with the dying voice of its old neighbour, which would be a thump."""
    own = _between(keys, start, end)
    levels = keys.levels[own]
    if len(levels) > 1 and (lowest := levels.argmin()):
        entry = max(keys.levels[own.start - 1], levels[lowest]) if follows else levels[lowest]
        np.minimum(levels[:lowest], np.linspace(entry, levels[lowest], lowest), out=levels[:lowest])


def _level_out(keys: Keyframes, time: float, reach: float) -> None:
    """Spread the step between two syllables' levels."""
    before, after = _between(keys, time - reach, time), _between(keys, time, time + reach)
    if before.start < before.stop and after.start < after.stop:
        half = (keys.levels[after.start] - keys.levels[before.stop - 1]) / 2
        keys.levels[before] += half * (1 - (time - keys.times[before]) / reach)
        keys.levels[after] -= half * (1 - (keys.times[after] - time) / reach)


def _start_with(keys: Keyframes, row: int, start: float, end: float) -> None:
    """Let the spectrum glide out of a stored frame's."""
    own = _between(keys, start, end)
    keys.others[own] = row
    keys.pulls[own] = np.cos(np.pi / 2 * (keys.times[own] - start) / (end - start))
