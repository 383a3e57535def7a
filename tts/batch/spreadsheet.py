"""The sheets of an XLSX workbook, with each cell as it is shown."""

import re
import warnings
from collections.abc import Iterator
from datetime import date, time, timedelta
from functools import cached_property
from typing import Any

import openpyxl
from openpyxl.utils.datetime import to_excel

from tts.batch.cell_formats import CHINESE_BUILT_IN, show
from tts.batch.tables import NOT_CALCULATED
from tts.errors import TTSError
from tts.system.archives import ZipArchive
from tts.system.delimited import CellRow

_ESCAPED_CONTROL = re.compile("_x00[01][0-9A-F]_")  # how the format writes a carriage return


class Workbook:
    def __init__(self, content: bytes) -> None:
        self._archive = ZipArchive(content, "XLSX")
        self._copy = self._archive.checked_copy()
        self._values = self._load(data_only=True)

    def sheets(self, name: str | None) -> Iterator[list[CellRow]]:
        """The rows of the sheet of that name, or else of each sheet that is not hidden."""
        sheets = {sheet.title: sheet for sheet in self._values.worksheets}
        if name is not None and name not in sheets:
            raise TTSError(f"no sheet is named {name}; its sheets are {', '.join(sheets)}")
        for title, sheet in sheets.items():
            if title == name or (name is None and sheet.sheet_state == "visible"):
                yield self._records(sheet)

    def _load(self, data_only: bool) -> Any:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of the features that saving the file would lose
            try:
                return openpyxl.load_workbook(self._copy, data_only=data_only, keep_links=False)
            except Exception as error:  # a damaged file fails in as many ways as it has parts
                raise self._archive.damaged(str(error).partition("\n")[0][:100]) from None

    @cached_property
    def _formulas(self) -> Any:
        return self._load(data_only=False)

    def _records(self, sheet: Any) -> list[CellRow]:
        rows: dict[int, dict[int, str]] = {}
        # The public iterators visit every place up to the last cell that has so much as a border.
        for (row, column), cell in sheet._cells.items():
            if text := self._shown(cell):
                rows.setdefault(row, {})[column] = text
        for merged in sheet.merged_cells.ranges:  # a cell that spans several rows belongs to each
            if text := rows.get(merged.min_row, {}).get(merged.min_col, ""):
                for row in rows.keys() & range(merged.min_row, merged.max_row + 1):
                    rows[row][merged.min_col] = text
        return [
            CellRow(row, [cells.get(column, "") for column in range(1, max(cells) + 1)])
            for row, cells in sorted(rows.items())
        ]

    def _shown(self, cell: Any) -> str:
        value, epoch = cell.value, self._values.epoch
        if value is None:
            formulas = self._formulas[cell.parent.title] if cell.data_type == "n" else None
            is_formula = formulas and formulas.cell(cell.row, cell.column).data_type == "f"
            return NOT_CALCULATED if is_formula else ""
        if isinstance(value, str):
            return _ESCAPED_CONTROL.sub("", value).strip()
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, date | time | timedelta):
            value = to_excel(value, epoch)
        # openpyxl takes the built-in formats that it does not know for General.
        pattern = CHINESE_BUILT_IN.get(
            cell._style.numFmtId if cell.has_style else 0, cell.number_format
        )
        try:
            return show(value, pattern, epoch)
        except (ArithmeticError, ValueError):  # such as a date past the year 9999
            return "#NUM!"
