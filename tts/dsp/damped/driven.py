"""The damped formants in parallel, driven by a recorded excitation (Ohmura and Tanaka, 3.3).

Each pulse of the excitation starts a wave of equation 6, or pushes equation 5, and the pattern
of the period that it rings in says how fast it dies away.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tts.dsp.jit import compiled
from tts.dsp.melp.decoder import FRACTIONS

_TAPS = 8  # of the windowed sinc filters that delay an excitation by part of a sample
_TAPS_BEFORE = _TAPS // 2 - 1
_OFFSETS = np.arange(_TAPS) - _TAPS_BEFORE - np.arange(FRACTIONS)[:, None] / FRACTIONS
_DELAYS = np.sinc(_OFFSETS) * np.cos(np.pi * _OFFSETS / (_TAPS + 2))


class Bank(NamedTuple):
    """The formants' settings for stretches of time, which are in order and do not overlap."""

    starts: np.ndarray  # samples, with a fraction
    ends: np.ndarray  # the formants ring on into a stretch that starts here, or else stop
    frequencies: np.ndarray  # (stretches, components): Hz
    amplitudes: np.ndarray  # (stretches, components): a exp(j theta) for a pulse of 1
    bandwidths: np.ndarray  # (stretches, components, equal parts of the stretch): Hz


def pulse_train(
    pulses: np.ndarray, gains: np.ndarray, starts: np.ndarray, fractions: np.ndarray, length: int
) -> np.ndarray:
    """The sum of the rows of `pulses`, each from its start and so many FRACTIONS of a sample."""
    margin = pulses.shape[1] + _TAPS
    train = np.zeros(length + 2 * margin, np.float32)
    places = np.clip(starts + margin - _TAPS_BEFORE, 0, length + margin)
    delays = (gains[:, None] * _DELAYS[fractions]).astype(np.float32)
    _add_delayed(train, np.ascontiguousarray(pulses, np.float32), places, delays)
    return train[margin:-margin]


def driven_waves(bank: Bank, drive: np.ndarray, rate: int) -> np.ndarray:
    """The sum of a exp(K(t)) sin(2 pi F t + theta) over the components and the pulses."""
    radians, radii, inputs = _poles(bank, rate)
    return _run(_waves, bank, drive, radii, np.cos(radians), np.sin(radians), *inputs)


def driven_equations(bank: Bank, drive: np.ndarray, rate: int) -> np.ndarray:
    """The sum over the components of equation 5, with the drive on its right-hand side."""
    radians, radii, (real, imaginary) = _poles(bank, rate)
    mean, cosines = radii.mean(axis=1), np.cos(radians)
    # (omega_0 dT)^2 as the paper has it would ring sharp, and diverge above rate / pi.
    stiffness = 1 + mean**2 - 2 * mean * cosines
    delayed = radii[:, 0] * (real * np.sin(radians) - imaginary * cosines)
    return _run(_equations, bank, drive, radii, stiffness, imaginary, delayed)


DrivenModel = Callable[[Bank, np.ndarray, int], np.ndarray]
DRIVEN_MODELS: dict[str, DrivenModel] = {"wave": driven_waves, "equation": driven_equations}


def _poles(bank: Bank, rate: int) -> tuple[np.ndarray, np.ndarray, tuple[np.ndarray, np.ndarray]]:
    """Radians a sample; radii as (stretches, parts, components); a wave's first complex sample."""
    radians = np.float32(2 * np.pi / rate) * bank.frequencies
    radii = np.exp(np.float32(-np.pi / rate) * bank.bandwidths.transpose(0, 2, 1))
    # A wave starts half a sample before its pulse, so that no sample falls on its first step.
    first = (
        bank.amplitudes * np.sqrt(radii[:, 0]) * (np.cos(radians / 2) + 1j * np.sin(radians / 2))
    )
    return radians, radii, (first.real, first.imag)


def _run(
    kernel: Callable[..., None], bank: Bank, drive: np.ndarray, *settings: np.ndarray
) -> np.ndarray:
    shares = np.linspace(0, 1, bank.bandwidths.shape[2] + 1)
    times = np.outer(bank.starts, 1 - shares) + np.outer(bank.ends, shares)
    edges = np.ceil(times).clip(0, len(drive)).astype(np.int64)
    output = np.zeros(len(drive), np.float32)
    # One set of types, so that each kernel is compiled once.
    kernel(output, edges, *(np.ascontiguousarray(x, np.float32) for x in (drive, *settings)))
    return output


@compiled
def _add_delayed(
    train: np.ndarray, pulses: np.ndarray, places: np.ndarray, delays: np.ndarray
) -> None:
    for n, row in enumerate(pulses):
        for tap in range(delays.shape[1]):
            target, weight = train[places[n] + tap :], delays[n, tap]
            for j in range(len(row)):
                target[j] += weight * row[j]


@compiled
def _waves(
    output: np.ndarray,
    edges: np.ndarray,
    drive: np.ndarray,
    radii: np.ndarray,
    cosines: np.ndarray,
    sines: np.ndarray,
    real_inputs: np.ndarray,
    imaginary_inputs: np.ndarray,
) -> None:
    stretches, parts, components = radii.shape
    real, imaginary = np.zeros(components), np.zeros(components)
    for n in range(stretches):
        if edges[n, 0] > edges[n - 1, parts]:
            real[:] = imaginary[:] = 0
        for k in range(parts):
            for j in range(edges[n, k], edges[n, k + 1]):
                pulse, total = drive[j], 0.0
                for i in range(components):
                    x, y = radii[n, k, i] * real[i], radii[n, k, i] * imaginary[i]
                    real[i] = x * cosines[n, i] - y * sines[n, i] + pulse * real_inputs[n, i]
                    y = x * sines[n, i] + y * cosines[n, i] + pulse * imaginary_inputs[n, i]
                    imaginary[i] = y
                    total += y
                output[j] = total


@compiled
def _equations(
    output: np.ndarray,
    edges: np.ndarray,
    drive: np.ndarray,
    radii: np.ndarray,
    stiffness: np.ndarray,
    inputs: np.ndarray,
    delayed_inputs: np.ndarray,
) -> None:
    stretches, parts, components = radii.shape
    now, before = np.zeros(components), np.zeros(components)
    feedback, kept = np.zeros(components), np.zeros(components)
    last_pulse = 0.0
    for n in range(stretches):
        if edges[n, 0] > edges[n - 1, parts]:
            now[:] = before[:] = last_pulse = 0
        for k in range(parts):
            for i in range(components):
                kept[i] = radii[n, k, i] ** 2  # 1 - K dT
                # Near the Nyquist frequency, strong friction would push a root past -1.
                feedback[i] = max(1 + kept[i] - stiffness[n, i], -2 * radii[n, k, i])
            for j in range(edges[n, k], edges[n, k + 1]):
                pulse, total = drive[j], 0.0
                for i in range(components):
                    x = feedback[i] * now[i] - kept[i] * before[i]
                    x += pulse * inputs[n, i] + last_pulse * delayed_inputs[n, i]
                    before[i], now[i] = now[i], x
                    total += x
                output[j], last_pulse = total, pulse
