"""The cases are those of EBU Tech 3341, for one channel and shortened."""

import math

import numpy as np
import pytest

from tts.dsp.loudness import LoudnessMeter, limit_true_peaks, true_peaks


def sine(decibels, seconds, rate, hz=997, phase=0):
    times = np.arange(round(seconds * rate)) / rate
    return 10 ** (decibels / 20) * np.sin(2 * np.pi * hz * times + phase)


def loudness(rate, *pieces):
    meter = LoudnessMeter(rate)
    for piece in pieces:
        meter.add(piece)
    return meter.loudness()


@pytest.mark.parametrize("rate", [8000, 11025, 48000, 96000])
def test_a_full_scale_sine_reads_as_the_recommendation_says(rate):
    assert loudness(rate, sine(0, 1, rate)) == pytest.approx(-3.01, abs=0.02)


def test_the_weighting_lifts_the_treble_and_cuts_the_bass():
    assert loudness(48000, sine(0, 1, 48000, 10000)) == pytest.approx(-3.70 + 4.04, abs=0.05)
    assert loudness(48000, sine(0, 2, 48000, 38)) == pytest.approx(-3.70 - 6.0, abs=0.2)


def test_quiet_stretches_are_gated_out():
    pieces = [sine(level, seconds, 8000) for level, seconds in ((-72, 5), (-33, 5.03), (-20, 30))]
    assert loudness(8000, *pieces) == pytest.approx(-23, abs=0.1)
    assert loudness(8000, sine(-72, 1, 8000)) == loudness(8000) == -math.inf


@pytest.mark.parametrize("is_quick", [False, True])
def test_a_peak_between_samples_is_found_and_limited(is_quick):
    samples = sine(0, 1, 8000, 2000, np.pi / 4) * np.hanning(8000)
    assert np.abs(samples).max() == pytest.approx(0.5**0.5, abs=0.001)
    peaks = true_peaks(samples, 8000)
    assert peaks.max() == pytest.approx(1, abs=0.02)
    limited = limit_true_peaks(samples, peaks, 0.8, 8000, is_quick)
    assert true_peaks(limited, 8000).max() == pytest.approx(0.8, abs=0.005)
    assert np.allclose(limited[:1000], samples[:1000])
