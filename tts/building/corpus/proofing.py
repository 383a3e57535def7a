"""Check recorded syllable lists by ear, so that one slip does not misname every later take."""

from typing import NamedTuple

from tts.audio.reading import ANALYSIS_RATE
from tts.building.corpus.alignment.features import STEP, Heard
from tts.building.corpus.alignment.lists import Pairing, ReadList, match_lists
from tts.building.corpus.listing import Problem, Source, clock
from tts.building.corpus.names import Name
from tts.building.corpus.trimming import FoundSound
from tts.rulebook.book import Rulebook

_FEWEST_SOUNDS = 8  # in all the lists; fewer tell too little of the speaker
_MOST_NAMED = 6  # skipped syllables, in a message


class HeardList(NamedTuple):
    source: Source
    heard: Heard
    sounds: list[FoundSound]


class Proofed(NamedTuple):
    sources: list[Source]
    set_aside: list[Problem]
    doubtful: list[Problem]


def proof_lists(lists: list[HeardList], book: Rulebook) -> Proofed:
    if sum(len(each.sounds) for each in lists) < _FEWEST_SOUNDS:
        return Proofed([each.source for each in lists], [], [])
    frame = round(STEP * ANALYSIS_RATE)
    read = [
        ReadList([heard.part(s.start // frame, s.end // frame) for s in sounds], source.names)
        for source, heard, sounds in lists
    ]
    proofed = Proofed([], [], [])
    for (source, _, sounds), pairs in zip(lists, match_lists(read, book), strict=True):
        if pairs is None and len(sounds) == len(source.names) >= _FEWEST_SOUNDS:
            reason = "does not sound like its list, which is followed all the same"
            proofed.doubtful.append(Problem(source.title, reason))
        if pairs and (slips := _slips(source, sounds, pairs)):
            proofed.set_aside.extend(slips)
            source = _corrected(source, sounds, pairs)
        proofed.sources.append(source)
    return proofed


def _corrected(source: Source, sounds: list[FoundSound], pairs: list[Pairing]) -> Source:
    kept = [
        (source.names[name], sounds[sound])
        for sound, name, _, heard in pairs
        if sound is not None and name is not None and not heard
    ]
    spans = [(sound.start / ANALYSIS_RATE, sound.end / ANALYSIS_RATE) for _, sound in kept]
    return source._replace(names=[name for name, _ in kept], spans=spans)


def _slips(source: Source, sounds: list[FoundSound], pairs: list[Pairing]) -> list[Problem]:
    slips, now = [], 0
    skipped: list[Name] = []

    def note(sample: int, reason: str) -> None:
        slips.append(Problem(f"{source.title} at {clock(sample / ANALYSIS_RATE)}", reason))

    def note_skipped() -> None:
        if skipped:
            more = len(skipped) - _MOST_NAMED
            named = " ".join(map(str, skipped[:_MOST_NAMED]))
            note(now, f"skips {named}" + f" and {more} more" * (more > 0))
            skipped.clear()

    for sound, place, repeats, heard in pairs:
        name = None if place is None else source.names[place]
        if sound is None:
            skipped += [name] if name else []
            continue
        note_skipped()
        start, now = sounds[sound].start, sounds[sound].end
        if place is None:
            note(start, f"repeats {repeats}" if repeats else "has a sound that is not in its list")
        elif heard:
            note(start, f"is misread: {name} sounds like {heard}")
    note_skipped()
    return slips
