"""Build a voice from recordings of isolated syllables."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from tts.building import merge, pooling
from tts.building.analogy import make_missing
from tts.building.connect import connect
from tts.building.corpus.recordings import Recording
from tts.building.mapper import Mapper, in_order
from tts.building.tables.damped import analyse_damping
from tts.building.tables.dynamical import analyse_attractors
from tts.building.tables.klatt import klatt_tables
from tts.building.take import Take, UnusableTake, analyse_take
from tts.building.templates import Material, store_drafts
from tts.dsp.pitch import track_pitch
from tts.errors import TTSError
from tts.plan import PitchRange
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import Phonology, phonology
from tts.rulebook.shaping import Shaping
from tts.voice.format import SAMPLE_RATE

TYPICAL_PERIODS = 10
# Each gives one back end its tables.
ANALYSES: list[Callable[[Material, Rulebook, Mapper], dict[str, np.ndarray]]] = [
    klatt_tables,
    analyse_attractors,
    analyse_damping,
]


class Drafted(NamedTuple):
    drafts: dict[str, merge.Draft]
    used: list[Take]
    outliers: list[tuple[str, str]]  # source, reason


@dataclass
class Build:
    material: Material
    pitch: PitchRange
    set_aside: list[tuple[str, str]] = field(default_factory=list)  # source, reason


def build_voice(
    recordings: list[Recording],
    book: Rulebook,
    typical_periods: int = TYPICAL_PERIODS,
    mapper: Mapper = in_order,
) -> Build:
    takes, set_aside = analyse_recordings(recordings, phonology(book), mapper)
    drafts, takes, outliers = draft_syllables(takes, book, mapper)
    material = store_drafts(drafts, takes, typical_periods)
    for analysis in ANALYSES:
        material.tables |= analysis(material, book, mapper)
    return Build(material, speaking_range(takes), set_aside + outliers)


def analyse_recordings(
    recordings: list[Recording], sounds: Phonology, mapper: Mapper = in_order
) -> tuple[list[Take], list[tuple[str, str]]]:
    """The usable takes, and the source and fault of each other one."""
    analyse = partial(_analyse, sounds=sounds, search=search_range(recordings))
    results = list(mapper("analysing takes", analyse, recordings))
    takes = [result for result in results if isinstance(result, Take)]
    if not takes:
        raise TTSError("none of the recordings holds a usable syllable")
    pairs = zip(recordings, results, strict=True)
    return takes, [(item.source, result) for item, result in pairs if isinstance(result, str)]


def search_range(recordings: list[Recording]) -> tuple[float, float]:
    """The F0 limits for this speaker's takes, from a wide search in a sample of them."""
    sample = recordings[:: len(recordings) // 60 + 1]
    f0 = np.concatenate([[], *(track_pitch(r.samples, SAMPLE_RATE, 70, 600) for r in sample)])
    if not f0.any():
        raise TTSError("none of the recordings holds a voiced sound")
    middle = float(np.median(f0[f0 > 0]))
    return max(middle / 1.9, 64), middle * 2.1


def speaking_range(takes: list[Take]) -> PitchRange:
    """The range for running speech, which is about an octave around the takes' usual pitch."""
    f0 = np.concatenate([take.f0 for take in takes])
    level = np.concatenate([[], *(take.f0 for take in takes if take.tone == 1)])
    # Tone 1 lies about four semitones above the middle of a reader's range; an isolated one higher.
    middle = np.median(f0) if len(level) < 0.1 * len(f0) else np.median(level) / 1.08
    return PitchRange(round(float(middle) / 1.43), round(float(middle) * 1.43))


def draft_syllables(takes: list[Take], book: Rulebook, mapper: Mapper = in_order) -> Drafted:
    """Each syllable as it sounds in running speech."""
    sounds, shaping = phonology(book), book.compiled(Shaping)
    by_final = defaultdict(list)
    for take in takes:
        by_final[sounds.split(take.syllable)[1]].append(take)
    noise = merge.background_noise(takes)
    work = partial(_draft_final, sounds=sounds, weights=shaping.take_weights, noise=noise)
    finals = list(mapper("merging the takes of each final", work, list(by_final.values())))
    drafts = dict(sorted(item for final in finals for item in final.drafts.items()))
    drafts = pooling.pool(drafts, sounds, shaping)
    drafts |= make_missing(drafts, sounds)
    connected = {
        name: connect(draft, sounds.initials.get(draft.initial), shaping)
        for name, draft in drafts.items()
    }
    used = [take for final in finals for take in final.used]
    return Drafted(connected, used, [outlier for final in finals for outlier in final.outliers])


def _draft_final(
    takes: list[Take], sounds: Phonology, weights: dict[int, float], noise: np.ndarray
) -> Drafted:
    """Merge the takes of each syllable that has one final."""
    vowels = [merge.vowel_track(take, noise, weights[take.tone]) for take in takes]
    expansion = pooling.find_expansion(vowels, [t.length(t.vowel, t.coda) for t in takes])
    final = sounds.split(takes[0].syllable)[1]
    drafted, by_syllable = Drafted({}, [], []), defaultdict(list)
    for take, vowel, is_outlier in zip(takes, vowels, pooling.find_outliers(vowels), strict=True):
        if is_outlier:
            fault = f"does not sound like the other takes of -{final}"
            drafted.outliers.append((take.source, fault))
        else:
            by_syllable[take.syllable].append((take, vowel))
            drafted.used.append(take)
    for name, pairs in by_syllable.items():
        parts = sounds.split(name)
        own, tracks = [take for take, _ in pairs], [vowel for _, vowel in pairs]
        draft = merge.merge_takes(own, tracks, parts, sounds.initials.get(parts[0]), noise)
        drafted.drafts[name] = replace(draft, expansion=expansion)
    return drafted


def _analyse(recording: Recording, sounds: Phonology, search: tuple[float, float]) -> Take | str:
    initial, final = sounds.split(recording.syllable)
    nasal_coda = final in sounds.nasal_finals
    try:
        return analyse_take(
            recording.samples, recording[:3], sounds.initials.get(initial), nasal_coda, search
        )
    except UnusableTake as fault:
        return str(fault)
