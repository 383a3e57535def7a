"""Offline Mandarin text-to-speech by rules. Only the names in `__all__` are public.

`pipeline` lists the stages, which live in `text/` and `prosody/`, and `engine` joins them to a
voice and one of the `backends/`. Start with `pipeline`.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from tts.errors import TTSError

if TYPE_CHECKING:
    from tts.results import Sentence, Speech, Syllable, Word
    from tts.synthesizer import Synthesizer

__all__ = ["Sentence", "Speech", "Syllable", "Synthesizer", "TTSError", "Word"]


def __getattr__(name: str) -> Any:
    # On first use, so that a command pays only for the modules that it needs.
    if name not in __all__:
        raise AttributeError(f"module 'tts' has no attribute {name!r}")
    return getattr(
        import_module("tts.synthesizer" if name == "Synthesizer" else "tts.results"), name
    )


def __dir__() -> list[str]:
    return __all__
