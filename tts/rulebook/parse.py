"""Read a rule file, keeping line numbers and refusing what YAML would silently misread.

Every scalar stays a string, so `no`, `~`, `12:30` and `010` mean what they show.
"""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from tts.rulebook.entry import RuleError, rule_error

FORMAT_VERSION = 1
_DEEPEST = 24
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f]")
_UNREADABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_ODD_SPACE = re.compile("[\u3000\xa0\u200b\ufeff]")
_COLON = "has a full-width colon (：); type : and a space"
_COMMA = "has a full-width comma; separate items with , or put the text in quotes"
_SLIPS = {
    "[\u3000\xa0]": "has a full-width or no-break space; type ordinary spaces",
    "\t": "has a tab; indent with spaces",
    "^```": "is a Markdown fence, not YAML; delete this line",
    "[｛｝［］]": "has a full-width bracket; type { } or [ ] with the English keyboard",
    "^ *[－—–＃]": "starts with a full-width sign; type - or # with the English keyboard",
    "：": _COLON,
    r"[\[{].*[，、]": _COMMA,
    r"^[^:]*:[^\s:][^:]*$": "needs a space after the colon",
    r'".*\\': "has a backslash in double quotes; use single quotes",
}


class ParsedSection(NamedTuple):
    kind: str  # "table", "rules", or "empty" for a heading with nothing under it
    line: int
    rows: list[tuple[str, Any, int]]  # key, value, line


class _YamlNode(NamedTuple):
    value: Any
    line: int
    children: tuple[tuple[str, int, "_YamlNode"], ...] = ()  # key, its line, value


def parse_rules(text: str, file: str) -> dict[str, ParsedSection]:
    text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    root = _Reader(text, file).document()
    if root.value == "":
        return {}
    if not isinstance(root.value, dict):
        hint = _hint(root.value) or "expected section names, such as `words:`"
        raise rule_error(file, root.line, hint)
    sections = {}
    for name, line, node in root.children:
        if name != "version":
            sections[name] = _section(name, line, node, file)
        elif node.value != str(FORMAT_VERSION):
            problem = f"this release reads rule format version {FORMAT_VERSION}, not {node.value}"
            raise rule_error(file, line, problem)
    return sections


def _section(name: str, line: int, node: _YamlNode, file: str) -> ParsedSection:
    if node.value == "":
        return ParsedSection("empty", line, [])
    if isinstance(node.value, str):
        hint = _hint(node.value) or "expected indented `key: value` lines or a list of rules"
        raise rule_error(file, node.line, f"{name}: {hint}")
    if isinstance(node.value, dict):
        return ParsedSection("table", line, [(k, n.value, at) for k, at, n in node.children])
    rows: dict[str, tuple[str, Any, int]] = {}
    for _, at, item in node.children:
        key = item.value.get("id") if isinstance(item.value, dict) else None
        if not key or not isinstance(key, str):
            hint = _hint(item.value) or "each item of a list is a rule, and needs an id"
            raise rule_error(file, at, f"{name}: {hint}")
        if key in rows:
            raise rule_error(file, at, f"the id {key} is already used on line {rows[key][2]}")
        rows[key] = (key, item.value, at)
    return ParsedSection("rules", line, list(rows.values()))


def _hint(line: object) -> str:
    if isinstance(line, str):
        for pattern, advice in _SLIPS.items():
            if re.search(pattern, line[:200]):
                return f"`{line.strip(' ')[:40]}` {advice}"
    return ""


