import numpy as np
import pytest

from tts.dsp.damped import damping
from tts.dsp.damped.resonance import MODELS, Cycles, friction_equation, wave_function

RATE = 16000
both_models = pytest.mark.parametrize("model", MODELS.values())


def cycles(frequency, pattern, starts=(0.0,), period=160.0, amplitude=1.0):
    starts = np.array(starts)
    column = np.ones((len(starts), 1))
    patterns = column[:, :, None] * pattern
    return Cycles(starts, starts + period, frequency * column, amplitude * column, patterns)


def test_the_wave_function_is_equation_6():
    pattern = np.array([-0.5, 0.0, -0.3, -2.0, -2.2])
    (wave,) = wave_function(cycles(700, pattern, [10.25], amplitude=0.4 * np.exp(1j)), RATE, 200)
    time = np.arange(200) - 10.25
    envelope = np.exp(np.interp(time, np.arange(5) * 40, pattern)) * (time >= 0) * (time < 160)
    assert wave == pytest.approx(
        0.4 * envelope * np.sin(2 * np.pi * 700 / RATE * time + 1), abs=1e-6
    )


def test_the_friction_equation_is_equation_5():
    (x,) = friction_equation(cycles(700, np.array([0, -0.4, -3.0])), RATE, 160).astype(float)
    found = []
    for j in (np.arange(1, 79), np.arange(81, 159)):
        now, before = np.linalg.lstsq(np.column_stack([x[j], x[j - 1]]), x[j + 1])[0]
        found.append(((1 + before) * RATE, np.sqrt(1 - now - before) * RATE / (2 * np.pi)))
    frictions, resonances = np.transpose(found)
    assert frictions == pytest.approx(2 * np.array([0.4, 2.6]) / 0.005, rel=0.04)
    assert resonances[0] == pytest.approx(resonances[1], rel=1e-4)
    assert resonances[0] == pytest.approx(700, rel=0.02)


@both_models
@pytest.mark.parametrize("frequency", [300, 2500, 7400])
def test_with_even_damping_each_period_is_a_damped_sine(model, frequency):
    starts = 3.55 + 100.3 * np.arange(6)
    (wave,) = model(cycles(frequency, np.linspace(0, -1, 4), starts, 100.3, 1j), RATE, 600)
    time = np.arange(600)[:, None] - starts
    responses = np.exp(-time / 100.3) * np.cos(2 * np.pi * frequency / RATE * time)
    own = (time >= 0) & (time < 100.3)
    assert wave == pytest.approx((responses * own).sum(axis=1), abs=1e-5)


@both_models
def test_analysis_finds_the_pattern_that_a_model_was_given(model):
    pattern = np.array([0, -0.2, -0.4, -1.6, -2.8])
    waves = model(cycles(1500, pattern), RATE, 160).astype(float)
    (envelope,) = damping.energy_envelope(waves, np.array([1500.0]), RATE)
    wanted = np.interp(np.arange(1, 159), np.arange(5) * 40, pattern)
    assert np.log(envelope) == pytest.approx(wanted, abs=0.1)


@both_models
@pytest.mark.parametrize("frequency", [100, 4000, 7900])
def test_violent_changes_of_friction_stay_bounded(model, frequency):
    pattern = -np.pi / RATE * 20 * np.cumsum([0, 20, 1500, 20, 1500])
    wave = model(cycles(frequency, pattern, 80.0 * np.arange(200), 80), RATE, RATE)
    assert 0 < np.abs(wave).max() < 10


@both_models
def test_periods_beyond_the_output_are_cut(model):
    long = cycles(500, np.array([0, -1.0]), [20.0, 180, 340])
    assert np.array_equal(model(long, RATE, 100), model(long, RATE, 500)[:, :100])
