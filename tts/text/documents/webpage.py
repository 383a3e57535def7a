"""HTML as a browser shows it. No link is followed."""

import re
from collections import Counter
from dataclasses import dataclass
from html.parser import HTMLParser

from tts.errors import TTSError
from tts.system.files import read_beside, read_text
from tts.text.documents.prose import Prose
from tts.text.documents.wrapping import gap

_HEADINGS = frozenset(f"h{level}" for level in range(1, 7))
_BLOCKS = _HEADINGS | frozenset(
    [
        "address",
        "article",
        "aside",
        "blockquote",
        "body",
        "caption",
        "center",
        "dd",
        "details",
        "dialog",
        "div",
        "dl",
        "dt",
        "fieldset",
        "figcaption",
        "figure",
        "footer",
        "form",
        "header",
        "hr",
        "legend",
        "li",
        "main",
        "nav",
        "ol",
        "option",
        "p",
        "pre",
        "section",
        "summary",
        "ul",
    ]
)
_EMPTY = frozenset(
    [
        "area",
        "base",
        "br",
        "col",
        "embed",
        "hr",
        "img",
        "input",
        "link",
        "meta",
        "param",
        "source",
        "track",
        "wbr",
    ]
)
# What is not read, and what the notice calls it, if a reader could have seen it or would ask.
_UNREAD = {
    "script": "script",
    "style": "style sheet",
    "del": "deleted passage",
    "s": "deleted passage",
    "strike": "deleted passage",
    "svg": "picture",
    "img": "picture",
    "nav": "menu",
    "select": "menu",
    **dict.fromkeys(
        ["title", "template", "noscript", "iframe", "audio", "video", "rt", "rp", "annotation"], ""
    ),
}
# A start tag of one of these kinds ends the element, whose end tag may be left out.
_ENDED_BY = {
    "p": _BLOCKS | {"table"},
    "li": {"li"},
    "dt": {"dt", "dd"},
    "dd": {"dt", "dd"},
    "td": {"td", "th", "tr"},
    "th": {"td", "th", "tr"},
    "tr": {"tr"},
    "rt": {"rt", "rp", "rb"},
    "rp": {"rt", "rp", "rb"},
}
_HIDING_STYLE = re.compile(r"display\s*:\s*none|visibility\s*:\s*hidden", re.IGNORECASE)
_CODE_CLASS = re.compile("code|highlight|lang|brush|program|source", re.IGNORECASE)
_DECLARED = re.compile(rb"<(?:meta[^>]*charset|\?xml[^>]*encoding)\s*=\s*[\"']?([\w-]+)", re.I)
_HEAD_BYTES = 4096  # in which an encoding is declared
_WIDE = "\u2e80-\ua4cf\uf900-\ufaff\uff00-\uffef“”‘’"
_LINE_END = re.compile(r"(?<![ \t\n])[ \t]*\n[ \t\n]*")


def decode_page(content: bytes, encoding: str | None, name: str) -> str:
    """A page that was saved again may declare its old encoding, so that only settles doubt."""
    declared = None if encoding else _DECLARED.search(content[:_HEAD_BYTES])
    if declared:
        try:
            return read_beside(content, declared[1].decode(), name)
        except TTSError:
            pass
    return read_text(content, encoding, name)


@dataclass
class _OpenTag:
    tag: str
    is_unread: bool = False
    next_number: int = 1  # of an ordered list


