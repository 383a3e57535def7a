"""The text of a document, gathered a paragraph at a time, and a count of what was left out."""

import re
from collections import Counter
from typing import NamedTuple

_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f]")
_ENDS_IN_A_MARK = re.compile("[，。、；：！？…]$")
_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_NOTE_MARK = re.compile(r"[\[［〔(（]\s*注?\s*[\d,，\-– ]+[\]］〕)）]|[*†‡①-⑳]+")


class Chapter(NamedTuple):
    title: str
    text: str


class Prose:
    """A heading, a list item and a table's row are each a paragraph, which gives them a pause."""

    def __init__(self) -> None:
        self.paragraphs: list[str] = []
        self.skipped: Counter[str] = Counter()  # by a noun whose plural takes s
        self.in_row = False  # if so, whatever would end a line only ends a cell
        self._lines: list[str] = []
        self._cells: list[str] = []
        self._pieces: list[str] = []

    @property
    def is_blank(self) -> bool:
        """Whether the paragraph in hand has no text yet."""
        return not (self._lines or self._cells or any(map(str.strip, self._pieces)))

    def add(self, text: str) -> None:
        self._pieces.append(text)

    def add_shifted(self, text: str, is_raised: bool) -> None:
        """A superscript or a subscript, whose digits must not run into those before it."""
        text = text.strip()
        if is_raised and _NOTE_MARK.fullmatch(text):
            self.skipped["note mark"] += 1
        else:
            self.add(text.translate(_RAISED if is_raised else _LOWERED))

    def end_cell(self) -> None:
        if cell := " ".join(_CONTROLS.sub(" ", "".join(self._pieces)).split()):
            self._cells.append(cell)
        self._pieces = []

    def end_line(self) -> None:
        self.end_cell()
        if self._cells and not self.in_row:
            *leading, last = self._cells
            parted = (cell if _ENDS_IN_A_MARK.search(cell) else f"{cell}，" for cell in leading)
            self._lines.append("".join(parted) + last)
            self._cells = []

    def end_paragraph(self) -> None:
        self.end_line()
        if self._lines:
            self.paragraphs.append("\n".join(self._lines))
            self._lines = []

    def start_row(self) -> None:
        self.end_row()
        self.in_row = True

    def end_row(self) -> None:
        self.in_row = False
        self.end_paragraph()

    def text(self, first: int = 0, after: int | None = None) -> str:
        """Those paragraphs, with an empty line between them."""
        return "\n".join(f"{paragraph}\n" for paragraph in self.paragraphs[first:after])
