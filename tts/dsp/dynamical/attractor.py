"""The attractor of voiced speech at a planned pitch, and a new trajectory on it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tts.dsp.dynamical.cycles import (
    NEIGHBOURS,
    CycleSpectra,
    Morph,
    RecordedPeriods,
    fractional_delays,
)
from tts.dsp.dynamical.maps import LocalMaps, displacements
from tts.dsp.level import resample
from tts.dsp.melp.decoder import FRACTIONS, Decoder, overlap_add

RATE = 16000  # Hz, at which the maps step
_BATCH = 64  # periods
# The offsets' largest RMS as a share of the template's. More than this is creak or a change of
# sound, and would be heard as noise.
_MOST_VARIATION = 0.2


class Beats(NamedTuple):
    """The pitch periods that are to be spoken."""

    closures: np.ndarray  # samples at RATE, with a fraction
    energies: np.ndarray
    length: int  # samples in the whole sound


class Attractor(NamedTuple):
    template: np.ndarray  # (samples): the path along its middle
    offsets: np.ndarray  # (samples, neighbours): of recorded paths from that

    def trajectory(self, maps: LocalMaps, rng: np.random.Generator) -> np.ndarray:
        noise = rng.standard_normal(len(self.template), np.float32)
        return self.template + displacements(maps, noise)


def recorded_attractor(
    periods: RecordedPeriods,
    morph: Morph,
    reflection: np.ndarray,
    beats: Beats,
    rng: np.random.Generator,
) -> Attractor:
    """Each beat has its excitation from `morph`, and its filter in `reflection`."""
    repeats = np.cumsum(np.diff(morph.nearest, prepend=-1) == 0)

    def cycles_of(batch: slice) -> CycleSpectra:
        return periods.cycles(morph.select(batch), reflection[batch], rng).turned(repeats[batch])

    return lay_cycles(cycles_of, periods.coder, beats)


def lay_cycles(
    cycles_of: Callable[[slice], CycleSpectra], coder: Decoder, beats: Beats
) -> Attractor:
    """Add up a cycle for each beat. That sets the pitch, and leaves the formants where they are.

    `cycles_of` gives those for some of the beats, at the coder's rate.
    """
    closures, energies, length = beats
    factor = coder.rate / RATE
    starts, fractions = np.divmod(np.rint(closures * factor * FRACTIONS).astype(int), FRACTIONS)
    delays = fractional_delays(coder)
    paths = np.zeros((1 + NEIGHBOURS, round(length * factor) + 2 * coder.size), np.float32)
    for first in range(0, len(starts), _BATCH):
        batch = slice(first, first + _BATCH)
        spectra = _scaled(cycles_of(batch), coder, energies[batch] * factor)
        spectra *= delays[fractions[batch]]
        for path, grains in zip(paths, np.fft.irfft(spectra, norm="ortho"), strict=True):
            overlap_add(path, grains, starts[batch])
    laid = resample(paths[:, coder.lead :].T, coder.rate, RATE)[:length]
    return Attractor(laid[:, 0], laid[:, 1:])


def _scaled(cycles: CycleSpectra, coder: Decoder, energies: np.ndarray) -> np.ndarray:
    """Spectra (1 + neighbours, periods, bins), the template's first, with the energy asked for."""
    middle, spread = coder.energies(cycles.template), coder.energies(cycles.offsets).mean(axis=0)
    kept = np.minimum(spread, _MOST_VARIATION**2 * middle)
    gains = np.sqrt(energies / (middle + kept))
    spectra = np.concatenate([cycles.template[None], cycles.offsets])
    spectra[0] *= gains.astype("f4")[:, None]
    spectra[1:] *= (gains * np.sqrt(kept / spread)).astype("f4")[:, None]
    return spectra
