"""What a syllable's neighbours feel of it: the kinds of sound with which it starts and ends."""

from typing import NamedTuple

from tts.rulebook.phonology import Phonology


class Onward(NamedTuple):
    """How a syllable starts."""

    place: str
    manner: str
    voiced: bool


class SyllableOutline(NamedTuple):
    start: Onward
    end: str  # its last sound


PAUSE = SyllableOutline(Onward("", "", voiced=False), "")


def outline(sounds: Phonology, initial: str, final: str) -> SyllableOutline:
    if sound := sounds.initials.get(initial):
        start = Onward(sound.place, sound.manner, sound.voiced)
    else:
        start = Onward(final[0], "vowel", voiced=True)
    return SyllableOutline(start, final[-1:] or start.manner)


def recorded_outline(sounds: Phonology, syllable: str) -> SyllableOutline:
    """Of a template's neighbour. English is a pause, since its sounds are not known."""
    try:
        return outline(sounds, *sounds.split(syllable))
    except KeyError:
        return PAUSE
