"""Turn the measurements of a passage into cuts, and into slips that a reader can be told of."""

from typing import Literal, NamedTuple

import numpy as np

from tts.building.corpus.alignment.checking import Checked
from tts.building.corpus.alignment.features import STEP
from tts.building.corpus.alignment.landmarks import Timing, timings
from tts.building.corpus.alignment.states import States
from tts.building.corpus.alignment.training import SpokenPassage
from tts.building.corpus.cuts import Cut
from tts.building.corpus.script import Expected
from tts.utterance import INTONATION_BREAK, PHRASE_BREAK

_UNUSABLE_MISFIT = 5.0
# A syllable is misread if this many others fit better and its misfit is over this.
_MISREAD_RANKS_AND_MISFITS = ((1, 7.5), (15, 5.5), (80, 3.0))
_STRANGER_THAN_USUAL, _UNRELATED_STRANGENESS = 1.6, (2.1, 3.0)
# The log-likelihood by which a tone must beat the expected one.
_ALLOWED_TONE_MARGIN, _NEUTRAL_TONE_MARGIN, _WRONG_TONE_MARGIN = 3.0, 6.0, 7.0
_MISFIT_PER_TONE_SCORE = 0.4
_NEUTRAL = 5
_PHRASE_PAUSE, _INTONATION_PAUSE = 0.06, 0.15  # seconds
_MOST_NAMED = 6  # syllables, in a message


class Slip(NamedTuple):
    time: float  # seconds from the start of the recording
    kind: Literal["misread", "tone", "skipped", "repeated", "extra", "unrelated"]
    reason: str  # completes a sentence that starts with the file and the time
    syllables: tuple[int, ...] = ()  # their places in the passage


class Judged(NamedTuple):
    cuts: list[Cut]  # none if the passage is of another text
    slips: list[Slip]
    expected: int  # syllables in its text


def is_unrelated(checked: list[Checked]) -> np.ndarray:
    """Which passages are readings of some other text."""
    values = np.array([each.strangeness for each in checked])
    return values > np.clip(np.median(values) + _STRANGER_THAN_USUAL, *_UNRELATED_STRANGENESS)


def unrelated(passage: SpokenPassage) -> Judged:
    reason = f"does not say its text: {_quoted(passage.syllables)}"
    return Judged([], [Slip(passage.offset * STEP, "unrelated", reason)], len(passage.syllables))


def judge(
    passage: SpokenPassage, states: States, checked: Checked, misfits: np.ndarray, tones: np.ndarray
) -> Judged:
    syllables, offset = passage.syllables, passage.offset * STEP
    times = timings(passage, states)
    slips = _slips(passage, states, checked, misfits, times)
    wrong = {at for slip in slips for at in slip.syllables if slip.kind != "repeated"}
    said = sum(time is not None for time in times)
    if len(slips) > max(said / 3, 3) or said < min(len(syllables) / 2, 3):
        return unrelated(passage)
    # The edges of a syllable next to a slip cannot be trusted either.
    spoilt = {at + side for at in wrong for side in (-1, 0, 1)}
    spoilt |= {extra.after + side for extra in checked.extras for side in (-1, 0)}
    cuts = []
    for at, (syllable, time) in enumerate(zip(syllables, times, strict=True)):
        if time is None:
            continue
        tone, is_wrong = _tone(syllable, tones[at], at > 0 and syllables[at - 1].boundary == 0)
        if is_wrong and at not in spoilt:
            reason = f"may have a wrong tone: {syllable} sounds like tone {tones[at].argmax() + 1}"
            slips.append(Slip(time.start, "tone", reason, (at,)))
        following = next((other for other in times[at + 1 :] if other), None)
        boundary = _boundary(syllable, following and following.start - time.end)
        usable = not (at in spoilt or is_wrong or syllable.english)
        usable = usable and bool(misfits[at] <= _UNUSABLE_MISFIT)
        start, vowel, end = (round(offset + each, 4) for each in time)
        off_tone = tones[at].max() - tones[at, tone - 1]
        misfit = round(float(misfits[at] + _MISFIT_PER_TONE_SCORE * off_tone), 2)
        cuts.append(Cut(syllable.name.syllable, tone, start, vowel, end, boundary, misfit, usable))
    slips = sorted(slip._replace(time=offset + slip.time) for slip in slips)
    return Judged(cuts, slips, len(syllables))


def _slips(
    passage: SpokenPassage,
    states: States,
    checked: Checked,
    misfits: np.ndarray,
    times: list[Timing | None],
) -> list[Slip]:
    syllables, slips, now = passage.syllables, [], 0.0
    for at, (syllable, fit, time) in enumerate(zip(syllables, checked.fits, times, strict=True)):
        if fit and (time is None or _is_misread(fit.rank, misfits[at])):
            reason = f"is misread: {syllable} sounds like {fit.heard}"
            slips.append(Slip(fit.start * STEP, "misread", reason, (at,)))
        elif time is None and not syllable.english:
            run: tuple[int, ...] = (at,)
            if slips and slips[-1].kind == "skipped" and slips[-1].syllables[-1] == at - 1:
                run = slips.pop().syllables + run
            slips.append(Slip(now, "skipped", f"skips {_quoted(syllables[run[0] : at + 1])}", run))
        now = time.end if time else now
    for start, end, after, repeats in checked.extras:
        if any(each.english for each in syllables[max(after - 1, 0) : after + 1]):
            continue  # the model knows English only as Mandarin sounds
        if after and states.sounds.is_erhua(syllables[after - 1].name.syllable):
            continue  # 儿 may always be said as a syllable of its own
        if repeats is None:
            place = f"after {syllables[after - 1]}" if after else f"before {syllables[0]}"
            reason = f"has {(end - start) * STEP:.1f} s of speech {place} that is not in the text"
            slips.append(Slip(start * STEP, "extra", reason))
        else:
            slips.append(
                Slip(start * STEP, "repeated", f"repeats {syllables[repeats]}", (repeats,))
            )
    return slips


def _is_misread(rank: int, misfit: float) -> bool:
    return any(rank >= least and misfit > most for least, most in _MISREAD_RANKS_AND_MISFITS)


def _tone(syllable: Expected, fits: np.ndarray, is_inside_word: bool) -> tuple[int, bool]:
    """The tone that was spoken, and whether it is surely none that the text allows."""
    margins = {_NEUTRAL: _NEUTRAL_TONE_MARGIN} if is_inside_word else {}
    for other in syllable.others:
        if other.syllable == syllable.name.syllable:
            margins[other.tone] = _ALLOWED_TONE_MARGIN
    margins[syllable.name.tone] = 0
    tone = max(margins, key=lambda tone: fits[tone - 1] - margins[tone])
    return tone, bool(fits[: _NEUTRAL - 1].max() - fits[tone - 1] > _WRONG_TONE_MARGIN)


def _boundary(syllable: Expected, pause: float | None) -> int:
    """The text's break, corrected by what the reader did. None is the end of the passage."""
    if pause is None:
        return max(syllable.boundary, INTONATION_BREAK)
    if pause >= _INTONATION_PAUSE:
        return max(syllable.boundary, INTONATION_BREAK)
    if pause >= _PHRASE_PAUSE:
        return max(syllable.boundary, PHRASE_BREAK)
    return min(syllable.boundary, PHRASE_BREAK)


def _quoted(syllables: list[Expected]) -> str:
    if len(syllables) == 1:
        return str(syllables[0])
    shown = syllables[:_MOST_NAMED]
    text = "".join(each.text for each in shown) or " ".join(str(each.name) for each in shown)
    return text + "…" * (len(syllables) > _MOST_NAMED)
