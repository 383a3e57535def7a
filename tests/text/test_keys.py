import string

import pytest

from tts import pipeline
from tts.rulebook.book import Rulebook
from tts.text.keys import KeyNames

BOOK = Rulebook()
NAMES = BOOK.compiled(KeyNames)


@pytest.mark.parametrize(
    ("key", "name"),
    [
        ("a", "A"),
        ("control_alt_delete", "Control Alt 删除"),
        ("shift_kp-enter", "Shift 小键盘回车"),
        ("kp--", "小键盘横杠"),
        ("shift__", "Shift 下划线"),
        ("f12", "F 12"),
        ("，", "逗号"),
        ("\u3000", "空格"),
        ("volume-up", "volume up"),
    ],
)
def test_keys(key, name):
    assert NAMES.key(key) == name


def test_each_character_of_the_keyboard_has_its_own_sound():
    def sound(character):
        utterances = pipeline.analyze(NAMES.character(character, capitals=True), BOOK)
        return tuple(syllable.pinyin for u in utterances for syllable in u.syllables)

    characters = string.ascii_letters + string.digits + string.punctuation + " \t\n。、《》"
    sounds = set(map(sound, characters))
    assert len(sounds) == len(characters) and () not in sounds


@pytest.mark.parametrize(
    ("level", "text"),
    [
        ("none", "甲#(乙),-5~3，12:30"),
        ("some", "甲、井号、(乙),-5~3，12:30"),
        ("all", "甲、井号、、左括号、乙、右括号、、逗号,-5~3、逗号，12:30"),
    ],
)
def test_punctuation_is_named_by_level_but_not_inside_a_number(level, text):
    assert NAMES.with_punctuation("甲#(乙),-5~3，12:30", level) == text
