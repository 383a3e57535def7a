"""16-bit mono WAV, written here because libsndfile is slow to load and corrupts it on a pipe."""

import struct
from collections.abc import Iterable
from typing import BinaryIO

import numpy as np

from tts.dsp.level import to_int16

_UNKNOWN = 0xFFFFFFFF  # as a size: "read to the end", or in RF64 "see the ds64 chunk"
RIFF_LIMIT = _UNKNOWN - 37  # the most bytes of samples that a plain header can count
_MOVE_BLOCK = 1 << 22


def header(sample_rate: int, sample_count: int | None) -> bytes:
    """The usual 44 bytes, or RF64's 80 (EBU Tech 3306) past 4 GiB."""
    fmt = struct.pack("<4sIHHIIHH", b"fmt ", 16, 1, 1, sample_rate, 2 * sample_rate, 2, 16)
    riff, ds64, riff_size, data_size = b"RIFF", b"", _UNKNOWN, _UNKNOWN
    if sample_count is not None:
        size = 2 * sample_count
        if size <= RIFF_LIMIT:
            riff_size, data_size = size + 36, size
        else:
            riff = b"RF64"
            ds64 = struct.pack("<4sIQQQI", b"ds64", 28, size + 72, size, sample_count, 0)
    start = struct.pack("<4sI4s", riff, riff_size, b"WAVE")
    return start + ds64 + fmt + struct.pack("<4sI", b"data", data_size)


def write_wav(stream: BinaryIO, chunks: Iterable[np.ndarray], sample_rate: int) -> None:
    """Write to an empty file that can seek, and fill in the sizes at the end."""
    start = stream.write(header(sample_rate, None))
    size = sum(stream.write(to_int16(chunk).tobytes()) for chunk in chunks)
    final = header(sample_rate, size // 2)
    if len(final) > start:
        if not stream.readable():  # a shell's redirection: the sizes stay "read to the end"
            return
        # Room is made only now, as simple readers expect the samples at byte 44.
        for offset in reversed(range(0, size, _MOVE_BLOCK)):
            stream.seek(start + offset)
            block = stream.read(min(_MOVE_BLOCK, size - offset))
            stream.seek(len(final) + offset)
            stream.write(block)
    stream.seek(0)
    stream.write(final)
    stream.seek(len(final) + size)
