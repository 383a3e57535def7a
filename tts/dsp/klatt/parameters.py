"""The synthesizer's control parameters, and the filters that they stand for."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

STEP = 0.005  # seconds from one row to the next
FORMANTS = 8
TRUE_FORMANTS = 4  # in a fit to speech, the higher ones mostly stand for the tilt of the spectrum
UNITY = 60.0  # dB; the amplitude that is a factor of 1. At 0 dB a source or a formant is off.
TILT_HZ = 3000
_HIGHEST_CROSSOVER = 0.49  # of the sample rate
OPENING_GROWTH = 2 * np.pi  # nepers by which a glottal pulse grows during its open phase


class Range(NamedTuple):
    default: float
    low: float
    high: float


def _numbered(letter: str, defaults: list[float], low: float, high: float) -> dict[str, Range]:
    return {f"{letter}{n}": Range(value, low, high) for n, value in enumerate(defaults, 1)}


_OFF = Range(0, 0, 140)
RANGES = {
    "F0": Range(0, 0, 4000),
    **dict.fromkeys(("AV", "AVS", "AH", "AF"), _OFF),
    "G0": Range(UNITY, 0, 140),
    "SW": Range(0, 0, 1),
    "NFC": Range(FORMANTS, 1, FORMANTS),
    **_numbered("F", [500, 1500, 2500, 3500, 4500, 5500, 6500, 7500], 50, 24000),
    **_numbered("B", [70, 100, 160, 250, 300, 400, 500, 600], 10, 8000),
    **_numbered("A", [0] * FORMANTS, 0, 140),
    **dict.fromkeys(("AN", "AB"), _OFF),
    "FNP": Range(270, 50, 8000),
    "BNP": Range(100, 10, 8000),
    "FNZ": Range(270, 50, 8000),
    "BNZ": Range(100, 10, 8000),
    "FGP": Range(0, 0, 2000),
    "BGP": Range(100, 10, 8000),
    "FGZ": Range(1500, 0, 24000),
    "BGZ": Range(6000, 100, 24000),
    "BGS": Range(200, 10, 8000),
    # The voice source. With all three at 0 it is the impulse of Klatt's synthesizer of 1980.
    "OQ": Range(0, 0, 100),  # per cent of a period in which the glottis is open
    "FB": Range(0, 0, 24000),  # Hz above which voicing is more breath than pulse
    "TL": Range(0, 0, 40),  # dB by which AV and AH are weaker at TILT_HZ
}
NAMES = tuple(RANGES)
DEFAULTS, LOWEST, HIGHEST = np.array(list(RANGES.values())).T


def columns(*names: str) -> list[int]:
    return [NAMES.index(name) for name in names]


SOURCES = ("AV", "AVS", "AH", "AF")
FREQUENCIES, BANDWIDTHS, AMPLITUDES = (
    columns(*(f"{letter}{n + 1}" for n in range(FORMANTS))) for letter in "FBA"
)
HERTZ = [i for i, name in enumerate(NAMES) if name[0] in "FB" and name != "F0"]
# Neighbouring formants are in opposite phase between their peaks, so their signs alternate.
SIGNS = np.array([1, 1, -1, 1, -1, 1, -1, 1, -1, -1])  # the nasal pole, F1 to F8, the bypass


@dataclass
class Tracks:
    """One row every STEP, one column for each of NAMES; `tracks["F1"]` is a view of a column."""

    values: np.ndarray
    rate: int  # Hz

    @classmethod
    def steady(cls, rows: int, rate: int, **values: float) -> "Tracks":
        """The defaults, but for the values given."""
        tracks = cls(np.tile(DEFAULTS, (rows, 1)), rate)
        tracks.values[:, columns(*values)] = list(values.values())
        return tracks

    def __getitem__(self, name: str) -> np.ndarray:
        return self.values[:, NAMES.index(name)]

    def __setitem__(self, name: str, value: np.ndarray | float) -> None:
        self[name][:] = value

    def __len__(self) -> int:
        return len(self.values)


def factor(decibels: np.ndarray) -> np.ndarray:
    return np.where(decibels > 0, np.exp((decibels - UNITY) * (np.log(10) / 20)), 0)


def resonator(
    frequency: np.ndarray, bandwidth: np.ndarray, rate: float
) -> tuple[np.ndarray, np.ndarray]:
    """B and C of y[n] = A x[n] + B y[n-1] + C y[n-2]. With A = 1 - B - C, 0 Hz passes unchanged."""
    radius = np.exp(-np.pi / rate * bandwidth)
    return 2 * radius * np.cos(2 * np.pi / rate * frequency), -(radius**2)


def tilt_pole(decibels: np.ndarray, rate: float) -> np.ndarray:
    """B of a resonator with C = 0 that weakens TILT_HZ by so many dB."""
    excess = 10 ** (decibels / 10) - 1
    fall = 1 - np.cos(2 * np.pi * TILT_HZ / rate)
    return excess / (excess + fall + np.sqrt(fall * (fall + 2 * excess)))


def crossover(frequency: np.ndarray, rate: float) -> np.ndarray:
    """tan(w / 2) of the first-order crossover at FB, which is kept under the Nyquist frequency."""
    return np.tan(np.pi * np.minimum(frequency / rate, _HIGHEST_CROSSOVER))


def denominator(b: np.ndarray, c: np.ndarray, radians: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The real and imaginary parts of z - B - C / z on the unit circle."""
    return (1 - c) * np.cos(radians) - b, (1 + c) * np.sin(radians)


def parallel_scale(
    frequency: np.ndarray, bandwidth: np.ndarray, rate: float, differenced: np.ndarray | bool
) -> np.ndarray:
    """The A that gives a parallel resonator, with its differencer, a gain of 1 at its formant."""
    radians = 2 * np.pi / rate * frequency
    scale = np.hypot(*denominator(*resonator(frequency, bandwidth, rate), radians))
    return np.where(differenced, scale / (2 * np.sin(radians / 2)), scale)
