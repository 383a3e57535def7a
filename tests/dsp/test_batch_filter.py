import numpy as np
import pytest
from synthetic import VOWELS, all_pole

from tts.dsp import lpc
from tts.dsp.batch_filter import SIZE, filter_spectra, overlap_add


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
        expected[start : start + 2 * SIZE] += response
    spectra = filter_spectra(excitations, lpc.to_polynomial(reflection))
    output = overlap_add(spectra, starts, length)
    assert output.dtype == np.float32
    assert np.abs(output - expected[:length]).max() < 2e-3 * np.abs(expected).max()


def test_no_frames_give_silence():
    spectra = filter_spectra(np.zeros((0, SIZE), np.float32), np.zeros((0, 11)))
    assert overlap_add(spectra, np.zeros(0, int), 5).tolist() == [0] * 5
