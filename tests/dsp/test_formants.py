import numpy as np
import pytest
from synthetic import RATE, all_pole

from tts.dsp.formants import Formants, find_formants
from tts.dsp.klatt.formant_sorting import fill_gaps, sort_formants

NAN = np.nan


def numbered(frequencies, bandwidths):
    raw = Formants(*np.array([[frequencies], [bandwidths], [frequencies]], float))
    return sort_formants(raw, 8, RATE).frequencies[0]


def test_roots_give_the_formants_and_their_levels():
    polynomial = all_pole([2500, 700, 1200], [150, 60, 90])
    found = find_formants(polynomial[None], RATE)
    assert found.frequencies[0] == pytest.approx([700, 1200, 2500])
    assert found.bandwidths[0] == pytest.approx([60, 90, 150])
    response = -20 * np.log10(np.abs(np.fft.rfft(polynomial, RATE)))
    assert found.amplitudes[0] == pytest.approx(response[[700, 1200, 2500]])


def test_real_roots_are_no_formants():
    polynomial = np.convolve(all_pole([700], [60]), np.poly([0.9, -0.5]))
    found = find_formants(polynomial[None], RATE)
    assert found.frequencies[0] == pytest.approx([700, NAN], nan_ok=True)


@pytest.mark.parametrize(
    "formants",
    [[330, 700, 2400, 3400], [280, 2250, 3100, 3800], [850, 1200, 2600, 3500]],
    ids=["u: two want F1", "i: none wants F2", "a"],
)
def test_formants_are_numbered_in_a_row(formants):
    assert numbered(formants, [100] * 4)[:4] == pytest.approx(formants)


def test_a_fricative_keeps_its_low_numbers_empty():
    found = numbered([2600, 3500, 4600, 6500], [300] * 4)
    assert found == pytest.approx([NAN, NAN, 2600, 3500, 4600, NAN, 6500, NAN], nan_ok=True)


def test_a_wide_formant_is_deleted_midway_and_merged_nearby():
    found = numbered([500, 1000, 1500, 2500, 2700], [80, 1500, 100, 200, 1800])
    assert found[:4] == pytest.approx([500, 1500, 2520, NAN], nan_ok=True)


def test_gaps_are_filled_only_from_their_own_stretch():
    tracks = np.array([[100, NAN], [NAN, NAN], [300, NAN], [NAN, 5], [900, NAN]])
    filled = fill_gaps(tracks, np.array([0, 0, 0, 1, 1]), np.array([1, 2]))
    assert filled.tolist() == [[100, 2], [200, 2], [300, 2], [900, 5], [900, 5]]
