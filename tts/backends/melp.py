"""Pitch-synchronous multipulse LP synthesis (Wang et al., section 4)."""

import math

import numpy as np

from tts.backends.layout.frames import Framer, Frames
from tts.dsp.level import resample
from tts.dsp.melp.decoder import decoder, overlap_add, placements
from tts.plan import Plan
from tts.rulebook.book import Rulebook
from tts.voice.format import REFLECTION_SCALE, SAMPLE_RATE, Voice

_BATCH = 256  # frames filtered together: few enough to stay in the processor's cache


class _Areas:
    """A voice's filters as halved log area ratios, any blend of which is a stable filter."""

    def __init__(self, voice: Voice) -> None:
        self._reflection = voice.code.reflection

    def __getitem__(self, rows: np.ndarray) -> np.ndarray:
        return np.arctanh(self._reflection[rows] / np.float32(REFLECTION_SCALE + 2))


class Melp:
    def __init__(self, voice: Voice, book: Rulebook) -> None:
        self._framer = Framer(voice, book)
        self._code, self._areas = voice.code, _Areas(voice)
        self._decoder = decoder(voice.sample_rate)

    def render(self, plan: Plan, rng: np.random.Generator) -> np.ndarray:
        return self.render_frames(self._framer.frames(plan), rng)

    def unvoiced(self, frames: Frames, rng: np.random.Generator) -> np.ndarray:
        """The noise of frames at SAMPLE_RATE, for the back ends that make only the voice."""
        noise, factor = frames.select(~frames.voiced), self._decoder.rate / SAMPLE_RATE
        noise.starts, noise.lengths = noise.starts * factor, noise.lengths * factor
        noise.length = math.ceil(noise.length * factor) + 1
        samples = resample(self.render_frames(noise, rng), self._decoder.rate, SAMPLE_RATE)
        return samples[: frames.length]

    def render_frames(self, frames: Frames, rng: np.random.Generator) -> np.ndarray:
        coder, code, rows = self._decoder, self._code, frames.nearest
        margin = coder.lead + 1
        output = np.zeros(margin + frames.length + 2 * coder.size, np.float32)
        reflection = np.tanh(frames.blend(self._areas))
        starts, fractions = placements(code, rows, frames.starts)
        energies = frames.amplitudes**2 * frames.lengths
        # Noise that is repeated would take on a pitch, so a repeat has a random sign.
        repeated = ~frames.voiced & (np.diff(rows, prepend=-1) == 0)
        signs = np.where(repeated, rng.choice([-1, 1], len(rows)), 1).astype(np.float32)
        for first in range(0, len(starts), _BATCH):
            batch = slice(first, first + _BATCH)
            own = rows[batch]
            pulses = coder.excitations(code, own)
            if code.noise[own].any():
                noise = rng.standard_normal((len(own), coder.width), np.float32)
                coder.add_noise(pulses, code, own, frames.voiced[batch], noise)
            pulses *= signs[batch, None]
            grains = coder.grains(pulses, reflection[batch], fractions[batch], energies[batch])
            overlap_add(output, grains, starts[batch] + 1)
        return output[margin : margin + frames.length]
