"""The values of rules/selection.yaml, checked."""

import re
from typing import NamedTuple

import numpy as np

from tts.rulebook.articulation import rows
from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.numbers import number
from tts.rulebook.phonology import phonology

_HIGHEST_COST = 1000
_MISTIMED = re.compile(r"@\d+(\.\d?|\.\d{3,})?$")


class TargetCosts(NamedTuple):
    tone: float
    pitch: float
    stretch: float
    shrink: float
    flaw: float
    other_initial: float
    other_place: float


class ContextCosts(NamedTuple):
    pause: float
    previous: float
    following: float
    reduced: float


class JoinCosts(NamedTuple):
    cut: float
    voiced: float
    voiceless: float


class SpokenEdges(NamedTuple):
    """Seconds and dB."""

    cut: float
    faint: float
    bridge: float
    attack: float
    attack_level: float
    closing: float
    closing_level: float
    closing_pull: float
    release: float
    release_level: float


class SelectionRules:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        spoken = _costs(book, "target_costs", TargetCosts._fields + ContextCosts._fields)
        self.target = TargetCosts._make(spoken[name] for name in TargetCosts._fields)
        self.context = ContextCosts._make(spoken[name] for name in ContextCosts._fields)
        self.isolated = TargetCosts(**_costs(book, "isolated_costs", TargetCosts._fields))
        self.join = JoinCosts(**_costs(book, "join_costs", JoinCosts._fields))
        edges = (*SpokenEdges._fields, "retroflex_stand_in")
        table = rows(book, "spoken_edges", edges, required=edges)
        self.edges = _edges(table)
        self.retroflex_stand_in = table["retroflex_stand_in"].text()
        if self.retroflex_stand_in not in phonology(book).syllables:
            raise table["retroflex_stand_in"].error("must be a pinyin syllable without a tone")
        self.banned = book.table("banned_templates")
        for name, entry in self.banned.items():
            if _MISTIMED.search(name):
                raise entry.error("its time needs two decimals, as `tts explain` prints it")

    def place(self, connected: bool) -> str:
        """The file and line of the costs by which such a template is chosen."""
        return self._book.table("target_costs" if connected else "isolated_costs")["tone"].place

    def target_weights(self, connected: np.ndarray) -> np.recarray:
        """The fields of `TargetCosts` for each template, by whether it was cut from a sentence."""
        kinds = np.array(
            [self.isolated, self.target], [(name, float) for name in TargetCosts._fields]
        )
        return kinds[connected.astype(int)].view(np.recarray)


def _edges(table: dict[str, Entry]) -> SpokenEdges:
    def seconds(name: str, least: float = 1) -> float:
        return number(table[name], None, least, 200) / 1000

    def decibels(name: str) -> float:
        return number(table[name], None, -60, 0)

    return SpokenEdges(
        cut=seconds("cut", 0),
        faint=decibels("faint"),
        bridge=seconds("bridge", 0),
        attack=seconds("attack"),
        attack_level=decibels("attack_level"),
        closing=seconds("closing"),
        closing_level=decibels("closing_level"),
        closing_pull=number(table["closing_pull"], None, 0, 1),
        release=seconds("release"),
        release_level=decibels("release_level"),
    )


def _costs(book: Rulebook, section: str, names: tuple[str, ...]) -> dict[str, float]:
    entries = rows(book, section, names, required=names)
    return {name: number(entry, None, 0, _HIGHEST_COST) for name, entry in entries.items()}
