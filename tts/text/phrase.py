"""The stage that puts a break after each syllable.

Punctuation ends clauses. Inside a clause, cues give each gap points for a word break and for a
phrase break, and lengths have points too; the division with the most points wins. Rules and then
markup have the last word.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook, Section
from tts.rulebook.conditions import Condition, Facts, indexes, parse_condition
from tts.rulebook.entry import suggest
from tts.text.break_cues import CUES, CueScorer, Piece, cues_of, pieces_of
from tts.utterance import PHRASE_BREAK, SENTENCE_BREAK, WORD_BREAK, SpokenSyllable, Utterance

_LEVELS = ("0", "1", "2", "3", "4")
_LONGEST = 40  # syllables that a table of lengths may go up to
_UNLISTED_LENGTH = -1000.0  # points


class BreakRule(NamedTuple):
    entry: Entry
    condition: Condition
    level: int


class Phrasing(NamedTuple):
    marks: dict[str, tuple[int, Entry]]
    # The real part counts for a word break and the imaginary for a phrase break: one sum does both.
    points: dict[str, complex]
    scorer: CueScorer
    point_entries: dict[str, Entry]
    foot_lengths: list[float]  # points, by syllables
    phrase_lengths: list[float]
    rules: list[BreakRule]


def phrase(utterance: Utterance, book: Rulebook) -> None:
    syllables = utterance.syllables
    if not syllables:
        return
    phrasing = book.compiled(compile_phrasing)
    for clause in clauses(utterance, phrasing):
        if len(clause) > 1:
            _divide(clause, utterance, phrasing)
    syllables[-1].boundary = SENTENCE_BREAK
    facts = Facts(utterance, book)
    settled = 1 << len(syllables) - 1
    for entry, condition, level in phrasing.rules:
        matched = condition(facts) & ~settled
        settled |= matched
        for at in indexes(matched):
            _set_break(syllables[at], level, entry, utterance)
    for syllable in syllables[:-1]:
        if syllable.forced_break is not None:
            syllable.boundary = syllable.forced_break
        elif syllable.forced_pause:
            syllable.boundary = max(syllable.boundary, PHRASE_BREAK)


def clauses(utterance: Utterance, phrasing: Phrasing) -> Iterator[list[Piece]]:
    """The stretches between the breaks that punctuation and markup make, which it sets."""
    clause: list[Piece] = []
    for piece in pieces_of(utterance.words, utterance.syllables):
        clause.append(piece)
        last = utterance.syllables[piece.last]
        for mark in last.punctuation:
            if mark in phrasing.marks and phrasing.marks[mark][0] > last.boundary:
                _set_break(last, *phrasing.marks[mark], utterance)
        if last.boundary or last.forced_pause or (last.forced_break or 0) >= PHRASE_BREAK:
            yield clause
            clause = []
    if clause:
        yield clause


def _divide(clause: list[Piece], utterance: Utterance, phrasing: Phrasing) -> None:
    sums = phrasing.scorer.sums(clause, utterance.syllables)
    sizes = [piece.size for piece in clause]
    levels = best_levels(sizes, sums, phrasing.foot_lengths, phrasing.phrase_lengths)
    for piece, level in zip(clause, levels, strict=False):
        utterance.syllables[piece.last].boundary = level
    if utterance.changes is not None:
        gaps = cues_of(clause, utterance.syllables)
        for piece, level, cues in zip(clause, levels, gaps, strict=False):
            _explain(utterance.syllables[piece.last], level, cues, utterance, phrasing)


def _explain(
    syllable: SpokenSyllable, level: int, cues: list[str], utterance: Utterance, phrasing: Phrasing
) -> None:
    """Credit a break to the cue that spoke most for it."""
    points = phrasing.points
    if level and (known := [cue for cue in cues if cue in points]):
        cue = max(known, key=lambda c: points[c].real if level == WORD_BREAK else points[c].imag)
        _set_break(syllable, level, phrasing.point_entries[cue], utterance)


def _set_break(syllable: SpokenSyllable, level: int, entry: Entry, utterance: Utterance) -> None:
    syllable.boundary = level
    entry.record(utterance, "phrase", syllable.start, syllable.end, syllable.text, f"break {level}")


def best_levels(
    sizes: list[int], sums: list[complex], foot_lengths: list[float], phrase_lengths: list[float]
) -> list[int]:
    """The break at each gap between pieces of these sizes: first feet, then phrases of feet."""
    levels = [0] * len(sums)
    cuts = _best_cuts(sizes, [points.real for points in sums], foot_lengths)
    for cut in cuts:
        levels[cut] = WORD_BREAK
    if cuts:
        starts = [0, *(cut + 1 for cut in cuts), len(sizes)]
        feet = [sum(sizes[start:end]) for start, end in pairwise(starts)]
        for cut in _best_cuts(feet, [sums[cut].imag for cut in cuts], phrase_lengths):
            levels[cuts[cut]] = PHRASE_BREAK
    return levels


def _best_cuts(sizes: list[int], gaps: list[float], lengths: Sequence[float]) -> list[int]:
    """The gaps whose points, with those of the lengths between them, sum highest."""
    totals = [0.0]  # the best for the first i items, with a cut after them
    starts = []
    longest = len(lengths) - 1
    for end, points in enumerate([*gaps, 0.0]):
        best, best_start, length = -inf, end, 0
        for start in range(end, -1, -1):
            length += sizes[start]
            if length > longest:
                if start == end:
                    best = totals[start]
                break
            if (total := totals[start] + lengths[length]) > best:
                best, best_start = total, start
        totals.append(best + points)
        starts.append(best_start)
    cuts = []
    start = starts[-1]
    while start:
        cuts.append(start - 1)
        start = starts[start - 1]
    return cuts[::-1]


def compile_phrasing(book: Rulebook) -> Phrasing:
    marks = {}
    for mark, entry in book.table("punctuation_breaks").items():
        if len(mark) != 1:
            raise entry.error("give one punctuation mark a line")
        marks[mark] = (_level(entry.text(), entry), entry)
    entries = book.table("break_points")
    rules = []
    for entry in book.rules("breaks"):
        when = entry.fields("when", "break", required=("when", "break"))["when"]
        level = _level(entry.text("break"), entry)
        rules.append(BreakRule(entry, parse_condition(when, entry, book), level))
    points = {cue: _cue_points(entry) for cue, entry in entries.items()}
    return Phrasing(
        marks,
        points,
        CueScorer(points),
        entries,
        _lengths(book, "foot_lengths"),
        _lengths(book, "phrase_lengths"),
        rules,
    )


def _level(written: str, entry: Entry) -> int:
    if written not in _LEVELS:
        raise entry.error("a break is 0 (none), 1 (word), 2 (phrase), 3 (clause) or 4 (sentence)")
    return int(written)


def _numbers(entry: Entry, count: int, expected: str) -> list[int]:
    written = entry.text().split()
    try:
        if len(written) == count and len(entry.value) < 16:
            return [int(number) for number in written]
    except ValueError:
        pass
    raise entry.error(f"expected {expected}")


def _cue_points(entry: Entry) -> complex:
    kind, *values = entry.key.split(" ")
    if kind not in CUES:
        raise entry.error(f"unknown cue {kind}{suggest(kind, CUES)}")
    if len(values) != CUES[kind]:
        raise entry.error(f"{kind} is followed by {CUES[kind]} values, with single spaces")
    return complex(*_numbers(entry, 2, "whole points for a word and a phrase break, as in 20 -5"))


def _lengths(book: Rulebook, section: str) -> list[float]:
    points = {}
    for key, entry in book.table(section).items():
        if not (key.isdecimal() and len(key) < 3 and 0 < int(key) <= _LONGEST):
            raise entry.error(f"a length is 1 to {_LONGEST} syllables")
        points[int(key)] = _numbers(entry, 1, "a whole number of points")[0]
    return [points.get(size, _UNLISTED_LENGTH) for size in range(max(points, default=0) + 1)]


def marked_text(utterances: list[Utterance]) -> str:
    """明天#1有雨#4"""
    return "".join(
        syllable.text + (f"#{syllable.boundary}" if syllable.boundary else "")
        for utterance in utterances
        for syllable in utterance.syllables
    )


SECTIONS = [
    Section(name, compile_phrasing, marked_text)
    for name in ("punctuation_breaks", "break_points", "foot_lengths", "phrase_lengths", "breaks")
]
