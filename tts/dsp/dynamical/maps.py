"""Local linear maps around an attractor (Banbrook and McLaughlin, section 2.2).

A synthesized point is x = t + b, where t is the template's point at the same phase. A step applies
the map J that was fitted around t to the displacement b. It shifts every coordinate of the
time-delay embedding but the first, so only one row of J has to be fitted.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tts.dsp.jit import compiled

HOP = 16  # samples that share a map
LONGEST_WINDOW = 128  # samples that an embedding may span
_AROUND = 0.5  # the weight of the neighbours in the hop before and the hop after
_RIDGE = 1e-4  # of the neighbours' mean square; keeps a map tame where they span too little
_FARTHEST = 6.0  # a displacement's limit, in RMS offsets of the neighbours


class Embedding(NamedTuple):
    """A point is (x[n], x[n - delay], ..., x[n - (dimension - 1) delay])."""

    dimension: int
    delay: int  # samples

    @property
    def lags(self) -> np.ndarray:
        """How many samples each coordinate lies before the one that a map predicts."""
        return 1 + self.delay * np.arange(self.dimension)

    def points(self, samples: np.ndarray) -> np.ndarray:
        """(points, dimension), the newest coordinate first."""
        return sliding_window_view(samples, int(self.lags[-1]))[:, :: -self.delay]


USUAL_EMBEDDING = Embedding(16, 1)
EMBEDDINGS = [Embedding(size, delay) for delay in (1, 2, 3) for size in range(4, 29, 4)]


class LocalMaps(NamedTuple):
    embedding: Embedding
    weights: np.ndarray  # (hops, dimension): the first row of each J
    unexplained: np.ndarray  # for each sample, the RMS error of its map among the neighbours
    limits: np.ndarray  # for each hop, the largest displacement


def fit_maps(offsets: np.ndarray, embedding: Embedding) -> LocalMaps:
    """`offsets` (samples, neighbours) are those of recorded trajectories from the template."""
    padded = _padded(offsets)
    hops = (len(padded) - LONGEST_WINDOW) // HOP
    weights, spreads = np.zeros((hops, embedding.dimension), "f4"), np.zeros(hops, "f4")
    _fit(padded, np.append(embedding.lags, 0), weights, spreads)
    errors = _errors(padded, embedding.lags, weights)[: len(offsets)]
    # A map fits the points that it was fitted to better than it fits a new one.
    optimism = 1 + embedding.dimension / (2 * HOP * offsets.shape[1])
    unexplained = np.sqrt(np.einsum("nk,nk->n", errors, errors) * (optimism / offsets.shape[1]))
    return LocalMaps(embedding, weights, unexplained, _FARTHEST * spreads)


def displacements(maps: LocalMaps, noise: np.ndarray) -> np.ndarray:
    """b[n + 1] = J b[n] + what J leaves unexplained, for which `noise` has unit variance.

    The maps contract, so without noise b dies away and the output is the template.
    """
    path = np.pad((maps.unexplained * noise).astype("f4"), (LONGEST_WINDOW, 0))
    _iterate(path, maps.embedding.lags, maps.weights, maps.limits)
    return path[LONGEST_WINDOW:]


def prediction_errors(maps: LocalMaps, offsets: np.ndarray) -> np.ndarray:
    """What the maps get wrong, one step ahead, of trajectories (samples, trajectories)."""
    return _errors(_padded(offsets), maps.embedding.lags, maps.weights)[: len(offsets)]


def unseen_error(offsets: np.ndarray, embedding: Embedding) -> float:
    """The dB of the last neighbour's offset that maps fitted to the others cannot predict.

    The last but one is left out as well, since the two have a recorded period in common.
    """
    unseen = offsets[:, -1:]
    errors = prediction_errors(fit_maps(offsets[:, :-2], embedding), unseen)
    return float(10 * np.log10((np.sum(errors**2) + 1e-30) / (np.sum(unseen**2) + 1e-30)))


def choose_embedding(vowels: Sequence[np.ndarray]) -> Embedding:
    """The one whose maps predict best, given the offsets around some of a speaker's vowels."""
    if not vowels:
        return USUAL_EMBEDDING
    return min(EMBEDDINGS, key=lambda each: sum(unseen_error(own, each) for own in vowels))


