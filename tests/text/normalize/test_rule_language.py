"""What a user's own rules, classes and tables do, and what is said of their slips."""

import re
from pathlib import Path

import pytest

from tts import pipeline
from tts.checking.check import check_overlay
from tts.errors import TTSError
from tts.rulebook.book import Rulebook
from tts.system.paths import RULE_PACKS
from tts.text.normalize.stage import normalize

BOOK = Rulebook()
PAGE = (Path(__file__).parents[3] / "docs/normalization.md").read_text("utf-8")


def spoken(text, overlay="", book=BOOK):
    book = book.with_overlay(overlay) if overlay else book
    utterances = list(pipeline.split(text, book))
    for utterance in utterances:
        normalize(utterance, book)
    return "".join(utterance.spoken for utterance in utterances)


def rule(*lines):
    return "normalize:\n  - id: mine\n" + "".join(f"    {line}\n" for line in lines)


def lint(overlay):
    from tts.text.normalize.stage import SECTIONS

    book = BOOK.with_overlay(overlay)
    return [error.problem for section in SECTIONS if section.lint for error in section.lint(book)]


@pytest.mark.parametrize(
    ("row", "text", "reading"),
    [
        ("℃: 摄氏度", "-5~3℃", "零下五摄氏度到三摄氏度"),
        ("℃: 摄氏度", "-5~3°C，4˚C，气温6C", "零下五摄氏度到三摄氏度，四摄氏度，气温六摄氏度"),
        ("℃: 摄氏度", "45°角，-5~3度", "四十五度角，零下五度到三度"),
        ("°C: 摄氏度", "3℃和4oC", "三摄氏度和四摄氏度"),
        ("℃: 甲, °C: 乙", "3℃和4°C和5oC", "三甲和四乙和五甲"),
        ("℉: 华氏", "3°F，用℉", "三华氏，用华氏"),
        ("km: 千米", "3KM，4km2，5kph", "三千米，四平方千米，五千米每小时"),
        ("Kg: 公斤", "3kg和4㎏", "三公斤和四公斤"),
        ("m: 公尺", "3m³，浪高4M，5m·s⁻¹", "三立方公尺，浪高四公尺，五公尺每秒"),
        ("knot: <kt>", "3knot", "三节"),
        ("km: off", "3KM", "三公里"),
    ],
)
def test_changing_a_unit_changes_it_everywhere(row, text, reading):
    assert spoken(text, f"units: {{{row}}}") == reading


def test_units_that_say_the_same_are_spellings_of_one():
    said = [entry.value for entry in BOOK.table("units").values() if "<" not in entry.value]
    assert [words for words in set(said) if said.count(words) > 1] == ["度"]  # ℃, and an angle


@pytest.mark.parametrize(
    ("overlay", "text", "reading"),
    [
        (rule("match: <digits 3>", "right: 路", "say: $1：phone"), "105路", "幺零五路"),
        (rule("match: ＜digits 3＞", "right: 路", "say: ＄1:phone"), "105路", "幺零五路"),
        (rule("match: <digits>", "right: 路、线", "say: $1:phone"), "105线", "幺零五线"),
        (rule("match: <digits>", "right: (路，线)", "say: $1:phone"), "105路", "幺零五路"),
        (rule("match: <digits>", "right: （路｜线）", "say: $1:phone"), "105线", "幺零五线"),
        (rule("match: <digits>", "right: 號線", "say: $1:phone"), "11号线", "幺幺号线"),
        (rule("match: <digits>", "right: 週", "say: $1:phone"), "11周", "幺幺周"),
        (rule("match: 乾麵", "say: 銀行"), "吃乾麵", "吃银行"),
        (rule("match: 省、市", "say: 各地"), "省、市和省", "各地和省"),
        (rule("match: 乙", "left: 甲、丙", "say: 丁", "examples: [甲、丙乙]"), "丙乙", "丙乙"),
        ("classes:\n  measure+: 坨、摞，沓", "2坨2摞2沓", "两坨两摞两沓"),
        ("classes:\n  measure+: 疊", "2叠", "两叠"),
        ("abbreviations: {颱風假: 停課}", "放台风假", "放停课"),
    ],
)
def test_a_slip_whose_meaning_is_plain_is_understood(overlay, text, reading):
    assert spoken(text, overlay) == reading


