"""A Gaussian and a log-normal duration for each state, estimated from sums over frames.

A frame's log-likelihood is linear in its products x_i x_j (with a leading 1 in x), and those
products are also all that training needs. So scoring and training are each one matrix product.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse, spatial

from tts.building.corpus.alignment.features import DIMENSIONS

LONGEST_STATE = 36  # frames
ACOUSTIC_SCALE = 0.2  # neighbouring frames overlap, and so repeat each other's evidence
_ROWS, _COLUMNS = np.triu_indices(DIMENSIONS + 1)
_BLOCK = 2000  # frames whose products are held at once
# How many frames of the speaker's count as much as what was believed before.
_COVARIANCE_PRIOR, _POOLED_PRIOR = 120, 400
_DURATION_PRIOR = 6  # visits
_DURATION_SPREAD, _LEAST_SPREAD = 0.6, 0.3  # of log duration
_OFFSET_VARIANCE, _LINEAR_VARIANCE, _SHARED_VARIANCE, _OWN_VARIANCE = 0.03, 0.06, 0.08, 0.04
_NEIGHBOURS = 12  # states that count as like one
_DOUBT_WIDENING = 1.0
_STRANGER = 1.6  # how much wider another speaker's frames lie about the seed's means


@dataclass
class Sums:
    """The sufficient statistics of each state."""

    products: np.ndarray  # (states, products)
    durations: np.ndarray  # (states, 3): visits, and the sums of log duration and its square

    @classmethod
    def empty(cls, states: int) -> "Sums":
        return cls(np.zeros((states, len(_ROWS))), np.zeros((states, 3)))

    def __add__(self, other: "Sums") -> "Sums":
        return Sums(self.products + other.products, self.durations + other.durations)

    def add(self, frames: np.ndarray, states: np.ndarray) -> None:
        """Frames whose state is negative are left out."""
        for at in range(0, len(frames), _BLOCK):
            rows = at + np.flatnonzero(states[at : at + _BLOCK] >= 0)
            owners = sparse.csr_array(
                (np.ones(len(rows), np.float32), (states[rows], np.arange(len(rows)))),
                (len(self.products), len(rows)),
            )
            self.products += owners @ _products(frames[rows]).T
        starts = np.flatnonzero(np.diff(states, prepend=-2))
        logs = np.log(np.diff(starts, append=len(states)))[states[starts] >= 0]
        visited = states[starts][states[starts] >= 0]
        np.add.at(self.durations, visited, logs[:, None] ** np.arange(3))


class Gaussians(NamedTuple):
    means: np.ndarray  # (states, DIMENSIONS)
    covariances: np.ndarray  # (states, DIMENSIONS, DIMENSIONS)
    log_frames: np.ndarray  # (states,): the mean of log duration
    spreads: np.ndarray  # (states,): its standard deviation


class AcousticModel:
    """Gaussians in the form that scores frames."""

    def __init__(self, gaussians: Gaussians) -> None:
        means, covariances, log_frames, spreads = gaussians
        precisions = np.linalg.inv(covariances)
        pulls = np.einsum("sij,sj->si", precisions, means)
        form = np.zeros((len(means), DIMENSIONS + 1, DIMENSIONS + 1))
        form[:, 1:, 1:], form[:, 0, 1:] = precisions, -pulls
        form[:, 0, 0] = (pulls * means).sum(axis=1) + np.linalg.slogdet(covariances)[1]
        weights = form[:, _ROWS, _COLUMNS] * np.where(_ROWS == _COLUMNS, -0.5, -1)
        self._weights = (ACOUSTIC_SCALE * weights).astype(np.float32)
        logs = np.log(np.arange(1, LONGEST_STATE + 1))
        density = -0.5 * ((logs - log_frames[:, None]) / spreads[:, None]) ** 2 - logs
        # (states, LONGEST_STATE): the log-probability of lasting 1, 2... frames
        self.durations = density - np.logaddexp.reduce(density, axis=1, keepdims=True)

    def scores(self, frames: np.ndarray) -> np.ndarray:
        """Scaled log-likelihoods (states, frames), relative to each frame's best state."""
        blocks = range(0, len(frames), _BLOCK)
        scores = np.hstack([self._weights @ _products(frames[at : at + _BLOCK]) for at in blocks])
        return scores - scores.max(axis=0)


