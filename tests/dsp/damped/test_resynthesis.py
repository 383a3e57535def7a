import numpy as np
import pytest

from tts.dsp.damped import resynthesis as damped_copy
from tts.dsp.damped.resonance import MODELS, Cycles, wave_function

RATE = 16000
FORMANTS = np.array([650.0, 1500, 2550, 3500, 4500, 5500, 6500, 7400])


def vowel(period, count, pattern=(0, -0.2, -0.4, -2, -4)):
    """By default the formants ring on until the glottis opens, then die quickly."""
    starts = 800 + period * np.arange(count)
    rows = np.ones((count, 1))
    amplitudes = 0.2 * rows * (-0.5) ** np.arange(len(FORMANTS))
    patterns = np.ones((*amplitudes.shape, 1)) * pattern
    cycles = Cycles(starts, starts + period, rows * FORMANTS, amplitudes, patterns)
    return cycles, wave_function(cycles, RATE, starts[-1] + 1000).sum(axis=0).astype(float)


def correlation(samples, copy):
    return np.corrcoef(samples[copy.rebuilt], copy.samples[copy.rebuilt])[0, 1]


@pytest.mark.parametrize("model", MODELS.values())
def test_amplitudes_and_phases_are_recovered(model):
    cycles, _ = vowel(140, 3)
    cycles = cycles._replace(amplitudes=cycles.amplitudes * np.exp(1j * np.arange(8)))
    samples = model(cycles, RATE, 1500).sum(axis=0)
    blank = cycles._replace(amplitudes=0 * cycles.amplitudes)
    found = damped_copy.fit_amplitudes(samples, blank, model, RATE).amplitudes
    assert found == pytest.approx(cycles.amplitudes, rel=0.01)


@pytest.mark.parametrize("model", MODELS.values())
@pytest.mark.parametrize("period", [144, 75])
def test_a_low_and_a_high_vowel_are_rebuilt(model, period):
    _, samples = vowel(period, 30)
    copy = damped_copy.resynthesize(samples, RATE, model, formants=3)
    assert copy.mean_f0 == pytest.approx(RATE / period, rel=0.02)
    assert copy.rebuilt.sum() > 27 * period
    assert correlation(samples, copy) > 0.9


def test_patterns_beat_linear_damping_when_the_damping_is_uneven():
    _, samples = vowel(160, 20)
    uneven, linear = (
        correlation(samples, damped_copy.resynthesize(samples, RATE, wave_function, fixed))
        for fixed in (False, True)
    )
    assert 1 - uneven < (1 - linear) / 2


def test_a_long_vowel_is_rebuilt_without_a_gap():
    _, samples = vowel(64, 430)
    copy = damped_copy.resynthesize(samples, RATE, wave_function)
    assert np.count_nonzero(np.diff(copy.rebuilt)) == 2
    errors = (copy.samples - samples)[1200:-1600].reshape(-1, 8).std(axis=1)
    assert errors.max() < 1.2 * errors[:100].max()


def test_noise_is_passed_on():
    noise = np.diff(np.random.default_rng(0).standard_normal(4000)) / 10
    copy = damped_copy.resynthesize(noise, RATE, wave_function)
    assert not copy.rebuilt.any()
    assert copy.samples == pytest.approx(noise, abs=0.01)
