"""The syllables that a reader is expected to say for a text in characters, pinyin or both."""

import re
from typing import NamedTuple

from tts import pipeline
from tts.building.corpus.names import Name
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology
from tts.text.lexicon.dictionary import dictionary, with_tone_digit
from tts.utterance import NO_BREAK, SpokenSyllable

_BREAK_MARK = re.compile(r"#([1-4])")  # as in BZNSYP


class Transcript(NamedTuple):
    """What a label file says of a recording, or of a part of it."""

    text: str  # in characters, or ""
    pinyin: tuple[Name, ...] = ()
    span: tuple[float, float] | None = None  # seconds


class Expected(NamedTuple):
    name: Name
    boundary: int
    text: str  # its character, if that is known
    others: tuple[Name, ...] = ()  # readings that would be no mistake
    english: tuple[str, ...] = ()  # the units of an English syllable
    span: tuple[float, float] | None = None  # seconds between which it must lie

    def __str__(self) -> str:
        if self.english:
            return self.text or "an English syllable"
        return f"{self.text} {self.name}".strip()


def expected_syllables(
    transcripts: list[Transcript], book: Rulebook
) -> tuple[list[Expected], list[str]]:
    """The syllables of a recording's parts in a row, and the front end's warnings."""
    warnings: list[str] = []
    if all(part.text and not part.pinyin for part in transcripts):
        return _from_characters(transcripts, book, warnings), warnings
    expected = []
    for part in transcripts:
        if part.pinyin:
            expected += _from_pinyin(part, book)
        else:
            expected += _from_characters([part], book, warnings)
    return expected, warnings


def _from_characters(
    parts: list[Transcript], book: Rulebook, warnings: list[str]
) -> list[Expected]:
    """The parts are read as one text, because a TextGrid may have one for each character."""
    text, marks = "", {}
    spans: list[tuple[float, float] | None] = []  # for each character of the text
    for part in parts:
        if spans and spans[-1] and part.span and part.span[0] - spans[-1][1] > 0.15:
            text += "，"
        pieces = _BREAK_MARK.split(part.text if "#4" in part.text else part.text.replace("#", " "))
        for piece, level in zip(pieces[::2], [*pieces[1::2], ""], strict=True):
            text += piece
            if level:
                marks[len(text)] = int(level)
        spans += [part.span] * (len(text) - len(spans))
    known, expected = phonology(book).syllables, []
    for syllable in _spoken(text, book, warnings):
        boundary = marks.get(syllable.end, NO_BREAK) if marks else syllable.boundary
        first, last = spans[syllable.start], spans[max(syllable.end - 1, syllable.start)]
        span = first and last and (first[0], last[1])
        tone = int(syllable.pinyin[-1])
        if syllable.sounds:
            units = tuple(unit.name for unit in syllable.sounds)
            stand_in = next((unit for unit in units if unit in known), "e")
            expected.append(
                Expected(Name(stand_in, tone), boundary, syllable.text, (), units, span)
            )
        else:
            name = _name(syllable.pinyin)
            others = tuple(n for n in _readings(syllable) if n != name and n.syllable in known)
            expected.append(Expected(name, boundary, syllable.text, others, (), span))
    return expected


def _from_pinyin(part: Transcript, book: Rulebook) -> list[Expected]:
    """Characters beside the pinyin give the breaks. The pinyin may show sandhi or not."""
    written = [Name(name.syllable, name.tone or 5) for name in part.pinyin]
    guessed = _from_characters([part], book, []) if part.text else []
    if len(guessed) != len(written) or any(each.english for each in guessed):
        typed = _spoken(" ".join(map(str, written)), book, []) if len(written) > 1 else []
        guessed = [Expected(_name(each.pinyin), each.boundary, "") for each in typed]
    if len(guessed) != len(written):
        guessed = [Expected(name, NO_BREAK, "") for name in written]
    toneless = not any(name.tone for name in part.pinyin)
    expected = []
    for at, (name, guess) in enumerate(zip(written, guessed, strict=True)):
        others: tuple[Name, ...] = (guess.name,) if guess.name.syllable == name.syllable else ()
        if toneless:
            others = tuple(Name(name.syllable, tone) for tone in range(1, 6))
            name = Name(name.syllable, guess.name.tone if guess.text else 1)
        elif name.tone == 3 and guess.name.tone == 2 and guess.boundary == NO_BREAK:
            if written[at + 1 : at + 2] and written[at + 1].tone == 3:
                name, others = Name(name.syllable, 2), (name,)
        elif name.tone == 3:
            others += (Name(name.syllable, 2),)
        others = tuple(other for other in others if other != name)
        expected.append(Expected(name, guess.boundary, guess.text, others, (), part.span))
    return expected


def _spoken(text: str, book: Rulebook, warnings: list[str]) -> list[SpokenSyllable]:
    syllables = []
    for utterance in pipeline.analyze(text, book, ssml=False):
        warnings += utterance.warnings
        syllables += utterance.syllables
    return syllables


def _readings(syllable: SpokenSyllable) -> list[Name]:
    """The front end may be wrong about a polyphone, about sandhi, and about a neutral tone."""
    row = dictionary().get(syllable.text) if len(syllable.text) == 1 else None
    listed = [with_tone_digit(reading) for reading in row.reading.split()] if row else []
    names = [_name(pinyin) for pinyin in (syllable.citation, *listed)]
    if names[0].tone == 3:
        names.append(names[0]._replace(tone=2))
    return list(dict.fromkeys(names))


def _name(pinyin: str) -> Name:
    return Name(pinyin[:-1], int(pinyin[-1]))
