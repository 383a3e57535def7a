"""Turn a sentence into speakable tokens: at each place, the first rule that matches is used."""

import re
import unicodedata
from itertools import zip_longest

from tts.rulebook.book import Rulebook, Section
from tts.rulebook.phonology import phonology
from tts.text.characters import BARRIER, HAN_RUN, Simplifier
from tts.text.normalize.folded import FoldedText
from tts.text.normalize.matching import ANY, Scan
from tts.text.normalize.numbers import Numbers
from tts.text.normalize.rewriting import SECTION_NAMES, Rewriter, compile_everything
from tts.text.normalize.writer import Writer, is_foreign
from tts.text.pinyin import find_pinyin
from tts.utterance import Token, Utterance

_MAYBE_PINYIN = re.compile(r"[a-zA-Zü:]\(?[0-5]|[À-ÖØ-öø-ǜ]")
_ENGLISH = re.compile(r"[A-Za-z]{2} [a-z]{2,}\b.*\b[a-z]{2}|[a-z]{2} [0-9]+ [a-z]{3}")


def normalize(utterance: Utterance, book: Rulebook) -> None:
    rewriter = book.compiled(Rewriter)
    draft = FoldedText(utterance, book.compiled(Simplifier))
    text, scan = draft.text, Scan(draft.text)
    pinyin = find_pinyin(text, phonology(book).syllables) if _MAYBE_PINYIN.search(text) else {}
    english = not pinyin and not HAN_RUN.search(text) and _ENGLISH.search(text)
    writer = Writer(utterance, draft, rewriter, pinyin)
    starts, anywhere = rewriter.starts, ANY in rewriter.starts
    position = unread = 0  # Chinese characters from `unread` on wait to become one token
    while position < len(text):
        char, found = text[position], None
        if (anywhere or char in starts) and char not in (" ", BARRIER):
            kind = draft.piece(position).role or ("english" if english else "")
            found = rewriter.find(scan, position, kind)
        if found and found.rule.entry.shipped:
            # A letter of a Greek word is no symbol, nor is a syllable a unit.
            in_word = is_foreign(char) and is_foreign(text[position + 1 : position + 2])
            found = None if in_word or position in pinyin else found
        if not found and (run := HAN_RUN.match(text, position)):
            position += 1
            while position < run.end() and not anywhere and text[position] not in starts:
                position += 1
            continue
        if unread < position:
            writer.plain(unread, position)
        if found:
            writer.apply(found, position)
        position = unread = found.end if found else writer.plain(position, len(text))
    if unread < position:
        writer.plain(unread, position)
    _set_tokens(utterance, writer.tokens)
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


SECTIONS = [
    Section("number_words", Numbers),
    Section("traditional", Simplifier),
    Section("traditional_context", Simplifier),
    *(Section(name, compile_everything, spoken_text) for name in SECTION_NAMES),
]
