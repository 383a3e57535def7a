import numpy as np
import pytest
from scipy import stats

from tts.building.corpus.alignment.features import DIMENSIONS
from tts.building.corpus.alignment.model import (
    ACOUSTIC_SCALE,
    AcousticModel,
    Gaussians,
    Sums,
    adapted,
)
from tts.building.corpus.alignment.search import pass_through, running_sums

STATES = 30


@pytest.fixture
def gaussians():
    rng = np.random.default_rng(0)
    roots = rng.normal(0, 0.1, (STATES, DIMENSIONS, DIMENSIONS)) + np.eye(DIMENSIONS)
    means = rng.normal(0, 1, (STATES, DIMENSIONS))
    return Gaussians(means, roots @ roots.mT, np.full(STATES, 1.5), np.full(STATES, 0.5))


def test_scores_are_gaussian_log_likelihoods(gaussians):
    frames = np.random.default_rng(1).normal(0, 1, (9, DIMENSIONS)).astype(np.float32)
    pairs = zip(gaussians.means, gaussians.covariances, strict=True)
    exact = np.array([stats.multivariate_normal(*pair).logpdf(frames) for pair in pairs])
    scores = AcousticModel(gaussians).scores(frames)
    assert scores / ACOUSTIC_SCALE == pytest.approx(exact - exact.max(axis=0), abs=0.02)


def test_a_state_that_was_never_heard_moves_with_the_others(gaussians):
    states = np.repeat(np.arange(STATES - 1), 200)
    noise = np.random.default_rng(2).normal(0, 1, (len(states), DIMENSIONS))
    sums = Sums.empty(STATES)
    sums.add((gaussians.means[states] + 2 + noise).astype(np.float32), states)
    shifts = (adapted(gaussians, sums).means - gaussians.means).mean(axis=1)
    assert shifts[:-1] == pytest.approx(2, abs=0.1)
    assert shifts[-1] == pytest.approx(2, abs=0.4)


def test_passing_through_a_state_takes_the_best_of_all_lengths():
    rng = np.random.default_rng(3)
    entries, scores, durations = rng.normal(size=13), rng.normal(size=12), rng.normal(size=5)
    exits = pass_through(entries, running_sums(scores[None])[0], durations)
    for end in range(1, 13):
        starts = range(max(end - 5, 0), end)
        best = max(entries[at] + scores[at:end].sum() + durations[end - at - 1] for at in starts)
        assert exits[end] == pytest.approx(best)
