"""Divide a run of characters into words, and a word into its parts."""

import re
from collections.abc import Collection
from functools import lru_cache
from itertools import pairwise
from math import inf, log
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.entry import suggest
from tts.text.lexicon.words import ERHUA, Lexeme, compile_lexicon, cost_of

_REMEMBERED = 1 << 14
_LONGEST_NUMBER = 16  # characters; a longer one is several words
_SINGLE_PART_COST = 2.0  # inside a word, a lone character is less likely than its count says
_CHARACTER_SETS = (
    "digits",
    "multipliers",
    "point",
    "surnames",
    "never_in_names",
    "prefixes",
    "place_suffixes",
)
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
        digit, times, point = (_any_of(self._sets[key]) for key in _CHARACTER_SETS[:3])
        numeral, most = _any_of(self.numerals), _LONGEST_NUMBER
        # Before other text 点一 is seldom a decimal: 一点一点, 快一点一起走.
        decimals = f"{point}(?:{digit}{{1,{most}}}$|(?!一){digit}{{1,{most}}}(?![十百千]))"
        self._number = re.compile(f"{numeral}{{1,{most}}}{decimals}|{numeral}{{2,{most}}}")
        # 三百|二十五万, 一九|八三, 一二|三四五, 十四点|五八
        self._number_part = re.compile(
            f"(?:{digit}*{times}+(?:{digit}(?![十百千]){times}?(?!{digit})|{digit}$)?"
            f"|{digit}{{3}}$|{digit}{{1,2}}){point}?"
        )
        self.letters = lru_cache(_REMEMBERED)(self._letters)
        self._cost_in_name = lru_cache(_REMEMBERED)(self._name_character_cost)

    def words(self, text: str, edges: Collection[int] = (), whole: bool = True) -> list[Lexeme]:
        """The likeliest division. Only a user's word may cross one of the `edges`.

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
                if cost <= least and (whole or end - start < size):
                    if end > limit and (word.entry is None or word.entry.shipped):
                        continue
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
        letters = [
            self._letter(word, *pair) for pair in zip(text, pinyin or [""] * len(text), strict=True)
        ]
        if len(text) > 2 or not all(pinyin or [""]):
            parts = self._parts(word)
            inner = [letter for part in parts for letter in self.letters(part)]
            letters = [
                own if own.pinyin else part for own, part in zip(letters, inner, strict=True)
            ]
            place = parts[0].entry and parts[0].pos == "ns" and parts[0].text == text[:-1]
            if place and not word.entry and text[-1] in self._sets["place_suffixes"]:
                letters[:-1] = inner[:-1]  # 乐亭 corrects 乐亭县
            seams = seams or self._seams(word, parts)
        return tuple(
            letter._replace(seam=at in seams and letters[at].pinyin != ERHUA)
            for at, letter in enumerate(letters, 1)
        )

    def _letter(self, word: Lexeme, character: str, pinyin: str) -> Letter:
        if word.entry and not word.entry.shipped:
            return Letter(pinyin, pinyin, "user", word.entry)
        citation = self.lexicon.full_tone(character, pinyin) if pinyin.endswith("5") else pinyin
        return Letter(citation, pinyin, "word", word.entry)

    def _parts(self, word: Lexeme) -> list[Lexeme]:
        text = word.text
        if len(text) == 3 and word.pos in ("nr", "nrfg") and text[0] in self._sets["surnames"]:
            return [self.lexicon.single(text[0]), *self.words(text[1:])]
        return self.words(text, whole=False)

    def _seams(self, word: Lexeme, parts: list[Lexeme]) -> tuple[int, ...]:
        text, size = word.text, len(word.text)
        if size < 3:
            return ()
        if self._number.fullmatch(text):
            ends = [part.end() for part in self._number_part.finditer(text)]
            return tuple(ends[:-1]) or ((2,) if size == 3 else ())
        if size == 3:
            named = word.pos in ("nr", "nrfg") and text[0] in self._sets["surnames"]
            uses = self.lexicon.dictionary.uses
            paired = uses(text[:2]) and word.pos[0] == "n"
            prefixed = text[0] in self._sets["prefixes"] and (len(parts) == 3 or uses(text[1:]))
            return (1,) if named or prefixed or (len(parts[-1].text) == 2 and not paired) else (2,)
        if len(parts) == size:  # no smaller word in it
            return tuple(range(2, size - 1, 2))
        seams: list[int] = []
        at = 0
        for part, following in pairwise(parts):
            start, at = at, at + len(part.text)
            if not (len(part.text) == len(following.text) == 1 and start in (0, *seams)):
                seams.append(at)  # two lone characters stay together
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
