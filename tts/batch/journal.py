"""What an output folder holds already, so that a batch can resume."""

import hashlib
import json
import zlib
from contextlib import suppress
from dataclasses import astuple
from pathlib import Path

from tts.engine import Engine
from tts.errors import TTSError
from tts.system.atomic import atomic_file
from tts.system.paths import PACKAGE, SHIPPED_VOICES

JOURNAL = ".tts-batch"


def fingerprint(engine: Engine) -> str:
    """Changes with anything but the text that changes the audio: options, rules, voice, code."""
    digest = hashlib.sha256(repr((astuple(engine.settings), engine.book.fingerprint)).encode())
    files = [*PACKAGE.rglob("*.py"), *SHIPPED_VOICES.rglob("*")]
    if engine.settings.voice:
        files += Path(engine.settings.voice).glob("*")
        # A derived voice keeps its data in the folder of another.
        digest.update(repr(engine.voice.manifest).encode())
        digest.update(engine.voice.tables["reflection"].tobytes())
    for path in sorted(filter(Path.is_file, files)):
        digest.update(path.read_bytes())
    return digest.hexdigest()


class Journal:
    """A line for each file made: its name, a digest of its input and a checksum of its bytes."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._made: dict[str, tuple[str, int]] = {}
        with suppress(OSError):
            for line in (folder / JOURNAL).read_bytes().splitlines():
                with suppress(ValueError, TypeError):  # a line that a kill cut short
                    name, recipe, checksum = json.loads(line)
                    self._made[name] = recipe, checksum
        with atomic_file(folder / JOURNAL, follow_links=False) as stream:
            stream.writelines(map(self._line, self._made))

    def has(self, name: str, recipe: str) -> bool:
        made_from, checksum = self._made.get(name, ("", 0))
        try:
            return made_from == recipe and checksum == zlib.crc32(
                (self._folder / name).read_bytes()
            )
        except OSError:
            return False

    def write(self, name: str, recipe: str, content: bytes) -> None:
        with atomic_file(self._folder / name, follow_links=False) as stream:
            stream.write(content)
        self._made[name] = recipe, zlib.crc32(content)
        try:
            with open(self._folder / JOURNAL, "ab") as journal:
                journal.write(self._line(name))
        except OSError as error:
            raise TTSError(f"cannot write {self._folder / JOURNAL}: {error.strerror}") from error

    def _line(self, name: str) -> bytes:
        return json.dumps([name, *self._made[name]]).encode() + b"\n"
