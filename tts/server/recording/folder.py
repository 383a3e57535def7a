"""The folder of a recording session, which is at all times one that `tts voice build` reads.

    script.txt     the sentences to read, one a line
    metadata.csv   `0001|sentence` for each one that is recorded
    wavs/          the takes
    replaced/      the takes that were recorded again
    faults.json    what the check of each take found

A take belongs to its text and not to a line number, so the script may be edited between sessions.
"""

import json
import re
from collections.abc import Iterable
from itertools import count
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile

from tts.building.corpus.listing import REPLACED
from tts.errors import TTSError
from tts.system.atomic import atomic_file
from tts.system.files import read_lines

_SCRIPT, _METADATA, _FAULTS, _TAKES = "script.txt", "metadata.csv", "faults.json", "wavs"
_ROW = re.compile(r"([0-9]{1,9})\|(.+)")


class Fault(NamedTuple):
    kind: str  # clipped, noisy, quiet, cut, or a kind of slip
    time: float | None = None  # seconds
    syllables: tuple[int, ...] = ()  # their places in the sentence


class SessionFolder:
    def __init__(self, path: Path, encoding: str | None = None) -> None:
        self.path = path.resolve()
        self.script: list[str] = []
        self.names: dict[str, str] = {}  # of the take of each recorded sentence
        self.faults: dict[str, list[Fault]] = {}  # by the take's name
        if path.exists() and not path.is_dir():
            raise TTSError(f"{path} is a file; name a folder for the recordings")
        if (path / _SCRIPT).is_file():
            self._resume(encoding)
        elif path.exists() and any(not each.name.startswith(".") for each in path.iterdir()):
            raise TTSError(f"{path} holds other files and no {_SCRIPT}; name a new folder")

    def inside(self, *parts: str) -> Path:
        """A path to write to, which no symbolic link may lead out of the folder."""
        path = self.path.joinpath(*parts)
        if not path.resolve().is_relative_to(self.path):
            raise TTSError(f"{path} is a link that leads out of {self.path}")
        return path

    def extend_script(self, sentences: Iterable[str]) -> None:
        if (script := list(dict.fromkeys([*self.script, *sentences]))) != self.script:
            self._write(_SCRIPT, "".join(f"{line}\n" for line in script).encode())
            self.script = script

    def take(self, sentence: str) -> Path | None:
        if name := self.names.get(sentence):
            path = self.inside(_TAKES, f"{name}.wav")
            return path if path.is_file() else None
        return None

    def save(self, sentence: str, samples: np.ndarray, rate: int, faults: list[Fault]) -> None:
        name = self.names.get(sentence) or f"{max(map(int, ['0', *self.names.values()])) + 1:04}"
        path = self.inside(_TAKES, f"{name}.wav")
        if path.exists():
            places = (self.inside(REPLACED, f"{name}-{number}.wav") for number in count(1))
            kept = next(place for place in places if not place.exists())
            self._write(f"{REPLACED}/{kept.name}", path.read_bytes())
        with atomic_file(path, follow_links=False) as stream:
            soundfile.write(stream, np.clip(samples, -1, 1), rate, "PCM_16", format="WAV")
        self.names[sentence], self.faults[name] = name, faults
        rows = "".join(f"{name}|{text}\n" for text, name in self.names.items())
        self._write(_METADATA, rows.encode())
        self._write(_FAULTS, json.dumps(self.faults, ensure_ascii=False).encode())

    def _write(self, name: str, content: bytes) -> None:
        with atomic_file(self.inside(name), follow_links=False) as stream:
            stream.write(content)

    def _resume(self, encoding: str | None) -> None:
        lines = (line.replace("|", " ").strip() for line in self._lines(_SCRIPT, encoding))
        self.script = list(dict.fromkeys(filter(None, lines)))
        for number, line in enumerate(self._lines(_METADATA, encoding), 1):
            if row := _ROW.fullmatch(line.strip()):
                self.names[row[2]] = row[1]
            elif line.strip():
                place = f"{self.path / _METADATA}:{number}"
                raise TTSError(f"{place}: expected a number, a | and a sentence")
        try:
            stored = json.loads((self.path / _FAULTS).read_bytes())
            self.faults = {name: [Fault(*row) for row in rows] for name, rows in stored.items()}
        except (OSError, ValueError, TypeError, AttributeError):
            self.faults = {}  # they are only advice, and the build checks every take again

    def _lines(self, name: str, encoding: str | None) -> list[str]:
        path = self.path / name
        if not path.exists():
            return []
        try:  # as we wrote it; `encoding` is for a file that was saved by something else
            return list(read_lines(path, "utf-8"))
        except TTSError:
            return list(read_lines(path, encoding))
