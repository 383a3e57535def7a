"""Divide a run of characters into words, and a word into its parts."""

from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook
from tts.text.lexicon import ERHUA, Lexeme, Lexicon, compile_lexicon

_REMEMBERED = 1 << 14
_SINGLE_PART_COST = 2.0  # inside a word, a lone character is less likely than its count says


class Letter(NamedTuple):
    """How one character of a word is read."""

    pinyin: str  # empty if it has no reading
    source: str  # see Syllable.source
    entry: Entry | None
    seam: bool = False


def cheapest_words(
    text: str, lexicon: Lexicon, edges: Collection[int] = (), whole: bool = True
) -> list[Lexeme]:
    """The likeliest division. Only a listed word may cross an edge, and none is all of the text
    unless `whole`."""
    size = len(text)
    costs = [0.0] * (size + 1)
    chosen: list[Lexeme] = []
    single, words_at = lexicon.single, lexicon.words_at
    extra = 0.0 if whole else _SINGLE_PART_COST
    limit = size
    for start in range(size - 1, -1, -1):
        if start + 1 in edges:
            limit = start + 1
        best = single(text[start])
        least = best.cost + extra + costs[start + 1]
        for word in words_at(text, start) if start + 1 < size else ():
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


class Segmenter:
    def __init__(self, book: Rulebook) -> None:
        self.lexicon = book.compiled(compile_lexicon)
        self.letters = lru_cache(_REMEMBERED)(self._letters)

    def words(self, text: str, edges: Collection[int] = ()) -> list[Lexeme]:
        return cheapest_words(text, self.lexicon, edges)

    def _letters(self, word: Lexeme) -> tuple[Letter, ...]:
        """A word's own reading, or failing that the readings of its parts."""
        lexicon, size = self.lexicon, len(word.text)
        pinyin, seams = lexicon.reading(word)
        if size == 1 and not pinyin:
            entry = lexicon.characters.get(word.text)
            return (Letter(lexicon.character_reading(word.text), "character", entry),)
        inner: list[Letter] = []
        if not pinyin or (size > 2 and not seams):
            parts = cheapest_words(word.text, lexicon, whole=False)
            for part in parts:
                *head, last = self.letters(part)
                inner += [*head, last._replace(seam=len(parts) < size and part is not parts[-1])]
        marks = [at in seams for at in range(1, size + 1)]
        if inner and not seams:
            marks = [letter.seam for letter in inner]
            if not any(marks) and size > 2:  # no smaller word in it: pair off from the left
                marks = [at % 2 == 1 and at < size - (1 if size == 3 else 2) for at in range(size)]
        if pinyin:
            source = "user" if word.entry and not word.entry.shipped else "word"
            own = [Letter(syllable, source, word.entry) for syllable in pinyin]
            # A user's correction of a word also holds inside the longer words that contain it.
            inner = own
        return tuple(
            letter._replace(seam=mark and at < size and inner[at].pinyin != ERHUA)
            for at, (letter, mark) in enumerate(zip(inner, marks, strict=True), 1)
        )


def compile_segmenter(book: Rulebook) -> Segmenter:
    return Segmenter(book)
