import numpy as np
import pytest
from scipy import signal
from synthetic import VOWELS, all_pole

from tts.dsp.melp.multipulse import find_pulses

FILTERS = np.array([all_pole((*VOWELS[name], 6500), (90,) * 5 + (400,)) for name in "aiu"])
POSITIONS, AMPLITUDES = [10, 35, 62, 100], [1.0, -0.6, 0.3, 0.45]


def weighted_errors(residual, positions, amplitudes):
    difference = np.pad(residual, ((0, 0), (0, 200)))
    np.subtract.at(difference, (np.arange(3)[:, None], positions), amplitudes)
    weighting = FILTERS * 0.8 ** np.arange(FILTERS.shape[1])
    pairs = zip(weighting, difference, strict=True)
    return np.array([np.sum(signal.lfilter([1], a, row) ** 2) for a, row in pairs])


@pytest.mark.parametrize("noise", [0, 0.01])
def test_known_pulses_are_recovered(noise):
    residual = noise * np.random.default_rng(0).standard_normal((3, 128))
    residual[:, POSITIONS] += AMPLITUDES
    positions, amplitudes = find_pulses(residual, np.full(3, 128), FILTERS, 4)
    order = positions.argsort(axis=1)
    assert np.take_along_axis(positions, order, 1).tolist() == [POSITIONS] * 3
    found = np.take_along_axis(amplitudes, order, 1)
    assert found == pytest.approx(np.tile(AMPLITUDES, (3, 1)), abs=1e-3 + 6 * noise)


def test_each_further_pulse_lowers_the_weighted_error_and_stays_in_its_frame():
    lengths = np.array([40, 80, 128])
    residual = np.random.default_rng(1).standard_normal((3, 128))
    residual *= np.arange(128) < lengths[:, None]
    errors = []
    for count in range(1, 13):
        positions, amplitudes = find_pulses(residual, lengths, FILTERS, count)
        assert (positions < lengths[:, None]).all()
        assert all(len(set(row)) == count for row in positions)
        errors.append(weighted_errors(residual, positions, amplitudes))
    assert (np.diff(errors, axis=0) < 0).all()


def test_silence_gets_silent_pulses():
    assert not find_pulses(np.zeros((3, 64)), np.full(3, 64), FILTERS, 8)[1].any()
