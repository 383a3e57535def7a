"""The states that each initial and final passes through, numbered."""

from typing import NamedTuple

import numpy as np

from tts.building.corpus.script import Expected
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import Initial, phonology

PAUSE = 0  # the state of silence
_RETROFLEX = "er"  # erhua ends as this final does
_GLIDES = "iuv"  # finals that start with these have a glide in place of an initial
# Frames that each state is first guessed to last. Training replaces them.
_VOICED, _FRICATIVE, _GLIDE = (3, 3), (3, 4, 3), (3,)
_PLAIN_STOP, _PLAIN_AFFRICATE, _ASPIRATED = (4, 2), (3, 2, 2), (3, 4, 4)
_SHORT_FINAL, _LONG_FINAL = (4, 5, 4), (4, 4, 4, 4)


class Chain(NamedTuple):
    """The states of one syllable."""

    states: tuple[int, ...]
    vowel: int  # how many of them are the initial


class States:
    def __init__(self, book: Rulebook) -> None:
        self.sounds = sounds = phonology(book)
        lengths = [1]

        def add(frames: tuple[int, ...]) -> tuple[int, ...]:
            lengths.extend(frames)
            return tuple(range(len(lengths) - len(frames), len(lengths)))

        self.onsets = {name: add(_shape(initial)) for name, initial in sounds.initials.items()}
        self.onsets |= {f"({glide})": add(_GLIDE) for glide in (*_GLIDES, "")}
        self.rhymes = {
            final: add(_SHORT_FINAL if len(set(final)) == 1 else _LONG_FINAL)
            for final in sounds.finals
        }
        ending = self.rhymes.get(_RETROFLEX, ())[-2:]
        for final, states in list(self.rhymes.items()):
            self.rhymes.setdefault(final + "r", states[:2] + ending)
        self.guessed_frames = np.array(lengths, float)
        self.count = len(lengths)

    def parts(self, unit: str) -> tuple[str, str]:
        """The keys of a unit in `onsets` and `rhymes`; a lone consonant's rhyme is ""."""
        initial, final = self.sounds.split(unit)
        return initial or f"({final[0] if final[0] in _GLIDES else ''})", final

    def chain(self, syllable: Expected) -> Chain:
        states: tuple[int, ...] = ()
        for unit in syllable.english or (syllable.name.syllable,):
            onset, rhyme = self.parts(unit)
            states += self.onsets[onset] + self.rhymes.get(rhyme, ())
        initial = "" if syllable.english else self.sounds.split(syllable.name.syllable)[0]
        return Chain(states, len(self.onsets[initial]) if initial else 0)


def _shape(initial: Initial) -> tuple[int, ...]:
    if initial.voiced:
        return _VOICED
    if initial.aspirated:
        return _ASPIRATED
    return {"stop": _PLAIN_STOP, "affricate": _PLAIN_AFFRICATE}.get(initial.manner, _FRICATIVE)
