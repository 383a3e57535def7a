import numpy as np
import pytest
from scipy import signal
from synthetic import RATE, VOWELS, all_pole, in_room, rms, syllable

from tts.building.corpus.trimming import find_sounds

CLICK = np.r_[0.9, -0.9, np.zeros(14)]


def breath(level):
    noise = signal.lfilter([1], [1, -1.5, 0.8], in_room(0.3, noise=1)) * np.hanning(4800)
    return level * noise / rms(noise)


def margins(sound, start, length):
    """Seconds that were kept before and after the syllable."""
    return (start - sound.start) / RATE, (sound.end - start - length) / RATE


@pytest.mark.parametrize("name", ["a", "ba", "fa", "si", "tian", "man"])
@pytest.mark.parametrize("gain", [1, 0.02])
def test_clicks_breaths_and_silence_go_and_the_whole_syllable_stays(name, gain):
    before, spoken = in_room(1, CLICK, 0.5, breath(0.05), 0.1, CLICK, 0.1, noise=0), syllable(name)
    samples = in_room(before, spoken, 0.09, CLICK, 0.1, breath(0.05), 2)
    (sound,) = find_sounds(gain * samples + 0.01)
    lead, tail = margins(sound, len(before), len(spoken))
    assert sound.peaks == 1
    assert 0 < lead < 0.06
    assert 0 < tail < 0.09


@pytest.mark.parametrize("name", ["fa", "san", "a"])
def test_a_take_that_is_trimmed_already_loses_nothing(name):
    spoken = syllable(name)
    (sound,) = find_sounds(spoken)
    assert sound.start == 0
    assert sound.end >= len(spoken)


def test_a_third_tone_that_breaks_off_is_one_syllable():
    broken = [syllable("ma", 3, seconds=0.2), 0.12, syllable("a", 2, seconds=0.15)]
    assert len(find_sounds(in_room(0.3, *broken, 0.3))) == 1
    assert len(find_sounds(in_room(0.3, *[*broken, 0.6] * 4), 4)) == 4


def test_a_creaky_syllable_counts_though_it_has_no_pitch():
    pulses = np.zeros(4500)
    pulses[np.random.default_rng(0).integers(60, 400, 11).cumsum()] = 1
    creak = signal.lfilter([1], np.convolve(all_pole(VOWELS["a"]), [1, -0.9]), pulses)
    samples = in_room(0.3, syllable("ma"), 0.5, 0.06 * creak / rms(creak), 0.5, syllable("si"), 0.3)
    assert len(find_sounds(samples, 3)) == 3


@pytest.mark.parametrize(("pause", "noise"), [(0.15, 1e-4), (0.5, 0), (0.5, 3e-3), (2, 1e-4)])
def test_a_list_is_divided_at_its_pauses(pause, noise):
    spoken = [
        gain * syllable(name)
        for name, gain in [("ma", 1), ("si", 0.3), ("tian", 1), ("a", 2), ("xi", 1), ("ban", 0.5)]
    ]
    samples = in_room(*(part for each in spoken for part in (pause, each)), pause, noise=noise)
    start = 0
    for sound, each in zip(find_sounds(samples, 6), spoken, strict=True):
        start += round(pause * RATE)
        lead, tail = margins(sound, start, len(each))
        assert -0.01 < lead < 0.06
        assert -0.01 < tail < 0.16
        start += len(each)


@pytest.mark.parametrize("parts", [[0], [0.001], [1], [0.5, CLICK, 0.5]])
def test_no_sound(parts):
    assert find_sounds(in_room(*parts)) == []
