"""Match a compiled pattern against a sentence, in time linear in the size of each."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from string import ascii_letters, digits
from typing import Any, NamedTuple

from tts.text.characters import BARRIER, is_han

ANY, END = "any", "end"  # in a set of first characters: whatever, and the pattern may stop here
ANYTHING = frozenset([ANY])
DIGITS, LETTERS = frozenset(digits), frozenset(ascii_letters)
_GAP = 12  # characters
_STEPS_PER_CHARACTER = 1500  # some thirty times what the shipped rules take on digits alone
_NUMBER = r"[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])(?:\.[0-9]+)?|[0-9]+(?:\.[0-9]+)?"
_REVERSED_NUMBER = r"(?:[0-9]+\.)?(?:(?:[0-9]{3},)+[0-9]{1,3}(?![0-9])|[0-9]+)"
_ROMAN = "(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})(?![A-Za-z])"
_ROMAN_SIGNS = frozenset(map(chr, range(ord("Ⅰ"), ord("ⅿ") + 1)))
_TOP_DOMAINS = "com|cn|net|org|gov|edu|io|info|cc|tv|hk|tw|ai|dev"
_ADDRESS = (
    r"(?:[a-zA-Z]{3,5}://[\w-]+|[wW]{3}\.[\w-]+|[\w.+-]{1,64}@[\w-]+\.\w+"
    rf"|(?:[\w-]{{1,63}}\.){{1,4}}(?:{_TOP_DOMAINS})\b)(?:[\w./:?=&%#~+@-]*[\w/])?"
)


class TooSlow(Exception):
    """The patterns have used up the work that one sentence may take."""


class Scan:
    """A sentence being matched. A left context is matched forwards on the mirrored text."""

    __slots__ = ("mirror", "steps", "text")

    def __init__(self, text: str, mirror: "Scan | None" = None) -> None:
        self.text = text
        self.steps = _STEPS_PER_CHARACTER * (len(text) + 20)
        self.mirror = mirror or Scan(text[::-1], self)


Test = Callable[[Scan, int], Sequence[int]]  # the ends of an item that starts here, best last


class Item(NamedTuple):
    """One step of a pattern. The sets only let a sentence skip rules that cannot match."""

    test: Test
    first: frozenset[str]  # the characters it starts with, and END if it may be empty
    # If it starts with digits, what may come after them; END stands for what follows the item.
    after_digits: frozenset[str] = ANYTHING


class Node:
    __slots__ = ("following", "item", "slot", "test")

    def __init__(self, item: Item, following: "Entries", slot: int | None = None) -> None:
        self.test = item.test
        self.following = following
        self.slot = slot
        self.item = item


Entries = tuple[Node | None, ...]  # the nodes to try, best last; None is the pattern's end


def _reachable(entries: Entries) -> set[Node | None]:
    """The nodes that may be tried before any character has been taken."""
    found: set[Node | None] = set()
    waiting = list(entries)
    while waiting:
        if (node := waiting.pop()) not in found:
            found.add(node)
            if node and END in node.item.first:
                waiting += node.following
    return found


def first_of(entries: Entries) -> frozenset[str]:
    nodes = _reachable(entries)
    first = frozenset().union(*[node.item.first for node in nodes if node]) - {END}
    return first | {END} if None in nodes else first


def after_digits_of(entries: Entries) -> frozenset[str]:
    after: set[str] = set()
    for node in _reachable(entries):
        if node is None:
            return ANYTHING
        if ANY in node.item.first or not DIGITS.isdisjoint(node.item.first):
            after |= node.item.after_digits - {END}
            if END in node.item.after_digits:
                after |= first_of(node.following)
    return frozenset(after)


def match(entries: Entries, scan: Scan, position: int, ends: list[int] | None = None) -> Any:
    """The best match's captures as a chain (slot, start, end, rest) that ends in (), or None.

    With `ends`, every position where a match ends is added to it instead.
    """
    stack: list[tuple[Node | None, int, Any]] = [(node, position, ()) for node in entries]
    seen = set()
    while stack:
        node, position, captures = stack.pop()
        if node is None:
            if ends is None:
                return captures
            ends.append(position)
            continue
        scan.steps -= 1
        if not (found := node.test(scan, position)) or (node, position) in seen:
            continue
        if scan.steps < 0:
            raise TooSlow
        seen.add((node, position))
        for end in found:
            chain = captures if node.slot is None else (node.slot, position, end, captures)
            for following in node.following:
                stack.append((following, end, chain))
    return None


def subpattern(entries: Entries) -> Item:
    def test(scan: Scan, position: int) -> list[int]:
        ends: list[int] = []
        match(entries, scan, position, ends)
        return sorted(set(ends)) if len(ends) > 1 else ends

    return Item(test, first_of(entries), after_digits_of(entries))


def words(choices: Collection[str]) -> Item:
    """Any of some words, the longest first, but never part of a longer Latin word or number."""
    known = frozenset(choices) - {""}
    lengths: dict[str, list[int]] = {}
    for first, length in sorted({(word[0], len(word)) for word in known}):
        lengths.setdefault(first, []).append(length)

    def test(scan: Scan, position: int) -> Sequence[int]:
        text = scan.text
        ends = []
        for length in lengths.get(text[position : position + 1], ()):
            end = position + length
            if (word := text[position:end]) in known and len(word) == length:
                kind = LETTERS if word[-1] in LETTERS else DIGITS if word[-1] in DIGITS else ()
                if text[end : end + 1] not in kind:
                    ends.append(end)
        return ends

    return Item(test, frozenset(lengths))


def digit_run(accept: Callable[[str], bool], mirrored: bool) -> Item:
    run = re.compile("[0-9]+").match
    step = -1 if mirrored else 1

    def test(scan: Scan, position: int) -> Sequence[int]:
        found = run(scan.text, position)
        return (found.end(),) if found and accept(found[0][::step]) else ()

    return Item(test, DIGITS, frozenset([END]))


def _regex(pattern: str, first: Iterable[str], after_digits: Iterable[str] = (ANY,)) -> Item:
    compiled: list[re.Pattern[str]] = []  # on first use, for a quick start

    def test(scan: Scan, position: int) -> Sequence[int]:
        if not compiled:
            compiled.append(re.compile(pattern, re.ASCII))
        found = compiled[0].match(scan.text, position)
        return (found.end(),) if found else ()

    return Item(test, frozenset(first), frozenset(after_digits))


def _spaces(scan: Scan, position: int) -> Sequence[int]:
    while scan.text[position : position + 1] == " ":
        position += 1
    return (position,)


def _han(scan: Scan, position: int) -> Sequence[int]:
    return (position + 1,) if is_han(scan.text[position : position + 1]) else ()


def _gap(scan: Scan, position: int) -> Sequence[int]:
    free = re.split(f"[。!?;{BARRIER}]", scan.text[position : position + _GAP])[0]
    return range(position + len(free), position - 1, -1)


def _trend(rising: bool, mirrored: bool) -> Item:
    def test(scan: Scan, position: int) -> Sequence[int]:
        forward = scan.mirror if mirrored else scan
        at = len(scan.text) - position if mirrored else position
        before = re.findall(_NUMBER, forward.text[max(at - 24, 0) : at])
        after = re.search(_NUMBER, forward.text[at : at + 24])
        if not before or not after:
            return ()
        left, right = (float(number.replace(",", "")) for number in (before[-1], after[0]))
        return (position,) if (left < right) == rising else ()

    return Item(test, frozenset([END]))


def builtins(mirrored: bool) -> dict[str, Item]:
    """The classes that no list of words could define."""
    edge = _regex(f" *(?={BARRIER}|$)", ANYTHING)
    never = Item(lambda scan, position: (), frozenset())
    return {
        "digits": digit_run(lambda run: True, mirrored),
        "padded": digit_run(lambda run: len(run) > 1 and run[0] == "0", mirrored),
        "round": digit_run(lambda run: run.endswith("000"), mirrored),
        "number": _regex(_REVERSED_NUMBER if mirrored else _NUMBER, DIGITS, [END, ".", ","]),
        "letters": _regex("[A-Za-z]+", LETTERS),
        "letter": _regex("[A-Za-z](?![A-Za-z])", LETTERS),
        "capitals": _regex("[A-Z]+(?![A-Za-z])", LETTERS),
        "lowercase": _regex("[a-z]+(?![A-Za-z])", LETTERS),
        "han": Item(_han, ANYTHING),
        "roman": _regex("[IVX]+(?![A-Za-z])" if mirrored else _ROMAN, "IVX"),
        "roman_sign": _regex("[Ⅰ-ⅿ]{1,9}", _ROMAN_SIGNS),
        "address": never if mirrored else _regex(_ADDRESS, LETTERS | DIGITS, [*LETTERS, *".@_+-"]),
        "gap": Item(_gap, frozenset([ANY, END])),
        "space": _regex("(?<= )|(?= )", [END]),
        "tight": _regex("(?<! )(?! )", [END]),
        "start": edge if mirrored else _regex(f"(?<![^{BARRIER}])", [END]),
        "end": _regex(f"(?<![^{BARRIER}])", [END]) if mirrored else edge,
        "rising": _trend(True, mirrored),
        "falling": _trend(False, mirrored),
    }


SPACES = Item(_spaces, frozenset([END]))
MARK = Item(lambda scan, position: (position,), frozenset([END]))
