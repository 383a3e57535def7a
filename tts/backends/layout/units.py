"""Find the stored frames that speak a unit, joining templates where it has none of its own."""

from typing import NamedTuple

from tts.errors import TTSError
from tts.rulebook.articulation import Articulation, Onset
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology, shared_start
from tts.utterance import Unit
from tts.voice.format import Template, Voice


class Selection(NamedTuple):
    """Ranges are rows of the voice's tables; any of them may be empty."""

    initial: str
    final: str
    onset: Onset
    voiceless: bool
    consonant: range
    vowel: range
    coda: range
    vowel_seconds: float  # as recorded
    coda_share: float
    locus: int  # the first row after the consonant in its own template
    retroflex: int  # the row that erhua moves towards, or -1
    towards: int = -1  # the row that the whole vowel is coloured by, or -1
    tied: bool = False  # the sound before it, in the same English word, runs straight into it

    @property
    def voiced_end(self) -> bool:
        return bool(self.vowel) or not self.voiceless


class Inventory:
    def __init__(self, voice: Voice, book: Rulebook) -> None:
        self._voice = voice
        self._phonology = phonology(book)
        self._rules = book.compiled(Articulation)
        self._found: dict[Unit, Selection | None] = {}

    def units(self, names: list[Unit]) -> list[Selection]:
        for name in names:
            if name not in self._found:
                self._found[name] = self._find_coloured(name)
        units = [unit for name in names if (unit := self._found[name])]
        if len(units) < len(names):
            lacking = dict.fromkeys(str(name) for name in names if not self._found[name])
            raise TTSError(
                f"the voice {self._voice.name} lacks {' '.join(lacking)}; "
                "`tts voice prompts` lists what to record"
            )
        return units

    def _find_coloured(self, unit: Unit) -> Selection | None:
        plain = self._find(unit.name)
        if not (plain and unit.colour):
            return plain
        if not plain.vowel:  # a lone consonant is taken from before that vowel
            before = self._find(f"{plain.initial}+{unit.colour}") or plain
            return plain._replace(consonant=before.consonant, locus=before.locus)
        if (other := self._find(unit.colour)) and other.vowel:
            return plain._replace(towards=other.vowel[len(other.vowel) * 2 // 3])
        return plain

    def _find(self, name: str) -> Selection | None:
        try:
            initial, final = self._phonology.split(name)
        except KeyError:
            return None
        erhua = self._phonology.is_erhua(name)
        final = final[:-1] if erhua else final
        templates = self._voice.templates
        head = tail = templates.get(name[:-1] if erhua else name)
        if head is None:
            tail = self._with_final(initial, final) if final else None
            head = self._with_initial(initial, final) if initial else tail
        retroflex = templates.get(self._rules.retroflex_vowel)
        if head is None or (final and tail is None) or (erhua and retroflex is None):
            return None
        tail = tail or Template(0, 0, 0, 0, 0)
        onsets = self._rules.vowel_onsets
        return Selection(
            initial,
            final,
            self._rules.consonants[initial] if initial else onsets.get(final[0], onsets["other"]),
            bool(initial) and not self._phonology.initials[initial].voiced,
            range(head.start, head.vowel if initial else head.start),
            range(tail.vowel, tail.coda),
            range(tail.coda, tail.coda if erhua else tail.end),
            tail.vowel_seconds,
            0 if erhua or tail.coda == tail.end else self._rules.codas.get(final, 0.25),
            head.vowel,
            retroflex.end - 1 if erhua and retroflex else -1,
        )

    def _recorded(self) -> list[tuple[str, str, Template]]:
        known = self._phonology.syllables
        return [(*known[name], t) for name, t in self._voice.templates.items() if name in known]

    def _with_initial(self, initial: str, final: str) -> Template | None:
        """The template of this initial whose final starts most like `final`."""
        wanted = final or "e"
        options = [
            (shared_start(other, wanted) - (other == "ii") - len(other) / 10, template)
            for first, other, template in self._recorded()
            if first == initial
        ]
        return max(options)[1] if options else None

    def _with_final(self, initial: str, final: str) -> Template | None:
        """The template of this final whose initial is made most like `initial`."""
        for wanted in (final, self._rules.stand_ins.get(final)):
            options = [
                (self._phonology.likeness(initial, first), template)
                for first, other, template in self._recorded()
                if other == wanted
            ]
            if options:
                return max(options)[1]
        return None
