"""Readings forced in the text itself: 单县{shan4 xian4}, or the gloss 单（shàn）县."""

import re
from collections.abc import Container
from dataclasses import replace

from tts.text.characters import HAN_RUN
from tts.text.pinyin import LETTERS, parse_reading
from tts.utterance import Token

_INLINE = rf"[{{｛]([^{{}}｛｝]{{1,80}})[}}｝]|[(（]([{LETTERS} ']{{1,40}})[)）]"
_OPENERS = frozenset("{｛(（")


def cut(piece: Token, first: int, last: int | None = None) -> Token:
    """Part of a piece. All parts of one that is not literal keep its whole span."""
    text = piece.text[first:last]
    start = piece.start + first if piece.literal else piece.start
    end = start + len(text) if piece.literal else piece.end
    return Token(
        piece.kind, text, start, end, piece.literal, piece.role, piece.reading, piece.style
    )


def forced(piece: Token, reading: tuple[str, ...]) -> list[Token]:
    """The piece read as given: a syllable for each character, or else all for the whole."""
    if HAN_RUN.fullmatch(piece.text) and len(piece.text) == len(reading):
        return [replace(piece, reading=reading, role="")]
    whole = replace(piece, kind="pinyin", literal=False, role="")
    texts = [piece.text, *[""] * (len(reading) - 1)]
    return [replace(whole, text=t, reading=(r,)) for t, r in zip(texts, reading, strict=True)]


def apply_inline_readings(piece: Token, known: Container[str], warnings: list[str]) -> list[Token]:
    if piece.kind != "han" or piece.reading or not piece.literal or _OPENERS.isdisjoint(piece.text):
        return [piece]
    pieces: list[Token] = []
    done = 0
    for found in re.finditer(_INLINE, piece.text):
        at = found.start()
        if not HAN_RUN.match(piece.text[at - 1 : at]) or (found[2] or "é").isascii():
            continue
        reading = parse_reading(found[1] or found[2], known)
        first = at
        parts: list[Token] = []
        for syllable in reversed(reading):
            erhua = syllable[-2] == "r" and syllable[:-1] != "er"
            size = 2 if erhua and piece.text[first - 1 : first] in ("儿", "兒") else 1
            parts[:0] = forced(cut(piece, max(first - size, 0), first), (syllable,))
            first = max(first - size, -1)
        toned = any(syllable[-1] != "5" for syllable in reading) or "5" in found[0]
        if toned and first >= done and HAN_RUN.fullmatch(piece.text, first, at):
            pieces += [cut(piece, done, first), *parts]
            done = found.end()
        elif found[1] and (toned or re.fullmatch(r"([A-Za-zü:]+[0-9] *)+", found[1])):
            problem = "has more syllables than characters before it" if reading else "is not pinyin"
            warnings.append(f"{found[0]} {problem}, so it is read as text")
    if not done:
        return [piece]
    return [part for part in (*pieces, cut(piece, done)) if part.text]
