"""Read and write voices: folders with voice.json and, unless they are derived, tables.npz."""

import io
import json
import os
import threading
import zipfile
import zlib
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from tts.errors import TTSError
from tts.plan import PitchRange
from tts.system.atomic import atomic_file, write_atomically
from tts.system.paths import SHIPPED_VOICES
from tts.voice.format import ORDER, VERSION, Template, Voice

DEFAULT_VOICE = "male"
MANIFEST, TABLES = "voice.json", "tables.npz"
PITCH_LIMITS = 40, 800  # Hz
_ONE_A_FRAME = ("level", "phase", "expansion", "period", "noise")
_DAMAGE = (zipfile.BadZipFile, zlib.error, ValueError, EOFError, RuntimeError, OSError)


class _Archive:
    """The arrays of a tables.npz, each unpacked when first used."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._arrays: dict[str, np.ndarray] = {}
        self._lock = threading.Lock()
        try:
            # Held in memory, so that forked workers share no file position.
            self._zip = zipfile.ZipFile(io.BytesIO(path.read_bytes()))
        except _DAMAGE as error:
            raise self.damaged(getattr(error, "strerror", None) or str(error)) from error

    def __contains__(self, name: object) -> bool:
        return f"{name}.npy" in self._zip.namelist()

    def __getitem__(self, name: str) -> np.ndarray:
        with self._lock:
            if name not in self._arrays:
                if name not in self:
                    raise TTSError(f"{self._path} has no table {name}; build the voice again")
                try:
                    packed = io.BytesIO(self._zip.read(f"{name}.npy"))
                    self._arrays[name] = np.lib.format.read_array(packed, allow_pickle=False)
                except _DAMAGE as error:
                    raise self.damaged(str(error)) from error
            return self._arrays[name]

    def damaged(self, problem: str) -> TTSError:
        return TTSError(f"the voice is damaged: {self._path}: {problem}")


def shipped_voices() -> list[str]:
    """Their names, the default first."""
    names = sorted(path.parent.name for path in SHIPPED_VOICES.glob(f"*/{MANIFEST}"))
    return sorted(names, key=lambda name: name != DEFAULT_VOICE)


def load_voice(name: str | Path | None = None) -> Voice:
    """A shipped voice by name, or the voice in a folder."""
    return _load(_folder(DEFAULT_VOICE if name is None else name, Path()), ())


def save_voice(
    folder: Path,
    manifest: dict[str, Any],
    templates: dict[str, Template],
    tables: Mapping[str, np.ndarray],
) -> None:
    """Each file is whole in itself, so an interrupted rebuild still leaves a voice that opens."""
    arrays: dict[str, Any] = {
        "syllables": np.array(list(templates)),
        "bounds": np.array([template[:4] for template in templates.values()], np.int32),
        "vowel_seconds": np.array([t.vowel_seconds for t in templates.values()], np.float32),
        **tables,
    }
    with atomic_file(folder / TABLES) as stream:
        np.savez_compressed(stream, **arrays)
    text = json.dumps({"format": VERSION, **manifest}, ensure_ascii=False, indent=2)
    write_atomically(folder / MANIFEST, f"{text}\n".encode(errors="backslashreplace"))


def check_destination(folder: Path) -> None:
    """Raise unless a voice can be saved here without replacing anything but a user's voice."""
    place = folder.resolve()
    nearest = next(path for path in (place, *place.parents) if path.exists())
    if not nearest.is_dir():
        raise TTSError(f"cannot save a voice in {folder}: {nearest} is not a folder")
    if not os.access(nearest, os.W_OK):
        raise TTSError(f"cannot save a voice in {folder}: {nearest} is not writable")
    if place.parent == SHIPPED_VOICES.resolve() and place.name in shipped_voices():
        raise TTSError(f"{folder} is a shipped voice; choose another folder")
    if nearest != place or all(path.name.startswith(".") for path in place.iterdir()):
        return
    try:
        if (place / MANIFEST).exists():
            _pitch(_read_manifest(place / MANIFEST), place / MANIFEST)
        else:
            _templates(_Archive(place / TABLES))  # a first build that was cut short
    except TTSError as error:
        raise TTSError(
            f"{folder} holds something other than a voice that this release can replace; "
            "choose a new or empty folder"
        ) from error


