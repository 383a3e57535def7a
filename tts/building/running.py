"""Renditions of syllables from running speech, which need no reshaping but an even level."""

from collections import defaultdict

import numpy as np

from tts.building.merge import PHASES
from tts.building.rendition import Rendition, SyllablePart, as_recorded
from tts.building.take import Take
from tts.plan import PitchRange
from tts.rulebook.articulation import Articulation
from tts.rulebook.book import Rulebook
from tts.rulebook.shaping import Shaping
from tts.voice.format import SAMPLE_RATE

_LOUD_PERCENTILE = 80  # of a vowel's levels
_POOR_MISFIT = 4  # the aligner's z-score at which a take's flaw is 1
_MOST_TAKES = 40  # of one syllable in one tone


def spoken_renditions(takes: list[Take], book: Rulebook, pitch: PitchRange) -> list[Rendition]:
    evening = book.compiled(Shaping).takes.evening
    per_octave = book.compiled(Articulation).level_per_octave
    by_name = defaultdict(list)
    for take in takes:
        by_name[take.syllable, take.tone].append(_rendition(take, pitch, per_octave))
    renditions = [
        rendition
        for own in by_name.values()
        for rendition in sorted(own, key=lambda each: each.flaw)[:_MOST_TAKES]
    ]
    levels = np.array([np.percentile(each.vowel.levels, _LOUD_PERCENTILE) for each in renditions])
    references = evening * levels + (1 - evening) * np.median(levels)
    return [each.louder(-level) for each, level in zip(renditions, references, strict=True)]


def _rendition(take: Take, pitch: PitchRange, per_octave: float) -> Rendition:
    def part(first: int, last: int) -> SyllablePart:
        """Without the level that goes with pitch, which is added again as it is spoken."""
        stretch, periods = as_recorded(take, first, last), take.periods
        f0 = SAMPLE_RATE / periods.lengths[first:last]
        lift = per_octave * pitch.octaves_above_middle(f0) * periods.voiced[first:last]
        return stretch._replace(levels=stretch.levels - lift)

    creak = 1 - take.periodic[take.vowel : take.end].mean()
    misfit = max(take.context.misfit, 0) / _POOR_MISFIT if take.context else 0
    parts = part(take.start, take.vowel), part(take.vowel, take.coda), part(take.coda, take.end)
    return Rendition(take.syllable, *parts, PHASES, flaw=float(creak + misfit))
