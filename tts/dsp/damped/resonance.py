"""Formants that die away unevenly within a pitch period (Ohmura and Tanaka, sections 3.1, 3.2)."""

import cmath
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tts.dsp.jit import compiled


class Cycles(NamedTuple):
    """Pitch periods in order of time, each with the same number of components and a fresh start."""

    starts: np.ndarray  # samples, with a fraction
    ends: np.ndarray
    frequencies: np.ndarray  # (periods, components): Hz
    amplitudes: np.ndarray  # (periods, components): a exp(j theta)
    # (periods, components, points): K(t), the log of the envelope, evenly from start to end.
    patterns: np.ndarray


def wave_function(cycles: Cycles, rate: int, length: int) -> np.ndarray:
    """Each component as a exp(K(t)) sin(2 pi F t + theta), equation 6: (components, length)."""
    return _run(_wave_function, cycles, rate, length)


def friction_equation(cycles: Cycles, rate: int, length: int) -> np.ndarray:
    """Each component by equation 5, with the friction that its pattern implies."""
    return _run(_friction_equation, cycles, rate, length)


Model = Callable[[Cycles, int, int], np.ndarray]
MODELS: dict[str, Model] = {"wave": wave_function, "equation": friction_equation}


def _run(kernel: Callable[..., None], cycles: Cycles, rate: int, length: int) -> np.ndarray:
    waves = np.zeros((cycles.frequencies.shape[1], length), np.float32)
    # One set of types, so that each kernel is compiled once.
    kernel(
        waves,
        np.array(cycles.starts, float),
        np.array(cycles.ends, float),
        np.array(cycles.frequencies, float, order="C") * (2 * np.pi / rate),
        np.array(cycles.amplitudes * np.exp(cycles.patterns[..., 0]), complex, order="C"),
        np.array(cycles.patterns - cycles.patterns[..., :1], float, order="C"),
    )
    return waves


@compiled
def _wave_function(
    waves: np.ndarray,
    starts: np.ndarray,
    ends: np.ndarray,
    radians: np.ndarray,
    amplitudes: np.ndarray,
    patterns: np.ndarray,
) -> None:
    segments = patterns.shape[2] - 1
    for i, wave in enumerate(waves):
        for n, start in enumerate(starts):
            omega, pattern, step = radians[n, i], patterns[n, i], (ends[n] - start) / segments
            amplitude = amplitudes[n, i]
            first = max(math.ceil(start), 0)
            for k in range(segments):
                # K(t) is straight between its points, so each sample is a multiple of the last.
                slope = (pattern[k + 1] - pattern[k]) / step
                time = first - start
                exponent = complex(pattern[k] + slope * (time - k * step), omega * time)
                value, ratio = amplitude * cmath.exp(exponent), cmath.exp(complex(slope, omega))
                stop = ends[n] if k == segments - 1 else start + (k + 1) * step
                for j in range(first, min(math.ceil(stop), len(wave))):
                    wave[j] = value.imag
                    value *= ratio
                first = max(math.ceil(stop), 0)


@compiled
def _friction_equation(
    waves: np.ndarray,
    starts: np.ndarray,
    ends: np.ndarray,
    radians: np.ndarray,
    amplitudes: np.ndarray,
    patterns: np.ndarray,
) -> None:
    segments = patterns.shape[2] - 1
    for i, wave in enumerate(waves):
        for n, start in enumerate(starts):
            omega, pattern, step = radians[n, i], patterns[n, i], (ends[n] - start) / segments
            # (omega_0 dT)^2 as the paper has it would ring sharp, and diverge above rate / pi.
            # This value rings at omega under the period's mean friction.
            radius = math.exp(pattern[-1] / (ends[n] - start))
            stiffness = 1 + radius**2 - 2 * radius * math.cos(omega)
            first = max(math.ceil(start), 0)
            opening = complex(pattern[1] / step, omega)
            x = (amplitudes[n, i] * cmath.exp(opening * (first - start))).imag
            previous = (amplitudes[n, i] * cmath.exp(opening * (first - start - 1))).imag
            for k in range(segments):
                friction = 1 - math.exp(2 * (pattern[k + 1] - pattern[k]) / step)  # K dT
                # Near the Nyquist frequency, strong friction would push a root past -1.
                feedback = max(2 - friction - stiffness, -2 * math.sqrt(1 - friction))
                stop = ends[n] if k == segments - 1 else start + (k + 1) * step
                for j in range(first, min(math.ceil(stop), len(wave))):
                    wave[j] = x
                    x, previous = feedback * x - (1 - friction) * previous, x
                first = max(math.ceil(stop), 0)
