"""Cut text into sentences."""

import re
from collections.abc import Iterable, Iterator

from tts.rulebook.book import Rulebook
from tts.utterance import Style, Token, Utterance


def split_sentences(
    text: str | Iterable[str], book: Rulebook, style: Style, ssml: bool | None
) -> Iterator[Utterance]:
    for found in re.finditer(r"[^。！？!?\n]+[。！？!?”]*", "".join(text)):
        token = Token("han", found[0], *found.span(), style=style)
        yield Utterance(found[0], *found.span(), [token], [token])
