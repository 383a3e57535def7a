"""The inverse of the Fujisaki model: commands from a measured contour, by analysis-by-synthesis."""

from typing import NamedTuple

import numpy as np

from tts.plan import F0_STEP
from tts.prosody.fitting.solver import solve
from tts.prosody.fujisaki import (
    AMPLITUDE,
    END,
    SPEED,
    START,
    TONE_SETTLED,
    contour,
    phrase_response,
    tone_response,
)

# How far a command is expected to be from its guess: start (s), end (s), amplitude, speed.
_PHRASE_SPREAD = (0.1, 0, 0.1, 0)
_TONE_SPREAD = (0.03, 0.03, 0.15, 0)
_BASE_SPREAD = 0.05


class Commands(NamedTuple):
    """All that the model needs to make a contour."""

    base: float  # ln Fb
    phrases: np.ndarray  # (count, 4), as in fujisaki.py
    tones: np.ndarray

    def log_f0(self, frames: np.ndarray) -> np.ndarray:
        """ln F0 at the times `frames` x F0_STEP."""
        return self.base + contour(self.phrases, self.tones, frames.max(initial=0) + 1)[frames]

    def vector(self) -> np.ndarray:
        return np.concatenate([[self.base], self.phrases.ravel(), self.tones.ravel()])

    def slopes(self, frames: np.ndarray) -> np.ndarray:
        """(frames, len(vector)): derivatives of `log_f0`, with the speeds taken as constants."""
        times = frames[:, None] * F0_STEP
        phrases = np.zeros((len(frames), *self.phrases.shape))
        start, _, amplitude, alpha = self.phrases.T
        scaled = np.maximum(alpha * (times - start), 0)
        phrases[..., START] = amplitude * alpha**2 * (scaled - 1) * np.exp(-scaled) * (scaled > 0)
        phrases[..., AMPLITUDE] = phrase_response(times - start, alpha)
        tones = np.zeros((len(frames), *self.tones.shape))
        amplitude, beta = self.tones[:, AMPLITUDE], self.tones[:, SPEED]
        for edge, sign in ((START, 1), (END, -1)):
            elapsed = times - self.tones[:, edge]
            rising = beta * elapsed < TONE_SETTLED
            # Until it settles, the derivative of Gt has the form of Gp.
            tones[..., edge] = -sign * amplitude * phrase_response(elapsed, beta) * rising
            tones[..., AMPLITUDE] += sign * tone_response(elapsed, beta)
        flat = [part.reshape(len(frames), 4 * part.shape[1]) for part in (phrases, tones)]
        return np.hstack([np.ones((len(frames), 1)), *flat])


def fit_commands(
    frames: np.ndarray, log_f0: np.ndarray, guess: Commands, noise: float = 0.04
) -> Commands:
    """Move and scale the commands of `guess` until they reproduce `log_f0` at the voiced `frames`.

    A contour leaves some commands undetermined, as in a voiceless stretch; those stay near the
    guess. `noise` is the expected error of one measurement of ln F0.
    """

    def unpack(vector: np.ndarray) -> Commands:
        phrases, tones = np.split(vector[1:].reshape(-1, 4).copy(), [len(guess.phrases)])
        phrases[:, END] = phrases[:, START]
        tones[:, END] = np.maximum(tones[:, END], tones[:, START])
        return Commands(vector[0], phrases, tones)

    spread = [_BASE_SPREAD, *_PHRASE_SPREAD * len(guess.phrases), *_TONE_SPREAD * len(guess.tones)]
    best = solve(
        lambda vector: unpack(vector).log_f0(frames) - log_f0,
        lambda vector: unpack(vector).slopes(frames),
        guess.vector(),
        np.array(spread),
        noise,
    )
    return unpack(best)
