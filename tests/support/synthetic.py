"""Speech-like signals whose closures, formants and boundaries are known."""

from typing import NamedTuple

import numpy as np
from scipy import signal

RATE = 16000
VOWELS = {  # formants in Hz
    "a": (800, 1250, 2600, 3500, 4500),
    "e": (500, 1250, 2500, 3500, 4500),
    "i": (290, 2250, 3000, 3600, 4500),
    "o": (500, 850, 2600, 3500, 4500),
    "u": (330, 750, 2400, 3500, 4500),
}
BANDWIDTHS = (70, 90, 130, 180, 250)
_MURMUR = (250, 1100, 2300, 3500, 4500)
_TUNES = {
    1: (1, 1, 1),
    2: (0.8, 0.85, 1.05),
    3: (0.8, 0.7, 0.8),
    4: (1.1, 0.95, 0.7),
    5: (0.9, 0.8),
}
# Seconds, band in Hz, and RMS relative to the vowel's.
_NOISES = {
    "b": (0.012, (500, 2000), 0.2),
    "d": (0.012, (2500, 5000), 0.2),
    "t": (0.07, (1500, 5000), 0.15),
    "f": (0.12, (1500, 7500), 0.02),
    "s": (0.13, (5000, 7500), 0.25),
    "x": (0.13, (3000, 6000), 0.3),
}


class Voiced(NamedTuple):
    samples: np.ndarray
    closures: np.ndarray  # the first sample of each closed phase


def all_pole(formants, bandwidths=BANDWIDTHS, rate=RATE):
    """A(z) with these resonances."""
    poles = np.exp((2j * np.array(formants) - np.array(bandwidths[: len(formants)])) * np.pi / rate)
    return np.poly([*poles, *poles.conj()]).real


def glottal_source(f0, seconds, open_quotient=0.6):
    """Klatt's flow derivative, which closes abruptly. `f0` is Hz, or a row of them in time."""
    count, tune = round(seconds * RATE), np.atleast_1d(f0)
    wave, closures, start = np.zeros(count), [], 0.0
    while True:
        period = RATE / np.interp(start / count, np.linspace(0, 1, len(tune)), tune)
        start += period
        closure, opening = round(start), round(open_quotient * period)
        if closure >= count:
            return Voiced(wave, np.array(closures))
        phase = (np.arange(opening) + 0.5) / opening
        wave[closure - opening : closure] = 2 * phase - 3 * phase**2
        closures.append(closure)


def vowel(name="a", f0=120, seconds=0.4):
    """A steady vowel with an RMS of 0.1. `name` may also be its formants."""
    source = glottal_source(f0, seconds)
    samples = signal.lfilter([1], all_pole(VOWELS.get(name, name)), source.samples)
    return Voiced(0.1 * samples / rms(samples), source.closures)


def syllable(name, tone=1, f0=130, seed=0, seconds=0.3):
    """Toneless pinyin made of b d t f s x m, a e i o u (y and w too) and a final n; no silence."""
    rng = np.random.default_rng([seed, tone, *name.encode()])
    initial = name[0] if name[0] in (*_NOISES, "m") else ""
    letters = name.removeprefix(initial).replace("y", "i").replace("w", "u").removesuffix("n")
    before, after = 0.08 * (initial == "m"), 0.12 * name.endswith("n")
    tune = f0 * np.array(_TUNES[tone]) * rng.uniform(0.97, 1.03)
    source = glottal_source(tune, before + seconds + after).samples
    source += 0.005 * rng.standard_normal(len(source))
    time = np.arange(len(source)) / RATE
    phase = (time - before) / seconds
    oral = np.interp(time, np.add(before, [-0.005, 0, seconds, seconds + 0.01]), [0, 1, 1, 0])
    targets = np.array([VOWELS[letter] for letter in letters]).T
    formants = [np.interp(phase, np.linspace(0.15, 0.85, len(letters)), row) for row in targets]
    mouth = _resonate(source, np.transpose(formants))
    nose = signal.lfilter([1], all_pole(_MURMUR, (60, 400, 400, 400, 400)), source)
    voiced = 0.1 * (oral * mouth / rms(mouth) + 0.4 * (1 - oral) * nose / rms(nose))
    voiced *= np.minimum((time[-1] - time) / 0.04, 1)
    if initial not in _NOISES:
        return voiced
    length, band, level = _NOISES[initial]
    hiss = rng.standard_normal(round(length * RATE))
    hiss = signal.sosfilt(signal.butter(3, band, "bandpass", fs=RATE, output="sos"), hiss)
    return np.concatenate([0.1 * level * hiss / rms(hiss), voiced])


def in_room(*parts, noise=1e-4, seed=0):
    """Sounds and pauses (numbers, in seconds) in a row, over a little noise."""
    row = np.concatenate([p if np.ndim(p) else np.zeros(round(p * RATE)) for p in parts])
    return row + noise * np.random.default_rng(seed).standard_normal(len(row))


def take(name, tone=1, f0=130, seed=0):
    return in_room(0.1, syllable(name, tone, f0, seed), 0.15, seed=seed)


def rms(samples):
    return float(np.sqrt(np.mean(np.square(samples, dtype=float))))


def decibels(samples):
    return 20 * np.log10(rms(samples) + 1e-12)


def semitones(hertz, reference):
    return 12 * np.log2(np.divide(hertz, reference))


def praat_formants(samples, ceiling=5000):
    """The median F1 to F3 in Hz, as Praat measures them."""
    import parselmouth

    track = parselmouth.Sound(np.asarray(samples, float), RATE).to_formant_burg(0.01, 5, ceiling)
    values = [[track.get_value_at_time(n, time) for n in (1, 2, 3)] for time in track.xs()]
    return np.nanmedian(values, axis=0)


def _resonate(source, formants, block=16):
    """Through a cascade of resonators that follow `formants` (samples, count)."""
    for track, bandwidth in zip(formants.T, BANDWIDTHS, strict=True):
        radius = np.exp(-np.pi * bandwidth / RATE)
        output = np.zeros(len(source) + 2)
        step = block if np.ptp(track) else len(source)
        for at in range(0, len(source), step):
            a1, a2 = -2 * radius * np.cos(2 * np.pi * track[at] / RATE), radius**2
            state = [-a1 * output[at + 1] - a2 * output[at], -a2 * output[at + 1]]
            piece = signal.lfilter([1 + a1 + a2], [1, a1, a2], source[at : at + step], zi=state)[0]
            output[at + 2 : at + 2 + step] = piece
        source = output[2:]
    return source
