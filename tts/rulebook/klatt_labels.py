"""Labelled stretches of speech, and what the rules know of each label."""

from typing import NamedTuple

import numpy as np

from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.phonology import MANNERS, phonology

ALL_MANNERS = (*MANNERS, "vowel", "silence")
PLOSIVES = ("stop", "affricate")


class Segment(NamedTuple):
    start: float  # seconds
    end: float
    label: str  # an initial, a final, a coda or one of klatt_labels; any other is unknown
    part: str = ""  # closure or release, for a plosive
    tone: int = 0
    creak: bool = False


class Sound(NamedTuple):
    manner: str = ""
    place: str = ""
    aspirated: bool = False
    voiced: bool = False


def compile_sounds(book: Rulebook) -> dict[str, Sound]:
    """By label."""
    known = phonology(book)
    sounds = {final + r: Sound("vowel", voiced=True) for r in ("r", "") for final in known.finals}
    sounds["ng"] = Sound("nasal", "velar", voiced=True)
    sounds |= {name: Sound(*initial, initial.voiced) for name, initial in known.initials.items()}
    for label, entry in book.table("klatt_labels").items():
        entry.fields("manner", "place", "aspirated", "voiced", required=["manner"])
        if entry.text("manner") not in ALL_MANNERS:
            raise entry.error(f"manner must be one of {', '.join(ALL_MANNERS)}")
        flags = (yes_or_no(entry, key, entry.text(key, "no")) for key in ("aspirated", "voiced"))
        sounds[label] = Sound(entry.text("manner"), entry.text("place"), *flags)
    return sounds


def owners_at(times: np.ndarray, segments: list[Segment]) -> np.ndarray:
    """For each time, the index of its segment."""
    return np.searchsorted([segment.start for segment in segments[1:]], times, "right")


def coda_label(final: str) -> str:
    return "ng" if final.endswith("g") else "n"


def yes_or_no(entry: Entry, key: str, text: str) -> bool:
    if text not in ("yes", "no"):
        raise entry.error(f"{key} is yes or no")
    return text == "yes"
