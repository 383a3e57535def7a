"""Spans of markup in plain text, inside which a sentence neither ends nor is cut."""

import re
from typing import NamedTuple


class HeldSpan(NamedTuple):
    """Patterns for what follows the opening sign."""

    whole: str
    unfinished: str  # all the text so far, if more of it could still make the span whole


def _span(inside: str, closer: str) -> HeldSpan:
    return HeldSpan(inside + closer, inside)


_NOT_CHINESE = r"^\n\r\u3400-\u9fff"
_FACE = _span(f"[{_NOT_CHINESE}()（）]{{0,20}}", "[)）]")
_TAG_INSIDE = r'[!?/]?[A-Za-z](?:[ !#-;=?-~]|"[^"\n]*+")*+'
_LINK_INSIDE = r'(?<=\]\()(?:[^\s()。]|\([^\s()]*+\))*+(?: +"[^"\n]*+")?'
_SPANS = {
    "(": [HeldSpan(_LINK_INSIDE + r"\)", _LINK_INSIDE + r'(?:\([^\s()]*| +(?:"[^"\n]*)?)?'), _FACE],
    "（": [_FACE],
    "<": [
        HeldSpan(r"!--[\s\S]*?-->", r"!--[\s\S]*|!-?"),
        HeldSpan(_TAG_INSIDE + ">", _TAG_INSIDE + r'(?:"[^"\n]*)?|[!?/]?'),
    ],
    "$": [_span(f"[{_NOT_CHINESE}$。]{{0,300}}", r"\$")],  # a formula
    "\x1b": [_span(r"\[[0-?]*", "[@-~]"), _span(r"\][^\x07\x1b\n]*", r"[\x07\x1b]")],
}


class HeldSpans:
    def __init__(self, brackets: list[str]) -> None:
        """Each of `brackets` is one more opening sign and its closing one."""
        self._spans = {opener: list(spans) for opener, spans in _SPANS.items()}
        for pair in brackets:
            opener, closer = map(re.escape, pair)
            other = rf"[^\n\r{opener}{closer}]"
            inside = f"(?:{other}|{opener}{other}*+{closer})*+"
            span = HeldSpan(inside + closer, f"{inside}(?:{opener}{other}*)?")
            self._spans.setdefault(pair[0], []).append(span)
        self.opener = re.compile(f"[{re.escape(''.join(self._spans))}]")

    def end(self, text: str, start: int, complete: bool) -> int:
        """The end of the span whose opening sign ends at `start`, or `start` if there is none.

        It is 0 if the text is not `complete` and the answer depends on what comes next.
        """
        for whole, unfinished in self._spans[text[start - 1]]:
            if found := re.compile(whole).match(text, start):
                return found.end()
            if not complete and re.compile(unfinished).fullmatch(text, start):
                return 0
        return start
