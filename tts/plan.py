"""What prosody hands to a back end: sounds, times, F0 and gain, with nothing about text."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tts.utterance import Unit

F0_STEP = 0.005  # seconds between the points of a contour


class PitchRange(NamedTuple):
    """A voice's F0 in running speech: the 5th and 95th percentiles, in Hz."""

    low: float
    high: float


@dataclass(slots=True)
class Plan:
    """One sentence. Every field before `f0` has one entry for each unit."""

    units: list[Unit]
    tones: list[int]  # 1 to 5, after sandhi
    boundaries: list[int]  # the break level after the unit, or TIED
    starts: np.ndarray  # seconds; a stop's closure is part of its unit
    durations: np.ndarray  # seconds; a gap before the next start is a pause
    gains: np.ndarray  # factors
    f0: np.ndarray  # Hz every F0_STEP from time 0 to `length`, positive even where unvoiced
    length: float  # seconds, with the final pause
    unhurried: float = 1.0  # under 1 in hurried speech, whose initials and joins shrink
