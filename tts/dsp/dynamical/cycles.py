"""Pitch-normalized cycles of a voiced sound, whose points correspond between any two sounds.

A cycle is all the sound that one glottal closure causes, left to ring out: a grain of the MELP
decoder. Its closure is at the same sample whatever the pitch was.
"""

from typing import NamedTuple

import numpy as np

from tts.dsp.melp.decoder import FRACTIONS, Decoder, MelpCode

NEIGHBOURS = 6  # pairs of consecutive periods around a template
_SMOOTHING = np.array([0.25, 0.5, 0.25], np.float32)  # of the periods that make a template
_LATEST_SECONDS = 0.00025  # by which a closure may count as early or late
_JITTER_HZ = 1200  # higher up, a mistimed cycle would be so unlike the template as to be noise


class Morph(NamedTuple):
    """For each period that is to be spoken, the frames that its attractor lies between."""

    rows: np.ndarray  # (periods, ends)
    shares: np.ndarray  # (periods, ends), summing to 1; for two ends, 1 - d and d of eq. 1
    nearest: np.ndarray  # the one frame that stands for them all

    @classmethod
    def along(cls, rows: np.ndarray) -> "Morph":
        """From one frame to the next, with nothing between."""
        return cls(rows[:, None], np.ones((len(rows), 1)), rows)

    def select(self, periods: slice) -> "Morph":
        return Morph._make(field[periods] for field in self)


class CycleSpectra(NamedTuple):
    """Spectra, for each period that is to be spoken."""

    template: np.ndarray  # (periods, bins)
    offsets: np.ndarray  # (neighbours, periods, bins): how recorded periods stray from it

    def turned(self, turns: np.ndarray) -> "CycleSpectra":
        """With each period's neighbours moved on so many places, so that none repeats itself."""
        order = (np.arange(NEIGHBOURS)[:, None] + turns) % NEIGHBOURS
        return self._replace(offsets=self.offsets[order, np.arange(len(turns))])


def offsets_between(earlier: np.ndarray, later: np.ndarray) -> np.ndarray:
    """Offsets from differences of consecutive cycles, which leave out the mouth's slow movement.

    A difference holds the straying of two periods, and so twice its power.
    """
    return (later - earlier) * np.float32(0.5**0.5)


def fractional_delays(coder: Decoder) -> np.ndarray:
    """Row n delays a cycle's spectrum by n FRACTIONS of a sample."""
    return np.exp(-1j * np.outer(np.arange(FRACTIONS) / FRACTIONS, coder.radians)).astype("c8")


class RecordedPeriods:
    """The cycles around any frame of coded speech."""

    def __init__(self, code: MelpCode, coder: Decoder, edges: np.ndarray) -> None:
        """`edges` ascend from 0 to the number of frames. Neighbours never lie across one."""
        self.coder, self._code, self._edges = coder, code, edges
        self._advances = fractional_delays(coder).conj()
        self._latest = round(_LATEST_SECONDS * coder.rate * FRACTIONS)
        late = np.arange(-self._latest, self._latest + 1) / FRACTIONS
        hertz = coder.radians * coder.rate / (2 * np.pi)
        radians = coder.radians / (1 + (hertz / _JITTER_HZ) ** 4)
        self._mistimings = np.exp(-1j * np.outer(late, radians)).astype(np.complex64)

    def cycles(
        self, morph: Morph, reflection: np.ndarray, rng: np.random.Generator
    ) -> CycleSpectra:
        """Each period's excitations ring through its row of `reflection`."""
        coder, (lowest, highest) = self.coder, self._limits(morph.nearest)
        first = np.maximum(
            np.minimum(morph.nearest - NEIGHBOURS // 2, highest - NEIGHBOURS), lowest
        )
        # A stretch with too few periods is gone through again.
        around = first + np.arange(NEIGHBOURS + 1)[:, None] % (highest - first + 1)
        beside = np.arange(len(_SMOOTHING)) - len(_SMOOTHING) // 2
        ends = np.clip(morph.rows + beside[:, None, None], *self._limits(morph.rows))
        needed = np.union1d(around, ends)
        excitations = self._excitations(needed, rng)
        filters = (coder.de_emphasis * coder.high_pass).astype(np.complex64)
        filters = filters / coder.inverse_filters(reflection)

        shares = np.zeros((len(filters), len(needed)), np.float32)
        places = np.arange(len(filters))[:, None], np.searchsorted(needed, ends)
        np.add.at(shares, places, _SMOOTHING[:, None, None] * morph.shares)
        template = (shares @ excitations.view("f4")).view("c8") * filters  # eq. 1
        recorded = excitations[np.searchsorted(needed, around)] * filters
        for spectra in (template, recorded):
            spectra *= (coder.energies(spectra) ** -0.5)[..., None]
        later = recorded[1:] * self._mistimings[self._jitter(around[:-1])]
        return CycleSpectra(template, offsets_between(recorded[:-1], later))

    def _limits(self, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The first and the last frame that may be a neighbour of each."""
        part = np.searchsorted(self._edges, rows, "right")
        return self._edges[part - 1], self._edges[part] - 1

    def _jitter(self, rows: np.ndarray) -> np.ndarray:
        """By how many FRACTIONS of a sample the closure after each frame's own came late."""
        code = self._code
        three = np.clip(rows + np.arange(-1, 2)[:, None, None], 0, len(code.period) - 1)
        lengths = np.diff(code.closures[three], axis=0)
        consecutive = (np.abs(lengths / FRACTIONS - code.period[three[:2]]) < 2).all(axis=0)
        # A change of length leaves the tone out, and has three times the power of a late closure.
        late = np.rint((lengths[1] - lengths[0]) / 3**0.5 * consecutive).astype(int)
        return late.clip(-self._latest, self._latest) + self._latest

    def _excitations(self, rows: np.ndarray, rng: np.random.Generator) -> np.ndarray:
        """Spectra of one power, each with its closure exactly at the coder's `lead`."""
        coder, code = self.coder, self._code
        pulses = coder.excitations(code, rows)
        if code.noise[rows].any():
            noise = rng.standard_normal((len(rows), coder.width), np.float32)
            coder.add_noise(pulses, code, rows, np.ones(len(rows), bool), noise)
        pulses /= np.linalg.norm(pulses, axis=1, keepdims=True) + 1e-20
        return np.fft.rfft(pulses, norm="ortho") * self._advances[code.closures[rows] % FRACTIONS]
