"""Praat TextGrids, in the long or the short text format."""

import os
import re
from collections.abc import Iterator
from typing import NamedTuple

from tts.errors import TTSError
from tts.system.files import read_text

# Both formats are the same strings and free-standing numbers; the long one adds words between.
_TOKEN = re.compile(
    r'"((?:[^"]|"")*+)"|![^\n]*|\[[^\]\n]*\]'
    r"|(?<![^\s=])([-+]?(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d{1,2})?)(?![^\s!])"
)


class Interval(NamedTuple):
    start: float  # seconds
    end: float
    label: str


class Tier(NamedTuple):
    name: str
    intervals: list[Interval]  # those with a label


def read_intervals(
    path: str | os.PathLike[str], encoding: str | None = None, tier: str | None = None
) -> list[Interval]:
    """The labelled intervals of the tier with this name or number, or of the first that has any."""
    tiers = read_tiers(path, encoding)
    names = [each.name for each in tiers]
    numbers = [str(number) for number in range(1, len(tiers) + 1)]
    if tier is None:
        intervals = next((each.intervals for each in tiers if each.intervals), [])
    elif tier in names + numbers:
        intervals = tiers[(names + numbers).index(tier) % len(tiers)].intervals
    else:
        raise TTSError(f"{path} has no tier {tier}; its tiers are {', '.join(names) or 'none'}")
    if not intervals:
        raise TTSError(f"{path} has no labelled intervals" + (f" in tier {tier}" if tier else ""))
    return intervals


def read_tiers(path: str | os.PathLike[str], encoding: str | None = None) -> list[Tier]:
    """Every tier in order. A tier of points has no intervals."""
    text = read_text(path, encoding)
    if not re.match(r'[^"]*"ooTextFile( short)?"[^"]*"TextGrid"', text):
        raise TTSError(f'{path} is not a TextGrid; in Praat, use "Save as text file"')
    values = _Values(text, os.fspath(path))
    values.skip("ssnn")
    if "<absent>" in text.split('"', 5)[4]:
        return []
    tiers = []
    for _ in range(int(values.number())):
        kind, tier = values.string(), Tier(values.string(), [])
        values.skip("nn")
        for _ in range(int(values.number())):
            if kind != "IntervalTier":
                values.skip("ns")
                continue
            interval = Interval(values.number(), values.number(), values.string().strip())
            if interval.end < interval.start:
                raise values.error("an interval ends before it starts")
            if interval.label:
                tier.intervals.append(interval)
        tiers.append(tier)
    return tiers


class _Values:
    def __init__(self, text: str, name: str) -> None:
        self._text, self._name, self._position = text, name, 0
        self._tokens: Iterator[re.Match[str]] = (m for m in _TOKEN.finditer(text) if m.lastindex)

    def string(self) -> str:
        return self._next(1, "a text in quotes").replace('""', '"')

    def number(self) -> float:
        return float(self._next(2, "a number"))

    def skip(self, kinds: str) -> None:
        """Pass over a string for each s and a number for each n."""
        for kind in kinds:
            (self.string if kind == "s" else self.number)()

    def error(self, problem: str) -> TTSError:
        line = self._text.count("\n", 0, self._position) + 1
        return TTSError(f"{self._name}:{line}: {problem}")

    def _next(self, group: int, expected: str) -> str:
        token = next(self._tokens, None)
        if token is None:
            raise self.error("the TextGrid ends too early")
        self._position = token.start()
        if token.lastindex != group:
            raise self.error(f"expected {expected}")
        return token[group]
