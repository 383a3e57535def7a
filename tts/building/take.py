"""One recording of one syllable: its frames, and where its initial, vowel and coda lie."""

from dataclasses import dataclass

import numpy as np
from scipy import ndimage, signal

from tts.dsp.gci import find_closures
from tts.dsp.periods import SIZE, Periods, measure_periods
from tts.dsp.pitch import STEP, track_pitch
from tts.rulebook.phonology import Initial
from tts.voice.format import EMPHASIS, ORDER, SAMPLE_RATE

HOP = round(STEP * SAMPLE_RATE)  # samples in an unvoiced frame
FREQUENCIES = np.fft.rfftfreq(SIZE, 1 / SAMPLE_RATE)
DE_EMPHASIS = np.abs(np.fft.rfft([1, -EMPHASIS], SIZE)) ** -2
_TAIL_DB = 14  # an isolated syllable dies away; running speech has none of that
_MURMUR = 0.09  # seconds of a nasal coda that are kept


class UnusableTake(Exception):
    """The message says why."""


@dataclass
class Take:
    """Frames [start, vowel) are the initial, [vowel, coda) the vowel, [coda, end) a nasal coda."""

    syllable: str
    tone: int
    source: str  # for messages
    samples: np.ndarray  # at SAMPLE_RATE, without hum
    periods: Periods
    periodic: np.ndarray  # for each frame: whether its pitch was found, rather than assumed
    start: int
    vowel: int
    coda: int
    end: int

    def length(self, first: int, last: int) -> int:
        """Samples in frames [first, last)."""
        return int(self.periods.lengths[first:last].sum())

    @property
    def f0(self) -> np.ndarray:
        """Hz, for each periodic frame."""
        kept = slice(self.start, self.end)
        return SAMPLE_RATE / self.periods.lengths[kept][self.periodic[kept]]


def band_level(power: np.ndarray, low: float, high: float) -> np.ndarray:
    """dB between two frequencies, from the pre-emphasized spectra of `Periods`."""
    weights = DE_EMPHASIS * (low <= FREQUENCIES) * (high >= FREQUENCIES) / len(FREQUENCIES)
    return 10 * np.log10(power @ weights + 1e-14)


def analyse_take(
    samples: np.ndarray,
    name: tuple[str, int, str],
    initial: Initial | None,
    nasal_coda: bool,
    search: tuple[float, float],
) -> Take:
    """`name` is syllable, tone and source; `search` is the range in Hz to look for F0 in."""
    samples = _without_hum(samples, search[0])
    voiceless = initial is not None and not initial.voiced
    f0, tracked = _voicing(samples, search, voiceless)
    runs = find_closures(samples, SAMPLE_RATE, f0)
    if not runs:
        raise UnusableTake("has no voiced sound")
    periods = measure_periods(samples, runs, HOP, ORDER, EMPHASIS)
    first, last = np.flatnonzero(periods.voiced)[[0, -1]].tolist()
    times = periods.starts / SAMPLE_RATE
    upper = ndimage.gaussian_filter1d(band_level(periods.power, 600, 4000), 1)
    start = _first_sound(periods, first) if voiceless else first
    vowel = _release(periods, first, last) if initial and initial.voiced else first
    if nasal_coda:
        coda = _coda(upper, vowel, last)
        end = min(last + 1, int(np.searchsorted(times, times[coda] + _MURMUR)))
    else:
        level = ndimage.gaussian_filter1d(band_level(periods.power, 200, 4000), 1)[vowel : last + 1]
        coda = end = vowel + int(np.flatnonzero(level > level.max() - _TAIL_DB)[-1]) + 1
    if coda - vowel < 4:
        raise UnusableTake("has too short a vowel")
    periodic = periods.voiced & tracked[np.minimum(periods.starts // HOP + 1, len(tracked) - 1)]
    return Take(*name, samples.astype("f4"), periods, periodic, start, vowel, coda, end)


def _without_hum(samples: np.ndarray, lowest_f0: float) -> np.ndarray:
    high_pass = signal.butter(4, lowest_f0, "highpass", fs=SAMPLE_RATE, output="sos")
    padded = np.pad(samples - np.mean(samples), 10 * HOP)
    return signal.sosfiltfilt(high_pass, padded)[8 * HOP : -8 * HOP]


def _voicing(
    samples: np.ndarray, search: tuple[float, float], voiceless: bool
) -> tuple[np.ndarray, np.ndarray]:
    """An F0 track with one voiced run, and where the tracker itself found it.

    Creak at either end has no clear pitch but belongs to the vowel, so loudness extends the run.
    """
    f0 = track_pitch(samples, SAMPLE_RATE, *search)
    band = signal.butter(3, (1.5 * search[0], 800), "bandpass", fs=SAMPLE_RATE, output="sos")
    energy = ndimage.uniform_filter1d(signal.sosfiltfilt(band, samples) ** 2, 2 * HOP)
    level = 10 * np.log10(
        np.abs(energy[np.minimum(np.arange(len(f0)) * HOP, len(samples) - 1)]) + 1e-14
    )
    level = ndimage.grey_closing(level - level.max(), 4)
    found = (f0 > 0) & (level > (-19 if voiceless else -30))
    found[1:] &= np.abs(np.diff(np.log(f0 + 1))) < 0.3  # a leap is an octave error
    runs, count = ndimage.label(found)
    if not count:
        raise UnusableTake("has no voiced sound")
    tracked = runs == 1 + np.argmax(np.bincount(runs, 10 ** (level / 40))[1:])
    first, last = np.flatnonzero(tracked)[[0, -1]]
    earliest = max(first - 10, 0) if voiceless and -level[first] > 6 else 0
    while first > earliest and level[first - 1] > (-13 if voiceless else -26):
        first -= 1
    while last + 1 < len(f0) and level[last + 1] > -26:
        last += 1
    frames = np.arange(len(f0))
    filled = np.interp(frames, frames[tracked], f0[tracked])
    return np.where((frames > first) & (frames <= last), filled, 0), tracked


def _first_sound(periods: Periods, voicing: int) -> int:
    """The first frame of a voiceless initial: the burst, or the start of the noise."""
    earliest = int(np.searchsorted(periods.starts, periods.starts[voicing] - 0.3 * SAMPLE_RATE))
    if voicing == earliest:
        return voicing
    level = band_level(periods.power[earliest:voicing], 700, 8000)
    return earliest + int(np.argmax(level > np.percentile(level, 90) - 14))


def _release(periods: Periods, first: int, last: int) -> int:
    """Where a voiced initial gives way to the vowel: the sharpest rise of the upper formants."""
    level = band_level(periods.power, 500, 1500) + band_level(periods.power, 1500, 5000)
    level = np.pad(level[first : last + 1], 3, mode="edge")
    rise = np.convolve(level, [1, 2, 3, -3, -2, -1], "valid")[:-1] / 6
    # A rise into a level that is still low is only the initial getting under way.
    rise -= 0.35 * (level.max() - level[5:-1])
    candidates = rise[1 : max(round(0.55 * len(rise)), 2)]
    return first + 1 + int(candidates.argmax())


def _coda(upper: np.ndarray, vowel: int, last: int) -> int:
    """Where the upper formants have fallen most of the way to the level of the murmur."""
    peak = vowel + int(upper[vowel : max(last - 2, vowel + 1)].argmax())
    after = upper[peak : last + 1]
    fall = min(0.6 * (after[0] - np.percentile(after, 20)), 17)
    return min(peak + int(np.flatnonzero(after >= after[0] - max(fall, 0))[-1]) + 1, last - 1)
