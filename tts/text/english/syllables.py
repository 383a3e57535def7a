"""English words as syllables with tones, which a Mandarin voice can say."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook, Section
from tts.text.english.sounds import Sounded, compile_sounds
from tts.text.english.spelling import compile_spellings
from tts.text.english.words import StressGroup, compile_words, pieces
from tts.utterance import SpokenSyllable, Token, Unit, Utterance

_TESTS = {
    "kind": ("word", "letter"),
    "stress": ("primary", "secondary", "none"),
    "place": ("before", "at", "after"),  # the main stress
    "last": ("yes", "no"),
}
_STRESSES = {"1": "primary", "2": "secondary", "0": "none"}
_ANOTHER_WORD = re.compile(r" [A-Za-z]{2}")
_REMEMBERED_WORDS, _LONGEST_REMEMBERED = 4096, 40


class ToneRule(NamedTuple):
    tests: dict[str, str]
    tone: str
    entry: Entry


class SpokenWord(NamedTuple):
    syllables: list[tuple[str, tuple[Unit, ...]]]  # pinyin, and its units unless it is Mandarin
    steps: list[tuple[Entry, str]]  # each rule used, and what came of it
    unknown: list[str]  # letters that no rule reads


@dataclass(frozen=True)
class English:
    tones: list[ToneRule]
    remembered: dict[str, SpokenWord] = field(default_factory=dict)


def compile_english(book: Rulebook) -> English:
    for compile_ in (compile_words, compile_spellings, compile_sounds):
        book.compiled(compile_)  # so that an overlay that changes one of them forgets the words
    tones = []
    for entry in book.rules("english_tones"):
        fields = entry.fields(*_TESTS, "tone", required=["tone"])
        for key, allowed in {**_TESTS, "tone": tuple("12345")}.items():
            if key in fields and fields[key] not in allowed:
                raise entry.error(f"{key} is one of {', '.join(allowed)}")
        tests = {key: fields[key] for key in _TESTS if key in fields}
        tones.append(ToneRule(tests, fields["tone"], entry))
    return English(tones)


def english_syllables(
    token: Token, book: Rulebook, utterance: Utterance | None = None
) -> list[SpokenSyllable]:
    """The syllables share the token's span. `utterance` gives context and takes the trace."""
    word = token.text
    # A lone a is the article before another word, and otherwise the letter.
    if word == "a" and not (
        utterance and _ANOTHER_WORD.match(utterance.text, token.end - utterance.start)
    ):
        word = "A"
    remembered = book.compiled(compile_english).remembered
    spoken = remembered.get(word) or _speak(word, book)
    if len(word) <= _LONGEST_REMEMBERED and len(remembered) < _REMEMBERED_WORDS:
        remembered[word] = spoken
    if utterance:
        utterance.warnings += [f"cannot say the letter {letter}" for letter in spoken.unknown]
        for entry, result in spoken.steps:
            entry.record(utterance, "english", token.start, token.end, token.text, result)
    return [
        SpokenSyllable(
            "" if at else token.text,
            token.start,
            token.end,
            pinyin,
            pinyin,
            role=token.role,
            style=token.style,
            sounds=units,
        )
        for at, (pinyin, units) in enumerate(spoken.syllables)
    ]


def _speak(word: str, book: Rulebook) -> SpokenWord:
    spoken = SpokenWord([], [], [])
    found = pieces(word, book)
    for number, piece in enumerate(found, 1):
        said = " ".join(piece.symbols)
        spoken.steps.extend(
            (entry, said if len(piece.entries) == 1 else entry.text()) for entry in piece.entries
        )
        if piece.kind == "unknown":
            spoken.unknown.append(said)
        elif piece.kind == "pinyin" and said[-1].isdigit():
            spoken.syllables.extend((symbol, ()) for symbol in piece.symbols)
        else:
            _add_tones(spoken, piece, number == len(found), book)
    return spoken


def _add_tones(spoken: SpokenWord, piece: StressGroup, ends_word: bool, book: Rulebook) -> None:
    if piece.kind == "pinyin":
        syllables = [Sounded((Unit(symbol),), "1") for symbol in piece.symbols]
    else:
        syllables = book.compiled(compile_sounds).syllables(piece.symbols)
    # Of several primary stresses, the last is the main one.
    main = max(
        (i for i, each in enumerate(syllables) if each.stress == "1"), default=len(syllables)
    )
    for at, (units, stress) in enumerate(syllables):
        facts = {
            "kind": "letter" if piece.kind == "letter" else "word",
            "stress": _STRESSES[stress],
            "place": "before" if at < main else "at" if at == main else "after",
            "last": "yes" if ends_word and at == len(syllables) - 1 else "no",
        }
        rules = book.compiled(compile_english).tones
        rule = next((rule for rule in rules if rule.tests.items() <= facts.items()), None)
        pinyin = ".".join(map(str, units)) + (rule.tone if rule else "1")
        spoken.syllables.append((pinyin, units))
        if rule:
            spoken.steps.append((rule.entry, pinyin))


def _tones(utterances: list[Utterance]) -> str:
    return " ".join(s.citation[-1] for utterance in utterances for s in utterance.syllables)


SECTIONS = [
    Section("english_tones", compile_english, _tones),
    Section("english_spellings", compile_spellings),
    *(Section(f"english_{name}", compile_words) for name in ("words", "letters", "suffixes")),
    *(
        Section(f"english_{name}", compile_sounds)
        for name in ("clusters", "onsets", "rhymes", "codas", "joins")
    ),
]
