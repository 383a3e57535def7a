"""Programme loudness and true peaks of one channel, after ITU-R BS.1770-4."""

import math

import numpy as np

from tts.dsp.level import CEILING, limit, resample

# The K-weighting of the Recommendation's tables 1 and 2: numerator and denominator at 48 kHz.
_FILTER_RATE = 48000
_HEAD_SHELF = (
    (1.53512485958697, -2.69169618940638, 1.19839281085285),
    (1.0, -1.69065929318241, 0.73248077421585),
)
_HIGH_PASS = ((1.0, -2.0, 1.0), (1.0, -1.99004745483398, 0.99007225036621))
_RINGING = 0.1  # seconds after which the weighting's impulse response has died away
_OFFSET_DB = -0.691  # cancels the weighting's gain at 997 Hz
_STEP = 0.1  # seconds between gating blocks
_STEPS_A_BLOCK = 4
_ABSOLUTE_GATE_LUFS = -70.0
_RELATIVE_GATE_LU = -10.0
_OVERSAMPLING = 8  # a peak is then missed by at most 0.17 dB
_QUICKENING = 16  # shortens the reach of the limiter to about a millisecond
_EDGE = 64  # samples of silence, in which a peak just outside the signal can show


class LoudnessMeter:
    """Measures a programme that comes in pieces, each of which ends in a pause."""

    def __init__(self, sample_rate: int) -> None:
        self._rate = sample_rate
        self._step = round(_STEP * sample_rate)
        self._powers: list[float] = []  # mean square of each whole step
        self._rest = np.zeros(0)  # squares of the step that has begun

    def add(self, samples: np.ndarray) -> None:
        squares = np.concatenate([self._rest, k_weight(samples, self._rate) ** 2])
        whole = len(squares) - len(squares) % self._step
        self._powers += squares[:whole].reshape(-1, self._step).mean(axis=1).tolist()
        self._rest = squares[whole:]

    def loudness(self) -> float:
        """The gated loudness in LUFS (equation 7), or minus infinity for silence."""
        powers = np.pad(self._powers, (0, max(_STEPS_A_BLOCK - len(self._powers), 0)))
        blocks = np.convolve(powers, np.full(_STEPS_A_BLOCK, 1 / _STEPS_A_BLOCK), "valid")
        blocks = blocks[blocks > 10 ** ((_ABSOLUTE_GATE_LUFS - _OFFSET_DB) / 10)]
        if not len(blocks):
            return -math.inf
        blocks = blocks[blocks > blocks.mean() * 10 ** (_RELATIVE_GATE_LU / 10)]
        return _OFFSET_DB + 10 * math.log10(blocks.mean())


def k_weight(samples: np.ndarray, sample_rate: int) -> np.ndarray:
    """Filter by the 48 kHz response, which a spectrum allows at any sample rate."""
    size = 1 << (len(samples) + round(_RINGING * sample_rate)).bit_length()
    hz = np.minimum(np.fft.rfftfreq(size, 1 / sample_rate), _FILTER_RATE / 2)
    z = np.exp(2j * np.pi * hz / _FILTER_RATE)
    spectrum = np.fft.rfft(samples, size)
    for numerator, denominator in (_HEAD_SHELF, _HIGH_PASS):
        spectrum = spectrum * np.polyval(numerator, z) / np.polyval(denominator, z)
    return np.fft.irfft(spectrum, size)[: len(samples)]


def true_peaks(samples: np.ndarray, sample_rate: int) -> np.ndarray:
    """For each sample, the largest magnitude that the waveform has from it to the next."""
    padded = np.pad(samples.astype(np.float32), _EDGE)
    fine = np.abs(resample(padded, sample_rate, _OVERSAMPLING * sample_rate))
    peaks = np.maximum.reduce([fine[phase::_OVERSAMPLING] for phase in range(_OVERSAMPLING)])
    return np.maximum(peaks[_EDGE:-_EDGE], np.abs(samples))


def limit_true_peaks(
    samples: np.ndarray, peaks: np.ndarray, ceiling: float, sample_rate: int, is_quick: bool = False
) -> np.ndarray:
    """Turn the gain smoothly down wherever `peaks`, from `true_peaks`, pass `ceiling`.

    A quick limiter follows the pitch pulses, so it leaves speech louder but a little rougher.
    """
    envelope = np.maximum(peaks * (CEILING / ceiling), 1e-6)
    return samples * (
        limit(envelope, sample_rate // _QUICKENING if is_quick else sample_rate) / envelope
    )
