"""Turn a sentence into speakable tokens: at each place, the first rule that matches is used."""

import re
import unicodedata

from tts.rulebook.book import Rulebook, Section
from tts.rulebook.phonology import phonology
from tts.text.characters import BARRIER, HAN, Simplifier
from tts.text.draft import Draft
from tts.text.matching import ANY, DIGITS, Scan
from tts.text.numbers import Numbers, as_digits
from tts.text.pinyin import LETTERS, Typed, find_pinyin
from tts.text.rewriting import READERS, SECTION_NAMES, Found, Rewriter, Said, parse_say
from tts.utterance import PHRASE_BREAK, WORD_BREAK, Token, Utterance

_HAN_RUN = re.compile(f"[{HAN}]+")
_ATOM = re.compile(
    rf"(?P<han>[{HAN}]+)|(?P<digits>[0-9]+)|(?P<space> +)"
    rf"|(?P<latin>[{LETTERS}]+(?:['’-][{LETTERS}]+)*)|(?P<other>.)",
    re.DOTALL,
)
_MAYBE_PINYIN = re.compile(r"[a-zA-Zü:]\(?[0-5]|[À-ÖØ-öø-ǜ]")
_ENGLISH = re.compile(r"[A-Za-z]{2,} [a-z]{2,}\b.*\b[a-z]{2,}|[a-z]{2,} [0-9]+ [a-z]{3,}")
_PHONE_GROUPS = {7: (3, 4), 8: (4, 4), 10: (3, 3, 4), 11: (3, 4, 4)}
_NAMED_IN_WARNING = 5


def normalize(utterance: Utterance, book: Rulebook) -> None:
    _Normalizer(utterance, book).run()


def spoken_text(utterances: list[Utterance]) -> str:
    return "".join(utterance.spoken for utterance in utterances)


SECTIONS = [
    Section("number_words", Numbers),
    Section("traditional", Simplifier),
    Section("traditional_context", Simplifier),
    *(Section(name, Rewriter, spoken_text) for name in SECTION_NAMES),
]


