import numpy as np
import pytest
from scipy import signal
from synthetic import BANDWIDTHS, RATE, VOWELS

from tts.dsp.klatt.analysis import Spectra, analyse_spectra
from tts.dsp.klatt.parameters import Tracks
from tts.dsp.klatt.synthesis import synthesize

EMPHASIS = 0.9


def spectrum(**values):
    """Of one impulse if there is voicing, or else of a long noise."""
    samples = synthesize(Tracks.steady(1000, RATE, F0=1, **values), np.random.default_rng(0))
    samples = signal.lfilter([1, -EMPHASIS], 1, samples)
    if "AV" in values:
        return np.abs(np.fft.rfft(samples[:8192])[::16]) ** 2
    return signal.welch(samples, nperseg=512, detrend=False)[1]


def analyse(power, voiced=True, nasal=False, fricative=False, f0=120):
    facts = (np.array([fact]) for fact in (0, voiced, nasal, fricative))
    tracks = analyse_spectra(Spectra(power[None], *facts), f0, RATE, EMPHASIS)
    return lambda *names: [tracks[name][0] for name in names]


@pytest.mark.parametrize("name", VOWELS)
def test_formants_and_bandwidths_are_recovered(name):
    values = {f"F{n}": value for n, value in enumerate(VOWELS[name], 1)}
    values |= {f"B{n}": value for n, value in enumerate(BANDWIDTHS, 1)}
    found = analyse(spectrum(AV=60, **values))
    assert found("F1", "F2", "F3", "F4") == pytest.approx(VOWELS[name][:4], 0.02)
    assert found("B1", "B2", "B3", "B4") == pytest.approx(BANDWIDTHS[:4], 0.2)
    assert found("FNP", "BNP") == found("FNZ", "BNZ")


def test_a_high_voice_has_seven_formants():
    values = {f"F{n + 1}": 580 + 1140 * n for n in range(7)}
    found = analyse(spectrum(AV=60, NFC=7, **values), f0=240)
    assert found("NFC") == [7]
    assert found(*values) == pytest.approx(list(values.values()), 0.03)


def test_the_zero_of_a_nasal_is_recovered():
    power = spectrum(AV=60, F1=270, FNP=1000, BNP=200, FNZ=750, BNZ=200)
    assert analyse(power, nasal=True)("F1", "FNP", "FNZ") == pytest.approx([270, 1000, 750], 0.06)


def test_the_parallel_amplitudes_of_a_fricative_are_recovered():
    power = spectrum(AF=60, A2=40, A3=60, A4=52, A5=46, A6=50, A7=44, A8=40, B2=250, B3=300)
    found = analyse(power, voiced=False, fricative=True)
    assert found("F2", "F3", "F4") == pytest.approx([1500, 2500, 3500], 0.03)
    assert found("A2", "A3", "A4", "A5", "A6") == pytest.approx([40, 60, 52, 46, 50], abs=3)


def test_a_vowel_has_the_amplitudes_of_its_peaks():
    """A uniform tube's peak is twice its formant spacing over pi times the bandwidth."""
    found = analyse(spectrum(AV=60, **{f"B{n}": 100 for n in range(1, 9)}))
    assert found("A1", "A2", "A3") == pytest.approx([60 + 20 * np.log10(20 / np.pi)] * 3, abs=2)
