"""From a word in letters to phonemes: listed, in the dictionary, spelled, or worked out."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal, NamedTuple

from tts.errors import TTSError
from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.phonology import phonology
from tts.text.english.dictionary import Phonemes, look_up
from tts.text.english.spelling import CONSONANTS, read_phonemes, sound_out, stressed

# The pieces of camelCase, found on the word's pattern of capitals (A) and other letters (a).
_PIECE = re.compile(r"A{2,}'?s(?![as])|A+(?![as'])|A?[as][as']*|A[as']*")
_TONED_PINYIN = re.compile(r"[a-zê]+[1-5]")
_STRESS = re.compile("[012]")
_VOWEL_LETTER = re.compile("[aeiouy]")
_SAYABLE = re.compile(r"(s?[^aeiou]?[lrh]?[aeiou]{1,2}[nmrlsx]?)+[^aeiou]?")
_LONGEST_SPELLED = 3  # capitals; a longer run may be a word
_LONGEST_GUESSED = 24  # letters; a longer word is not searched for parts
_SHORTEST_PART = 3  # letters in each half of a compound


class StressGroup(NamedTuple):
    """A stretch of a word with one main stress."""

    # word and letter hold phonemes; pinyin holds syllables, with or without tones.
    kind: Literal["word", "letter", "pinyin", "unknown"]
    symbols: tuple[str, ...]
    entries: tuple[Entry, ...] = ()  # the rows that gave it


@dataclass(frozen=True)
class WordTables:
    words: dict[str, Entry]
    letters: dict[str, StressGroup]
    suffixes: list[tuple[str, Entry, dict[str, Phonemes]]]  # by the stem's last phoneme, or ""


def compile_words(book: Rulebook) -> WordTables:
    letters = {
        key.lower(): StressGroup("letter", stressed(read_phonemes(entry.text(), entry)), (entry,))
        for key, entry in book.table("english_letters").items()
    }
    if missing := set("abcdefghijklmnopqrstuvwxyz") - letters.keys():
        raise TTSError(f"the english_letters section of the rules needs a row for {min(missing)}")
    suffixes = []
    for key, entry in book.table("english_suffixes").items():
        forms = entry.value if isinstance(entry.value, dict) else {"otherwise": entry.text()}
        endings = {
            last: stressed(
                read_phonemes(entry.text(after) if forms is entry.value else said, entry)
            )
            for after, said in forms.items()
            for last in ([""] if after == "otherwise" else read_phonemes(after, entry))
        }
        if "" not in endings:
            raise entry.error("needs a reading for `otherwise`")
        suffixes.append((key, entry, endings))
    words = book.table("english_words")
    for entry in words.values():
        _as_given(entry, book)
    return WordTables(words, letters, sorted(suffixes, key=lambda suffix: -len(suffix[0])))


def pieces(word: str, book: Rulebook, use_list: bool = True) -> list[StressGroup]:
    tables = book.compiled(compile_words)
    word = unicodedata.normalize("NFKD", word.replace("’", "'"))
    word = "".join(c for c in word if not unicodedata.combining(c)).strip("'")
    if use_list and (entry := _listed(word, tables)):
        found = _as_given(entry, book) or [
            piece for part in entry.text().split() for piece in pieces(part, book, use_list=False)
        ]
        return [found[0]._replace(entries=(entry,)), *found[1:]] if found else []
    if "-" in word:
        joined = word.replace("-", "")  # Wi-Fi, e-mail
        parts = [joined] if use_list and _listed(joined, tables) else word.split("-")
        return [piece for part in parts for piece in pieces(part, book, use_list)]
    shape = "".join(
        "A" if c.isupper() else c if c in "s'" else "a" if c.isalpha() else " " for c in word
    )
    parts = [word[match.start() : match.end()] for match in _PIECE.finditer(shape)]
    if parts == [word]:
        return _plain(word, tables, book)
    is_name = all(part.istitle() and len(part) > 1 for part in parts)  # McDonald, O'Brien
    if is_name and (known := look_up(word.lower())):
        return [StressGroup("word", known)]
    return [piece for part in parts for piece in pieces(part, book, use_list)]


def _listed(word: str, tables: WordTables) -> Entry | None:
    """A key in lower case also serves other cases, but not short acronyms such as IT and US."""
    if word in tables.words or (word.isupper() and len(word) <= _LONGEST_SPELLED):
        return tables.words.get(word)
    return tables.words.get(word.lower())


def _as_given(entry: Entry, book: Rulebook) -> list[StressGroup]:
    """A listed word's phonemes or pinyin; nothing if it is respelled as other words."""
    symbols = tuple(entry.text().split())
    if symbols and all(map(_TONED_PINYIN.fullmatch, symbols)):
        for symbol in symbols:
            if symbol[:-1] not in phonology(book).syllables:
                raise entry.error(f"{symbol} is not a pinyin syllable")
        return [StressGroup("pinyin", symbols)]
    if any(map(str.isdigit, entry.text())):
        return [StressGroup("word", stressed(read_phonemes(entry.text(), entry)))]
    if not re.fullmatch(r"[A-Za-z][A-Za-z' ]*", entry.text()):
        raise entry.error("expected phonemes (K AE1 T), pinyin (hua2 wei2) or other words")
    return []


