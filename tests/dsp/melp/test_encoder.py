import numpy as np
import parselmouth
import pytest
import soxr
from synthetic import RATE, VOWELS, decibels, in_room, praat_formants, semitones, syllable, vowel

from tts.copying.measure import measure
from tts.copying.melp import copy_melp
from tts.dsp.gci import refine_closures
from tts.dsp.melp.decoder import FRACTIONS, decoder, overlap_add, placements
from tts.dsp.melp.encoder import encode

SPEECH = measure(in_room(0.1, syllable("sa"), syllable("man", 2), 0.05, syllable("ti", 4), 0.1))


def copy(measured=SPEECH, **options):
    return copy_melp(measured, np.random.default_rng(0), **options)


def signal_to_error(samples, made):
    return decibels(samples) - decibels(samples - made)


@pytest.mark.parametrize("rate", [16000, 22050, 48000])
def test_the_decoder_inverts_the_analysis_at_any_rate(rate):
    samples = in_room(soxr.resample(SPEECH.samples, RATE, rate))
    marks, coder = SPEECH.periods.marks * rate / RATE, decoder(rate)
    code, energies = encode(samples, marks, SPEECH.periods.voiced, rate)
    rows = np.arange(len(marks))
    starts, fractions = placements(code, rows, marks)
    grains = coder.grains(coder.excitations(code, rows), code.reflection, fractions, energies)
    output = np.zeros(len(samples) + coder.size)
    overlap_add(output, grains, starts)
    assert signal_to_error(samples, output[coder.lead :][: len(samples)]) > 30


def test_more_pulses_come_nearer_to_the_recording():
    voiced = slice(4500, 12000)
    counts = (4, 8, 32, None)
    ratios = [signal_to_error(SPEECH.samples[voiced], copy(pulses=n)[voiced]) for n in counts]
    assert (np.diff(ratios) > 0).all()


def test_a_compact_frame_has_so_many_pulses():
    periods = SPEECH.periods
    code, _ = encode(SPEECH.samples, periods.marks, periods.voiced, RATE, pulses=8)
    assert 6 < np.count_nonzero(code.excitation) / len(periods.marks) <= 8


@pytest.mark.parametrize("name", "aei")
def test_the_excitation_peaks_at_the_closure(name):
    samples, closures = vowel(name, 110)
    code, _ = encode(in_room(samples), closures[:-1], np.ones(len(closures) - 1, bool), RATE)
    coder = decoder(RATE)
    peaks = np.abs(coder.excitations(code, np.arange(10, 30))).argmax(axis=1)
    assert np.abs(peaks - coder.lead).max() <= 1
    assert (code.closures // FRACTIONS - coder.lead).tolist() == closures[:-1].tolist()


@pytest.mark.parametrize(("rate", "shift"), [(1, 4), (1, -4), (2, 0), (0.5, 0)])
def test_pitch_and_length_change_and_the_formants_stay(rate, shift):
    measured = measure(in_room(vowel("a", 120, 0.6).samples))
    made = copy(measured, rate=rate, semitones=shift)
    assert len(made) == round(len(measured.samples) / rate)
    f0 = parselmouth.Sound(made.astype(float), RATE).to_pitch().selected_array["frequency"]
    assert semitones(np.median(f0[f0 > 0]), 120) == pytest.approx(shift, abs=0.1)
    assert praat_formants(made) == pytest.approx(VOWELS["a"][:3], rel=0.06)
    assert decibels(made) == pytest.approx(decibels(measured.samples), abs=2)


def test_refined_closures_are_a_true_period_apart():
    time, period = np.arange(6000), 131.37
    samples = sum(np.cos(2 * np.pi * k * time / period) / k for k in range(1, 25))
    rough = np.rint(period * np.arange(2, 42)).astype(int) + np.random.default_rng(0).integers(
        -3, 4, 40
    )
    assert np.diff(refine_closures(samples, rough))[2:-2] == pytest.approx(period, abs=0.15)
