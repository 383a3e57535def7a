import io
import json
import re
import sys

from tts.cli.main import main


def test_the_starter_folder_is_valid_with_its_recipes_switched_on(tmp_path, capsys):
    assert main(["rules", "init", str(tmp_path)]) == 0
    assert main(["analyze", "105路", "--rules", str(tmp_path)]) == 0
    assert "一百零五路" in capsys.readouterr().out
    for path in tmp_path.iterdir():
        path.write_text(re.sub("(?m)^#(?!#)", "", path.read_text("utf-8")), "utf-8")
    assert main(["rules", "check", str(tmp_path)]) == 0
    assert main(["analyze", "105路", "--rules", str(tmp_path)]) == 0
    assert "幺零五路" in capsys.readouterr().out


def test_init_never_overwrites(tmp_path):
    (tmp_path / "lexicon.yaml").write_text("mine")
    assert main(["rules", "init", str(tmp_path)]) == 1
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_check_fails_with_file_and_line(tmp_path, capsys):
    (tmp_path / "lexicon.yaml").write_text("words:\n  单县: shan4\n", "utf-8")
    assert main(["rules", "check", str(tmp_path)]) == 1
    assert f"{tmp_path / 'lexicon.yaml'}:2: " in capsys.readouterr().err


def test_explain_names_a_line_that_holds_the_rule(capsys):
    assert main(["explain", "气温-5℃"]) == 0
    file, line = re.search(r"- → 零下  \[below-zero\] (.*):(\d+)", capsys.readouterr().out).groups()
    with open(file, encoding="utf-8") as stream:
        assert stream.readlines()[int(line) - 1].strip() == "- id: below-zero"


def test_analyze_prints_one_object_for_each_line(monkeypatch, capsys):
    monkeypatch.setattr(
        sys, "stdin", io.TextIOWrapper(io.BytesIO("有雨2天\r\n\r\n。".encode("gbk")))
    )
    assert main(["analyze", "--json"]) == 0
    first, empty, mark = map(json.loads, capsys.readouterr().out.splitlines())
    assert first["spoken"] == "有雨两天"
    assert [(s["start"], s["end"], s["citation"]) for s in first["syllables"]][2] == (
        2,
        3,
        "liang3",
    )
    assert empty["syllables"] == mark["syllables"] == []
