"""From samples to coded frames, by analysis through the decoder (Wang et al., section 3)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import ndimage

from tts.dsp import lpc
from tts.dsp.melp import multipulse
from tts.dsp.melp.decoder import (
    FRACTIONS,
    PULSE_SCALE,
    Decoder,
    MelpCode,
    decoder,
    overlap_add,
)
from tts.dsp.periods import period_spectra

_POOLED_PERIODS = 1.2  # the standard deviation of the weights that smooth the filters in time
# The share of a filter's power that is spread evenly, so that it does not model an empty band.
# A higher rate has more such bands.
_FLOOR, _FLOOR_RATE = 1e-5, 16000
_SILENT = 1e-6  # share of the loudest frame's power; a fainter frame has no say in the filters
_WIDENING_HZ = 30  # of every resonance, so that it dies away within a grain
_ROUNDS = 2  # of correcting the excitation by what the decoder still gets wrong
_BATCH = 512  # frames


class Coded(NamedTuple):
    code: MelpCode
    energies: np.ndarray  # of each frame's grain; with these the decoder gives the recording back


def filter_order(rate: int) -> int:
    """Two poles for each kilohertz of bandwidth, and four for the voice source."""
    return rate // 1000 + 4


def smooth_filters(
    samples: np.ndarray, marks: np.ndarray, voiced: np.ndarray, rate: int
) -> np.ndarray:
    """Reflection coefficients for the frames that start at `marks`."""
    order = filter_order(rate)
    power = period_spectra(samples, marks, voiced, decoder(rate).emphasis, rate)
    lags = np.fft.irfft(power.astype(float))[:, : order + 1]
    # Each frame counts the same, so that a burst does not take on the formants of its loud vowel.
    lags /= lags[:, :1] + _SILENT * lags[:, 0].max() + 1e-20
    lags = ndimage.gaussian_filter1d(lags, _POOLED_PERIODS, axis=0, mode="nearest")
    lags[:, 0] *= 1 + _FLOOR * (rate / _FLOOR_RATE) ** 4
    widening = np.exp(-0.5 * (2 * np.pi * _WIDENING_HZ * np.arange(order + 1) / rate) ** 2)
    return lpc.levinson(lags * widening)


def encode(
    samples: np.ndarray,
    marks: np.ndarray,
    voiced: np.ndarray,
    rate: int,
    pulses: int | None = None,
    reflection: np.ndarray | None = None,
) -> Coded:
    """Code the frames that start at `marks`, which are in samples and may have fractions.

    Each frame keeps `pulses` pulses, or by default one at every sample.
    """
    coder = decoder(rate)
    if reflection is None:
        reflection = smooth_filters(samples, marks, voiced, rate)
    closures = np.rint((marks + coder.lead) * FRACTIONS).astype(np.int64)
    starts = closures // FRACTIONS - coder.lead
    period = np.diff(starts, append=max(len(samples), starts[-1] + 1)).clip(1)
    wanted = np.pad(np.asarray(samples, np.float32), (coder.lead, coder.size))
    excitation = np.zeros_like(wanted)
    before = np.append(period[0], period[:-1])
    code = MelpCode(reflection, closures, before, period, np.zeros(len(marks)), excitation)

    # The excitation is kept relative to its own local peak, so that 8 bits serve loud and soft.
    residual = _inverse_filtered(wanted, code, starts, coder)
    around = sliding_window_view(np.abs(residual), coder.width)
    gains = np.concatenate(
        [
            (around[starts[rows]] * (coder.windows(before[rows], period[rows]) > 0)).max(axis=1)
            for rows in _batches(code)
        ]
    ).clip(1e-9)
    scale = np.zeros_like(wanted)
    for rows in _batches(code):
        windows = coder.windows(before[rows], period[rows])
        overlap_add(scale, gains[rows, None] * windows, starts[rows])
    scale[scale == 0] = np.inf
    excitation += residual / scale
    error = wanted - _synthesized(code, gains, starts, coder)
    for _ in range(_ROUNDS):
        step = _inverse_filtered(error, code, starts, coder) / scale
        effect = _synthesized(code._replace(excitation=step), gains, starts, coder)
        excitation += step * _best_share(effect, error, coder.width)
        np.clip(excitation, -1, 1, out=excitation)
        error = wanted - _synthesized(code, gains, starts, coder)

    energies = np.concatenate(
        [coder.energies(_spectra(code, rows, coder)) for rows in _batches(code)]
    )
    if pulses is not None:
        code = _thinned(code, voiced, pulses, coder)
    quantized = np.rint(code.excitation.clip(-1, 1) * PULSE_SCALE).astype(np.int8)
    return Coded(code._replace(excitation=quantized), energies * gains**2)


def _best_share(effect: np.ndarray, error: np.ndarray, width: int) -> np.ndarray:
    """How much of a correction helps around each sample.

    Where the filters change quickly, a whole correction would overshoot.
    """
    gain, cost = (
        ndimage.uniform_filter1d(effect * x.astype(float), width) for x in (error, effect)
    )
    return ndimage.uniform_filter1d((gain / (np.abs(cost) + 1e-20)).clip(0, 1), width // 4)


def _batches(code: MelpCode) -> Iterator[np.ndarray]:
    count = len(code.period)
    return (np.arange(first, min(first + _BATCH, count)) for first in range(0, count, _BATCH))


def _spectra(code: MelpCode, rows: np.ndarray, coder: Decoder) -> np.ndarray:
    pulses = coder.excitations(code, rows)
    return coder.spectra(pulses, code.reflection[rows], np.zeros(len(rows), int))


def _synthesized(
    code: MelpCode, gains: np.ndarray, starts: np.ndarray, coder: Decoder
) -> np.ndarray:
    output = np.zeros_like(code.excitation)
    for rows in _batches(code):
        grains = np.fft.irfft(_spectra(code, rows, coder), norm="ortho")
        overlap_add(output, grains * gains[rows, None], starts[rows])
    return output


def _inverse_filtered(
    samples: np.ndarray, code: MelpCode, starts: np.ndarray, coder: Decoder
) -> np.ndarray:
    """The decoder run backwards. It is exact only where neighbouring filters are the same."""
    output, frames = np.zeros_like(samples), sliding_window_view(samples, coder.size)
    history = coder.size - coder.width  # the filter needs the samples before the frame's own
    earlier = sliding_window_view(np.pad(samples, (history, 0)), history)
    emphasis = (1 / coder.de_emphasis).astype(np.complex64)
    for rows in _batches(code):
        circular = np.hstack([frames[starts[rows], : coder.width], earlier[starts[rows]]])
        spectra = np.fft.rfft(circular, norm="ortho") * emphasis
        spectra *= coder.inverse_filters(code.reflection[rows])
        residuals = np.fft.irfft(spectra, norm="ortho")[:, : coder.width]
        windows = coder.windows(code.before[rows], code.period[rows])
        overlap_add(output, residuals * windows, starts[rows])
    return output


def _thinned(code: MelpCode, voiced: np.ndarray, count: int, coder: Decoder) -> MelpCode:
    """With `count` pulses a frame. Noise stands in for what they miss of a voiceless frame."""
    sparse, noise = np.zeros_like(code.excitation), np.zeros(len(voiced))
    # The glottis starts to close before the closure, so a frame's pulses start a little early.
    edges = code.closures // FRACTIONS - np.minimum(code.before // 4, coder.lead)
    width = coder.width
    lengths = np.diff(edges, append=edges[-1] + code.period[-1]).clip(1, width)
    for rows in _batches(code):
        own = np.arange(width) < lengths[rows, None]
        residual = sliding_window_view(code.excitation, width)[edges[rows]] * own
        polynomials = lpc.to_polynomial(code.reflection[rows])
        room = np.maximum(lengths[rows], min(count, width))
        places, amplitudes = multipulse.find_pulses(residual, room, polynomials, min(count, width))
        np.add.at(sparse, edges[rows, None] + places, amplitudes)
        kept = np.square(amplitudes).sum(axis=1) / (np.square(residual).sum(axis=1) + 1e-20)
        noise[rows] = (1 - kept).clip(0) * np.where(voiced[rows], multipulse.BREATH, 1)
    return code._replace(excitation=sparse, noise=noise)
