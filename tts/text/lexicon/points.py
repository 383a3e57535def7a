"""Learnt points for the readings of a character, from cues in the words around it.

The usual reading has no points. Another is chosen only when its cues add up to more than nothing.
`tools/fit_readings.py` learns them, as a logistic regression for each character.
"""

from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.phonology import phonology
from tts.text.lexicon.context import EDGE, PlacedWord, Surroundings
from tts.text.lexicon.words import checked_syllable

START = "start"  # the cue that is always there
_NEARBY = 12  # characters on each side that hint at the subject


class Candidate(NamedTuple):
    pinyin: str
    points: dict[str, int]  # by cue
    entry: Entry


class Tally(NamedTuple):
    candidate: Candidate
    total: int

    def reasons(self, found: list[str]) -> str:
        """For the trace: `by 12 points: start -20, _雨 +32`."""
        points = self.candidate.points
        listed = ", ".join(f"{cue} {points[cue]:+}" for cue in found if cue in points)
        return f"by {self.total} points: {listed}"


def cues(sentence: Surroundings, syllable: int) -> list[str]:
    """What may bear on a character's reading, in the notation of rules/learnt/."""
    text, at, own = sentence.text, sentence.starts[syllable], sentence.words[syllable]
    before, after = sentence.word_until.get(own.start), sentence.word_from.get(own.end)
    found = [START]
    if own.end - own.start > 1:
        place = "first" if at == own.start else "last" if at + 1 == own.end else "middle"
        found += [f"in-word-{place}", f"{place}-of-{own.pos}"]
        if at > own.start:
            found.append(f"({text[at - 1]}_)")
        if at + 1 < own.end:
            found.append(f"(_{text[at + 1]})")
    if at == own.start:
        found += _neighbour(before, "{}_", "*" + text[at - 1])
        if before and (earlier := sentence.word_until.get(before.start)):
            found.append(f"{earlier.text}?_")
    if at + 1 == own.end:
        found += _neighbour(after, "_{}", text[at + 1] + "*")
        if after:
            later = sentence.word_from.get(after.end)
            found += [f"_?{later.text}", f"_?<{later.pos}>"] if later else [f"_?{EDGE}"]
    if own.end - own.start == 1:
        found.append(f"{_tag(before)}_{_tag(after)}")
    nearby = dict.fromkeys(text[max(at - _NEARBY, 0) : at] + text[at + 1 : at + 1 + _NEARBY])
    return found + ["~" + character for character in nearby if character > "〇"]


def _neighbour(word: PlacedWord | None, side: str, nearest: str) -> list[str]:
    if word is None:
        return [side.format(EDGE)]
    return [side.format(word.text), side.format(_tag(word)), side.format(nearest)]


def _tag(word: PlacedWord | None) -> str:
    return f"<{word.pos}>" if word else EDGE


class ReadingPoints:
    """A shipped row is parsed when its character is first met."""

    def __init__(self, book: Rulebook) -> None:
        self._phonology = phonology(book)
        self.entries: dict[str, list[Entry]] = {}
        self._candidates: dict[str, list[Candidate]] = {}
        for entry in book.table("reading_points").values():
            self.entries.setdefault(entry.key[:1], []).append(entry)
            if not entry.shipped:
                self._candidate(entry)

    def candidates(self, character: str) -> list[Candidate]:
        if character not in self._candidates:
            self._candidates[character] = list(map(self._candidate, self.entries[character]))
        return self._candidates[character]

    def weigh(self, character: str, found: list[str]) -> Tally | None:
        """The reading with the most points, if it has more than none."""
        best = None
        for candidate in self.candidates(character):
            points = candidate.points
            total = sum(points[cue] for cue in points.keys() & found)
            if total > (best.total if best else 0):
                best = Tally(candidate, total)
        return best

    def _candidate(self, entry: Entry) -> Candidate:
        character, _, pinyin = entry.key.partition(" ")
        if len(character) != 1 or not pinyin:
            raise entry.error("a key is a character and one of its readings, as in 长 zhang3")
        items = entry.text().replace(",", " ").split()
        try:
            points = dict(zip(items[::2], map(int, items[1::2]), strict=True))
        except ValueError:
            raise entry.error("expected cues and whole numbers, as in start -20, _得 35") from None
        return Candidate(checked_syllable(pinyin, entry, self._phonology), points, entry)


def compile_points(book: Rulebook) -> ReadingPoints:
    return ReadingPoints(book)


def check_points(book: Rulebook) -> None:
    points = book.compiled(compile_points)
    for character in points.entries:
        points.candidates(character)
