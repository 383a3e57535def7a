"""A voice's tables for Klatt: the filters of every key row, and the speaker's glottal source."""

import numpy as np

from tts.dsp.klatt.parameters import AMPLITUDES, BANDWIDTHS, FREQUENCIES, HIGHEST, LOWEST, columns
from tts.dsp.klatt.source_fit import USUAL_SOURCE, GlottalSource
from tts.errors import TTSError
from tts.voice.format import Voice

# The columns of the table klatt_filters. The format of a voice depends on their order.
STORED = [
    *FREQUENCIES,
    *BANDWIDTHS,
    *AMPLITUDES,
    *columns("AB", "FNP", "BNP", "FNZ", "BNZ", "BGP", "FGZ", "BGZ", "NFC"),
]
SOURCE = columns("OQ", "FB")  # those of the table klatt_source, in the order of GlottalSource


def read_filters(voice: Voice) -> np.ndarray:
    """(key rows, STORED), checked."""
    if "klatt_filters" not in voice.tables:
        raise TTSError(f"the voice {voice.name} has no tables for klatt; build it again")
    return _checked(voice, "klatt_filters", (len(voice.key_rows), len(STORED)), STORED)


def read_source(voice: Voice) -> GlottalSource:
    if "klatt_source" not in voice.tables:
        return USUAL_SOURCE
    return GlottalSource(*_checked(voice, "klatt_source", (len(SOURCE),), SOURCE).tolist())


def _checked(voice: Voice, name: str, shape: tuple[int, ...], held: list[int]) -> np.ndarray:
    table = voice.tables[name]
    if not (
        table.shape == shape
        and table.dtype.kind in "iuf"
        and ((table >= LOWEST[held]) & (table <= HIGHEST[held])).all()
    ):
        raise TTSError(f"the voice {voice.name} is damaged: {name} does not fit it")
    return np.ascontiguousarray(table, np.float32)
