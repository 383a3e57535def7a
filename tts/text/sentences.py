"""Cut text into sentences of bounded length, wherever its chunks happen to end."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from tts.errors import TTSError
from tts.rulebook.book import Rulebook, Section
from tts.rulebook.entry import suggest
from tts.rulebook.phonology import phonology
from tts.text.characters import BARRIER, HAN
from tts.text.documents.inline import apply_inline_readings, cut
from tts.utterance import Style, Token, Utterance

# A longer sentence is cut between the other two lengths, so that its rest is never a scrap.
_LONGEST, _EARLIEST_CUT, _LATEST_CUT = 120, 20, 90
_LOOKAHEAD = 8
_LONGEST_PAUSE = 60.0  # seconds that markup may ask for within one sentence
_LINE_ENDS = "\n\r\v\f\x85\u2028\u2029"
_OPENERS, _CLOSERS = "“‘「『（《【(", "”’」』）》】)"
_STOP = re.compile(
    rf"[{_LINE_ENDS}。！？｡]|[!?](?![=\[A-Za-z0-9])|(?<=[^ -~])[!?](?![=\[])"
    r"|(?<=[^\W\d\x00-\u20ff])[.．](?![.．A-Za-z0-9０-９])|(?<=[A-Za-z]{2})\.(?= +[^ -@\[-~])"
)
_TAIL = re.compile(rf"(?:[。！？!?{_CLOSERS}]|[ \t]*{BARRIER}|[\"'*]+(?![^\s]))*")
_ROOT = re.compile(r"<(\?xml|!DOCTYPE speak|(\w+:)?speak)[\s>/]")
_KEYS = ("abbreviations", "cut_after", "cut_before")


class SentenceRules:
    """The section `sentences`."""

    def __init__(self, book: Rulebook) -> None:
        lists: dict[str, list[str]] = {key: [] for key in _KEYS}
        for key, entry in book.table("sentences").items():
            if key not in _KEYS:
                raise entry.error(f"unknown key{suggest(key, _KEYS)}")
            lists[key] = entry.text().split()
        self.abbreviations = tuple(lists["abbreviations"])
        after, before = ("|".join(map(re.escape, lists[key])) or "(?!)" for key in _KEYS[1:])
        # From best to worst; the text is cut where a match ends.
        self.cuts = [
            r"[；;]",
            r"，|,(?![0-9]{3})",
            r"[、…]|[：:](?![0-9/０-９])",
            rf"(?<=[{HAN}]{{2}})\s(?=[{HAN}])|(?<=[a-z]{{2}}) (?=[A-Za-z]{{2}})",
            rf"[{HAN}]{{3}}(?={before})",
            rf"(?:{after})(?=[{HAN}]{{3}})",
            rf"(?<=[{HAN}]{{3}})[{HAN}](?=[{HAN}]{{4}})",
            r"\s",
            rf"[{HAN}](?![{{｛])",
            r"[^0-9A-Za-z.,](?=[0-9A-Za-z])",
        ]


SECTIONS = [Section("sentences", SentenceRules)]


def split_sentences(
    text: str | Iterable[str], book: Rulebook, style: Style, ssml: bool | None
) -> Iterator[Utterance]:
    chunks = _chunks(text)
    if ssml is None:
        ssml, chunks = _has_root(chunks)
    splitter = _Splitter(book)
    if not ssml:
        for chunk in chunks:
            yield from splitter.feed(Token("han", chunk, splitter.end, 0, style=style))
        yield from splitter.flush()
        return
    from tts.text.documents.ssml import parse_ssml

    splitter.source = "".join(chunks)
    pieces, splitter.warnings = parse_ssml(splitter.source, book, style)
    for piece in pieces:
        yield from splitter.feed(piece) if piece else splitter.flush()
    yield from splitter.flush()
    if splitter.warnings:
        yield Utterance("", splitter.end, splitter.end, warnings=splitter.warnings)


def _chunks(text: str | Iterable[str]) -> Iterator[str]:
    """Short chunks keep the buffer short, and so the time linear."""
    for chunk in [text] if isinstance(text, str) else text:
        if not isinstance(chunk, str):
            raise TTSError(f"text must be str, not {type(chunk).__name__}")
        for start in range(0, len(chunk), 256):
            yield chunk[start : start + 256]


def _has_root(chunks: Iterator[str]) -> tuple[bool, Iterator[str]]:
    head = ""
    for chunk in chunks:
        head += chunk
        start = head.lstrip("\ufeff").lstrip()
        if (start and (start[0] != "<" or len(start) > 24 or ">" in start)) or len(head) > 4096:
            break
    return bool(_ROOT.match(head.lstrip("\ufeff").lstrip())), chain([head], chunks)


class _Splitter:
    def __init__(self, book: Rulebook) -> None:
        self.limits = book.compiled(SentenceRules)
        self.syllables = phonology(book).syllables
        self.source: str | None = None  # all of the markup; plain text is not kept
        self.warnings: list[str] = []
        self.pieces: list[Token] = []
        self.text = ""  # of the pieces, with one barrier for each that cannot be divided
        self.end = 0
        self.quoted = False  # a quotation began earlier on this line and has not ended

    def feed(self, piece: Token) -> Iterator[Utterance]:
        if self.source is None:
            piece.end = piece.start + len(piece.text)
        last = self.pieces[-1] if self.pieces else None
        if last and self.source is None:
            last.text += piece.text
            last.end = piece.end
        else:
            self.pieces.append(piece)
        self.text += _shown(piece)
        self.end = piece.end
        while size := self._sentence_size(False):
            yield from self._take(size)

    def flush(self) -> Iterator[Utterance]:
        while self.text:
            yield from self._take(self._sentence_size(True) or len(self.text))

    def _sentence_size(self, final: bool) -> int:
        """The length of the first sentence, or 0 if text that is still to come could change it."""
        text = self.text[: _LONGEST + _LOOKAHEAD]
        settled = final or len(self.text) > len(text)
        for stop in _STOP.finditer(text):
            at = stop.start()
            if at >= _LONGEST:
                break
            if stop[0] in _LINE_ENDS:
                return stop.end()
            if stop[0] == "." and re.split("[^A-Za-z]", text[:at])[-1] in self.limits.abbreviations:
                continue
            if stop[0] == "。" and self.source is None and not self._is_quoted(text[:at]):
                return stop.end()  # nothing can belong after it, so a live stream need not wait
            tail = _TAIL.match(text, stop.end())
            assert tail
            return tail.end() if settled or text[tail.end() :].strip(" \t\"'*") else 0
        if len(self.text) <= _LONGEST + _LOOKAHEAD:
            return 0
        for pattern in self.limits.cuts:
            ends = [found.end() for found in re.finditer(pattern, text)]
            for end in reversed(ends):
                inside_reading = re.search("[{｛][^}｝]{0,40}$", text[:end])
                if _EARLIEST_CUT <= end <= _LATEST_CUT and not inside_reading:
                    return end
        return _LATEST_CUT

    def _is_quoted(self, text: str) -> bool:
        marks = re.findall(f"[{_OPENERS}{_CLOSERS}]", text)
        if '"' in text or "*" in text:
            return True
        return self.quoted + sum(1 if mark in _OPENERS else -1 for mark in marks) > 0

    def _take(self, size: int) -> Iterator[Utterance]:
        taken: list[Token] = []
        text, left = self.text[:size], size
        while left > 0:
            piece = self.pieces.pop(0)
            if len(_shown(piece)) > left:
                self.pieces.insert(0, cut(piece, left))
                piece = cut(piece, 0, left)
            taken.append(piece)
            left -= len(_shown(piece))
        self.text = self.text[size:]
        self.quoted = text[-1] not in _LINE_ENDS and self._is_quoted(text)
        _strip(taken)
        if not taken:
            return
        start, end = taken[0].start, taken[-1].end
        written = taken[0].text if self.source is None else self.source[start:end]
        warnings, self.warnings = self.warnings, []
        pieces = [p for t in taken for p in apply_inline_readings(t, self.syllables, warnings)]
        _limit_pauses(pieces, warnings)
        yield Utterance(written, start, end, pieces=pieces, warnings=warnings)


def _shown(piece: Token) -> str:
    if piece.kind == "han" and not piece.reading:
        return piece.text
    return BARRIER if piece.kind == "pause" else "音"


def _strip(pieces: list[Token]) -> None:
    for side in (0, -1):
        while pieces and (piece := pieces[side]).kind == "han":
            if piece.text.strip():
                first = len(piece.text) - len(piece.text.lstrip()) if side == 0 else 0
                pieces[side] = cut(piece, first, len(piece.text.rstrip()) if side else None)
                break
            del pieces[side]


def _limit_pauses(pieces: list[Token], warnings: list[str]) -> None:
    total = sum(piece.pause or 0.0 for piece in pieces)
    if total > _LONGEST_PAUSE:
        warnings.append(f"the breaks of one sentence are cut to {_LONGEST_PAUSE:.0f} s in all")
        for piece in pieces:
            if piece.pause:
                piece.pause *= _LONGEST_PAUSE / total
