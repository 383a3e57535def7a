"""Renderers that turn a plan into samples.

`layout/` turns the plan into frames, and `melp`, `klatt`, `damped` and `dynamical` each render
those in their own way. Start with `melp`, the default.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Protocol

from tts.errors import TTSError
from tts.voice.format import SAMPLE_RATE

if TYPE_CHECKING:
    import numpy as np

    from tts.plan import Plan
    from tts.rulebook.book import Rulebook
    from tts.voice.format import Voice

# Each name's module and class, imported when used, since all but melp are slow to import.
# The class takes the voice and the rules, then the model if the name has one after a colon.
_CLASSES = {
    "melp": ("melp", "Melp"),
    "klatt": ("klatt", "Klatt"),
    "damped": ("damped", "Damped"),
    "damped:equation": ("damped", "Damped"),
    "dynamical": ("dynamical", "Dynamical"),
}
BACKENDS = tuple(_CLASSES)


class Backend(Protocol):
    def render(self, plan: "Plan", rng: "np.random.Generator") -> "np.ndarray":
        """round(plan.length * sample rate) float32 samples. Safe to call from several threads."""


def load_backend(name: str, voice: "Voice", book: "Rulebook") -> Backend:
    if name not in _CLASSES:
        raise TTSError(f"no back end {name}: expected {', '.join(BACKENDS)}")
    module, class_name = _CLASSES[name]
    make = getattr(import_module(f"tts.backends.{module}"), class_name)
    model = name.split(":")[1:]
    rate = voice.sample_rate if name == "melp" else SAMPLE_RATE
    if voice.tract_length == 1 and rate == voice.sample_rate:
        return make(voice, book, *model)
    from tts.backends.tract import ScaledTract

    return ScaledTract(lambda slowed: make(slowed, book, *model), voice, rate)