class _Normalizer:
    def __init__(self, utterance: Utterance, book: Rulebook) -> None:
        self.utterance = utterance
        self.rewriter = book.compiled(Rewriter)
        self.draft = Draft(utterance, book.compiled(Simplifier))
        self.text = self.draft.text
        self.tokens: list[Token] = []
        self.unspoken: dict[str, None] = {}
        self.pinyin: dict[int, Typed] = {}
        if _MAYBE_PINYIN.search(self.text):
            self.pinyin = find_pinyin(self.text, phonology(book).syllables)
        english = not self.pinyin and not _HAN_RUN.search(self.text) and _ENGLISH.search(self.text)
        self.kind = "english" if english else ""

    def run(self) -> None:
        text, scan = self.text, Scan(self.text)
        position = 0
        while position < len(text):
            found = None if text[position] in (" ", BARRIER) else self._find(scan, position)
            if found:
                self._apply(found, position)
                position = found.end
            else:
                position = self._plain(position, len(text))
        self._finish()

    def _find(self, scan: Scan, position: int) -> Found | None:
        follower = ""
        if self.text[position] in DIGITS:
            follower = self.text[position:].lstrip("0123456789").lstrip(" ")[:1]
        kind = self.draft.piece(position).role or self.kind
        found = self.rewriter.find(scan, position, kind, follower)
        return None if found and found.rule.entry.shipped and position in self.pinyin else found

    def _plain(self, position: int, limit: int) -> int:
        """Read the word or character here, which no rule matches. Returns where it ends."""
        draft, text = self.draft, self.text
        if typed := self.pinyin.get(position):
            token = draft.token("pinyin", text[position : typed.end], position, typed.end)
            token.reading = (typed.reading,)
            self.tokens.append(token)
            joined = typed.end + 1 in self.pinyin and text[typed.end] in "'’-"
            return typed.end + joined
        atom = _ATOM.match(text, position, limit)
        assert atom
        end, written = atom.end(), atom[0]
        if atom.lastgroup == "han":
            starts = self.rewriter.starts
            if ANY in starts or not starts.isdisjoint(written[1:]):
                stops = (i for i, c in enumerate(written) if i and (c in starts or ANY in starts))
                end = position + next(stops, len(written))
            self._add_han(draft.han_tokens(position, end))
        elif atom.lastgroup == "digits":
            self._add("han", self.rewriter.numbers.digits(written), position, end, "digits")
        elif atom.lastgroup == "space":
            self._space(position, end)
        elif atom.lastgroup == "latin":
            self._latin(written, position, end)
        elif written == BARRIER:
            if (piece := draft.piece(position)).kind != "han":
                self.tokens.append(piece)
        elif mark := self.rewriter.punctuation.get(written):
            self._add("punctuation", mark, position, end)
        else:
            self.unspoken[written] = None
            self._pause(position, end, WORD_BREAK)
        return end

    def _add(self, kind: str, text: str, first: int, last: int, role: str = "") -> None:
        if text:
            self.tokens.append(self.draft.token(kind, text, first, last, role))

    def _add_han(self, tokens: list[Token]) -> None:
        for token in tokens:
            last = self.tokens[-1] if self.tokens else None
            if (
                last
                and (last.kind, last.end, last.role) == ("han", token.start, token.role)
                and (last.literal and token.literal and last.style == token.style)
                and not (last.reading or token.reading or token.role)
            ):
                last.text += token.text
                last.end = token.end
            else:
                self.tokens.append(token)

    def _latin(self, written: str, first: int, last: int) -> None:
        letters = written.replace("’", "'")
        if not letters.isascii():
            letters = unicodedata.normalize("NFD", letters.replace("ß", "ss"))
            self.unspoken.update((c, None) for c in letters if c.isalpha() and not c.isascii())
            letters = letters.encode("ascii", "ignore").decode().strip("'-")
        self._add("latin", letters, first, last)

    def _space(self, first: int, last: int) -> None:
        """A space parts two Chinese words or two numbers; around a number it is only layout."""
        before, after = self.text[first - 1 : first], self.text[last : last + 1]
        if before in DIGITS and after in DIGITS:
            self._pause(first, last, WORD_BREAK)
        elif self.tokens and self.tokens[-1].kind == "han" and _HAN_RUN.match(after):
            if before not in DIGITS:
                single = len(self.tokens[-1].text) == 1 and self.text[last + 1 : last + 2] <= " "
                self._pause(first, last, WORD_BREAK if single else PHRASE_BREAK)
        elif (
            _HAN_RUN.match(before)
            and self.text[max(first - 3, 0) : first - 1].strip()[-1:].isdigit()
        ):
            self._pause(first, last, WORD_BREAK)

    def _pause(self, first: int, last: int, strength: int) -> None:
        if self.tokens and self.tokens[-1].kind not in ("pause", "punctuation"):
            token = self.draft.token("pause", "", first, last)
            token.strength = strength
            self.tokens.append(token)

    def _apply(self, found: Found, position: int) -> None:
        rule, end, spans = found
        said = [item for item in rule.say if _is_said(item, spans)]
        count = len(self.tokens)
        places = _places(said, spans, position, end)
        for item, (first, last) in zip(said, places or [(position, end)] * len(said), strict=True):
            if item.slot:
                self._read(item, rule.classes[item.slot - 1], *spans[item.slot])
            else:
                self._fixed(item.text, first, last)
        added = self.tokens[count:]
        span = self.draft.starts[position], self.draft.ends[end - 1]
        for token in added:
            if not places:
                token.start, token.end, token.literal = *span, False
            if rule.role and token.kind == "han":
                token.role = rule.role
        if self.utterance.changes is not None:
            after = "".join(token.text for token in added)
            rule.entry.record(self.utterance, "normalize", *span, self.text[position:end], after)

    def _fixed(self, text: str, first: int, last: int) -> None:
        if text == "<pause>":
            self._pause(first, last, PHRASE_BREAK)
        elif text == "<join>":
            self._pause(first, last, WORD_BREAK)
        else:
            kind = "latin" if text.isascii() else "han" if _HAN_RUN.match(text) else "punctuation"
            self._add(kind, text, first, last, "unit" if kind == "han" else "")

    def _read(self, item: Said, name: str, first: int, last: int) -> None:
        written = self.text[first:last]
        if not item.reader and name in self.rewriter.tables:
            self._look_up(self.rewriter.tables[name], first, last)
        elif item.reader in ("letters", "address"):
            self._spell(first, last, "[A-Za-z]" if item.reader == "letters" else "[A-Za-z]+")
        elif number := (item.reader or written[0] in DIGITS) and as_digits(written):
            self._number(number, item.reader or "cardinal", first, last)
        else:
            count = len(self.tokens)
            self.tokens.append(Token("pause", "", 0, 0))  # keeps new characters in new tokens
            while first < last:
                first = self._plain(first, last)
            del self.tokens[count]

    def _look_up(self, table: dict, first: int, last: int) -> None:
        written = self.text[first:last]
        entry = table[written]
        for item in parse_say(entry.text(), entry, 0):
            self._fixed(item.text, first, last)
        span = self.draft.starts[first], self.draft.ends[last - 1]
        entry.record(self.utterance, "normalize", *span, written, entry.text())

    def _spell(self, first: int, last: int, letters: str) -> None:
        for found in re.compile(f"({letters})|([0-9]+)|[{HAN}]+|.").finditer(
            self.text, first, last
        ):
            if found[1]:
                self._add(
                    "latin", found[1].upper() if len(found[1]) == 1 else found[1], *found.span()
                )
            elif found[2]:
                self._number(found[2], "digits", *found.span())
            elif found[0] in self.rewriter.address:
                self._look_up(self.rewriter.address, *found.span())
            else:
                position = found.start()
                while position < found.end():
                    position = self._plain(position, found.end())

    def _number(self, number: str, reader: str, first: int, last: int) -> None:
        read = getattr(self.rewriter.numbers, reader)
        if reader == "english":
            for word in read(number).split():
                self._add("latin", word, first, last)
        elif READERS[reader] == "digits" and len(number) == last - first > 6 and number.isdigit():
            sizes = _PHONE_GROUPS.get(len(number)) or (4,) * ((len(number) + 3) // 4)
            for index, size in enumerate(sizes):
                if index:
                    edge = self.tokens[-1]
                    pause = Token("pause", "", edge.end, edge.end, style=edge.style)
                    pause.strength = PHRASE_BREAK
                    self.tokens.append(pause)
                end = min(first + size, last)
                self._add("han", read(self.text[first:end]), first, end, "digits")
                first = end
        else:
            role = "decimal" if "." in number else READERS[reader]
            self._add("han", read(number), first, last, role)

    def _finish(self) -> None:
        """Markup's pauses before the first word lead the sentence; the rest follow a word."""
        utterance = self.utterance
        utterance.tokens = []
        speaking = False
        for token in self.tokens:
            speaking = speaking or token.kind not in ("pause", "punctuation")
            if speaking or token.kind != "pause":
                utterance.tokens.append(token)
            else:
                utterance.leading_pause += token.pause or 0.0
        if self.unspoken:
            named = [_describe(char) for char in list(self.unspoken)[:_NAMED_IN_WARNING]]
            rest = "".join(c for c in list(self.unspoken)[_NAMED_IN_WARNING:] if c.isprintable())
            utterance.warnings.append(f"cannot speak {', '.join([*named, *filter(None, [rest])])}")


def _is_said(item: Said, spans: dict[int, tuple[int, int]]) -> bool:
    return all(
        slot in spans and spans[slot][0] < spans[slot][1] for slot in {item.slot, item.needs} - {0}
    )


def _places(
    said: list[Said], spans: dict[int, tuple[int, int]], start: int, end: int
) -> list[tuple[int, int]]:
    """What each item stands for, or [] if they are not said in the order they are written."""
    places: list[tuple[int, int]] = []
    for index, item in enumerate(said):
        done = places[-1][1] if places else start
        if item.slot:
            place = spans[item.slot]
            if place[0] < done:
                return []
        else:
            until = next((spans[later.slot][0] for later in said[index:] if later.slot), end)
            if until <= done and (not places or said[index - 1].slot):
                return []
            place = (done, until) if until > done else places[-1]
        places.append(place)
    return places


def _describe(char: str) -> str:
    code = f"U+{ord(char):04X} {unicodedata.name(char, '')}".strip()
    return f"{char} ({code})" if char.isprintable() else code
