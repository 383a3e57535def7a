"""The cues for and against a break at each gap of a clause, named as in break_points.yaml."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from tts.utterance import SpokenSyllable, WordSpan

_LONGEST_UNDIVIDED = 3  # syllables; a longer word may break at its seams
_REMEMBERED = 4096  # sums of points, for each group of cues
_FARTHEST = 9  # distances and lengths stop here

# Each kind of cue, and how many values follow its name.
CUES = {
    "always": 0,
    "after": 1,
    "before": 1,
    "after-ending": 1,
    "before-opening": 1,
    "after-tag": 2,
    "before-tag": 2,
    "tags": 2,
    "tags-behind": 2,
    "tags-ahead": 2,
    "lengths": 4,
    "inside": 2,
    "mark": 1,
    "from-start": 1,
    "to-end": 1,
    "clause": 1,
}


class Piece(NamedTuple):
    """A word, or a part of a long one."""

    text: str
    pos: str
    size: int  # syllables
    last: int  # index of its last syllable
    inside: bool  # more of its word follows


_NOTHING = Piece("", "-", 0, 0, False)


def pieces_of(words: list[WordSpan], syllables: list[SpokenSyllable]) -> list[Piece]:
    pieces = []
    for word in words:
        first, text = word.first, word.text
        if word.last - first > _LONGEST_UNDIVIDED:
            for at in range(first, word.last - 1):
                if syllables[at].seam:
                    part = "".join(syllable.text for syllable in syllables[first : at + 1])
                    pieces.append(Piece(part, word.pos, at + 1 - first, at, True))
                    first, text = at + 1, text[len(part) :]
        pieces.append(Piece(text, word.pos, word.last - first, word.last - 1, False))
    return pieces


def cues_of(clause: list[Piece], syllables: list[SpokenSyllable]) -> list[list[str]]:
    """The cues at the gap after each piece but the last."""
    return list(_gaps(clause, syllables, *_GROUPS))


class CueScorer:
    """Sums the points of the same cues, and remembers the sum of each group of them."""

    def __init__(self, points: dict[str, complex]) -> None:
        def summed(group: Callable[..., list[str]]) -> Callable[..., complex]:
            return lru_cache(_REMEMBERED)(
                lambda *facts: sum([points.get(cue, 0j) for cue in group(*facts)], 0j)
            )

        self._groups = list(map(summed, _GROUPS))

    def sums(self, clause: list[Piece], syllables: list[SpokenSyllable]) -> list[complex]:
        return list(_gaps(clause, syllables, *self._groups))


def _gaps(
    clause: list[Piece], syllables: list[SpokenSyllable], *groups: Callable[..., Any]
) -> Iterator[Any]:
    """For each gap, the sum of what the five groups make of it: their cues, or their points."""
    of_left, of_right, of_tags, of_sizes, of_place = groups
    padded = [_NOTHING, *clause, _NOTHING]
    total = sum([piece.size for piece in clause])
    passed = 0
    for behind, left, right, ahead in zip(padded, clause, padded[2:], padded[3:], strict=False):
        passed += left.size
        inside = left.inside
        yield (
            of_left(left.text, left.pos, left.size, inside, syllables[left.last].punctuation)
            + of_right(right.text, right.pos, right.size, inside)
            + of_tags(behind.pos[0], left.pos, right.pos, ahead.pos[0], inside)
            + of_sizes(behind.size, left.size, right.size, ahead.size, inside)
            + of_place(passed, total)
        )


def _left_cues(text: str, pos: str, size: int, inside: bool, marks: str) -> list[str]:
    cues = [f"after {text}"]
    cues += [] if inside else [f"after-tag {pos} {min(size, 3)}"]
    cues += [f"after-ending {text[-1:]}"] if size > 1 else []
    return [*cues, f"mark {marks[-1]}"] if marks else cues


def _right_cues(text: str, pos: str, size: int, inside: bool) -> list[str]:
    cues = [f"before {text}"]
    cues += [] if inside else [f"before-tag {pos} {min(size, 3)}"]
    return [*cues, f"before-opening {text[:1]}"] if size > 1 else cues


def _tag_cues(behind: str, left: str, right: str, ahead: str, inside: bool) -> list[str]:
    """`behind` and `ahead` are the first letters of tags."""
    if inside:
        return []
    behind, ahead = ("none" if letter == _NOTHING.pos else letter for letter in (behind, ahead))
    return [
        f"tags {left} {right}",
        f"tags-behind {behind} {left[0]}",
        f"tags-ahead {right[0]} {ahead}",
    ]


def _size_cues(behind: int, left: int, right: int, ahead: int, inside: bool) -> list[str]:
    near, far = min(left, 3), min(right, 3)
    cues = [f"lengths {min(behind, 2)} {near} {far} {min(ahead, 2)}"]
    return [*cues, f"inside {near} {far}"] if inside else cues


def _place_cues(passed: int, total: int) -> list[str]:
    return [
        "always",
        f"clause {min(total // 4 * 4, 24)}",
        f"from-start {min(passed, _FARTHEST)}",
        f"to-end {min(total - passed, _FARTHEST)}",
    ]


_GROUPS: list[Callable[..., list[str]]] = [
    _left_cues,
    _right_cues,
    _tag_cues,
    _size_cues,
    _place_cues,
]
