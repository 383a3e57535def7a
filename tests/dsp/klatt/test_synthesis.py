import numpy as np
import parselmouth
import pytest
from scipy import signal
from synthetic import RATE, VOWELS, all_pole, decibels, praat_formants, rms

from tts.dsp.klatt.parameters import Tracks
from tts.dsp.klatt.synthesis import set_levels, synthesize

OFF = -np.inf


def sound(rows=200, **values):
    return render(Tracks.steady(rows, RATE, **values))


def render(tracks):
    return synthesize(tracks, np.random.default_rng(0)).astype(float)


def formants(name):
    return {f"F{n}": value for n, value in enumerate(VOWELS[name], 1)}


def harmonics(samples):
    """dB at 100 Hz, 200 Hz... in the settled last half second."""
    return 20 * np.log10(np.abs(np.fft.rfft(samples[-RATE // 2 :]))[50:-1:50] + 1e-12)


def density(samples):
    """dB every 100 Hz from 0."""
    return 10 * np.log10(signal.welch(samples, RATE, nperseg=160, detrend=False)[1])


def response(frequency, bandwidth):
    """dB of a resonator at 100 Hz, 200 Hz..."""
    polynomial = all_pole([frequency], [bandwidth])
    return 20 * np.log10(polynomial.sum() / np.abs(np.fft.rfft(polynomial, 160))[1:-1])


@pytest.mark.parametrize("name", VOWELS)
def test_praat_finds_the_vowels(name):
    found = praat_formants(sound(80, F0=100, AV=60, **formants(name)))
    error = np.abs(found / VOWELS[name][:3] - 1).max()
    print(f"\n{name}: Praat finds {found.round()} Hz, at most {error:.1%} from the targets")
    assert error < 0.05


@pytest.mark.parametrize("f0", [83.0, 217.3, 440.0])
def test_praat_finds_the_pitch_and_no_roughness(f0):
    heard = parselmouth.Sound(sound(80, F0=f0, AV=60), RATE)
    assert np.median(heard.to_pitch().selected_array["frequency"]) == pytest.approx(f0, 0.002)
    assert np.median(heard.to_harmonicity().values) > 30


def test_the_cascade_is_the_product_of_its_resonators():
    two, three = (harmonics(sound(F0=100, AV=60, NFC=n, F3=2300, B3=120)) for n in (2, 3))
    assert three - two == pytest.approx(response(2300, 120), abs=0.3)


def test_the_nasal_pair_cancels_until_it_is_parted():
    oral = harmonics(sound(F0=100, AV=60))
    assert harmonics(sound(F0=100, AV=60, FNP=900, FNZ=900)) == pytest.approx(oral, abs=0.01)
    nasal = harmonics(sound(F0=100, AV=60, FNZ=450))
    assert nasal - oral == pytest.approx(response(270, 100) - response(450, 100), abs=0.05)


def test_sinusoidal_voicing_is_voicing_through_a_low_pass():
    normal, smooth = (harmonics(sound(F0=100, **{name: 60})) for name in ("AV", "AVS"))
    expected = 6.02 + response(0, 200) + response(1500, 6000)
    assert (smooth - normal)[:30] == pytest.approx(expected[:30], abs=0.05)


def test_aspiration_has_the_formants_of_the_cascade():
    shape = density(sound(2000, AH=60, NFC=1, F1=1000, B1=600))[1:40] - response(1000, 600)[:39]
    assert np.ptp(shape) < 1.5


@pytest.mark.parametrize("number", range(2, 9))
def test_a_parallel_amplitude_is_the_height_of_its_formant(number):
    bypass = density(sound(1000, AF=60, AB=60))
    assert np.ptp(bypass[1:-1]) < 2
    alone = density(sound(1000, AF=60, **{f"A{number}": 50, f"B{number}": 600}))
    peak = 10 * number - 5
    assert alone[peak] - bypass[peak] == pytest.approx(-10, abs=1)
    assert alone[3] < alone[peak] - 12


def test_the_switch_sends_voicing_through_the_parallel_branch():
    assert not sound(F0=100, AV=60, SW=1).any()
    assert harmonics(sound(F0=100, AV=60, SW=1, A1=70)).argmax() in (0, 4)
    assert harmonics(sound(F0=100, AV=60, SW=1, AN=70, FNP=1200)).argmax() == 11
    parallel = sound(F0=100, AV=60, SW=1, A1=77, A2=74, A3=70, A4=66, A5=64)
    assert praat_formants(parallel) == pytest.approx([500, 1500, 2500], 0.05)


def test_voicing_halves_the_noise_in_the_second_half_of_each_period():
    periods = sound(1000, F0=100, AV=0.01, AF=80, AB=60).reshape(-1, 160)
    assert rms(periods[:, 85:155]) / rms(periods[:, 5:75]) == pytest.approx(0.5, 0.05)


def test_the_overall_gain_is_in_decibels():
    levels = [decibels(sound(F0=100, AV=60, G0=gain)) for gain in (60, 48)]
    assert levels[0] - levels[1] == pytest.approx(12, abs=0.01)


@pytest.mark.parametrize("switch", [0, 1])
@pytest.mark.parametrize("f0", [55, 310])
@pytest.mark.parametrize(
    "sources", [(0, OFF, OFF, OFF), (0, -6, -3, OFF), (OFF, OFF, 0, OFF), (OFF, 0, OFF, 0)]
)
def test_sources_are_set_to_give_the_wanted_rms(sources, f0, switch):
    tracks = Tracks.steady(400, RATE, F0=f0, SW=switch, A1=70, A3=60, A5=66, **formants("i"))
    set_levels(tracks, np.tile(sources, (400, 1)), np.full(400, 0.02))
    assert decibels(render(tracks)) == pytest.approx(20 * np.log10(0.02), abs=0.7)


@pytest.mark.parametrize("noise", ["AF", "AH"])
def test_a_vowel_rings_into_a_consonant_without_a_click(noise):
    vowel = Tracks.steady(40, RATE, F0=190, AV=60, F1=220, F2=1100, F3=1900, BGP=250)
    consonant = Tracks.steady(20, RATE, F1=700, F2=1900, F3=2500, A3=60, **{noise: 30})
    samples = np.abs(render(Tracks(np.vstack([vowel.values, consonant.values]), RATE)))
    assert samples[39 * 80 :].max() < 1.5 * samples[: 39 * 80].max()


def test_a_formant_past_the_nyquist_frequency_is_left_out():
    narrow = [Tracks.steady(40, 10000, F0=100, AV=60, NFC=count) for count in (8, 5)]
    assert len(render(narrow[0])) == 2000
    assert np.array_equal(*map(render, narrow))


def test_the_open_quotient_moves_energy_before_the_closure_and_keeps_the_spectrum():
    impulse, opened = (sound(F0=100, AV=60, OQ=quotient) for quotient in (0, 50))
    assert harmonics(opened)[:50] == pytest.approx(harmonics(impulse)[:50], abs=0.1)
    # The first pulse comes after half of its open phase: 40 samples later than the impulse.
    opening = slice(1600 - 25, 1600 - 5)
    assert rms(opened[40:][opening] - impulse[opening]) > 0.3 * rms(impulse)


def test_half_of_the_voice_is_breath_at_the_breath_edge_and_the_spectrum_stays():
    plain, breathy = (sound(2000, F0=100, AV=60, FB=edge) for edge in (0, 2500))
    assert density(breathy)[5:70] == pytest.approx(density(plain)[5:70], abs=1.5)
    repeating = (np.fft.rfft(x.reshape(-1, 160).mean(axis=0)) for x in (breathy, plain))
    share = np.abs(np.divide(*repeating)) ** 2
    assert share[[5, 25, 60]] == pytest.approx([0.97, 0.5, 0.05], abs=0.05)


@pytest.mark.parametrize("source", ["AV", "AH"])
def test_the_tilt_is_the_loss_at_3_khz_and_levels_allow_for_it(source):
    flat, tilted = (density(sound(F0=100, TL=tilt, **{source: 60})) for tilt in (0, 12))
    assert tilted[30] - flat[30] == pytest.approx(-12, abs=0.3)
    tracks = Tracks.steady(800, RATE, F0=100, TL=12, OQ=60, FB=2000)
    relative = [0 if name == source else OFF for name in ("AV", "AVS", "AH", "AF")]
    set_levels(tracks, np.tile(relative, (800, 1)), np.full(800, 0.02))
    assert decibels(render(tracks)) == pytest.approx(20 * np.log10(0.02), abs=0.7)
