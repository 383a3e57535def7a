"""The table of a voice that holds the Klatt filters of every key row."""

import numpy as np

from tts.dsp.klatt.parameters import AMPLITUDES, BANDWIDTHS, FREQUENCIES, HIGHEST, LOWEST, columns
from tts.errors import TTSError
from tts.voice.format import Voice

# The columns of the table klatt_filters. The format of a voice depends on their order.
STORED = [
    *FREQUENCIES,
    *BANDWIDTHS,
    *AMPLITUDES,
    *columns("AB", "FNP", "BNP", "FNZ", "BNZ", "BGP", "FGZ", "BGZ", "NFC"),
]


def read_filters(voice: Voice) -> np.ndarray:
    """(key rows, STORED), checked."""
    if "klatt_filters" not in voice.tables:
        raise TTSError(f"the voice {voice.name} has no tables for klatt; build it again")
    table = voice.tables["klatt_filters"]
    if not (
        table.shape == (len(voice.key_rows), len(STORED))
        and table.dtype.kind in "iuf"
        and ((table >= LOWEST[STORED]) & (table <= HIGHEST[STORED])).all()
    ):
        raise TTSError(f"the voice {voice.name} is damaged: klatt_filters does not fit it")
    return np.ascontiguousarray(table, np.float32)
