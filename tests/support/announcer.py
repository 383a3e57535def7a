"""A stand-in for a reader: the shipped voice, changed so that the aligner has not heard it."""

from functools import cache

import numpy as np
import soxr

from tts.engine import Engine
from tts.settings import Settings

RATE = 16000
MARGIN = 0.3  # seconds of quiet before the speech
_FASTER = 1.12  # played this much faster, which raises the pitch and the formants


@cache
def engine():
    return Engine(Settings(sample_rate=RATE, rate=0.9, seed=7))


@cache
def read_aloud(text):
    """Samples in a quiet room, and the times at which each syllable starts and ends."""
    pieces, times, now = [], [], 0
    for utterance in engine().utterances(text):
        parts = engine().parts(utterance)
        plan = parts[None]
        pieces.append(engine().render(parts))
        times.append(now + np.column_stack([plan.starts, plan.starts + plan.durations]))
        now += len(pieces[-1]) / RATE
    samples = soxr.resample(np.concatenate(pieces), RATE * _FASTER, RATE)
    samples = np.pad(0.5 * samples / np.abs(samples).max(), round(MARGIN * RATE))
    noise = np.random.default_rng(len(samples)).normal(0, 2e-4, len(samples))
    return samples + noise, MARGIN + np.concatenate(times) / _FASTER
