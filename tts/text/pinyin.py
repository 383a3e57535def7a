"""Pinyin as people type it: ming2 tian1, míngtiān, ming(2)."""

import re
import unicodedata
from collections.abc import Container
from typing import NamedTuple

_TONE_MARKS = {"\u0304": "1", "\u0301": "2", "\u030c": "3", "\u0306": "3", "\u0300": "4"}
_LONGEST = 7  # letters, as in zhuangr
LETTERS = "A-Za-zÀ-ÖØ-öø-ɏɑɡḀ-ỿ"
_NUMBERED = re.compile(r"((?:[uU]:|[A-Za-züÜ]){1,8}+)(?:([0-5])(?![0-9]|\.[0-9])|\(([0-5])\))")
_WORD = re.compile(f"[{LETTERS}]+(?:['’][{LETTERS}]+)*")
_IN_WORD = re.compile(f"[{LETTERS}0-9]")
# As syllables these are far more often a paper size, a chip or a motorway.
_DOUBTFUL = re.compile(r"[A-Za-z][0-9]|[A-Z].*[0-9]|.*0")


class Typed(NamedTuple):
    start: int
    end: int
    reading: str  # as ming2


def standard(letters: str, known: Container[str]) -> str | None:
    """A toneless syllable in this project's spelling, or None if there is no such syllable."""
    spelt = letters.lower().replace("u:", "v").replace("ü", "v")
    spelt = re.sub("^([jqxy])v", r"\1u", re.sub("^([nl])ue", r"\1ve", spelt))
    spelt = "en" if spelt == "ng" else spelt
    erhua = spelt.endswith("r") and spelt[:-1] in known and spelt != "err"
    return spelt if spelt in known or erhua else None


def parse_reading(text: str, known: Container[str]) -> tuple[str, ...]:
    """The syllables of a text that must be all pinyin, or () if it is not. No tone is neutral."""
    text = re.sub(r"\s+(?=[0-5])", "", unicodedata.normalize("NFKC", text))  # Azure's "ni 3"
    reading: list[str] = []
    for word in re.findall(r"[^\s,-]+", text):
        typed = _numbered(word, 0, known) or _marked(word, 0, known)
        if not typed or typed[-1].end != len(word):
            return ()
        reading += [syllable.reading for syllable in typed]
    return tuple(reading)


def find_pinyin(text: str, known: Container[str]) -> dict[int, Typed]:
    """The syllables that are surely pinyin, by their start.

    A doubtful word (A4, or ma with no tone) counts only in an unbroken row with a sure one.
    """
    found: dict[int, Typed] = {}
    row: list[tuple[list[Typed], bool, bool]] = []  # syllables, whether sure, whether toned

    def close_row() -> None:
        long_enough = sum(len(typed) for typed, _, toned in row if toned) > 1
        named = any(toned and len(typed[0].reading) > 2 for typed, _, toned in row)
        if any(sure for _, sure, _ in row) or (long_enough and named):
            toned_yet = False
            for typed, _, toned in row:
                if toned_yet := toned_yet or toned:  # a neutral tone never comes first
                    found.update((syllable.start, syllable) for syllable in typed)
        row.clear()

    end = 0
    for word in _WORD.finditer(text):
        start = word.start()
        if start < end:
            continue
        if text[end:start].strip(" '’-,，"):
            close_row()
        after_digit = text[start - 1 : start].isdigit()
        typed = [] if after_digit else _numbered(text, start, known)
        if typed:
            end = typed[-1].end
            several = len(typed) > 1 and end - start > 2 * len(typed)
            row.append((typed, several or not _DOUBTFUL.fullmatch(text[start:end]), True))
            continue
        end = word.end()
        typed = _marked(word[0], start, known)
        toned = any(syllable.reading[-1] != "5" for syllable in typed)
        if toned or (len(typed) == 1 and word[0].islower() and not text[end : end + 1].isdigit()):
            row.append((typed, toned, toned))
        else:
            close_row()
    close_row()
    return found


def _numbered(text: str, position: int, known: Container[str]) -> list[Typed]:
    typed = []
    while found := _NUMBERED.match(text, position):
        if not (spelt := standard(found[1], known)):
            return []
        tone = (found[2] or found[3]).replace("0", "5")
        typed.append(Typed(position, found.end(), spelt + tone))
        position = found.end()
    rest = _WORD.match(text, position)
    if typed and rest and len(typed[0].reading) > 2 and (spelt := standard(rest[0], known)):
        typed.append(Typed(position, rest.end(), spelt + "5"))  # as in hao3ma
        position = rest.end()
    return [] if _IN_WORD.match(text, position) else typed


def _marked(word: str, offset: int, known: Container[str]) -> list[Typed]:
    """Divide a word with tone marks so that each syllable has at most one."""
    letters, tones = "", []
    for char in word.lower().replace("ɑ", "a").replace("ɡ", "g"):
        base, *marks = list(unicodedata.normalize("NFD", char))
        if not set(marks) <= {"\u0308", *_TONE_MARKS}:
            return []
        letters += "v" if "\u0308" in marks else base
        tones.append("".join(_TONE_MARKS.get(mark, "") for mark in marks))
    if len(letters) != len(word):
        return []
    # best[i]: cost and syllables of the word from letter i on.
    best: dict[int, tuple[int, list[Typed]]] = {len(word): (0, [])}
    for start in reversed(range(len(word))):
        if letters[start] in "'’" and start + 1 in best:
            best[start] = best[start + 1]
        for end in range(start + 1, min(start + _LONGEST, len(word)) + 1):
            tone = "".join(tones[start:end])
            if end in best and len(tone) < 2 and (spelt := standard(letters[start:end], known)):
                # Spelling puts an apostrophe before a syllable that starts with a, e or o.
                unmarked = start > 0 and spelt[0] in "aeo" and letters[start - 1] not in "'’"
                cost = best[end][0] + 2 + 3 * unmarked + (spelt not in known)
                if start not in best or cost < best[start][0]:
                    syllable = Typed(offset + start, offset + end, spelt + (tone or "5"))
                    best[start] = (cost, [syllable, *best[end][1]])
    return best.get(0, (0, []))[1]
