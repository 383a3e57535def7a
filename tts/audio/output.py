"""Audio to a file or a pipe, in constant memory."""

import os
import sys
from collections.abc import Iterable, Iterator
from typing import BinaryIO

import numpy as np

from tts.audio import wav
from tts.audio.formats import Format, choose_format
from tts.dsp.level import resample, to_int16
from tts.system.atomic import atomic_file
from tts.system.files import is_regular_file


def write_audio(
    path: str | os.PathLike[str],
    chunks: Iterable[np.ndarray],
    sample_rate: int,
    format: str | None = None,
    sample_count: int | None = None,
) -> None:
    """Write chunks of mono samples to a file, whole or not at all; "-" is standard output.

    A header on a pipe cannot be revised, so it gives the length only if `sample_count` does.
    """
    kind = choose_format(format, path)
    if path == "-":
        write_stream(sys.stdout.buffer, chunks, sample_rate, kind, sample_count)
    else:
        with atomic_file(path) as stream:
            write_stream(stream, chunks, sample_rate, kind, sample_count)


def encode(
    chunks: Iterable[np.ndarray], sample_rate: int, kind: Format, sample_count: int | None = None
) -> Iterator[bytes]:
    """The bytes of an audio stream, each as soon as its chunk has come."""
    if kind.name == "aac":
        from tts.audio.aac import encode_aac

        return encode_aac(chunks, sample_rate, kind)
    # Resampling each chunk makes the length uncertain.
    count = sample_count if kind.fitting_rate(sample_rate) == sample_rate else None
    return (_compressed if kind.libsndfile else _uncompressed)(chunks, sample_rate, kind, count)


def _uncompressed(
    chunks: Iterable[np.ndarray], sample_rate: int, kind: Format, sample_count: int | None
) -> Iterator[bytes]:
    rate = kind.fitting_rate(sample_rate)
    # The header waits for the first chunk, so that an early error leaves no output.
    header = wav.header(rate, sample_count, kind.law) if kind.is_wav else b""
    for block in _sample_blocks(chunks, sample_rate, kind):
        yield header + block
        header = b""
    if header:
        yield wav.header(rate, 0, kind.law)
    elif kind.is_wav and kind.law and (sample_count or 0) % 2:
        yield b"\0"  # a RIFF chunk is padded to an even length


def _sample_blocks(chunks: Iterable[np.ndarray], sample_rate: int, kind: Format) -> Iterator[bytes]:
    if not kind.law:
        return (to_int16(chunk).tobytes() for chunk in chunks)
    from tts.audio.compressed import compand

    rate = kind.fitting_rate(sample_rate)
    return (compand(resample(to_int16(chunk), sample_rate, rate), kind) for chunk in chunks)


def _compressed(
    chunks: Iterable[np.ndarray], sample_rate: int, kind: Format, sample_count: int | None
) -> Iterator[bytes]:
    from tts.audio.compressed import compress, with_flac_length

    sent = 0
    for writes in compress(chunks, sample_rate, kind):
        fresh = bytearray()
        for offset, data in writes:
            if offset >= sent:
                fresh[offset - sent : offset - sent + len(data)] = data
        block = bytes(fresh)
        if block:
            is_flac_header = not sent and kind.name == "flac"
            yield (
                with_flac_length(block, sample_count) if is_flac_header and sample_count else block
            )
            sent += len(block)


def write_stream(
    stream: BinaryIO,
    chunks: Iterable[np.ndarray],
    rate: int,
    kind: Format,
    count: int | None = None,
) -> None:
    if not (kind.is_wav or kind.libsndfile) or not _can_revise(stream):
        for block in encode(chunks, rate, kind, count):
            stream.write(block)
            stream.flush()
    elif kind.is_wav:
        wav.write_wav(stream, _sample_blocks(chunks, rate, kind), kind.fitting_rate(rate), kind.law)
    else:
        from tts.audio.compressed import compress

        for writes in compress(chunks, rate, kind):
            for offset, data in writes:
                stream.seek(offset)
                stream.write(data)
        stream.seek(0, os.SEEK_END)


def _can_revise(stream: BinaryIO) -> bool:
    if not is_regular_file(stream) or stream.tell():
        return False
    if stream is not getattr(sys.stdout, "buffer", None):
        return True
    try:
        import fcntl

        # After a shell's >>, every write goes to the end whatever the position.
        return not fcntl.fcntl(stream, fcntl.F_GETFL) & os.O_APPEND
    except (ImportError, OSError):
        return False
