"""Write the file that dictionary.py reads to standard output. It runs alone, as a script.

Arguments: the number of buckets, and the folders of jieba, pypinyin and pypinyin_dict. Their
tables are read as text: importing them takes several times the time and memory.
"""

import gc
import json
import re
import sys
from array import array
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from zlib import crc32

_LONGEST_UNCOUNTED = 4  # characters; longer entries that jieba lacks are sayings and titles


def _phrase_table(folder: Path, name: str) -> dict[str, str]:
    paths = sorted((folder / "phrase_pinyin_data").glob(f"{name}_*.py"))
    if not paths:
        sys.exit(f"{folder} has no table {name}")
    table: dict[str, str] = {}
    for path in paths:
        text = re.sub("', '[^']*", "", path.read_text("utf-8")).replace("'], ['", " ")
        table.update(re.findall(r"'(\w\w+)': \[\['(.+)'\]\]", text))
    return table


def _readings(pypinyin: Path, pypinyin_dict: Path) -> dict[str, str]:
    """pypinyin's and CC-CEDICT's readings, both where they differ; else the large table's,
    marked ? as unchecked."""
    checked = {
        word: " ".join(choices[0] for choices in reading)
        for word, reading in json.loads((pypinyin / "phrases_dict.json").read_bytes()).items()
    }
    for word, reading in _phrase_table(pypinyin_dict, "cc_cedict").items():
        if checked.setdefault(word, reading) != reading:
            checked[word] += f"/{reading}"
    readings = {w: f"{r}?" for w, r in _phrase_table(pypinyin_dict, "large_pinyin").items()}
    readings.update(checked)
    for code, listed in json.loads((pypinyin / "pinyin_dict.json").read_bytes()).items():
        readings[chr(int(code))] = listed.replace(",", " ")
    return readings


def _lines(jieba: Path, pypinyin: Path, pypinyin_dict: Path) -> Iterator[str]:
    readings = _readings(pypinyin, pypinyin_dict)
    in_names: Counter[str] = Counter()
    counted = (jieba / "dict.txt").read_text("utf-8")
    verbs = set(re.findall(r"\n(\w\w) \d{3,} v", counted))
    for line in counted.splitlines():
        word, uses, pos = line.split()
        if len(word) == 3 and pos in ("nr", "nrfg"):
            if word[1:] in verbs and len(uses) < 3:  # jieba takes 曾效力 for a person
                continue
            in_names.update((f"<{word[0]}", f">{word[1]}", f">{word[2]}", "<"))
        yield f"\n{word}\t{uses}\t{pos}\t{readings.pop(word, '')}\t\r"
    for key, names in in_names.items():
        yield f"\n{key}\t{names}\t\t\t\r"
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
