"""Mono WAV, written here because libsndfile is slow to load and corrupts it on a pipe."""

import struct
from collections.abc import Iterable
from typing import BinaryIO

_UNKNOWN = 0xFFFFFFFF  # as a size: "read to the end", or in RF64 "see the ds64 chunk"
RIFF_LIMIT = _UNKNOWN - 52  # the most bytes of samples that a plain header can count
_MOVE_BLOCK = 1 << 22
_FORMAT_TAGS = {None: 1, "ALAW": 6, "ULAW": 7}


def header(sample_rate: int, sample_count: int | None, law: str | None = None) -> bytes:
    """44 bytes for 16-bit PCM, or 58 for G.711. Past 4 GiB, RF64 (EBU Tech 3306) adds 36."""
    width = _sample_bytes(law)
    size = width * (sample_count or 0)
    is_counted = sample_count is not None and size <= RIFF_LIMIT
    fields = (_FORMAT_TAGS[law], 1, sample_rate, width * sample_rate, width, 8 * width)
    chunks = struct.pack("<4sIHHIIHH", b"fmt ", 18 if law else 16, *fields)
    if law:  # every format but PCM has an extension, here empty, and a count of its samples
        chunks += struct.pack("<H4sII", 0, b"fact", 4, sample_count if is_counted else _UNKNOWN)
    chunks += struct.pack("<4sI", b"data", size if is_counted else _UNKNOWN)
    riff_size = len(b"WAVE" + chunks) + size + size % 2
    if is_counted or sample_count is None:
        return (
            struct.pack("<4sI4s", b"RIFF", riff_size if is_counted else _UNKNOWN, b"WAVE") + chunks
        )
    ds64 = struct.pack("<4sIQQQI", b"ds64", 28, riff_size + 36, size, sample_count, 0)
    return struct.pack("<4sI4s", b"RF64", _UNKNOWN, b"WAVE") + ds64 + chunks


def write_wav(
    stream: BinaryIO, blocks: Iterable[bytes], sample_rate: int, law: str | None = None
) -> None:
    """Write coded samples to an empty file that can seek, and fill in the sizes at the end."""
    start = stream.write(header(sample_rate, None, law))
    size = sum(map(stream.write, blocks))
    final = header(sample_rate, size // _sample_bytes(law), law)
    size += stream.write(bytes(size % 2))  # a RIFF chunk is padded to an even length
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


def _sample_bytes(law: str | None) -> int:
    return 1 if law else 2
