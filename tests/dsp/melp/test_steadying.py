import numpy as np

from tts.dsp.melp.steadying import steady_harmonics

RATE, PERIOD = 16000, 128
TIMES = np.arange(8000) / RATE
MARKS = np.arange(0, len(TIMES), PERIOD, dtype=float)
INNER = slice(1000, -1000)


def tone(hertz):
    return np.sin(2 * np.pi * hertz * TIMES)


def amplitude(samples, hertz):
    return 2 * abs(np.mean((samples * np.exp(2j * np.pi * hertz * TIMES))[INNER]))


def steadied(samples, voiced=True):
    return steady_harmonics(samples, MARKS, np.full(len(MARKS), voiced), RATE)


def test_a_hum_between_the_low_harmonics_goes_and_they_stay():
    result = steadied(tone(125) + 0.1 * tone(312.5))
    assert amplitude(result, 312.5) < 0.02
    assert 0.97 < amplitude(result, 125) < 1.03


def test_the_upper_band_keeps_its_variation():
    assert amplitude(steadied(tone(125) + 0.1 * tone(1562.5)), 1562.5) > 0.095


def test_voiceless_frames_are_untouched():
    assert np.array_equal(steadied(tone(187.5), voiced=False), tone(187.5))
