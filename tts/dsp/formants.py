"""Formants by solving for the roots of LPC polynomials."""

from typing import NamedTuple

import numpy as np


class Formants(NamedTuple):
    """Each array is (frames, formants), in order of frequency; NaN where there is none."""

    frequencies: np.ndarray  # Hz
    bandwidths: np.ndarray  # Hz
    amplitudes: np.ndarray  # dB: the level of 1 / A(z) at the formant


def find_formants(polynomials: np.ndarray, rate: float) -> Formants:
    """The complex root pairs of each A(z) (frames, order + 1). Real roots leave NaN at the end."""
    frames, order = len(polynomials), polynomials.shape[1] - 1
    companion = np.zeros((frames, order, order))
    companion[:, 0] = -polynomials[:, 1:]
    companion[:, np.arange(1, order), np.arange(order - 1)] = 1
    roots = np.linalg.eigvals(companion).astype(complex)
    angles = np.where(roots.imag > 1e-9, np.angle(roots), np.nan)
    ascending = np.argsort(angles, axis=1)[:, : order // 2]
    angles = np.take_along_axis(angles, ascending, 1)
    radii = np.where(np.isnan(angles), np.nan, np.abs(np.take_along_axis(roots, ascending, 1)))
    inverse = np.abs(np.exp(1j * angles)[:, :, None] - roots[:, None]).prod(axis=2)
    return Formants(
        angles * rate / (2 * np.pi), -np.log(radii) * rate / np.pi, -20 * np.log10(inverse)
    )
