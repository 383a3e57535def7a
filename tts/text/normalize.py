"""Turn a sentence into speakable tokens."""

import re
from typing import Any

from tts.rulebook.book import Rulebook
from tts.utterance import Token, Utterance


def normalize(utterance: Utterance, book: Rulebook) -> None:
    style = utterance.tokens[0].style
    utterance.tokens = []
    pattern = r"(?P<han>[〇一-鿿]+)|(?P<latin>[A-Za-z']+)|(?P<n>[0-9])|(?P<punctuation>[^\w\s])"
    for found in re.finditer(pattern, utterance.text):
        kind: Any = found.lastgroup
        text = found[0]
        if kind == "n":
            kind, text = "han", "零一二三四五六七八九"[int(text)]
        start, end = utterance.start + found.start(), utterance.start + found.end()
        utterance.tokens.append(Token(kind, text, start, end, style=style))
