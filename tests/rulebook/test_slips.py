import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts import pipeline
from tts.rulebook.book import Rulebook, RuleError
from tts.rulebook.traditional import simplified
from tts.text.characters import simplify

BOOK = Rulebook()
TEXT = "台风带来暴雨，局地大雪、绿色预警。"


def fired(rules, text=TEXT):
    (utterance,) = pipeline.analyze(text, BOOK.with_overlay(rules), trace=True)
    own = [change for change in utterance.changes if change.place.startswith("overlay")]
    return "".join(text[change.start : change.end] for change in own)


@pytest.mark.parametrize(
    ("when", "expected"),
    [
        ("word: 暴雨、大雪", "暴雨大雪"),
        ("word: 暴雨，大雪", "暴雨大雪"),
        ("word: 暴雨, 大雪", "暴雨大雪"),
        ("word: 暴雨；大雪", "暴雨大雪"),
        ("word: 暴雨|大雪", "暴雨大雪"),
        ("word: “暴雨”、“大雪”", "暴雨大雪"),
        ("word: 【暴雨，大雪】", "暴雨大雪"),
        ("word: ['颱風、暴雨', 預警]", "台风暴雨预警"),
        ("next: {any: [{text: 風、帶}]}", "台风"),
        ("{word: 暴雨、預警, not: {text: 預}}", "暴雨警"),
        ("{word: 暴雨, tone: ３、１}", "雨"),
        ("syllable: lü，JÜ", "局绿"),
        ("punctuation: ','", "雨"),
        ("punctuation: “，”", "雨"),
        ("punctuation: 、", "雪"),
        ("punctuation: ，。", "雨警"),
        ("punctuation: ， 、 。", "雨雪警"),
        ("punctuation: ，、。、！", "雨警"),
    ],
)
def test_a_condition_is_read_as_it_was_meant(when, expected):
    assert fired(f"durations:\n- id: a\n  factor: 2\n  when:\n    {when}") == expected


def test_every_section_with_conditions_understands_them():
    assert fired("sandhi: [{id: a, when: {text: 風、綠}, tone: 5}]") == "风绿"
    assert fired("breaks: [{id: a, when: {word: 帶來、局地, in_word: last}, break: 2}]") == "来地"
    klatt = BOOK.with_overlay("klatt_sources: {a: {when: {label: h、ɦ}, sources: {AH: 0}}}")
    assert klatt.table("klatt_sources")["a"].value["when"] == {"label": "h ɦ"}


def test_keys_and_lists_of_tables_are_read_as_they_were_meant():
    assert fired("english_words: {ＳＱＬ: sequel}", "用SQL") == "SQL"
    assert fired("punctuation_breaks: {',': 2}") == "雨"
    assert fired("break_points: {after 帶來: 900 900}") == "来"
    book = BOOK.with_overlay(
        "sentences: {cut_before: 但是、因此}\nword_building: {surnames: 張、劉}"
    )
    assert book.table("sentences")["cut_before"].value == "但是 因此"
    assert book.table("word_building")["surnames"].value == "张 刘"


@pytest.mark.parametrize(
    ("rules", "problem"),
    [
        (
            "durations: [{id: a, when: {word: 暴雨, 大雪}, factor: 2}]",
            "separate values with spaces",
        ),
        ("durations:\n- id: a\n  when: ｛tone: 3｝", "full-width bracket"),
        ("durations:\n－ id: a\n  factor: 2", "full-width sign"),
    ],
)
def test_what_cannot_be_understood_is_named(rules, problem):
    with pytest.raises(RuleError, match=problem):
        fired(rules)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(
    st.lists(
        st.sampled_from([*"颱風乾著隻妳雨後", "乾燥", "乾隆", "顯著", "接著", "甚麼"]), max_size=4
    )
)
def test_a_word_is_simplified_as_the_text_is(pieces):
    word = "".join(pieces)
    assert simplified(word, BOOK.table) == simplify(word, BOOK)
