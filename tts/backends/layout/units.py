"""Which templates could speak a unit, and the stored frames of the ones that are chosen."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from tts.errors import TTSError
from tts.rulebook.articulation import Articulation, Onset
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology, shared_start
from tts.rulebook.selection import SelectionRules
from tts.utterance import Unit
from tts.voice.format import Template, Voice

_ENOUGH = 12  # candidates; a syllable with fewer of its own may borrow its final from others
_USUAL_CODA = 0.25  # the share of the rhyme, for a final that the rules give none
_UNLIKE_INITIALS = 3  # the range of `Phonology.likeness`


class Options(NamedTuple):
    """The templates that could speak a unit."""

    initial: str
    final: str  # without the r of erhua; "" for a consonant alone
    erhua: bool
    candidates: np.ndarray  # for its final, or for a consonant alone for that
    costs: np.ndarray  # of each, for having been spoken after another initial
    head: int  # the template that gives the initial when the chosen one has another


class Selection(NamedTuple):
    """A unit with its stored frames. Ranges are rows of the voice's tables, and may be empty."""

    initial: str
    final: str
    onset: Onset
    voiceless: bool
    head: Template  # gives the consonant
    tail: Template  # gives the vowel and the coda
    consonant: range
    vowel: range
    coda: range
    coda_share: float  # of the rhyme
    retroflex: int | None  # the row that erhua moves towards
    towards: int | None  # the row that the whole vowel is coloured by
    tied: bool = False  # the sound before it, in the same English word, runs straight into it

    @property
    def locus(self) -> int:
        """The first row after the consonant in its own template."""
        return self.head.vowel

    @property
    def voiced_end(self) -> bool:
        return bool(self.vowel) or not self.voiceless


class Inventory:
    def __init__(self, voice: Voice, book: Rulebook) -> None:
        self._voice, self._templates = voice, voice.templates
        self._phonology = phonology(book)
        self._rules = book.compiled(Articulation)
        self._selection = book.compiled(SelectionRules)
        self._flaws = self._templates.table["flaw"]
        self.weights = self._selection.target_weights(self._templates.table["connected"])
        self._allowed = self._without_banned()
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        self._by_final: dict[str, list[str]] = defaultdict(list)
        for name in self._allowed:
            if parts := self._phonology.syllables.get(name):
                self._by_initial[parts[0]].append(name)
                self._by_final[parts[1]].append(name)
        self._options: dict[Unit, Options | None] = {}
        self._selections: dict[tuple[Unit, int], Selection] = {}

    def units(self, units: list[Unit]) -> list[Options]:
        """Raises TTSError if the voice cannot say them all."""
        for unit in units:
            if unit not in self._options:
                self._options[unit] = self._find(unit)
        found = [options for unit in units if (options := self._options[unit])]
        if len(found) < len(units):
            lacking = dict.fromkeys(str(unit) for unit in units if not self._options[unit])
            raise TTSError(
                f"the voice {self._voice.name} lacks {' '.join(lacking)}; "
                "`tts voice prompts` lists what to record"
            )
        return found

    def select(self, unit: Unit, chosen: int) -> Selection:
        """The unit as spoken by one of its candidates."""
        if (unit, chosen) not in self._selections:
            self._selections[unit, chosen] = self._select(unit, chosen)
        return self._selections[unit, chosen]

    def plain(self, syllable: str) -> Template | None:
        """The best template for a syllable's final, whatever its context."""
        options = self._find(Unit(syllable))
        if not options:
            return None
        costs = options.costs + (self.weights.flaw * self._flaws)[options.candidates]
        return self._templates[options.candidates[costs.argmin()]]

    def _without_banned(self) -> dict[str, list[int]]:
        allowed = {name: list(own) for name, own in self._templates.by_syllable.items()}
        if self._selection.banned:
            for index, template in enumerate(self._templates):
                if self._voice.label(template) in self._selection.banned:
                    allowed[template.syllable].remove(index)
        return {name: own for name, own in allowed.items() if own}

    def _find(self, unit: Unit) -> Options | None:
        try:
            initial, final = self._phonology.split(unit.name)
        except KeyError:
            return None
        erhua = self._phonology.is_erhua(unit.name)
        final = final[:-1] if erhua else final
        # A consonant alone is taken from before the vowel that colours it.
        _, before = self._phonology.syllables.get(unit.colour, ("", "e"))
        heads = self._with_initial(initial, final or before) if initial else []
        if (initial and not heads) or (erhua and not self.plain(self._rules.retroflex_vowel)):
            return None
        head = min(heads, key=self._flaws.__getitem__, default=-1)
        costs = self._with_final(initial, final) if final else {head: 0.0}
        if not costs:
            return None
        return Options(initial, final, erhua, np.array([*costs]), np.array([*costs.values()]), head)

    def _with_initial(self, initial: str, final: str) -> list[int]:
        """The templates of the syllable with this initial whose final starts most like `final`."""

        def nearness(name: str) -> float:
            _, other = self._phonology.syllables[name]
            is_apical = other == "ii"  # spelt like i, but made where its initial is
            return (other == final) * 2 + shared_start(other, final) - is_apical - len(other) / 10

        for wanted in (initial, *self._rules.initial_stand_ins.get(initial, ())):
            if names := self._by_initial.get(wanted):
                return self._allowed[max(names, key=nearness)]
        return []

    def _with_final(self, initial: str, final: str) -> dict[int, float]:
        """Templates of this final, with the cost of their own initial's being another."""
        finals = (final, *self._rules.stand_ins.get(final, ()))
        names = next(filter(None, map(self._by_final.get, finals)), [])
        weights = self.weights
        costs: dict[int, float] = {}
        for name in names:
            other, _ = self._phonology.syllables[name]
            unlike = 1 - self._phonology.likeness(initial, other) / _UNLIKE_INITIALS
            own = self._allowed[name]
            borrowing = weights.other_initial[own] + weights.other_place[own] * unlike
            costs |= zip(own, (borrowing * (other != initial)).tolist(), strict=True)
        count = sum(cost == 0 for cost in costs.values())
        order = sorted(
            costs, key=lambda index: (costs[index] > 0, costs[index] + self._flaws[index])
        )
        return {index: costs[index] for index in order[: max(count, _ENOUGH)]}

    def _select(self, unit: Unit, chosen: int) -> Selection:
        (options,) = self.units([unit])
        initial, final, rules = options.initial, options.final, self._rules
        head = tail = self._templates[chosen]
        if initial and self._phonology.syllables[tail.syllable][0] != initial:
            head = self._templates[options.head]
        if initial:
            onset = rules.consonants[initial]
        else:
            onset = rules.vowel_onsets.get(final[0], rules.vowel_onsets["other"])
        coda = range(tail.coda, tail.end if final and not options.erhua else tail.coda)
        retroflex = self.plain(rules.retroflex_vowel) if options.erhua else None
        colour = self.plain(unit.colour) if unit.colour and final else None
        return Selection(
            initial,
            final,
            onset,
            voiceless=bool(initial) and not self._phonology.initials[initial].voiced,
            head=head,
            tail=tail,
            consonant=range(head.start, head.vowel if initial else head.start),
            vowel=range(tail.vowel, tail.coda if final else tail.vowel),
            coda=coda,
            coda_share=rules.codas.get(final, _USUAL_CODA) if coda else 0,
            retroflex=retroflex.end - 1 if retroflex else None,
            towards=(colour.vowel + 2 * colour.coda) // 3 if colour else None,
        )
