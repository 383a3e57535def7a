import numpy as np
import pytest
from scipy import linalg, signal
from synthetic import RATE, VOWELS, all_pole, in_room, vowel

from tts.dsp import lpc
from tts.dsp.periods import measure_periods


def resonances(reflection):
    """Hz of the sharp poles."""
    roots = np.roots(lpc.to_polynomial(reflection[None])[0])
    return np.sort(np.angle(roots[(roots.imag > 0) & (np.abs(roots) > 0.92)])) * RATE / 2 / np.pi


def test_step_up_by_hand():
    assert lpc.to_polynomial(np.array([[0.5, -0.2]]))[0] == pytest.approx([1, 0.4, -0.2])


def test_levinson_solves_the_normal_equations():
    x = np.random.default_rng(0).standard_normal(300).cumsum()
    lags = np.correlate(x, x, "full")[299:312]
    expected = linalg.solve_toeplitz(lags[:-1], -lags[1:])
    assert lpc.to_polynomial(lpc.levinson(lags[None]))[0, 1:] == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("name", VOWELS)
def test_a_known_filter_is_recovered_from_its_spectrum(name):
    polynomial = all_pole((*VOWELS[name], 5700, 7000), (70, 90, 130, 180, 250, 300, 400))
    power = np.abs(np.fft.rfft(polynomial, 4096)) ** -2
    reflection = lpc.fit_spectrum(power[None], 14)
    assert lpc.to_polynomial(reflection)[0] == pytest.approx(polynomial, abs=2e-3)
    mean = np.fft.irfft(power)[0]
    assert lpc.envelope(reflection, 4096)[0] == pytest.approx(power / mean, rel=0.01)


def test_a_known_filter_is_recovered_from_filtered_noise():
    polynomial = all_pole((600, 2500, 6000))
    noise = signal.lfilter([1], polynomial, in_room(4, noise=1))
    power = np.abs(np.fft.rfft(noise * np.hanning(len(noise)))) ** 2
    fitted = lpc.to_polynomial(lpc.fit_spectrum(power[None], 6))[0]
    assert fitted == pytest.approx(polynomial, abs=0.02)


@pytest.mark.parametrize("name", "aei")
def test_one_pitch_period_gives_the_formants(name):
    samples, closures = vowel(name, 110)
    periods = measure_periods(in_room(samples), [closures], RATE, 0.9)
    assert periods.starts[periods.voiced].tolist() == closures[:-1].tolist()
    assert periods.lengths.sum() == len(samples)
    for reflection in lpc.fit_spectrum(periods.power[10:30], 20):
        assert resonances(reflection)[:3] == pytest.approx(VOWELS[name][:3], rel=0.05, abs=30)


@pytest.mark.parametrize("length", [1, 4, 16, 32, 200])
def test_filters_are_stable_whatever_the_frame(length):
    time, rng = np.arange(length), np.random.default_rng(length)
    noises = rng.standard_normal((30, length)) * np.logspace(-12, 6, 30)[:, None]
    frames = [
        *noises,
        0 * time,
        0 * time + 1,
        (-1) ** time,
        np.sin(0.1 * time) * np.hanning(length),
    ]
    power = (np.abs(np.fft.rfft(frames, 512)) ** 2).astype("f4")
    reflection = lpc.fit_spectrum(power, 20)
    assert np.abs(reflection).max() < 1
    assert max(np.abs(np.roots(a)).max() for a in lpc.to_polynomial(reflection)) < 1
    assert np.isfinite(lpc.envelope(reflection, 512)).all()
