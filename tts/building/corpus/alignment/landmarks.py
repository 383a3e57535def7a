"""Move the model's boundaries, which are good to a frame or two, onto events in the sound."""

from typing import NamedTuple

import numpy as np

from tts.building.corpus.alignment.features import FINE_STEP, STEP
from tts.building.corpus.alignment.states import States
from tts.building.corpus.alignment.training import SpokenPassage
from tts.building.corpus.script import Expected
from tts.rulebook.phonology import Initial

_VOICE, _FORMANTS, _FRICTION = range(3)  # the columns of the envelopes
_SLOPE_SPAN = 0.01  # seconds on each side of a point, over which a rise is measured
_REACH = 0.03  # seconds that a boundary may move
_DRAG = 6.0  # dB of rise that a move by the whole reach must gain
_VOICE_RISE_AT_RELEASE = 6.0  # dB; a greater one is the consonant itself, starting after a pause
_SHORTEST_INITIAL, _SHORTEST_RHYME = 0.005, 0.025  # seconds
# The state of a glide takes in the whole way from the sound before it. The cut belongs midway.
_GLIDE_DELAY = 0.02  # seconds
# Where one vowel runs on, as in qi ying, the sound shows no cut. It lies within these shares of
# the two syllables together.
_SAME_VOWEL_CUT = np.array([0.35, 0.6])
_ABOVE_ROOM, _AUDIBLE_RANGE = 9, 42  # dB over the noise, and under the syllable's peak
_LONGEST_TAIL, _LONGEST_LEAD = 0.06, 0.03  # seconds of faint sound added next to a pause


class Timing(NamedTuple):
    start: float  # seconds from the start of the passage
    vowel: float
    end: float


def timings(passage: SpokenPassage, states: States) -> list[Timing | None]:
    envelopes, edges = passage.heard.envelopes, passage.placed.edges
    span = round(_SLOPE_SPAN / FINE_STEP)
    padded = np.pad(envelopes, ((span, span), (0, 0)), mode="edge")
    rises = padded[2 * span :] - padded[: -2 * span]
    room = np.percentile(envelopes, 3, axis=0)
    found: list[Timing | None] = [None] * len(edges)
    before = None  # the last syllable that was said
    for at, (syllable, own) in enumerate(zip(passage.syllables, edges, strict=True)):
        if own is None:
            continue
        chain = states.chain(syllable)
        initial = states.sounds.initials.get(states.sounds.split(syllable.name.syllable)[0])
        initial = initial if chain.vowel else None
        start, vowel, end = (STEP * float(own[i]) for i in (0, chain.vowel, -1))
        previous = found[before] if before is not None else None
        joined = previous is not None and abs(previous.end - start) < STEP / 2
        if initial:
            limits = start + _SHORTEST_INITIAL, end - _SHORTEST_RHYME
            vowel = _peak(_vowel_cue(rises, initial), vowel, *limits)
        latest = vowel - _SHORTEST_INITIAL if initial else end - _SHORTEST_RHYME
        audible = _audible(envelopes, room, start, end)
        if previous and before is not None and joined:
            if initial and not initial.voiced:
                start = _peak(-rises[:, _VOICE], start, previous.vowel + _SHORTEST_RHYME, latest)
            elif not initial:
                start = min(start + _GLIDE_DELAY, max(latest, start))
                if _same_vowel(passage.syllables[before], syllable, states):
                    lowest, highest = previous.start + _SAME_VOWEL_CUT * (end - previous.start)
                    highest = max(highest, previous.vowel + _SHORTEST_RHYME)
                    start = float(min(max(start, lowest), highest))
            start = _clamp(start, syllable.span, passage.syllables[before].span)
            found[before] = previous._replace(end=start)
        else:
            earliest = max(start - _LONGEST_LEAD, previous.end if previous else 0)
            start = _clamp(_onset(audible, earliest, latest), syllable.span)
        following = next((other[0] for other in edges[at + 1 :] if other is not None), None)
        if following != own[-1]:
            limit = STEP * (len(passage.heard.bands) if following is None else following - 1)
            end = _clamp(_offset(audible, end, min(end + _LONGEST_TAIL, limit)), syllable.span)
        found[at], before = Timing(start, max(vowel, start) if initial else start, end), at
    return found


def _same_vowel(first: Expected, second: Expected, states: States) -> bool:
    if first.english or second.english:
        return False
    (_, ending), (_, opening) = (states.sounds.split(s.name.syllable) for s in (first, second))
    return ending[-1] == opening[0]


def _vowel_cue(rises: np.ndarray, initial: Initial) -> np.ndarray:
    """The voice sets in after a voiceless initial; after a voiced one the mouth opens."""
    if not initial.voiced:
        return rises[:, _VOICE]
    return rises[:, _FORMANTS] - np.maximum(rises[:, _VOICE] - _VOICE_RISE_AT_RELEASE, 0)


def _peak(cue: np.ndarray, guess: float, earliest: float, latest: float) -> float:
    first = int(np.ceil(max(guess - _REACH, earliest) / FINE_STEP))
    last = min(int(min(guess + _REACH, latest) / FINE_STEP), len(cue) - 1)
    if first > last:
        return guess
    times = np.arange(first, last + 1) * FINE_STEP
    return float(times[np.argmax(cue[first : last + 1] - _DRAG * ((times - guess) / _REACH) ** 2)])


def _audible(envelopes: np.ndarray, room: np.ndarray, start: float, end: float) -> np.ndarray:
    peak = envelopes[round(start / FINE_STEP) : round(end / FINE_STEP)].max()
    thresholds = np.clip(room + _ABOVE_ROOM, peak - _AUDIBLE_RANGE, peak - _ABOVE_ROOM)
    return (envelopes > thresholds).any(axis=1)


def _onset(audible: np.ndarray, earliest: float, latest: float) -> float:
    """The start of the sound that lasts until `latest`. A stop's closure is silent, so it goes."""
    first, last = int(np.ceil(earliest / FINE_STEP)), int(latest / FINE_STEP)
    heard = first + np.flatnonzero(audible[first:last])
    if not len(heard):
        return max(latest, earliest)
    holes = np.flatnonzero(np.diff(heard) * FINE_STEP > _REACH)
    return float(heard[holes[-1] + 1 if len(holes) else 0] * FINE_STEP)


def _offset(audible: np.ndarray, guess: float, latest: float) -> float:
    point = round(guess / FINE_STEP)
    while point < min(latest / FINE_STEP - 0.5, len(audible)) and audible[point]:
        point += 1
    return point * FINE_STEP


def _clamp(time: float, *spans: tuple[float, float] | None) -> float:
    """The times in a TextGrid overrule ours."""
    for span in spans:
        time = min(max(time, span[0]), span[1]) if span else time
    return time
