"""Cut speech into pitch periods, or fixed frames where unvoiced, and measure each one."""

from dataclasses import dataclass

import numpy as np

SIZE = 512  # of the transform at 16 kHz; a frame with its tapers must fit
NOISE_STEP = 0.005  # seconds in an unvoiced frame
_VOICED_TAPER, _NOISE_TAPER = 0.45, 0.7  # shares of a frame
_GUARD_SECONDS = 0.0002  # before a closure, which is found to within about that


@dataclass
class Periods:
    """Each array has one row for each frame."""

    marks: np.ndarray  # samples, with a fraction; a voiced frame starts at its glottal closure
    starts: np.ndarray  # the same in whole samples
    lengths: np.ndarray  # samples
    voiced: np.ndarray
    power: np.ndarray  # (frames, bins); the mean over bins is the mean square


def measure_periods(
    samples: np.ndarray, runs: list[np.ndarray], rate: int, emphasis: float
) -> Periods:
    """`runs` holds the closures of each voiced stretch.

    The spectra are those of the signal through 1 - emphasis z^-1.
    """
    marks, voiced = _frame_marks(len(samples), runs, NOISE_STEP * rate)
    starts = np.rint(marks).astype(int)
    power = period_spectra(samples, marks, voiced, emphasis, rate)
    return Periods(marks, starts, _lengths(starts, len(samples), rate), voiced, power)


def period_spectra(
    samples: np.ndarray, marks: np.ndarray, voiced: np.ndarray, emphasis: float, rate: int
) -> np.ndarray:
    """The window is flat from one closure to shortly before the next, which it leaves out.

    The tapers of neighbouring periods sum to one, so every harmonic keeps its amplitude.
    """
    size, starts = _transform_size(rate), np.rint(marks).astype(int)
    lengths, margin = _lengths(starts, len(samples), rate)[:, None], size // 4
    padded = np.pad(np.asarray(samples, np.float32), (margin + 1, size))
    emphasized = padded[1:] - np.float32(emphasis) * padded[:-1]
    frames = np.lib.stride_tricks.sliding_window_view(emphasized, size)[starts]
    time = np.arange(size) - margin + _GUARD_SECONDS * rate
    taper = np.where(voiced, _VOICED_TAPER, _NOISE_TAPER)[:, None] * lengths
    rise, fall = (np.clip(t / taper + 1, 0, 1).astype(np.float32) for t in (time, time - lengths))
    frames *= np.sin(np.pi / 2 * rise) ** 2 - np.sin(np.pi / 2 * fall) ** 2
    return (np.abs(np.fft.rfft(frames)) ** 2 / lengths).astype(np.float32)


def _transform_size(rate: int) -> int:
    return -(-SIZE * rate // 16000 // 128) * 128


def _lengths(starts: np.ndarray, total: int, rate: int) -> np.ndarray:
    return np.diff(starts, append=total).clip(1, _transform_size(rate) // 2)


def _frame_marks(total: int, runs: list[np.ndarray], step: float) -> tuple[np.ndarray, np.ndarray]:
    """Noise is cut in exact steps back from the voice, so that it can be laid out the same way."""
    marks: list[float] = []
    voiced: list[bool] = []
    cursor = 0.0
    for run in [*runs, np.array([total])]:
        closures = run[run >= cursor]
        if not len(closures):
            continue
        count = round((closures[0] - cursor) / step)
        noise = closures[0] - step * np.arange(count, 0, -1)
        noise[:1] = cursor
        marks += [*noise, *closures[:-1]]
        voiced += [False] * count + [True] * (len(closures) - 1)
        cursor = closures[-1]
    return np.array(marks, float), np.array(voiced, bool)
