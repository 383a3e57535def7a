"""A picture of a vowel's attractor with a synthesized trajectory on it."""

import numpy as np
from matplotlib.axes import Axes

from tts.backends.dynamical import Dynamical, monotone, random_trajectory
from tts.dsp.dynamical.attractor import DIMENSION, embed
from tts.rulebook.book import Rulebook
from tts.voice.format import SAMPLE_RATE, Voice

_SETTLING, _DRAWN = 4, 3  # periods
_SMOOTHING = 4  # points drawn for each sample


def draw_attractor(axes: Axes, voice: Voice, book: Rulebook, syllable: str) -> None:
    """The middle of the syllable's vowel, on the two principal axes of its embedding."""
    backend = Dynamical(voice, book)
    f0 = (voice.pitch.low * voice.pitch.high) ** 0.5
    morph = monotone([backend.vowel_attractor(syllable)], f0, (2 * _SETTLING + _DRAWN) / f0)
    strands = backend.strands(morph)
    trajectory = random_trajectory(strands, np.random.default_rng(0)).samples
    period = SAMPLE_RATE / f0
    first = round(_SETTLING * period * _SMOOTHING)

    def points(samples: np.ndarray, periods: int) -> np.ndarray:
        smooth = np.fft.irfft(np.fft.rfft(samples), _SMOOTHING * len(samples)) * _SMOOTHING
        return embed(smooth, DIMENSION, _SMOOTHING)[first:][: round(periods * period * _SMOOTHING)]

    loops = np.array([points(strand, 1) for strand in strands.T])
    plane = np.linalg.svd(loops.reshape(-1, DIMENSION), full_matrices=False)[2][:2].T
    recorded = axes.plot(*(loops @ plane).T, color="#8d99a6", linewidth=1.6, alpha=0.35)
    made = axes.plot(*(points(trajectory, _DRAWN) @ plane).T, color="#c8452f", linewidth=0.6)
    labels = [f"{len(loops)} stored cycles", f"{_DRAWN} synthesized periods"]
    axes.legend([recorded[0], made[0]], labels, fontsize=8, frameon=False, loc="upper right")
    axes.set(xlabel="First principal axis", ylabel="Second principal axis", xticks=[], yticks=[])
    axes.margins(y=0.15)
    axes.set_title("Attractor of the vowel")
