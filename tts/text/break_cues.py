"""The cues for and against a break at each gap of a clause, named as in break_points.yaml."""

from typing import NamedTuple

from tts.utterance import SpokenSyllable, WordSpan

_LONGEST_UNDIVIDED = 3  # syllables; a longer word may break at its seams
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


_NOTHING = Piece("", "none", 0, 0, False)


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
    padded = [_NOTHING, *clause, _NOTHING]
    total = sum(piece.size for piece in clause)
    whole = f"clause {min(total // 4 * 4, 24)}"
    passed = 0
    gaps = []
    for behind, left, right, ahead in zip(padded, clause, padded[2:], padded[3:], strict=False):
        passed += left.size
        near, far = min(left.size, 3), min(right.size, 3)
        cues = [
            "always",
            whole,
            f"after {left.text}",
            f"before {right.text}",
            f"lengths {min(behind.size, 2)} {near} {far} {min(ahead.size, 2)}",
            f"from-start {min(passed, _FARTHEST)}",
            f"to-end {min(total - passed, _FARTHEST)}",
        ]
        if left.inside:
            cues.append(f"inside {near} {far}")
        else:
            cues += (
                f"after-tag {left.pos} {near}",
                f"before-tag {right.pos} {far}",
                f"tags {left.pos} {right.pos}",
                f"tags-behind {behind.pos[0] if behind.size else 'none'} {left.pos[0]}",
                f"tags-ahead {right.pos[0]} {ahead.pos[0] if ahead.size else 'none'}",
            )
        if near > 1:
            cues.append(f"after-ending {left.text[-1:]}")
        if far > 1:
            cues.append(f"before-opening {right.text[:1]}")
        if marks := syllables[left.last].punctuation:
            cues.append(f"mark {marks[-1]}")
        gaps.append(cues)
    return gaps
