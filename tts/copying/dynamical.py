"""A recording whose voiced parts are a new trajectory on its own attractors."""

import numpy as np

from tts.copying.measure import Measured
from tts.copying.melp import decode, respaced
from tts.dsp.dynamical.attractor import Beats, recorded_attractor
from tts.dsp.dynamical.cycles import Morph, RecordedPeriods
from tts.dsp.dynamical.maps import choose_embedding, fit_maps
from tts.dsp.melp.decoder import decoder
from tts.dsp.melp.encoder import encode
from tts.voice.format import SAMPLE_RATE

_EXCERPT, _EXCERPTS = SAMPLE_RATE // 5, 40  # samples in each, and how many choose the embedding


def copy_dynamical(
    measured: Measured, rng: np.random.Generator, rate: float = 1.0, semitones: float = 0.0
) -> np.ndarray:
    marks, voiced = measured.periods.marks, measured.periods.voiced
    coded = encode(measured.samples, marks, voiced, SAMPLE_RATE)
    unvoiced = coded._replace(energies=coded.energies * ~voiced)
    output = decode(unvoiced, measured, rng, rate, semitones)

    raised = np.where(voiced, 2 ** (semitones / 12), 1)
    rows, times = respaced(marks, len(measured.samples), raised, rate)
    rows, times = rows[voiced[rows]], times[voiced[rows]]
    edges = np.array([0, *np.flatnonzero(np.diff(voiced)) + 1, len(voiced)])
    periods = RecordedPeriods(coded.code, decoder(SAMPLE_RATE), edges)
    beats = Beats(times, coded.energies[rows] / raised[rows], len(output))
    reflection = coded.code.reflection[rows]
    attractor = recorded_attractor(periods, Morph.along(rows), reflection, beats, rng)

    firsts = np.unique(times.astype(int) // _EXCERPT) * _EXCERPT
    firsts = firsts[:: len(firsts) // _EXCERPTS + 1]
    embedding = choose_embedding([attractor.offsets[first:][:_EXCERPT] for first in firsts])
    return output + attractor.trajectory(fit_maps(attractor.offsets, embedding), rng)
