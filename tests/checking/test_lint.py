import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts import pipeline
from tts.checking.lint import condition_problems, lint
from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.conditions import Facts, parse_condition

BOOK = Rulebook()
(SENTENCE,) = pipeline.analyze("妈妈说，展览馆明天有一点儿雨，气温5℃，OK？", BOOK)


def warnings(rules):
    return [warning.problem for warning in lint(BOOK.with_overlay(rules))]


@pytest.mark.parametrize(
    ("when", "problem"),
    [
        ("text: 暴雨", "text is one character"),
        ("word: 暴雨 今天下雨", "word is never 今天下雨: it is divided into"),
        ("word: 3号", "as it is spoken, which is 三"),
        ("word: 暴.*", "not patterns"),
        ("next: {syllable: ma3}", "without its tone"),
        ("any: [{tone: 1}, {pos: noun}]", "jieba's tags"),
        ("not: {role: cardnal}", "did you mean cardinal?"),
        ("punctuation: 逗号", "write the marks themselves"),
        ("punctuation: 。、！", "separated by spaces"),
        ("tone: 3, not: {tone: 3 4}", "can never fire"),
        ("tone: 3, next: {previous: {tone: 4}}", "different values of tone"),
        ("word: 暴雨, text: 雪", "word 暴雨 does not go with text 雪"),
        ("word: 暴雨, word_length: 3", "can never fire"),
        ("syllable: ma, initial: b p", "can never fire"),
        ("in_word: middle, word_length: 1 2", "can never fire"),
        ("in_foot: last, break: 0", "can never fire"),
        ("break: 0, next: {break_before: 2}", "can never fire"),
        ("later: {from_clause_end: 1, break: 0}", "can never fire"),
    ],
)
def test_an_impossible_condition_is_named(when, problem):
    (warning,) = warnings(f"durations: [{{id: a, factor: 2, when: {{{when}}}}}]")
    assert problem in warning


@pytest.mark.parametrize(
    "when",
    [
        "text: 点儿 OK 雨, syllable: dianr",
        "word: 颱風、WiFi",
        "tone: 2 3, not: {tone: 3}",
        "not: {next: {}}",
        "any: [{word: 暴雨, text: 雪}, {tone: 1}]",
        "punctuation: none ?",
    ],
)
def test_a_possible_condition_is_left_alone(when):
    assert warnings(f"durations: [{{id: a, factor: 2, when: {{{when}}}}}]") == []


@pytest.mark.parametrize(
    ("section", "wide", "narrow"),
    [
        ("pauses", "when: {tone: 3 4}, ms: 1", "when: {tone: 3, break: 2}, ms: 2"),
        ("pauses", "ms: 1", "when: {tone: 3}, ms: 2"),
        ("sandhi", "when: {next: {text: 雨 雪}}, tone: 1", "when: {next: {text: 雨}}, tone: 2"),
        ("breaks", "when: {not: {pos: n}}, break: 1", "when: {not: {pos: n v}}, break: 2"),
        ("normalize", "match: 甲, say: 乙", "match: 甲, right: 丁, say: 丙"),
        ("polyphones", "read: {行: xing2}", "read: {行: hang2}, near: _字"),
        ("english_tones", "kind: word, tone: 1", "kind: word, last: yes, tone: 2"),
    ],
)
def test_a_rule_behind_a_wider_one_can_never_fire(section, wide, narrow):
    wide, narrow = f"{{id: wide, {wide}}}", f"{{id: narrow, {narrow}}}"
    (warning,) = warnings(f"{section}: [{wide}, {narrow}]")
    assert warning.startswith("narrow: can never fire: the rule wide comes first")
    assert warnings(f"{section}: [{narrow}, {wide}]") == []


def test_a_list_as_a_key_and_a_break_before_phrasing_are_named():
    assert "its own line" in warnings("units: {km、KM: 千米}")[0]
    assert "its own line" in warnings("break_points:\n  after 的,了: 20 -5")[0]
    assert "not read as punctuation" in warnings("punctuation_breaks: {'~': 2}")[0]
    assert warnings("abbreviations: {京、津: 北京和天津}") == []
    rule = "polyphones: [{id: a, read: {行: hang2}, when: {break: 2}}]"
    assert "breaks are placed after" in warnings(rule)[0]


VALUES = {
    "tone": "1 3",
    "word": "妈妈 展览馆 一点儿 OK",
    "text": "妈 馆 点儿 OK",
    "syllable": "ma dianr",
    "initial": "m d",
    "in_word": "only first middle last",
    "word_length": "1 2 3",
    "in_foot": "only first middle last",
    "foot_length": "1 2 3",
    "break": "0 1 3 4",
    "break_before": "0 1 3 4",
    "from_clause_end": "1 2 3",
    "clause_length": "2 3 9",
}
TESTS = st.sampled_from(
    [(key, value) for key, values in VALUES.items() for value in values.split()]
)
CONDITIONS = st.recursive(
    st.lists(TESTS, min_size=1, max_size=4).map(dict),
    lambda inner: st.builds(
        lambda own, key, other: own | {key: other},
        inner,
        st.sampled_from(["next", "previous", "not", "later"]),
        inner,
    ),
    max_leaves=3,
)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(CONDITIONS)
def test_a_condition_that_is_called_impossible_holds_nowhere(when):
    mask = parse_condition(when, Entry("a", {}, "", 1, True), BOOK)(Facts(SENTENCE, BOOK))
    problems = condition_problems(when, "durations", BOOK)
    assert not (mask and any("can never fire" in problem for problem in problems))
