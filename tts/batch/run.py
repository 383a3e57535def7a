"""Speak rows on any executor. Workers return bytes, so they need no shared disk."""

import hashlib
import io
import os
import re
import unicodedata
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from functools import partial
from pathlib import Path
from typing import NamedTuple

from tts.audio.formats import Format, choose_format
from tts.audio.narration import narrate, unpack
from tts.audio.output import write_stream
from tts.audio.subtitles import SubtitleWriter, subtitle_format
from tts.batch.journal import Journal, fingerprint
from tts.batch.rows import Row
from tts.engine import Engine
from tts.errors import TTSError
from tts.system.workers import ordered_map

_AHEAD = 128  # rows in flight
_LONGEST_ID = 200  # bytes; file systems take 255
_UNSAFE = r"^\.|[/\\\x00-\x1f\x7f\ud800-\udfff]"
if os.name == "nt":
    _UNSAFE += r'|[<>:"|?*]|^(?i:con|prn|aux|nul|com\d|lpt\d)(\.|$)'


class Outcome(NamedTuple):
    row: Row
    path: Path | None = None  # None if it failed
    problem: str = ""
    warnings: tuple[str, ...] = ()
    kept: bool = False  # it was up to date


class _Product(NamedTuple):
    contents: tuple[bytes, ...]  # the audio, then any subtitles
    warnings: tuple[str, ...] = ()
    problem: str = ""


def run_batch(
    engine: Engine,
    rows: Iterable[Row],
    folder: Path,
    executor: Executor | None = None,
    format: str = "wav",
    subtitles: str | None = None,
    ssml: bool | None = None,
    force: bool = False,
) -> Iterator[Outcome]:
    """Yield an outcome for every row: first those that need no work, then the rest in order."""
    kind = choose_format(format)
    subtitles = subtitles and subtitle_format(subtitles)
    extensions = [kind.name, subtitles] if subtitles else [kind.name]
    journal = Journal(folder)
    common = fingerprint(engine), ssml
    taken: set[str] = set()
    work = []
    for row in rows:
        if problem := row.problem or _check(row, taken):
            yield Outcome(row, problem=problem)
            continue
        names = [f"{row.id}.{extension}" for extension in extensions]
        recipe = hashlib.sha256(ascii((common, row.text)).encode()).hexdigest()[:20]
        if not force and all(journal.has(name, recipe) for name in names):
            yield Outcome(row, folder / names[0], kept=True)
        else:
            work.append((row, names, recipe))

    make = partial(_make, engine, kind, subtitles, ssml)
    texts = (row.text for row, _, _ in work)
    products = ordered_map(make, texts, executor, _AHEAD) if executor else map(make, texts)
    for (row, names, recipe), product in zip(work, products, strict=True):
        if product.problem:
            yield Outcome(row, problem=product.problem)
            continue
        for name, content in zip(names, product.contents, strict=True):
            journal.write(name, recipe, content)
        yield Outcome(row, folder / names[0], warnings=product.warnings)


def _check(row: Row, taken: set[str]) -> str:
    if not row.id:
        return "the id is empty"
    if re.search(_UNSAFE, row.id) or len(row.id.encode()) > _LONGEST_ID:
        return "the id must be a plain file name: no slash, no leading dot, at most 200 bytes"
    try:
        os.fsencode(row.id)
    except UnicodeEncodeError:
        return "file names cannot hold this id in the current locale; set PYTHONUTF8=1"
    if not isinstance(row.text, str) or not row.text.strip():
        return "there is no text"
    # Some file systems ignore case and composition, and a folder may be copied to one.
    key = unicodedata.normalize("NFC", row.id).casefold()
    if key in taken:
        return "an earlier row has this id"
    taken.add(key)
    return ""


def _make(
    engine: Engine, kind: Format, subtitles: str | None, ssml: bool | None, text: str
) -> _Product:
    audio, captions = io.BytesIO(), io.BytesIO()
    writer = SubtitleWriter(captions, subtitles) if subtitles else None
    warnings: list[str] = []
    try:
        passages = narrate(engine, text, ssml=ssml, cues=bool(writer))
        chunks = unpack(passages, engine.sample_rate, writer, warnings.append)
        write_stream(audio, chunks, engine.sample_rate, kind)
    except TTSError as error:
        return _Product((), problem=str(error))
    contents = (audio.getvalue(), captions.getvalue()) if writer else (audio.getvalue(),)
    return _Product(contents, tuple(warnings))
