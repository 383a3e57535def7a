"""The options that decide how a text sounds."""

import os
from dataclasses import dataclass

from tts.errors import TTSError

RANGES = {
    "rate": (0.25, 4),
    "pitch": (-24, 24),
    "volume": (0, 10),
    "sample_rate": (8000, 192000),
    "seed": (0, 2**64 - 1),
}
_WHOLE = ("sample_rate", "seed")


@dataclass(frozen=True)
class Settings:
    voice: str | None = None  # a shipped name or a folder
    backend: str = "melp"
    rules: str | None = None  # a folder laid over the shipped rules
    rate: float = 1.0  # factor
    pitch: float = 0.0  # semitones
    volume: float = 1.0  # factor
    sample_rate: int | None = None  # Hz; None is the voice's own
    seed: int = 0
    encoding: str | None = None  # settles a rule file whose encoding is ambiguous

    def __post_init__(self) -> None:
        for name in ("voice", "rules"):
            if isinstance(folder := getattr(self, name), os.PathLike):
                object.__setattr__(self, name, os.path.abspath(folder))
        for name, (low, high) in RANGES.items():
            value = getattr(self, name)
            if name == "sample_rate" and value is None:
                continue
            try:
                valid = low <= value <= high and (name not in _WHOLE or value == int(value))
            except TypeError:
                valid = False
            if not valid:
                kind = "a whole number" if name in _WHOLE else "a number"
                label = name.replace("_", " ")
                raise TTSError(f"{label} must be {kind} from {low} to {high}, not {value!r}")
            object.__setattr__(self, name, int(value) if name in _WHOLE else float(value))
