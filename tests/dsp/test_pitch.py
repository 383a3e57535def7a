import numpy as np
import pytest
import soxr
from synthetic import RATE, in_room, semitones, syllable, vowel

from tts.dsp.pitch import STEP, track_pitch


def errors(f0, closures):
    """Semitones from the true pitch, between the third closure and the third from the end."""
    times = np.arange(len(f0)) * STEP * RATE
    inside = (times > closures[2]) & (times < closures[-3])
    assert f0[inside].all()
    true = np.interp(
        times, (closures[2:] + closures[:-2]) / 2, 2 * RATE / (closures[2:] - closures[:-2])
    )
    return np.abs(semitones(f0[inside], true[inside]))


@pytest.mark.parametrize("name", "aiu")
@pytest.mark.parametrize("hertz", [70, 110, 200, 320, 450])
def test_a_steady_vowel(name, hertz):
    samples, closures = vowel(name, hertz)
    assert errors(track_pitch(samples, RATE), closures).max() < 0.3


@pytest.mark.parametrize("tune", [(100, 180), (330, 150), (130, 85, 140)])
def test_a_moving_tone_in_noise(tune):
    samples, closures = vowel("e", tune)
    found = errors(track_pitch(in_room(samples, noise=0.02), RATE), closures)
    assert np.median(found) < 0.15
    assert found.max() < 0.7


@pytest.mark.parametrize("rate", [8000, 22050, 44100])
def test_any_sample_rate_and_level(rate):
    samples, closures = vowel("a", 150)
    assert (
        errors(track_pitch(1e-3 * soxr.resample(samples, RATE, rate), rate), closures).max() < 0.3
    )


def test_silence_and_friction_are_unvoiced():
    f0 = track_pitch(in_room(0.1, syllable("sa"), 0.1), RATE)
    times = np.flatnonzero(f0) * STEP
    assert (times[0], times[-1]) == pytest.approx((0.23, 0.52), abs=0.02)


@pytest.mark.parametrize("count", [0, 1, 100, 4000])
def test_nothing_to_track(count):
    assert track_pitch(np.zeros(count), RATE).tolist() == [0] * (count // 80 + 1)


def test_white_noise_is_seldom_voiced():
    assert np.mean(track_pitch(in_room(2, noise=0.1), RATE) > 0) < 0.1
