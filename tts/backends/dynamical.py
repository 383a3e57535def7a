"""Speech from the attractors of real vowels (Banbrook and McLaughlin)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tts.backends.layout.frames import Framer, Frames
from tts.backends.layout.routing import choose_attractors, passages
from tts.backends.layout.units import Inventory
from tts.backends.melp import Melp
from tts.dsp.dynamical import attractor
from tts.dsp.dynamical.cycles import CLOSURE_SAMPLE, CYCLE_RADIANS, CYCLE_SIZE
from tts.errors import TTSError
from tts.plan import Plan
from tts.rulebook.book import Rulebook
from tts.utterance import Unit
from tts.voice.format import EMPHASIS, SAMPLE_RATE, Voice

_BATCH = 64  # periods morphed together
# Weights that sum a cycle's squared spectrum to the energy of its period after de-emphasis.
# Nothing under the fundamental is left when the cycles are added up.
_ENERGY = (
    np.clip(CYCLE_RADIANS * SAMPLE_RATE / (2 * np.pi) / 90 - 0.7, 0, 1)
    / np.abs(1 - EMPHASIS * np.exp(-1j * CYCLE_RADIANS)) ** 2
    * (2 / CYCLE_SIZE)
).astype(np.float32)
_DE_EMPHASIS = (EMPHASIS ** np.arange(100)).astype(np.float32)  # the response, to -90 dB
_MONOTONE_RMS = 0.1


class Morph(NamedTuple):
    """Pitch periods of unbroken voicing. Each has an intermediate attractor of its own."""

    starts: np.ndarray  # closures, in samples with a fraction
    energies: np.ndarray
    attractors: np.ndarray  # (periods, ends): the stored attractors that it lies between
    shares: np.ndarray  # (periods, ends), summing to 1; for two ends, 1 - d and d of eq. 1


def monotone(route: list[int], f0: float, seconds: float) -> Morph:
    """An even morph through stored attractors at one pitch. A route of one holds its sound."""
    count, period = round(seconds * f0), SAMPLE_RATE / f0
    passed, d = np.divmod(np.linspace(0, len(route) - 1, count), 1)
    ends = np.array([*route, route[-1]])[passed.astype(int)[:, None] + [0, 1]]
    energies = np.full(count, _MONOTONE_RMS**2 * period)
    return Morph(np.arange(count) * period, energies, ends, np.column_stack([1 - d, d]))


class Dynamical:
    def __init__(self, voice: Voice, book: Rulebook) -> None:
        templates, self.sounds, sources, timbres = _tables(voice)
        self._framer = Framer(voice, book, SAMPLE_RATE)
        self._inventory = Inventory(voice, book)
        self._unvoiced = Melp(voice, book)
        spectra = np.fft.rfft(templates.astype(np.float32))
        self._spectra = spectra / np.sqrt(_energy(spectra))[:, None, None]
        ways = passages(voice.templates.at_key_rows(voice.key_rows), book)
        chosen = choose_attractors(timbres.astype(float), sources, self.sounds, ways)
        borders = (voice.key_rows[1:] + voice.key_rows[:-1]) / 2
        self.attractor_of_frame = chosen[np.searchsorted(borders, range(len(voice.code.period)))]

    def render(self, plan: Plan, rng: np.random.Generator) -> np.ndarray:
        frames = self._framer.frames(plan)
        copied = self._unvoiced.unvoiced(frames, rng)
        output = np.pad(copied, (CLOSURE_SAMPLE, 0))
        for morph in self.morphs(frames):
            voiced = de_emphasize(random_trajectory(self.strands(morph), rng).samples)
            place = output[int(morph.starts[0]) :][: len(voiced)]
            place += voiced[: len(place)]
        return output[CLOSURE_SAMPLE:]

    def vowel_attractor(self, syllable: str) -> int:
        """The one in the middle of a syllable's vowel."""
        (options,) = self._inventory.units([Unit(syllable)])
        template = self._inventory.plain(syllable)
        if not (options.final and template):
            raise TTSError(f"{syllable} has no vowel, and so no attractor")
        return int(self.attractor_of_frame[(template.vowel + template.coda) // 2])

    def morphs(self, frames: Frames) -> Iterator[Morph]:
        """One for each stretch of unbroken voicing."""
        frames = frames.select(frames.voiced)
        keys = frames.keyframes
        rows, shares = [], []
        for key, share in ((frames.before, 1 - frames.progress), (frames.after, frames.progress)):
            rows += [keys.rows[key], keys.others[key]]
            shares += [share * (1 - keys.pulls[key]), share * keys.pulls[key]]
        whole = Morph(
            frames.starts,
            frames.amplitudes**2 * frames.lengths,
            self.attractor_of_frame[np.column_stack(rows)],
            np.column_stack(shares),
        )
        breaks = np.flatnonzero(np.diff(frames.starts) > frames.lengths[:-1] + CYCLE_SIZE) + 1
        if len(frames.starts):
            yield from map(Morph, *(np.split(field, breaks) for field in whole))

    def strands(self, morph: Morph) -> np.ndarray:
        """The moving attractor as (samples, strands), from CLOSURE_SAMPLE before the first closure.

        Each strand passes through the recorded cycles in turn, and no two are on the same one.
        """
        count = self._spectra.shape[1]
        whole = morph.starts.astype(int)
        places = whole - whole[0]
        strands = np.zeros((count, places[-1] + CYCLE_SIZE), np.float32)
        for first in range(0, len(places), _BATCH):
            batch = slice(first, first + _BATCH)
            ends = self._spectra[morph.attractors[batch]].view(np.float32)
            shares = morph.shares[batch].astype(np.float32)
            spectra = np.einsum("pe,pecb->pcb", shares, ends).view(np.complex64)  # eq. 1
            gains = np.sqrt(morph.energies[batch] / _energy(spectra))
            delays = np.exp(-1j * np.outer(morph.starts[batch] % 1, CYCLE_RADIANS))
            spectra *= (gains[:, None] * delays).astype(np.complex64)[:, None]
            for period, cycles in enumerate(np.fft.irfft(spectra), first):
                turn = (np.arange(count) + period) % count
                strands[:, places[period] : places[period] + CYCLE_SIZE] += cycles[turn]
        return strands.T


def random_trajectory(strands: np.ndarray, rng: np.random.Generator) -> attractor.Trajectory:
    """A trajectory from a random point about one thickness off the first strand."""
    start = rng.standard_normal(attractor.DIMENSION) / np.sqrt(attractor.DIMENSION)
    return attractor.follow(strands, start, rng.standard_normal(len(strands), np.float32))


def de_emphasize(samples: np.ndarray) -> np.ndarray:
    return np.convolve(samples, _DE_EMPHASIS)


def _energy(spectra: np.ndarray) -> np.ndarray:
    return (np.abs(spectra) ** 2 @ _ENERGY).mean(axis=-1) + 1e-20


def _tables(voice: Voice) -> tuple[np.ndarray, ...]:
    names = ("dynamical_cycles", "dynamical_sounds", "dynamical_frames", "dynamical_timbres")
    if not all(name in voice.tables for name in names):
        raise TTSError(
            f"the voice {voice.name} has no attractors for the dynamical back end; "
            "build it again with `tts voice build`"
        )
    templates, sounds, sources, timbres = tables = tuple(voice.tables[name] for name in names)
    fits = (
        [table.dtype.kind for table in tables] == ["i", "U", "i", "i"]
        and templates.shape[2:] == (CYCLE_SIZE,)
        and sounds.shape == sources.shape == templates.shape[:1]
        and len(templates) > 0
        and 2 <= templates.shape[1] <= 64
        and templates.any(axis=2).all()
        and timbres.shape[:-1] == voice.key_rows.shape
        and 0 <= sources.min() <= sources.max() < len(timbres)
    )
    if not fits:
        raise TTSError(f"the voice {voice.name} is damaged: its attractors do not fit together")
    return tables
