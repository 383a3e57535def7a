import numpy as np
import pytest
from scipy import signal

from tts.dsp.dynamical.maps import HOP, Embedding, choose_embedding, displacements, fit_maps

PLANE = Embedding(dimension=2, delay=1)


def ringing(polynomial, length=3200, neighbours=6, seed=0):
    noise = np.random.default_rng(seed).standard_normal((length, neighbours))
    return signal.lfilter([1], polynomial, noise, axis=0)


def test_an_embedding_puts_the_newest_sample_first():
    assert Embedding(3, 2).points(np.arange(6)).tolist() == [[4, 2, 0], [5, 3, 1]]


def test_each_place_gets_its_own_map_and_noise():
    offsets = np.vstack([ringing([1, -1.6, 0.9]), 3 * ringing([1, 0.5, 0.7], seed=1)])
    maps = fit_maps(offsets, PLANE)
    first, second = np.split(maps.weights, 2)
    assert np.median(first, axis=0) == pytest.approx([1.6, -0.9], abs=0.02)
    assert np.median(second, axis=0) == pytest.approx([-0.5, -0.7], abs=0.02)
    power = [np.mean(half**2) for half in np.split(maps.unexplained, 2)]
    assert power == pytest.approx([1, 9], rel=0.05)


def test_a_map_with_a_delay_is_recovered():
    maps = fit_maps(ringing([1, -0.5, 0, 0, 0.4]), Embedding(dimension=2, delay=3))
    assert np.median(maps.weights, axis=0) == pytest.approx([0.5, -0.4], abs=0.02)


def test_each_displacement_is_the_local_map_of_the_last_one_plus_noise():
    maps = fit_maps(ringing([1, -1.6, 0.9], 400), PLANE)
    noise = np.random.default_rng(1).standard_normal(400)
    path = displacements(maps, noise)
    mapped = (maps.weights.repeat(HOP, axis=0)[2:] * PLANE.points(path[:-1])).sum(axis=1)
    assert path[2:] == pytest.approx(mapped + (maps.unexplained * noise)[2:], abs=1e-4)


def test_a_new_trajectory_strays_as_its_neighbours_do():
    offsets = ringing([1, -1.6, 0.9], 32000)
    noise = np.random.default_rng(1).standard_normal(len(offsets))
    path = displacements(fit_maps(offsets, Embedding(12, 1)), noise)
    made, real = (signal.welch(x, nperseg=32)[1] for x in (path, offsets.T))
    assert 10 * np.log10(made / real.mean(axis=0)) == pytest.approx(0, abs=1)
    assert abs(np.corrcoef(path, offsets.T)[0, 1:]).max() < 0.1


def test_an_expanding_map_stays_near_the_attractor():
    offsets = ringing([1])
    maps = fit_maps(offsets, PLANE)
    path = displacements(maps._replace(weights=maps.weights + 2), np.ones(len(offsets)))
    assert 3 < np.abs(path).max() < 8


@pytest.mark.parametrize("length", [1, HOP, 500])
def test_silence_stays_silent(length):
    path = displacements(fit_maps(np.zeros((length, 6)), PLANE), np.ones(length))
    assert path.tolist() == [0] * length


@pytest.mark.parametrize(
    ("echo", "expected"), [(2, (4, 1)), (12, (12, 1)), (15, (8, 2)), (20, (20, 1)), (22, (8, 3))]
)
def test_the_smallest_embedding_that_reaches_an_echo_is_chosen(echo, expected):
    assert choose_embedding([ringing([1, *[0] * (echo - 1), 0.8])]) == expected
