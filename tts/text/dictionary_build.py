"""Write the file that dictionary.py reads to standard output. It runs alone, as a script.

Arguments: the number of buckets, and the folders of jieba, pypinyin and pypinyin_dict. Their
tables are read as text: importing them takes several times the time and memory.
"""

import gc
import json
import re
import sys
from array import array
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from zlib import crc32

# A later table corrects an earlier one.
_PHRASE_TABLES = ("large_pinyin_*.py", "pinyin.py", "cc_cedict_*.py")
_LONGEST_UNCOUNTED = 4  # characters; longer entries that jieba lacks are sayings and titles


def _phrase_readings(folder: Path) -> Iterator[tuple[str, str]]:
    for pattern in _PHRASE_TABLES:
        paths = sorted((folder / "phrase_pinyin_data").glob(pattern))
        if not paths:
            sys.exit(f"{folder} has no table {pattern}")
        for path in paths:
            text = re.sub("', '[^']*", "", path.read_text("utf-8")).replace("'], ['", " ")
            yield from re.findall(r"'(\w\w+)': \[\['(.+)'\]\]", text)


def _lines(jieba: Path, pypinyin: Path, pypinyin_dict: Path) -> Iterator[str]:
    readings = dict(_phrase_readings(pypinyin_dict))
    for code, listed in json.loads((pypinyin / "pinyin_dict.json").read_bytes()).items():
        readings[chr(int(code))] = listed.replace(",", " ")
    with open(jieba / "dict.txt", encoding="utf-8") as lines:
        for line in lines:
            word, uses, pos = line.split()
            yield f"\n{word}\t{uses}\t{pos}\t{readings.pop(word, '')}\t\r"
    for word, reading in readings.items():
        if len(word) <= _LONGEST_UNCOUNTED:
            yield f"\n{word}\t0\t\t{reading}\t\r"


def build(buckets: int, *folders: Path) -> bytes:
    contents = [b""] * buckets
    for line in sorted(_lines(*folders)):
        contents[crc32(line[1:3].rstrip("\t").encode()) % buckets] += line.encode()
    offsets = array("I", accumulate(map(len, contents), initial=0))
    return offsets.tobytes() + b"".join(filter(None, contents))


if __name__ == "__main__":
    gc.disable()
    sys.stdout.buffer.write(build(int(sys.argv[1]), *map(Path, sys.argv[2:])))
