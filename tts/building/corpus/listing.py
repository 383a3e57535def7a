"""Which syllables are in which files: from file names, a table, a syllable list or a TextGrid."""

import os
import re
from collections.abc import Container
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from tts.audio.reading import FOREIGN_SUFFIXES, SUFFIXES
from tts.building.corpus.names import Name, parse_file_name, parse_label
from tts.building.corpus.table import read_table
from tts.building.corpus.textgrid import read_intervals, read_tiers
from tts.errors import TTSError
from tts.system.files import read_lines

_TABLES = (".csv", ".tsv")
_LABELS = (".textgrid", ".txt", ".lab")
_SILENCE = re.compile(r"sil|silence|silent|sp\d?|spn|pau|<.*>|[-_#.]+", re.IGNORECASE)
# What a list may hold beside its pinyin: Chinese characters, punctuation and line numbers.
_SEPARATORS = re.compile(r"[\s,;|、，；。\"\u3400-\u9fff〇]+")
_NUMBER_OR_HEADER = re.compile(r"\d+[.):]?|pinyin|syllables?", re.IGNORECASE)


class Problem(NamedTuple):
    source: str
    reason: str  # completes a sentence that starts with the source


class Source(NamedTuple):
    """An audio file and the syllables in it."""

    path: Path
    title: str  # for messages
    names: list[Name | None]  # in order; None is a sound to skip
    spans: list[tuple[float, float]] | None = None  # seconds; without them, pauses divide the file


@dataclass
class Listing:
    """Collects the sources under the paths that are added to it."""

    known: Container[str]  # toneless syllables
    encoding: str | None = None
    tier: str | None = None
    sources: list[Source] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def add(self, path: Path, labels: Path | None = None) -> None:
        """`path` is a folder, a table, a recording, or the labels beside a recording."""
        suffix = path.suffix.lower()
        if not path.exists():
            raise TTSError(f"{path}: no such file or folder")
        if path.is_dir():
            self._add_folder(path, labels)
        elif suffix in _TABLES or (suffix in _LABELS and not _beside(path, SUFFIXES)):
            if suffix == ".textgrid":
                raise TTSError(f"no recording beside {path}; name it, and add --labels {path}")
            self._add_table(path, path.parent, _files(path.parent))
        elif suffix in _LABELS:
            recording = _beside(path, SUFFIXES)[0]
            self._add_labelled(recording, recording.name, path)
        elif labels:
            self._add_labelled(path, path.name, labels)
        elif not self._add_file(path, path.name, _beside(path, _LABELS)):
            raise TTSError(f"{path} needs --labels: a list of its syllables, or a TextGrid")

    def _add_folder(self, folder: Path, table: Path | None) -> None:
        files = _files(folder)
        listed = self._add_table(table, folder, files) if table else set()
        labels: dict[Path, list[Path]] = {}
        for path in files:
            if path.suffix.lower() in _LABELS:
                labels.setdefault(path.with_suffix(""), []).append(path)
            elif path.suffix.lower() in _TABLES and not table:
                try:
                    listed |= self._add_table(path, path.parent, files)
                except TTSError as error:
                    self.problems.append(Problem(path.name, f"is not used: {error}"))
        for path in files:
            suffix, title = path.suffix.lower(), str(path.relative_to(folder))
            if path in listed or suffix not in SUFFIXES + FOREIGN_SUFFIXES:
                continue
            try:
                if not self._add_file(path, title, labels.get(path.with_suffix(""), [])):
                    self.problems.append(Problem(title, "is not named by one pinyin syllable"))
            except TTSError as error:
                self.problems.append(Problem(title, f"has unusable labels: {error}"))

    def _add_file(self, path: Path, title: str, labels: list[Path]) -> bool:
        """Whether its name, or a file of labels with the same name, says what it holds."""
        name = parse_file_name(path.stem, self.known)
        # `long.wav` beside `long.txt` is a long recording, and no take of the syllable long.
        if labels and not (name and name.tone):
            best = min(labels, key=lambda other: _LABELS.index(other.suffix.lower()))
            self._add_labelled(path, title, best)
        elif name:
            self.sources.append(Source(path, title, [name]))
        return bool(labels or name)

    def _add_table(self, table: Path, folder: Path, files: list[Path]) -> set[Path]:
        audio = [
            path
            for path in files
            if path.suffix.lower() in SUFFIXES + FOREIGN_SUFFIXES and path.is_relative_to(folder)
        ]
        listed = set()
        for row in read_table(table, folder, audio, self.known, self.encoding):
            place = f"{table.name}:{row.line}"
            if row.path is None:
                self.problems.append(Problem(place, f"names a missing file: {row.file!r}"))
                continue
            listed.add(row.path)
            if row.name:
                self.sources.append(Source(row.path, row.file, [row.name]))
            else:
                self.problems.append(Problem(place, f"has no pinyin syllable: {row.label!r}"))
        return listed

    def _add_labelled(self, path: Path, title: str, labels: Path) -> None:
        if labels.suffix.lower() != ".textgrid":
            self.sources.append(Source(path, title, self._read_list(labels)))
            return
        names: list[Name | None] = []
        spans, unknown = [], []
        for start, end, label in read_intervals(labels, self.encoding, self._tier_of(labels)):
            if name := parse_label(" ".join(_words(label)), self.known):
                names.append(name)
                spans.append((start, end))
            elif not _SILENCE.fullmatch(label):
                place = f"{labels.name} at {clock(start)}"
                unknown.append(Problem(place, f"has no pinyin syllable: {label!r}"))
        if not names:
            raise TTSError(f"{labels} has no interval labelled with a pinyin syllable")
        self.problems += unknown
        self.sources.append(Source(path, title, names, spans))

    def _tier_of(self, grid: Path) -> str | None:
        """The chosen tier, or the one with the most time and the most tones in pinyin."""
        if self.tier:
            return self.tier
        scores = [
            sum(
                (end - start) * (2 if name.tone else 1)
                for start, end, label in tier.intervals
                if (name := parse_label(" ".join(_words(label)), self.known))
            )
            for tier in read_tiers(grid, self.encoding)
        ]
        return str(1 + scores.index(max(scores))) if any(scores) else None

    def _read_list(self, path: Path) -> list[Name | None]:
        names: list[Name | None] = []
        for number, line in enumerate(read_lines(path, self.encoding), 1):
            for word in _words(line.partition("#")[0]):
                name = parse_label(word, self.known)
                if name or word == "-":
                    names.append(name)
                elif not _NUMBER_OR_HEADER.fullmatch(word):
                    raise TTSError(f"{path}:{number}: {word!r} is not a pinyin syllable")
        if not any(names):
            raise TTSError(f"{path} lists no pinyin syllables")
        return names


def clock(seconds: float) -> str:
    """As audio editors show a time: 1:02.5."""
    minutes, tenths = divmod(max(round(seconds * 10), 0), 600)
    return f"{minutes}:{tenths / 10:04.1f}"


def _words(text: str) -> list[str]:
    return [word for word in _SEPARATORS.split(text) if word]


def _beside(path: Path, suffixes: tuple[str, ...]) -> list[Path]:
    same = sorted(other for other in path.parent.iterdir() if other.stem == path.stem)
    return [other for other in same if other.suffix.lower() in suffixes]


def _files(folder: Path) -> list[Path]:
    """All below a folder but hidden files, such as the ._ twins that macOS leaves in archives."""
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += [Path(parent, name) for name in names if not name.startswith(".")]
    return sorted(found)
