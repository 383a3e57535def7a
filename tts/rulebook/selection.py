"""The values of rules/selection.yaml, checked."""

from typing import NamedTuple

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
    pause: float
    previous: float
    following: float
    other_initial: float
    other_place: float


class JoinCosts(NamedTuple):
    cut: float
    voiced: float
    voiceless: float


class SelectionRules:
    def __init__(self, book: Rulebook) -> None:
        self.target = TargetCosts(**_costs(book, "target_costs", TargetCosts._fields))
        self.join = JoinCosts(**_costs(book, "join_costs", JoinCosts._fields))
        self.banned = book.table("banned_templates")


def _costs(book: Rulebook, section: str, names: tuple[str, ...]) -> dict[str, float]:
    entries = rows(book, section, names, required=names)
    return {name: number(entry, None, 0, _HIGHEST_COST) for name, entry in entries.items()}
