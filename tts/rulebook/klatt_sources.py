"""The rules of rules/klatt.yaml: from labels and measurements to the synthesizer's sources."""

import re
from typing import NamedTuple

import numpy as np

from tts.dsp.klatt.parameters import NAMES, RANGES, SOURCES
from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.entry import suggest
from tts.rulebook.klatt_labels import (
    ALL_MANNERS,
    Segment,
    Sound,
    compile_sounds,
    owners_at,
    yes_or_no,
)
from tts.rulebook.klatt_voice import VoiceRules
from tts.rulebook.numbers import number

_FLAGS = ("aspirated", "voiced", "creak", "pitch", "hiss")
_TIMES = ("first_ms", "last_ms")
_WORDS = ("label", "manner", "place", "part", "tone", "after", "before")
_EXAMPLE_LENGTH = 0.1  # seconds of the segment that an example describes
_Condition = dict[str, bool | float | frozenset[str]]


class Evidence(NamedTuple):
    """What the rules are told. Each array has one entry for each frame."""

    segments: list[Segment]  # at least one, in order
    owners: np.ndarray  # the index of the frame's segment
    times: np.ndarray  # seconds
    pitch: np.ndarray  # whether an F0 was found
    hiss: np.ndarray  # whether most of the energy is high

    @classmethod
    def at(
        cls, times: np.ndarray, segments: list[Segment], pitch: np.ndarray, hiss: np.ndarray
    ) -> "Evidence":
        return cls(segments, owners_at(times, segments), times, pitch, hiss)


class SourceRule(NamedTuple):
    entry: Entry
    when: _Condition
    unless: _Condition
    sources: list[float]  # dB for each of SOURCES; -inf is off
    level: float  # dB added to the frame's RMS
    f0: tuple[float, float] | None  # Hz; the range of a random F0
    nasal: bool
    settings: dict[str, float]


class SourceRules:
    def __init__(self, book: Rulebook) -> None:
        self.sounds = book.compiled(compile_sounds)
        self.rules = [_rule(entry, self.sounds) for entry in book.rules("klatt_sources")]
        # Each has one more row, for a frame that no rule fits: it is silent.
        self.sources = np.array([*(rule.sources for rule in self.rules), [-np.inf] * len(SOURCES)])
        self.levels = np.array([*(rule.level for rule in self.rules), 0])
        self.nasal = np.array([*(rule.nasal for rule in self.rules), False])
        voicing, _, aspiration, frication = self.sources.T
        self.voiced = np.isfinite(self.sources[:, :2]).any(axis=1)
        self.fricative = frication > np.maximum(voicing, aspiration)

    def choose(self, evidence: Evidence) -> np.ndarray:
        """For each frame, the index of the first rule that fits."""
        segments, owners = evidence.segments, evidence.owners
        start, end, labels, parts, tones, creak = zip(*segments, strict=True)
        sounds = zip(*(self.sounds.get(label, Sound()) for label in labels), strict=True)
        of_segments = {
            **dict(zip(Sound._fields, sounds, strict=True)),
            "label": labels,
            "part": parts,
            "tone": [str(tone) for tone in tones],
            "creak": creak,
            "after": ["", *labels[:-1]],
            "before": [*labels[1:], ""],
        }
        of_frames = {
            "pitch": evidence.pitch,
            "hiss": evidence.hiss,
            "first_ms": 1000 * (evidence.times - np.array(start)[owners]),
            "last_ms": 1000 * (np.array(end)[owners] - evidence.times),
        }

        def holds(condition: _Condition) -> np.ndarray:
            mask = np.ones(len(owners), bool)
            for key, wanted in condition.items():
                if key in of_frames:
                    mask &= of_frames[key] < wanted if key in _TIMES else of_frames[key] == wanted
                else:
                    allowed = wanted if isinstance(wanted, frozenset) else {wanted}
                    mask &= np.array([value in allowed for value in of_segments[key]])[owners]
            return mask

        chosen = np.full(len(owners), len(self.rules))
        for index, rule in reversed(list(enumerate(self.rules))):
            chosen[holds(rule.when) & ~(holds(rule.unless) & bool(rule.unless))] = index
        return chosen


