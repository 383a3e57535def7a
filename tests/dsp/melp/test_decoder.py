import numpy as np
import pytest
from scipy import signal
from synthetic import VOWELS, all_pole

from tts.dsp import lpc
from tts.dsp.melp.decoder import EMPHASIS, decoder, overlap_add

CODER = decoder(16000)
SIZE = CODER.size


def lattice(excitation, reflection):
    """The all-pole lattice, a sample at a time."""
    backward, output = [0.0] * (len(reflection) + 1), []
    for forward in excitation:
        for m in reversed(range(len(reflection))):
            forward -= reflection[m] * backward[m]
            backward[m + 1] = backward[m] + reflection[m] * forward
        backward[0] = forward
        output.append(forward)
    return np.array(output)


@pytest.mark.parametrize("spacing", [(0, 30), (30, 200), (500, 700)])
def test_a_batch_equals_lattice_filters_run_one_by_one(spacing):
    rng = np.random.default_rng(0)
    filters = [all_pole((*formants, 6500), (90,) * 5 + (400,)) for formants in VOWELS.values()]
    reflection = lpc.fit_spectrum(np.abs(np.fft.rfft(filters * 3, 4096)) ** -2, 12)
    excitations = np.zeros((len(reflection), SIZE), np.float32)
    excitations[:, :100] = rng.standard_normal((len(reflection), 100))
    starts = rng.integers(*spacing, len(reflection)).cumsum()
    length = starts[-1] + 300
    expected = np.zeros(length + 2 * SIZE)
    for start, excitation, k in zip(starts, excitations, reflection, strict=True):
        response = lattice(np.pad(excitation, (0, SIZE)).tolist(), k.tolist())
        expected[start : start + 2 * SIZE] += signal.lfilter([1], [1, -EMPHASIS], response)
    grains = np.fft.irfft(CODER.spectra(excitations, reflection, 0 * starts), norm="ortho")
    output = np.zeros(length + SIZE, np.float32)
    overlap_add(output, grains, starts)
    assert grains.dtype == np.float32
    assert np.abs(output[:length] - expected[:length]).max() < 2e-3 * np.abs(expected).max()


def test_no_frames_add_nothing():
    output = np.zeros(SIZE, np.float32)
    overlap_add(output, np.zeros((0, SIZE), np.float32), np.zeros(0, int))
    assert not output.any()


@pytest.mark.parametrize("period", [20, 80, 150, 200])
def test_the_windows_of_neighbouring_frames_sum_to_one(period):
    periods, total = np.full(8, period), np.zeros(8 * period + CODER.width)
    overlap_add(total, CODER.windows(periods, periods), np.arange(8) * period)
    assert total[CODER.lead :][: 7 * period] == pytest.approx(1, abs=1e-6)
