import gzip

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts.errors import TTSError
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology
from tts.text.english.dictionary import PACKED, look_up
from tts.text.english.sounds import compile_sounds
from tts.text.english.spelling import sound_out
from tts.text.english.syllables import english_syllables
from tts.text.english.words import pieces
from tts.utterance import Token, Unit, Utterance

BOOK = Rulebook()
ROWS = [line.split() for line in gzip.decompress(PACKED.read_bytes()).decode().splitlines()]


def say(word, book=BOOK, utterance=None):
    return english_syllables(Token("latin", word, 0, len(word)), book, utterance)


def read(word, book=BOOK):
    return " / ".join(" ".join(piece.symbols) for piece in pieces(word, book))


def test_the_dictionary_finds_its_words_and_no_others():
    for word, *phonemes in [*ROWS[::499], ROWS[-1], max(ROWS, key=len)]:
        assert look_up(word) == tuple(phonemes)
    assert not any(map(look_up, ["", "aaaaaaa", "compute r", "zzzzzzz", "~", "é"]))


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("Weather", "W EH1 DH ER0"),
        ("HELLO", "HH AH0 L OW1"),
        ("don’t", "D OW1 N T"),
        ("café", "K AH0 F EY1"),
        ("NASA", "N AE1 S AH0"),
        ("RAM", "R AE1 M"),
        ("IT", "AY1 / T IY1"),
        ("it", "IH1 T"),
        ("AI", "EY1 / AY1"),
        ("CCTV", "S IY1 / S IY1 / T IY1 / W EY1"),
        ("OFDM", "OW1 / EH1 F / D IY1 / EH1 M"),
        ("pdf", "P IY1 / D IY1 / EH1 F"),
        ("GPUs", "JH IY1 / P IY1 / Y UW1 Z"),
        ("getUSBName", "G EH1 T / Y UW1 / EH1 S / B IY1 / N EY1 M"),
        ("Wi-Fi", "W AY1 F AY2"),
        ("T-shirt", "T IY1 / SH ER1 T"),
        ("eBook", "IY1 / B UH1 K"),
        ("McDonald", "M AH0 K D AA1 N AH0 L D"),
        ("deepseek", "D IY1 P S IY2 K"),
        ("skyped", "S K AY1 P T"),
        ("Xiaohongshu", "xiao hong shu"),
        ("blorf", "B L AO1 R F"),
    ],
)
def test_words_become_phonemes(word, expected):
    assert read(word) == expected


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("snabe", "S N EY1 B"),
        ("knick", "N IH1 K"),
        ("cimming", "S IH1 M IH0 NG"),
        ("phlight", "F L AY1 T"),
        ("grobation", "G R OW0 B EY1 SH AH0 N"),
    ],
)
def test_unknown_words_are_sounded_out(word, expected):
    assert " ".join(sound_out(word, BOOK)[0]) == expected


def written(syllable):
    return tuple(map(str, syllable.sounds))


def test_clusters_and_final_consonants_are_kept():
    (syllable,) = say("splits")
    assert written(syllable) == ("s-", "b-", "li~ei", "c-")
    assert [written(s) for s in say("keys")] == [("k+yi", "n-", "s-")]  # a murmur voices z
    assert [written(s) for s in say("keep")] == [("k+yi", "p-~a")]
    (syllable,) = say("free")
    assert written(syllable) == ("f-~wu", "ɹ", "yi")
    assert [unit.stretch for unit in syllable.sounds] == [1, 0.3, 1.15]
    assert [written(s) for s in say("cheese")] == [("qi", "n-", "s-")]  # by english_joins


def test_a_unit_takes_a_colouring_a_length_and_a_level():
    book = BOOK.with_overlay("english_onsets: {V: m-~wu*0.5@-12 f}\nenglish_rhymes: {AA: a~o@2}")
    (syllable,) = say("vah", book)
    assert syllable.sounds == (Unit("m-", "wu", 0.5, -12), Unit("fa", "o", 1, 2))


def test_stress_gives_the_tones():
    assert [s.pinyin[-1] for s in say("banana")] == ["5", "1", "5"]
    assert [s.pinyin[-1] for s in say("GPS")] == ["1", "1", "4"]


def test_a_is_the_article_only_before_a_word():
    def sounds(text):
        return written(say("a", utterance=Utterance(text, 0, len(text)))[0])

    assert (sounds("a book"), sounds("a方案"), sounds("a b c")) == (("e~ei",), ("ei~ê",), ("ei~ê",))


def test_every_dictionary_vowel_makes_a_syllable_of_known_units():
    sounds, split = BOOK.compiled(compile_sounds), phonology(BOOK).split
    for _, *phonemes in ROWS[::23]:
        syllables = sounds.syllables(tuple(phonemes))
        assert len(syllables) == max(sum(p[-1].isdigit() for p in phonemes), 1)
        assert all(any(split(unit.name)) for syllable in syllables for unit in syllable.units)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.from_regex(r"[A-Za-z][A-Za-z'éßø-]{0,30}", fullmatch=True))
def test_no_word_is_dropped(word):
    syllables = say(word)
    assert syllables and "".join(s.text for s in syllables) == word
    assert all(s.pinyin[-1] in "12345" for s in syllables)


def test_a_letter_without_a_rule_is_named():
    utterance = Utterance("", 0, 0)
    assert len(say("aŋ", utterance=utterance)) == 1
    assert utterance.warnings == ["cannot say the letter ŋ"]


def test_a_user_gives_phonemes_pinyin_or_other_words():
    assert len(say("sql")) == 3
    book = BOOK.with_overlay(
        "english_words: {sql: sequel, tomato: T AH0 M AA1 T OW0, Li: li3, x: x x}"
    )
    assert len(say("sql", book)) == 2
    assert read("Tomato", book) == "T AH0 M AA1 T OW0"
    assert [(s.pinyin, s.sounds) for s in say("Li", book)] == [("li3", ())]
    assert read("x", book) == "EH1 K S / EH1 K S"
    traced = Utterance("", 0, 0, changes=[])
    say("sql", book, traced)
    assert (traced.changes[0].rule, traced.changes[0].place) == ("sql", "overlay.yaml:1")


def test_a_user_changes_sounds_and_tones():
    say("vie")
    book = BOOK.with_overlay("english_onsets: {V: m}\nenglish_tones: [{id: mine, tone: 2}]")
    assert say("vie", book)[0].pinyin == "mai2"


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("english_words: {cat: K XX1 T}", "XX1 is not an ARPAbet"),
        ("english_words: {cat: kat1}", "not a pinyin syllable"),
        ("english_words: {cat: 猫}", "expected phonemes"),
        ("english_words: {cat: [a]}", "must be text"),
        ("english_suffixes: {en: {T: N}}", "otherwise"),
        ("english_spellings: {ph: F}", "in brackets"),
        ("english_rhymes: {AA: ba}", "no initial"),
        ("english_codas: {T: tt}", "not a unit"),
        ("english_codas: {T: t-*0}", "number after"),
        ("english_codas: {T: t-@loud}", "number after @"),
        ("english_codas: {T: t-~zzz}", "not a unit"),
        ("english_tones: [{id: x, tone: 7}]", "tone is one of"),
    ],
)
def test_a_bad_rule_names_its_place(rules, message):
    with pytest.raises(TTSError, match=f"overlay.yaml:1: .*{message}"):
        say("cat", BOOK.with_overlay(rules))
