"""The rows of a batch: plain lines, CSV as spreadsheets save it, or JSON Lines."""

import csv
import io
import json
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from tts.errors import TTSError

LAYOUTS = {".csv": "csv", ".tsv": "csv", ".jsonl": "jsonl", ".ndjson": "jsonl", ".json": "jsonl"}
_ID_NAMES = ("id", "编号", "文件名", "序号")
_TEXT_NAMES = ("text", "文本", "内容", "文字")
_DELIMITERS = ",;\t|"
_TITLE_ROWS = 20  # how far down a header may be


class Row(NamedTuple):
    id: str
    text: str
    line: int = 0
    problem: str = ""  # why it cannot be spoken


class Columns(NamedTuple):
    """The names that the id and the text may have, best first."""

    id: tuple[str, ...]
    text: tuple[str, ...]

    def find(self, names: Iterable[str]) -> tuple[int | None, int | None]:
        keys = [_key(name) for name in names]
        id_at, text_at = (next((keys.index(n) for n in own if n in keys), None) for own in self)
        return id_at, text_at


def numbered(texts: Iterable[str]) -> Iterator[tuple[str, str]]:
    return ((f"{number:04d}", text) for number, text in enumerate(texts, 1))


def read_rows(
    content: str, layout: str, id_column: str | None = None, text_column: str | None = None
) -> list[Row]:
    """A bad row is kept, with its problem. Only a table with no usable header raises TTSError."""
    lines = list(io.StringIO(content, newline=None))
    columns = Columns(
        (_key(id_column),) if id_column else _ID_NAMES,
        (_key(text_column),) if text_column else _TEXT_NAMES,
    )
    if layout == "csv":
        return list(_csv_rows(lines, columns, named=bool(id_column or text_column)))
    filled = [(number, line.strip()) for number, line in enumerate(lines, 1) if line.strip()]
    if layout == "lines":
        ids = numbered(text for _, text in filled)
        return [Row(name, text, line) for (name, text), (line, _) in zip(ids, filled, strict=True)]
    if content.lstrip().startswith("[") and isinstance(items := _parse_json(content), list):
        return [_json_row(item, 0, columns) for item in items]
    return [_json_row(_parse_json(text), line, columns) for line, text in filled]


def _key(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


def _parse_json(text: str) -> Any:
    """The value with its numbers as written, or what is wrong with it as an exception."""
    try:
        return json.loads(text, parse_int=str, parse_float=str, strict=False)
    except json.JSONDecodeError as error:
        return ValueError(f"{error.msg} at column {error.colno}")
    except RecursionError:
        return ValueError("nested too deeply")


def _json_row(item: Any, line: int, columns: Columns) -> Row:
    if isinstance(item, ValueError):
        return Row("", "", line, f"not JSON: {item}")
    if not isinstance(item, dict):
        return Row("", "", line, 'expected an object such as {"id": "a", "text": "你好"}')
    values = list(item.values())
    name, text = (None if at is None else values[at] for at in columns.find(item))
    if not isinstance(name, str):
        return Row("", "", line, f'"{columns.id[0]}" must be a string or a number')
    if not isinstance(text, str):
        return Row(name, "", line, f'"{columns.text[0]}" must be a string')
    return Row(name.strip(), text.strip(), line)


def _csv_rows(lines: list[str], columns: Columns, named: bool) -> Iterator[Row]:
    csv.field_size_limit(min(sys.maxsize, 2**31 - 1))
    if not any(line.strip() for line in lines):
        return
    # Excel names the delimiter on a line of its own.
    declared = re.fullmatch(r'"?sep=(.)"?\n?', lines[0], re.IGNORECASE)
    first = 1 if declared else 0
    delimiters = declared[1] if declared else _DELIMITERS
    delimiter, first, id_at, text_at, width = _layout(lines, first, delimiters, columns, named)
    for line, cells in _records(lines, first, delimiter):
        if cells is None:
            yield Row("", "", line, "a quotation mark is not closed, or is not doubled")
            continue
        cells += [""] * (width - len(cells))
        problem = ""
        if any(cells[width:]):
            problem = f"more than {width} cells; put quotes round a text that has {delimiter!r}"
        yield Row(cells[id_at], cells[text_at], line, problem)


def _layout(
    lines: list[str], first: int, delimiters: str, columns: Columns, named: bool
) -> tuple[str, int, int, int, int]:
    """The delimiter, the index of the first line of data, the id and text columns, the width."""
    top = lines[: first + _TITLE_ROWS]
    for delimiter in delimiters:
        for line, cells in _records(top, first, delimiter):
            id_at, text_at = columns.find(cells or [])
            if cells and id_at is not None and text_at is not None:
                height = 1 + sum(cell.count("\n") for cell in cells)
                while not cells[-1]:
                    cells.pop()
                return delimiter, line - 1 + height, id_at, text_at, len(cells)
    # Two columns need no header, unless their first row may be one with names of its own.
    for delimiter in "" if named else sorted(delimiters, key=lambda mark: mark != "\t"):
        for _, cells in islice(_records(top, first, delimiter), 1):
            if cells and len(cells) == 2 and _is_data(cells, columns):
                return delimiter, first, 0, 1, 2
    raise TTSError(
        f'no header row with the columns "{columns.id[0]}" and "{columns.text[0]}"; '
        "add one, or name yours with --id-column and --text-column"
    )


def _is_data(cells: list[str], columns: Columns) -> bool:
    if columns.find(cells) != (None, None):
        return False
    return bool(re.search(r"[\d，。！？]", "".join(cells))) or (
        cells[0].isascii() and not cells[1].isascii()
    )


def _records(
    lines: list[str], first: int, delimiter: str
) -> Iterator[tuple[int, list[str] | None]]:
    """Each row that is not empty, with its line number. A broken row is None, and costs only
    its own line, where an open quotation mark would otherwise swallow the rows after it."""
    padded_quote = re.compile(f'" +(?={re.escape(delimiter)}|$)')  # the csv module refuses it
    while first < len(lines):
        rest = (padded_quote.sub('"', lines[index]) for index in range(first, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells = [cell.strip() for cell in next(reader)]
        except csv.Error:
            yield first + 1, None
            first += 1
            continue
        if any(cells):
            yield first + 1, cells
        first += reader.line_num
