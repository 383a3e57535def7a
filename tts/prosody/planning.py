"""From an analysed sentence to what a back end renders."""

import math

import numpy as np

from tts.plan import F0_STEP, PitchRange, Plan
from tts.prosody.fujisaki import as_array, contour
from tts.prosody.intonation import compile_intonation
from tts.prosody.timing import compile_timing
from tts.rulebook.book import Rulebook
from tts.utterance import TIED, Utterance

# How far the contour may leave a voice's range, as fractions of that range.
_LOWEST, _HIGHEST = -0.4, 1.6
_SEMITONE = math.log(2) / 12


def make_plan(utterance: Utterance, book: Rulebook, pitch: PitchRange) -> Plan:
    rules = book.compiled(compile_timing)
    rows: list[tuple[str, int, int, float, float, float]] = []
    length = utterance.leading_pause
    for syllable in utterance.syllables:
        tone, time = int(syllable.pinyin[-1]), syllable.onset
        if syllable.sounds:
            if rows and not syllable.text:  # only a word's first syllable has its text
                rows[-1] = (*rows[-1][:2], TIED, *rows[-1][3:])
            parts = zip(syllable.sounds, rules.shares(syllable), rules.gains(syllable), strict=True)
            for unit, share, gain in parts:
                rows.append((unit, tone, TIED, time, share, gain))
                time += share
            rows[-1] = (unit, tone, syllable.boundary, *rows[-1][3:])
        else:
            unit = syllable.pinyin[:-1]
            rows.append((unit, tone, syllable.boundary, time, syllable.duration, syllable.gain))
        length = syllable.onset + syllable.duration + syllable.pause
    units, tones, boundaries, starts, durations, gains = (
        zip(*rows, strict=True) if rows else [()] * 6
    )
    f0 = _f0(utterance, book, pitch, math.ceil(length / F0_STEP) + 1)
    return Plan(
        list(units),
        list(tones),
        list(boundaries),
        np.array(starts),
        np.array(durations),
        np.array(gains),
        f0,
        length,
        rules.leisure(utterance.syllables),
    )


def _f0(utterance: Utterance, book: Rulebook, pitch: PitchRange, count: int) -> np.ndarray:
    """The commands' contour in Hz, moved from the rules' reference range into the voice's."""
    settings = book.compiled(compile_intonation).settings
    log_f0 = contour(as_array(utterance.phrase_commands), as_array(utterance.tone_commands), count)
    log_f0 += math.log(settings["base_hz"] / settings["low_hz"])
    height = log_f0 / math.log(settings["high_hz"] / settings["low_hz"])
    log_f0 = np.minimum(np.maximum(height, _LOWEST), _HIGHEST) * math.log(pitch.high / pitch.low)
    semitones = [syllable.style.pitch for syllable in utterance.syllables]
    if any(semitones):  # a change glides over the first fifth of its syllable
        times = [s.onset + s.duration * part for s in utterance.syllables for part in (0.2, 1)]
        log_f0 += _SEMITONE * np.interp(np.arange(count) * F0_STEP, times, np.repeat(semitones, 2))
    return pitch.low * np.exp(log_f0)
