"""The sections klatt_voice and klatt_phonations: what changes the whole of the Klatt voice."""

from typing import Any, NamedTuple

from tts.errors import TTSError
from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.entry import RuleError, suggest
from tts.rulebook.klatt_labels import yes_or_no
from tts.rulebook.numbers import number

_OWN = "own"  # the phonation that the voice's manifest gives
_PHONATION_LIMITS = {
    "open_quotient": (0, 100),
    "breath_edge": (0, 8000),
    "tilt": (0, 40),
    "fundamental": (0, 20),
    "bandwidths": (0.3, 4),
    "f1_widening": (0, 1000),
    "level": (-40, 12),
}
_VOICE_LIMITS = {
    "tract_length": (0.7, 1.3),
    "pitch": (-24, 24),
    "hurried_bandwidths": (0.2, 2),
    "hurried_f0": (0, 400),
    "hurried_noise": (-30, 10),
}


class Phonation(NamedTuple):
    """How the glottis works wherever a rule gives voicing. None keeps the speaker's value."""

    open_quotient: float | None = None  # per cent
    breath_edge: float | None = None  # Hz
    tilt: float = 0.0  # dB
    fundamental: float = 0.0  # dB added to the first harmonic
    bandwidths: float = 1.0  # factor, for F1 to F4
    f1_widening: float = 0.0  # Hz; an open glottis damps the first formant
    level: float = 0.0  # dB
    whisper: bool = False  # aspiration takes the place of voicing


class VoiceRules:
    def __init__(self, book: Rulebook) -> None:
        self._phonations = {
            name: _phonation(entry) for name, entry in book.table("klatt_phonations").items()
        }
        table, known = book.table("klatt_voice"), ["phonation", *_VOICE_LIMITS]
        for key, entry in table.items():
            if key not in known:
                raise entry.error(f"unknown setting{suggest(key, known)}")
        given = {
            key: number(table[key], None, *limits)
            for key, limits in _VOICE_LIMITS.items()
            if key in table
        }
        self.tract_length = given.get("tract_length", 1.0)
        self.pitch = given.get("pitch", 0.0)  # semitones
        self.hurried_bandwidths = given.get("hurried_bandwidths", 1.0)
        self.hurried_f0 = given.get("hurried_f0", 0.0)  # Hz
        self.hurried_noise = given.get("hurried_noise", 0.0)  # dB
        chosen = table.get("phonation")
        self._chosen = self._resolve(chosen) if chosen and chosen.value != _OWN else None

    def phonation(self, own: Any = None, voice: str = "") -> Phonation:
        """The one that the rules name, or else `own` from the manifest of this voice."""
        if self._chosen or own is None:
            return self._chosen or Phonation()
        if isinstance(own, dict):
            own = {key: _as_text(value) for key, value in own.items()}
        try:
            return self._resolve(Entry("phonation", own, voice, 0, False))
        except RuleError as error:
            raise TTSError(f"the voice.json of {voice}: {error.problem}") from error

    def _resolve(self, entry: Entry) -> Phonation:
        """The entry holds a name from klatt_phonations, or settings."""
        if not isinstance(entry.value, str):
            return _phonation(entry)
        if entry.value not in self._phonations:
            hint = suggest(entry.value, self._phonations)
            raise entry.error(f"{entry.value} is not in klatt_phonations{hint}")
        return self._phonations[entry.value]


def _phonation(entry: Entry) -> Phonation:
    given = entry.fields(*Phonation._fields)
    numbers = {
        k: number(entry, k, *limits) for k, limits in _PHONATION_LIMITS.items() if k in given
    }
    return Phonation(**numbers, whisper=yes_or_no(entry, "whisper", entry.text("whisper", "no")))


def _as_text(value: Any) -> str:
    """A value of JSON, as the rules would write it."""
    return ("no", "yes")[value] if isinstance(value, bool) else str(value)
