"""Find SSML in a text that arrives in chunks, reading no further ahead than is needed."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

_ROOT = r"<(\?xml|!DOCTYPE speak|(\w+:)?speak)[\s>/]"
_COMMENTS = r"(?s)^(?:<!--.*?-->\s*)*+"
_OPENING = r"(?a)<(\w{1,16}:)?speak[\s>]"
_CLOSING = r"(?a)</(\w{1,16}:)?speak\s{0,8}>"
_LONGEST_TAG = 34  # characters of either of those
_LONGEST_HEAD = 16_384  # characters of spaces and comments before a root
_LONGEST_ELEMENT = 1_000_000  # characters that are held back while a <speak> stays open


class Stretch(NamedTuple):
    text: str
    is_markup: bool


def starts_with_root(chunks: Iterator[str]) -> tuple[bool, Iterator[str]]:
    """Whether only spaces and comments come before an SSML root, and all the chunks again."""
    head = start = ""
    for chunk in chunks:
        head += chunk
        start = head.lstrip("\ufeff").lstrip()
        if start.startswith("<!--"):
            start = re.sub(_COMMENTS, "", start)
        undecided = start[:1] == "<" and len(start) < _LONGEST_TAG and ">" not in start
        if not (not start or undecided or start.startswith("<!--")) or len(head) > _LONGEST_HEAD:
            break
    return start[:1] == "<" and bool(re.match(_ROOT, start)), chain([head], chunks)


def stretches(chunks: Iterator[str]) -> Iterator[Stretch]:
    """Plain text as it comes, and each <speak> element among it as a whole."""
    waiting = ""
    for chunk in chunks:
        waiting += chunk
        while "<" in waiting and (opening := re.search(_OPENING, waiting)):
            yield Stretch(waiting[: opening.start()], False)
            element, waiting = _element(waiting[opening.start() :], chunks)
            yield element
        partial = re.search(r"(?a)<[\w:]{0,22}\Z", waiting) if "<" in waiting else None
        ready = partial.start() if partial else len(waiting)
        yield Stretch(waiting[:ready], False)
        waiting = waiting[ready:]
    yield Stretch(waiting, False)


def _element(text: str, chunks: Iterator[str]) -> tuple[Stretch, str]:
    """Up to the closing tag, and the text after it. With no such tag it is plain text."""
    closing, searched = re.compile(_CLOSING), 0
    while not (found := closing.search(text, searched)):
        searched = max(len(text) - _LONGEST_TAG, 0)
        chunk = next(chunks, None) if len(text) < _LONGEST_ELEMENT else None
        if chunk is None:
            return Stretch(text, False), ""
        text += chunk
    return Stretch(text[: found.end()], True), text[found.end() :]
