"""Letter-to-sound rules, for English words that the dictionary lacks."""

import re
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook
from tts.text.english.dictionary import Phonemes

_VOWELS = "AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW"
_CONSONANTS = "B CH D DH F G HH JH K L M N NG P R S SH T TH V W Y Z ZH"
VOWELS, CONSONANTS = frozenset(_VOWELS.split()), frozenset(_CONSONANTS.split())
STRESSES = ("0", "1", "2")

_KEY = re.compile(r"([a-zVCE_]{0,8})\(([^\W\d_A-Z]{1,12})\)([a-zVCE_]{0,8})")
_CLASSES = {"V": "aeiouy", "C": "bcdfghjklmnpqrstvwxz", "E": "eiy"}
_MARGIN = "_" * 8
_REDUCIBLE = ("AA", "AE", "AH", "EH")
_LONG = ("AW", "AY", "EY", "IY", "OW", "OY", "UW")


class Spelling(NamedTuple):
    pattern: tuple[str, ...]  # the letters allowed at each place
    before: int  # how many of those places are left context
    length: int  # how many are read
    phonemes: Phonemes
    entry: Entry


def read_phonemes(text: str, entry: Entry) -> Phonemes:
    """ARPAbet, in which a vowel may or may not have its stress digit."""
    phonemes = tuple(text.split())
    for phoneme in phonemes:
        bare = phoneme[:-1] if phoneme.endswith(STRESSES) else phoneme
        if bare not in VOWELS and phoneme not in CONSONANTS:
            raise entry.error(f"{phoneme} is not an ARPAbet phoneme, such as K or AE1")
    return phonemes


def compile_spellings(book: Rulebook) -> dict[str, list[Spelling]]:
    """By first letter, the rules that read most letters first, then those with most context."""
    rules = []
    for key, entry in book.table("english_spellings").items():
        if not (parts := _KEY.fullmatch(key)):
            raise entry.error("expected letters in brackets with any context, as in (c)E or _(kn)")
        left, letters, right = parts.groups()
        pattern = tuple(_CLASSES.get(place, place) for place in left + letters + right)
        phonemes = () if entry.text() == "silent" else read_phonemes(entry.text(), entry)
        rules.append(Spelling(pattern, len(left), len(letters), phonemes, entry))
    rules.sort(key=lambda r: (-r.length, -len(r.pattern), len("".join(r.pattern)), r.entry.shipped))
    by_letter: dict[str, list[Spelling]] = {}
    for rule in rules:
        by_letter.setdefault(rule.pattern[rule.before], []).append(rule)
    return by_letter


def sound_out(word: str, book: Rulebook) -> tuple[Phonemes, list[Entry]]:
    """A lower-case word's phonemes and the rules used; no phonemes if a letter has no rule."""
    rules = book.compiled(compile_spellings)
    padded = _MARGIN + word + _MARGIN
    at = len(_MARGIN)
    phonemes: list[str] = []
    used = []
    while at < len(_MARGIN) + len(word):
        for rule in rules.get(padded[at], ()):
            stretch = padded[at - rule.before : at - rule.before + len(rule.pattern)]
            if len(stretch) == len(rule.pattern) and all(
                map(str.__contains__, rule.pattern, stretch)
            ):
                break
        else:
            return (), []
        for phoneme in rule.phonemes:
            if phoneme in VOWELS or [phoneme] != phonemes[-1:]:  # a doubled consonant is one
                phonemes.append(phoneme)
        used.append(rule.entry)
        at += rule.length
    return stressed(tuple(phonemes)), used


def stressed(phonemes: Phonemes) -> Phonemes:
    """Give a stress to each vowel that has none, and reduce the short ones left unstressed.

    The stress falls on the first of two syllables. In a longer word it falls on the last but one
    if that is long or closed, and otherwise on the one before.
    """
    vowels = [i for i, phoneme in enumerate(phonemes) if phoneme not in CONSONANTS]
    main = None
    if not any(phoneme.endswith("1") for phoneme in phonemes):
        places = vowels[-3:-1] or vowels
        if len(vowels) > 2 and (vowels[-1] - vowels[-2] > 2 or phonemes[vowels[-2]] in _LONG):
            places.reverse()
        main = next((i for i in (*places, *vowels[::-1]) if phonemes[i] in VOWELS), None)
    marked = list(phonemes)
    for i in vowels:
        if i == main:
            marked[i] += "1"
        elif marked[i] in _REDUCIBLE:
            marked[i] = marked[i] + "2" if i == vowels[0] else "AH0"
        elif marked[i] in VOWELS:
            marked[i] += "0"
    return tuple(marked)
