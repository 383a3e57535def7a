"""Match a compiled pattern against a sentence, in time linear in the size of each."""

import re
from collections.abc import Callable, Collection, Container, Sequence
from string import ascii_letters, digits
from typing import Any

DIGITS, LETTERS = frozenset(digits), frozenset(ascii_letters)
CELL_EDGES = ("\t", "|")
_STEPS_PER_CHARACTER = 1500  # some thirty times what the shipped rules take on digits alone
# Mirrored: the edge of a table cell, and before it a cell with no number in it.
_LABEL_CELL = r"[\t|] *(?=[一-鿿:][^\t|0-9]*(?:[\t|]|$))"


class TooSlow(Exception):
    """The patterns have used up the work that one sentence may take."""


class Scan:
    """A sentence being matched. A left context is matched forwards on the mirrored text."""

    __slots__ = ("characters", "escaped", "mirror", "steps", "text")

    def __init__(
        self, text: str, escaped: Container[int] = (), mirror: "Scan | None" = None
    ) -> None:
        self.text = text
        self.escaped = escaped  # where the user wrote < as &lt;, so that it opens no tag
        self.steps = _STEPS_PER_CHARACTER * (len(text) + 20)
        self.characters: frozenset[str] = mirror.characters if mirror else frozenset(text)
        self.mirror = mirror or Scan(text[::-1], (), self)


# One step of a pattern. It gives the ends of an item that starts here, best last.
Item = Callable[[Scan, int], Sequence[int]]


class Node:
    __slots__ = ("following", "slot", "test")

    def __init__(self, test: Item, following: "Entries", slot: int | None = None) -> None:
        self.test = test
        self.following = following
        self.slot = slot


Entries = tuple[Node | None, ...]  # the nodes to try, best last; None is the pattern's end


def match(entries: Entries, scan: Scan, position: int, ends: list[int] | None = None) -> Any:
    """The best match's captures as a chain (slot, start, end, rest) that ends in (), or None.

    With `ends`, every position where a match ends is added to it instead.
    """
    stack: list[tuple[Node | None, int, Any]] = []
    push, pop = stack.append, stack.pop
    for node in entries:
        push((node, position, ()))
    seen = set()
    while stack:
        node, position, captures = pop()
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
                push((following, end, chain))
    return None


def subpattern(entries: Entries) -> Item:
    if len(entries) == 1 and entries[0] and entries[0].following == (None,):
        return entries[0].test

    def test(scan: Scan, position: int) -> list[int]:
        ends: list[int] = []
        match(entries, scan, position, ends)
        return sorted(set(ends)) if len(ends) > 1 else ends

    return test


def repeated(item: Item, fewest: int, most: int) -> Item:
    """So many of an item in a row, as many as possible first."""

    def test(scan: Scan, position: int) -> list[int]:
        reached = {position}
        ends = set() if fewest else {position}
        for count in range(1, most + 1):
            scan.steps -= len(reached)
            if scan.steps < 0:
                raise TooSlow
            reached = {end for start in reached for end in item(scan, start)}
            if count >= fewest:
                reached -= ends
                ends |= reached
            if not reached:
                break
        return sorted(ends)

    return test


def words(choices: Collection[str]) -> Item:
    """Any of some words, the longest first, but never part of a longer Latin word or number."""
    known = frozenset(choices) - {""}
    lengths: dict[str, list[int]] = {}
    for word in sorted(known, key=len):
        listed = lengths.setdefault(word[0], [])
        if len(word) not in listed:
            listed.append(len(word))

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

    return test


def spaces(scan: Scan, position: int) -> Sequence[int]:
    while scan.text[position : position + 1] == " ":
        position += 1
    return (position,)


def spaces_or_label_edge(scan: Scan, position: int) -> Sequence[int]:
    """In a left context, a table cell is still in sight of its label: `电话 | 12121`."""
    while (char := scan.text[position : position + 1]) == " ":
        position += 1
    if char in CELL_EDGES and (edge := re.compile(_LABEL_CELL).match(scan.text, position)):
        return (edge.end(), position)
    return (position,)


def nothing(_scan: Scan, position: int) -> Sequence[int]:
    return (position,)
