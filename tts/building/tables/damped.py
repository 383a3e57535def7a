"""The damped back end's tables: the components of each voiced frame, and how they die away."""

import numpy as np

from tts.building.mapper import Mapper
from tts.building.take import DE_EMPHASIS, Take
from tts.building.templates import Material
from tts.dsp.damped import damping
from tts.dsp.damped.components import find_components
from tts.rulebook.book import Rulebook
from tts.voice.format import SAMPLE_RATE

_SEGMENTS = 6  # parts of a period, each with a bandwidth of its own
_MEASURED = 5  # the glottal component and F1 to F4; higher bands hold mostly noise
_NEIGHBOURS = 3  # periods on either side whose energy is averaged
_LEEWAY = 1.5  # the factor by which a measured mean bandwidth may differ from the spectrum's
_BANDWIDTHS = 20, 1500  # Hz
_RESPONSE = 256  # samples of ringing that the amplitudes are fitted on
_FIT_FREQUENCIES = np.fft.rfftfreq(_RESPONSE, 1 / SAMPLE_RATE)
_RIDGE = 0.005  # keeps close components from growing large and cancelling each other
_BATCH = 256  # frames fitted together


def analyse_damping(material: Material, book: Rulebook, mapper: Mapper) -> dict[str, np.ndarray]:
    """Frequencies and amplitudes come from the merged spectra, patterns from recorded periods."""
    mean_f0 = float(np.concatenate([take.f0 for take in material.takes]).mean())
    order = damping.tract_order(mean_f0, SAMPLE_RATE)
    rows = np.flatnonzero([origin.voiced for origin in material.origins])
    origins, spectra = [material.origins[row] for row in rows], material.spectra[rows]
    frequencies, widths = find_components(np.exp(spectra), order, SAMPLE_RATE)
    bandwidths = np.repeat(widths[:, :, None], _SEGMENTS, axis=2)
    for row, origin in enumerate(origins):
        bandwidths[row, :_MEASURED] = _measure_bandwidths(
            origin.take, origin.frame, frequencies[row], widths[row]
        )
    bandwidths = np.rint(np.clip(bandwidths, *_BANDWIDTHS))
    batches = [slice(first, first + _BATCH) for first in range(0, len(rows), _BATCH)]
    jobs = [(spectra[b], frequencies[b], bandwidths[b], mean_f0) for b in batches]
    amplitudes = np.concatenate(list(mapper("fitting damped formants", _fit_amplitudes, jobs)))
    tables = {
        "damped_frequencies": frequencies,
        "damped_bandwidths": bandwidths,
        "damped_levels": 200 * np.log10(np.abs(amplitudes) + 1e-6),  # tenths of a dB
        "damped_phases": np.angle(amplitudes, deg=True),
    }
    # A vowel can be pulled towards an unvoiced frame, which takes the values of the next voiced.
    source = np.minimum(np.searchsorted(rows, range(len(material.origins))), len(rows) - 1)
    return {name: np.rint(table[source]).astype(np.int16) for name, table in tables.items()}


def _measure_bandwidths(
    take: Take, frame: int, frequencies: np.ndarray, widths: np.ndarray
) -> np.ndarray:
    """Hz, (components, segments), from the recorded periods around `frame`.

    Noise and close formants spoil the mean slope, so it is held near the spectrum's `widths`.
    """
    periods = take.periods
    voiced = np.flatnonzero(periods.voiced)
    middle = int(np.abs(voiced - frame).argmin())
    near = voiced[max(middle - _NEIGHBOURS, 0) : middle + _NEIGHBOURS + 1]
    closures = np.append(periods.starts[near], periods.starts[near[-1]] + periods.lengths[near[-1]])
    measured = damping.decay_bandwidths(take.samples, closures, frequencies, SAMPLE_RATE)
    measured = np.maximum(measured[:_MEASURED], _BANDWIDTHS[0])
    mean, widths = measured.mean(axis=1), widths[:_MEASURED]
    return measured * (np.clip(mean, widths / _LEEWAY, widths * _LEEWAY) / mean)[:, None]


def _fit_amplitudes(job: tuple[np.ndarray, np.ndarray, np.ndarray, float]) -> np.ndarray:
    """a exp(j theta) of each component, such that their sum has the wanted spectrum."""
    spectra, frequencies, bandwidths, f0 = job
    time = (np.arange(_RESPONSE) + 0.5) / SAMPLE_RATE
    segment = (time * f0 * _SEGMENTS).astype(int) % _SEGMENTS
    decay = np.pi / SAMPLE_RATE * bandwidths[:, :, segment].astype("f4")
    envelopes = np.exp(decay / 2 - decay.cumsum(axis=2))
    angles = (2 * np.pi * frequencies[:, :, None] * time).astype("f4")
    waves = np.concatenate([envelopes * np.sin(angles), envelopes * np.cos(angles)], axis=1)
    wanted = _minimum_phase(spectra - np.log(np.exp(spectra) @ DE_EMPHASIS)[:, None])
    # Errors count nearly as ratios, as in hearing, and less at high frequencies.
    weights = np.abs(wanted) ** -0.7 / np.sqrt(1 + _FIT_FREQUENCIES / 1000)
    basis = (np.fft.rfft(waves, norm="ortho") * weights[:, None]).astype(complex).view(float)
    gram = basis @ basis.transpose(0, 2, 1) * (1 + _RIDGE * np.eye(basis.shape[1]))
    parts = np.linalg.solve(gram, basis @ (wanted * weights).view(float)[:, :, None])
    real, imaginary = np.hsplit(parts[:, :, 0], 2)
    return real + 1j * imaginary


def _minimum_phase(spectra: np.ndarray) -> np.ndarray:
    """The complex response at _FIT_FREQUENCIES that has these logs of power."""
    cepstra = np.fft.irfft(spectra)[:, :_RESPONSE]
    cepstra[:, 0] /= 2
    return np.exp(np.fft.rfft(cepstra))
