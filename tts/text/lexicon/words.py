"""Words and characters: the rule files' entries laid over the big dictionary."""

import re
from functools import lru_cache
from math import log
from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.phonology import Phonology, phonology
from tts.text.characters import simplify
from tts.text.lexicon.dictionary import DictionaryRow, dictionary, with_tone_digit
from tts.text.pinyin import parse_reading

ERHUA = "r5"  # the reading of a 儿 that joins the syllable before it
_CORPUS_SIZE = 60e6  # words that jieba's counts come from
_UNCOUNTED_USES = 1  # of a word that only a table of readings has
_LISTED_USES = 50  # at least, of a shipped word that gives no count
_USER_REWARD = 1000.0  # a character: more than any other division of the text can save
_LONGEST_WORD = 40
_REMEMBERED = 1 << 14
_ITEM = re.compile(r"\||[^\s|\d]+\d?|\d")  # a syllable, or the mark of a seam
# The dictionaries bake sandhi into some of their entries.
_BEFORE_SANDHI = {("一", "yi2"): "yi1", ("一", "yi4"): "yi1", ("不", "bu2"): "bu4"}


class Lexeme(NamedTuple):
    text: str
    cost: float  # negative log probability
    pos: str
    reading: str = ""  # the dictionary's, with tone marks
    entry: Entry | None = None

    def __hash__(self) -> int:
        return hash(self.text)  # an entry may hold a mapping


class Reading(NamedTuple):
    pinyin: tuple[str, ...]  # one for each character, "" where it is left open; or none at all
    seams: tuple[int, ...] = ()  # the word divides before these characters


class Lexicon:
    def __init__(self, book: Rulebook) -> None:
        self.phonology = phonology(book)
        self.characters = _simplified(book, "characters")
        self.dictionary = dictionary()
        self._places = _simplified(book, "places")
        self._entries = self._places | _simplified(book, "words")
        self._entries.update((key, e) for key, e in self._places.items() if not e.shipped)
        self._by_head: dict[str, list[str]] = {}
        for word in self._entries:
            self._by_head.setdefault(word[:2], []).append(word)
        self.single = lru_cache(_REMEMBERED)(self._single)
        self.character_reading = lru_cache(_REMEMBERED)(self._character_reading)
        # Shipped entries are read when they are met, to start quickly.
        self.validate(shipped=False)

    def validate(self, shipped: bool) -> None:
        for entry in self._entries.values():
            if entry.shipped == shipped:
                self._listed(entry)
                self._entry_reading(entry)
        for character, entry in self.characters.items():
            if entry.shipped == shipped:
                self._character_reading(character)

    def words_at(self, text: str, start: int) -> list[Lexeme]:
        """The words of two or more characters that begin at `start`."""
        entries = self._entries
        found = [
            Lexeme(word, cost_of(row.uses), row.pos or "n", row.reading)
            for word, row in self.dictionary.words_at(text, start)
            if word not in entries
        ]
        for word in self._by_head.get(text[start : start + 2], ()):
            if len(word) > 1 and text.startswith(word, start):
                found.append(self._listed(entries[word]))
        return found

    def reading(self, word: Lexeme) -> Reading:
        listed = self._entry_reading(word.entry) if word.entry else Reading(())
        if listed.pinyin or not word.reading:
            return listed
        versions = [version.split() for version in word.reading.rstrip("?").split("/")]
        if any(len(version) != len(word.text) for version in versions):
            return listed
        pinyin: list[str] = []
        for character, *marked in zip(word.text, *versions, strict=True):
            choices = [_BEFORE_SANDHI.get((character, s), s) for s in map(with_tone_digit, marked)]
            if character == "儿" and pinyin and ("er5" in choices or ERHUA in choices):
                pinyin.append(ERHUA)
                continue
            # Both tables have slips. Where they differ the usual reading is likelier right,
            # except that only the second marks neutral tones with care.
            usual = self.character_reading(character)
            chosen = choices[-1] if choices[-1][-1] == "5" or usual not in choices else usual
            if chosen[:-1] not in self.phonology.syllables:
                return listed
            # An unchecked table has the first reading wherever nobody thought about it.
            guessed = word.reading[-1] == "?" and chosen in (usual, self._first_reading(character))
            pinyin.append("" if guessed else chosen)
        return Reading(tuple(pinyin), listed.seams)

    def full_tone(self, character: str, pinyin: str) -> str:
        """The reading that a word has weakened to `pinyin`: shi2 for the shi5 of 知识.

        A suffix or particle, whose neutral tone is a reading of its own, keeps it.
        """
        listed = [self.character_reading(character), *self._dictionary_readings(character)]
        if pinyin in listed or pinyin == ERHUA:
            return pinyin
        return next((full for full in listed if full[:-1] == pinyin[:-1]), pinyin)

    def _dictionary_readings(self, character: str) -> list[str]:
        row = self.dictionary.get(character)
        listed = map(with_tone_digit, row.reading.split() if row else ())
        return [pinyin for pinyin in listed if pinyin[:-1] in self.phonology.syllables]

    def _single(self, character: str) -> Lexeme:
        if character in self._entries:
            return self._listed(self._entries[character])
        row = self.dictionary.get(character) or DictionaryRow(0, "", "")
        return Lexeme(character, cost_of(row.uses), row.pos or "x")

    def _character_reading(self, character: str) -> str:
        """The reading where no word or rule says otherwise; empty if there is none."""
        if entry := self.characters.get(character):
            if len(character) != 1:
                raise entry.error("characters takes one character a line; put a word under words")
            return checked_syllable(entry.text(), entry, self.phonology)
        return self._first_reading(character)

    def _first_reading(self, character: str) -> str:
        return next(iter(self._dictionary_readings(character)), "")

    def _listed(self, entry: Entry) -> Lexeme:
        word = entry.key
        if not entry.shipped:
            _check_word(entry)
        row = self.dictionary.get(word) or DictionaryRow(0, "", "")
        pos = "ns" if self._places.get(word) is entry else row.pos or "n"
        cost = cost_of(max(row.uses, _LISTED_USES))
        if not entry.shipped and len(word) > 1:
            cost -= _USER_REWARD * len(word)
        if not isinstance(entry.value, str):
            fields = entry.fields("reading", "pos", "count")
            pos = entry.text("pos", pos)
            if not (pos.isascii() and pos.isalpha()):
                raise entry.error("pos is one of jieba's tags, such as n, v, a, nr or ns")
            if "count" in fields:
                count = entry.text("count")
                if not (count.isdecimal() and len(count) < 9):
                    raise entry.error("count is a whole number: uses in 60 million words")
                cost = cost_of(int(count)) if int(count) else _USER_REWARD
        return Lexeme(word, cost, pos, row.reading if len(word) > 1 else "", entry)

    def _entry_reading(self, entry: Entry) -> Reading:
        written = entry.value if isinstance(entry.value, str) else entry.text("reading")
        if not written and isinstance(entry.value, dict):
            return Reading(())
        pinyin: list[str] = []
        seams = []
        for item in _ITEM.findall(written):
            if item == "|":
                seams.append(len(pinyin))
                continue
            syllable = checked_syllable(item, entry, self.phonology)
            if self.phonology.is_erhua(syllable[:-1]) and entry.key.startswith(
                "儿", len(pinyin) + 1
            ):
                pinyin += [syllable[:-2] + syllable[-1], ERHUA]
            else:
                pinyin.append(syllable)
        if len(pinyin) != len(entry.key):
            raise entry.error(
                f"{len(entry.key)} characters need as many syllables, not {len(pinyin)};"
                " separate them with spaces, as in shan4 xian4"
            )
        return Reading(tuple(pinyin), tuple(at for at in seams if 0 < at < len(pinyin)))


