"""Recordings as people save them, at any rate and with any channels.

WAV, FLAC, MP3, Ogg and AIFF are read directly. What phones record is decoded by ffmpeg.
"""

import io
import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import soundfile
import soxr

from tts.errors import TTSError

ANALYSIS_RATE = 16000  # Hz
# Audio that libsndfile cannot decode.
_FFMPEG_SUFFIXES = (".m4a", ".aac", ".mp4", ".wma", ".amr", ".webm", ".3gp")
SUFFIXES = (".wav", ".flac", ".mp3", ".ogg", ".oga", ".opus", ".aif", ".aiff", *_FFMPEG_SUFFIXES)
# Naming them keeps ffmpeg from following a playlist that is disguised as a recording.
_FFMPEG_FORMATS = "mov,aac,asf,amr,matroska"
_SAMPLES_COMPARED = 1_000_000  # of each channel; all of a long recording would double the memory
_LOWEST_RATE = 4000  # Hz


def read_mono(path: str | os.PathLike[str], rate: int = ANALYSIS_RATE) -> np.ndarray:
    """Float64 samples at `rate`."""
    return resampled(*read_channel(path), rate)


def resampled(samples: np.ndarray, rate: int, target: int = ANALYSIS_RATE) -> np.ndarray:
    if rate == target or not len(samples):
        return samples.astype(float)
    # A step from silence to the first or last sample would ring, so the line between them is kept
    # out of the filter.
    first, last = samples[0], samples[-1]
    line = np.linspace(first, last, len(samples), dtype=samples.dtype)
    rest = soxr.resample(samples - line, rate, target)
    return rest + np.linspace(first, last, len(rest), dtype=float)


def read_channel(path: str | os.PathLike[str]) -> tuple[np.ndarray, int]:
    """The strongest channel as it was recorded, and its sample rate.

    A mix would be silent if the channels were in opposite phase, and comb-filtered if they came
    from two microphones.
    """
    try:
        with open(path, "rb") as stream:
            is_mp4 = stream.peek(8)[4:8] == b"ftyp"  # some recorders call it .mp3 or .wav
            try:
                channels, rate = soundfile.read(stream, dtype="float32", always_2d=True)
            except soundfile.SoundFileError:
                if not is_mp4 and Path(path).suffix.lower() not in _FFMPEG_SUFFIXES:
                    raise
                channels, rate = soundfile.read(_by_ffmpeg(path), dtype="float32", always_2d=True)
    except OSError as error:
        raise TTSError(f"{path} cannot be read: {error.strerror or error}") from error
    except (soundfile.SoundFileError, ValueError, TypeError, MemoryError) as error:
        raise TTSError(f"{path} cannot be read as WAV, FLAC, MP3 or Ogg audio") from error
    if rate < _LOWEST_RATE:
        raise TTSError(f"{path} has a sample rate of {rate} Hz, too low for speech")
    np.nan_to_num(channels, copy=False, posinf=0, neginf=0)
    sample = channels[:: len(channels) // _SAMPLES_COMPARED + 1]
    strongest = np.argmax([channel.var() for channel in sample.T]) if len(channels) else 0
    return np.ascontiguousarray(channels[:, strongest]), rate


def _by_ffmpeg(path: str | os.PathLike[str]) -> io.BytesIO:
    """As Sun audio, whose header need not give a length and so can go down a pipe."""
    program = shutil.which("ffmpeg")
    if program is None:
        raise TTSError(
            f"{path} cannot be read without ffmpeg: install it, or convert the file to WAV, "
            "as by `afconvert -f WAVE -d LEI16 FILE` on a Mac or by your recorder's export"
        )
    command = [program, "-nostdin", "-v", "error", "-protocol_whitelist", "file"]
    command += ["-format_whitelist", _FFMPEG_FORMATS, "-i", f"file:{os.path.abspath(path)}"]
    command += ["-vn", "-c:a", "pcm_f32be", "-f", "au", "-"]
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True)
    if done.returncode:
        raise TTSError(f"{path} cannot be read: ffmpeg finds no audio in it")
    return io.BytesIO(done.stdout)
