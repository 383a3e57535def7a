"""A unit at the times at which it is spoken."""

from typing import NamedTuple

from tts.backends.layout.units import Selection


class Landmarks(NamedTuple):
    """Seconds. Before the release, a stop is closed."""

    release: float
    vowel: float
    coda: float
    end: float


class PlacedUnit(NamedTuple):
    unit: Selection
    marks: Landmarks
    level: float  # dB
    tone: int
    unhurried: float  # as in Plan
    flowing: bool  # the voice runs into it from the unit before
    previous: Selection | None  # None after a pause
    following: Selection | None  # None before a pause