def check_examples(book: Rulebook) -> None:
    """Each example must come to its own rule. A user's rules may take a shipped rule's frames."""
    book.compiled(VoiceRules)
    compiled = book.compiled(SourceRules)
    overlaid = any(map(book.user_table, ("klatt_sources", "klatt_labels", "initials", "finals")))
    for index, rule in enumerate(compiled.rules):
        entry = rule.entry
        examples = entry.value.get("frames") or []
        for example in examples if isinstance(examples, list) else [examples]:
            if not isinstance(example, str) or not example.strip():
                raise entry.error("frames is a list such as [t release 10ms, a pitch]")
            found = compiled.choose(_example(entry, example))[0]
            if found != index and not (entry.shipped and overlaid):
                winner = compiled.rules[found].entry.key if found < len(compiled.rules) else "none"
                raise entry.error(f"the frame {example} comes to another rule: {winner}")


def _example(entry: Entry, text: str) -> Evidence:
    label, *words = text.split()
    found = {"after": "", "before": "", "part": "", "tone": "0", "ms": "0"}
    pattern = (
        r"after-(?P<after>.+)|before-(?P<before>.+)|(?P<part>closure|release)"
        r"|tone(?P<tone>[1-5])|(?P<ms>[0-9]{1,3})ms|pitch|hiss|creak"
    )
    for word in words:
        if not (match := re.fullmatch(pattern, word)):
            raise entry.error(f"unknown word {word} in the frame {text}")
        found |= {key: value for key, value in match.groupdict().items() if value}
    own = Segment(0, _EXAMPLE_LENGTH, label, found["part"], int(found["tone"]), "creak" in words)
    segments = [Segment(0, 0, found["after"]), own, Segment(own.end, own.end, found["before"])]
    facts = 1, int(found["ms"]) / 1000, "pitch" in words, "hiss" in words
    return Evidence(segments, *(np.array([fact]) for fact in facts))


def _rule(entry: Entry, sounds: dict[str, Sound]) -> SourceRule:
    known = "when", "not", "sources", "level", "f0", "nasal", "set", "frames"
    entry.fields(*known, required=["sources"])
    sources = _inner(entry, "sources", SOURCES)
    settings = _inner(entry, "set", [name for name in NAMES if name not in SOURCES])
    return SourceRule(
        entry,
        _condition(entry, "when", sounds),
        _condition(entry, "not", sounds),
        [number(sources, name, -60, 60, -np.inf) for name in SOURCES],
        number(entry, "level", -60, 20, 0),
        _f0_range(entry) if "f0" in entry.value else None,
        yes_or_no(entry, "nasal", entry.text("nasal", "no")),
        {name: number(settings, name, *RANGES[name][1:]) for name in settings.value},
    )


def _inner(entry: Entry, key: str, known: tuple[str, ...] | list[str]) -> Entry:
    """A mapping inside the entry, as an entry with the same name and place."""
    value = entry.value.get(key) or {}
    if not isinstance(value, dict):
        raise entry.error(f"{key} takes a mapping, such as {{{known[0]}: ...}}")
    for name in value:
        if name not in known:
            raise entry.error(f"unknown key {name} in {key}{suggest(name, known)}")
    return entry._replace(value=value)


def _condition(entry: Entry, key: str, sounds: dict[str, Sound]) -> _Condition:
    inner = _inner(entry, key, _WORDS + _FLAGS + _TIMES)
    choices = {
        "manner": ALL_MANNERS,
        "place": sorted({sound.place for sound in sounds.values()} - {""}),
        "part": ("closure", "release"),
        "tone": tuple("12345"),
    }
    condition: _Condition = {}
    for name in inner.value:
        if name in _FLAGS:
            condition[name] = yes_or_no(entry, name, inner.text(name))
        elif name in _TIMES:
            condition[name] = number(inner, name, 0, 10000)
        else:
            condition[name] = words = frozenset(inner.text(name).split())
            for word in sorted(words - set(choices.get(name, words))):
                raise entry.error(f"unknown {name} {word}{suggest(word, choices[name])}")
    return condition


def _f0_range(entry: Entry) -> tuple[float, float]:
    words = entry.text("f0").split()
    if len(words) != 2:
        raise entry.error("f0 is the lowest and the highest value in Hz, such as 45 70")
    low, high = sorted(number(entry._replace(value={"f0": word}), "f0", 20, 800) for word in words)
    return low, high
