"""English phonemes as syllables made of a Mandarin voice's units."""

import itertools
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from tts.errors import TTSError
from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.phonology import Phonology, phonology
from tts.text.english.dictionary import Phonemes
from tts.text.english.spelling import CONSONANTS, VOWELS, read_phonemes
from tts.utterance import Unit

_LONGEST_KEY = 4  # phonemes
_GLIDES = ("W", "Y")
_SHORTEST, _LONGEST = 0.1, 3.0  # stretches
_SOFTEST, _LOUDEST = -40, 12  # dB
_INITIAL_SHARE = 0.3  # of a typical syllable


Table = dict[Phonemes, tuple[Unit, ...]]


class Sounded(NamedTuple):
    units: tuple[Unit, ...]
    stress: str  # its vowel's digit


@dataclass(frozen=True)
class Sounds:
    clusters: frozenset[Phonemes]  # the consonants that can begin an English syllable
    onsets: Table
    rhymes: Table
    codas: Table
    joins: dict[str, str]
    phonology: Phonology
    spelled: dict[tuple[str, str], str]  # initial and final -> pinyin

    def syllables(self, phonemes: Phonemes) -> list[Sounded]:
        """Consonants between vowels go to the later one as far as English allows."""
        vowels = [i for i, phoneme in enumerate(phonemes) if phoneme not in CONSONANTS]
        if not vowels:
            return [Sounded(tuple(_map(self.codas, phonemes)), "0")] if phonemes else []
        starts = [0]
        for previous, vowel in itertools.pairwise(vowels):
            earliest = max(previous + 1, vowel - _LONGEST_KEY)
            fits = (i for i in range(earliest, vowel) if phonemes[i:vowel] in self.clusters)
            starts.append(next(fits, vowel))
        return [
            self._syllable(phonemes[start:vowel], phonemes[vowel], phonemes[vowel + 1 : end])
            for start, vowel, end in zip(starts, vowels, [*starts[1:], len(phonemes)], strict=True)
        ]

    def _syllable(self, onset: Phonemes, vowel: str, coda: Phonemes) -> Sounded:
        glide = onset[-1:] if onset[-1:] and onset[-1] in _GLIDES else ()
        if glide and (found := self._rhyme(glide, vowel, coda)):
            onset = onset[:-1]
        else:
            found = self._rhyme((), vowel, coda)
        assert found  # every vowel has a row
        rhyme, coda = found
        units = [*_map(self.onsets, onset)]
        initials = self.phonology.initials
        if units and units[-1].name in initials:
            rhyme = (self._join(units.pop(), rhyme[0]), *rhyme[1:])
        units = [u._replace(name=f"{u.name}-") if u.name in initials else u for u in units]
        return Sounded((*units, *rhyme, *_map(self.codas, coda)), vowel[-1])

    def _rhyme(
        self, glide: Phonemes, vowel: str, coda: Phonemes
    ) -> tuple[tuple[Unit, ...], Phonemes] | None:
        """The units of the longest row that fits, and the consonants that it leaves."""
        for taken in range(min(len(coda), _LONGEST_KEY), -1, -1):
            for form in (vowel, vowel[:-1]):
                if units := self.rhymes.get((*glide, form, *coda[:taken])):
                    return units, coda[taken:]
        return None

    def _join(self, initial: Unit, rhyme: Unit) -> Unit:
        joined = Unit.parse(self._joined_name(initial.name, rhyme.name))
        return Unit(
            joined.name,
            rhyme.colour or joined.colour,
            stretch=rhyme.stretch + (initial.stretch - rhyme.stretch) * _INITIAL_SHARE,
            level=rhyme.level,
            initial_stretch=initial.stretch,
            initial_level=initial.level,
        )

    def _joined_name(self, initial: str, rhyme: str) -> str:
        joined = f"{initial}+{rhyme}"
        if joined in self.joins:
            return self.joins[joined]
        final = self.phonology.split(rhyme)[1]
        erhua = "r" if self.phonology.is_erhua(rhyme) else ""
        whole = self.spelled.get((initial, final.removesuffix(erhua)))
        return whole + erhua if whole else joined


def _map(table: Table, consonants: Phonemes) -> list[Unit]:
    units: list[Unit] = []
    at = 0
    while at < len(consonants):
        keys = (consonants[at : at + size] for size in range(_LONGEST_KEY, 0, -1))
        key = next(key for key in keys if key in table)
        units += table[key]
        at += len(key)
    return units


def compile_sounds(book: Rulebook) -> Sounds:
    sounds = phonology(book)
    clusters = {
        read_phonemes(f"{first} {rest}".replace(" alone", ""), entry)
        for first, entry in book.table("english_clusters").items()
        for rest in entry.text().split(", ")
    }
    joins = {}
    for key, entry in book.table("english_joins").items():
        _check_unit(Unit.parse(key), entry, sounds)
        _check_unit(Unit.parse(entry.text()), entry, sounds)
        joins[key] = entry.text()
    return Sounds(
        frozenset(clusters),
        _table(book, "english_onsets", CONSONANTS),
        _table(book, "english_rhymes", VOWELS),
        _table(book, "english_codas", CONSONANTS),
        joins,
        sounds,
        {parts: pinyin for pinyin, parts in sounds.syllables.items()},
    )


def _table(book: Rulebook, section: str, needed: frozenset[str]) -> Table:
    sounds = phonology(book)
    table = {}
    for key, entry in book.table(section).items():
        units = tuple(_read_unit(text, entry) for text in entry.text().split())
        if not units:
            raise entry.error("needs at least one unit")
        for unit in units:
            if not (section == "english_onsets" and unit.name in sounds.initials):
                _check_unit(unit, entry, sounds)
        if section == "english_rhymes" and sounds.split(units[0].name)[0]:
            raise entry.error(
                "a rhyme starts with a syllable that has no initial, such as ai or yi"
            )
        table[read_phonemes(key, entry)] = units
    if missing := [phoneme for phoneme in needed if (phoneme,) not in table]:
        raise TTSError(f"the {section} section of the rules needs a row for {min(missing)}")
    return table


def _read_unit(text: str, entry: Entry) -> Unit:
    def number(sign: str, written: str, low: float, high: float) -> float:
        with suppress(ValueError):
            if low <= float(written) <= high:
                return float(written)
        raise entry.error(f"in {text}, the number after {sign} must be from {low:g} to {high:g}")

    rest, at, level = text.partition("@")
    name, star, stretch = rest.partition("*")
    return Unit.parse(name)._replace(
        stretch=number(star, stretch, _SHORTEST, _LONGEST) if star else 1.0,
        level=number(at, level, _SOFTEST, _LOUDEST) if at else 0.0,
    )


def _check_unit(unit: Unit, entry: Entry, sounds: Phonology) -> None:
    try:
        sounds.split(unit.name)
        if unit.colour:
            sounds.parts[unit.colour]
    except KeyError:
        raise entry.error(f"{unit} is not a unit such as tian, k+yi or s-") from None
