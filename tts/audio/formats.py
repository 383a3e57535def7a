"""The audio formats that can be written."""

import os
from typing import NamedTuple

from tts.errors import TTSError


class Format(NamedTuple):
    name: str  # also the file extension
    media_type: str
    libsndfile: tuple[str, str] | None = None  # container and codec
    rates: tuple[int, ...] = ()  # the only sample rates that it takes, if it is particular

    def fitting_rate(self, rate: int) -> int:
        """The lowest sample rate that the format takes and that loses nothing of `rate`."""
        return next((r for r in self.rates if r >= rate), max(self.rates, default=rate))


_MP3_RATES = (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000)
FORMATS = {
    kind.name: kind
    for kind in (
        Format("wav", "audio/wav"),
        Format("pcm", "audio/pcm"),
        Format("flac", "audio/flac", ("FLAC", "PCM_16")),
        Format("mp3", "audio/mpeg", ("MP3", "MPEG_LAYER_III"), _MP3_RATES),
        Format("ogg", "audio/ogg", ("OGG", "VORBIS")),
        Format("opus", "audio/ogg", ("OGG", "OPUS"), (8000, 12000, 16000, 24000, 48000)),
    )
}
FORMATS |= {"raw": FORMATS["pcm"], "oga": FORMATS["ogg"]}


def choose_format(name: str | None, path: str | os.PathLike[str] = "") -> Format:
    """The format of that name, or else of the path's extension, or else WAV."""
    wanted = (name or os.path.splitext(path)[1] or "wav").lower().lstrip(".")
    if wanted not in FORMATS:
        place = "" if name else f"{path}: "
        raise TTSError(f"{place}cannot write {wanted!r} audio; use one of {', '.join(FORMATS)}")
    return FORMATS[wanted]
