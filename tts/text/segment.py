"""Divide a run of characters into words, and a word into its parts."""

import re
from collections.abc import Collection
from functools import lru_cache
from math import inf, log
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.entry import suggest
from tts.text.lexicon import ERHUA, Lexeme, compile_lexicon, cost_of

_REMEMBERED = 1 << 14
_LONGEST_NUMBER = 16  # characters; a longer one is several words
_SINGLE_PART_COST = 2.0  # inside a word, a lone character is less likely than its count says
_CHARACTER_SETS = ("digits", "multipliers", "surnames", "never_in_names", "prefixes", "suffixes")
_COUNTS = ("number_count", "short_name_count", "long_name_count")


class Letter(NamedTuple):
    """How one character of a word is read; the fields are those of a Syllable."""

    citation: str  # empty if it has no reading
    pinyin: str
    source: str
    entry: Entry | None
    seam: bool = False


class Segmenter:
    def __init__(self, book: Rulebook) -> None:
        self.lexicon = book.compiled(compile_lexicon)
        self._sets, counts = _settings(book)
        self._number_cost, *self._name_costs = (cost_of(counts[key]) for key in _COUNTS)
        self.numerals = self._sets["digits"] | self._sets["multipliers"]
        digit, times = (_any_of(self._sets[key]) for key in ("digits", "multipliers"))
        self._number = re.compile(f"{_any_of(self.numerals)}{{2,{_LONGEST_NUMBER}}}")
        # 三百|二十五万, 一九|八三, 一二|三四五
        self._number_part = re.compile(
            f"{digit}*{times}+(?:{digit}(?![十百千]){times}?(?!{digit})|{digit}$)?"
            f"|{digit}{{3}}$|{digit}{{1,2}}"
        )
        self.letters = lru_cache(_REMEMBERED)(self._letters)
        self._cost_in_name = lru_cache(_REMEMBERED)(self._name_character_cost)

    def words(self, text: str, edges: Collection[int] = (), whole: bool = True) -> list[Lexeme]:
        """The likeliest division. Only a word of the rule files may cross one of the `edges`.

        Unless `whole`, the text is one word, to be divided into at least two parts.
        """
        size = limit = len(text)
        costs = [0.0] * (size + 1)
        chosen: list[Lexeme] = []
        single, words_at = self.lexicon.single, self.lexicon.words_at
        numerals, surnames = self.numerals, self._sets["surnames"]
        extra = 0.0 if whole else _SINGLE_PART_COST
        for start in range(size - 1, -1, -1):
            if start + 1 in edges:
                limit = start + 1
            character = text[start]
            best = single(character)
            least = best.cost + extra + costs[start + 1]
            candidates = words_at(text, start) if start + 1 < size else []
            if character in numerals and (number := self._number.match(text, start, limit)):
                candidates.append(Lexeme(number[0], self._number_cost, "m"))
            elif whole and character in surnames:
                candidates += self._names(text[start : start + 3], candidates)
            for word in candidates:
                end = start + len(word.text)
                cost = word.cost + costs[end]
                if cost <= least and (end <= limit or word.entry) and (whole or end - start < size):
                    best, least = word, cost
            costs[start] = least
            chosen.append(best)
        words = []
        while size:
            words.append(chosen[size - 1])
            size -= len(words[-1].text)
        return words

    def _names(self, text: str, known: list[Lexeme]) -> list[Lexeme]:
        """A surname with one or two characters more, as a person whom no dictionary lists."""
        names = []
        cost = self._cost_in_name("<" + text[0])
        for size, character in enumerate(text[1:], 2):
            cost += self._cost_in_name(">" + character)
            if cost == inf:
                break
            if all(len(word.text) != size for word in known):
                names.append(Lexeme(text[:size], cost + self._name_costs[size - 2], "nr"))
        return names

    def _name_character_cost(self, key: str) -> float:
        if key[0] == ">" and key[1] in self._sets["never_in_names"]:
            return inf
        uses = self.lexicon.dictionary.uses
        return log(uses("<") * (1 if key[0] == "<" else 2) / (uses(key) + 1))

    def _letters(self, word: Lexeme) -> tuple[Letter, ...]:
        """A word's own reading, or failing that the readings of its parts."""
        lexicon, text = self.lexicon, word.text
        pinyin, seams = lexicon.reading(word)
        if len(text) == 1 and not pinyin:
            usual = lexicon.character_reading(text)
            return (Letter(usual, usual, "character", lexicon.characters.get(text)),)
        users = word.entry is not None and not word.entry.shipped
        letters = [
            Letter(p, p, "user", word.entry)
            if users
            else Letter(lexicon.full_tone(c, p) if p[-1] == "5" else p, p, "word", word.entry)
            for c, p in zip(text, pinyin, strict=False)
        ]
        if len(text) > 2 or not pinyin:
            parts = self._parts(word)
            inner = [letter for part in parts for letter in self.letters(part)]
            if not pinyin:
                letters = inner
            elif word.entry is None:  # a word of the rule files also corrects the longer ones
                at = 0
                for part in parts:
                    size = len(part.text)
                    if size > 1 and inner[at].entry and inner[at].source != "character":
                        letters[at : at + size] = inner[at : at + size]
                    at += size
            seams = seams or self._seams(text, parts)
        return tuple(
            letter._replace(seam=at in seams and letters[at].pinyin != ERHUA)
            for at, letter in enumerate(letters, 1)
        )

    def _parts(self, word: Lexeme) -> list[Lexeme]:
        text = word.text
        if len(text) == 3 and word.pos in ("nr", "nrfg") and text[0] in self._sets["surnames"]:
            return [self.lexicon.single(text[0]), *self.words(text[1:])]
        return self.words(text, whole=False)

    def _seams(self, text: str, parts: list[Lexeme]) -> tuple[int, ...]:
        size = len(text)
        if size < 3:
            return ()
        if self.numerals.issuperset(text):
            ends = [part.end() for part in self._number_part.finditer(text)]
            return tuple(ends[:-1]) or ((2,) if size == 3 else ())
        if len(parts) == size:  # no smaller word in it
            if size == 3:
                return (1,) if text[0] in self._sets["prefixes"] | self._sets["surnames"] else (2,)
            return tuple(range(2, size - 1, 2))
        if (
            size == 3
            and text[2] in self._sets["suffixes"]
            and self.lexicon.dictionary.uses(text[:2])
        ):
            return (2,)
        seams, at = [], 0
        for part, following in zip(parts, parts[1:], strict=False):
            start, at = at, at + len(part.text)
            paired = len(part.text) == len(following.text) == 1 and start in (0, *seams)
            if not paired:
                seams.append(at)
            elif size == 3:
                break
        return tuple(seams)


def _any_of(characters: Collection[str]) -> str:
    return f"[{re.escape(''.join(sorted(characters)))}]" if characters else "(?:(?!))"


def _settings(book: Rulebook) -> tuple[dict[str, frozenset[str]], dict[str, int]]:
    sets = dict.fromkeys(_CHARACTER_SETS, frozenset[str]())
    counts = dict.fromkeys(_COUNTS, 0)
    for key, entry in book.table("word_building").items():
        value = entry.text()
        if key in sets:
            sets[key] = frozenset("".join(value.split()))
        elif key not in counts:
            raise entry.error(f"unknown setting{suggest(key, _CHARACTER_SETS + _COUNTS)}")
        elif value.isdecimal() and len(value) < 8:
            counts[key] = int(value)
        else:
            raise entry.error("expected a whole number: uses in 60 million words")
    return sets, counts


def compile_segmenter(book: Rulebook) -> Segmenter:
    return Segmenter(book)
