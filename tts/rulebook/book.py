"""The shipped rules with a user's files laid over them.

A file maps section names to sections. A section is a table (a mapping, where a later key wins)
or a list of rules (where a later rule replaces the one with its id). Every scalar stays a string.
"""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import yaml

from tts.errors import TTSError
from tts.paths import SHIPPED_RULES

T = TypeVar("T")


class Entry(NamedTuple):
    """A row of a table, or a rule."""

    key: str  # the table's key, or the rule's id
    value: Any  # strings, lists and dicts
    file: str
    line: int
    shipped: bool

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

    def error(self, problem: str) -> TTSError:
        return TTSError(f"{self.place}: {self.key}: {problem}")


class Rulebook:
    def __init__(self, overlay: Path | None = None) -> None:
        self._sections: dict[str, dict[str, Entry]] = {}
        self._compiled: dict[Callable[..., Any], Any] = {}
        for folder in filter(None, (SHIPPED_RULES, overlay)):
            for path in sorted(folder.rglob("*.yaml")):
                self._read(path, folder is SHIPPED_RULES)

    def table(self, section: str) -> dict[str, Entry]:
        return self._sections.get(section, {})

    def rules(self, section: str) -> list[Entry]:
        return list(self.table(section).values())

    def compiled(self, compile_: Callable[["Rulebook"], T]) -> T:
        """`compile_(self)`, computed once. It raises `Entry.error` on a bad value."""
        if compile_ not in self._compiled:
            self._compiled[compile_] = compile_(self)
        return self._compiled[compile_]

    def _read(self, path: Path, shipped: bool) -> None:
        for name, body in yaml.compose(path.read_bytes(), yaml.CBaseLoader).value:
            if name.value == "version":
                continue
            section = self._sections.setdefault(name.value, {})
            for item in body.value:
                head, node = item if isinstance(item, tuple) else (item, item)
                value = _plain(node)
                key = value["id"] if head is node else head.value
                section[key] = Entry(key, value, str(path), head.start_mark.line + 1, shipped)


def _plain(node: yaml.Node) -> Any:
    if isinstance(node, yaml.MappingNode):
        return {key.value: _plain(value) for key, value in node.value}
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item) for item in node.value]
    return node.value
