import numpy as np
import pytest
from synthetic import RATE, decibels, rms, vowel

from tts.dsp.dynamical.attractor import Beats, recorded_attractor
from tts.dsp.dynamical.cycles import Morph, RecordedPeriods
from tts.dsp.melp.decoder import decoder
from tts.dsp.melp.encoder import encode

STEADY = slice(1500, 5000)
SAMPLES, CLOSURES = vowel(f0=125)
NOISE = np.random.default_rng(0).standard_normal(len(SAMPLES))


def attractor_of(samples):
    code, energies = encode(samples, CLOSURES, np.ones(len(CLOSURES), bool), RATE)
    periods = RecordedPeriods(code, decoder(RATE), np.array([0, len(CLOSURES)]))
    beats, rows = Beats(CLOSURES, energies, len(samples)), np.arange(len(CLOSURES))
    return recorded_attractor(
        periods, Morph.along(rows), code.reflection, beats, np.random.default_rng(0)
    )


def test_a_periodic_vowel_is_its_own_template():
    template, offsets = attractor_of(SAMPLES)
    assert decibels((template - SAMPLES)[STEADY]) < decibels(SAMPLES) - 25
    assert decibels(offsets[STEADY]) < decibels(SAMPLES) - 40


def test_the_offsets_are_as_large_as_what_does_not_repeat():
    offsets = attractor_of(SAMPLES + 0.005 * NOISE).offsets
    assert rms(offsets[STEADY]) == pytest.approx(0.005, rel=0.3)


def test_a_very_irregular_vowel_gets_no_more_than_a_limit():
    template, offsets = attractor_of(SAMPLES + 0.1 * NOISE)
    assert rms(offsets[STEADY]) / rms(template[STEADY]) == pytest.approx(0.2, abs=0.04)
