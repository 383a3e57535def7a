"""The pattern language of normalization rules.

    <number> [<degree>] (到|至) <1..12>:<digits 2>

<name> is a class, (a|b) a choice and [a] optional. A space allows spaces in the text.
There is no repetition, so a pattern cannot run away.
"""

import re
import threading
from collections.abc import Callable
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.entry import suggest
from tts.text.normalize import matching
from tts.text.normalize.matching import Entries, Item, Node

# Classes whose words are the keys of a table, and are spoken as its values.
TABLES = {
    "unit": "units",
    "currency": "currencies",
    "symbol": "symbols",
    "abbreviation": "abbreviations",
}
_LONGEST, _DEEPEST = 1000, 8
_TOKEN = re.compile(r"<[^<>]*>|\s+|[()\[\]|]|(?:\\.|[^<>()\[\]|\s\\])+|.", re.DOTALL)
_RANGE = re.compile(r"(digits )?([0-9]{1,18})(?:\.\.([0-9]{1,18}))?")
_CLOSERS = {"(": ")", "[": "]"}


class PatternPart(NamedTuple):
    kind: str  # text, class, space or choice
    text: str = ""
    slot: int | None = None  # which $ number refers to a class
    choices: tuple[tuple["PatternPart", ...], ...] = ()


SPACE = PatternPart("space")


def parse(pattern: str, entry: Entry) -> tuple[PatternPart, list[str]]:
    """The pattern as one choice, and the names of its classes in order."""
    if len(pattern) > _LONGEST:
        raise entry.error(f"a pattern has at most {_LONGEST} characters; move words to a class")
    tokens = iter(_TOKEN.findall(pattern.strip()))
    names: list[str] = []

    def group(closer: str, depth: int) -> PatternPart:
        if depth > _DEEPEST:
            raise entry.error(f"brackets nest at most {_DEEPEST} deep")
        choices: list[list[PatternPart]] = [[]]
        for token in tokens:
            if token == closer:
                break
            if token == "|":
                choices.append([])
            elif token in _CLOSERS:
                choices[-1].append(group(_CLOSERS[token], depth + 1))
            elif token.isspace():
                choices[-1].append(SPACE)
            elif token in ("<", ">", ")", "]", "\\"):
                raise entry.error(f"stray {token} in `{pattern}`; write \\{token} for the sign")
            elif token[0] == "<":
                names.append(token[1:-1])
                choices[-1].append(PatternPart("class", names[-1], len(names)))
            else:
                choices[-1].append(PatternPart("text", re.sub(r"\\(.)", r"\1", token)))
        else:
            if closer:
                raise entry.error(f"{closer} is missing in `{pattern}`")
        trimmed = [_trim(choice) for choice in choices]
        if not all(trimmed):
            raise entry.error(f"an empty choice in `{pattern}`; write [a] for an optional a")
        return PatternPart("choice", choices=(*trimmed, ()) if closer == "]" else tuple(trimmed))

    return group("", 0), names


def _trim(parts: list[PatternPart]) -> tuple[PatternPart, ...]:
    return tuple(parts[parts[:1] == [SPACE] : len(parts) - (parts[-1:] == [SPACE])])


class Compiler:
    """Turns patterns into nodes. `prepare` gives rule text the form that sentences are put in."""

    def __init__(self, book: Rulebook, prepare: Callable[[str], str]) -> None:
        self.prepare = prepare
        self.classes = book.table("classes")
        self.tables = {
            name: {prepare(key): entry for key, entry in book.table(section).items()}
            for name, section in TABLES.items()
        }
        self._items = {mirrored: matching.builtins(mirrored) for mirrored in (False, True)}
        self._open: list[str] = []
        self.lock = threading.Lock()  # for compiling while other threads speak

    def check_classes(self, shipped: bool) -> None:
        for key, entry in self.classes.items():
            if entry.shipped != shipped:
                continue
            name = key.removesuffix("+")
            if name in TABLES or name in matching.builtins(False):
                raise entry.error("this class is built in; choose another name")
            if name not in self.classes:
                raise entry.error(f"no such class to add to{suggest(name, self.classes)}")
            self.item(name, entry, False)

    def build(
        self,
        part: PatternPart,
        then: Entries,
        entry: Entry,
        mirrored: bool = False,
        capture: bool = False,
    ) -> Entries:
        """The nodes that match `part` and go on to `then`."""
        if part.kind == "space":
            return (Node(matching.SPACES, then),)
        if part.kind == "class":
            item = self.item(part.text, entry, mirrored)
            return (Node(item, then, part.slot if capture else None),)
        if part.kind == "text":
            return (Node(self._words([part.text], mirrored), then),)
        plain = [c[0].text for c in part.choices if len(c) == 1 and c[0].kind == "text"]
        entries: list[Node | None] = []
        for choice in part.choices:
            if len(choice) == 1 and choice[0].kind == "text":
                if plain:  # all plain words make one node, in which the longest wins
                    entries.insert(0, Node(self._words(plain, mirrored), then))
                    plain = []
                continue
            nodes = then
            for inner in choice if mirrored else reversed(choice):
                nodes = self.build(inner, nodes, entry, mirrored, capture)
            entries[:0] = nodes
        return tuple(reversed(dict.fromkeys(reversed(entries))))

    def item(self, name: str, user: Entry, mirrored: bool) -> Item:
        items = self._items[mirrored]
        if name not in items:
            if name in TABLES:
                items[name] = matching.words(
                    [k[:: -1 if mirrored else 1] for k in self.tables[name]]
                )
            elif name in self.classes:
                items[name] = self._defined(name, mirrored)
            elif (found := _RANGE.fullmatch(name)) and (found[1] or found[3]):
                items[name] = matching.digit_run(_digit_test(found), mirrored)
            else:
                hint = suggest(name, [*self.classes, *TABLES, *items])
                raise user.error(f"unknown class <{name}>{hint}")
        return items[name]

    def _defined(self, name: str, mirrored: bool) -> Item:
        entry = self.classes[name]
        if name in self._open or len(self._open) > _DEEPEST:
            raise entry.error(f"a class cannot contain itself, or nest over {_DEEPEST} deep")
        self._open.append(name)
        listed: list[str] = []
        nodes: Entries = ()
        for row in filter(None, (entry, self.classes.get(name + "+"))):
            if isinstance(row.value, dict):
                row.fields("pattern", required=["pattern"])
                nodes += self.build(parse(row.text("pattern"), row)[0], (None,), row, mirrored)
            else:
                items = row.value if isinstance(row.value, list) else [row.value]
                text = " ".join(row._replace(value=item).text() for item in items)
                if re.search(r"\w[，、,]", text):
                    raise row.error("separate the words of a class with spaces, not commas")
                listed += text.split()
        self._open.pop()
        item = self._words(listed, mirrored)
        if not nodes:
            return item
        return matching.subpattern((*nodes, Node(item, (None,))) if listed else nodes)

    def _words(self, listed: list[str], mirrored: bool) -> Item:
        text = self.prepare(" ".join(listed))
        return matching.words((text[::-1] if mirrored else text).split(" "))


def _digit_test(found: re.Match[str]) -> Callable[[str], bool]:
    low, high = int(found[2]), int(found[3] or found[2])
    if found[1]:
        return lambda run: low <= len(run) <= high
    narrowest, widest = len(found[2]), len(found[3])  # so <01..09> needs its zero
    return lambda run: narrowest <= len(run) <= widest and low <= int(run) <= high
