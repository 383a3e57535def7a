"""From recordings and their texts to checked cuts."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from tts.building.corpus.alignment.checking import Checked, check, misfits
from tts.building.corpus.alignment.features import STEP, Heard
from tts.building.corpus.alignment.model import AcousticModel
from tts.building.corpus.alignment.recognition import Recognizer
from tts.building.corpus.alignment.seed import seed_model
from tts.building.corpus.alignment.states import States
from tts.building.corpus.alignment.tones import tone_fits
from tts.building.corpus.alignment.training import FOLDS, SpokenPassage, fold_models
from tts.building.corpus.alignment.verdicts import Judged, is_unrelated, judge, unrelated
from tts.building.corpus.script import Expected
from tts.building.mapper import Mapper, in_order
from tts.rulebook.book import Rulebook

# How dear it is to stray from the text in each round of training. An unadapted model would stray
# wherever the speaker differs from the seed.
_STRICTNESS = (3.0, 2.0, 1.0)
_ROUNDS = len(_STRICTNESS) + 2  # the last two also check
_STRANGE_TO_SEED, _MOST_STRANGERS = 3.2, 0.6  # a strangeness, and a share of the recordings
_DISTRUSTED_MISFIT = 4.0
_LONGEST_PASSAGE, _SHORTEST_PASSAGE = 2000, 400  # frames
_DIVIDING_PAUSE = 20  # frames


class ReadAloud(NamedTuple):
    """A recording and what should be said in it."""

    heard: Heard
    syllables: list[Expected]


class Speaker(NamedTuple):
    """What has been learnt from one speaker's readings."""

    passages: list[SpokenPassage]
    checked: list[Checked]
    model: AcousticModel


def align(
    readings: list[ReadAloud], book: Rulebook, mapper: Mapper = in_order
) -> list[list[Judged]]:
    """The passages of each reading. All the readings must be by one speaker."""
    results: list[list[Judged]] = [[] for _ in readings]
    if readings:
        passages, checked, _ = learn(readings, book, mapper)
        for passage, judged in zip(passages, _judge_all(passages, checked, book), strict=True):
            results[passage.recording].append(judged)
    return results


def align_another(speaker: Speaker, reading: ReadAloud, book: Rulebook) -> Judged:
    """Quickly, since nothing is learnt from it."""
    states, recognizer = book.compiled(States), book.compiled(Recognizer)
    passage = SpokenPassage(*reading)
    checked = _align_and_check([passage], [speaker.model], states, recognizer)
    return next(_judge_all([passage, *speaker.passages], checked + speaker.checked, book))


def learn(readings: list[ReadAloud], book: Rulebook, mapper: Mapper = in_order) -> Speaker:
    states, recognizer = book.compiled(States), book.compiled(Recognizer)
    seed = seed_model([reading.heard for reading in readings], book)
    wholes = [SpokenPassage(*reading, recording=at) for at, reading in enumerate(readings)]
    models = [AcousticModel(seed)] * FOLDS
    passages = wholes
    for number, strictness in enumerate(_STRICTNESS, 1):
        _report(mapper, number)
        passages = _align_and_divide(wholes, passages, models, states, strictness)
        if number == 1:
            strangers = _strangers(passages, models[0], recognizer)
        for passage in passages:
            if passage.recording in strangers:
                passage.distrusted = set(range(len(passage.syllables)))
        models = fold_models(passages, seed, states)
    _report(mapper, len(_STRICTNESS) + 1)
    checked = _align_and_check(passages, models, states, recognizer)
    for passage, misfit, other in zip(
        passages, misfits(checked), is_unrelated(checked), strict=True
    ):
        passage.distrusted = set(np.flatnonzero((misfit > _DISTRUSTED_MISFIT) | other).tolist())
    _report(mapper, _ROUNDS)
    models = fold_models(passages, seed, states)
    return Speaker(passages, _align_and_check(passages, models, states, recognizer), models[-1])


