import numpy as np
import pytest

from tts.dsp.damped import damping
from tts.dsp.damped.components import find_components

RATE = 16000


def pulses(formants, bandwidths, period=200, count=8):
    """Periods whose formants have `bandwidths(phase)` Hz."""
    time = np.arange(period)
    envelope = np.exp(-np.pi / RATE * np.cumsum(bandwidths(time / period)))
    return np.tile(sum(envelope * np.sin(2 * np.pi * f / RATE * time) for f in formants), count)


def all_pole_power(formants, bandwidths):
    z = np.exp(-1j * np.linspace(0, np.pi, 257))[:, None]
    poles = np.exp((-np.pi * np.array(bandwidths) + 2j * np.pi * np.array(formants)) / RATE)
    return np.abs((1 - poles * z) * (1 - poles.conj() * z)).prod(axis=1)[None] ** -2


@pytest.mark.parametrize(
    ("f0", "rate", "order"),
    [(110, 16000, 16), (110, 10000, 10), (220, 16000, 14), (400, 16000, 14)],
)
def test_a_higher_voice_gets_a_shorter_tract_filter(f0, rate, order):
    assert damping.tract_order(f0, rate) == order


def test_formants_and_bandwidths_are_recovered():
    formants = [200, 700, 1200, 2600, 3500, 4500, 5500, 6500, 7300]
    bandwidths = [250, 80, 100, 150, 200, 250, 300, 300, 300]
    found = find_components(all_pole_power(formants, bandwidths), 16, RATE)
    assert found[0][0] == pytest.approx(formants, rel=0.01)
    assert found[1][0] == pytest.approx(bandwidths, rel=0.05)


@pytest.mark.parametrize("lowest", [[300, 620, 2400], [260, 2250, 3000], [900, 1300, 2700]])
def test_formants_keep_their_columns_without_a_glottal_pole(lowest):
    power = all_pole_power([*lowest, 3600, 4500, 5500, 6500, 7300], [70, 90, 150] + [250] * 5)
    frequencies, _ = find_components(power, 16, RATE)
    assert frequencies[0, 1:4] == pytest.approx(lowest, rel=0.02)
    assert 0 < frequencies[0, 0] < lowest[0]


def test_a_flat_spectrum_still_fills_every_column():
    frequencies, bandwidths = find_components(np.ones((1, 257)), 16, RATE)
    assert frequencies[0, 1:] == pytest.approx(np.arange(500, 8000, 1000))
    assert (bandwidths > 0).all()


def test_a_formant_filter_passes_its_formant_and_rejects_the_next():
    (taps,) = damping.formant_filters(np.array([1500.0]), np.array([64.0]), RATE)
    gain = np.abs(np.fft.rfft(taps, RATE))
    assert gain[1500] == pytest.approx(1)
    assert max(gain[:750].max(), gain[2250:].max()) < 10 ** (-55 / 20)


@pytest.mark.parametrize("frequency", [300.0, 2500.0, 6500.0])
def test_the_energy_operator_gives_the_envelope_at_any_frequency(frequency):
    time = np.arange(100) / RATE
    envelope = 0.3 * np.exp(-400 * time)
    wave = envelope * np.sin(2 * np.pi * frequency * time + 1)
    found = damping.energy_envelope(wave[None], np.array([frequency]), RATE)
    assert found[0] == pytest.approx(envelope[1:-1])


def test_each_formant_gets_its_own_pattern():
    samples = 0.5 * pulses([900], lambda x: 50 + 0 * x) + pulses([2400], lambda x: 110 + 0 * x)
    samples += 0.1 * np.sin(2 * np.pi * np.arange(len(samples)) / 200)
    frequencies = np.array([80.0, 900, 2400])
    patterns = damping.damping_patterns(samples, np.array([600, 800]), frequencies, RATE, 11)
    time = np.arange(2, 9) * 20 / RATE
    assert patterns[1, 2:9] == pytest.approx(np.log(0.5) - np.pi * 50 * time, abs=0.06)
    assert patterns[2, 2:9] == pytest.approx(-np.pi * 110 * time, abs=0.06)
    assert patterns[0] == pytest.approx(np.log(0.1), abs=0.15)


@pytest.mark.parametrize(("closed", "opened"), [(40, 140), (140, 40), (80, 80)])
def test_damping_that_changes_when_the_glottis_opens_is_recovered(closed, opened):
    samples = pulses([900, 2400], lambda phase: np.where(phase < 0.46, closed, opened))
    closures = np.arange(2, 6) * 200
    found = damping.decay_bandwidths(samples, closures, np.array([80.0, 900, 2400]), RATE)
    for formant in found[1:]:
        assert formant[[0, 1, 4, 5]] == pytest.approx([closed, closed, opened, opened], abs=5)
        # The filter blurs the change itself.
        assert formant[2:4] == pytest.approx([closed, opened], abs=20)


def test_silence_at_the_edge_of_a_recording_has_flat_patterns():
    frequencies = np.array([160.0, 500])
    patterns = damping.damping_patterns(np.zeros(100), np.array([0, 100]), frequencies, RATE, 5)
    assert np.ptp(patterns) == 0
