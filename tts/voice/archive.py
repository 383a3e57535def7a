"""tables.npz: a NumPy archive whose unpacked arrays are mapped into memory, not read."""

import io
import math
import mmap
import struct
import sys
import threading
import zipfile
import zlib
from collections.abc import Collection, Mapping
from pathlib import Path
from tokenize import TokenError
from typing import IO

import numpy as np

from tts.errors import TTSError

_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, struct.error, TokenError),
    *(ValueError, EOFError, RuntimeError, OSError, SyntaxError, TypeError),
)
_ALIGNMENT = 64  # bytes; the header of a .npy file is a multiple of this too
_LOCAL_HEADER = struct.Struct("<26xHH")  # ends with the lengths of the name and the extra field
_PADDING = struct.Struct("<HH")  # an extra field's id and length
_PADDING_ID = 0xD935
_LONGEST_HEADER = 4096  # bytes of a .npy file


class Archive:
    """Each array is opened when it is first used."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._arrays: dict[str, np.ndarray] = {}
        self._lock = threading.Lock()
        try:
            with open(path, "rb") as stream:
                with zipfile.ZipFile(stream) as directory:
                    self._members = {each.filename: each for each in directory.infolist()}
                stream.seek(0)
                self._content = memoryview(_map(stream))
        except _DAMAGE as error:
            raise self.damaged(getattr(error, "strerror", None) or str(error)) from error

    def __contains__(self, name: object) -> bool:
        return f"{name}.npy" in self._members

    def __getitem__(self, name: str) -> np.ndarray:
        with self._lock:
            if name not in self._arrays:
                if name not in self:
                    raise TTSError(f"{self._path} has no table {name}; build the voice again")
                try:
                    self._arrays[name] = _as_array(self._bytes(self._members[f"{name}.npy"]))
                except _DAMAGE as error:
                    raise self.damaged(str(error)) from error
            return self._arrays[name]

    def damaged(self, problem: str) -> TTSError:
        return TTSError(f"the voice is damaged: {self._path}: {problem}")

    def verify(self) -> None:
        """Read everything. Speaking does not, so that its start is quick for any size of voice."""
        for member in self._members.values():
            try:
                _check(self._bytes(member), member)
            except _DAMAGE as error:
                raise self.damaged(str(error)) from error

    def _bytes(self, member: zipfile.ZipInfo) -> memoryview:
        lengths = _LOCAL_HEADER.unpack_from(self._content, member.header_offset)
        start = member.header_offset + _LOCAL_HEADER.size + sum(lengths)
        content = self._content[start : start + member.compress_size]
        if member.compress_type != zipfile.ZIP_STORED:
            content = memoryview(zlib.decompress(content, -zlib.MAX_WBITS))
            _check(content, member)
        return content


def write_archive(
    stream: IO[bytes], arrays: Mapping[str, np.ndarray], mapped: Collection[str]
) -> None:
    """The arrays named in `mapped` are stored as they are, and the others are compressed."""
    with zipfile.ZipFile(stream, "w") as archive:
        for name, array in arrays.items():
            member, content = zipfile.ZipInfo(f"{name}.npy"), io.BytesIO()
            np.lib.format.write_array(content, np.asarray(array), allow_pickle=False)
            if name in mapped:
                used = stream.tell() + _LOCAL_HEADER.size + len(member.filename) + _PADDING.size
                gap = -used % _ALIGNMENT
                member.extra = _PADDING.pack(_PADDING_ID, gap) + bytes(gap)
            else:
                member.compress_type = zipfile.ZIP_DEFLATED
            archive.writestr(member, content.getvalue())


def _map(stream: IO[bytes]) -> mmap.mmap | bytes:
    # Windows cannot replace a mapped file, so a running server would block every rebuild.
    if sys.platform == "win32":
        return stream.read()
    return mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ)


def _check(content: memoryview, member: zipfile.ZipInfo) -> None:
    if zlib.crc32(content) != member.CRC:
        raise ValueError(f"{member.filename} has a wrong checksum")


def _as_array(content: memoryview) -> np.ndarray:
    header = io.BytesIO(content[:_LONGEST_HEADER])
    if np.lib.format.read_magic(header) != (1, 0):
        raise ValueError("a table has an unknown layout")
    shape, by_column, kind = np.lib.format.read_array_header_1_0(header)
    array = np.frombuffer(content, kind, math.prod(shape), header.tell())
    return array.reshape(shape, order="F" if by_column else "C")