def _judge_all(
    passages: list[SpokenPassage], checked: list[Checked], book: Rulebook
) -> Iterator[Judged]:
    states = book.compiled(States)
    scores, tones, others = misfits(checked), tone_fits(passages, states), is_unrelated(checked)
    for at, passage in enumerate(passages):
        if others[at]:
            yield unrelated(passage)
        else:
            yield judge(passage, states, checked[at], scores[at], tones[at])


def _strangers(
    passages: list[SpokenPassage], seed: AcousticModel, recognizer: Recognizer
) -> set[int]:
    """The recordings not to learn from. A model trained on wrong texts would accept any text."""
    values = defaultdict(list)
    for passage in passages:
        values[passage.recording].append(check(passage, seed, recognizer).strangeness)
    strangers = {at for at, own in values.items() if np.median(own) > _STRANGE_TO_SEED}
    return set(values) if len(strangers) > _MOST_STRANGERS * len(values) else strangers


def _report(mapper: Mapper, number: int) -> None:
    """Show progress. A round takes seconds, and is not worth sending to other processes."""
    list(mapper(f"aligning, round {number} of {_ROUNDS}", int, [number]))


def _align_and_divide(
    wholes: list[SpokenPassage],
    passages: list[SpokenPassage],
    models: list[AcousticModel],
    states: States,
    strictness: float,
) -> list[SpokenPassage]:
    """A long recording is divided anew in each round, since an early division may be wrong."""
    folds = {passage.recording: at % FOLDS for at, passage in enumerate(passages)}
    for whole in wholes:
        whole.align(models[folds[whole.recording]], states, strictness)
    return [passage for whole in wholes for passage in _divided(whole)]


def _divided(whole: SpokenPassage) -> list[SpokenPassage]:
    length, edges = len(whole.heard.bands), whole.placed.edges
    if length <= _LONGEST_PASSAGE:
        return [whole]
    borders = [(0, 0)]  # syllable and frame
    for at, (before, own) in enumerate(pairwise(edges), 1):
        if before is None or own is None:
            continue
        pause, so_far = own[0] - before[-1], before[-1] - borders[-1][1]
        is_due = so_far > _LONGEST_PASSAGE - _SHORTEST_PASSAGE
        if is_due or (pause >= _DIVIDING_PAUSE and so_far >= _SHORTEST_PASSAGE):
            borders.append((at, int(own[0] - min(pause // 2, _DIVIDING_PAUSE))))
    pieces = []
    for (first, start), (last, end) in zip(borders, [*borders[1:], (None, length)], strict=True):
        shift = start * STEP
        syllables = [
            each._replace(span=each.span and (each.span[0] - shift, each.span[1] - shift))
            for each in whole.syllables[first:last]
        ]
        piece = SpokenPassage(whole.heard.part(start, end), syllables, whole.recording, start)
        piece.placed.edges.extend(None if own is None else own - start for own in edges[first:last])
        piece.placed.extras.extend(
            (max(a - start, 0), min(b, end) - start)
            for a, b in whole.placed.extras
            if a < end and b > start
        )
        pieces.append(piece)
    return pieces


def _align_and_check(
    passages: list[SpokenPassage],
    models: list[AcousticModel],
    states: States,
    recognizer: Recognizer,
) -> list[Checked]:
    checked = []
    for at, passage in enumerate(passages):
        model = models[at % FOLDS]
        passage.align(model, states)
        result = check(passage, model, recognizer)
        if readings := {n: fit.reading for n, fit in enumerate(result.fits) if fit and fit.reading}:
            passage.syllables = [
                each._replace(name=readings[n], others=(each.name, *each.others))
                if n in readings
                else each
                for n, each in enumerate(passage.syllables)
            ]
            passage.align(model, states)
            result = check(passage, model, recognizer)
        checked.append(result)
    return checked