def _simplified(book: Rulebook, section: str) -> dict[str, Entry]:
    """A table under the keys that text has once it is normalized."""
    table = dict(book.table(section))
    for key in book.user_table(section):
        if key in table:
            entry = table.pop(key)
            table[simplify(key, book)] = entry._replace(key=simplify(key, book))
    return table


def cost_of(uses: float) -> float:
    return log(_CORPUS_SIZE / (uses or _UNCOUNTED_USES))


def _check_word(entry: Entry) -> None:
    if not 0 < len(entry.key) <= _LONGEST_WORD:
        raise entry.error(f"a word has 1 to {_LONGEST_WORD} characters")
    if not all(character >= "〇" and character.isalnum() for character in entry.key):
        raise entry.error("a word is written in Chinese characters alone, numbers included")


def checked_syllable(written: str, entry: Entry, sounds: Phonology) -> str:
    """A rule file's syllable (lv4, lü4, lǜ, dianr3) in the form lv4."""
    if written == ERHUA or (written[:-1] in sounds.syllables and written[-1] in "12345"):
        return written
    reading = parse_reading(written, sounds.syllables)
    if len(reading) != 1:
        raise entry.error(f"{written} is not one pinyin syllable with its tone, such as shan4")
    if reading[0][-1] == "5" and not written[-1].isdigit():
        raise entry.error(f"{written} needs a tone: 1 to 4, or 5 for the neutral tone")
    return reading[0]


def compile_lexicon(book: Rulebook) -> Lexicon:
    return Lexicon(book)


def check_lexicon(book: Rulebook) -> None:
    book.compiled(compile_lexicon).validate(shipped=True)