class _Reader:
    """Builds values from parser events, where aliases and depth can be refused before they cost."""

    def __init__(self, text: str, file: str) -> None:
        self.text = text
        self.file = file
        self.events: Iterator[Any] = iter(())

    def document(self) -> _YamlNode:
        if found := _UNREADABLE.search(self.text):
            line = self.text.count("\n", 0, found.start()) + 1
            raise rule_error(self.file, line, f"control character U+{ord(found[0]):04X}")
        self.events = yaml.parse(self.text, _LOADER)
        try:
            next(self.events)
            if isinstance(next(self.events), yaml.StreamEndEvent):
                return _YamlNode("", 1)
            root = self.node(next(self.events), 0)
            next(self.events)
            if not isinstance(event := next(self.events), yaml.StreamEndEvent):
                raise self.error(event, "a rule file holds one document; remove this ---")
        except yaml.MarkedYAMLError as error:
            raise self.syntax_error(error) from None
        return root

    def syntax_error(self, error: yaml.MarkedYAMLError) -> RuleError:
        lines = self.text.rstrip("\n").split("\n")
        marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
        if "block" not in (error.context or "block"):
            marks.reverse()  # an unclosed bracket, quote or key is at fault where it began
        suspects = [min(mark.line, len(lines) - 1) for mark in marks] or [0]
        if "mapping values" in str(error.problem) and suspects[0]:
            suspects.insert(0, suspects[0] - 1)  # a line with no colon runs on into the next
            if re.match(r"(?! *[－—–＃]).*: |\s*#", lines[suspects[0]]):
                del suspects[0]
        for number in suspects:
            if hint := _hint(lines[number].partition(" #")[0].rstrip(" ")):
                return rule_error(self.file, number + 1, hint)
        number = min(marks[0].line, len(lines) - 1) if marks else 0
        return rule_error(self.file, number + 1, f"not valid YAML: {error.problem}")

    def error(self, event: Any, problem: str) -> RuleError:
        return rule_error(self.file, event.start_mark.line + 1, problem)

    def node(self, event: Any, depth: int, prose: bool = False) -> _YamlNode:
        """In a list of `prose`, a full-width comma is part of the sentence."""
        line = event.start_mark.line + 1
        if event.anchor or event.tag:
            problem = "aliases, anchors and tags (* & !) are not allowed; put such text in quotes"
            raise self.error(event, problem)
        if isinstance(event, yaml.ScalarEvent):
            return _YamlNode(self.scalar(event), line)
        if depth > _DEEPEST:
            raise self.error(event, f"nested more than {_DEEPEST} deep")
        if isinstance(event, yaml.SequenceStartEvent):
            items = []
            while not isinstance(inner := next(self.events), yaml.SequenceEndEvent):
                item = self.node(inner, depth + 1)
                checked = event.flow_style and _is_plain(inner) and not prose
                if checked and re.search(r"\w ?[，、]", item.value):
                    raise self.error(inner, f"`{item.value[:40]}` {_COMMA}")
                items.append(item)
            return _YamlNode([i.value for i in items], line, tuple(("", i.line, i) for i in items))
        return self.mapping(event, depth)

    def mapping(self, start: Any, depth: int) -> _YamlNode:
        children: dict[str, tuple[str, int, _YamlNode]] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key, line, _ = self.node(event, depth + 1)
            if not isinstance(key, str):
                raise self.error(event, "a key must be text; put it in single quotes")
            if _is_plain(event) and _ODD_SPACE.search(key):
                raise self.error(event, f"`{key}` has a full-width or invisible space; remove it")
            if key in children:
                raise self.error(event, f"{key} is already given on line {children[key][1]}")
            inner = next(self.events)
            node = self.node(inner, depth + 1, prose=key in ("examples", "counter_examples"))
            if _is_plain(event) and node.value == "" and re.search(r"\w：.", key):
                raise self.error(event, f"`{key[:40]}` {_COLON}")
            if start.flow_style and _is_plain(inner) and re.search("，.*：", node.value):
                raise self.error(inner, f"`{node.value[:40]}` {_COMMA}")
            children[key] = (key, line, node)
        value = {key: node.value for key, _, node in children.values()}
        return _YamlNode(value, start.start_mark.line + 1, tuple(children.values()))

    def scalar(self, event: Any) -> str:
        value: str = event.value
        if event.style == '"' and (found := _CONTROL.search(value)):
            code = f"U+{ord(found[0]):04X}"
            problem = f"in double quotes a backslash makes a control character ({code})"
            raise self.error(event, f"{problem}; use single quotes")
        if not event.style and value and (_ODD_SPACE.match(value) or _ODD_SPACE.match(value[-1])):
            raise self.error(
                event, f"`{value[:40]}` has a full-width or invisible space; remove it"
            )
        return value


def _is_plain(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style
