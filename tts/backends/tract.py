"""A shorter or longer vocal tract for any back end.

Speech rendered slow and low, then played fast, has the planned times and pitch, and formants
that are higher by the same factor.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import soxr

from tts.backends import Backend
from tts.plan import PitchRange, Plan
from tts.voice.format import Voice


class ScaledTract:
    def __init__(self, make: Callable[[Voice], Backend], voice: Voice, rate: int) -> None:
        """The back end renders at `rate`, and this at the voice's own."""
        self._length = length = voice.tract_length
        self._rendered_rate, self._rate = rate, voice.sample_rate
        pitch = PitchRange(voice.pitch.low * length, voice.pitch.high * length)
        self._backend = make(replace(voice, pitch=pitch))

    def render(self, plan: Plan, rng: np.random.Generator) -> np.ndarray:
        length = self._length
        steps = np.arange(int(len(plan.f0) / length) + 2)
        slow = replace(
            plan,
            starts=plan.starts / length,
            durations=plan.durations / length,
            f0=np.interp(steps * length, np.arange(len(plan.f0)), plan.f0) * length,
            length=plan.length / length,
        )
        fast = soxr.resample(
            self._backend.render(slow, rng), self._rendered_rate / length, self._rate
        )
        count = round(plan.length * self._rate)
        return np.pad(fast[:count], (0, max(count - len(fast), 0)))