@pytest.mark.parametrize(
    ("pattern", "advice"),
    [
        ("[0-9]+路", "<digits>"),
        (r"\d{3}路", "<digits>"),
        ("[A-Z]号", "<letter>"),
        ("从.*到", "<gap>"),
        ("<digits>{3}", "<digits 3..8>"),
    ],
)
def test_a_regular_expression_fails_the_check_and_warns_when_speaking(pattern, advice, caplog):
    overlay = rule(f"match: '{pattern}'", "say: 公交")
    assert spoken("晴", overlay) == "晴"
    assert "not a regular expression" in caplog.text
    (error,) = check_overlay(BOOK, overlay).errors
    assert error.line == 2
    assert advice in error.problem


@pytest.mark.parametrize(
    ("lines", "warning"),
    [
        (["match: 暴雨、大雪"], "write (暴雨|大雪)"),
        (["match: <han>+路"], "repeats nothing"),
        (["match: ^注意"], "<start>"),
        (["match: 注意$"], "<end>"),
        (["match: <12..1>"], "matches nothing"),
        (["match: <digits 2><digits 2>"], "can never fire"),
        (["match: 晴。阴"], "past the end of a sentence"),
        (["match: 甲", "left: 乙", "not_left: <han>"], "does not apply even to 乙甲"),
        (["match: '%'", "left: <digits>"], "that is read by percent"),
    ],
)
def test_a_rule_that_cannot_do_what_was_meant_is_named(lines, warning):
    (problem,) = lint(rule(*lines, "say: 好"))
    assert warning in problem


def test_no_shipped_rule_would_be_called_dead_if_a_user_had_written_it():
    from tts.text.normalize.lint import why_dead

    assert [e.key for e in BOOK.rules("normalize") if why_dead(e, normalize, BOOK)] == []


@pytest.mark.parametrize(
    ("overlay", "text", "reading"),
    [
        (rule("match: <han 2..3>们", "say: 大家"), "同学们好", "大家好"),
        (rule("match: 〔<inside>〕", "say: 注 $1:text"), "〔2天〔约〕〕", "注两天注约"),
        (rule("match: <letters>", "say: $1:text $1:text"), "a", None),
        ("classes: {tag: 甲 乙}\n" + rule("match: <tag>", "say: 丙"), "<p>甲</p>", "丙"),
        ("markup: {emphasis: ''}\nsymbols: {'*': 星}", "*好*", "星好星"),
    ],
)
def test_counts_inner_text_and_a_users_own_names(overlay, text, reading):
    said = spoken(text, overlay)
    assert said == reading if reading else 2 < len(said) < 2000


def test_a_unit_that_leads_back_to_itself_is_refused():
    with pytest.raises(TTSError, match="leads back to itself"):
        spoken("3km", "units: {aa: <bb>, bb: <aa>}")


def test_the_pack_skips_asides_even_long_ones_with_full_stops():
    pack = Rulebook(RULE_PACKS / "skip-asides")
    aside = "（" + "这是一句很长的说明。" * 20 + "）"
    assert spoken(f"明天{aside}有雨。后天(约3天)晴", book=pack) == "明天有雨。后天晴"
    assert spoken("明天（没有写完。\n后天晴", book=pack) == "明天（没有写完。后天晴"


@pytest.mark.parametrize(
    "recipe", re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL), ids=lambda r: r.split(":")[0]
)
def test_the_reference_gives_working_rules(recipe):
    report = check_overlay(BOOK, recipe)
    assert list(map(str, report.errors + report.warnings)) == []
    for text, reading in re.findall(r"# (\S+) is read as (\S+)", recipe):
        assert spoken(text, recipe) == reading != spoken(text)
