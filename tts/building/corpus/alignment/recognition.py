"""How well every syllable of the language fits a stretch of frames."""

import numpy as np

from tts.building.corpus.alignment.model import AcousticModel
from tts.building.corpus.alignment.search import IMPOSSIBLE, pass_through, running_sums
from tts.building.corpus.alignment.states import PAUSE, States
from tts.dsp.jit import compiled
from tts.rulebook.book import Rulebook


class Recognizer:
    def __init__(self, book: Rulebook) -> None:
        self._states = states = book.compiled(States)
        sounds = states.sounds
        # Interjections such as hm would fit any nasal, and the seed has never heard them.
        self.syllables = [
            name
            for name, (_, final) in sounds.syllables.items()
            if name.isascii() and final not in sounds.syllabic_nasals
        ]
        self._onsets = _padded(list(states.onsets.values()))
        self._rhymes = _padded([rhyme[::-1] for rhyme in states.rhymes.values()])
        self._onset_at = {name: at for at, name in enumerate(states.onsets)}
        self._rhyme_at = {name: at for at, name in enumerate(states.rhymes)}
        self.cells = tuple(np.transpose([self.cell(name) for name in self.syllables]))

    def cell(self, syllable: str) -> tuple[int, int]:
        """Where a syllable is in a table of `fits`. `cells` are those of all `syllables`."""
        onset, rhyme = self._states.parts(syllable)
        return self._onset_at[onset], self._rhyme_at[rhyme]

    def fits(self, model: AcousticModel, scores: np.ndarray, *, alone: bool = False) -> np.ndarray:
        """The score of each onset with each rhyme. One said `alone` may have silence around it."""
        sides = []
        for chains, ordered in ((self._onsets, scores), (self._rhymes, scores[:, ::-1])):
            sums = running_sums(ordered)
            entries = sums[PAUSE].copy()
            if not alone:
                entries[1:] = IMPOSSIBLE
            sides.append(_chain_exits(entries, sums, model.durations, chains))
        return (sides[0][:, None, :] + sides[1][None, :, ::-1]).max(axis=2)


def _padded(chains: list[tuple[int, ...]]) -> np.ndarray:
    width = max(map(len, chains))
    return np.array([(*chain, *[-1] * (width - len(chain))) for chain in chains])


@compiled
def _chain_exits(
    entries: np.ndarray, sums: np.ndarray, durations: np.ndarray, chains: np.ndarray
) -> np.ndarray:
    exits = np.empty((len(chains), len(entries)))
    for row in range(len(chains)):
        scores = entries
        for state in chains[row]:
            if state >= 0:
                scores = pass_through(scores, sums[state], durations[state])
        for time in range(len(scores)):
            exits[row, time] = scores[time]
    return exits
