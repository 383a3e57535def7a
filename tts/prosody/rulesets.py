"""Prosody's rule sections, as conditions and a matrix of numbers.

Applying a section is a matrix product, so the same code serves one sentence and a whole corpus,
and the fit can treat every number in the rules alike.
"""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from tts.errors import TTSError
from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.conditions import Condition, Facts, parse_condition
from tts.rulebook.entry import suggest
from tts.utterance import Utterance


class Field(NamedTuple):
    """A number that a rule may give, and its limits."""

    low: float
    high: float
    is_factor: bool = False  # kept as its logarithm, so that adding multiplies


@dataclass(frozen=True)
class RuleSet:
    section: str
    fields: dict[str, Field]
    first_wins: bool  # otherwise the effects of all matching rules add up
    entries: list[Entry]
    conditions: list[Condition]
    values: np.ndarray  # (rules, fields); 0 where a rule leaves a field out

    def match(self, facts: Facts) -> np.ndarray:
        """(syllables, rules): 1 where a rule applies."""
        masks = [condition(facts) for condition in self.conditions]
        if self.first_wins:
            free = facts.everywhere
            for i in range(len(masks)):
                masks[i] &= free
                free ^= masks[i]
        count = len(facts.syllables)
        width = count // 8 + 1
        packed = np.frombuffer(b"".join([m.to_bytes(width, "little") for m in masks]), np.uint8)
        return np.unpackbits(packed.reshape(-1, width), 1, count, "little").T

    def apply(self, facts: Facts, utterance: Utterance, stage: str) -> np.ndarray:
        """(syllables, fields): what the rules give each syllable."""
        matches = self.match(facts)
        if utterance.changes is not None:
            for position, rule in np.argwhere(matches):
                syllable, entry = utterance.syllables[position], self.entries[rule]
                given = [f"{key} {entry.value[key]}" for key in self.fields if key in entry.value]
                entry.record(
                    utterance,
                    stage,
                    syllable.start,
                    syllable.end,
                    syllable.pinyin,
                    ", ".join(given),
                )
        return matches @ self.values


def read_rules(
    book: Rulebook, section: str, fields: dict[str, Field], first_wins: bool = False
) -> RuleSet:
    entries = book.rules(section)
    values = np.zeros((len(entries), len(fields)))
    for row, entry in zip(values, entries, strict=True):
        rule = entry.fields("when", *fields, "fit")
        if rule.get("fit", "yes") not in ("yes", "no"):
            raise entry.error("fit is yes or no")
        missing = [name for name in fields if name not in rule]
        if missing and (first_wins or len(missing) == len(fields)):
            raise entry.error(f"needs {(' and ' if first_wins else ' or ').join(missing)}")
        for column, (name, field) in enumerate(fields.items()):
            if name in rule:
                number = read_number(rule[name], field, entry, name)
                row[column] = math.log(number) if field.is_factor else number
    conditions = [parse_condition(entry.value.get("when"), entry, book) for entry in entries]
    return RuleSet(section, fields, first_wins, entries, conditions, values)


def read_settings(book: Rulebook, section: str, fields: dict[str, Field]) -> dict[str, float]:
    """A table that has a number for each of `fields`."""
    settings = {}
    for key, entry in book.table(section).items():
        if key not in fields:
            raise entry.error(f"unknown setting{suggest(key, fields)}")
        settings[key] = read_number(entry.value, fields[key], entry)
    if missing := fields.keys() - settings.keys():
        raise TTSError(f"the {section} section of the rules needs {min(missing)}")
    return settings


def read_number(text: Any, field: Field, entry: Entry, name: str = "the value") -> float:
    try:
        number = float(text)
    except (TypeError, ValueError):
        number = math.nan
    if not field.low <= number <= field.high:
        raise entry.error(f"{name} must be a number from {field.low:g} to {field.high:g}")
    return number
