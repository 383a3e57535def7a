"""Turn a sentence into speakable tokens: at each place, the first rule that matches is used."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import zip_longest

from tts.rulebook.book import Rulebook, RuleError, Section
from tts.rulebook.phonology import phonology
from tts.text.characters import HAN_RUN, Simplifier
from tts.text.normalize.folded import FoldedText
from tts.text.normalize.markup import MarkupRules
from tts.text.normalize.numbers import Numbers
from tts.text.normalize.rewriting import SECTION_NAMES, Rewriter, compile_everything
from tts.text.normalize.slips import doubts
from tts.text.normalize.writer import Writer
from tts.text.pinyin import find_pinyin
from tts.utterance import Token, Utterance

_MAYBE_PINYIN = re.compile(r"[a-zA-Zü:]\(?[0-5]|[À-ÖØ-öø-ǜ]")
_ENGLISH = r"[A-Za-z]{2} [a-z]{2,}\b.*\b[a-z]{2}|[a-z]{2} [0-9]+ [a-z]{3}"


def normalize(utterance: Utterance, book: Rulebook) -> None:
    rewriter = book.compiled(Rewriter)
    draft = FoldedText(utterance, book.compiled(Simplifier), book.compiled(MarkupRules))
    text = draft.text
    pinyin = find_pinyin(text, phonology(book).syllables) if _MAYBE_PINYIN.search(text) else {}
    english = not pinyin and not HAN_RUN.search(text) and re.search(_ENGLISH, text)
    writer = Writer(utterance, draft, rewriter, pinyin)
    writer.read(0, len(text), "english" if english else "")
    _set_tokens(utterance, writer.finish())
    if writer.unspoken:
        utterance.warnings.append(f"cannot speak {', '.join(map(_describe, writer.unspoken))}")


def _set_tokens(utterance: Utterance, tokens: list[Token]) -> None:
    """Markup's pauses before the first word lead the sentence; the rest follow a word."""
    utterance.tokens = []
    speaking = False
    for token, following in zip_longest(tokens, tokens[1:]):
        at_mark = following is None or following.kind == "punctuation"
        if token.kind == "pause" and at_mark and token not in utterance.pieces:
            continue  # a silent sign must not weaken the break that punctuation gives
        speaking = speaking or token.kind not in ("pause", "punctuation")
        if speaking or token.kind != "pause":
            utterance.tokens.append(token)
        else:
            utterance.leading_pause += token.pause or 0.0


def _describe(text: str) -> str:
    if len(text) > 1:
        return text
    code = f"U+{ord(text):04X} {unicodedata.name(text, '')}".strip()
    return f"{text} ({code})" if text.isprintable() else code


def spoken_text(utterances: list[Utterance]) -> str:
    return "".join(utterance.spoken for utterance in utterances)


def _lint_rules(book: Rulebook) -> Iterator[RuleError]:
    from tts.text.normalize.lint import lint_rules

    return lint_rules(normalize, book)


def _lint_classes(book: Rulebook) -> Iterator[RuleError]:
    for entry in book.user_table("classes").values():
        yield from doubts(entry)


_LINTS = {"normalize": _lint_rules, "classes": _lint_classes}
SECTIONS = [
    Section("number_words", Numbers),
    Section("markup", MarkupRules),
    Section("traditional", Simplifier),
    Section("traditional_context", Simplifier),
    *(Section(name, compile_everything, spoken_text, _LINTS.get(name)) for name in SECTION_NAMES),
]
