"""Glottal closure instants by the dyadic spline wavelet transform (Wang et al., section 2)."""

import numpy as np
from scipy import ndimage, signal

from tts.dsp import lpc
from tts.dsp.pitch import STEP

_SCALES = 3  # 2^1 to 2^3 samples
_SPACING_COST = 25.0  # for each squared log ratio of a spacing to the tracked period


def wavelet_transform(samples: np.ndarray, scales: int) -> np.ndarray:
    """Rows j = 1..scales of the transform with the quadratic spline wavelet, without delay.

    The wavelet is the derivative of a cubic spline, so a row peaks where the signal steps up.
    """
    rows = []
    smooth = np.asarray(samples, float)
    for j in range(scales):
        gap = 2**j
        spline, slope = np.zeros(4 * gap + 1), np.zeros(2 * gap + 1)
        spline[::gap] = np.array([1, 4, 6, 4, 1]) / 16
        slope[[0, -1]] = -0.5, 0.5
        rows.append(ndimage.correlate1d(smooth, slope))
        smooth = ndimage.correlate1d(smooth, spline)
    return np.array(rows)


def glottal_wave(samples: np.ndarray, rate: int) -> np.ndarray:
    """The glottal flow derivative: speech without its formants, signed so that closures step up.

    Formant ringing has steps of its own, which the transform would take for closures.
    """
    hop, order = rate // 100, rate // 1000 + 2
    padded = np.pad(np.asarray(samples, float), (2 * hop, 3 * hop))
    views = np.lib.stride_tricks.sliding_window_view
    frames = views(np.diff(padded, prepend=0), 3 * hop)[hop:-hop:hop] * np.hanning(3 * hop)
    power = np.abs(np.fft.rfft(frames, 4 * hop)) ** 2
    inverse = lpc.to_polynomial(lpc.fit_spectrum(power, order))
    history = views(padded[2 * hop - order :], order + 1)[: len(inverse) * hop, ::-1]
    wave = np.einsum("fso,fo->fs", history.reshape(len(inverse), hop, -1), inverse).ravel()
    wave = wave[: len(samples)]
    # A closure is the sharp end of a deep trough: the wave is skewed down and its slope up.
    # Each stretch votes by the level of its speech, or one that is badly predicted would decide.
    speech, own = (ndimage.uniform_filter1d(x**2.0, rate // 40).clip(0) for x in (samples, wave))
    even = wave * np.sqrt(speech / (own + 1e-9 * speech + 1e-30))
    return wave if _skewness(wavelet_transform(even, 1)[0]) >= _skewness(even) else -wave


def _skewness(values: np.ndarray) -> float:
    return float(np.mean(values**3) / (np.mean(values**2) ** 1.5 + 1e-30))


def find_closures(samples: np.ndarray, rate: int, f0: np.ndarray) -> list[np.ndarray]:
    """Sample indices of the closures, one array for each voiced run of the track `f0`."""
    strength = wavelet_transform(glottal_wave(samples, rate), _SCALES).sum(axis=0)
    strength /= ndimage.maximum_filter1d(np.abs(strength), rate // 80) + 1e-12
    peaks = signal.find_peaks(strength)[0]
    edges = np.flatnonzero(np.diff(f0 > 0, prepend=False, append=False)).reshape(-1, 2)
    runs = []
    for first, last in edges:
        times = np.arange(first, last) * STEP * rate
        periods = rate / f0[first:last]
        inside = peaks[(peaks > times[0] - periods[0]) & (peaks < times[-1] + periods[-1])]
        if len(inside) > 1:
            chain = _best_chain(inside, strength[inside], np.interp(inside, times, periods))
            if len(chain) > 2:
                runs.append(chain)
    return runs


def _best_chain(peaks: np.ndarray, strength: np.ndarray, periods: np.ndarray) -> np.ndarray:
    """The strongest sequence of peaks that stand about a period apart."""
    score = np.where(peaks < peaks[0] + 1.5 * periods, strength, -1e6)
    origin = np.full(len(peaks), -1)
    earliest = np.searchsorted(peaks, peaks - 2 * periods)
    latest = np.searchsorted(peaks, peaks - 0.5 * periods)
    for i in np.flatnonzero(latest > 0):
        before = slice(min(earliest[i], latest[i] - 1), latest[i])
        misfit = np.log((peaks[i] - peaks[before]) / periods[i]) ** 2
        options = score[before] - _SPACING_COST * misfit + strength[i]
        best = options.argmax()
        if options[best] > score[i]:
            score[i], origin[i] = options[best], before.start + best
    chain = [int(np.where(peaks > peaks[-1] - 1.5 * periods, score, -np.inf).argmax())]
    while origin[chain[-1]] >= 0:
        chain.append(origin[chain[-1]])
    return peaks[chain[::-1]]
