"""Hard-wrapped text, in which a line end may split a word or a number."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

_ITEM = re.compile(
    r"[-*+•·●■◆#>]+\s|[•●■◆①-⒛|]|\d{1,3}[.．、)）](?!\d)|[(（][\d一二三四五六七八九十]{1,3}[)）]"
    r"|[一二三四五六七八九十]{1,3}、|第[\d一二三四五六七八九十百零]+[章节節条條]\s"
)
_STOP = re.compile(r"[。！？!?…][”’」』）)]*$")
_OPEN_END = re.compile(r"[\w℃%/～~-]$")
_INNER_MARK = re.compile("[，。；、！？]")
_NARROWEST_WRAP = 16  # columns; a shorter first line is a heading or an item
_SURE_WRAP = 36  # columns; one broken line this wide is evidence enough
_LEAST_BROKEN_SHARE = 0.25  # of the lines that have text


def join_lines(lines: Iterable[str]) -> Iterator[str]:
    """Each paragraph as one line. An empty line, an indent or a list mark begins a new one."""
    parts: list[str] = []
    previous = ""
    for line in lines:
        if _continues(previous, line):
            parts += gap(previous.rstrip(), line.lstrip()), line.strip()
        else:
            if parts:
                yield "".join(parts) + "\n"
            parts = [line.rstrip()]
        previous = line
    if parts:
        yield "".join(parts) + "\n"


def gap(before: str, after: str) -> str:
    """What a line end inside a paragraph stands for: a space between Latin words, or nothing."""
    before, after = before[-8:], after[:1]
    if before.endswith(('"', "'")) and after.isascii():  # between SSML's attributes too
        return " "
    if re.search(r"\d[A-Za-z]$", before):  # a unit, as in 20km
        return ""
    after_word = re.search(r"[A-Za-zÀ-ǜ][1-5]?[,.;:!?]?$", before) and re.match(
        "[A-Za-zÀ-ǜ]", after
    )
    return " " if after_word or (re.search("[a-z]{2}$", before) and after.isdigit()) else ""


def looks_wrapped(text: str) -> bool:
    """Whether many lines of punctuated prose stop in the middle of a sentence."""
    lines = text.split("\n")
    broken: list[str] = []
    unfinished: list[str] = []
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        if _STOP.search(line.rstrip()):
            if any(map(_INNER_MARK.search, unfinished)):
                broken += unfinished
            unfinished = []
        elif not _continues(line, following) or (not unfinished and _width(line) < _NARROWEST_WRAP):
            unfinished = []
        elif _OPEN_END.search(line.rstrip()):
            unfinished.append(line)
    filled = sum(bool(line.strip()) for line in lines)
    is_evidence = len(broken) > 1 or any(_width(line) >= _SURE_WRAP for line in broken)
    return is_evidence and len(broken) >= _LEAST_BROKEN_SHARE * filled


def _continues(line: str, following: str) -> bool:
    if not line.strip() or not following.strip() or _ITEM.match(following.lstrip()):
        return False
    if line.lstrip().startswith(("#", "|")):
        return False
    # Ideographic spaces always indent a paragraph, while plain ones may be a margin.
    return not following.startswith("\u3000") and _indent(following) < _indent(line) + 2


def _indent(line: str) -> int:
    line = line.expandtabs()
    return len(line) - len(line.lstrip(" "))


def _width(line: str) -> int:
    return sum(2 if unicodedata.east_asian_width(char) in "WFA" else 1 for char in line.strip())
