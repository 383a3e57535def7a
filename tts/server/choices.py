"""The other readings of each syllable, and the row of `words` that would choose one."""

from collections.abc import Iterator
from typing import NamedTuple

from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology
from tts.text.characters import HAN_RUN
from tts.text.lexicon.dictionary import dictionary, with_tone_digit
from tts.utterance import SpokenSyllable, Utterance

_KEEP_THEIR_TONE = "一不"  # in a user's word these take no sandhi, so the row must spell it out


class Choice(NamedTuple):
    pinyin: str  # of the syllable
    word: str
    reading: str  # of the whole word


def reading_choices(utterance: Utterance, book: Rulebook) -> Iterator[list[Choice]]:
    """One list for each syllable. It is empty for English and for typed pinyin."""
    for word in utterance.words:
        syllables = utterance.syllables[word.first : word.last]
        written = [_as_listed(syllable) for syllable in syllables]
        for at, syllable in enumerate(syllables):
            in_characters = HAN_RUN.fullmatch(word.text) and all(s.text for s in syllables)
            yield [
                Choice(pinyin, word.text, " ".join([*written[:at], pinyin, *written[at + 1 :]]))
                for pinyin in (_readings(syllable, book) if in_characters else ())
                if pinyin != written[at]
            ]


def _as_listed(syllable: SpokenSyllable) -> str:
    """What a row must say for the syllable to sound as it does now."""
    as_spoken = syllable.pinyin.endswith("5") or syllable.text in _KEEP_THEIR_TONE
    return syllable.pinyin if as_spoken else syllable.citation


def _readings(syllable: SpokenSyllable, book: Rulebook) -> list[str]:
    """The dictionary's readings of the character, then the present one with a neutral tone."""
    row, known = dictionary().get(syllable.text[0]), phonology(book).syllables
    listed = map(with_tone_digit, row.reading.split() if row else ())
    ending = "r" if len(syllable.text) > 1 else ""  # erhua
    readings = [pinyin[:-1] + ending + pinyin[-1] for pinyin in listed if pinyin[:-1] in known]
    return list(dict.fromkeys([*readings, syllable.citation, syllable.citation[:-1] + "5"]))
