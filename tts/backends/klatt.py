"""Formant synthesis: the voice's filters, and sources by the rules of rules/klatt.yaml."""

from dataclasses import replace

import numpy as np

from tts.backends.layout.frames import Framer, Frames, KeyRowTable
from tts.backends.layout.score import Score
from tts.dsp.klatt.parameters import HERTZ, HIGHEST, LOWEST, STEP, Tracks
from tts.dsp.klatt.synthesis import set_levels, synthesize
from tts.plan import F0_STEP, Plan
from tts.rulebook.book import Rulebook
from tts.rulebook.klatt_labels import PLOSIVES, Segment, Sound, coda_label
from tts.rulebook.klatt_sources import Evidence, SourceRules
from tts.voice.format import SAMPLE_RATE, Voice
from tts.voice.klatt_filters import STORED, read_filters

_CREAK_ROWS = 3  # rows that share one random F0: about a period of creak


class Klatt:
    def __init__(self, voice: Voice, book: Rulebook) -> None:
        self._framer = Framer(voice, book, SAMPLE_RATE)
        self._filters = KeyRowTable(voice, read_filters(voice))
        self._rules = book.compiled(SourceRules)

    def render(self, plan: Plan, rng: np.random.Generator) -> np.ndarray:
        samples = synthesize(self.tracks(plan, rng), rng)
        return np.clip(samples[: round(plan.length * SAMPLE_RATE)], -1, 1)

    def tracks(self, plan: Plan, rng: np.random.Generator, tract_length: float = 1.0) -> Tracks:
        times = np.arange(int(plan.length / STEP) + 1) * STEP
        tracks = Tracks.steady(len(times), round(SAMPLE_RATE / tract_length))
        frames = self._framer.frames(plan)
        if not len(frames.starts):
            return tracks
        rows, sounding = _at_times(frames, times)
        tracks.values[:, STORED] = rows.blend(self._filters)
        scaled = tracks.values[:, HERTZ] / tract_length
        tracks.values[:, HERTZ] = np.clip(scaled, LOWEST[HERTZ], HIGHEST[HERTZ])
        tracks["F0"] = np.interp(times, np.arange(len(plan.f0)) * F0_STEP, plan.f0)
        segments = score_segments(frames.score, plan.tones, self._rules.sounds)
        evidence = Evidence.at(times, segments, rows.voiced, ~rows.voiced)
        apply_rules(
            tracks, self._rules, self._rules.choose(evidence), rows.amplitudes * sounding, rng
        )
        return tracks


def apply_rules(
    tracks: Tracks,
    rules: SourceRules,
    chosen: np.ndarray,
    rms: np.ndarray,
    rng: np.random.Generator,
) -> None:
    """Give each row the sources of its `chosen` rule. F0 must be known in every row."""
    for index, rule in enumerate(rules.rules):
        if rule.f0 and (rows := np.flatnonzero(chosen == index)).size:
            tracks["F0"][rows] = rng.uniform(*rule.f0, len(tracks))[rows // _CREAK_ROWS]
        for name, value in rule.settings.items():
            tracks[name][chosen == index] = value
    tracks["F0"] *= rules.voiced[chosen] & (rms > 0)
    relative = np.where(rms[:, None] > 0, rules.sources[chosen], -np.inf)
    set_levels(tracks, relative, rms * 10 ** (rules.levels[chosen] / 20))


def score_segments(score: Score, tones: list[int], sounds: dict[str, Sound]) -> list[Segment]:
    """The labels of synthetic speech. A pause belongs to the closure of a plosive after it."""
    segments, cursor = [], 0.0
    for unit, (release, vowel, coda, end), tone in zip(
        score.units, score.landmarks, tones, strict=True
    ):
        plosive = sounds.get(unit.initial, Sound()).manner in PLOSIVES
        if not unit.initial:
            vowel = release
        parts = [
            Segment(cursor, release, *((unit.initial, "closure") if plosive else ("sil", ""))),
            Segment(release, vowel, unit.initial, "release" if plosive else ""),
            Segment(vowel, coda, unit.final, tone=tone),
            Segment(coda, end, coda_label(unit.final), tone=tone),
        ]
        segments += [part for part in parts if part.end - part.start > 1e-6]
        cursor = end
    return [*segments, Segment(cursor, np.inf, "sil")]


def _at_times(frames: Frames, times: np.ndarray) -> tuple[Frames, np.ndarray]:
    """The frames resampled at `times`, and whether anything sounds then."""
    run_starts, run_ends, _ = np.array(frames.score.runs, float).T
    run = np.maximum(np.searchsorted(run_starts, times, "right") - 1, 0)
    starts = frames.starts / SAMPLE_RATE
    # No row may lie between frames of two runs.
    first = np.searchsorted(starts, run_starts - 1e-6)
    last = np.maximum(np.append(first[1:], len(starts)) - 1, first)
    index = np.clip(np.interp(times, starts, np.arange(len(starts))), first[run], last[run])
    index = np.minimum(index, len(starts) - 1)
    earlier = frames.select(index.astype(int))
    later = frames.select(np.ceil(index).astype(int))

    def between(before: np.ndarray, after: np.ndarray) -> np.ndarray:
        return before + index % 1 * (after - before)

    position = between(earlier.before + earlier.progress, later.before + later.progress)
    rows = replace(
        earlier,
        amplitudes=between(earlier.amplitudes, later.amplitudes),
        before=position.astype(int),
        after=np.minimum(position.astype(int) + 1, len(frames.keyframes.times) - 1),
        progress=(position % 1).astype(np.float32),
    )
    return rows, (times >= run_starts[run]) & (times < run_ends[run])