def _padded(offsets: np.ndarray) -> np.ndarray:
    """With silence before it, and to a whole number of hops."""
    padded = np.zeros((LONGEST_WINDOW + -(-len(offsets) // HOP) * HOP, offsets.shape[1]), "f4")
    padded[LONGEST_WINDOW:][: len(offsets)] = offsets
    return padded


@compiled
def _fit(offsets: np.ndarray, lags: np.ndarray, weights: np.ndarray, spreads: np.ndarray) -> None:
    """Least squares for each hop. The last of `lags` is 0, the sample to be predicted."""
    flat, width, size = offsets.ravel(), offsets.shape[1], len(lags)
    products = np.zeros((3, size, size))  # of three hops in a row
    normal = np.zeros((size, size))
    for ahead in range(len(weights) + 1):
        first, newest = LONGEST_WINDOW + ahead * HOP, products[ahead % 3]
        newest[:] = 0
        if ahead < len(weights) and offsets[first : first + HOP].any():
            for i in range(size):
                one = flat[(first - lags[i]) * width :]
                for j in range(i + 1):
                    other, total = flat[(first - lags[j]) * width :], np.float32(0)
                    for n in range(HOP * width):
                        total += one[n] * other[n]
                    newest[i, j] = total
        own, oldest = products[(ahead + 2) % 3], products[(ahead + 1) % 3]
        if own[-1, -1] > 0:
            for i in range(size):
                for j in range(i + 1):
                    normal[i, j] = own[i, j] + _AROUND * (oldest[i, j] + newest[i, j])
            spreads[ahead - 1] = np.sqrt(normal[-1, -1] / ((1 + 2 * _AROUND) * HOP * width))
            _solve(normal, weights[ahead - 1])


@compiled
def _solve(normal: np.ndarray, weights: np.ndarray) -> None:
    """Cholesky's method, in place. The last row of `normal` is the right-hand side."""
    size, ridge = len(weights), 1e-30
    for i in range(size + 1):
        ridge += _RIDGE * normal[i, i] / (size + 1)
    for j in range(size):
        pivot = normal[j, j] + ridge
        for k in range(j):
            pivot -= normal[j, k] ** 2
        normal[j, j] = reciprocal = 1 / np.sqrt(max(pivot, ridge))
        for i in range(j + 1, size + 1):
            value = normal[i, j]
            for k in range(j):
                value -= normal[i, k] * normal[j, k]
            normal[i, j] = value * reciprocal
    for j in range(size - 1, -1, -1):
        value = normal[size, j]
        for k in range(j + 1, size):
            value -= normal[k, j] * weights[k]
        weights[j] = value * normal[j, j]


@compiled
def _errors(offsets: np.ndarray, lags: np.ndarray, weights: np.ndarray) -> np.ndarray:
    errors, width = offsets[LONGEST_WINDOW:].copy(), offsets.shape[1]
    flat, flat_errors = offsets.ravel(), errors.ravel()
    for hop in range(len(weights)):
        own = flat_errors[hop * HOP * width :]
        for i in range(len(lags)):
            earlier, weight = (
                flat[(LONGEST_WINDOW + hop * HOP - lags[i]) * width :],
                weights[hop, i],
            )
            for n in range(HOP * width):
                own[n] -= weight * earlier[n]
    return errors


@compiled
def _iterate(path: np.ndarray, lags: np.ndarray, weights: np.ndarray, limits: np.ndarray) -> None:
    for now in range(LONGEST_WINDOW, len(path)):
        hop, value = (now - LONGEST_WINDOW) // HOP, path[now]
        for i in range(len(lags)):
            value += weights[hop, i] * path[now - lags[i]]
        path[now] = min(max(value, -limits[hop]), limits[hop])
