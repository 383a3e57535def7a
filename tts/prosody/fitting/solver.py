"""Robust least squares with a prior on each parameter."""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import sparse

_STEPS = 40
_SETTLED = 1e-4  # a relative fall in cost too small to go on for


def solve(
    errors: Callable[[np.ndarray], np.ndarray],
    slopes: Callable[[np.ndarray], Any],
    guess: np.ndarray,
    spread: np.ndarray,
    noise: float,
) -> np.ndarray:
    """The parameters that make `errors` small and stay within about `spread` of `guess`.

    `slopes` is the Jacobian of `errors`, dense or sparse. Errors well over `noise` count linearly
    (a pseudo-Huber loss), so that a wrong label does little harm. A spread of 0 holds a parameter.

    This is Levenberg-Marquardt on the normal equations, which are tiny however long the corpus;
    scipy.optimize.least_squares would factor the whole Jacobian, and bend the prior with its loss.
    """

    def cost(error: np.ndarray, shift: np.ndarray) -> float:
        return float(2 * (np.hypot(1, error / noise) - 1).sum() + shift @ shift)

    shift = np.zeros(len(guess))  # from the guess, in spreads
    error, damping = errors(guess), 1.0
    best = cost(error, shift)
    for _ in range(_STEPS):
        jacobian = slopes(guess + shift * spread)
        weights = 1 / (noise**2 * np.hypot(1, error / noise))
        normal = jacobian.T @ (jacobian * weights[:, None])
        normal = (normal.toarray() if sparse.issparse(normal) else normal) * np.outer(
            spread, spread
        )
        gradient = spread * (jacobian.T @ (weights * error)) + shift
        while True:
            trial = shift - np.linalg.solve(normal + (1 + damping) * np.eye(len(shift)), gradient)
            error = errors(guess + trial * spread)
            if (lower := cost(error, trial)) < best:
                break
            damping *= 10
            if damping > 1e9:
                return guess + shift * spread
        gain, best, shift, damping = best - lower, lower, trial, damping / 4
        if gain < _SETTLED * best:
            break
    return guess + shift * spread
