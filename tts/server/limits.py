"""What one client may ask of the server."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tts.engine import Engine, Parts
from tts.errors import TTSError
from tts.utterance import Utterance


@dataclass(frozen=True)
class Limits:
    body_bytes: int = 256 * 1024
    text_length: int = 4096  # characters
    audio_seconds: float = 1800
    sentence_seconds: float = 300  # a sentence is held in memory whole
    requests: int = 64  # at once
    idle_seconds: float = 60  # without sending or receiving
    workbench_text_length: int = 500
    workbench_audio_seconds: float = 180
    rules_length: int = 50_000  # characters of posted YAML
    rule_processes: int = 4  # at once
    rule_cpu_seconds: float = 4  # to load, check and apply posted rules
    rule_memory_bytes: int = 2 << 30
    rule_wall_seconds: float = 60


class Refusal(TTSError):
    """A request that will not be served, in the terms of OpenAI's error object."""

    def __init__(self, message: str, code: str, param: str | None = None, status: int = 400):
        super().__init__(message)
        self.code = code
        self.param = param
        self.status = status

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Refusal, (str(self), self.code, self.param, self.status)


def check_length(length: int, limit: int, param: str) -> None:
    if length > limit:
        raise Refusal(
            f"{param} is longer than {limit} characters", "string_above_max_length", param
        )


def plan_within(
    engine: Engine, utterances: Iterable[Utterance], seconds: float, sentence_seconds: float
) -> Iterator[tuple[Utterance, Parts]]:
    """Plan each sentence, and refuse before anything is allocated for audio that is too long."""
    total = 0.0
    for utterance in utterances:
        length = utterance.leading_pause + sum(s.duration + s.pause for s in utterance.syllables)
        total += length
        if not total <= seconds:
            raise Refusal(f"the audio would be longer than {seconds:g} s", "audio_too_long")
        if length > sentence_seconds:
            raise Refusal(f"a sentence would be over {sentence_seconds:g} s", "audio_too_long")
        yield utterance, engine.parts(utterance)
