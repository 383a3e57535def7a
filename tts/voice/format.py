"""What a voice holds. docs/voices.md describes the files."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Protocol

import numpy as np

from tts.plan import PitchRange

VERSION = 1
SAMPLE_RATE = 16000  # Hz
ORDER = 20  # reflection coefficients in a frame
EMPHASIS = 0.9  # the filters describe speech through 1 - EMPHASIS z^-1
REFLECTION_SCALE = 32767  # a coefficient is stored as int16
PULSE_SCALE = 127  # an amplitude is stored as int8


class Template(NamedTuple):
    """Rows [start, vowel) of the tables are the initial, [vowel, coda) the vowel, then the coda."""

    start: int
    vowel: int
    coda: int
    end: int
    vowel_seconds: float  # as recorded


class Tables(Protocol):
    """Named arrays. Most have one row for each stored frame."""

    def __getitem__(self, name: str, /) -> np.ndarray: ...

    def __contains__(self, name: object, /) -> bool: ...


@dataclass
class Voice:
    name: str
    manifest: dict[str, Any]
    pitch: PitchRange
    templates: dict[str, Template]  # by toneless pinyin
    tables: Tables
    tract_length: float = 1.0  # relative to the recorded speaker's
    sample_rate: int = SAMPLE_RATE
    folder: Path = Path()  # that holds its tables

    @property
    def recorded(self) -> set[str]:
        """The syllables that had takes of their own; the other templates were made from these."""
        made = self.tables["made"].ravel().tolist() if "made" in self.tables else []
        return self.templates.keys() - made
