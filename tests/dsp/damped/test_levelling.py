import numpy as np
import pytest
from scipy import signal

from tts.dsp.damped.levelling import de_emphasize, set_levels, silence_gaps


def test_each_period_gets_its_level_whatever_it_had():
    time, starts = np.arange(4000), np.arange(100.0, 3900, 100)
    wave = (np.sin(2 * np.pi * time / 20) * np.exp(time / 2000)).astype("f4")
    wanted = np.linspace(0.2, 0.1, len(starts))
    set_levels(wave, starts, starts + 100, wanted)
    assert wave[180:3780].reshape(-1, 100).std(axis=1) == pytest.approx(wanted[1:-1], rel=0.01)


def test_gaps_are_silent_after_a_fade_and_joins_are_untouched():
    wave = np.ones(1000, "f4")
    silence_gaps(wave, np.array([0, 200.5, 600]), np.array([200.5, 400, 900]))
    assert (wave[:300] == 1).all() and (wave[600:800] == 1).all()
    assert not wave[400:600].any() and not wave[900:].any()
    assert np.abs(np.diff(wave[:600])).max() < 0.02


def test_de_emphasis_is_the_stated_filter():
    wave = np.random.default_rng(0).standard_normal(500).astype("f4")
    wanted = signal.lfilter([1, -1], np.convolve([1, -0.9], [1, -0.98]), wave)
    de_emphasize(wave, 0.9, 0.98)
    assert wave == pytest.approx(wanted, abs=1e-5)
