"""A recording through the MELP coder, perhaps at another rate and pitch."""

import numpy as np

from tts.copying.measure import Measured
from tts.dsp.melp.decoder import CUTOFF, decoder, overlap_add, placements
from tts.dsp.melp.encoder import Coded, encode
from tts.voice.format import SAMPLE_RATE

_BATCH = 1024  # frames
_LONG_PERIOD_PERCENTILE = 95


def copy_melp(
    measured: Measured,
    rng: np.random.Generator,
    rate: float = 1.0,
    semitones: float = 0.0,
    pulses: int | None = None,
) -> np.ndarray:
    periods = measured.periods
    coded = encode(measured.samples, periods.marks, periods.voiced, SAMPLE_RATE, pulses)
    return decode(coded, measured, rng, rate, semitones)


def decode(
    coded: Coded, measured: Measured, rng: np.random.Generator, rate: float, semitones: float
) -> np.ndarray:
    voiced, cutoff = measured.periods.voiced, 0.0
    if voiced.any() and (rate, semitones) != (1, 0):  # moved periods would leave a rumble
        low = SAMPLE_RATE / np.percentile(measured.periods.lengths[voiced], _LONG_PERIOD_PERCENTILE)
        cutoff = CUTOFF * low * min(2 ** (semitones / 12), 1)
    coder = decoder(SAMPLE_RATE, cutoff)
    raised = np.where(voiced, 2 ** (semitones / 12), 1)
    rows, times = respaced(measured.periods.marks, len(measured.samples), raised, rate)
    starts, fractions = placements(coded.code, rows, times)
    length = round(len(measured.samples) / rate)
    output = np.zeros(length + coder.size + 2, np.float32)
    # Noise that is repeated would take on a pitch, so a repeat has a random sign.
    repeated = ~voiced[rows] & (np.diff(rows, prepend=-1) == 0)
    signs = np.where(repeated, rng.choice([-1, 1], len(rows)), 1).astype(np.float32)
    for first in range(0, len(rows), _BATCH):
        batch = slice(first, first + _BATCH)
        own = rows[batch]
        excitations = coder.excitations(coded.code, own) * signs[batch, None]
        if coded.code.noise.any():
            noise = rng.standard_normal((len(own), coder.width), np.float32)
            coder.add_noise(excitations, coded.code, own, voiced[own], noise)
        energies = coded.energies[own] / raised[own]
        grains = coder.grains(excitations, coded.code.reflection[own], fractions[batch], energies)
        overlap_add(output, grains, starts[batch] + 1)
    return output[coder.lead + 1 :][:length]


def respaced(
    marks: np.ndarray, total: int, raised: np.ndarray, rate: float
) -> tuple[np.ndarray, np.ndarray]:
    """The frame that each output frame repeats, and the sample at which it starts."""
    steps = (np.diff(marks, append=total) / raised).clip(1)
    borders = (marks[1:] + marks[:-1]) / 2
    rows, times, time = [], [], marks[0] / rate
    while time * rate < total - 0.5:
        rows.append(row := int(np.searchsorted(borders, time * rate)))
        times.append(time)
        time += steps[row]
    return np.array(rows), np.array(times)
