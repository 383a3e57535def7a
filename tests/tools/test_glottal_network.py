import numpy as np
import pytest
from glottal_network import network_response
from scipy import signal

from tts.dsp.damped.damping import energy_envelope

RATE, FORMANTS, LOSS = 16000, (700.0, 1200.0), 2500
AREA = np.tile(np.pad(np.sin(np.pi * np.arange(96) / 96), (0, 64)), 20)  # 100 Hz


def test_constant_resistance_gives_the_linear_system_of_equation_7():
    first, second = 2 * np.pi * np.array(FORMANTS) / 1000  # time in milliseconds
    loss, product = LOSS / 1000 * AREA.mean(), (first * second) ** 2
    squares = first**2 + second**2
    system = [product], [1, loss, squares, loss * (squares - first * second), product]
    _, wanted, _ = signal.lsim(system, AREA, np.arange(len(AREA)) / 16, interp=False)
    flow = network_response(AREA, FORMANTS, LOSS, RATE, constant_resistance=True)
    assert flow == pytest.approx(wanted, abs=1e-6)


def first_formant_decay(flow):
    """Per second, while the glottis is closed in the last period."""
    closed = flow[-62:]
    cosine = np.cos(2 * np.pi * FORMANTS[1] / RATE)
    without_second = np.convolve(closed, [1, -2 * cosine, 1], "valid")
    (envelope,) = energy_envelope(without_second[None], np.array(FORMANTS[:1]), RATE)
    return -np.polyfit(np.arange(len(envelope)) / RATE, np.log(envelope), 1)[0]


def test_only_a_constant_resistance_takes_energy_while_the_glottis_is_closed():
    assert first_formant_decay(network_response(AREA, FORMANTS, LOSS, RATE)) == pytest.approx(
        0, abs=0.01
    )
    # To first order, F1 takes F2 / (F1 + F2) of the network's loss.
    wanted = LOSS * AREA.mean() / 2 * FORMANTS[1] / sum(FORMANTS)
    constant = network_response(AREA, FORMANTS, LOSS, RATE, constant_resistance=True)
    assert first_formant_decay(constant) == pytest.approx(wanted, rel=0.15)


def test_the_two_spectra_differ_at_the_formants_as_in_figure_5():
    varying, constant = (
        np.abs(np.fft.rfft(network_response(AREA, FORMANTS, LOSS, RATE, fixed)[-160:]))
        for fixed in (False, True)
    )
    difference = 20 * np.log10(varying / constant)
    assert abs(difference[1]) < 0.5
    assert (difference[[7, 12]] > 2).all()
