"""A two-formant tract loaded by an opening and closing glottis (Ohmura and Tanaka, section 3.3)."""

import numpy as np
from scipy import linalg


def network_response(
    area: np.ndarray,
    formants: tuple[float, float],
    loss: float,
    rate: int,
    constant_resistance: bool = False,
) -> np.ndarray:
    """The flow at the lips by equation 7, from rest, for a glottal area given at each sample.

    The source flow equals the area, and 1 / tau_1 is `loss` (per second) times the area. With
    `constant_resistance` it is `loss` times the mean area: the linear system of figure 5.
    """
    # Time is counted in samples, which keeps the four derivatives of similar size.
    first, second = 2 * np.pi * np.array(formants) / rate
    opening = np.full(len(area), np.mean(area)) if constant_resistance else np.asarray(area)
    damping = loss / rate * opening  # 1 / tau_1
    # The state is x and its first three derivatives, then the source, which holds for a sample.
    system = np.zeros((len(area), 5, 5))
    system[:, [0, 1, 2], [1, 2, 3]] = 1
    system[:, 3, 0] = -((first * second) ** 2)
    system[:, 3, 1] = -damping * (first**2 + second**2 - first * second)
    system[:, 3, 2] = -(first**2 + second**2)
    system[:, 3, 3] = -damping
    system[:, 3, 4] = (first * second) ** 2
    state, flow = np.zeros(5), np.zeros(len(area))
    for j, step in enumerate(linalg.expm(system)):
        flow[j], state[4] = state[0], area[j]
        state = step @ state
    return flow
