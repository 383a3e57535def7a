"""The decoded grains of a voice's templates, kept so that a template is filtered only once."""

import threading

import numpy as np

from tts.dsp.melp.decoder import decoder, placements
from tts.voice.format import REFLECTION_SCALE, Voice

UNIT_AMPLITUDE = 32000  # a kept grain has the energy of one sample of this height
_CAPACITY_BYTES = 40_000_000  # once this is full, further templates are decoded at each use


class GrainStore:
    """Each grain has its closure on a whole sample. Safe to share between threads."""

    def __init__(self, voice: Voice) -> None:
        self._code, self._decoder = voice.code, decoder(voice.sample_rate)
        self._starts = np.append(voice.templates.table["start"], len(voice.code.period))
        self._starts[0] = 0
        rows = min(_CAPACITY_BYTES // (2 * self._decoder.size), len(voice.code.period))
        self._grains = np.empty((rows, self._decoder.size), np.int16)
        self._slots = np.full(len(voice.code.period), -1, np.int32)
        self._used = 0
        self._lock = threading.Lock()

    def __getitem__(self, rows: np.ndarray) -> np.ndarray:
        """(rows, samples) as int16."""
        slots = self._slots[rows]
        if slots.min(initial=0) >= 0:
            return self._grains.take(slots, axis=0)
        grains = self._grains.take(slots, axis=0, mode="clip")
        owners = np.where(slots < 0, np.searchsorted(self._starts, rows, "right") - 1, -1)
        # A whole template at a time, so that no grain depends on what was spoken before.
        for template in set(owners.tolist()) - {-1}:
            first, end = self._starts[template : template + 2].tolist()
            decoded, own = self._decode(np.arange(first, end)), owners == template
            grains[own] = decoded[rows[own] - first]
            self._keep(first, decoded)
        return grains

    def _decode(self, rows: np.ndarray) -> np.ndarray:
        coder, code = self._decoder, self._code
        reflection = code.reflection[rows] / np.float32(REFLECTION_SCALE + 2)
        _, fractions = placements(code, rows, np.zeros(len(rows)))
        grains = coder.grains(
            coder.excitations(code, rows), reflection, fractions, UNIT_AMPLITUDE**2
        )
        return grains.clip(-UNIT_AMPLITUDE, UNIT_AMPLITUDE).astype(np.int16)

    def _keep(self, first: int, grains: np.ndarray) -> None:
        with self._lock:
            end = self._used + len(grains)
            if self._slots[first] < 0 and end <= len(self._grains):
                self._grains[self._used : end] = grains
                self._slots[first : first + len(grains)] = range(self._used, end)
                self._used = end
