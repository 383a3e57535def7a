import numpy as np
import pytest

from tts.dsp.damped import damping
from tts.dsp.damped.amplitudes import fit_spectra
from tts.dsp.damped.driven import DRIVEN_MODELS, Bank, driven_waves, pulse_train

RATE = 16000
both_models = pytest.mark.parametrize("model", DRIVEN_MODELS.values())


def bank(frequencies, amplitudes, bandwidths, period, count):
    edges = period * np.arange(count + 1)
    rows = (np.repeat([x], count, axis=0) for x in (frequencies, amplitudes, bandwidths))
    return Bank(edges[:-1], edges[1:], *rows)


@both_models
def test_with_fixed_damping_the_bank_is_a_linear_filter(model):
    frequencies, bandwidths = np.array([300.0, 2500, 7400]), np.array([[60.0], [150], [400]])
    amplitudes = np.array([1, 0.5j, -0.2 + 0.1j])
    drive = np.random.default_rng(0).standard_normal(600)
    time = (np.arange(600) + 0.5) / RATE
    response = (amplitudes @ np.exp(np.pi * (2j * frequencies[:, None] - bandwidths) * time)).imag
    found = model(bank(frequencies, amplitudes, bandwidths, 100.3, 6), drive, RATE)
    assert found == pytest.approx(np.convolve(drive, response)[:600], abs=1e-3)


@both_models
@pytest.mark.parametrize("period", [100, 200])
def test_a_pattern_stretches_with_the_period(model, period):
    wave = model(bank([1500.0], [1], [[50.0, 300]], period, 1), np.eye(period)[0], RATE)
    logs = np.log(damping.energy_envelope(wave.astype(float), np.array(1500.0), RATE))
    slopes = -np.diff(logs) * RATE / np.pi
    assert slopes[: period // 2 - 4] == pytest.approx(50, rel=0.1)
    assert slopes[period // 2 + 2 :] == pytest.approx(300, rel=0.1)


@both_models
def test_ringing_stops_at_a_gap(model):
    apart = bank([500.0], [1], [[20.0]], 100, 2)._replace(ends=np.array([90, 200]))
    wave = model(apart, np.eye(200)[0], RATE)
    assert wave[80:90].all()
    assert not wave[90:].any()


@both_models
@pytest.mark.parametrize("frequency", [100.0, 4000, 7900])
def test_violent_changes_of_friction_stay_bounded(model, frequency):
    violent = bank([frequency], [1], [[20.0, 1500, 20, 1500]], 80, 200)
    assert 0 < np.abs(model(violent, np.arange(RATE) % 80 == 0, RATE)).max() < 10


@pytest.mark.parametrize("eighths", range(8))
def test_pulses_are_placed_between_samples(eighths):
    def burst(time):
        return np.exp(-(((time - 20) / 5) ** 2)) * np.cos(1.2 * time)

    starts, time = np.array([-15, 10, 70, 500]), np.arange(100)
    pulses, gains = np.tile(burst(np.arange(40)), (4, 1)), np.array([1, 2, -1, 1])
    train = pulse_train(pulses, gains, starts, np.full(4, eighths), 100)
    assert train == pytest.approx(gains @ burst(time - starts[:, None] - eighths / 8), abs=0.05)


def test_fitted_formants_add_up_to_an_all_pole_spectrum():
    frequencies, bandwidths = np.array([700.0, 2200, 4400, 6500]), np.array([[120.0], [200]] * 2)
    poles = np.exp(np.pi * (2j * frequencies - bandwidths[:, 0]) / RATE)
    power = np.abs(np.fft.rfft(np.poly([*poles, *poles.conj()]), 512)) ** -2
    (found,) = fit_spectra(np.log(power)[None], frequencies[None], bandwidths[None], 100, RATE)
    wave = driven_waves(bank(frequencies, found, bandwidths, 512, 1), np.eye(512)[0], RATE)
    assert 20 * np.log10(np.abs(np.fft.rfft(wave))) == pytest.approx(10 * np.log10(power), abs=0.5)