def _plain(word: str, tables: WordTables, book: Rulebook) -> list[StressGroup]:
    """A word in one case, or capitalized."""
    lower = word.casefold()
    stem = word.removesuffix("s").removesuffix("'")
    if stem != word and stem.isupper() and (len(stem) > 1 or "'" in word):  # CPUs
        *first, last = pieces(stem, book, use_list=False)
        plural = next((endings for key, _, endings in tables.suffixes if key == "s"), None)
        if plural and last.kind in ("word", "letter"):
            ending = plural.get(last.symbols[-1], plural[""])
            return [*first, last._replace(symbols=last.symbols + ending)]
    if len(lower) == 1 or (word.isupper() and len(word) <= _LONGEST_SPELLED):
        return _spelled(lower, tables, book)
    if known := look_up(lower):
        letters = _spelled(lower, tables, book)
        named = "".join(phoneme for letter in letters for phoneme in letter.symbols)
        is_spelled = _STRESS.sub("", named) == _STRESS.sub("", "".join(known))  # as html is
        is_spelled |= word.isupper() and not _VOWEL_LETTER.search(lower)
        return letters if is_spelled else [StressGroup("word", known)]
    if len(lower) <= _LONGEST_GUESSED:
        if derived := _derived(lower, tables):
            return [derived]
        if syllables := _as_pinyin(lower, book):
            return [StressGroup("pinyin", syllables)]
        if compound := _compound(lower, tables):
            return [compound]
    lower = lower.replace("'", "")
    if _is_acronym(word):
        return _spelled(lower, tables, book)
    phonemes, used = sound_out(lower, book)
    return (
        [StressGroup("word", phonemes, tuple(used))] if phonemes else _spelled(lower, tables, book)
    )


def _is_acronym(word: str) -> bool:
    """Whether a word that the dictionary lacks is better spelled than sounded out."""
    lower = word.lower()
    if word.isupper():
        return (
            len(word) > 8
            or not _SAYABLE.fullmatch(lower)
            or (len(word) < 5 and lower[0] in "aeiou")
        )
    shape = "".join("V" if letter in "aeiouy" else "C" for letter in lower)
    return word.isascii() and ("V" not in shape or (len(word) <= 3 and shape != "CVC"))


def _spelled(letters: str, tables: WordTables, book: Rulebook) -> list[StressGroup]:
    spelled = []
    for letter in letters.replace("'", ""):
        if letter in tables.letters:
            spelled.append(tables.letters[letter])
        else:
            phonemes, used = sound_out(letter, book)
            spelled.append(
                StressGroup("letter", phonemes, tuple(used))
                if phonemes
                else StressGroup("unknown", (letter,))
            )
    return spelled


def _derived(word: str, tables: WordTables) -> StressGroup | None:
    """A dictionary word with a suffix, which may have doubled its last letter or taken its e."""
    for suffix, entry, endings in tables.suffixes:
        stem = word.removesuffix(suffix)
        if stem == word or len(stem) < _SHORTEST_PART:
            continue
        stems = [stem]
        if _VOWEL_LETTER.match(suffix):
            stems = [stem[:-1], stem] if stem[-1] == stem[-2] else [stem + "e", stem]
        if known := next(filter(None, map(look_up, stems)), ()):
            return StressGroup("word", known + endings.get(known[-1], endings[""]), (entry,))
    return None


def _compound(word: str, tables: WordTables) -> StressGroup | None:
    """Two dictionary words, of lengths as even as can be, with the stress on the first."""
    cuts = range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1) if len(word) > 6 else ()
    for cut in sorted(cuts, key=lambda cut: abs(2 * cut - len(word))):
        if word[cut] in "aeiouy" and len(word) - cut < 5:  # more likely an ending than a word
            continue
        if (first := look_up(word[:cut])) and (second := look_up(word[cut:])):
            if first[-1] == second[0] and first[-1] in CONSONANTS:
                first = first[:-1]
            return StressGroup(
                "word", first + tuple(phoneme.replace("1", "2") for phoneme in second)
            )
    return None


def _as_pinyin(word: str, book: Rulebook) -> tuple[str, ...]:
    """A Chinese name written without tones, as Xiaohongshu is."""
    known = phonology(book).syllables
    splits: dict[int, tuple[str, ...]] = {0: ()}
    for end in range(2, len(word) + 1):
        for start in list(splits):
            syllable = word[start:end].removeprefix("'")
            parted = start == 0 or word[start] not in "aeo"  # pinyin puts an apostrophe there
            if parted and syllable in known and _VOWEL_LETTER.search(syllable):
                splits.setdefault(end, (*splits[start], syllable))
    # A last e after a consonant is far more often English.
    return () if re.search("[^uih]e$", word) else splits.get(len(word), ())
