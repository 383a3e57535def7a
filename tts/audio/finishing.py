"""What a finished programme gets besides its speech: jingles and a set loudness."""

import os
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np

from tts.audio.formats import Format
from tts.dsp.level import limit, resample, to_int16
from tts.errors import TTSError

LOUDNESS_RANGE = (-50, -10)  # LUFS


class Finish(NamedTuple):
    loudness: float | None = None  # LUFS
    before: np.ndarray | None = None  # int16, at the rate of the speech
    after: np.ndarray | None = None

    @property
    def lead(self) -> int:
        """The samples that come before the speech."""
        return 0 if self.before is None else len(self.before)

    @property
    def added(self) -> int:
        return self.lead + (0 if self.after is None else len(self.after))

    def apply(
        self, speech: Iterable[np.ndarray], rate: int, kind: Format, warn: Callable[[str], None]
    ) -> Iterator[np.ndarray]:
        """The programme's chunks. To meet a loudness, all the speech is taken before any comes."""
        before, after = ([] if part is None else [part] for part in (self.before, self.after))
        if self.loudness is None:
            yield from chain(before, speech, after)
            return
        from tts.audio.levelling import level

        yield from level((before, speech, after), rate, kind, self.loudness, warn)


def read_jingle(path: str | os.PathLike[str], sample_rate: int) -> np.ndarray:
    """Mono int16 samples."""
    import soundfile

    from tts.audio.reading import read_channel

    samples, rate = read_channel(path)
    if not len(samples):
        raise TTSError(f"{path} has no audio")
    if soundfile.info(path).channels > 1:  # music has other instruments on each side
        mix = np.nan_to_num(soundfile.read(path, dtype="float32")[0].mean(axis=1))
        if mix.var() > samples.var() / 8:  # unless the channels cancel each other
            samples = mix
    return to_int16(limit(resample(samples, rate, sample_rate), sample_rate))
