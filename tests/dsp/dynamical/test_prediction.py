import numpy as np
import pytest
from scipy import signal

from tts.dsp.dynamical.prediction import period_difference, prediction_errors


def test_local_maps_predict_the_henon_map_and_a_global_one_cannot():
    x = [0.0, 0.1]
    for _ in range(3000):
        x.append(1 - 1.4 * x[-1] ** 2 + 0.3 * x[-2])
    errors = prediction_errors(np.array(x[100:2500]), np.array(x[2500:]), 2, 10)
    assert errors.global_linear > 0.8
    assert max(errors.local, errors.local_centred) < 0.01


def test_local_maps_gain_nothing_on_a_linear_system():
    x = signal.lfilter([1], [1, -1.6, 0.9], np.random.default_rng(0).standard_normal(4000))
    errors = prediction_errors(x[:3000], x[3000:], 2, 40)
    assert errors.global_linear == pytest.approx(1 / np.std(x[3000:]), rel=0.05)
    assert errors.global_linear < errors.local_centred < errors.local


def test_period_difference_measures_shimmer_and_ignores_a_fractional_period():
    cycles = np.arange(4000) / 100.37
    wave = np.sin(2 * np.pi * cycles) + np.sin(10 * np.pi * cycles)
    assert period_difference(wave, 100.37) < 0.015
    assert period_difference(wave * 0.9**cycles, 100.37) == pytest.approx(0.1, abs=0.01)
