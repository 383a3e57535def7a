from functools import cache

import numpy as np
import pytest

from tts.dsp import warp


def track(*points, frames=40):
    return np.interp(np.linspace(0, 1, frames), np.linspace(0, 1, len(points)), points)


def held(values, frame, extra):
    """With one frame repeated."""
    return np.repeat(values, 1 + extra * (np.arange(len(values)) == frame), axis=0)


def test_the_distance_is_a_ratio():
    x, y = np.array([100.0, 1000.0]), np.array([200.0, 1000.0, 2000.0])
    assert warp.log_ratio_distance(x, y) == pytest.approx(np.log([[2, 10, 20], [5, 1, 2]]))
    several = warp.log_ratio_distance(np.array([[1.0, 8.0]]), np.array([[2.0, 1.0]]))
    assert several[0, 0] == pytest.approx(np.log(4))


@pytest.mark.parametrize("shape", [(1, 1), (1, 6), (6, 1), (7, 7), (5, 11), (12, 4)])
@pytest.mark.parametrize("weight", [1, 1.3, 3])
def test_the_path_is_the_cheapest(shape, weight):
    distance = np.random.default_rng(shape).random(shape)

    @cache
    def cheapest(i, j):
        if min(i, j) < 0:
            return 0 if i == j else np.inf
        side = min(cheapest(i - 1, j), cheapest(i, j - 1)) + weight * distance[i, j]
        return min(cheapest(i - 1, j - 1) + distance[i, j], side)

    path = warp.warp_path(distance, weight)
    steps = np.diff(path, axis=0, prepend=-1)
    assert {tuple(step) for step in steps} <= {(0, 1), (1, 0), (1, 1)}
    assert tuple(path[-1] + 1) == shape
    cost = np.sum(distance[tuple(path.T)] * np.where(steps.all(axis=1), 1, weight))
    assert cost == pytest.approx(cheapest(shape[0] - 1, shape[1] - 1))


def test_equal_tracks_align_on_the_diagonal_even_where_steady():
    x = track(300, 300, 300, 700)
    assert warp.align(x, x).tolist() == [[i, i] for i in range(40)]


def test_a_known_warp_is_found_and_undone():
    x = track(300, 900)
    repeats = np.random.default_rng(0).integers(1, 4, len(x))
    y = np.repeat(x, repeats)
    path = warp.align(x, y)
    assert warp.warp_onto(path, y) == pytest.approx(x)
    assert warp.expansion(path) == pytest.approx(repeats)
    assert warp.expansion(warp.align(y, x)) == pytest.approx(np.repeat(1 / repeats, repeats))
    assert warp.warped_distance(x, y) == pytest.approx(0)


def test_warping_averages_the_frames_that_meet():
    path = np.array([[0, 0], [0, 1], [1, 2], [2, 2]])
    y = np.array([[1.0, 10], [3, 30], [5, 50]])
    assert warp.warp_onto(path, y).tolist() == [[2, 20], [5, 50], [5, 50]]


def test_warping_cannot_hide_a_difference_of_level():
    assert warp.warped_distance(np.full(5, 100.0), np.full(9, 150.0)) == pytest.approx(np.log(1.5))


@pytest.mark.parametrize("frame", [0, 1, 12, 30, 39])
def test_maximal_expansion_is_where_the_time_was_added(frame):
    x = track(300, 900)
    y = held(held(x, frame, 10), 20 + 10 * (frame < 20), 3)
    assert warp.maximal_expansion(warp.align(x, y)) == frame


def test_the_centroid_keeps_a_peak_that_a_plain_mean_smears_and_ignores_a_stray_token():
    def token(peak, frames):
        bump = np.exp(-(((np.linspace(0, 1, frames) - peak) / 0.08) ** 2))
        return np.column_stack([400 + 400 * bump, 2000 - 800 * bump])

    tokens = [token(*shape) for shape in [(0.3, 40), (0.4, 50), (0.5, 44), (0.6, 36), (0.7, 48)]]
    centre = warp.centroid([*tokens, np.full((30, 2), 1500.0)])
    assert centre.max(axis=0) == pytest.approx([800, 2000], rel=0.03)
    assert centre.min(axis=0) == pytest.approx([400, 1200], rel=0.03)
    assert centre[:, 0].argmax() == centre[:, 1].argmin()
    assert max(warp.warped_distance(centre, each) for each in tokens) < 0.015
    assert warp.centroid(tokens[:1]) == pytest.approx(tokens[0])


@pytest.mark.parametrize("jointly", [False, True])
@pytest.mark.parametrize("frames", [1, 17, 30, 55])
def test_a_transformation_is_exact_on_its_own_pair(jointly, frames):
    rng = np.random.default_rng(frames)
    x, y = rng.uniform(200, 3000, (30, 3)), rng.uniform(200, 3000, (frames, 3))
    x[10:20] = x[10]
    assert warp.Transformation.between(x, y, jointly).apply(x) == pytest.approx(y)


@pytest.mark.parametrize("jointly", [False, True])
def test_a_to_an_carries_over_to_another_syllable(jointly):
    def with_coda(vowel):
        """F1 falls and F2 rises into a murmur."""
        return np.vstack([vowel, vowel[-1] * np.linspace([1, 1], [0.4, 1.3], 15)])

    a = np.column_stack([track(760, 800, 800, 800), track(1250, 1250)])
    da = np.column_stack([track(500, 850, 850, 850), track(1700, 1300, 1300, 1300)])
    dan = warp.Transformation.between(a, with_coda(a), jointly).apply(da)
    assert dan.shape == with_coda(da).shape
    assert dan[-15:] == pytest.approx(with_coda(da)[-15:], rel=0.03)
    assert dan[0] == pytest.approx(da[0], rel=0.05)
    assert warp.warped_distance(dan, with_coda(da)) < 0.02
