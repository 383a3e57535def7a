"""Which templates could speak a unit, and the stored frames of the ones that are chosen."""

from collections import defaultdict
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from tts.backends.layout.neighbours import Onward, SyllableOutline, outline, recorded_outline
from tts.errors import TTSError
from tts.rulebook.articulation import Articulation, Onset
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import Phonology, phonology, shared_start
from tts.rulebook.selection import SelectionRules
from tts.utterance import Unit
from tts.voice.format import Template, Voice

_ENOUGH = 12  # candidates; a syllable with fewer of its own may borrow its final from others
_ENOUGH_SPOKEN = 60  # the same for templates from sentences, whose contexts have to fit too
_FEWEST_FINALS = 0.4  # share of all finals; a voice with less is too small to make up the rest
_REMEMBERED = 4096  # units, and selections
_MEDIALS = "iuv"
_USUAL_CODA = 0.25  # the share of the rhyme, for a final that the rules give none
_UNLIKE_INITIALS = 3  # the range of `Phonology.likeness`


class Options(NamedTuple):
    """The templates that could speak a unit."""

    initial: str
    final: str  # without the r of erhua; "" for a consonant alone
    erhua: bool
    candidates: np.ndarray  # for its final, or for a consonant alone for that
    costs: np.ndarray  # of each, for having been spoken after another initial
    borrowed: np.ndarray  # whether each has another initial, so that one of `heads` gives that
    heads: np.ndarray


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
    medial: int | None  # the row that the vowel starts from, if its stand-in starts otherwise
    aspirated: bool
    outline: SyllableOutline
    came_after: str | None  # the sounds beside it in its recording; None if an edge is not its own
    led_into: Onward | None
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
        self._flaws = self._templates.table["flaw"].tolist()
        self._connected = self._templates.table["connected"].tolist()
        self.weights = self._selection.target_weights(self._templates.table["connected"])
        self.flaw_costs = self.weights.flaw * self._templates.table["flaw"]
        self._other_initial = self.weights.other_initial.tolist()
        self._other_place = self.weights.other_place.tolist()
        self._allowed = self._without_banned()
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        self._by_final: dict[str, list[str]] = defaultdict(list)
        self._by_parts: dict[tuple[str, str], str] = {}
        for name in self._allowed:
            if parts := self._phonology.parts.get(name):
                self._by_parts[parts] = name
                self._by_initial[parts[0]].append(name)
                self._by_final[parts[1]].append(name)
        has_enough = len(self._by_final) >= _FEWEST_FINALS * len(self._phonology.finals)
        self._improvises = has_enough and self._templates.table["connected"].any()
        self._options = lru_cache(_REMEMBERED)(self._find)
        self.select = lru_cache(_REMEMBERED)(self._select)

    def units(self, units: list[Unit]) -> list[Options]:
        """Raises TTSError if the voice cannot say them all."""
        found = [options for options in map(self._options, units) if options]
        if len(found) < len(units):
            lacking = dict.fromkeys(str(unit) for unit in units if not self._options(unit))
            raise TTSError(
                f"the voice {self._voice.name} lacks {' '.join(lacking)}; "
                "`tts voice prompts` lists what to record"
            )
        return found

    def plain(self, syllable: str) -> Template | None:
        """The best template for a syllable's final, whatever its context."""
        options = self._options(Unit(syllable))
        if not options:
            return None
        costs = options.costs + self.flaw_costs[options.candidates]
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
        _, before = self._phonology.parts.get(unit.colour, ("", "e"))
        heads = self._with_initial(initial, final or before) if initial else []
        if (initial and not heads) or (erhua and not self.plain(self._rules.retroflex_vowel)):
            return None
        heads = sorted(heads, key=self._flaws.__getitem__)
        if heads and not self._connected[heads[0]]:
            del heads[1:]  # without a context, nothing speaks for another
        costs = self._with_final(initial, final) if final else dict.fromkeys(heads, 0.0)
        if not costs:
            return None
        names = self._templates.table["syllable"][[*costs]].tolist()
        borrowed = [
            bool(initial and final) and self._phonology.parts[name][0] != initial for name in names
        ]
        columns = [*costs], [*costs.values()], borrowed, heads or [0]
        return Options(initial, final, erhua, *map(np.array, columns))

    def _with_initial(self, initial: str, final: str) -> list[int]:
        """The templates of the syllable with this initial whose final starts most like `final`."""

        def nearness(name: str) -> float:
            _, other = self._phonology.parts[name]
            is_apical = other == "ii"  # spelt like i, but made where its initial is
            return (other == final) * 2 + shared_start(other, final) - is_apical - len(other) / 10

        if own := self._by_parts.get((initial, final)):
            return self._allowed[own]
        for wanted in (initial, *self._rules.initial_stand_ins.get(initial, ())):
            if names := self._by_initial.get(wanted):
                return self._allowed[max(names, key=nearness)]
        if not self._improvises:
            return []
        alike = partial(_initial_likeness, self._phonology, initial)
        nearest = max(filter(None, self._by_initial), key=alike, default="")
        return self._with_initial(nearest, final) if nearest else []

    def _with_final(self, initial: str, final: str) -> dict[int, float]:
        """Templates of this final, with the cost of their own initial's being another."""
        finals = (final, *self._rules.stand_ins.get(final, ()))
        names = next(filter(None, map(self._by_final.get, finals)), [])
        if not names and self._improvises:
            names = self._by_final[max(self._by_final, key=partial(_final_likeness, final))]
        costs: dict[int, float] = {}
        for name in names:
            other, _ = self._phonology.parts[name]
            unlike = 1 - self._phonology.likeness(initial, other) / _UNLIKE_INITIALS
            for index in self._allowed[name]:
                borrowing = self._other_initial[index] + self._other_place[index] * unlike
                costs[index] = borrowing if other != initial else 0.0
        count = sum(cost == 0 for cost in costs.values())
        order = sorted(
            costs, key=lambda index: (costs[index] > 0, costs[index] + self._flaws[index])
        )
        if order and self._connected[order[0]]:
            count += _ENOUGH_SPOKEN
        return {index: costs[index] for index in order[: max(count, _ENOUGH)]}

    def _select(self, unit: Unit, head_index: int, tail_index: int) -> Selection:
        """The unit with the initial of one template and the final of another, or of the same."""
        (options,) = self.units([unit])
        initial, final, rules = options.initial, options.final, self._rules
        sounds, head, tail = (
            self._phonology,
            self._templates[head_index],
            self._templates[tail_index],
        )
        _, recorded_final = sounds.parts[tail.syllable]
        # Where er itself has a stand-in, it is the erhua of that.
        erhua = options.erhua or (
            tail.connected and recorded_final != final and final.endswith("r")
        )
        if initial:
            onset = rules.consonants[initial]
            onset = onset._replace(
                length=onset.length * unit.initial_stretch, level=onset.level + unit.initial_level
            )
        else:
            onset = rules.vowel_onsets.get(final[0], rules.vowel_onsets["other"])
        coda = range(tail.coda, tail.end if final and not erhua else tail.coda)
        has_own_start = bool(initial) == (head.start < head.vowel) and not head.made
        has_own_end = bool(final) and not (erhua or tail.made)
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
            retroflex=self._retroflex_row() if erhua else None,
            towards=(colour.vowel + 2 * colour.coda) // 3 if colour else None,
            medial=self._medial_row(final, recorded_final) if tail.connected else None,
            aspirated=bool(initial) and sounds.initials[initial].aspirated,
            outline=outline(sounds, initial, final + "r" * options.erhua),
            came_after=recorded_outline(sounds, head.previous).end if has_own_start else None,
            led_into=recorded_outline(sounds, tail.following).start if has_own_end else None,
        )

    def _retroflex_row(self) -> int | None:
        template = self.plain(self._rules.retroflex_vowel)
        if template is None or not template.connected:
            return template and template.end - 1
        if template.syllable != self._rules.retroflex_vowel:
            template = self.plain(self._selection.retroflex_stand_in) or template
        return (template.vowel + 3 * template.coda) // 4  # later it turns to its own neighbour

    def _medial_row(self, final: str, recorded: str) -> int | None:
        if len(final) < 2 or final[0] not in _MEDIALS or final[0] == recorded[0]:
            return None
        alone = (name for name, parts in self._phonology.parts.items() if parts == ("", final[0]))
        template = self.plain(next(alone, ""))
        return template and (template.vowel + template.coda) // 2


def _initial_likeness(sounds: Phonology, initial: str, other: str) -> int:
    a, b = sounds.initials[initial], sounds.initials[other]
    return (
        4 * (a.voiced == b.voiced)
        + 2 * (a.manner == b.manner)
        + 2 * (a.place == b.place)
        + (a.aspirated == b.aspirated)
    )


def _final_likeness(final: str, other: str) -> float:
    """Its end counts most, because a medial can be added."""
    same_end = shared_start(final[::-1], other[::-1])
    return 2 * same_end + shared_start(final, other) + len(set(final) & set(other)) - len(other)
