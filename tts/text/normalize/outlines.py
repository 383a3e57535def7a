"""What a pattern can begin with, end with and not do without.

Outlines only save time: they let a place in the text skip the rules that cannot match there, so
that most rules are never even compiled.
"""

from collections.abc import Collection, Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from tts.text.normalize.matching import DIGITS, LETTERS

# In a set of characters: any at all, any Chinese one, and whatever lies beyond the pattern.
ANY, HAN, PASS = "\x00", "\x01", "\x02"
_LONGEST_RUN = 12  # longer rows of digits are not told apart
_COMMON = frozenset([ANY, HAN, PASS, *DIGITS])


class Outline(NamedTuple):
    """Spaces do not count as characters."""

    first: frozenset[str]
    last: frozenset[str]
    # If it starts with a row of digits: what comes after the row, and `run_code` of its length.
    after_digits: frozenset[str] = frozenset()
    runs: frozenset[str] = frozenset()
    needs: tuple[frozenset[str], ...] = ()  # it has a character from each of these


EMPTY = Outline(frozenset([PASS]), frozenset([PASS]))


def run_code(length: int) -> str:
    return chr(ord("@") + min(length, _LONGEST_RUN))


def outline_of_characters(characters: Iterable[str], runs: Iterable[int] = range(1, 99)) -> Outline:
    """Of a row of these characters."""
    edge = frozenset(characters)
    if ANY not in edge and DIGITS.isdisjoint(edge):
        return Outline(edge, edge, needs=_needed(edge))
    codes = frozenset(map(run_code, islice(runs, _LONGEST_RUN + 1)))
    return Outline(edge, edge, frozenset([ANY]), codes)


def outline_of_words(words: Collection[str]) -> Outline:
    words = [word for word in words if word.strip()]
    rests = [(word, word.lstrip("0123456789")) for word in words if word[0] in DIGITS]
    return Outline(
        frozenset(word.lstrip(" ")[0] for word in words),
        frozenset(word.rstrip(" ")[-1] for word in words),
        frozenset(rest.lstrip(" ")[:1] or PASS for _, rest in rests),
        frozenset(run_code(len(word) - len(rest)) for word, rest in rests),
        _needed(frozenset(word[0] for word in words)),
    )


def in_a_row(outlines: Sequence[Outline]) -> Outline:
    after: set[str] = set()
    runs: set[str] = set()
    for at, outline in enumerate(outlines):
        runs |= outline.runs
        after |= outline.after_digits - {PASS}
        if PASS in outline.after_digits:
            after |= _edge(later.first for later in outlines[at + 1 :])
        if PASS not in outline.first:
            break
    return Outline(
        _edge(outline.first for outline in outlines),
        _edge(outline.last for outline in reversed(outlines)),
        frozenset(after),
        frozenset(runs),
        tuple(dict.fromkeys(need for outline in outlines for need in outline.needs)),
    )


def one_of(outlines: Sequence[Outline]) -> Outline:
    if len(outlines) == 1:
        return outlines[0]
    first, last, after, runs, needs = zip(*outlines, strict=True)
    rarest = [min(options, key=_commonness) for options in needs] if all(needs) else []
    needed = (_union(rarest),) if rarest else ()
    return Outline(_union(first), _union(last), _union(after), _union(runs), needed)


def _union(sets: Iterable[frozenset[str]]) -> frozenset[str]:
    return frozenset().union(*sets)


def _edge(edges: Iterable[frozenset[str]]) -> frozenset[str]:
    found: set[str] = set()
    for edge in edges:
        found |= edge
        if PASS not in edge:
            return frozenset(found - {PASS})
    return frozenset(found | {PASS})


def _needed(characters: frozenset[str]) -> tuple[frozenset[str], ...]:
    return (characters,) if _COMMON.isdisjoint(characters) else ()


def _commonness(characters: frozenset[str]) -> tuple[bool, bool, int]:
    """Forecasts are full of punctuation and signs; a particular word is rarer."""
    signs = any(not char.isalpha() for char in characters)
    return signs, not LETTERS.isdisjoint(characters), len(characters)
