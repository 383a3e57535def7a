"""A recording coded period by period as an all-pole filter and a few pulses, and decoded."""

import numpy as np
from scipy import signal

from tts.copying.measure import Measured
from tts.dsp import lpc, multipulse
from tts.dsp.batch_filter import SIZE, filter_spectra, overlap_add
from tts.dsp.periods import LONGEST, RESIDUAL_LEAD
from tts.voice.format import EMPHASIS, ORDER

_PULSES = 8
_BATCH = 1024  # frames


def copy_melp(measured: Measured, rng: np.random.Generator) -> np.ndarray:
    periods = measured.periods
    output = np.zeros(len(measured.samples) + SIZE)
    for first in range(0, len(periods.starts), _BATCH):
        batch = slice(first, first + _BATCH)
        residual, starts = periods.residual[batch], periods.starts[batch]
        polynomials = lpc.to_polynomial(lpc.fit_spectrum(periods.power[batch], ORDER))
        lengths = np.maximum(periods.lengths[batch], _PULSES)
        times, amplitudes = multipulse.find_pulses(residual, lengths, polynomials, _PULSES)
        excitations = np.zeros((len(starts), SIZE), np.float32)
        np.put_along_axis(excitations, times, amplitudes, 1)
        # Pulses alone would make a fricative crackle, so noise stands in for what they miss.
        missed = np.square(residual - excitations[:, :LONGEST]).sum(axis=1) * ~periods.voiced[batch]
        noise = rng.standard_normal(residual.shape) * (np.arange(LONGEST) < lengths[:, None])
        excitations[:, :LONGEST] += noise * np.sqrt(missed / lengths)[:, None]
        begin, end = starts[0], starts[-1] + SIZE
        spectra = filter_spectra(excitations, polynomials)
        wanted = periods.power[batch].mean(axis=1) * lengths
        gains = np.sqrt(wanted / (2 * np.square(np.abs(spectra)).sum(axis=1) + 1e-30))
        spectra *= np.where(periods.voiced[batch], 1, gains)[:, None]
        output[begin:end] += overlap_add(spectra, starts - begin, end - begin)
    speech = signal.lfilter([1], [1, -EMPHASIS], output)
    return speech[RESIDUAL_LEAD : RESIDUAL_LEAD + len(measured.samples)].astype(np.float32)
