"""Turn parsed patterns and the classes that they name into nodes, and into outlines."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.entry import suggest
from tts.text.characters import Simplifier, fold
from tts.text.normalize import matching, outlines
from tts.text.normalize.builtin_classes import RESERVED, builtin, builtin_names, counted
from tts.text.normalize.matching import Entries, Item, Node
from tts.text.normalize.outlines import Outline
from tts.text.normalize.patterns import DEEPEST, PatternPart, parse
from tts.text.normalize.slips import split_list
from tts.text.normalize.tables import TABLES, SayingTables

_MOST_REPEATS = 40


class Definition(NamedTuple):
    """What a class or a table holds."""

    words: list[str]
    patterns: list[tuple[PatternPart, Entry]]


class Compiler:
    def __init__(self, book: Rulebook) -> None:
        self.simplifier = book.compiled(Simplifier)
        self.classes = book.table("classes")
        self.tables = book.compiled(SayingTables)
        self.lock = threading.RLock()  # for compiling while other threads speak
        self._items: dict[tuple[str, bool], Item] = {}
        self._outlines: dict[str, tuple[Outline, set[str]]] = {}
        self._open: list[str] = []

    def check_classes(self, shipped: bool) -> None:
        for key, entry in self.classes.items():
            if entry.shipped != shipped:
                continue
            name = key.removesuffix("+")
            if name in RESERVED:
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
            return (Node(matching.spaces_or_label_edge if mirrored else matching.spaces, then),)
        if part.kind == "class":
            item = self.item(part.text, entry, mirrored)
            return (Node(item, then, part.slot if capture else None),)
        if part.kind == "text":
            return (Node(_words(self.forms([part.text], entry), mirrored), then),)
        plain = [c[0].text for c in part.choices if len(c) == 1 and c[0].kind == "text"]
        entries: list[Node | None] = []
        for choice in part.choices:
            if len(choice) == 1 and choice[0].kind == "text":
                if plain:  # all plain words make one node, in which the longest wins
                    entries.insert(0, Node(_words(self.forms(plain, entry), mirrored), then))
                    plain = []
                continue
            nodes = then
            for inner in choice if mirrored else reversed(choice):
                nodes = self.build(inner, nodes, entry, mirrored, capture)
            entries[:0] = nodes
        return tuple(reversed(dict.fromkeys(reversed(entries))))

    def item(self, name: str, user: Entry, mirrored: bool) -> Item:
        if self.is_builtin(name, user) and (found := builtin(name)):
            return found.backwards if mirrored else found.forwards
        if count := counted(name):
            if int(count.high) > _MOST_REPEATS:
                raise user.error(f"<{name}>: a class repeats at most {_MOST_REPEATS} times")
            single = self.item(count.name, user, mirrored)
            return matching.repeated(single, int(count.low), int(count.high))
        key = self._key(name, user)
        if (key, mirrored) not in self._items:
            with self._defining(key, user) as (words, patterns):
                nodes: Entries = ()
                for pattern, row in patterns:
                    nodes += self.build(pattern, (None,), row, mirrored)
            listed = (Node(_words(words, mirrored), (None,)),) if words or not nodes else ()
            self._items[key, mirrored] = matching.subpattern((*nodes, *listed))
        return self._items[key, mirrored]

    def outline(self, part: PatternPart, entry: Entry, used: set[str]) -> Outline:
        """The classes and tables that it rests on are added to `used`."""
        if part.kind == "space":
            return outlines.EMPTY
        if part.kind == "text":
            return outlines.outline_of_words(self.forms([part.text], entry))
        if part.kind == "choice":
            rows = [[self.outline(inner, entry, used) for inner in row] for row in part.choices]
            return outlines.one_of(
                [row[0] if len(row) == 1 else outlines.in_a_row(row) for row in rows]
            )
        if self.is_builtin(part.text, entry) and (found := builtin(part.text)):
            return found.outline
        if count := counted(part.text):
            single = self.outline(part._replace(text=count.name), entry, used)
            several = outlines.one_of([single, outlines.in_a_row([single, single])])
            return several if int(count.low) else outlines.one_of([several, outlines.EMPTY])
        key = self._key(part.text, entry)
        if key not in self._outlines:
            inner = {key}
            with self._defining(key, entry) as (words, patterns):
                options = [self.outline(pattern, row, inner) for pattern, row in patterns]
            options += [outlines.outline_of_words(words)] if words or not options else []
            self._outlines[key] = outlines.one_of(options), inner
        used |= self._outlines[key][1]
        return self._outlines[key][0]

    def is_builtin(self, name: str, user: Entry) -> bool:
        """A user's patterns see the user's class where a built-in one has the same name."""
        return user.shipped or name.partition(" ")[0] not in self.classes

    def table_of(self, name: str, user: Entry) -> str:
        """The section whose keys are this class, or "" if it is not a table."""
        return TABLES.get(name, "") if self.is_builtin(name, user) else ""

    def forms(self, listed: list[str], entry: Entry) -> list[str]:
        """Words of a rule as they stand in a sentence that has been folded and made Simplified."""
        folded = fold(" ".join(listed)).split(" ")
        if entry.shipped:
            return folded
        return [form for word in folded for form in self.simplifier.forms(word)]

    def definition(self, name: str, user: Entry) -> Definition:
        with self._defining(self._key(name, user), user) as definition:
            return definition

    def _key(self, name: str, user: Entry) -> str:
        """A table goes by its section and a colon, which no class's name has."""
        return f"{section}:" if (section := self.table_of(name, user)) else name

    @contextmanager
    def _defining(self, key: str, user: Entry) -> Iterator[Definition]:
        if key.removesuffix(":") in self.tables.rows and key not in self.classes and ":" in key:
            yield Definition(list(self.tables.rows[key[:-1]]), [])
            return
        if key not in self.classes:
            hint = suggest(key, [*self.classes, *TABLES, *builtin_names()])
            raise user.error(f"unknown class <{key}>{hint}")
        entry = self.classes[key]
        if key in self._open or len(self._open) > DEEPEST:
            raise entry.error(f"a class cannot contain itself, or nest over {DEEPEST} deep")
        definition = Definition([], [])
        for row in filter(None, (entry, self.classes.get(key + "+"))):
            if isinstance(row.value, dict):
                row.fields("pattern", required=["pattern"])
                definition.patterns.append((parse(row, "pattern"), row))
            else:
                items = row.value if isinstance(row.value, list) else [row.value]
                text = " ".join(row._replace(value=item).text() for item in items)
                listed = text.split() if row.shipped else split_list(text)
                definition.words.extend(self.forms(listed, row))
        self._open.append(key)
        try:
            yield definition
        finally:
            self._open.pop()


def _words(listed: list[str], mirrored: bool) -> Item:
    return matching.words([word[::-1] for word in listed] if mirrored else listed)
