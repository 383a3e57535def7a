"""Choose a character's reading by its context, where no word has settled it."""

from typing import NamedTuple

from tts.rulebook.book import Entry, Rulebook, Section
from tts.rulebook.conditions import Condition, Facts, parse_condition
from tts.rulebook.phonology import phonology
from tts.text.lexicon.segment import compile_segmenter
from tts.text.lexicon.words import checked_syllable
from tts.text.sandhi import surface_pinyin
from tts.utterance import Utterance

_REACH = 20  # characters that a pattern sees on each side
_EDGE = "|"  # in a pattern: punctuation, or either end of the sentence
_QUOTES = "“”‘’"  # do not end a clause


class Context(NamedTuple):
    """The clause on each side of a character, ending in _EDGE if that is within reach."""

    left: str
    right: str


class Pattern(NamedTuple):
    """`earlier…left_right…later`; a pattern with # sees every numeral as #."""

    earlier: str
    left: str
    right: str
    later: str
    numbered: bool


class Patterns:
    def __init__(self, entry: Entry, key: str) -> None:
        self._patterns = [_pattern(written, entry) for written in entry.text(key).split()]

    def __bool__(self) -> bool:
        return bool(self._patterns)

    def match(self, plain: Context, numbered: Context) -> bool:
        for earlier, before, after, later, with_numbers in self._patterns:
            left, right = numbered if with_numbers else plain
            if (
                left.endswith(before)
                and right.startswith(after)
                and earlier in left[: len(left) - len(before)]
                and later in right[len(after) :]
            ):
                return True
        return False


def _pattern(written: str, entry: Entry) -> Pattern:
    left, mark, right = written.partition("_")
    earlier, _, left = left.rpartition("…")
    right, _, later = right.partition("…")
    if not mark or "_" in right + later or "…" in earlier + later:
        raise entry.error(f"{written}: a pattern has one _, and at most one … on each side of it")
    return Pattern(earlier, left, right, later, "#" in written)


class PolyphoneRule(NamedTuple):
    readings: dict[str, str]
    near: Patterns
    unless: Patterns
    condition: Condition | None
    in_words: bool  # it also overrides the readings that words give


class Polyphones:
    """The rules of each character. Shipped ones are compiled when first needed."""

    def __init__(self, book: Rulebook) -> None:
        numerals = book.compiled(compile_segmenter).numerals
        self.as_numbers = dict.fromkeys(map(ord, numerals), "#")
        self.entries: dict[str, list[Entry]] = {}
        self.in_words: set[str] = set()
        self._rules: dict[str, PolyphoneRule] = {}
        for entry in book.rules("polyphones"):
            if not entry.shipped:
                self.rule(entry, book)
            for character in entry.value["read"]:
                self.entries.setdefault(character, []).append(entry)
            if entry.value.get("in_words") == "yes":
                self.in_words.update(entry.value["read"])

    def rule(self, entry: Entry, book: Rulebook) -> PolyphoneRule:
        if entry.key not in self._rules:
            self._rules[entry.key] = _rule(entry, book)
        return self._rules[entry.key]


def _rule(entry: Entry, book: Rulebook) -> PolyphoneRule:
    fields = entry.fields("read", "near", "unless", "when", "in_words", required=["read"])
    read = fields["read"]
    if not isinstance(read, dict) or not all(
        len(character) == 1 and isinstance(pinyin, str) for character, pinyin in read.items()
    ):
        raise entry.error("read gives single characters their readings, as in {长: chang2}")
    if entry.text("in_words", "no") not in ("yes", "no"):
        raise entry.error("in_words is yes or no")
    return PolyphoneRule(
        {key: checked_syllable(pinyin, entry, phonology(book)) for key, pinyin in read.items()},
        Patterns(entry, "near"),
        Patterns(entry, "unless"),
        parse_condition(fields["when"], entry, book) if "when" in fields else None,
        fields.get("in_words") == "yes",
    )


def choose_readings(utterance: Utterance, book: Rulebook) -> None:
    """The first rule that fits a character gives its reading."""
    polyphones = book.compiled(compile_polyphones)
    entries, in_words = polyphones.entries, polyphones.in_words
    open_to_rules = [
        (at, syllable)
        for at, syllable in enumerate(utterance.syllables)
        if syllable.text in entries
        and (
            syllable.source == "character"
            or (syllable.source == "word" and syllable.text in in_words)
        )
    ]
    if not open_to_rules:
        return
    facts = Facts(utterance, book)
    masks: dict[str, int] = {}
    texts = [
        syllable.text + _EDGE if syllable.punctuation.strip(_QUOTES) else syllable.text
        for syllable in utterance.syllables
    ]
    for at, syllable in open_to_rules:
        plain = _context(texts, at)
        numbered = Context(*(side.translate(polyphones.as_numbers) for side in plain))
        for entry in entries[syllable.text]:
            rule = polyphones.rule(entry, book)
            if syllable.source == "word" and not rule.in_words:
                continue
            if rule.near and not rule.near.match(plain, numbered):
                continue
            if rule.unless.match(plain, numbered):
                continue
            if rule.condition:
                if entry.key not in masks:
                    masks[entry.key] = rule.condition(facts)
                if not masks[entry.key] >> at & 1:
                    continue
            pinyin = rule.readings[syllable.text]
            before = syllable.text + syllable.pinyin
            entry.record(utterance, "pronounce", syllable.start, syllable.end, before, pinyin)
            syllable.citation = syllable.pinyin = pinyin
            syllable.source = "rule"
            break


def _context(texts: list[str], at: int) -> Context:
    left = (_EDGE if at <= _REACH else "") + "".join(texts[max(at - _REACH, 0) : at])
    right = "".join(texts[at : at + _REACH + 1])[1:] + (_EDGE if at + _REACH >= len(texts) else "")
    return Context(left[max(left.rfind(_EDGE), 0) :], "".join(right.partition(_EDGE)[:2]))


def compile_polyphones(book: Rulebook) -> Polyphones:
    return Polyphones(book)


def check_polyphones(book: Rulebook) -> None:
    for entry in book.rules("polyphones"):
        book.compiled(compile_polyphones).rule(entry, book)


SECTIONS = [Section("polyphones", check_polyphones, surface_pinyin)]
