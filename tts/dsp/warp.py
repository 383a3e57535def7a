"""Dynamic time warping and what Slater and Coleman build on it.

A path is an array (steps, 2) of frame pairs from the first frames to the last.
"""

from dataclasses import dataclass

import numpy as np

OFF_DIAGONAL = 1.3  # cost of a horizontal or vertical move relative to a diagonal one


def log_ratio_distance(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """|log(y / x)| for all pairs of frames; the mean over parameters if there are several."""
    log_x, log_y = (np.log(track).reshape(len(track), -1) for track in (x, y))
    return np.abs(log_x[:, None] - log_y[None]).mean(axis=2)


def warp_path(distance: np.ndarray, off_diagonal: float = OFF_DIAGONAL) -> np.ndarray:
    """The cheapest path through a distance matrix by steps of one frame."""
    rows, columns = distance.shape
    # The small constant makes the diagonal win where distances are all zero.
    side = off_diagonal * distance + 1e-9
    along = np.cumsum(side, axis=1)
    total = np.full((rows + 1, columns + 1), np.inf)
    total[0, 0] = 0
    for i in range(rows):
        entered = np.minimum(total[i, :-1] + distance[i], total[i, 1:] + side[i])
        total[i + 1, 1:] = np.minimum.accumulate(entered - along[i]) + along[i]
    i, j = rows - 1, columns - 1
    path = [(i, j)]
    while i or j:
        diagonal = total[i, j] + distance[i, j]
        vertical, horizontal = total[i, j + 1] + side[i, j], total[i + 1, j] + side[i, j]
        if diagonal <= min(vertical, horizontal):
            i, j = i - 1, j - 1
        elif vertical <= horizontal:
            i -= 1
        else:
            j -= 1
        path.append((i, j))
    return np.array(path[::-1])


def align(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The warp path between two tracks of positive values."""
    return warp_path(log_ratio_distance(x, y))


def warp_onto(path: np.ndarray, y: np.ndarray) -> np.ndarray:
    """`y` on the time axis of the path's first track: the mean of the frames matched to each."""
    firsts = np.flatnonzero(np.diff(path[:, 0], prepend=-1))
    counts = np.diff(firsts, append=len(path))
    return (np.add.reduceat(y[path[:, 1]], firsts).T / counts).T


def warped_distance(x: np.ndarray, y: np.ndarray) -> float:
    """The mean log-ratio distance along the warp path."""
    distance = log_ratio_distance(x, y)
    return float(distance[tuple(warp_path(distance).T)].mean())


def centroid(tokens: list[np.ndarray], iterations: int = 2) -> np.ndarray:
    """The centroid trajectories (frames, parameters) of several tokens (section 3.1).

    Each parameter is warped alone and votes for the token whose time axis suits it best.
    """
    votes = np.zeros(len(tokens))
    parameters = []
    for recorded in zip(*(token.T for token in tokens), strict=True):
        candidates = list(recorded)
        for _ in range(iterations):
            candidates = [
                np.median([x if y is x else warp_onto(align(x, y), y) for y in candidates], axis=0)
                for x in candidates
            ]
        misfit = [np.median([warped_distance(x, y) for y in recorded]) for x in candidates]
        votes[np.argmin(misfit)] += 1
        parameters.append(candidates)
    return np.column_stack([candidates[votes.argmax()] for candidates in parameters])


def expansion(path: np.ndarray) -> np.ndarray:
    """How many frames of the second track each frame of the first one becomes."""
    return np.bincount(path[:, 0], 1 / np.bincount(path[:, 1])[path[:, 1]])


def maximal_expansion(path: np.ndarray, width: int = 3) -> int:
    """The frame of the first track where the path leaves the diagonal fastest."""
    slope = np.pad(expansion(path), width, mode="edge")
    return int(np.convolve(slope, np.hanning(2 * width + 1), "valid").argmax())


@dataclass
class Transformation:
    """The warp matrices W with y = x W (section 4): one entry a column, for each parameter."""

    example: np.ndarray  # x, (frames, parameters)
    sources: np.ndarray  # the row of each column's entry, (frames of y, parameters)
    ratios: np.ndarray  # its value, y / x

    @classmethod
    def between(cls, x: np.ndarray, y: np.ndarray, jointly: bool = False) -> "Transformation":
        """One warp for each parameter, or with `jointly` one for all, to keep them in step."""
        pairs = [(x, y)] if jointly else zip(x.T, y.T, strict=True)
        frames = np.arange(len(x))
        columns = [warp_onto(align(after, before), frames) for before, after in pairs]
        sources = np.broadcast_to(np.rint(columns).astype(int).T, y.shape)
        return cls(x, sources, y / np.take_along_axis(x, sources, 0))

    def apply(self, x: np.ndarray) -> np.ndarray:
        """Do to `x` what turned the example into its partner. It is exact on the example."""
        on_example = warp_onto(align(self.example, x), x)
        return np.take_along_axis(on_example, self.sources, 0) * self.ratios
