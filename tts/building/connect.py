"""Reshape a syllable said in isolation into the form that it has in running speech."""

from dataclasses import replace

import numpy as np
from scipy import ndimage

from tts.building.merge import PHASES, Draft, Track
from tts.building.take import FREQUENCIES
from tts.rulebook.phonology import Initial
from tts.rulebook.shaping import FinalShape, InitialShape, Shaping

_DB = np.log(10) / 10  # natural log of power in a decibel
_SWELL = 0.5  # the share that is kept of an isolated vowel's rise and fall in level
_CODA_LEVEL = -4.0  # dB; in running speech a murmur is almost as loud as its vowel
_OPENING = 0.02  # seconds: the time constant of a formant transition out of a closure
_SHARPENING = 0.25  # restores the formant contrast that averaging takes away
_ABRUPTNESS = 0.8  # how much of an affricate's slow swell is removed, to tell it from a fricative
# Which frequencies move with the first formant, and which with the second and third.
_FIRST = np.interp(FREQUENCIES, [600, 1300], [1, 0])
_UPPER = np.interp(FREQUENCIES, [1500, 4500], [1, 0])
_SECOND = np.interp(FREQUENCIES, [600, 1300, 2300, 4000], [0, 1, 1, 0])


def connect(draft: Draft, initial: Initial | None, shaping: Shaping) -> Draft:
    onset, rhyme = shaping.initials[draft.initial], shaping.finals[draft.final]
    seconds = rhyme.keep * draft.vowel_seconds
    consonant, coda = draft.consonant, draft.coda
    expansion = np.interp(rhyme.keep * PHASES, PHASES, draft.expansion)
    return replace(
        draft,
        consonant=_consonant(consonant, initial, onset) if consonant and initial else None,
        vowel=_vowel(draft.vowel.at(rhyme.keep * PHASES), seconds, onset, rhyme),
        coda=coda and Track(_sharpen(coda.spectra), np.full(len(coda.levels), _CODA_LEVEL)),
        vowel_seconds=seconds,
        expansion=expansion / expansion[-1],
    )


def _vowel(vowel: Track, seconds: float, onset: InitialShape, rhyme: FinalShape) -> Track:
    shifts = (
        rhyme.f1 * _FIRST
        + np.outer(np.interp(PHASES, [0, 1], [rhyme.f2_start, rhyme.f2_end]), _SECOND)
        - np.outer(onset.lowering * np.exp(-PHASES * seconds / _OPENING), _UPPER)
    )
    levels = _SWELL * (vowel.levels - np.percentile(vowel.levels, 80))
    return Track(_sharpen(_shift(vowel.spectra, shifts)), levels)


def _consonant(consonant: Track, initial: Initial, shape: InitialShape) -> Track:
    spectra = _shift(consonant.spectra, np.full((len(consonant.levels), 1), shape.shift))
    spectra -= shape.tilt * _DB * np.minimum(FREQUENCIES / 4000, 1)
    levels = consonant.levels.copy()
    if initial.voiced:
        spectra, levels = _sharpen(spectra), _SWELL * levels
    elif initial.manner == "affricate":
        levels[:3] += _ABRUPTNESS * (levels[3:7].mean() - levels[:3])
    levels += np.linspace(0, shape.swell, len(levels))
    return Track(spectra, levels - np.log(np.mean(np.exp(levels * _DB))) / _DB)


def _shift(spectra: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """Move each spectrum up in frequency by `shares` of that frequency."""
    sources = FREQUENCIES / np.maximum(1 + shares, 0.3)
    return np.array(
        [np.interp(at, FREQUENCIES, row) for at, row in zip(sources, spectra, strict=True)]
    )


def _sharpen(spectra: np.ndarray) -> np.ndarray:
    return spectra + _SHARPENING * (spectra - ndimage.gaussian_filter1d(spectra, 16, axis=1))
