import pytest

from tts.checking.check import check_overlay
from tts.checking.misses import Trial, misses
from tts.checking.sections import STAGE_OF, STAGES
from tts.rulebook.book import Rulebook

BOOK = Rulebook()
BUS = "match: <digits 3>, say: $1:phone"


def reasons(rules, text):
    return {
        miss.entry.key: miss.reason
        for miss in misses(Trial(text, BOOK.with_overlay(rules)), STAGES)
    }


@pytest.mark.parametrize(
    ("when", "reason"),
    [
        ("word: 大雪", "no word is 大雪"),
        ("word: 明天有", "no word is 明天有: the words are 明天 有"),
        ("text: 雨, tone: 1 2", "at 雨, tone is 3, not 1 or 2"),
        ("text: 明, next: {tone: 3}", "at 明, next: tone is 1, not 3"),
        ("text: 明, previous: {tone: 3}", "at 明, there is no previous syllable"),
        ("text: 雨, not: {break: 4}", "at 雨, `not: {break: 4}` rules it out"),
        ("text: 雨, any: [{tone: 1}]", "at 雨, `any: [{tone: 1}]` does not fit"),
        ("break: 4, tone: 1", "at 雨, tone is 3, not 1"),
    ],
)
def test_the_condition_that_failed_is_named(when, reason):
    rules = f"durations: [{{id: a, factor: 2, when: {{{when}}}}}]"
    assert reasons(rules, "明天有雨。")["a"].startswith(reason)


@pytest.mark.parametrize(
    ("section", "rule", "text", "reason"),
    [
        ("normalize", BUS, "15路", "`match: <digits 3>` fits nothing"),
        ("normalize", f"{BUS}, left: 坐, right: 路", "坐105号", "at 105, `right: 路` does not fit"),
        ("normalize", f"{BUS}, not_left: 坐", "坐105路", "`not_left: 坐` rules it out"),
        ("normalize", f"{BUS}, as: date", "105路", "`as: date` does not fit"),
        ("normalize", "match: 30, say: 半", "12:30", "takes"),
        ("polyphones", "read: {行: xing2}", "银行", "the word 银行 decides 行"),
        ("polyphones", "read: {长: chang2}, near: _河", "他长", "`near: _河` does not fit"),
        ("polyphones", "read: {长: chang2}, when: {in_word: middle}", "长", "in_word is only"),
        ("polyphones", "read: {长: chang2}", "有雨", "the text has no 长"),
        ("english_tones", "kind: letter, tone: 2", "hello", "`kind: letter` does not fit"),
        ("breaks", "when: {text: 雨}, break: 1", "有雨", "ends a sentence is fixed"),
        ("sandhi", "when: {text: 雪}, tone: 1", "有雨", "no character is 雪"),
    ],
)
def test_every_kind_of_rule_says_why(section, rule, text, reason):
    assert reason in reasons(f"{section}: [{{id: a, {rule}}}]", text)["a"]


def test_a_rule_that_fits_names_the_one_that_came_first():
    rules = "pauses: [{id: a, when: {tone: 3}, ms: 1}, {id: b, when: {text: 雨}, ms: 2}]"
    assert reasons(rules, "有雨") == {"b": "it fits 雨, but the rule a comes first"}


def test_a_condition_is_judged_by_the_tones_that_it_saw():
    """有 ends with tone 2, but only a later rule gives it that."""
    rules = "sandhi: [{id: a, when: {text: 有, tone: 2}, tone: 1}]"
    assert reasons(rules, "有雨") == {"a": "at 有, tone is 3, not 2"}


def test_a_row_says_why_and_one_that_fired_is_not_listed():
    found = reasons("words: {颱風: tai2 feng1, 乐亭: lao4 ting2}\nunits: {qq: 甲}", "台风qq")
    assert found.keys() == {"乐亭", "qq"}
    assert found["乐亭"] == "it is not in the text"
    assert "only beside a number" in found["qq"]


def test_a_failed_example_gives_the_reason():
    rule = "{id: a, when: {text: 有, next: {tone: 1}}, tone: 1, examples: {有雨: you1 yu3}}"
    (error,) = check_overlay(BOOK, f"sandhi: [{rule}]").errors
    assert error.problem.endswith("the rule did not fire: at 有, next: tone is 3, not 1")


def test_every_list_of_rules_has_a_stage():
    lists = {
        name
        for name in BOOK.sections
        if any(
            isinstance(e.value, dict) and "when" in e.value and "id" in e.value
            for e in BOOK.rules(name)
        )
    }
    assert {"sandhi", "pauses"} <= lists <= STAGE_OF.keys()
