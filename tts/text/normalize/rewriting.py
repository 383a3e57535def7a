"""Normalization rules: what each one matches, and what it says instead."""

import re
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.entry import suggest
from tts.text.characters import HAN_RUN, Simplifier, fold
from tts.text.normalize import matching
from tts.text.normalize.matching import ANY, DIGITS, END, Entries, Node, Scan, match
from tts.text.normalize.numbers import Numbers
from tts.text.normalize.patterns import SPACE, TABLES, Compiler, parse

# The ways to read a class, and the role that each gives its words.
READERS = {
    "cardinal": "cardinal",
    "count": "cardinal",
    "price": "cardinal",
    "ordinal": "ordinal",
    "date": "ordinal",
    "exact": "decimal",
    "minutes": "ordinal",
    "digits": "digits",
    "phone": "digits",
    "english": "",
    "letters": "digits",
    "address": "digits",
}
_ROLES = ("cardinal", "ordinal", "decimal", "digits", "unit", "name")
_SAID = re.compile(
    r"\$([0-9]{1,3})(?::([a-z]*))?"
    r"|(<pause>|<join>|[A-Za-z']+|[^\W\x00-\x7f]+|[，。！？；：、…—“”‘’（）《》])|(\S)"
)
_CONTEXTS = ("left", "right", "not_left", "not_right")


class Said(NamedTuple):
    """One item of `say`: fixed text, or the class in `slot` read in some way."""

    text: str
    slot: int = 0
    reader: str = ""
    needs: int = 0  # it is said only if the class in this slot matched


class RewriteRule:
    def __init__(self, entry: Entry, compiler: Compiler) -> None:
        entry.fields("match", "say", *_CONTEXTS, "role", "as", required=("match", "say"))
        self.entry = entry
        self._compiler = compiler
        pattern, self.classes = parse(entry.text("match"), entry)
        end = Node(matching.MARK, self._context("right") or (None,), slot=0)
        self.nodes = compiler.build(pattern, (end,), entry, capture=True)
        if end in self.nodes:
            raise entry.error("the match needs a part that is not optional")
        self.role = entry.text("role")
        if self.role and self.role not in _ROLES:
            raise entry.error(f"unknown role {self.role}{suggest(self.role, _ROLES)}")
        self.say = parse_say(entry.text("say"), entry, len(self.classes))
        self.only_as = frozenset(entry.text("as").split())
        # A shipped rule's contexts are compiled on first use, for a quick start.
        self.contexts: tuple[Entries, ...] = ()
        self.previous: frozenset[str] | None = None  # what `left` may end in; None for anything
        if not entry.shipped:
            self.compile_contexts()

    def compile_contexts(self) -> tuple[Entries, ...]:
        with self._compiler.lock:
            self.contexts = tuple(map(self._context, ("left", "not_left", "not_right")))
        ends = matching.first_of(self.contexts[0])
        self.previous = ends if ends and ends.isdisjoint((ANY, END)) else None
        return self.contexts

    def _context(self, key: str) -> Entries:
        entry, build = self.entry, self._compiler.build
        if key not in entry.value:
            return ()
        nodes = build(parse(entry.text(key), entry)[0], (None,), entry, key.endswith("left"))
        return build(SPACE, nodes, entry)


class Found(NamedTuple):
    rule: RewriteRule
    end: int
    spans: dict[int, tuple[int, int]]  # by slot


