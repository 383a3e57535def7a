from pathlib import Path

import pytest
from fit_readings import Case, as_yaml, fit, marked_readings

from tts.checking.check import check_overlay
from tts.pipeline import analyze
from tts.rulebook.book import Rulebook, RuleError
from tts.system.paths import RULE_PACKS
from tts.text.lexicon.points import check_points
from tts.text.sandhi import surface_pinyin

BOOK = Rulebook()
HERE = Path(__file__).parent
LINES = (HERE / "polyphones.txt").read_text("utf-8").splitlines()[1:]


def said(text, book=BOOK):
    return surface_pinyin(list(analyze(text, book)))


def test_everyday_polyphones():
    def misread(line):
        text, wanted = marked_readings(line)
        found = {s.start: s.citation for each in analyze(text, BOOK) for s in each.syllables}
        return not wanted.items() <= found.items()

    assert list(filter(misread, LINES)) == []


@pytest.mark.parametrize(
    ("patterns", "text", "fits"),
    [
        ("beside: _天", "猫好天气", False),
        ("near: _天", "猫好天气", True),
        ("beside: _天*", "猫好天气", True),
        ("beside: _天气", "猫好天气", True),
        ("beside: 京_", "北京好", False),
        ("beside: '*京_'", "北京好", True),
        ("beside: 京…_", "北京也好", False),
        ("beside: 北京…_", "北京也好", True),
        ("beside: 北京…_", "北京，也好", False),
        ("beside: '买#_'", "买三百二十好", True),
        ("beside: '#_'", "统一好", False),
        ("beside: <pets>_", "兔子好", True),
        ("beside: <pets>_", "桌子好", False),
        ("beside: <pets>_", "上海好", True),
        ("beside: 猫：_", "猫：好", True),
        ("beside: 猫：_", "猫，好", False),
        ("beside: 貓_、狗_", "猫好", True),
    ],
)
def test_a_pattern_respects_words_unless_it_says_otherwise(patterns, text, fits):
    rule = f"polyphones:\n  - id: mine\n    read: {{好: hao1}}\n    {patterns}\n    in_words: yes\n"
    book = BOOK.with_overlay(f"word_sets:\n  pets: 猫 兔子 ns\n{rule}")
    assert ("hao1" in said(text, book)) == fits


def test_an_unknown_word_set_is_named():
    rule = "polyphones:\n  - {id: mine, read: {好: hao1}, beside: _<verbs>}"
    assert "did you mean verb?" in str(check_overlay(BOOK, rule).errors[0])


def test_every_shipped_rule_has_counter_examples():
    rules = [rule for rule in BOOK.rules("polyphones") if rule.value["read"]]
    assert [rule.key for rule in rules if not rule.value.get("counter_examples")] == []


def test_a_retired_rule_can_still_be_switched_off():
    book = BOOK.with_overlay("polyphones:\n  - {id: ha-toad, off: yes}")
    assert said("蛤蟆", book) == "ha2 ma5"


def test_points_add_up_and_are_traced():
    book = BOOK.with_overlay("reading_points:\n  猫 mao2: start -10, _怕 6, ~狗 5")
    assert said("猫怕", book).startswith("mao1")
    (utterance,) = analyze("猫怕，狗跑", book, trace=True)
    (change,) = (change for change in utterance.changes if change.rule == "猫 mao2")
    assert change.after == "mao2 (by 1 points: start -10, _怕 +6, ~狗 +5)"


@pytest.mark.parametrize("row", ["猫: start 1", "猫 mao2: start", "猫 mao2: start x"])
def test_a_bad_row_of_points_is_refused_with_its_line(row):
    with pytest.raises(RuleError, match=r"mine\.yaml:2"):
        check_points(BOOK.with_overlay(f"reading_points:\n  {row}", "mine.yaml"))


def test_the_fit_finds_the_cue_that_matters():
    cases = [
        Case("made up", False, "猫", wanted, "mao1", "character", ["start", cue], "")
        for wanted, cue in [("mao2", "_怕")] * 10 + [("mao1", "_跑")] * 30
    ]
    book = BOOK.with_overlay(as_yaml({"猫": fit(cases, "mao1")}))
    assert said("猫怕，猫跑", book) == "mao2 pa4 mao1 pao3"


@pytest.mark.parametrize(
    ("text", "pinyin"),
    [
        ("垃圾車", "le4 se4 che1"),
        ("星期天", "xing1 qi2 tian1"),
        ("微波和危險", "wei2 bo1 han4 wei2 xian3"),
        ("研究品質", "yan2 jiu4 pin3 zhi2"),
        ("和平", "he2 ping2"),
    ],
)
def test_the_taiwan_pack(text, pinyin):
    assert said(text, Rulebook(RULE_PACKS / "taiwan")) == pinyin
