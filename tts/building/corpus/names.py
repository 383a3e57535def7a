"""The syllable that a file name or a label stands for."""

import re
import unicodedata
from collections.abc import Container
from typing import NamedTuple

_MARKS = {"\u0304": 1, "\u0301": 2, "\u030c": 3, "\u0306": 3, "\u0300": 4}
# Letters, then perhaps a tone: tian1, tian_1 or tian(1). In `tian (2)` the digit counts takes.
_WORD = re.compile(r"((?:u:|[a-z\u0300-\u036f])+)(?:[ _-]?([0-5])(?![0-9])|\(([0-5])\))?")


class Name(NamedTuple):
    syllable: str  # toneless, as the phonology spells it
    tone: int  # 0 if the name gives none

    def __str__(self) -> str:
        return f"{self.syllable}{self.tone or ''}"


def parse_label(label: str, known: Container[str]) -> Name | None:
    """A label that is one syllable and nothing else: tian1, tiān, lü4, lu:4, tian."""
    word = _WORD.fullmatch(_fold(label).strip())
    return _name(word, known) if word else None


def parse_file_name(stem: str, known: Container[str]) -> Name | None:
    """The one syllable among whatever else a name holds: cmn-tian1, 007_tiān, tian1 (2)."""
    words = list(_WORD.finditer(_fold(stem)))
    found = [(word, name) for word in words if (name := _name(word, known))]
    # A single letter beside a syllable counts takes or speakers: tian1a, m1_tian1.
    found = [(word, name) for word, name in found if len(name.syllable) > 1] or found
    if {word.start() for word, _ in found} & {word.end() for word, _ in found}:
        return None  # a word, as in ni3hao
    names = {name for _, name in found if name.tone} or {name for _, name in found}
    return names.pop() if len(names) == 1 else None


def _fold(text: str) -> str:
    return unicodedata.normalize("NFKD", text).lower().replace("ɑ", "a").replace("ɡ", "g")


def _name(word: re.Match[str], known: Container[str]) -> Name | None:
    tones = [_MARKS[char] for char in word[1] if char in _MARKS]
    if digit := word[2] or word[3]:
        tones.append(int(digit) or 5)
    letters = "".join(char for char in word[1] if char not in _MARKS).replace("e\u0302", "ê")
    letters = re.sub("u[:u\u0308]|(?<=^[nl])u(?=e)", "v", letters)
    letters = re.sub("(?<=^[jqxy])v", "u", letters)
    return Name(letters, tones[0] if tones else 0) if letters in known else None