class PageReader(HTMLParser):
    def __init__(self, prose: Prose, join_lines: bool = False) -> None:
        super().__init__()
        self.anchors: dict[str, int] = {}  # the paragraph at which each id stands
        self._prose = prose
        self._join_lines = join_lines
        self._open: list[_OpenTag] = []
        self._depths: Counter[str] = Counter()
        self._unread = 0  # open elements whose text is left out
        self._shifted: list[str] = []  # the text of an open <sup> or <sub>
        self._number = ""  # of the list item that has no text yet

    def read(self, page: str) -> None:
        try:
            self.feed(page)
            self.close()
        except AssertionError as error:  # how the parser refuses a marked section such as <![x]>
            raise TTSError(f"line {self.getpos()[0]}: {error}") from None
        while self._open:
            self._close()
        self._prose.end_row()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        while self._open and tag in _ENDED_BY.get(self._open[-1].tag, ()):
            self._close()
        noun = None if self._unread else self._why_unread(tag, attributes)
        if noun:
            self._prose.skipped[noun] += 1
        element = _OpenTag(tag, noun is not None)
        if not self._unread and not element.is_unread:
            self._begin(element, attributes)
        for key in ("id", "name"):
            if key in attributes:
                self.anchors.setdefault(attributes[key], len(self._prose.paragraphs))
        if tag not in _EMPTY:
            self._open.append(element)
            self._depths[tag] += 1
            self._unread += element.is_unread

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_starttag(tag, attrs)
        if tag not in _EMPTY:
            self._close()

    def handle_endtag(self, tag: str) -> None:
        if self._depths[tag]:
            while self._close() != tag:
                pass
        elif tag in ("p", "br") and not self._unread:
            self._prose.end_line()

    def handle_data(self, data: str) -> None:
        if self._unread:
            return
        if self._depths["sup"] or self._depths["sub"]:
            self._shifted.append(data)
            return
        if self._number and data.strip():
            data, self._number = self._number + data, ""
        if not self._depths["pre"]:
            self._prose.add(_LINE_END.sub(self._soft_break, data))
            return
        for piece in re.split("(\n|\t| {2,})", data):
            if piece == "\n":
                self._prose.end_line()
            elif piece.isspace():
                self._prose.end_cell()
            else:
                self._prose.add(piece)

    def _soft_break(self, found: re.Match[str]) -> str:
        """A line end in the source is a space, except beside Chinese."""
        before = found.string[max(found.start() - 8, 0) : found.start()]
        after = found.string[found.end() : found.end() + 1]
        if self._join_lines and before and after:
            return gap(before, after)
        return "" if re.search(f"[{_WIDE}]", before[-1:] + after) else " "

    def _why_unread(self, tag: str, attributes: dict[str, str]) -> str | None:
        if tag in _UNREAD:
            return _UNREAD[tag]
        if "hidden" in attributes or _HIDING_STYLE.search(attributes.get("style", "")):
            # Some pages hide their whole article until a script shows it.
            return (
                None
                if tag in ("html", "body") or attributes.get("id") == "js_content"
                else "hidden passage"
            )
        # A bare <pre> is as likely to hold a bulletin as a program.
        if tag == "pre" and _CODE_CLASS.search(attributes.get("class", "")):
            return "code block"
        if tag == "code" and self._depths["pre"]:
            return "code block"
        is_note_link = self._depths["sup"] and attributes.get("href", "").startswith("#")
        if is_note_link or "noteref" in attributes.get("epub:type", "") + attributes.get(
            "role", ""
        ):
            return "note mark"
        return None

    def _begin(self, element: _OpenTag, attributes: dict[str, str]) -> None:
        tag = element.tag
        if tag == "tr":
            self._prose.start_row()
        elif tag in ("td", "th", "button"):
            self._prose.end_cell()
        elif tag == "br":
            self._prose.end_line()
        else:
            self._end_block(tag)
        if tag == "ol" and re.fullmatch("[0-9]{1,6}", attributes.get("start", "")):
            element.next_number = int(attributes["start"])
        if tag == "li" and self._open and self._open[-1].tag == "ol":
            self._number = f"{self._open[-1].next_number}. "
            self._open[-1].next_number += 1

    def _close(self) -> str:
        element = self._open.pop()
        tag = element.tag
        self._depths[tag] -= 1
        self._unread -= element.is_unread
        if tag in ("sup", "sub"):
            self._prose.add_shifted("".join(self._shifted), tag == "sup")
            self._shifted = []
        elif tag == "li":
            self._number = ""
        if not self._unread and not element.is_unread:
            self._end_block(tag)
        return tag

    def _end_block(self, tag: str) -> None:
        if tag in ("table", "tr") or tag in _HEADINGS:  # a heading in a table that lays out a page
            self._prose.end_row()
        elif tag in _BLOCKS:
            self._prose.end_paragraph()
