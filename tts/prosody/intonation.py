"""The intonation stage: Fujisaki phrase and tone commands for timed syllables."""

from dataclasses import dataclass

import numpy as np

from tts.prosody.fujisaki import AMPLITUDE, END, SPEED, START
from tts.prosody.rulesets import Field, RuleSet, read_rules, read_settings
from tts.prosody.timing import compile_timing
from tts.rulebook.book import Rulebook
from tts.rulebook.conditions import Facts
from tts.utterance import Command, Utterance

_HERTZ, _FRACTION, _AMPLITUDE = Field(30, 1000), Field(-1, 2), Field(-2, 2)
SETTINGS = {
    "tone_strength": Field(0, 3),
    "phrase_strength": Field(0, 3),
    "base_hz": _HERTZ,
    "low_hz": _HERTZ,
    "high_hz": _HERTZ,
    "alpha": Field(0.5, 10),
    "beta": Field(10, 100),
    "phrase_lead_ms": Field(0, 1000),
    "tone_lead_ms": Field(0, 300),
}
_SHAPE = {
    "start": _FRACTION,
    "turn": _FRACTION,
    "end": _FRACTION,
    "early": _AMPLITUDE,
    "late": _AMPLITUDE,
}
_ADJUSTMENT = {
    "early": _AMPLITUDE,
    "late": _AMPLITUDE,
    "strength": Field(0.05, 5, is_factor=True),
    "delay": Field(-0.9, 0.9),
    "hold": Field(0, 1),
}
_STRONGEST = np.log(10)  # however many rules pile up


@dataclass(frozen=True)
class IntonationRules:
    settings: dict[str, float]
    shapes: RuleSet
    adjustments: RuleSet
    phrases: RuleSet


def compile_intonation(book: Rulebook) -> IntonationRules:
    settings = read_settings(book, "intonation", SETTINGS)
    if settings["high_hz"] < 1.1 * settings["low_hz"]:
        ends = [book.table("intonation")[key] for key in ("high_hz", "low_hz")]
        raise min(ends, key=lambda end: end.shipped).error("high_hz must be well above low_hz")
    shapes = read_rules(book, "tone_shapes", _SHAPE, first_wins=True)
    for entry, (start, turn, end, _, _) in zip(shapes.entries, shapes.values, strict=True):
        if not start <= turn <= end:
            raise entry.error("start, turn and end must be in that order")
    return IntonationRules(
        settings,
        shapes,
        read_rules(book, "tone_adjustments", _ADJUSTMENT),
        read_rules(book, "phrase_commands", {"amplitude": _AMPLITUDE}),
    )


def tone_commands(
    spans: np.ndarray, shapes: np.ndarray, adjustments: np.ndarray, settings: dict[str, float]
) -> np.ndarray:
    """(2 x syllables, 4): each syllable's early and late command.

    `spans` is from `tone_spans`; `shapes` and `adjustments` are what those rules give.
    """
    onset, duration, rate = spans.T[:, :, None]
    delay = np.minimum(adjustments[:, 3:4], 0.9)
    fractions = delay + (1 - delay) * shapes[:, :3]
    fractions[:, 2] += adjustments[:, 4]
    times = onset + duration * fractions - settings["tone_lead_ms"] / 1000 / rate
    strength = settings["tone_strength"] * np.exp(np.minimum(adjustments[:, 2:3], _STRONGEST))
    commands = np.empty((len(spans), 2, 4))
    commands[..., START] = times[:, :2]
    commands[..., END] = times[:, 1:]
    commands[..., AMPLITUDE] = (shapes[:, 3:] + adjustments[:, :2]) * strength
    commands[..., SPEED] = settings["beta"] * rate  # or fast speech would flatten the tones
    return commands.reshape(-1, 4)


def phrase_commands(
    spans: np.ndarray, amplitudes: np.ndarray, settings: dict[str, float]
) -> np.ndarray:
    """(syllables, 4): a command before each syllable, most of them of amplitude 0."""
    onset, _, rate = spans.T
    commands = np.empty((len(spans), 4))
    commands[:, START] = commands[:, END] = onset - settings["phrase_lead_ms"] / 1000 / rate
    # The response peaks at alpha / e, so a faster one needs a smaller impulse.
    commands[:, AMPLITUDE] = amplitudes[:, 0] * settings["phrase_strength"] / rate
    commands[:, SPEED] = settings["alpha"] * rate
    return commands


def tone_spans(utterance: Utterance, book: Rulebook) -> np.ndarray:
    """(syllables, 3): the onset, duration and rate of what bears each tone."""
    rules = book.compiled(compile_timing)
    tempo = rules.settings["tempo"]
    spans = []
    for syllable in utterance.syllables:
        onset, duration = syllable.onset, syllable.duration
        if len(syllable.sounds) > 1:  # the lone consonants around an English vowel bear none
            shares = rules.shares(syllable)
            if vowels := [i for i, unit in enumerate(syllable.sounds) if rules.keys(unit)[1]]:
                onset += sum(shares[: vowels[0]])
                duration = sum(shares[vowels[0] : vowels[-1] + 1])
        spans.append((onset, duration, syllable.style.rate * tempo))
    return np.array(spans)


def intonation(utterance: Utterance, book: Rulebook) -> None:
    if not utterance.syllables:
        return
    rules = book.compiled(compile_intonation)
    facts = Facts(utterance, book)
    spans = tone_spans(utterance, book)
    shapes = rules.shapes.apply(facts, utterance, "intonation")
    adjustments = rules.adjustments.apply(facts, utterance, "intonation")
    amplitudes = rules.phrases.apply(facts, utterance, "intonation")
    utterance.tone_commands = _listed(tone_commands(spans, shapes, adjustments, rules.settings))
    utterance.phrase_commands = _listed(phrase_commands(spans, amplitudes, rules.settings))


def _listed(commands: np.ndarray) -> list[Command]:
    return list(map(Command._make, commands[commands[:, AMPLITUDE] != 0].tolist()))
