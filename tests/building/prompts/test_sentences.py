import re
from collections import Counter

import pytest

from tts.building.prompts.sentences import SCRIPTS, Need, ScriptLine, pick, sounds_of
from tts.cli.main import main


def line(syllables, seconds=1):
    sounds = Counter(Need("syllables", name) for name in syllables)
    return ScriptLine(syllables, seconds, sounds)


def picked(lines, seconds, recorded=()):
    return sorted(each.text for each in pick(lines, seconds, sounds_of(lines), recorded))


def test_the_fewest_lines_that_cover_everything():
    # The greedy first choice is made needless by the two that must follow it.
    assert picked([line("bcde"), line("abc"), line("def"), line("a")], 99) == ["abc", "def"]


def test_time_goes_to_what_is_common_and_not_yet_recorded():
    lines = [line("ab"), line("cd"), line("cd"), line("efgh", 9)]
    assert picked(lines, 1) == ["cd"]
    assert picked(lines, 1, recorded={"c", "d"}) == ["ab"]


def prompts(capsys, *arguments):
    assert main(["voice", "prompts", *map(str, arguments)]) == 0
    out, err = capsys.readouterr()
    return out.splitlines(), err


def test_sentences_are_written_out_divided_and_not_repeated(tmp_path, capsys):
    long = "受冷空气影响，北方大部将出现大风降温天气，江南和华南等地有持续性降水，请注意防范。"
    (tmp_path / "a.txt").write_text(f"气温-3℃。\n气温-3℃。\n{long}", "gbk")
    lines, report = prompts(capsys, tmp_path / "a.txt", "--minutes", 5, "--encoding", "gbk")
    assert len(lines) == 3
    assert sum(each.startswith("气温零下三") for each in lines) == 1
    assert "江南和华南等地有持续性降水，请注意防范。" in lines
    assert report.count("100.0%") == 5


def test_the_shipped_scripts(capsys):
    lines, report = prompts(capsys, "--script", "forecast", "--script", "general")
    assert lines == [row for path in SCRIPTS.values() for row in path.read_text("utf-8").split()]
    assert int(re.search(r"will have (\d+) of", report)[1]) >= 390
    lines, report = prompts(capsys, "--minutes", 2)
    assert 1.9 <= float(re.search(r"about ([\d.]+) minutes", report)[1]) <= 2
    assert "left out" in report


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--minutes 0", "more than 0"),
        ("--minutes nan", "more than 0"),
        ("--minutes 1 --tones 2", "--tones is for a list"),
    ],
)
def test_bad_options(capsys, arguments, message):
    assert main(["voice", "prompts", *arguments.split()]) == 1
    assert message in capsys.readouterr().err
