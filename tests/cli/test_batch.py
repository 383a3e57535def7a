"""From an office's table to its files, unattended."""

import os
import re
import shlex
import shutil
from pathlib import Path

import numpy as np
import pytest
import soundfile
from documents import epub

from tts.batch import run
from tts.cli.main import main

ROOT = Path(__file__).parents[2]
BATCH = "batch a.csv -o out -j1 --id-column 城市 --template {城市}{天气}。"


@pytest.fixture
def tts(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def tts(command, rows=None):
        if rows is not None:
            Path("a.csv").write_text("\n".join(["城市,天氣", *rows]), "utf-8")
        return main(shlex.split(command)), capsys.readouterr().err

    return tts


def files():
    return {
        str(path): path.read_bytes()
        for path in Path().rglob("*")
        if path.suffix in (".wav", ".srt", ".part")
    }


def test_rows_for_the_telephone_and_a_bulletin(tts):
    soundfile.write("bell.wav", 0.1 * np.sin(np.arange(44100) / 9), 44100)
    command = f"{BATCH} --format alaw --join all.wav --before bell.wav"
    assert tts(command, ["北京,晴", "上海,阴"])[0] == 0
    rows = [Path(f"out/{name}.alaw").read_bytes() for name in ("北京", "上海")]
    assert soundfile.info("all.wav").subtype == "ALAW"
    assert rows[0] + rows[1][8000:] in Path("all.wav").read_bytes()
    cues = re.findall(r"00:00:(\d\d),(\d+) --> .*\n(.*)", Path("all.srt").read_text("utf-8"))
    assert [text for *_, text in cues] == ["北京晴。", "上海阴。"]
    starts = [float(f"{seconds}.{thousandths}") for seconds, thousandths, _ in cues]
    assert starts == pytest.approx([1, len(rows[0]) / 8000], abs=0.2)
    assert "2 up to date" in tts(command)[1]
    assert "2 made" in tts(f"{command} --loudness -20")[1]
    assert "is the file of a row" in tts(f"{BATCH} --join out/北京.wav")[1]


def test_a_cell_is_never_markup(tts):
    Path("t.txt").write_text('<speak>{天气}<break time="1s"/></speak>', "gbk")
    for template in ("t.txt", "{天气}"):
        assert tts(f"batch a.csv --template {template} --subtitles vtt", ["甲,<speak>晴&"])[0] == 0
        assert "&lt;speak&gt;晴&amp;" in Path("a/0001.vtt").read_text("utf-8")


@pytest.mark.parametrize("rows", [[], ["北京,晴", "上海,"], ["北京,晴", "上海,雨あ"]])
def test_strict_keeps_the_old_audio(tts, rows):
    command = f"{BATCH} --join all.wav --strict"
    assert tts(command, ["北京,晴", "上海,阴"])[0] == 0
    before = files()
    status, log = tts(command, rows)
    assert status == 1
    assert files() == before
    assert not rows or "上海.wav is left from an earlier run: its row failed" in log


def test_a_rerun_repeats_warnings_and_names_what_is_left(tts):
    assert tts(BATCH, ["北京,晴あ", "上海,阴"])[0] == 0
    status, log = tts(f"{BATCH} -q", ["北京,晴あ"])
    assert status == 0
    assert "あ" in log
    assert "上海.wav is left from an earlier run: no row makes it now" in log
    assert tts(f"{BATCH} --strict")[0] == 1
    os.remove("out/上海.wav")
    assert "上海" not in tts(BATCH)[1]


@pytest.mark.parametrize("text", ["", "。。", "晴。雨あ。", "<speak><break/></speak>"])
def test_strict_say_keeps_the_old_audio(tts, text):
    command = "say -i a.txt -o a.wav --subtitles a.srt --strict"
    Path("a.txt").write_text("晴", "utf-8")
    assert tts(command)[0] == 0
    before = files()
    Path("a.txt").write_text(text, "utf-8")
    status, log = tts(command)
    assert (status, files()) == (1, before)
    assert "--strict" in log


def test_names_that_windows_reserves_fail_only_there(tts, monkeypatch):
    rows = ["CON,晴", "nul.x,晴", "com¹ ,晴", "8:00,晴", "console,晴"]
    assert "5 made" in tts("batch a.csv -j1 --id-column 城市 --template {天气}", rows)[1]
    monkeypatch.setattr(run, "_IS_WINDOWS", True)
    assert tts(BATCH)[1].count("Windows allows no") == 4
    assert sorted(os.listdir("out")) == [".tts-batch", "console.wav"]


def test_a_book_gives_a_file_for_each_chapter(tts):
    Path("a.epub").write_bytes(
        epub({"b": "<h1>../第一章 雨?</h1>", "cover": "", "a": "<h1>晴</h1>"})
    )
    assert tts("batch a.epub -j1")[0] == 0
    assert sorted(os.listdir("a")) == [".tts-batch", "0001-第一章-雨.wav", "0002-晴.wav"]


def test_the_commands_of_the_office_pages_run(tts):
    english, chinese = (
        re.findall(r"^tts ((?:.*\\\n)*.*)", (ROOT / "docs" / page).read_text("utf-8"), re.MULTILINE)
        for page in ("office.md", "office.zh.md")
    )
    assert english == chinese
    for name in ("forecast.csv", "forecast-template.txt"):
        shutil.copy(ROOT / "examples" / name, name)
    for command in english:
        assert tts(command.replace("\\\n", "") + " -j1" * command.startswith("batch"))[0] == 0
    assert soundfile.info("phone/北京.wav").subtype == "ALAW"
    assert "上海" in Path("radio/bulletin.srt").read_text("utf-8")
