"""Cut the takes out of audio files, and leave out those that would harm a voice."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import signal

from tts.audio.reading import read_channel, to_voice_rate
from tts.building.corpus.listing import Listing, Problem, Source, clock
from tts.building.corpus.names import Name
from tts.building.corpus.trimming import FoundSound, find_sounds, is_silent
from tts.building.mapper import Mapper, in_order
from tts.errors import TTSError
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology
from tts.voice.format import SAMPLE_RATE

_LONGEST = 3.0  # seconds of voice that can still be one syllable
_SAME = 0.99  # the correlation of a take with its copy in another format
_LANDMARKS = 6


class Recording(NamedTuple):
    syllable: str  # toneless pinyin
    tone: int
    source: str  # for messages
    samples: np.ndarray  # mono, at SAMPLE_RATE


class Collected(NamedTuple):
    recordings: list[Recording]
    set_aside: list[Problem]
    doubtful: list[Problem]  # used all the same


class _Cut(NamedTuple):
    recording: Recording
    sound: FoundSound
    clipped: bool
    others: int = 0  # further sounds as strong, which were left out


def read_recordings(path: Path, book: Rulebook, mapper: Mapper = in_order) -> Collected:
    """The takes of a folder, a table or a labelled recording, with no further options."""
    listing = Listing(phonology(book).syllables)
    listing.add(path)
    return collect(listing, mapper)


def collect(listing: Listing, mapper: Mapper = in_order) -> Collected:
    set_aside, cuts = list(listing.problems), []
    for results in mapper("reading files", _read, listing.sources):
        set_aside += [result for result in results if isinstance(result, Problem)]
        cuts += [result for result in results if isinstance(result, _Cut)]
    # Of two copies the first stays: tian1 before tian5, and before `tian1 (2)`.
    cuts.sort(key=lambda cut: (*cut.recording[:2], len(cut.recording.source)))
    cuts = _without_copies(_single_syllables(cuts, set_aside), set_aside)
    clean = {cut.recording.syllable for cut in cuts if not cut.clipped}
    recordings, doubtful = [], []
    for recording, _, clipped, others in cuts:
        if clipped and recording.syllable in clean:
            set_aside.append(Problem(recording.source, "is clipped"))
            continue
        recordings.append(recording)
        if clipped:
            reason = f"is clipped, but is used: {recording.syllable} has no clean take"
            doubtful.append(Problem(recording.source, reason))
        if others:
            reason = f"holds {others + 1} sounds; the strongest is used"
            doubtful.append(Problem(recording.source, reason))
    return Collected(recordings, set_aside, doubtful)


def is_clipped(samples: np.ndarray) -> bool:
    """Whether the peaks are flat, or pile up at full scale, as after lossy compression."""
    size = np.abs(samples)
    top = size >= size.max() * (1 - 1e-5)
    flat = np.sum(top[2:] & top[1:-1] & top[:-2]) >= 4
    at_full_scale, below = (np.mean(np.abs(size - level) < 0.02) for level in (1, 0.9))
    return bool(flat or at_full_scale > max(below, 0.002))


def _read(source: Source) -> list[_Cut | Problem]:
    try:
        original, rate = read_channel(source.path)
    except TTSError as error:
        return [Problem(source.title, str(error).removeprefix(f"{source.path} "))]
    samples = to_voice_rate(original, rate)

    def cut(name: Name, title: str, offset: int, sounds: list[FoundSound]) -> _Cut:
        sound = max(sounds, key=lambda sound: sound.energy)
        start, end = offset + sound.start, offset + sound.end
        # The first tone is what a reader gives a syllable that is written without one.
        recording = Recording(name.syllable, name.tone or 1, title, samples[start:end].copy())
        clipped = is_clipped(original[start * rate // SAMPLE_RATE : end * rate // SAMPLE_RATE])
        others = sum(other.energy > sound.energy / 4 for other in sounds) - 1
        return _Cut(recording, sound, clipped, others)

    def search(name: Name, title: str, start: int, end: int) -> _Cut | Problem:
        if start and start >= len(samples):
            return Problem(title, "lies after the end of the recording")
        if sounds := find_sounds(samples[start:end]):
            return cut(name, title, start, sounds)
        fault = "is silent" if is_silent(samples[start:end]) else "has no voiced sound"
        return Problem(title, fault)

    if source.spans:
        spans = np.maximum(np.rint(np.multiply(source.spans, SAMPLE_RATE)), 0).tolist()
        return [
            search(name, _title(source, name, start), int(start), int(end))
            for name, (start, end) in zip(source.names, spans, strict=True)
            if name
        ]
    if len(source.names) == 1:
        return [search(name, source.title, 0, len(samples)) for name in source.names if name]
    sounds = find_sounds(samples, len(source.names))
    if len(sounds) != len(source.names):
        return [Problem(source.title, _mismatch(source.names, sounds))]
    return [
        cut(name, _title(source, name, sound.start), 0, [sound])
        for name, sound in zip(source.names, sounds, strict=True)
        if name
    ]


def _title(source: Source, name: Name, start: float) -> str:
    return f"{source.title} at {clock(start / SAMPLE_RATE)} ({name})"


def _mismatch(names: list[Name | None], sounds: list[FoundSound]) -> str:
    """Guessing would give every later take the wrong name, so help to find the place instead."""
    lines = [f"has {len(sounds)} sounds between pauses, but its list has {len(names)} syllables."]
    if count := min(len(names), len(sounds)):
        times = [clock(sound.start / SAMPLE_RATE) for sound in sounds]
        marks = sorted(set(np.linspace(0, count - 1, _LANDMARKS).astype(int).tolist()))
        expected = ", ".join(f"{names[i] or '-'} at {times[i]}" for i in marks)
        lines.append(f"Listen for where they part: the list puts {expected}.")
        lengths = [sound.seconds for sound in sounds]
        if len(sounds) < len(names):
            lines.append(f"The longest sound, at {times[np.argmax(lengths)]}, may be two.")
        else:
            lines.append(f"The shortest sound, at {times[np.argmin(lengths)]}, may be a noise.")
    lines.append("Correct the list (a - skips a sound), or mark the syllables in a TextGrid.")
    return "\n  ".join(lines)


def _single_syllables(cuts: list[_Cut], set_aside: list[Problem]) -> list[_Cut]:
    """Leave out talk that was saved under a syllable's name. Length is judged by the speaker's."""
    if not cuts:
        return []
    usual = float(np.median([cut.sound.seconds for cut in cuts]))
    kept = []
    for cut in cuts:
        tone, sound = cut.recording.tone, cut.sound
        # A third tone is long, and creak divides it; a neutral tone is short.
        lengths, peaks = {3: (3.5, 4), 5: (1.8, 1)}.get(tone, (3.0, 3))
        if sound.seconds > min(max(lengths * usual, 0.6), _LONGEST) or sound.peaks > peaks:
            reason = f"holds more than one syllable ({sound.seconds:.1f} s of speech)"
            set_aside.append(Problem(cut.recording.source, reason))
        else:
            kept.append(cut)
    return kept


def _without_copies(cuts: list[_Cut], set_aside: list[Problem]) -> list[_Cut]:
    by_content: dict[int, Recording] = {}
    by_syllable: dict[str, list[Recording]] = defaultdict(list)
    kept = []
    for cut in cuts:
        take = cut.recording
        alike = (other for other in by_syllable[take.syllable] if _same(other, take))
        first = next(alike, None) or by_content.setdefault(hash(take.samples.tobytes()), take)
        if first is take:
            by_syllable[take.syllable].append(take)
            kept.append(cut)
        else:
            set_aside.append(Problem(take.source, f"is a duplicate of {first.source}"))
    return kept


def _same(one: Recording, other: Recording) -> bool:
    x, y = one.samples, other.samples
    if abs(len(x) - len(y)) > SAMPLE_RATE // 10:
        return False
    match = np.abs(signal.correlate(x, y, method="fft")).max()
    return match > _SAME * np.linalg.norm(x) * np.linalg.norm(y)
