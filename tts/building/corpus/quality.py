"""Faults of the sound itself: clipping and noise."""

import numpy as np

_FULL_SCALE_MARGIN = 0.02
_FLAT_RUNS = 4  # runs of three samples at the very peak, which no unclipped wave has
_BLOCK = 0.2  # seconds that are judged together in a longer recording
_FRAME = 0.02  # seconds


def is_clipped(samples: np.ndarray) -> bool:
    """Whether the peaks are flat, or pile up at full scale, as after lossy compression."""
    size = np.abs(samples)
    top = size >= size.max() * (1 - 1e-5)
    flat = np.sum(top[2:] & top[1:-1] & top[:-2]) >= _FLAT_RUNS
    at_full_scale, below = (np.mean(np.abs(size - at) < _FULL_SCALE_MARGIN) for at in (1, 0.9))
    return bool(flat or at_full_scale > max(below, 0.002))


def clipped_times(samples: np.ndarray, rate: int) -> np.ndarray:
    """The second of the highest peak in each short block that is clipped."""
    width, times = round(_BLOCK * rate), []
    peak = max(samples.max(initial=0), -samples.min(initial=0))
    for start in range(0, len(samples), width):
        block = np.abs(samples[start : start + width])
        if block.max() > 0.8 * peak and is_clipped(block):
            times.append((start + block.argmax()) / rate)
    return np.array(times)


def signal_to_noise(samples: np.ndarray, rate: int) -> float:
    """dB from the quietest tenth of a second to the loud frames, without any rumble or offset."""
    width = round(_FRAME * rate)
    frames = samples[: len(samples) // width * width].reshape(-1, width)
    spectra = np.abs(np.fft.rfft(frames * np.hanning(width))) ** 2
    power = spectra[:, round(100 * _FRAME) : round(8000 * _FRAME)].sum(axis=1)
    power = np.sort(power[power > 0])  # a microphone may give exact zeros while it starts
    if not len(power):
        return 0.0
    return float(10 * np.log10(np.percentile(power, 90) / power[: round(0.1 / _FRAME)].mean()))