class Rewriter:
    """The compiled sections `normalize`, `classes`, `units`, `currencies` and `symbols`."""

    def __init__(self, book: Rulebook) -> None:
        self.numbers = book.compiled(Numbers)
        characters = book.compiled(Simplifier).characters
        compiler = Compiler(book, lambda text: fold(text).translate(characters))
        compiler.check_classes(shipped=False)
        self.compiler = compiler
        self.tables = compiler.tables
        self.address = {fold(key): entry for key, entry in book.table("address_symbols").items()}
        for table in (*self.tables.values(), self.address):
            for entry in table.values():
                if not entry.shipped:
                    parse_say(entry.text(), entry, 0)
        self.punctuation = {
            fold(mark): entry.key
            for entry in book.table("punctuation").values()
            for mark in (entry.key, *entry.text().split())
        }
        self.rules = [RewriteRule(entry, compiler) for entry in book.rules("normalize")]
        self.kinds = frozenset().union(*[rule.only_as for rule in self.rules])
        self._starts = [
            (rule, matching.first_of(rule.nodes), matching.after_digits_of(rule.nodes))
            for rule in self.rules
        ]
        self.starts = frozenset().union(*[first for _, first, _ in self._starts])
        self._followers = frozenset().union(*[after for _, _, after in self._starts])
        self._candidates: dict[tuple[str, str, str], list[RewriteRule]] = {}

    def find(self, scan: Scan, position: int, kind: str) -> Found | None:
        """The first rule that matches here, in text of this <say-as> kind."""
        char, follower = scan.text[position], ""
        if char in DIGITS:
            follower = scan.text[position:].lstrip("0123456789").lstrip(" ")[:1]
        key = (
            char if char in self.starts else "",
            follower if follower in self._followers else "",
            kind if kind in self.kinds else kind.partition(":")[0],
        )
        rules = self._candidates.get(key)
        if rules is None:
            if len(self._candidates) > 20_000:
                self._candidates.clear()
            rules = self._candidates[key] = self._select(*key)
        before = len(scan.text) - position
        previous = scan.text[:position].rstrip(" ")[-1:]
        try:
            for rule in rules:
                if rule.previous is not None and previous not in rule.previous:
                    continue
                captures = match(rule.nodes, scan, position)
                if captures is None:
                    continue
                left, not_left, not_right = rule.contexts or rule.compile_contexts()
                if left and match(left, scan.mirror, before) is None:
                    continue
                if not_left and match(not_left, scan.mirror, before) is not None:
                    continue
                spans = {}
                while captures:
                    slot, start, end, captures = captures
                    spans[slot] = (start, end)
                end = spans[0][0]
                if not_right and match(not_right, scan, end) is not None:
                    continue
                if end > position:
                    return Found(rule, end, spans)
        except matching.TooSlow:
            own = [other for other in self.rules if not other.entry.shipped]
            blamed = own[0] if own and rule.entry.shipped else rule
            raise blamed.entry.error("the patterns take too long; make them simpler") from None
        return None

    def _select(self, char: str, follower: str, kind: str) -> list[RewriteRule]:
        return [
            rule
            for rule, first, after in self._starts
            if (char in first or ANY in first)
            and (char not in DIGITS or follower in after or ANY in after or END in after)
            and (not rule.only_as or rule.only_as & {kind, kind.partition(":")[0]})
        ]


def parse_say(text: str, entry: Entry, slots: int) -> tuple[Said, ...]:
    said: list[Said] = []
    opened = None  # where the present [optional part] began
    for number, reader, fixed, other in _SAID.findall(text):
        if other == "[" and opened is None:
            opened = len(said)
            continue
        if other == "]" and opened is not None:
            needs = max((item.slot for item in said[opened:]), default=0)
            said[opened:] = [item._replace(needs=needs) for item in said[opened:]]
            opened = None
            continue
        if other or (fixed.isalnum() and not fixed.isascii() and not HAN_RUN.fullmatch(fixed)):
            raise entry.error(
                f"cannot say {other or fixed}; write it in Chinese characters or letters"
            )
        if number and not 1 <= int(number) <= slots:
            raise entry.error(f"there is no ${number}: the match has {slots} <classes>")
        if reader and reader not in READERS:
            raise entry.error(f"unknown reader {reader}{suggest(reader, READERS)}")
        said.append(Said(fixed, int(number or 0), reader, int(number or 0)))
    if opened is not None:
        raise entry.error("] is missing in say")
    return tuple(said)


def compile_everything(book: Rulebook) -> Rewriter:
    """Also the shipped parts that are otherwise left until they are needed."""
    rewriter = Rewriter(book)
    rewriter.compiler.check_classes(shipped=True)
    for rule in rewriter.rules:
        rule.compile_contexts()
    return rewriter


SECTION_NAMES = ("normalize", "classes", "punctuation", "address_symbols", *TABLES.values())
