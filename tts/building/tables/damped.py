"""The damped back end's tables: the parallel formants of each voiced key row.

Each formant gets one bandwidth for the whole period. The recorded excitation that will drive it
already carries its damping pattern, and a second one takes the wave further from the recording's.
"""

import numpy as np

from tts.building.mapper import Mapper
from tts.building.take import DE_EMPHASIS
from tts.building.templates import Material
from tts.dsp.damped.amplitudes import fit_spectra
from tts.dsp.damped.components import find_components
from tts.dsp.damped.damping import tract_order
from tts.rulebook.book import Rulebook
from tts.voice.format import SAMPLE_RATE

_BANDWIDTHS = 20, 1500  # Hz
_BATCH = 512  # frames fitted together


def analyse_damping(material: Material, book: Rulebook, mapper: Mapper) -> dict[str, np.ndarray]:
    mean_f0 = float(np.concatenate([take.f0 for take in material.takes]).mean())
    rows = np.flatnonzero([origin.voiced for origin in material.origins])
    batches = np.split(material.spectra[rows], range(_BATCH, len(rows), _BATCH))
    fits = mapper("fitting damped formants", _fit_formants, [(each, mean_f0) for each in batches])
    frequencies, bandwidths, amplitudes = map(np.concatenate, zip(*fits, strict=True))
    tables = {
        "damped_frequencies": frequencies,
        "damped_bandwidths": bandwidths,
        "damped_levels": 200 * np.log10(np.abs(amplitudes) + 1e-6),  # tenths of a dB
        "damped_phases": np.angle(amplitudes, deg=True),
    }
    # A vowel can be pulled towards an unvoiced frame, which takes the values of the next voiced.
    source = np.minimum(np.searchsorted(rows, range(len(material.origins))), len(rows) - 1)
    return {name: np.rint(table[source]).astype(np.int16) for name, table in tables.items()}


def _fit_formants(job: tuple[np.ndarray, float]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The frequencies, bandwidths and complex amplitudes for a batch of spectra."""
    spectra, f0 = job
    power = np.exp(spectra)
    frequencies, widths = find_components(power, tract_order(f0, SAMPLE_RATE), SAMPLE_RATE)
    bandwidths = np.rint(widths.clip(*_BANDWIDTHS))[:, :, None]
    equally_loud = spectra - np.log(power @ DE_EMPHASIS)[:, None]
    amplitudes = fit_spectra(equally_loud, frequencies, bandwidths, f0, SAMPLE_RATE)
    return frequencies, bandwidths, amplitudes
