"""How well a signal's past predicts it: by local maps, by one linear map, or by its last period."""

from typing import NamedTuple

import numpy as np
from scipy.signal import resample_poly
from scipy.spatial import KDTree

from tts.dsp.dynamical.attractor import embed, fit_map

_RIDGE = 1e-6
_FINE = 8


class PredictionErrors(NamedTuple):
    """RMS errors as shares of the signal's standard deviation."""

    global_linear: float
    local: float  # applied to the displacement from the nearest point, as in synthesis
    local_centred: float  # from the neighbours' centre, which averages their noise away


def prediction_errors(
    known: np.ndarray, unseen: np.ndarray, dimension: int, neighbours: int
) -> PredictionErrors:
    """Fit on `known`, and predict each sample of `unseen` from the `dimension` before it."""
    # Each row is a point and then its successor.
    library, trials = (np.roll(embed(x, dimension + 1), -1, axis=1) for x in (known, unseen))
    design = np.column_stack([library[:, :-1], np.ones(len(library))])
    line = np.linalg.lstsq(design, library[:, -1])[0]
    errors = [trials[:, -1] - trials[:, :-1] @ line[:-1] - line[-1]]
    around = library[KDTree(library[:, :-1]).query(trials[:, :-1], neighbours)[1]]
    factor, weights = np.empty((dimension + 1, dimension)), np.empty((len(trials), dimension))
    for centres in (around[:, 0], around.mean(axis=1)):
        offsets = np.ascontiguousarray((around - centres[:, None]).transpose(0, 2, 1), np.float32)
        for own, fitted in zip(offsets, weights, strict=True):
            fit_map(own, _RIDGE, factor, fitted)
        displacements = trials - centres
        errors.append(displacements[:, -1] - (weights * displacements[:, :-1]).sum(axis=1))
    return PredictionErrors(*(float(np.sqrt(np.mean(e**2)) / np.std(unseen)) for e in errors))


def period_difference(samples: np.ndarray, period: float) -> float:
    """The median RMS difference of a period from the next, as a share of its RMS.

    The two are first lined up to an eighth of a sample, so a change of pitch hardly counts.
    """
    fine = resample_poly(samples, _FINE, 1)
    length = round(period * _FINE)
    slack = length // 8
    differences = []
    for first in range(length, len(fine) - 3 * length, length):
        this = fine[first : first + length : _FINE]
        later = fine[first + length - slack : first + 2 * length + slack]
        options = embed(later, len(this), _FINE)[:, ::-1]
        differences.append(((options - this) ** 2).sum(axis=1).min() / (this @ this))
    return float(np.sqrt(np.median(differences)))
