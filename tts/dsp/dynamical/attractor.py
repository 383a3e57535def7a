"""Follow an attractor by locally linear maps (Banbrook and McLaughlin, section 2.2).

A point of the time-delay embedding is (x[n], x[n-1], ..., x[n-DIMENSION+1]). A step shifts every
coordinate but the first, so only one row of a map has to be fitted.
"""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tts.dsp.jit import compiled

DIMENSION = 12
REACH = 2  # samples on either side of the nearest point within which its neighbours lie
RIDGE = 3e-3  # of the neighbours' mean square offset; keeps a map tame where they span too little
# The limits of the displacement, in thicknesses: RMS distances of the strands from their middle.
SHORTEST, LONGEST = 0.2, 2.0
# Local maps contract, so without the vowel's own noise a trajectory settles into a limit cycle.
# This share of what a map leaves unexplained makes periods differ as much as the strands' do.
NOISE = 0.45
HISTORY = DIMENSION + REACH  # samples before the first step


class Trajectory(NamedTuple):
    """One entry for each sample. The last two describe the step that made it, after HISTORY."""

    samples: np.ndarray
    nearest: np.ndarray  # the strand of the nearest template point
    displacements: np.ndarray  # from that point, in thicknesses


def embed(samples: np.ndarray, dimension: int, delay: int = 1) -> np.ndarray:
    """Points (samples - (dimension - 1) delay, dimension), the newest coordinate first."""
    return sliding_window_view(samples, (dimension - 1) * delay + 1)[:, ::-delay]


def follow(strands: np.ndarray, start: np.ndarray, noise: np.ndarray) -> Trajectory:
    """A new trajectory on the attractor that `strands` (samples, strands) trace, all in phase.

    `start` (DIMENSION) is the first displacement, from the first strand, in thicknesses.
    `noise` has a value of unit variance for each sample.
    """
    length = len(strands)
    points = np.zeros((length + REACH, strands.shape[1]), np.float32)
    points[:length] = strands
    # Identical strands still get a thickness, 40 dB down, so the displacement is never zero.
    spread = points.var(axis=1) + 1e-4 * points.mean(axis=1) ** 2
    thickness = np.sqrt(np.convolve(spread, np.ones(DIMENSION))[:length] + 1e-18).astype("f4")
    path = Trajectory(points[:length, 0].copy(), np.zeros(length, "i4"), np.zeros(length, "f4"))
    path.samples[REACH:HISTORY] += start[::-1] * thickness[HISTORY - 1]
    _iterate(points, thickness, (NOISE * noise).astype("f4"), *path)
    return path


@compiled
def fit_map(offsets: np.ndarray, ridge: float, factor: np.ndarray, weights: np.ndarray) -> None:
    """Set `weights` to the least-squares map from neighbours' offsets to their successors'.

    `offsets` is (dimension + 1, neighbours), with the successors' last. `factor` is room for the
    Cholesky factor of the normal equations, (dimension + 1, dimension).
    """
    size, count = len(weights), offsets.shape[1]
    for i in range(size + 1):
        for j in range(min(i + 1, size)):
            total = np.float32(0)
            for c in range(count):
                total += offsets[i, c] * offsets[j, c]
            factor[i, j] = total
    least = 1e-30
    for i in range(size):
        least += ridge * factor[i, i] / size
    for j in range(size):
        pivot = factor[j, j] + least
        for k in range(j):
            pivot -= factor[j, k] ** 2
        factor[j, j] = reciprocal = 1 / np.sqrt(max(pivot, least))
        for i in range(j + 1, size + 1):
            value = factor[i, j]
            for k in range(j):
                value -= factor[i, k] * factor[j, k]
            factor[i, j] = value * reciprocal
    for j in range(size - 1, -1, -1):
        value = factor[size, j]
        for k in range(j + 1, size):
            value -= factor[k, j] * weights[k]
        weights[j] = value * factor[j, j]


@compiled
def _iterate(
    points: np.ndarray,
    thickness: np.ndarray,
    noise: np.ndarray,
    samples: np.ndarray,
    nearest: np.ndarray,
    displacements: np.ndarray,
) -> None:
    state = samples[REACH:HISTORY][::-1].copy()
    displacement = np.empty(DIMENSION, np.float32)
    count = (2 * REACH + 1) * points.shape[1]
    offsets = np.empty((DIMENSION + 1, count), np.float32)
    closeness = np.empty(count, np.float32)
    factor, weights = np.empty((DIMENSION + 1, DIMENSION)), np.empty(DIMENSION)
    for now in range(HISTORY - 1, len(samples) - 1):
        strand, distance = _nearest(points, now, state)
        length = distance / thickness[now]
        limited = min(max(length, SHORTEST), LONGEST)
        for i in range(DIMENSION):
            centre = points[now - i, strand]
            if length > 1e-6:
                displacement[i] = (state[i] - centre) * limited / length
            else:  # on the template, where there is no direction to keep
                displacement[i] = limited * thickness[now] / DIMENSION**0.5
            state[i] = centre + displacement[i]
        _neighbours(points, now, strand, thickness[now], offsets, closeness)
        fit_map(offsets, RIDGE, factor, weights)
        step = noise[now] * _unexplained(offsets, closeness, weights)
        for i in range(DIMENSION):
            step += weights[i] * displacement[i]
        for i in range(DIMENSION - 1, 0, -1):
            state[i] = state[i - 1]
        most = LONGEST * thickness[now + 1]
        samples[now + 1] = state[0] = points[now + 1, strand] + min(max(step, -most), most)
        nearest[now + 1], displacements[now + 1] = strand, limited


@compiled
def _nearest(points: np.ndarray, now: int, state: np.ndarray) -> tuple[int, float]:
    """The strand whose point at the present phase is nearest, and how far off it is."""
    nearest, least = 0, 1e30
    for strand in range(points.shape[1]):
        squared = 0.0
        for i in range(DIMENSION):
            squared += (points[now - i, strand] - state[i]) ** 2
        if squared < least:
            nearest, least = strand, squared
    return nearest, np.sqrt(least)


@compiled
def _neighbours(
    points: np.ndarray,
    now: int,
    strand: int,
    thickness: float,
    offsets: np.ndarray,
    closeness: np.ndarray,
) -> None:
    """Set `offsets` for `fit_map`. Each is scaled by its `closeness`, so near ones count most."""
    flat, width, count = points.ravel(), points.shape[1], len(closeness)
    for i in range(DIMENSION + 1):
        time = now - i if i < DIMENSION else now + 1
        around, centre = flat[(time - REACH) * width :], points[time, strand]
        for c in range(count):
            offsets[i, c] = around[c] - centre
    closeness[:] = 1
    unit = np.float32(1 / thickness)
    for i in range(DIMENSION):
        for c in range(count):
            closeness[c] += (offsets[i, c] * unit) ** 2
    for c in range(count):
        closeness[c] = 1 / np.sqrt(closeness[c])
    for i in range(DIMENSION + 1):
        for c in range(count):
            offsets[i, c] *= closeness[c]


@compiled
def _unexplained(offsets: np.ndarray, closeness: np.ndarray, weights: np.ndarray) -> float:
    """The RMS error of the map for one of the neighbours at the present phase."""
    width = len(closeness) // (2 * REACH + 1)
    total = 0.0
    for c in range(REACH * width, (REACH + 1) * width):
        error = offsets[DIMENSION, c]
        for i in range(DIMENSION):
            error -= weights[i] * offsets[i, c]
        total += (error / closeness[c]) ** 2
    return np.sqrt(total / (2 * (width - 1)))  # an offset holds the errors of two points
