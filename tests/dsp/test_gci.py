import numpy as np
import pytest
from synthetic import RATE, in_room, vowel

from tts.dsp.gci import find_closures, wavelet_transform
from tts.dsp.pitch import track_pitch


def worst_error(samples, true):
    """In samples. Each closure must be found just once, but for the 30 ms at either end."""
    found = np.concatenate(find_closures(samples, RATE, track_pitch(samples, RATE)))
    true = true[(true > 0.03 * RATE) & (true < len(samples) - 0.03 * RATE)]
    found = found[(found > true[0] - 20) & (found < true[-1] + 20)]
    assert len(found) == len(true)
    return np.abs(found - true).max()


def test_every_scale_peaks_at_a_step():
    step = np.r_[np.zeros(100), 0.5, np.ones(100)]
    assert wavelet_transform(step, 4).argmax(axis=1).tolist() == [100] * 4


@pytest.mark.parametrize("name", "aeiou")
@pytest.mark.parametrize("hertz", [80, 125, 210, 310])
@pytest.mark.parametrize("polarity", [1, -1])
def test_closures_of_a_steady_vowel(name, hertz, polarity):
    samples, closures = vowel(name, hertz)
    assert worst_error(polarity * samples, closures) <= 3


@pytest.mark.parametrize(("name", "snr"), [("a", 30), ("e", 30), ("i", 30), ("u", 50)])
@pytest.mark.parametrize("tune", [(100, 170), (300, 160)])
@pytest.mark.parametrize("polarity", [1, -1])
def test_closures_of_a_moving_tone_in_noise(name, snr, tune, polarity):
    samples, closures = vowel(name, tune)
    assert worst_error(in_room(polarity * samples, noise=0.1 / 10 ** (snr / 20)), closures) <= 3


def test_no_period_is_lost_when_noise_buries_all_above_the_second_formant():
    samples, closures = vowel("u", (100, 170))
    assert worst_error(in_room(samples, noise=0.003), closures) <= 8


def test_each_voiced_stretch_is_a_run_and_silence_has_none():
    samples = in_room(0.1, vowel("a").samples, 0.2, vowel("i").samples, 0.1)
    runs = find_closures(samples, RATE, track_pitch(samples, RATE))
    edges = np.array([run[[0, -1]] for run in runs]) / RATE
    assert edges == pytest.approx(np.array([[0.1, 0.5], [0.7, 1.1]]), abs=0.025)
    assert find_closures(np.zeros(RATE), RATE, np.zeros(201)) == []
