"""What the public API returns.

`start` and `end` count code points of the text as given. Times are seconds from the start of
the whole text's audio.
"""

import os
from dataclasses import dataclass

import numpy as np

from tts.audio.output import write_audio


@dataclass(frozen=True, slots=True)
class Syllable:
    text: str  # as spoken: 三 for 3
    start: int
    end: int
    start_time: float
    end_time: float
    citation: str  # the dictionary reading, as "you3"; tone 5 is neutral
    pinyin: str  # after sandhi
    break_level: int  # after it: 0 none, 1 word, 2 phrase, 3 intonation phrase, 4 sentence


@dataclass(frozen=True, slots=True)
class Word:
    text: str  # as spoken
    start: int
    end: int
    start_time: float
    end_time: float


@dataclass(frozen=True, slots=True)
class Sentence:
    text: str  # as given
    start: int
    end: int
    start_time: float
    end_time: float  # after its final pause, so it is where the next sentence starts
    spoken: str  # with numbers and symbols in words
    words: tuple[Word, ...]
    syllables: tuple[Syllable, ...]
    warnings: tuple[str, ...]  # what could not be spoken


@dataclass(frozen=True, eq=False)
class Speech:
    samples: np.ndarray  # mono float32 within +-1
    sample_rate: int  # Hz
    sentences: tuple[Sentence, ...]

    @property
    def duration(self) -> float:
        """Seconds."""
        return len(self.samples) / self.sample_rate

    @property
    def words(self) -> tuple[Word, ...]:
        return tuple(word for sentence in self.sentences for word in sentence.words)

    @property
    def syllables(self) -> tuple[Syllable, ...]:
        return tuple(syllable for sentence in self.sentences for syllable in sentence.syllables)

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(warning for sentence in self.sentences for warning in sentence.warnings)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the audio in the format that the extension names."""
        write_audio(path, [self.samples], self.sample_rate)
