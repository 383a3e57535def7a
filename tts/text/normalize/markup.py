"""Markup that only changes how text looks. It is hidden, so that rules read `**-5**℃` as -5℃."""

import re

from tts.rulebook.book import Rulebook
from tts.rulebook.entry import suggest
from tts.text.characters import TERMINAL_CODE
from tts.text.normalize.slips import split_list

_KEYS = ("emphasis", "tags")
_INVISIBLE = "\u200b"  # keeps every position, and folding drops it


class MarkupRules:
    """The section `markup`."""

    def __init__(self, book: Rulebook) -> None:
        lists: dict[str, list[str]] = {key: [] for key in _KEYS}
        for key, entry in book.table("markup").items():
            if key not in _KEYS:
                raise entry.error(f"unknown key{suggest(key, _KEYS)}")
            lists[key] = split_list(entry.text())
        self.emphasis = sorted(lists["emphasis"], key=len, reverse=True)
        names = "|".join(map(re.escape, lists["tags"])) or "(?!)"
        self.tags = rf"(?i)</?(?:{names})(?: [^<>]*=[^<>]*)? *>"

    def hide(self, text: str) -> str:
        if "\x1b" in text:
            text = re.sub(TERMINAL_CODE, _blank, text)
        if "<" in text:
            text = re.sub("(?i)<sup>([^<>]*)</sup>", _raised, text)
            text = re.sub(self.tags, _blank, text)
        for mark in self.emphasis:
            if text.count(mark) > 1:
                text = re.sub(_pair(mark), _unwrapped, text)
        return text


def _pair(mark: str) -> str:
    """Inside a word or a number the mark is a sign: 2*3*4, a_b_c, 138****8000."""
    whole, sign = re.escape(mark), re.escape(mark[0])
    return (
        rf"(?<![A-Za-z0-9){sign}])({whole})([^\s{sign}](?:[^{sign}]*[^\s{sign}])?)"
        rf"{whole}(?![{sign}])(?!(?<=[A-Za-z0-9]{whole})[A-Za-z0-9(])"
    )


def _blank(found: re.Match[str]) -> str:
    return _INVISIBLE * len(found[0])


def _unwrapped(found: re.Match[str]) -> str:
    if not any(char.isalnum() for char in found[2]):
        return found[0]  # a face, such as (*^_^*)
    return found[2].center(len(found[0]), _INVISIBLE)


def _raised(found: re.Match[str]) -> str:
    return f"^{found[1]}".center(len(found[0]), _INVISIBLE)
