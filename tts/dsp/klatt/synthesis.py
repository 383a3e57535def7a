"""From tracks to samples, and the level that they will have."""

import numpy as np

from tts.dsp.klatt import kernels
from tts.dsp.klatt.parameters import (
    AMPLITUDES,
    BANDWIDTHS,
    FORMANTS,
    FREQUENCIES,
    HIGHEST,
    SIGNS,
    SOURCES,
    STEP,
    UNITY,
    Tracks,
    columns,
    crossover,
    factor,
    parallel_scale,
    resonator,
    tilt_pole,
)

# At UNITY, AV gives a neutral vowel at 100 Hz an RMS near 0.08, AVS has the same fundamental as
# AV, and AH is about 16 dB weaker than AV.
_SOURCE_SCALES = np.array([0.2, 0.4, 0.005, 0.05])
_POLES = columns("FNP") + FREQUENCIES + columns("FNZ", "FGP", "FGZ")
_WIDTHS = columns("BNP") + BANDWIDTHS + columns("BNZ", "BGP", "BGZ", "BGS")
_PARALLEL = columns("AN") + AMPLITUDES + columns("AB")


def synthesize(tracks: Tracks, rng: np.random.Generator) -> np.ndarray:
    """STEP seconds of float32 samples for each row, at the tracks' rate."""
    edges = np.rint(np.arange(len(tracks) + 1) * STEP * tracks.rate).astype(np.int64)
    noise = rng.standard_normal((2, edges[-1]), np.float32)
    b, c, gains, sources, cycles, switch = _controls(tracks, _amplitudes(tracks))
    crossovers = crossover(tracks["FB"], tracks.rate)
    signals = kernels.excite(sources, cycles, tracks["OQ"] / 100, crossovers, edges, noise)
    return kernels.run(b, c, gains, switch, edges, signals)


def set_levels(tracks: Tracks, relative: np.ndarray, rms: np.ndarray) -> None:
    """Set the sources so that each row has its `rms`.

    `relative` is (rows, SOURCES), in dB, with -inf for a source that is off. The gain of the
    filters changes by tens of dB with the formants, so it is computed for every row.
    """
    unit = 10 ** (relative / 20) * _SOURCE_SCALES
    power = kernels.mean_squares(*_controls(tracks, unit))
    shift = 20 * np.log10(np.maximum(rms, 1e-12)) - 10 * np.log10(np.maximum(power, 1e-30))
    levels = np.where(power[:, None] > 0, UNITY + relative + shift[:, None], 0)
    tracks.values[:, columns(*SOURCES)] = np.clip(levels, 0, HIGHEST[columns(*SOURCES)])


def _amplitudes(tracks: Tracks) -> np.ndarray:
    gain = factor(tracks["G0"])[:, None]
    return factor(tracks.values[:, columns(*SOURCES)]) * _SOURCE_SCALES * gain


def _controls(tracks: Tracks, sources: np.ndarray) -> tuple[np.ndarray, ...]:
    """The arguments that the kernels share."""
    rate, values = tracks.rate, tracks.values
    poles, widths = np.pad(values[:, _POLES], ((0, 0), (0, 1))), values[:, _WIDTHS]
    b, c = resonator(poles, widths, rate)
    # A formant beyond NFC or the Nyquist frequency is left out of both branches.
    present = np.ones(poles.shape, bool)
    present[:, 1 : FORMANTS + 1] = np.arange(FORMANTS) < np.rint(tracks["NFC"])[:, None]
    present &= poles < rate / 2
    branch = slice(FORMANTS + 1)
    differenced = np.arange(FORMANTS + 1) != 1
    gains = factor(values[:, _PARALLEL]) * SIGNS
    safe = np.minimum(poles[:, branch], rate / 2)
    gains[:, branch] *= present[:, branch] * parallel_scale(
        safe, widths[:, branch], rate, differenced
    )
    cycles = np.where(sources[:, :2].any(axis=1), tracks["F0"] / rate, 0)
    switch = np.rint(tracks["SW"])
    glottal = (cycles > 0) | (sources[:, 2] > 0)
    cascade, parallel = _held(glottal), _held((sources[:, 3] > 0) | glottal & (switch > 0))
    b = np.column_stack([b * present, tilt_pole(tracks["TL"], rate)])
    c = np.column_stack([c * present, np.zeros(len(c))])
    b, c = (np.hstack([x[cascade], x[parallel, branch]]) for x in (b, c))
    arrays = b, c, gains[parallel], sources, cycles, switch
    return tuple(np.ascontiguousarray(array, float) for array in arrays)


def _held(excited: np.ndarray) -> np.ndarray:
    """The row whose filters a branch has in each row.

    It rings out with the last ones that it was excited with, since those meant for the other
    branch would make a click of the ringing, and it takes the next ones a row early.
    """
    rows = np.arange(len(excited))
    held = np.maximum.accumulate(rows * excited)
    early = np.flatnonzero(~excited[:-2] & ~excited[1:-1] & excited[2:]) + 1
    held[early] = early + 1
    return held
