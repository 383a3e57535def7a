from pathlib import Path

import pytest

from tts import Synthesizer
from tts.checking.check import SECTIONS, check_folder, check_overlay
from tts.rulebook.book import Rulebook

BOOK = Rulebook()


def test_the_shipped_rules_pass_their_examples():
    report = check_folder(None)
    assert list(map(str, report.errors + report.warnings)) == []
    assert report.examples > 500


def test_every_section_is_checked():
    assert {section.name for section in SECTIONS} == set(BOOK.sections)


def test_all_bad_entries_are_reported_at_once():
    report = check_overlay(BOOK, "units:\n  a: 5\n  b: 安\n  c: [x]\nwords:\n  词: cii2\nunit: {}")
    assert [error.line for error in report.errors] == [2, 4, 6, 7]
    assert report.book is None


@pytest.mark.parametrize(
    ("examples", "problem"),
    [
        ("{甲: 丙}", "gives 乙, not 丙"),
        ("[丁]", "does not apply to 丁"),
        ("[[甲]]", "a list of texts"),
    ],
)
def test_a_failing_example_is_an_error(examples, problem):
    text = f"normalize: [{{id: a, match: 甲, say: 乙, examples: {examples}}}]"
    (error,) = check_overlay(BOOK, text).errors
    assert problem in error.problem


def test_changing_a_shipped_example_on_purpose_is_only_a_warning(tmp_path):
    (tmp_path / "a.yaml").write_text("units: {km: 千米}", "utf-8")
    report = check_folder(tmp_path)
    assert not report.errors
    assert any("gives 十五千米每小时" in warning.problem for warning in report.warnings)


def test_a_rule_folder_of_version_1_opens_whole():
    folder = Path(__file__).parents[1] / "rulebook/data/version-1"
    report = check_folder(folder)
    assert list(map(str, report.errors)) == []
    assert sum(bool(report.book.user_table(name)) for name in report.book.sections) >= 60
    (sentence,) = Synthesizer(rules=folder).synthesize("冻港5dBZ").sentences
    assert (sentence.spoken, sentence.syllables[0].pinyin) == ("冻港五分贝", "dong1")


@pytest.mark.parametrize(
    ("counter", "problem"),
    [
        ("[甲丁，丁]", None),
        ("{甲丁: 甲丁}", None),
        ("[丙甲]", "it applies to the counter-example 丙甲, at 甲"),
        ("{丙甲: 丙乙}", "it applies to the counter-example 丙甲"),
        ("{甲丁: 乙丁}", "the counter-example 甲丁 gives 甲丁, not 乙丁"),
        ("['<speak>甲丁<']", "fails"),
        ("[[甲]]", "counter_examples are a list of texts"),
    ],
)
def test_a_rule_must_leave_its_counter_examples_alone(counter, problem):
    rule = f"id: a, match: 甲, not_right: 丁, say: 乙, examples: [甲], counter_examples: {counter}"
    report = check_overlay(BOOK, f"normalize: [{{{rule}}}]")
    assert [problem in error.problem for error in report.errors] == ([True] if problem else [])
    assert not report.warnings


def test_a_row_of_a_table_may_have_counter_examples():
    row = "words: {颱風: {reading: tai2 feng1, counter_examples: [台风来了]}}"
    (error,) = check_overlay(BOOK, row).errors
    assert "applies to the counter-example" in error.problem


def test_examples_that_pass_without_their_rule_are_doubted():
    report = check_overlay(BOOK, "normalize: [{id: a, match: 甲, say: 乙, examples: {5天: 五天}}]")
    assert (report.errors, report.doubts) == ([], 1)
    assert "examples pass without it: `match: 甲` fits nothing" in report.warnings[0].problem


def test_a_section_warns_of_its_own_rows(monkeypatch):
    def lint(book):
        return [entry.error("is odd") for entry in book.user_table("units").values()]

    units = next(section for section in SECTIONS if section.name == "units")
    monkeypatch.setattr("tts.checking.check.SECTIONS", [units._replace(lint=lint)] * 2)
    report = check_overlay(BOOK, "units: {u: 甲}")
    assert list(map(str, report.warnings)) == ["overlay.yaml:1: u: is odd"]
