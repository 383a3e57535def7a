"""A table of sentences: LJSpeech's metadata.csv, a spreadsheet, or BZNSYP's or AISHELL-3's labels.

As in a table of takes, the columns are told by what they hold.
"""

import csv
import io
import re
from collections import Counter
from collections.abc import Container
from pathlib import Path
from typing import NamedTuple

from tts.building.corpus.table import Finder
from tts.building.corpus.texts import HAN, Wording, wording
from tts.system.files import read_text

_DELIMITERS = "|\t,; "
_SAMPLE = 200  # rows that decide which column is which
_TEXT_HEADERS = ("text", "sentence", "transcript", "transcription", "文本", "句子", "文字", "内容")
_AISHELL_BREAKS = re.compile(r"(?<=[\u3400-\u9fff])[%$]")


class SentenceRow(NamedTuple):
    line: int
    file: str  # as written
    path: Path | None  # None if there is no such file
    said: Wording


class _Record(NamedTuple):
    line: int
    cells: list[str]


def read_transcripts(
    table: Path, finder: Finder, known: Container[str], encoding: str | None
) -> list[SentenceRow]:
    """Nothing, if the table is of single pinyin syllables or names none of the recordings."""
    text = read_text(table, encoding)
    # BZNSYP gives a sentence's pinyin on an indented line of its own.
    lines = re.sub(r"(?m)^(\S+\t.*)\n[\t ]+(?=[a-z]+[1-5]\b)(.*)", r"\1\t\2\n", text)
    readings = [_rows(_records(lines, mark, finder), finder, known) for mark in _DELIMITERS]
    rows = max(readings, key=lambda rows: sum(bool(row.path) for row in rows))
    found = [row.said for row in rows if row.path]
    takes = sum(len(said.names) == 1 for said in found)
    return rows if takes < len(found) / 2 and any(said.syllables for said in found) else []


def _records(text: str, delimiter: str, finder: Finder) -> list[_Record]:
    if delimiter == " ":
        split = [line.split(None, 1) for line in text.split("\n")]
        return [_Record(number, cells) for number, cells in enumerate(split, 1) if cells]
    # LJSpeech quotes nothing, so a quotation mark there is part of the text.
    quoted = delimiter != "|" or re.search(r'(?m)^"[^"|]*"\|', text)
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, quotechar='"' if quoted else None, strict=True
    )
    try:
        records = [_Record(reader.line_num, cells) for cells in reader]
    except csv.Error:
        lines = text.split("\n")
        records = [_Record(number, line.split(delimiter)) for number, line in enumerate(lines, 1)]
    records = [record for record in records if any(cell.strip() for cell in record.cells)]
    widths = Counter(
        len(cells)
        for _, cells in records
        if len(cells) > 1 and any(finder.find(cell.strip(' "')) for cell in cells)
    )
    # The narrowest usual row is whole; in a wider one, the text holds the delimiter.
    width = min((n for n, count in widths.items() if count >= max(widths.values()) / 4), default=1)
    return [
        _Record(line, [*cells[: width - 1], delimiter.join(cells[width - 1 :])])
        for line, cells in records
    ]


def _rows(records: list[_Record], finder: Finder, known: Container[str]) -> list[SentenceRow]:
    width = max((len(record.cells) for record in records), default=0)
    if width < 2:
        return []
    table = [[cell.strip() for cell in cells] + [""] * (width - len(cells)) for _, cells in records]
    found = [[finder.find(row[at].strip('"')) for row in table] for at in range(width)]
    file_at = max(
        range(width),
        key=lambda at: (len(set(found[at]) - {None}), sum(len(row[at]) for row in table)),
    )
    sample = [row for row, path in zip(table, found[file_at], strict=True) if path][:_SAMPLE]
    others = [at for at in range(width) if at != file_at]
    said = {at: [wording(row[at], known) for row in sample] for at in others}

    def as_text(at: int) -> tuple[bool, int]:
        headed = any(row[at].lower() in _TEXT_HEADERS for row in table[:5])
        count = sum(len(HAN.findall(text)) for text in {each.text for each in said[at]})
        return headed and count > 0, count

    def as_pinyin(at: int) -> int:
        return sum(len(each.names) for each in said[at] if not each.unknown)

    text_at, pinyin_at = max(others, key=as_text), max(others, key=as_pinyin)
    has_text, has_pinyin = as_text(text_at)[1] > 0, as_pinyin(pinyin_at) >= max(len(sample), 1) / 2
    if not (has_text or has_pinyin):
        return []
    rows = []
    for record, row, path in zip(records, table, found[file_at], strict=True):
        file = row[file_at]
        if path is None:
            # A title, a header or a comment has no digit or suffix where the file should be.
            if re.fullmatch(r"[^\s#]*[\d.]\S*", file) and row[text_at if has_text else pinyin_at]:
                rows.append(SentenceRow(record.line, file, None, Wording("", [], [])))
            continue
        text = _AISHELL_BREAKS.sub("", row[text_at]) if has_text else ""
        characters = wording(text, known)
        pinyin = wording(row[pinyin_at], known) if has_pinyin else characters
        if characters.text and (pinyin.unknown or not pinyin.names):
            pinyin = Wording("", [], [])
        rows.append(SentenceRow(record.line, file, path, pinyin._replace(text=characters.text)))
    return rows
