"""Rule files from disk or memory. A shipped or large file is parsed once and cached by section."""

import json
import os
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from tts.errors import TTSError
from tts.rulebook.entry import suggest
from tts.system import cache
from tts.system.paths import RULE_PACKS

_WORTH_CACHING = 20_000  # bytes of a user's file
_PARSER = Path(__file__).with_name("parse.py")

Rows = list[tuple[str, Any, int]]  # key, value, line
RuleSource = str | os.PathLike[str]  # a folder, a file, or as a string the name of a shipped pack
RuleSources = RuleSource | Iterable[RuleSource] | None


class Part(NamedTuple):
    """What one file says under one section's name."""

    section: str
    kind: str  # see ParsedSection
    file: str
    line: int
    shipped: bool
    stamp: str  # a hash of the file
    rows: Callable[[], Rows]
    layer: int = 0  # 0 is shipped; each folder or pack laid on top is one higher


def listed(sources: RuleSources) -> list[RuleSource]:
    return [sources] if isinstance(sources, str | os.PathLike) else list(sources or ())


def pack_names() -> list[str]:
    return sorted(path.name for path in RULE_PACKS.glob("*") if path.is_dir())


def source_files(source: RuleSource) -> list[Path]:
    """The files of a folder or a pack. A folder of rules wins over a pack of the same name."""
    path, packs = Path(source), pack_names()
    if isinstance(source, str) and source in packs and not (path.exists() and rule_files(path)):
        return rule_files(RULE_PACKS / source)
    if not path.exists() and packs:
        hint = suggest(path.name, packs).replace("expected", "the shipped packs are")
        raise TTSError(f"{path}: no such rule folder (`tts rules init` makes one) or pack{hint}")
    return rule_files(path)


def rule_files(path: Path) -> list[Path]:
    """The YAML files in a folder and below it, by name, without hidden ones; or one file."""
    if path.is_file():
        return [path]
    if not path.is_dir():
        raise TTSError(f"{path}: no such rule folder; `tts rules init` makes one")

    def refuse(error: OSError) -> None:
        raise TTSError(f"cannot read {error.filename}: {error.strerror}")

    found = []
    for folder, folders, names in os.walk(path, onerror=refuse):
        folders[:] = [name for name in folders if not name.startswith((".", "__MACOSX"))]
        found += [
            Path(folder, name)
            for name in names
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith((".", "~$"))
        ]
    return sorted(found)


def parts_of_text(text: str, file: str) -> list[Part]:
    from tts.rulebook.parse import parse_rules

    stamp = cache.digest([text])
    return [
        Part(name, section.kind, file, section.line, False, stamp, section.rows.copy)
        for name, section in parse_rules(text, file).items()
    ]


def parts_of_file(path: Path, shipped: bool, encoding: str | None = None) -> list[Part]:
    file = str(path)
    try:
        content = path.read_bytes()
    except OSError as error:
        raise TTSError(f"cannot read {path}: {error.strerror}") from error

    def decode() -> str:
        from tts.system.files import read_beside

        return read_beside(content, encoding, file)

    if not shipped and len(content) < _WORTH_CACHING:
        return parts_of_text(decode(), file)
    stamp = cache.digest([content, encoding or ""])
    name = f"rules-{path.stem}" if shipped else f"overlay-{cache.digest([file])[:2]}"
    key = [stamp, cache.file_stamp(_PARSER), cache.file_stamp(__file__)]
    packed = cache.cached(name, key, lambda: _pack(parts_of_text(decode(), file)), "the rules")
    body = 8 + int(bytes(packed[:8]))
    return [
        Part(section, kind, file, line, shipped, stamp, partial(_unpack, packed[body:][start:end]))
        for section, kind, line, start, end in _unpack(packed[8:body])
    ]


def _pack(parts: list[Part]) -> bytes:
    """The index's length in eight digits, the index, then each section's rows; all in JSON."""
    index, body = [], b""
    for part in parts:
        rows = json.dumps(part.rows(), ensure_ascii=False, separators=(",", ":")).encode()
        index.append((part.section, part.kind, part.line, len(body), len(body) + len(rows)))
        body += rows
    head = json.dumps(index).encode()
    return b"%08d" % len(head) + head + body


def _unpack(packed: memoryview) -> Any:
    return json.loads(str(packed, "utf-8"))
