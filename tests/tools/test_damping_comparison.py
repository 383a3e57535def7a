import numpy as np
import pytest
from damping_comparison import Errors, compare, find_sites
from scipy import signal

from tts.dsp.damped.driven import Bank, driven_waves, pulse_train
from tts.voice.format import EMPHASIS, SAMPLE_RATE

BETWEEN, REPITCHED = Errors._fields.index("between"), Errors._fields.index("repitched")


def vowel(swing, first=150, last=110):
    """Its period glides, and its formants are wider by twice `swing` in each second half."""
    closures = np.cumsum(np.linspace(first, last, 30))
    rows, length = np.ones((29, 1)), int(closures[-1])
    starts, eighths = np.divmod(np.rint(closures[:-1] * 8).astype(int), 8)
    drive = pulse_train(rows, rows[:, 0], starts, eighths, length)
    bandwidths = 100 + swing * np.outer([0, 1, 1, 1], [-1, 1])
    settings = rows * [180, 650, 1500, 2550], rows * [0.5, 1, -0.7, 0.4] * 1j
    bank = Bank(closures[:-1], closures[1:], *settings, rows[:, :, None] * bandwidths)
    wave = signal.lfilter([0.02], [1, -EMPHASIS], driven_waves(bank, drive, SAMPLE_RATE))
    return wave + 1e-4 * np.random.default_rng(0).standard_normal(length)


def compared(swing):
    vowels = vowel(swing), vowel(swing, 120, 160)
    results, swings = compare([list(find_sites(each))[1:2] for each in vowels])
    return {name: result.errors.mean(axis=0) for name, result in results.items()}, swings


def test_a_real_pattern_is_found_and_beats_as_many_linear_parameters():
    errors, swings = compared(70)
    assert swings[1:] == pytest.approx(70, abs=25)
    for test in (BETWEEN, REPITCHED):
        assert errors["speaker's pattern"][test] < errors["linear"][test] - 3
        assert errors["fitted pattern"][test] < errors["linear, one more formant"][test] - 1


def test_no_pattern_is_found_in_a_linear_vowel():
    errors, swings = compared(0)
    assert swings[1:] == pytest.approx(0, abs=25)
    assert errors["linear"][REPITCHED] < -15
    assert errors["linear, driven"][REPITCHED] < -10


@pytest.mark.parametrize("samples", [np.zeros(4000), vowel(0, 130, 130)])
def test_without_a_change_of_pitch_there_is_nothing_to_compare(samples):
    assert not list(find_sites(samples))
