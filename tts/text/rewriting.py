"""Normalization rules: what each one matches, and what it says instead."""

import re
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.entry import suggest
from tts.text import matching
from tts.text.characters import HAN, Simplifier, fold
from tts.text.matching import ANY, END, Entries, Node, Scan, match
from tts.text.numbers import Numbers
from tts.text.patterns import SPACE, TABLES, Compiler, parse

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
    rf"\$([0-9]{{1,3}})(?::(\w*))?|(<pause>|<join>|[{HAN}]+|[A-Za-z']+|[，。！？；：、…—“”‘’（）《》])|(\S)",
    re.ASCII,
)
_CONTEXTS = ("left", "right", "not_left", "not_right")


class Said(NamedTuple):
    """One item of `say`: fixed text, or the class in `slot` read in some way."""

    text: str
    slot: int = 0
    reader: str = ""
    needs: int = 0  # it is said only if the class in this slot matched


class Rule(NamedTuple):
    entry: Entry
    nodes: Entries  # the match, then the right context
    left: Entries
    not_left: Entries
    not_right: Entries
    say: tuple[Said, ...]
    classes: list[str]
    role: str
    only_as: frozenset[str]


class Found(NamedTuple):
    rule: Rule
    end: int
    spans: dict[int, tuple[int, int]]  # by slot


class Rewriter:
    """The compiled sections `normalize`, `classes`, `units`, `currencies` and `symbols`."""

    def __init__(self, book: Rulebook) -> None:
        self.numbers = book.compiled(Numbers)
        characters = book.compiled(Simplifier).characters
        compiler = Compiler(book, lambda text: fold(text).translate(characters))
        compiler.check_classes()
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
        self.rules = [_compile_rule(entry, compiler) for entry in book.rules("normalize")]
        self.kinds = frozenset().union(*[rule.only_as for rule in self.rules])
        self._starts = [
            (rule, matching.first_of(rule.nodes), matching.after_digits_of(rule.nodes))
            for rule in self.rules
        ]
        self.starts = frozenset().union(*[first for _, first, _ in self._starts])
        self._followers = frozenset().union(*[after for _, _, after in self._starts])
        self._candidates: dict[tuple[str, str, str], list[Rule]] = {}

    def find(self, scan: Scan, position: int, kind: str, follower: str) -> Found | None:
        """The first rule that matches here. `follower` is what comes after digits, if any."""
        char = scan.text[position]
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
        try:
            for rule in rules:
                captures = match(rule.nodes, scan, position)
                if captures is None:
                    continue
                if rule.left and match(rule.left, scan.mirror, before) is None:
                    continue
                if rule.not_left and match(rule.not_left, scan.mirror, before) is not None:
                    continue
                spans = {}
                while captures:
                    slot, start, end, captures = captures
                    spans[slot] = (start, end)
                end = spans[0][0]
                if rule.not_right and match(rule.not_right, scan, end) is not None:
                    continue
                if end > position:
                    return Found(rule, end, spans)
        except matching.TooSlow:
            own = [other for other in self.rules if not other.entry.shipped]
            blamed = own[0] if own and rule.entry.shipped else rule
            raise blamed.entry.error("the patterns take too long; make them simpler") from None
        return None

    def _select(self, char: str, follower: str, kind: str) -> list[Rule]:
        return [
            rule
            for rule, first, after in self._starts
            if (char in first or ANY in first)
            and (char not in matching.DIGITS or follower in after or ANY in after or END in after)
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
        if other:
            raise entry.error(f"cannot say {other}; write it in Chinese characters or letters")
        if number and not 1 <= int(number) <= slots:
            raise entry.error(f"there is no ${number}: the match has {slots} <classes>")
        if reader and reader not in READERS:
            raise entry.error(f"unknown reader {reader}{suggest(reader, READERS)}")
        said.append(Said(fixed, int(number or 0), reader, int(number or 0)))
    if opened is not None:
        raise entry.error("] is missing in say")
    return tuple(said)


def _compile_rule(entry: Entry, compiler: Compiler) -> Rule:
    fields = entry.fields("match", "say", *_CONTEXTS, "role", "as", required=("match", "say"))

    def context(key: str) -> Entries:
        if key not in fields:
            return ()
        mirrored = key.endswith("left")
        nodes = compiler.build(parse(entry.text(key), entry)[0], (None,), entry, mirrored)
        return compiler.build(SPACE, nodes, entry)

    pattern, classes = parse(entry.text("match"), entry)
    left, right, not_left, not_right = map(context, _CONTEXTS)
    end = Node(matching.MARK, right or (None,), slot=0)
    nodes = compiler.build(pattern, (end,), entry, capture=True)
    if end in nodes:
        raise entry.error("the match needs a part that is not optional")
    role = entry.text("role")
    if role and role not in _ROLES:
        raise entry.error(f"unknown role {role}{suggest(role, _ROLES)}")
    say = parse_say(entry.text("say"), entry, len(classes))
    only_as = frozenset(entry.text("as").split())
    return Rule(entry, nodes, left, not_left, not_right, say, classes, role, only_as)


SECTION_NAMES = ("normalize", "classes", "punctuation", "address_symbols", *TABLES.values())
