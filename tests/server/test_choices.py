import pytest

from tts import pipeline
from tts.rulebook.book import Rulebook
from tts.server.choices import reading_choices

BOOK = Rulebook()


def choices(text):
    (utterance,) = pipeline.analyze(text, BOOK)
    return utterance, list(reading_choices(utterance, BOOK))


def test_a_polyphone_offers_its_other_readings_within_its_word():
    _, (_, hang) = choices("银行")
    assert ("xing2", "银行", "yin2 xing2") in hang
    assert "hang2" not in [choice.pinyin for choice in hang]


def test_english_and_typed_pinyin_offer_nothing():
    assert choices("hello ma1")[1] == [[], [], []]


@pytest.mark.parametrize("text", ["長城的知识", "一定有一点儿雨", "他姓曾", "降水12毫米"])
def test_each_choice_changes_its_syllable_and_no_other_reading_in_the_word(text):
    before, offers = choices(text)
    assert all(offers)
    for at, (choice, *_) in enumerate(offers):
        book = BOOK.with_overlay(f"words: {{{choice.word}: {choice.reading}}}")
        (after,) = pipeline.analyze(text, book)
        assert choice.pinyin in (after.syllables[at].citation, after.syllables[at].pinyin)
        word = next(word for word in before.words if word.first <= at < word.last)
        for other in set(range(word.first, word.last)) - {at}:
            old, new = before.syllables[other], after.syllables[other]
            assert new.pinyin == old.pinyin or new.citation == old.citation
