"""What `say`, `analyze` and `explain` read, and how they write to pipes."""

import errno
import io
import json
import os
import subprocess
import sys

import pytest

from tts.cli import analyze
from tts.cli.main import main

SSML = '<speak>\n<s>晴，</s>\n<sub\nalias="阴">X</sub>\n</speak>\n'


@pytest.fixture
def analyzed(tmp_path, capsys):
    def analyzed(name, content, *arguments):
        (tmp_path / name).write_text(content, "utf-8")
        assert main(["analyze", "--json", "-i", str(tmp_path / name), *arguments]) == 0
        out, err = capsys.readouterr()
        return [json.loads(line) for line in out.splitlines()], err

    return analyzed


@pytest.mark.parametrize(
    ("name", "content", "arguments", "spoken"),
    [
        ("a.HTM", "<h1>晴</h1><p>阴", [], ["晴", "阴"]),
        ("a.txt", "<h1>晴</h1><p>阴", ["--input-format", "html"], ["晴", "阴"]),
        ("a.ssml", f'<?xml version="1.0"?>\n{SSML}', [], ["晴，阴"]),
        ("a.txt", f"雨\n\n{SSML}<speak>雪</speak>\n", [], ["雨", "", "晴，阴", "雪"]),
        ("a.txt", "气温1\n8℃", ["--join-lines"], ["气温十八度"]),
        ("a.md", "气温1\n8℃", ["--join-lines"], ["气温十八度"]),
    ],
)
def test_each_kind_of_file(analyzed, name, content, arguments, spoken):
    results, _ = analyzed(name, content, *arguments)
    assert [result["spoken"].replace(" ", "") for result in results] == spoken


def test_cells_headings_and_items_end_in_pauses(analyzed):
    results, _ = analyzed("a.md", "# 晴\n- 风\n\n|甲|乙|丙|\n|-|-|-|\n|1|2|8|\n")
    assert [[s["break"] for s in r["syllables"]] for r in results] == [
        [4],
        [4],
        [3, 3, 4],
        [3, 3, 4],
    ]


def test_a_wrapped_file_gets_a_hint(analyzed):
    _, log = analyzed("a.txt", "受冷空气影响，明天重\n庆有雨，市民前往银\n行时注意安全。\n")
    assert "--join-lines" in log


def test_say_and_explain_read_documents(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.html").write_text("<script>x</script><p>明天<b>晴</b>", "utf-8")
    assert main(["say", "-i", "a.html", "-o", "a.wav", "--strict"]) == 0
    assert main(["say", "明天晴", "-o", "b.wav"]) == 0
    assert (tmp_path / "a.wav").read_bytes() == (tmp_path / "b.wav").read_bytes()
    assert capsys.readouterr().err.count("skipped 1 script") == 1
    assert main(["explain", "-i", "a.html"]) == 0
    assert "明天晴" in capsys.readouterr().out


def test_rules_may_be_repeated(tmp_path, capsys):
    for name, words in (("a", "{甲: yi3, 丙: ding1}"), ("b", "{甲: wu4}")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "lexicon.yaml").write_text(f"words: {words}\n", "utf-8")
    assert (
        main(["analyze", "甲，丙", "--rules", str(tmp_path / "a"), "--rules", str(tmp_path / "b")])
        == 0
    )
    assert "wu4 || ding1" in capsys.readouterr().out


def test_pythonioencoding_chooses_the_encoding_of_the_output(monkeypatch):
    command = [sys.executable, "-m", "tts", "analyze", "晴"]
    output = subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": "gbk"})
    assert output.decode("gbk").split() == ["晴", "qing2"]
    for named, expected in (("gbk", b'"\\u6674"'), ("", '"晴"'.encode())):
        monkeypatch.setenv("PYTHONIOENCODING", named)
        monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "gbk"))
        assert main(["analyze", "--json", "晴"]) == 0
        assert expected in sys.stdout.buffer.getvalue()


def test_a_closed_pipe_on_windows_is_quiet(tmp_path, monkeypatch, capsys):
    def write_to_a_closed_pipe(_):
        monkeypatch.setattr(sys, "platform", "win32")
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(analyze, "run", write_to_a_closed_pipe)
    with open(tmp_path / "out", "w") as stdout:
        monkeypatch.setattr(sys, "stdout", stdout)
        status = main(["analyze", "晴"])
        monkeypatch.undo()
    assert (status, capsys.readouterr().err) == (141, "")
