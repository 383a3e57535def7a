import numpy as np
import pytest
from scipy import signal

from tts.dsp.dynamical import attractor
from tts.dsp.dynamical.attractor import (
    DIMENSION,
    HISTORY,
    LONGEST,
    REACH,
    SHORTEST,
    embed,
    fit_map,
    follow,
)

START = np.full(DIMENSION, 0.3)


def ringing_strands(length=1600, count=8):
    """One resonance struck every 100 samples, with different noise in each strand."""
    source = 0.02 * np.random.default_rng(0).standard_normal((length, count))
    source[::100] += 1
    return signal.lfilter([1], [1, -1.8, 0.95], source, axis=0)[50:]


def test_embedding_puts_the_newest_sample_first():
    assert embed(np.arange(6), 3, delay=2).tolist() == [[4, 2, 0], [5, 3, 1]]


def test_a_known_map_is_recovered():
    offsets = np.random.default_rng(0).standard_normal((4, 30)).astype(np.float32)
    offsets[3] = [1.5, -0.7, 0.2] @ offsets[:3]
    weights = np.empty(3)
    fit_map(offsets, 1e-7, np.empty((4, 3)), weights)
    assert weights == pytest.approx([1.5, -0.7, 0.2], abs=1e-4)


def test_each_sample_is_a_local_map_of_the_displacement_from_the_nearest_point():
    strands = ringing_strands(400)
    path = follow(strands, START, np.zeros(len(strands)))
    checked = 0
    for n in range(HISTORY + DIMENSION, len(strands) - REACH):
        recent = path.displacements[n - DIMENSION + 1 : n + 1]
        if recent.min() <= np.float32(SHORTEST) or recent.max() >= LONGEST:
            continue  # a limit has moved the state off the samples
        state, points = path.samples[n - DIMENSION : n], strands[n - DIMENSION : n + 1].T
        nearest = np.linalg.norm(points[:, :-1] - state, axis=1).argmin()
        around = range(n - REACH, n + REACH + 1)
        offsets = np.vstack([strands[t - DIMENSION : t + 1].T for t in around]) - points[nearest]
        squared_thickness = points[:, :-1].var(axis=0).sum()
        squared_thickness += 1e-4 * (points[:, :-1].mean(axis=0) ** 2).sum()
        offsets /= np.sqrt(1 + (offsets[:, :-1] ** 2).sum(axis=1) / squared_thickness)[:, None]
        before, after = offsets[:, :-1], offsets[:, -1]
        ridge = attractor.RIDGE * (before**2).sum() / DIMENSION * np.eye(DIMENSION)
        weights = np.linalg.solve(before.T @ before + ridge, before.T @ after)
        step = weights @ (state - points[nearest, :-1])
        assert path.nearest[n] == nearest
        assert path.samples[n] - points[nearest, -1] == pytest.approx(step, abs=1e-4)
        checked += abs(step) > 2e-3
    assert checked > 20


@pytest.mark.parametrize("size", [0, 1, 1e4], ids=["on the template", "near", "far"])
@pytest.mark.parametrize("identical", [False, True])
def test_the_displacement_neither_vanishes_nor_diverges(size, identical):
    strands = ringing_strands()[:, [0] * 8] if identical else ringing_strands()
    samples = follow(strands, size * START, np.zeros(len(strands))).samples
    made = embed(samples, DIMENSION)[HISTORY:]
    distances = [np.linalg.norm(embed(s, DIMENSION)[HISTORY:] - made, axis=1) for s in strands.T]
    assert np.min(distances) > 1e-5
    thickness = np.sqrt(DIMENSION * (strands.var(axis=1).max() + 1e-4 * np.max(strands**2)))
    assert np.min(distances, axis=0).max() < LONGEST * thickness


def test_two_starting_points_give_two_waveforms_without_any_noise():
    strands = ringing_strands(350)
    silence = np.zeros(len(strands))
    one, again, other = (follow(strands, x, silence).samples for x in (START, START, -3 * START))
    assert np.array_equal(one, again)
    assert np.std((one - other)[100:]) > 0.01 * np.std(one)


def test_silence_stays_silent():
    samples = follow(np.zeros((500, 8)), START, np.ones(500)).samples
    assert np.abs(samples).max() < 1e-8
