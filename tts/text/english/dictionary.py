"""The CMU Pronouncing Dictionary, unpacked into the cache on first use and searched in place."""

from bisect import bisect_left
from functools import cache as once
from pathlib import Path

from tts.system import cache

PACKED = Path(__file__).parent / "data" / "cmudict.txt.gz"  # sorted lines of `word PHONEMES`
_LONGEST_LINE = 160  # bytes

Phonemes = tuple[str, ...]  # ARPAbet; a vowel ends in its stress: 1 primary, 2 secondary, 0 none


def look_up(word: str) -> Phonemes:
    """A lower-case word's phonemes; none if the dictionary lacks it."""
    lines = _lines()

    def line_after(offset: int) -> bytes:
        _, line, *_ = *bytes(lines[offset : offset + 2 * _LONGEST_LINE]).split(b"\n", 2), b""
        return line or b"~"  # the end sorts last

    key = word.encode("ascii", "replace") + b" "
    line = line_after(bisect_left(range(len(lines)), key, key=line_after))
    return tuple(line.decode().split()[1:]) if line.startswith(key) else ()


@once
def _lines() -> memoryview:
    def unpack() -> bytes:
        import gzip

        return b"\n" + gzip.decompress(PACKED.read_bytes())

    return cache.cached("english", [cache.file_stamp(PACKED)], unpack, "the English dictionary")
