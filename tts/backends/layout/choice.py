"""Choose a template for each unit of a plan, by the costs of rules/selection.yaml."""

import zlib
from typing import NamedTuple

import numpy as np

from tts.backends.layout.units import Inventory, Options, Selection
from tts.plan import F0_STEP, Plan
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology
from tts.rulebook.selection import SelectionRules
from tts.utterance import Change, Utterance
from tts.voice.format import Voice

_PITCH_POINTS = np.array([0.45, 0.8])  # shares of a syllable: the middles of its rhyme's halves
_FINALISTS = 8  # candidates for a unit whose joins are weighed
_SILENCE = 0  # the code of a pause as a neighbour
_BARRED = 1e9


class _Edge(NamedTuple):
    """Codes for the sounds at syllables' ends, which are equal if the sounds are alike."""

    place: np.ndarray  # of its first sound
    manner: np.ndarray
    ending: np.ndarray


class Chooser:
    def __init__(self, voice: Voice, book: Rulebook) -> None:
        self._voice = voice
        self.inventory = Inventory(voice, book)
        self._phonology = phonology(book)
        self._rules = book.compiled(SelectionRules)
        self._edges: dict[tuple[str, str], list[int]] = {("", ""): [_SILENCE] * 3}
        table = voice.templates.table
        self._tones, self._serials = table["tone"].copy(), table["serial"].copy()
        self._connected = table["connected"].copy()
        self._flaws = self.inventory.weights.flaw * table["flaw"]
        f0 = np.column_stack([table["early_f0"], table["late_f0"]])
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
        counts = np.array([len(each.candidates) for each in options])
        real = np.arange(counts.max()) < counts[:, None]
        candidates, costs = np.zeros(real.shape, int), np.full(real.shape, _BARRED)
        candidates[real] = np.concatenate([each.candidates for each in options])
        costs[real] = np.concatenate([each.costs for each in options])
        costs += self._target_costs(plan, candidates)
        if self._connected[candidates[real]].any():
            costs += self._context_costs(plan, options, candidates)
            finalists = costs.argsort(axis=1, kind="stable")[:, :_FINALISTS]
            candidates, costs = (np.take_along_axis(x, finalists, 1) for x in (candidates, costs))
            path = _cheapest_path(costs, self._join_costs(plan, options, candidates))
        else:  # isolated takes have no neighbours, and all their joins are made by rule
            path = costs.argmin(axis=1).tolist()
        chosen = candidates[np.arange(len(options)), path].tolist()
        return list(map(self.inventory.select, plan.units, chosen))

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
            utterance.changes.append(
                Change("template", self._voice.name, "", *span, f"{unit}{tone}", origin)
            )

    def _target_costs(self, plan: Plan, candidates: np.ndarray) -> np.ndarray:
        weights = self.inventory.weights[candidates]
        times = plan.starts[:, None] + plan.durations[:, None] * _PITCH_POINTS
        wanted = 12 * np.log2(plan.f0.take((times / F0_STEP).astype(int), mode="clip"))
        moves = np.abs(self._semitones[candidates] - wanted[:, None]).mean(axis=2)
        longer = np.log2(plan.durations)[:, None] - self._octaves_long[candidates]
        tones = self._tones[candidates]
        return (
            self._flaws[candidates]
            + weights.tone * ((tones != np.array(plan.tones)[:, None]) & (tones > 0))
            + weights.pitch * moves * self._has_pitch[candidates]
            + np.maximum(weights.stretch * longer, -weights.shrink * longer)
        )

    def _context_costs(
        self, plan: Plan, options: list[Options], candidates: np.ndarray
    ) -> np.ndarray:
        weights = self._rules.context
        edges = np.array([self._edge(each.initial, each.final) for each in options])
        joined = plan.joined[:, None]  # the last is false, so rolling puts a pause at both ends
        before = _Edge(*np.roll(edges * joined, 1, axis=0).T[:, :, None])
        after = _Edge(*(np.roll(edges, -1, axis=0) * joined).T[:, :, None])
        previous = _Edge(*(codes[candidates] for codes in self._previous))
        following = _Edge(*(codes[candidates] for codes in self._following))
        return (
            weights.pause * ((previous.ending == _SILENCE) != (before.ending == _SILENCE))
            + weights.pause * ((following.place == _SILENCE) != (after.place == _SILENCE))
            + weights.previous * (previous.ending != before.ending)
            + weights.following / 2 * (following.place != after.place)
            + weights.following / 2 * (following.manner != after.manner)
        )

    def _join_costs(self, plan: Plan, options: list[Options], candidates: np.ndarray) -> np.ndarray:
        """(joins, candidates before, candidates after)"""
        weights, initials = self._rules.join, self._phonology.initials
        starts, ends = self._spectra[candidates].astype(np.float32).transpose(2, 0, 1, 3)
        steps = np.linalg.norm(ends[:-1, :, None] - starts[1:, None], axis=3)
        voiced = [not each.initial or initials[each.initial].voiced for each in options[1:]]
        costs = (
            weights.cut + np.where(voiced, weights.voiced, weights.voiceless)[:, None, None] * steps
        )
        serials = self._serials[candidates]
        together = (serials[:-1, :, None] + 1 == serials[1:, None]) & (serials[:-1, :, None] >= 0)
        return costs * ~together * plan.joined[:-1, None, None]

    def _neighbours(self, syllables: np.ndarray) -> _Edge:
        """Each field is an array, with the code for each of the syllables."""
        names, places = np.unique(syllables, return_inverse=True)
        known = self._phonology.syllables
        parts = (known.get(name) or known.get(name[:-1], ("", "")) for name in names.tolist())
        return _Edge(*np.array([self._edge(*each) for each in parts])[places].T)

    def _edge(self, initial: str, final: str) -> list[int]:
        """The fields of `_Edge` for one syllable."""
        if (initial, final) not in self._edges:
            sound = self._phonology.initials.get(initial)
            place, manner = (sound.place, sound.manner) if sound else (final[0], "vowel")
            kinds = (place, manner, final[-1:] or manner)
            codes = (zlib.crc32(kind.encode()) + 1 for kind in kinds)
            self._edges[initial, final] = list(codes)
        return self._edges[initial, final]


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
