import numpy as np
import pytest
from synthetic import RATE, vowel

from tts.dsp.dynamical.cycles import Morph, RecordedPeriods
from tts.dsp.melp.decoder import FRACTIONS, decoder
from tts.dsp.melp.encoder import encode

SAMPLES, CLOSURES = vowel(f0=125)
CODE = encode(SAMPLES, CLOSURES, np.ones(len(CLOSURES), bool), RATE).code
CHANGE = 25  # the frame from which the excitation of CHANGING comes a little later
_FIRST = CODE.closures[CHANGE] // FRACTIONS - 128
CHANGING = CODE._replace(
    excitation=np.concatenate([CODE.excitation[:_FIRST], CODE.excitation[_FIRST - 3 : -3]])
)


def cycles(code, morph, edges=()):
    periods = RecordedPeriods(code, decoder(RATE), np.array([0, *edges, len(CLOSURES)]))
    return periods.cycles(morph, code.reflection[[10]], np.random.default_rng(0))


def test_neighbours_do_not_lie_across_an_edge():
    near = Morph.along(np.array([CHANGE - 2]))
    across, within = (
        np.linalg.norm(cycles(CHANGING, near, edges).offsets) for edges in ([], [CHANGE - 1])
    )
    assert within < 0.05 * across


def test_an_intermediate_template_lies_between_corresponding_points():
    e, a, between = (
        cycles(CHANGING, Morph(np.array([[10, 40]]), np.array([[1 - d, d]]), np.array([10])))
        .template[0]
        .view("f4")
        for d in (0, 1, 0.3)
    )
    expected = (a - e) * 0.3 + e  # eq. 1
    assert between / np.linalg.norm(between) == pytest.approx(
        expected / np.linalg.norm(expected), abs=2e-3
    )


def test_mistimed_closures_are_offsets_and_a_steady_pitch_is_not():
    late = CLOSURES + np.arange(len(CLOSURES)) % 2
    pulses = np.zeros(len(CODE.excitation), np.int8)
    sizes = []
    for closures in (CLOSURES, late):
        excitation = pulses.copy()
        excitation[closures + 128] = 100
        code = CODE._replace(closures=(closures + 128) * FRACTIONS, excitation=excitation)
        made = cycles(code, Morph.along(np.array([20])))
        sizes.append(np.linalg.norm(made.offsets[0]) / np.linalg.norm(made.template))
    assert sizes[0] < 1e-3
    assert 0.05 < sizes[1] < 0.4
