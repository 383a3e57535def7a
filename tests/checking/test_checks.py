import re
from pathlib import Path

import pytest

from tts import Synthesizer
from tts.checking.check import SECTIONS, check_folder, check_overlay
from tts.rulebook.book import Rulebook

BOOK = Rulebook()
RECIPES = re.findall(
    r"```yaml\n(.*?)```",
    (Path(__file__).parents[2] / "docs/rules.md").read_text("utf-8"),
    re.DOTALL,
)


def test_the_shipped_rules_pass_their_examples():
    report = check_folder(None)
    assert list(map(str, report.errors + report.warnings)) == []
    assert report.examples > 500


def test_every_section_is_checked():
    assert {section.name for section in SECTIONS} == set(BOOK.sections)


@pytest.mark.parametrize("recipe", RECIPES, ids=lambda recipe: recipe.partition(":")[0])
def test_the_reference_gives_working_rules(recipe):
    report = check_overlay(BOOK, recipe)
    assert list(map(str, report.errors + report.warnings)) == []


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
