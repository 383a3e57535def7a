import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypinyin.contrib.tone_convert import to_tone

from tts.building.corpus.names import parse_file_name, parse_label
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology

KNOWN = phonology(Rulebook()).syllables
NAMES = {
    "tian1": "tian1|tiān|cmn-tian1|TIAN1|tian1_2|tian1 (2)|tiān (2)|tiān_2|tian_1|tian(1)|007_tian1"
    "|tian1a|tian1 - 副本|li_tian1|m1_tian1|tian1_FV2_MP3|ｔｉａｎ１|天tian1|tian1-take2|tiɑ̄n",
    "tian": "tian|tian (2)|cmn-tian|012 tian|tian_12",
    "lv4": "lv4|lü4|lǜ|lu:4|luu4|LÜ4",
    "lu4": "lu4|lù",
    "lve4": "lve4|lüe4|lue4|lüè",
    "ju4": "ju4|jv4|jü4",
    "de5": "de5|de0",
    "a1": "a1|ā|cmn-a1|a1_2",
    "ng2": "ng2|ńg|cmn-_ng2",
    "ê4": "ê4|ề",
    "None": "001|take 3|tian1qi4|tian1_qi4|ni3hao|nihao|dianr3|天|",
}


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_file_names(form):
    for expected, stems in NAMES.items():
        for stem in stems.split("|"):
            assert str(parse_file_name(unicodedata.normalize(form, stem), KNOWN)) == expected, stem


def test_every_syllable_in_digits_and_in_marks():
    for syllable in KNOWN:
        for tone in (1, 2, 3, 4):
            assert parse_label(f"{syllable}{tone}", KNOWN) == (syllable, tone)
            if set(syllable) & set("aeiouv"):
                assert parse_label(to_tone(f"{syllable}{tone}"), KNOWN) == (syllable, tone)


def test_a_label_is_nothing_but_its_syllable():
    assert [parse_label(label, KNOWN) for label in ("tian1.wav", "tian1 qi4", "tian7")] == [
        None
    ] * 3


@settings(derandomize=True, deadline=None, database=None)
@given(st.text() | st.text("aeinuvlg:ǜ0145 _()\u0304\u0308"))
def test_any_name_is_a_known_syllable_or_none(stem):
    name = parse_file_name(stem, KNOWN)
    assert name is None or (name.syllable in KNOWN and 0 <= name.tone <= 5)
