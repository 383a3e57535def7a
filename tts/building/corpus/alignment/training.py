"""Adapt the model to a speaker by aligning and estimating in turn."""

from dataclasses import dataclass, field

import numpy as np

from tts.building.corpus.alignment.features import Heard, cepstra
from tts.building.corpus.alignment.model import AcousticModel, Gaussians, Sums, adapted
from tts.building.corpus.alignment.search import Placed, place
from tts.building.corpus.alignment.states import PAUSE, States
from tts.building.corpus.script import Expected

# A passage is always scored by a model that has not seen it, or a slip of reading would teach the
# model to accept that very slip.
FOLDS = 6


@dataclass
class SpokenPassage:
    """A sentence or so of a recording, with its text and the latest alignment."""

    heard: Heard
    syllables: list[Expected]
    recording: int = 0  # which one it is from
    offset: int = 0  # frames from the start of that
    placed: Placed = field(default_factory=lambda: Placed([], []))
    distrusted: set[int] = field(default_factory=set)  # syllables that training leaves out

    def align(self, model: AcousticModel, states: States, strictness: float = 1.0) -> None:
        chains = [states.chain(syllable) for syllable in self.syllables]
        self.placed = place(model, self.heard.bands, self.syllables, chains, strictness)

    def add_to(self, sums: Sums, states: States) -> None:
        owners = np.full(len(self.heard.bands), PAUSE)
        for at, (syllable, edges) in enumerate(zip(self.syllables, self.placed.edges, strict=True)):
            if edges is not None:
                own = np.repeat(states.chain(syllable).states, np.diff(edges))
                left_out = syllable.english or at in self.distrusted
                owners[edges[0] : edges[-1]] = -1 if left_out else own
        for start, end in self.placed.extras:
            owners[start:end] = -1
        sums.add(cepstra(self.heard.bands), owners)


def fold_models(
    passages: list[SpokenPassage], seed: Gaussians, states: States
) -> list[AcousticModel]:
    """Model `i` is for the passages i, i + FOLDS..., and is trained on the others."""
    folds = [Sums.empty(states.count) for _ in passages[:FOLDS]]
    for at, passage in enumerate(passages):
        if len(passage.distrusted) < len(passage.placed.edges):
            passage.add_to(folds[at % FOLDS], states)
    nothing = Sums.empty(states.count)
    return [
        AcousticModel(adapted(seed, sum((other for other in folds if other is not own), nothing)))
        for own in folds
    ]
