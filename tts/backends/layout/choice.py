"""Choose a template for each unit of a plan, by the costs of rules/selection.yaml."""

import zlib
from typing import NamedTuple

import numpy as np

from tts.backends.layout.neighbours import PAUSE, SyllableOutline, outline, recorded_outline
from tts.backends.layout.units import Inventory, Options, Selection
from tts.plan import F0_STEP, Plan
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology
from tts.rulebook.selection import SelectionRules
from tts.utterance import NEUTRAL_TONE, Change, Utterance
from tts.voice.format import Voice

_PITCH_POINTS = np.array([0.45, 0.8])  # shares of a syllable: the middles of its rhyme's halves
_FINALISTS = 16  # candidates for a unit whose joins are weighed
_USUAL_STEP = 5  # dB between the spectra on either side of a join
_BARRED = 1e9


class _Codes(NamedTuple):
    """The fields of several `SyllableOutline`s as numbers, which are equal where the fields are."""

    place: np.ndarray
    manner: np.ndarray
    voiced: np.ndarray
    end: np.ndarray

    def of(self, indices: np.ndarray) -> "_Codes":
        return _Codes._make(codes[indices] for codes in self)


class Chooser:
    def __init__(self, voice: Voice, book: Rulebook) -> None:
        self._voice = voice
        self.inventory = Inventory(voice, book)
        self._phonology = phonology(book)
        self._rules = book.compiled(SelectionRules)
        table = voice.templates.table
        self._tones, self._serials = table["tone"].copy(), table["serial"].copy()
        self._connected = table["connected"].copy()
        self._flaws = self.inventory.flaw_costs
        self._weights = np.asarray(self.inventory.weights)  # whose fields are quicker to reach
        f0 = np.array([table["early_f0"], table["late_f0"]])
        self._has_pitch = table["early_f0"] > 0
        self._semitones = 12 * np.log2(f0.clip(1))
        seconds = table["initial_seconds"] + table["vowel_seconds"] + table["coda_seconds"]
        self._octaves_long = np.log2(seconds.clip(0.01))
        self._spectra = voice.tables["edges"]
        if self._connected.any():
            self._previous = self._neighbours(table["previous"])
            self._following = self._neighbours(table["following"])

    def choose(self, plan: Plan) -> list[Selection]:
        options = self.inventory.units(plan.units)
        if not options:
            return []
        candidates, own_heads = [o.candidates for o in options], [o.heads for o in options]
        own_costs, borrowings = [o.costs for o in options], [o.borrowed for o in options]
        places, is_filler = _table_places(candidates)
        tails, borrowed = np.concatenate(candidates)[places], np.concatenate(borrowings)[places]
        costs = np.where(is_filler, _BARRED, np.concatenate(own_costs)[places])
        costs += self._target_costs(plan, tails)
        heads = np.concatenate(own_heads)[_table_places(own_heads)[0]]
        units = np.arange(len(options))
        if self._connected[tails].any():
            before, after = self._surroundings(plan, options)
            fit = self._flaws[heads] + self._start_costs(heads, before)
            heads = np.where(borrowed, heads[units, fit.argmin(axis=1), None], tails)
            costs += self._start_costs(heads, before) + self._end_costs(tails, after)
            is_full = np.array(plan.tones)[:, None] != NEUTRAL_TONE
            costs += self._rules.context.reduced * is_full * (self._tones[tails] == NEUTRAL_TONE)
            finalists = self._finalists(costs, heads, tails)
            heads, tails, costs = (
                np.take_along_axis(x, finalists, 1) for x in (heads, tails, costs)
            )
            path = _cheapest_path(costs, self._join_costs(plan, after, heads, tails))
        else:  # isolated takes have no neighbours, and all their joins are made by rule
            heads, path = np.where(borrowed, heads, tails), costs.argmin(axis=1).tolist()
        chosen = heads[units, path].tolist(), tails[units, path].tolist()
        return list(map(self.inventory.select, plan.units, *chosen))

    def trace(self, plan: Plan, utterance: Utterance) -> None:
        """Note for `tts explain` where each unit's template came from."""
        assert utterance.changes is not None
        onsets = [syllable.onset for syllable in utterance.syllables]
        owners = np.searchsorted(onsets, plan.starts + plan.durations / 2) - 1
        for unit, tone, chosen, owner in zip(
            plan.units, plan.tones, self.choose(plan), owners, strict=True
        ):
            syllable = utterance.syllables[owner]
            origin = " + ".join(map(self._voice.label, dict.fromkeys([chosen.head, chosen.tail])))
            span = syllable.start, syllable.end
            place = self._rules.place(chosen.tail.connected)
            utterance.changes.append(
                Change("template", self._voice.name, place, *span, f"{unit}{tone}", origin)
            )

    def _target_costs(self, plan: Plan, candidates: np.ndarray) -> np.ndarray:
        weights = self._weights.take(candidates)
        times = plan.starts + plan.durations * _PITCH_POINTS[:, None]
        wanted = 12 * np.log2(plan.f0.take((times / F0_STEP).astype(int), mode="clip"))
        moves = (
            np.abs(self._semitones.take(candidates, axis=1) - wanted[:, :, None]).sum(axis=0) / 2
        )
        longer = np.log2(plan.durations)[:, None] - self._octaves_long[candidates]
        tones = self._tones[candidates]
        return (
            self._flaws[candidates]
            + weights["tone"] * ((tones != np.array(plan.tones)[:, None]) & (tones > 0))
            + weights["pitch"] * moves * self._has_pitch[candidates]
            + np.maximum(weights["stretch"] * longer, -weights["shrink"] * longer)
        )

    def _surroundings(self, plan: Plan, options: list[Options]) -> tuple[_Codes, _Codes]:
        """What stands before and after each unit, as columns."""
        own = [
            outline(self._phonology, each.initial, each.final + "r" * each.erhua)
            for each in options
        ]
        codes, units = _coded([*own, PAUSE]), np.arange(len(own))
        before = np.where(np.roll(plan.joined, 1), units - 1, -1)  # the last is never joined
        return codes.of(before[:, None]), codes.of(np.where(plan.joined, units + 1, -1)[:, None])

    def _start_costs(self, heads: np.ndarray, before: _Codes) -> np.ndarray:
        weights, recorded = self._rules.context, self._previous.end[heads]
        pause = (recorded == 0) != (before.end == 0)
        return weights.pause * pause + weights.previous * (recorded != before.end)

    def _end_costs(self, tails: np.ndarray, after: _Codes) -> np.ndarray:
        weights, recorded = self._rules.context, self._following.of(tails)
        return (
            weights.pause * ((recorded.manner == 0) != (after.manner == 0))
            + weights.following / 3 * (recorded.place != after.place)
            + weights.following / 3 * (recorded.manner != after.manner)
            + weights.following / 3 * (recorded.voiced != after.voiced)
        )

    def _finalists(self, costs: np.ndarray, heads: np.ndarray, tails: np.ndarray) -> np.ndarray:
        """The cheapest candidates. One that could continue a run counts the join that it saves."""
        together, hoped = self._together(tails[:-1], heads[1:]), costs.copy()
        saved = self._rules.join.cut + _USUAL_STEP * self._rules.join.voiced
        hoped[:-1] -= saved * together.any(axis=2)
        hoped[1:] -= saved * together.any(axis=1)
        return hoped.argsort(axis=1, kind="stable")[:, :_FINALISTS]

    def _join_costs(
        self, plan: Plan, after: _Codes, heads: np.ndarray, tails: np.ndarray
    ) -> np.ndarray:
        """(joins, candidates before, candidates after)"""
        weights = self._rules.join
        ends, starts = self._spectra[tails[:-1], 1], self._spectra[heads[1:], 0]
        steps = np.linalg.norm(ends[:, :, None].astype(np.float32) - starts[:, None], axis=3)
        per_decibel = np.where(after.voiced[:-1, None], weights.voiced, weights.voiceless)
        apart = ~self._together(tails[:-1], heads[1:])
        return (weights.cut + per_decibel * steps) * apart * plan.joined[:-1, None, None]

    def _together(self, tails: np.ndarray, heads: np.ndarray) -> np.ndarray:
        """Whether each head was spoken straight after each tail, in the shape of the join costs."""
        earlier, later = self._serials[tails][:, :, None], self._serials[heads][:, None]
        return (earlier + 1 == later) & (earlier >= 0)

    def _neighbours(self, syllables: np.ndarray) -> _Codes:
        names, places = np.unique(syllables, return_inverse=True)
        return _coded([recorded_outline(self._phonology, name) for name in names.tolist()]).of(
            places
        )


def _coded(outlines: list[SyllableOutline]) -> _Codes:
    """A pause has zeros."""
    fields = ((*each.start, each.end) for each in outlines)
    codes = [[zlib.crc32(str(field or "").encode()) for field in each] for each in fields]
    return _Codes._make(np.array(codes).T)


def _table_places(rows: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """Indices that make one table of rows that lie end to end, and where it is only filled.

    A short row is filled with its last entry.
    """
    counts = [*map(len, rows)]
    ends = np.cumsum(counts)
    places, lasts = (ends - counts)[:, None] + np.arange(max(counts)), ends[:, None] - 1
    return np.minimum(places, lasts), places > lasts


def _cheapest_path(costs: np.ndarray, joins: np.ndarray) -> list[int]:
    """The Viterbi search."""
    total, origins = costs[0], []
    for cost, join in zip(costs[1:], joins, strict=True):
        ways = total[:, None] + join
        origins.append(ways.argmin(axis=0))
        total = ways.min(axis=0) + cost
    path = [int(total.argmin())]
    for origin in reversed(origins):
        path.append(int(origin[path[-1]]))
    return path[::-1]
