"""Check a take as soon as it is recorded, while the reader can still say it again."""

import numpy as np

from tts.audio.reading import resampled
from tts.building.corpus.alignment.aligner import ReadAloud, align
from tts.building.corpus.alignment.features import STEP, hear
from tts.building.corpus.quality import clipped_times, signal_to_noise
from tts.building.corpus.script import Expected
from tts.rulebook.book import Rulebook
from tts.server.recording.folder import Fault

REMEMBERED = 12  # good takes from which the check learns the reader's voice
_LEAST_SIGNAL_TO_NOISE = 30  # dB
_LEAST_PEAK = 0.03  # of full scale: -30 dB
_LEAST_MARGIN = 0.03  # seconds between the speech and each end of the take


class Reviewer:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._good: dict[str, ReadAloud] = {}

    def remember(self, text: str, syllables: list[Expected], samples: np.ndarray) -> None:
        """A take that was found good in an earlier session, at the analysis rate."""
        self._good[text] = ReadAloud(hear(samples), syllables)

    def review(
        self, text: str, syllables: list[Expected], samples: np.ndarray, rate: int
    ) -> list[Fault]:
        faults = []
        if len(clipped := clipped_times(np.clip(samples, -1, 1), rate)):
            faults.append(Fault("clipped", "", float(clipped[0])))
        if np.abs(samples).max() < _LEAST_PEAK:
            faults.append(Fault("quiet", ""))
        self._good.pop(text, None)
        reading = ReadAloud(hear(resampled(samples, rate)), syllables)
        passages = align([reading, *list(self._good.values())[-REMEMBERED:]], self._book)[0]
        first = 0
        for passage in passages:
            for time, kind, reason, places in passage.slips:
                faults.append(Fault(kind, reason, time, tuple(first + at for at in places)))
            first += passage.expected
        cuts = [cut for passage in passages for cut in passage.cuts]
        length = len(reading.heard.f0) * STEP
        if cuts and min(cuts[0].start, length - cuts[-1].end) < _LEAST_MARGIN:
            faults.append(Fault("cut", ""))
        elif signal_to_noise(samples, rate) < _LEAST_SIGNAL_TO_NOISE:
            faults.append(Fault("noisy", ""))
        if not faults:
            self._good[text] = reading
        return faults
