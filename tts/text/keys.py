"""The names of keys and signs, for a screen reader that echoes typing or reads punctuation."""

import re
import unicodedata
from typing import NamedTuple

from tts.rulebook.book import Rulebook, Section

_LEVELS = ("none", "some", "most", "all")
_SEPARATOR = "、"  # keeps names from joining into a word or a number
# Signs that normalization reads as part of a number or a word: -5, 30%, 12:30, 3~5, it's.
_BOUND_SIGN = r"(?<=\d)[-.,:/~～](?=-?\d)|(?<![A-Za-z])-(?=\d)|(?<=\d)[%％]|(?<=[a-z])['’](?=[a-z])"
_SIGN = re.compile(rf"(?P<bound>{_BOUND_SIGN})|[^\w\s]|_")
_BLANK_KEYS = {" ": "space", "\t": "tab", "\n": "line-feed", "\r": "return"}
_PAUSING = "，。！？；：、…,.!?;:"  # these still shape the phrase after they have been named


class SignName(NamedTuple):
    name: str
    level: int  # the first of _LEVELS that names it in running text


class KeyNames:
    """The sections `key_names` and `key_signs`. Each method returns a text to speak."""

    def __init__(self, book: Rulebook) -> None:
        self._keys = {key: entry.text() for key, entry in book.table("key_names").items()}
        self._signs: dict[str, SignName] = {}
        for sign, entry in book.table("key_signs").items():
            name, _, level = entry.text().rpartition(" ")
            if len(sign) != 1:
                raise entry.error("a sign is one character")
            if name and level in _LEVELS:
                self._signs[sign] = SignName(name, _LEVELS.index(level))
            else:
                self._signs[sign] = SignName(entry.text(), len(_LEVELS))

    def character(self, character: str, *, capitals: bool = False) -> str:
        if key := _BLANK_KEYS.get(unicodedata.normalize("NFKC", character)):
            return self._keys.get(key, key)
        if sign := self._sign(character):
            return sign.name
        if not (character.isascii() and character.isalpha()):
            return character
        prefix = self._keys.get("capital", "") if capitals and character.isupper() else ""
        return prefix + character.upper()  # a small a would be read as the English word

    def spelt(self, text: str, *, capitals: bool = False) -> str:
        return "".join(self.character(each, capitals=capitals) + _SEPARATOR for each in text)

    def key(self, combination: str, *, capitals: bool = False) -> str:
        """`combination` is written as in control_alt_delete or shift_kp-enter."""
        keys = re.split("(?<=[^_])_(?=.)", combination)
        return " ".join(self._single_key(key, capitals) for key in keys)

    def with_punctuation(self, text: str, level: str) -> str:
        """Name the signs that the punctuation setting `level` asks for."""
        wanted = _LEVELS.index(level) if level in _LEVELS else 0

        def named(found: re.Match[str]) -> str:
            sign = None if found["bound"] else self._sign(found[0])
            if sign is None or sign.level > wanted:
                return found[0]
            return _SEPARATOR + sign.name + (found[0] if found[0] in _PAUSING else _SEPARATOR)

        return _SIGN.sub(named, text)

    def _single_key(self, key: str, capitals: bool) -> str:
        if len(key) == 1:
            return self.character(key, capitals=capitals)
        if key.startswith("kp-"):
            return self._keys.get("kp", "") + self._single_key(key[3:], capitals)
        if re.fullmatch(r"f\d+", key):
            return f"F {key[1:]}"
        return self._keys.get(key.lower(), key.replace("-", " "))

    def _sign(self, character: str) -> SignName | None:
        twin = unicodedata.normalize("NFKC", character)
        return self._signs.get(character) or self._signs.get(twin)


SECTIONS = [Section("key_names", KeyNames), Section("key_signs", KeyNames)]
