"""Cut speech into pitch periods, or fixed frames where unvoiced, and measure each one."""

from dataclasses import dataclass

import numpy as np

from tts.dsp import lpc

SIZE = 512  # of the transform; a frame with its tapers must fit
LONGEST = 256  # samples of residual kept for a frame
RESIDUAL_LEAD = 24  # samples of residual before a closure: the glottis starts to close earlier


@dataclass
class Periods:
    """Each array has one row for each frame."""

    starts: np.ndarray  # samples; a voiced frame starts at its glottal closure
    lengths: np.ndarray  # samples
    voiced: np.ndarray
    power: np.ndarray  # (frames, SIZE / 2 + 1); the mean over bins is the mean square
    residual: np.ndarray  # (frames, LONGEST), from RESIDUAL_LEAD samples before the start


def measure_periods(
    samples: np.ndarray, runs: list[np.ndarray], hop: int, order: int, emphasis: float
) -> Periods:
    """`runs` holds the closures of each voiced stretch; other frames are about `hop` long.

    Spectra and residuals are those of the signal through 1 - emphasis z^-1.
    """
    starts, voiced = _frame_starts(len(samples), runs, hop)
    lengths = np.minimum(np.diff(starts, append=len(samples)), LONGEST)
    margin = SIZE // 4
    padded = np.pad(np.asarray(samples, float), (margin + 1, SIZE))
    emphasized = padded[1:] - emphasis * padded[:-1]
    frames = emphasized[starts[:, None] + np.arange(SIZE)]
    window = _window(np.arange(SIZE) - margin, lengths[:, None], voiced[:, None])
    power = np.abs(np.fft.rfft(frames * window)) ** 2 / lengths[:, None]
    inverse = lpc.to_polynomial(lpc.fit_spectrum(power, order))
    residual = np.fft.irfft(np.fft.rfft(frames) * np.fft.rfft(inverse, SIZE))
    residual = residual[:, margin - RESIDUAL_LEAD :][:, :LONGEST] * (
        np.arange(LONGEST) < lengths[:, None]
    )
    return Periods(starts, lengths, voiced, power.astype("f4"), residual.astype("f4"))


def _frame_starts(total: int, runs: list[np.ndarray], hop: int) -> tuple[np.ndarray, np.ndarray]:
    starts: list[int] = []
    voiced: list[bool] = []
    cursor = 0
    for run in [*runs, np.array([total])]:
        closures = run[run >= cursor]
        if not len(closures):
            continue
        count = round((closures[0] - cursor) / hop)
        starts += [*np.linspace(cursor, closures[0], count, endpoint=False, dtype=int)]
        starts += [*closures[:-1]]
        voiced += [False] * count + [True] * (len(closures) - 1)
        cursor = closures[-1]
    return np.array(starts, int), np.array(voiced, bool)


def _window(time: np.ndarray, lengths: np.ndarray, voiced: np.ndarray) -> np.ndarray:
    """Flat from one closure to shortly before the next, which it leaves out.

    The tapers of neighbouring periods sum to one, so every harmonic keeps its amplitude.
    """
    taper = np.where(voiced, 0.45, 0.7) * lengths
    guard = np.where(voiced, 3, 5)  # samples; closures are found to within three
    rise = np.clip((time + guard) / taper + 1, 0, 1)
    fall = np.clip((time + guard - lengths) / taper + 1, 0, 1)
    return np.sin(np.pi / 2 * rise) ** 2 - np.sin(np.pi / 2 * fall) ** 2