def first_estimate(sums: Sums, guessed_frames: np.ndarray) -> Gaussians:
    """With nothing to go by but the sums. The shapes are kept simple, to suit other speakers."""
    counts, means, scatters = _moments(sums)
    pooled = scatters.sum(axis=0) / counts.sum() + 1e-3 * np.eye(DIMENSIONS)
    weight = counts[:, None, None]
    own = (scatters + _COVARIANCE_PRIOR * pooled) / (weight + _COVARIANCE_PRIOR)
    covariances = (own + pooled) / 2
    covariances = _STRANGER * (covariances + covariances * np.eye(DIMENSIONS)) / 2
    means[counts == 0] = np.average(means, axis=0, weights=counts)
    log_frames, _ = _durations(sums, np.log(guessed_frames))
    return Gaussians(means, covariances, log_frames, np.full(len(counts), _DURATION_SPREAD))


def adapted(seed: Gaussians, sums: Sums) -> Gaussians:
    """Move the seed towards the speaker, by Gaussian process regression on the means' shifts.

    The kernel's three terms are one linear map for all the states (MLLR), a shift that like states
    share, and each state's own (MAP). So a rare final learns from the common ones near it.
    """
    counts, means, scatters = _moments(sums)
    kernel = _kernel(seed)
    gain = np.linalg.solve(kernel + np.diag(1 / (counts + 1e-6)), kernel).T
    new_means = seed.means + gain @ (means - seed.means)
    doubts = np.diag(kernel - gain @ kernel) / np.diag(kernel)
    trust = counts[1:].sum() / (counts[1:].sum() + 10 * _POOLED_PRIOR)
    freedom = np.maximum(counts[1:] - 1, 0).sum()
    pooled = scatters[1:].sum(axis=0) + _POOLED_PRIOR * seed.covariances.mean(axis=0)
    pooled /= freedom + _POOLED_PRIOR
    believed = trust * pooled + (1 - trust) * seed.covariances
    covariances = (scatters + _COVARIANCE_PRIOR * believed) / (
        np.maximum(counts - 1, 0)[:, None, None] + _COVARIANCE_PRIOR
    )
    # A mean that rests on few frames is itself uncertain.
    covariances *= 1 + _DOUBT_WIDENING * doubts[:, None, None]
    covariances += 1e-3 * np.eye(DIMENSIONS)
    visits, logs = sums.durations[1:, 0], sums.durations[1:, 1]
    slower = (logs.sum() - visits @ seed.log_frames[1:]) / (visits.sum() + _DURATION_PRIOR)
    return Gaussians(new_means, covariances, *_durations(sums, seed.log_frames + slower))


def _kernel(seed: Gaussians) -> np.ndarray:
    """How the states' shifts vary together, relative to the variance of a frame."""
    scaled = (seed.means - seed.means.mean(axis=0)) / seed.means.std(axis=0)
    whitened = np.linalg.solve(np.linalg.cholesky(seed.covariances.mean(axis=0)), seed.means.T).T
    distances = spatial.distance.cdist(whitened, whitened, "sqeuclidean")
    near = np.median(np.sort(distances, axis=1)[:, _NEIGHBOURS])
    linear = _OFFSET_VARIANCE + _LINEAR_VARIANCE * scaled @ scaled.T / DIMENSIONS
    shared = _SHARED_VARIANCE * np.exp(-distances / near)
    return linear + shared + _OWN_VARIANCE * np.eye(len(scaled))


def _durations(sums: Sums, believed: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    visits, logs, squares = sums.durations.T
    total = visits + _DURATION_PRIOR
    means = (logs + _DURATION_PRIOR * believed) / total
    second = (squares + _DURATION_PRIOR * (believed**2 + _DURATION_SPREAD**2)) / total
    return means, np.maximum(np.sqrt(second - means**2), _LEAST_SPREAD)


def _moments(sums: Sums) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each state's count of frames, their mean, and their scatter about it."""
    full = np.zeros((len(sums.products), DIMENSIONS + 1, DIMENSIONS + 1))
    full[:, _ROWS, _COLUMNS] = full[:, _COLUMNS, _ROWS] = sums.products
    counts = full[:, 0, 0]
    means = full[:, 0, 1:] / np.maximum(counts, 1)[:, None]
    return counts, means, full[:, 1:, 1:] - full[:, 0, 1:, None] * means[:, None, :]


def _products(frames: np.ndarray) -> np.ndarray:
    """(products, frames), in the order of _ROWS and _COLUMNS."""
    terms = np.vstack([np.ones(len(frames), np.float32), frames.T])
    products, at = np.empty((len(_ROWS), len(frames)), np.float32), 0
    for row, term in enumerate(terms):
        np.multiply(terms[row:], term, out=products[at : at + len(terms) - row])
        at += len(terms) - row
    return products
