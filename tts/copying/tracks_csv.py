"""Klatt tracks as CSV, and back from CSV as a spreadsheet saves it."""

import csv
import io
import os
import re
from collections.abc import Mapping

import numpy as np

from tts.dsp.klatt.parameters import NAMES, RANGES, SOURCES, STEP, Range, Tracks
from tts.errors import TTSError
from tts.rulebook.entry import suggest
from tts.system.atomic import write_atomically
from tts.system.files import read_text
from tts.voice.format import SAMPLE_RATE

DECIMALS = 2
LONGEST_SECONDS = 600  # seconds
_NUMERIC = {"TIME": Range(0, 0, LONGEST_SECONDS), "SR": Range(SAMPLE_RATE, 8000, 48000), **RANGES}
_NOTES = ("LABEL", "RULE")  # written for the reader, and not read back


def write_tracks(
    path: str | os.PathLike[str], tracks: Tracks, notes: Mapping[str, list[str]]
) -> None:
    """`notes` are columns of text."""
    if len(tracks) * STEP > LONGEST_SECONDS:
        raise TTSError(f"tracks may last {LONGEST_SECONDS} s at most")
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(["time", *notes, *NAMES, "SR"])
    for row, values in enumerate(tracks.values.round(DECIMALS).tolist()):
        # A spreadsheet would run a text that starts like a formula.
        texts = [re.sub(r"^(?=[-+=@\t\r])", "'", column[row]) for column in notes.values()]
        writer.writerow([f"{row * STEP:.3f}", *texts, *(f"{x:.7g}" for x in values), tracks.rate])
    # Excel needs the mark to read labels in IPA.
    text = stream.getvalue()
    write_atomically(path, text if text.isascii() else "\ufeff" + text)


def read_tracks(
    path: str | os.PathLike[str], encoding: str | None = None
) -> tuple[Tracks, list[str]]:
    """The tracks, and warnings. Rows may be any time apart, and cells and columns left out."""
    (_, header), *records = _records(read_text(path, encoding), path)
    names = [name.strip().upper() for name in header]
    if "TIME" not in names:
        raise TTSError(f"{path}: the first row must name the columns, one of them time")
    if twice := [name for name in _NUMERIC if names.count(name) > 1]:
        raise TTSError(f"{path}: there are two columns {twice[0]}")
    if not records:
        raise TTSError(f"{path} has no rows under its header")
    warnings = [
        f"{path}: the column {name} is ignored{suggest(name, NAMES).partition('; expected')[0]}"
        for name in names
        if name and name not in (*_NUMERIC, *_NOTES)
    ]
    for line, cells in records:
        if any(cell.strip() for cell in cells[len(names) :]):
            raise TTSError(f"{path}:{line}: there are more cells than columns")
    table = {
        name: np.array([_cell(cells, i, name, f"{path}:{line}") for line, cells in records])
        for i, name in enumerate(names)
        if name in _NUMERIC
    }
    times = table.pop("TIME")
    if (wrong := np.flatnonzero(~(np.diff(times, prepend=-1) > 0))).size:
        raise TTSError(f"{path}:{records[wrong[0]][0]}: time must be later than in the row above")
    rates = {round(rate) for rate in table.pop("SR", np.zeros(0)) if rate > 0} or {SAMPLE_RATE}
    if len(rates) > 1:
        raise TTSError(f"{path}: SR must be the same in every row")
    tracks = Tracks.steady(round(times[-1] / STEP) + 1, rates.pop())
    for name, values in table.items():
        if (given := ~np.isnan(values)).any():
            tracks[name] = _resample(name, times[given], values[given], len(tracks))
    return tracks, warnings


def _records(text: str, path: str | os.PathLike[str]) -> list[tuple[int, list[str]]]:
    """The line and cells of each row that is not empty."""
    text = re.sub(r'\A"?sep=.*', "", text)  # Excel's line that names the delimiter
    header = re.search(r".*\w.*", text)
    if not header:
        raise TTSError(f"{path} is empty")
    reader = csv.reader(io.StringIO(text), delimiter=max(",;\t", key=header[0].count))
    try:
        records = [(reader.line_num, cells) for cells in reader if "".join(cells).strip()]
    except csv.Error as error:
        raise TTSError(f"{path}:{reader.line_num}: {error}") from error
    return records


def _cell(cells: list[str], index: int, name: str, place: str) -> float:
    """NaN if it is empty."""
    text = cells[index].strip() if index < len(cells) else ""
    if not text and name != "TIME":
        return np.nan
    _, low, high = _NUMERIC[name]
    # A comma is the decimal mark, unless it groups the thousands of a frequency.
    grouped = high > 1000 and re.fullmatch(r"[1-9]\d?,\d{3}(\.\d*)?", text)
    try:
        value = float(text.replace(",", "" if grouped else "."))
    except ValueError:
        value = np.nan
    if not low <= value <= high:
        name = name.replace("TIME", "time")
        raise TTSError(
            f"{place}: {name} must be a number from {low:g} to {high:g}, not {text[:30]!r}"
        )
    return value


def _resample(name: str, times: np.ndarray, values: np.ndarray, rows: int) -> np.ndarray:
    """Straight lines between the values, but a switch, F0 or a source turns on or off at once."""
    positions, wanted = (times / STEP).round(6), np.arange(rows)
    before = np.maximum(np.searchsorted(positions, wanted, "right") - 1, 0)
    if name in ("SW", "NFC"):
        return values[before]
    line = np.interp(wanted, positions, values)
    if name not in ("F0", *SOURCES):
        return line
    after = np.minimum(before + 1, len(values) - 1)
    return np.where(values[before] * values[after] > 0, line, values[before])
