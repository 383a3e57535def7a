"""Reshape a syllable said in isolation into the form that it has in running speech."""

from dataclasses import replace

import numpy as np
from scipy import ndimage

from tts.rulebook.phonology import Initial
from tts.rulebook.shaping import Shaping
from tts.voice.merge import PHASES, Draft, Track
from tts.voice.take import FREQUENCIES

_DB = np.log(10) / 10  # natural log of power in a decibel
_SWELL = 0.5  # the share that is kept of an isolated vowel's rise and fall in level
_CODA_LEVEL = -4.0  # dB; in running speech a murmur is almost as loud as its vowel
_OPENING = 0.02  # seconds: the time constant of a formant transition out of a closure
_SHARPENING = 0.25  # restores the formant contrast that averaging takes away
_ABRUPTNESS = 0.8  # how much of an affricate's slow swell is removed, to tell it from a fricative


def connect(draft: Draft, initial: Initial | None, shaping: Shaping) -> Draft:
    keep, shape = shaping.finals[draft.final].keep, shaping.initials[draft.initial]
    seconds = keep * draft.vowel_seconds
    vowel = draft.vowel.at(keep * PHASES)
    spectra = _lower_formants(vowel.spectra, shape.lowering * np.exp(-PHASES * seconds / _OPENING))
    vowel = Track(_sharpen(spectra), _SWELL * (vowel.levels - np.percentile(vowel.levels, 80)))
    coda = draft.coda and Track(
        _sharpen(draft.coda.spectra), np.full(len(draft.coda.levels), _CODA_LEVEL)
    )
    consonant = draft.consonant
    if consonant and initial:
        levels = consonant.levels.copy()
        if initial.manner == "affricate":
            levels[:3] += _ABRUPTNESS * (levels[3:7].mean() - levels[:3])
        levels -= np.log(np.mean(np.exp(levels * _DB))) / _DB
        spectra = consonant.spectra - shape.tilt * _DB * np.minimum(FREQUENCIES / 4000, 1)
        if initial.voiced:
            spectra, levels = _sharpen(spectra), _SWELL * levels
        consonant = Track(spectra, levels)
    return replace(draft, consonant=consonant, vowel=vowel, coda=coda, vowel_seconds=seconds)


def _lower_formants(spectra: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """Move each spectrum down in frequency: fully up to 1.5 kHz, not at all from 4.5 kHz."""
    reach = np.clip(1.5 - FREQUENCIES / 3000, 0, 1)
    return np.array(
        [
            np.interp(FREQUENCIES / (1 - share * reach), FREQUENCIES, spectrum)
            for spectrum, share in zip(spectra, shares, strict=True)
        ]
    )


def _sharpen(spectra: np.ndarray) -> np.ndarray:
    return spectra + _SHARPENING * (spectra - ndimage.gaussian_filter1d(spectra, 16, axis=1))
