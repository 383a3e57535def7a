"""Write the file that dictionary.py reads to standard output. It runs alone, as a script.

Arguments: the buckets on a shelf, and the folders of jieba, pypinyin and pypinyin_dict. Their
tables are read as bytes: importing them takes several times the time and memory. To spare more
memory, the words are merged a shelf at a time, by their first character.
"""

import gc
import json
import re
import sys
from array import array
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise
from pathlib import Path
from zlib import crc32

_LONGEST_UNCOUNTED = 4  # characters; longer entries that jieba lacks are sayings and titles
# As in dictionary.py: 512 code points a shelf, with all the others on the first and the last.
_SHELF_STARTS = [b"", *(chr(code).encode() for code in range(0x5000, 0xA000, 0x200)), b"\xff"]
_CHUNK_BYTES = 1 << 19
_COMMA_TO_SPACE = bytes.maketrans(b",", b" ")
_NAME_TAGS = (b"nr", b"nrfg")


class ShelvedTable:
    """Lines of a word, a colon and its value, packed together on each shelf."""

    def __init__(self, texts: Iterable[bytes]) -> None:
        self._shelves: list[list[bytes]] = [[] for _ in _SHELF_STARTS[1:]]
        for text in texts:
            lines = sorted(text.splitlines())
            cuts = [bisect_left(lines, start) for start in _SHELF_STARTS]
            for shelf, (first, last) in zip(self._shelves, pairwise(cuts), strict=True):
                shelf += [b":".join(lines[first:last])] if first < last else []

    def take(self, shelf: int) -> dict[bytes, bytes]:
        fields = b":".join(self._shelves[shelf]).split(b":")
        self._shelves[shelf] = []
        return dict(zip(fields[::2], fields[1::2], strict=False))


def _chunks(path: Path) -> Iterator[bytes]:
    """A file in pieces of whole lines."""
    with path.open("rb") as stream:
        while chunk := stream.read(_CHUNK_BYTES) + stream.readline():
            yield chunk.replace(b"\r", b"")


def _phrase_table(folder: Path, name: str, mark: bytes) -> Iterator[bytes]:
    """From lines such as `    '银行': [['yín'], ['háng', 'xíng']],`; the first choice is kept."""
    paths = sorted((folder / "phrase_pinyin_data").glob(f"{name}_*.py"))
    if not paths:
        sys.exit(f"{folder} has no table {name}")
    for path in paths:
        for chunk in _chunks(path):
            rows = chunk[max(chunk.find(b"    '"), 0) : chunk.rfind(b"]],") + 2]
            rows = re.sub(rb"', '[^']*", b"", rows)
            rows = rows.translate(_COMMA_TO_SPACE, b" '[]").replace(b" \n", mark + b"\n")
            yield rows and rows + mark


def _pypinyin_phrases(pypinyin: Path) -> Iterator[bytes]:
    text = (pypinyin / "phrases_dict.json").read_bytes().translate(None, b' \r\n"{}')
    text = re.sub(rb",(?<!\],)[^\]]*", b"", text).replace(b"]],", b"\n")
    yield text.translate(_COMMA_TO_SPACE, b"[]")


def _pypinyin_characters(pypinyin: Path) -> Iterator[bytes]:
    listed = json.loads((pypinyin / "pinyin_dict.json").read_bytes())
    text = "\n".join(f"{chr(int(code))}:{readings}" for code, readings in listed.items())
    yield text.replace(",", " ").encode()


def _jieba_counts(jieba: Path) -> Iterator[bytes]:
    """From lines such as `银行 7684 n`."""
    for chunk in _chunks(jieba / "dict.txt"):
        yield re.sub(rb" (?=[a-z])", b"\t", chunk).replace(b" ", b":")


def _common_verbs(jieba: Path) -> set[bytes]:
    return set(re.findall(rb"\n(\S{6}) \d{3,} v", (jieba / "dict.txt").read_bytes()))


def _lines(jieba: Path, pypinyin: Path, pypinyin_dict: Path) -> Iterator[list[bytes]]:
    """Each shelf's lines. A reading is pypinyin's and CC-CEDICT's, both where they differ; else
    the large table's, marked ? as unchecked."""
    characters, first = (
        ShelvedTable(_pypinyin_characters(pypinyin)),
        ShelvedTable(_pypinyin_phrases(pypinyin)),
    )
    second = ShelvedTable(_phrase_table(pypinyin_dict, "cc_cedict", b""))
    large = ShelvedTable(_phrase_table(pypinyin_dict, "large_pinyin", b"?"))
    counts, verbs = ShelvedTable(_jieba_counts(jieba)), _common_verbs(jieba)
    names: list[str] = []
    for shelf in range(len(_SHELF_STARTS) - 1):
        checked = first.take(shelf)
        for word, reading in second.take(shelf).items():
            if checked.setdefault(word, reading) != reading:
                checked[word] += b"/" + reading
        readings = large.take(shelf)
        readings |= checked | characters.take(shelf)
        counted = counts.take(shelf)
        in_names = []
        for word in [w for w, row in counted.items() if len(w) == 9 and row.endswith(_NAME_TAGS)]:
            if word[3:] in verbs and counted[word].index(b"\t") < 3:  # jieba's 曾效力 is no person
                del counted[word]
            else:
                in_names.append(word)
        names.append(b"".join(in_names).decode())
        reading_of = readings.pop
        yield [
            b"\n%b\t%b\t%b\t\r" % (word, row, reading_of(word, b""))
            for word, row in counted.items()
        ] + [
            b"\n%b\t0\t\t%b\t\r" % (word, reading)
            for word, reading in readings.items()
            if len(word) <= 3 * _LONGEST_UNCOUNTED
        ]
    yield _name_lines("".join(names))  # on a shelf of their own


def _name_lines(names: str) -> list[bytes]:
    """`names` is three-character names, end to end."""
    uses = {"<": len(names) // 3}
    uses |= {"<" + surname: count for surname, count in Counter(names[::3]).items()}
    uses |= {">" + given: count for given, count in Counter(names[1::3] + names[2::3]).items()}
    return [f"\n{key}\t{count}\t\t\t\r".encode() for key, count in uses.items()]


def build(buckets: int, *folders: Path) -> Iterator[bytes]:
    """The lines, shelf after shelf, and then the offset of each bucket among them."""
    offsets = array("I", [0])
    for lines in _lines(*folders):
        lines.sort()
        contents = [b""] * buckets
        for line in lines:
            contents[crc32(line[1:7].partition(b"\t")[0]) % buckets] += line
        offsets.extend(accumulate(map(len, contents), initial=offsets.pop()))
        yield b"".join(contents)
    yield offsets.tobytes()


if __name__ == "__main__":
    gc.disable()
    sys.stdout.buffer.writelines(build(int(sys.argv[1]), *map(Path, sys.argv[2:])))
