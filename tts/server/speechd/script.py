"""From a message as speech-dispatcher sends it to the text to speak and the marks within it."""

import html
import re
from collections.abc import Callable
from typing import NamedTuple

_TAG = re.compile(r"""(<!--.*?-->|<[/?!]?[A-Za-z](?:[^<>"']|"[^"<]*"|'[^'<]*')*>)""", re.DOTALL)
_WRAPPING = re.compile(r"<speak\s*>|</speak\s*>|</?mark\b.*|<[?!].*", re.DOTALL)


class IndexMark(NamedTuple):
    name: str
    offset: int  # code points into the script's text


class Script(NamedTuple):
    text: str
    marks: tuple[IndexMark, ...] = ()
    ssml: bool = False


def unwrap_resumed(message: str) -> str:
    """To resume a message from its start, the server wraps it again, old <speak> tag and all."""
    while message.startswith("<speak>&lt;speak&gt;") and "&lt;/speak&gt;" not in message:
        message = html.unescape(message.removeprefix("<speak>"))
    while re.match(r"<speak>\s*<(speak|\?xml)", message) and message.count("</speak>") == 1:
        message = message.removeprefix("<speak>").lstrip()
    return message


def read_script(message: str, reword: Callable[[str], str], *, markup: bool = True) -> Script:
    """`reword` is applied to each stretch of text. Without `markup`, only marks are obeyed.

    Marks are taken out of the text, so that one inside a word or a number changes nothing.
    The server wraps plain text in <speak> too, and that is unwrapped, as its line ends count.
    """
    pieces = _TAG.split(message)
    ssml = markup and not all(_WRAPPING.fullmatch(tag) for tag in pieces[1::2])
    kept: list[str] = []
    marks, length = [], 0
    for number, piece in enumerate(pieces):
        if number % 2 == 0:
            piece = reword(html.unescape(piece))
            piece = html.escape(piece, quote=False) if ssml else piece
        elif re.match(r"</?mark\b", piece):
            if name := re.search(r"""\sname\s*=\s*(["'])(.*?)\1""", piece, re.DOTALL):
                marks.append(IndexMark(re.sub("[\r\n]", " ", html.unescape(name[2])), length))
            continue
        elif not ssml:
            continue
        kept.append(piece)
        length += len(piece)
    return Script("".join(kept), tuple(marks), ssml)
