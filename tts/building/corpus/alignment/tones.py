"""How well each tone fits each syllable, by a regression on the speaker's own syllables."""

import numpy as np

from tts.building.corpus.alignment.features import levels
from tts.building.corpus.alignment.states import States
from tts.building.corpus.alignment.training import SpokenPassage

TONES = 5
_FEWEST = 25  # syllables in a tone, without which nothing is known of it
_POINTS = (0.2, 0.45, 0.7, 0.9)  # through the voiced part of the rhyme, where F0 is read
_FEWEST_VOICED = 5  # frames
_RIDGE = 2.0
_FREEDOM = 8  # of Student's t: the pitch tracker's slips make the tails heavy


def tone_fits(passages: list[SpokenPassage], states: States) -> list[np.ndarray]:
    """For each passage, log-likelihoods (syllables, TONES), with the expected tone at 0.

    They are all 0 for a syllable with too little voice, and for a tone that is too rare.
    """
    rows = [
        (number, at, passage.syllables[at].name.tone - 1, shape, context)
        for number, passage in enumerate(passages)
        for at, shape, context in _measure(passage, states)
    ]
    fits = [np.zeros((len(passage.syllables), TONES)) for passage in passages]
    if not rows:
        return fits
    numbers, places, tones, shapes, contexts = map(np.array, zip(*rows, strict=True))
    scores = np.full((len(rows), TONES), np.nan)
    for tone in range(TONES):
        if (tones == tone).sum() >= _FEWEST:
            scores[:, tone] = _log_likelihoods(shapes, contexts, tones == tone)
    scores = np.nan_to_num(scores - scores[np.arange(len(rows)), tones][:, None])
    for number, at, row in zip(numbers, places, scores, strict=True):
        fits[number][at] = row
    return fits


def _log_likelihoods(shapes: np.ndarray, contexts: np.ndarray, members: np.ndarray) -> np.ndarray:
    """Of every syllable, under a t distribution that is fitted to the members by reweighting."""
    weights, size = members.astype(float), shapes.shape[1]
    for _ in range(4):
        weighted = contexts.T * weights
        normal = weighted @ contexts + _RIDGE * np.eye(contexts.shape[1])
        errors = shapes - contexts @ np.linalg.solve(normal, weighted @ shapes)
        covariance = (errors.T * weights) @ errors / members.sum() + 0.01 * np.eye(size)
        distances = (errors @ np.linalg.inv(covariance) * errors).sum(axis=1)
        weights = members * (_FREEDOM + size) / (_FREEDOM + distances)
    spread = np.linalg.slogdet(covariance)[1]
    return -0.5 * (spread + (_FREEDOM + size) * np.log1p(distances / _FREEDOM))


def _measure(passage: SpokenPassage, states: States) -> list[tuple[int, np.ndarray, np.ndarray]]:
    """The place, the shape (F0, length and level) and the context of each voiced syllable."""
    f0, edges, syllables = passage.heard.f0, passage.placed.edges, passage.syllables
    if not f0.any():
        return []
    semitones = 12 * np.log2(np.maximum(f0, 1) / np.median(f0[f0 > 0]))
    level, rows, last_pitch = levels(passage.heard.bands), [], 0.0
    for at, (syllable, own) in enumerate(zip(syllables, edges, strict=True)):
        if own is None or syllable.english:
            continue
        chain = states.chain(syllable)
        rhyme = np.arange(own[chain.vowel], own[-1])
        voiced = rhyme[f0[rhyme] > 0]
        if len(voiced) < max(_FEWEST_VOICED, len(rhyme) / 2):
            continue
        contour = np.interp(np.quantile(voiced, _POINTS), voiced, semitones[voiced])
        before = edges[at - 1] if at else None
        after = edges[at + 1] if at + 1 < len(edges) else None
        joined_before = before is not None and before[-1] == own[0]
        joined_after = after is not None and after[0] == own[-1]
        context = np.concatenate(
            [
                [10, own[0] / len(f0), last_pitch * joined_before / 3, not chain.vowel],
                [len(chain.states) - chain.vowel - 4, syllable.boundary > 0, after is None],
                np.arange(TONES + 1) == (syllables[at - 1].name.tone if joined_before else 0),
                np.arange(TONES + 1) == (syllables[at + 1].name.tone if joined_after else 0),
            ]
        )
        shape = np.array([*contour, 5 * np.log(len(rhyme) / 15), level[rhyme].max() / 3])
        rows.append((at, shape, context))
        last_pitch = contour[-1]
    return rows
