"""Recordings as people save them: WAV, FLAC, MP3 or Ogg, at any rate, with any channels."""

import os

import numpy as np
import soundfile
import soxr

from tts.errors import TTSError
from tts.voice.format import SAMPLE_RATE

SUFFIXES = (".wav", ".flac", ".mp3", ".ogg", ".oga", ".opus", ".aif", ".aiff")
# Audio that libsndfile cannot decode.
FOREIGN_SUFFIXES = (".m4a", ".aac", ".mp4", ".wma", ".amr", ".webm", ".3gp")
_LOWEST_RATE = 4000  # Hz


def read_mono(path: str | os.PathLike[str]) -> np.ndarray:
    """Float64 samples at SAMPLE_RATE."""
    return to_voice_rate(*read_channel(path))


def to_voice_rate(samples: np.ndarray, rate: int) -> np.ndarray:
    if rate != SAMPLE_RATE:
        samples = soxr.resample(samples, rate, SAMPLE_RATE)
    return samples.astype(float)


def read_channel(path: str | os.PathLike[str]) -> tuple[np.ndarray, int]:
    """The strongest channel as it was recorded, and its sample rate.

    A mix would be silent if the channels were in opposite phase, and comb-filtered if they came
    from two microphones.
    """
    try:
        with open(path, "rb") as stream:
            channels, rate = soundfile.read(stream, dtype="float32", always_2d=True)
    except OSError as error:
        raise TTSError(f"{path} cannot be read: {error.strerror or error}") from error
    except (soundfile.SoundFileError, ValueError, TypeError, MemoryError) as error:
        raise TTSError(f"{path} cannot be read as WAV, FLAC, MP3 or Ogg audio") from error
    if rate < _LOWEST_RATE:
        raise TTSError(f"{path} has a sample rate of {rate} Hz, too low for speech")
    np.nan_to_num(channels, copy=False, posinf=0, neginf=0)
    strongest = np.argmax([channel.var() for channel in channels.T]) if len(channels) else 0
    return np.ascontiguousarray(channels[:, strongest]), rate