def _folder(name: str | Path, relative_to: Path) -> Path:
    if isinstance(name, str) and name in shipped_voices():
        return SHIPPED_VOICES / name
    folder = relative_to / name
    if not (folder / MANIFEST).is_file():
        known = ", ".join(shipped_voices())
        raise TTSError(f"no voice {name}: expected {known} or a folder with a {MANIFEST}")
    return folder


def _load(folder: Path, derived: tuple[Path, ...]) -> Voice:
    path = folder / MANIFEST
    manifest = _read_manifest(path)
    name = folder.resolve().name
    if "base" in manifest:
        if folder.resolve() in derived or not isinstance(manifest["base"], str):
            raise TTSError(f"{path}: base must name another voice")
        voice = _load(_folder(manifest["base"], folder), (*derived, folder.resolve()))
        voice = replace(voice, name=name, manifest=voice.manifest | manifest)
    else:
        tables = _Archive(folder / TABLES)
        voice = Voice(name, manifest, _pitch(manifest, path), _templates(tables), tables)
        voice.folder = folder.resolve()
    voice.pitch = _pitch(voice.manifest, path)
    length = voice.manifest.get("tract_length", 1.0)
    if not (isinstance(length, int | float) and 0.6 <= length <= 1.5):
        raise TTSError(f"{path}: tract_length must be a number from 0.6 to 1.5")
    voice.tract_length = length
    return voice


def _read_manifest(path: Path) -> dict[str, Any]:
    try:
        manifest = json.loads(path.read_bytes())
    except (ValueError, OSError, RecursionError) as error:
        raise TTSError(f"the voice is damaged: {path}: {error}") from error
    version = manifest.get("format") if isinstance(manifest, dict) else None
    if not isinstance(version, int) or version < 1:
        raise TTSError(f'the voice is damaged: {path} has no "format" number')
    if version > VERSION:
        raise TTSError(
            f"{path} has the newer voice format {version}; this release reads up to {VERSION}"
        )
    return manifest


def _pitch(manifest: dict[str, Any], path: Path) -> PitchRange:
    lowest, highest = PITCH_LIMITS
    try:
        pitch = PitchRange(float(manifest["pitch"]["low"]), float(manifest["pitch"]["high"]))
        if lowest <= pitch.low <= pitch.high <= highest:
            return pitch
    except (KeyError, TypeError, ValueError, OverflowError):
        pass
    raise TTSError(f"{path}: pitch needs a low and a high, between {lowest} and {highest} Hz")


def _templates(tables: _Archive) -> dict[str, Template]:
    names, bounds, seconds = tables["syllables"], tables["bounds"], tables["vowel_seconds"]
    frames = tables["reflection"].shape[:1]
    numbers = ("reflection", "vowel_seconds", "pulse_times", "pulses", *_ONE_A_FRAME)
    fits = (
        all(tables[n].dtype.kind in "iuf" and np.isfinite(tables[n]).all() for n in numbers)
        and tables["reflection"].shape[1:] == (ORDER,)
        and names.size > 0
        and names.shape == seconds.shape == bounds.shape[:1]
        and bounds.shape[1:] == (4,)
        and bounds.dtype.kind == "i"
        and (np.diff(bounds, prepend=0, append=frames[0]) >= [0, 0, 1, 0, 0]).all()
        and all(tables[name].shape == frames for name in _ONE_A_FRAME)
        and tables["pulse_times"].shape == tables["pulses"].shape
        and tables["pulses"].shape[:-1] == frames
    )
    if not fits:
        raise tables.damaged("its tables do not fit together")
    rows = zip(names.tolist(), bounds.tolist(), seconds.tolist(), strict=True)
    return {name: Template._make([*row, length]) for name, row, length in rows}
