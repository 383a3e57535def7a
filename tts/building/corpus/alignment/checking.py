"""Compare each aligned syllable with all the others that it might be."""

from typing import NamedTuple

import numpy as np

from tts.building.corpus.alignment.features import SPEECH_RANGE, levels
from tts.building.corpus.alignment.model import AcousticModel
from tts.building.corpus.alignment.recognition import Recognizer
from tts.building.corpus.alignment.search import frame_scores
from tts.building.corpus.alignment.training import SpokenPassage
from tts.building.corpus.names import Name

_OTHER_READING_MARGIN = 6.0  # by which another reading of a character must beat the expected one
_NEAR_BEST = 5.0  # a syllable that scores within this of the best one may be what was said
_SHORTEST_VOICE = 6  # loud voiced frames; an extra sound with fewer is a breath or a noise
_WORST = 200.0
_DEVIATIONS_PER_MAD = 1.4826
_MODERATE_LOG_RANK = 2.0
# The deficit and the loss under a model that knows little of the speaker.
_TYPICAL, _TYPICAL_SPREAD = np.array([3.0, 4.5]), np.array([8.0, 1.6])
_PRIOR_SYLLABLES = 60  # as which those count beside the speaker's own
_LEAST_SPREAD = np.array([3.0, 0.6])


class SyllableFit(NamedTuple):
    """How one syllable sounds where it was placed."""

    start: int  # frames
    deficit: float  # how much better the best other syllable scores; negative if none does
    loss: float  # how much better any states in any order score, over the root of its length
    rank: int  # how many syllables score better
    heard: str  # the best one
    reading: Name | None  # another reading of its character, if that is what was said


class Extra(NamedTuple):
    start: int  # frames
    end: int
    after: int  # how many syllables of the text come before it
    repeats: int | None  # the syllable that it sounds like


class Checked(NamedTuple):
    fits: list[SyllableFit | None]  # None for English, and where nothing was said
    extras: list[Extra]
    # The mean of log(1 + rank): under 1 if the text was read, and near 4 if another one was.
    strangeness: float


def check(passage: SpokenPassage, model: AcousticModel, recognizer: Recognizer) -> Checked:
    scores, edges = frame_scores(model, passage.heard.bands), passage.placed.edges
    voiced = (passage.heard.f0 > 0) & (levels(passage.heard.bands) > -SPEECH_RANGE)
    extras = [(a, b) for a, b in passage.placed.extras if voiced[a:b].sum() >= _SHORTEST_VOICE]
    fits: list[SyllableFit | None] = []
    for at, (syllable, own) in enumerate(zip(passage.syllables, edges, strict=True)):
        span = _replacement(at, edges, extras) if own is None else (own[0], own[-1])
        if span is None or syllable.english:
            fits.append(None)
            continue
        if own is None:
            extras.remove(span)
        table = recognizer.fits(model, scores[:, span[0] : span[1]], alone=own is None)
        table = np.maximum(table, -_WORST)
        cell, rivals = recognizer.cell(syllable.name.syllable), table[recognizer.cells]
        mine, best = table[cell], rivals.max()
        plain = syllable.name.syllable.removesuffix("r")
        is_other = [name not in (syllable.name.syllable, plain) for name in recognizer.syllables]
        options = {name: table[recognizer.cell(name.syllable)] for name in syllable.others}
        reading = max(options, key=lambda name: options[name], default=None)
        if reading and options[reading] < max(mine + _OTHER_READING_MARGIN, best - _NEAR_BEST):
            reading = None
        loss = -mine / np.sqrt(span[1] - span[0])
        heard = recognizer.syllables[int(rivals.argmax())]
        deficit, rank = rivals[is_other].max() - mine, int((rivals > mine).sum())
        fits.append(SyllableFit(int(span[0]), float(deficit), float(loss), rank, heard, reading))
    logs = [np.log1p(fit.rank) for fit in fits if fit]
    # A few syllables prove little, so they are averaged with one that fits moderately.
    strangeness = float(np.mean([*logs, _MODERATE_LOG_RANK]))
    found = [_extra(span, passage, model, scores, recognizer) for span in extras]
    return Checked(fits, found, strangeness)


def misfits(checked: list[Checked]) -> list[np.ndarray]:
    """For each passage, the z-score of each syllable among all; 0 where there is no fit."""
    measured = [(fit.deficit, fit.loss) for each in checked for fit in each.fits if fit]
    values = np.array(measured).reshape(-1, 2)
    centre, spread = _TYPICAL, _TYPICAL_SPREAD
    if len(values):
        share = len(values) / (len(values) + _PRIOR_SYLLABLES)
        middle = np.median(values, axis=0)
        centre = share * middle + (1 - share) * _TYPICAL
        own_spread = _DEVIATIONS_PER_MAD * np.median(np.abs(values - middle), axis=0)
        spread = np.maximum(share * own_spread + (1 - share) * _TYPICAL_SPREAD, _LEAST_SPREAD)

    def z_score(fit: SyllableFit) -> float:
        # The two measures go together, so their sum has a spread of about 1.7.
        return float(((np.array([fit.deficit, fit.loss]) - centre) / spread).sum() / 1.7)

    return [np.array([z_score(fit) if fit else 0.0 for fit in each.fits]) for each in checked]


def _replacement(
    at: int, edges: list[np.ndarray | None], extras: list[tuple[int, int]]
) -> tuple[int, int] | None:
    """Extra speech in the place of a skipped syllable: something else was said for it."""
    earliest = max((own[-1] for own in edges[:at] if own is not None), default=0)
    latest = min((own[0] for own in edges[at:] if own is not None), default=np.inf)
    return next((span for span in extras if earliest <= span[0] < latest), None)


def _extra(
    span: tuple[int, int],
    passage: SpokenPassage,
    model: AcousticModel,
    scores: np.ndarray,
    recognizer: Recognizer,
) -> Extra:
    said = [(at, own) for at, own in enumerate(passage.placed.edges) if own is not None]
    after = max((at + 1 for at, own in said if own[-1] <= span[0]), default=0)
    table = recognizer.fits(model, scores[:, span[0] : span[1]], alone=True)
    neighbours = {
        at: table[recognizer.cell(passage.syllables[at].name.syllable)]
        for at in (after - 1, after)
        if 0 <= at < len(passage.syllables)
    }
    like = max(neighbours, key=lambda at: neighbours[at])
    is_repeat = neighbours[like] > table[recognizer.cells].max() - 2 * _NEAR_BEST
    return Extra(*span, after, like if is_repeat else None)
