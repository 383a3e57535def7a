"""The values of rules/selection.yaml, checked."""

from typing import NamedTuple

import numpy as np

from tts.rulebook.articulation import rows
from tts.rulebook.book import Rulebook
from tts.rulebook.numbers import number

_HIGHEST_COST = 1000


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


class JoinCosts(NamedTuple):
    cut: float
    voiced: float
    voiceless: float


class SelectionRules:
    def __init__(self, book: Rulebook) -> None:
        spoken = _costs(book, "target_costs", TargetCosts._fields + ContextCosts._fields)
        self.target = TargetCosts._make(spoken[name] for name in TargetCosts._fields)
        self.context = ContextCosts._make(spoken[name] for name in ContextCosts._fields)
        self.isolated = TargetCosts(**_costs(book, "isolated_costs", TargetCosts._fields))
        self.join = JoinCosts(**_costs(book, "join_costs", JoinCosts._fields))
        self.banned = book.table("banned_templates")

    def target_weights(self, connected: np.ndarray) -> np.recarray:
        """The fields of `TargetCosts` for each template, by whether it was cut from a sentence."""
        kinds = np.rec.fromrecords([self.isolated, self.target], names=TargetCosts._fields)
        return kinds[connected.astype(int)].view(np.recarray)


def _costs(book: Rulebook, section: str, names: tuple[str, ...]) -> dict[str, float]:
    entries = rows(book, section, names, required=names)
    return {name: number(entry, None, 0, _HIGHEST_COST) for name, entry in entries.items()}
