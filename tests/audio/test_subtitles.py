import io
import shutil
import subprocess

import pytest

from tts.audio.subtitles import Cue, SubtitleWriter, make_cues
from tts.engine import Engine
from tts.settings import Settings


@pytest.fixture(scope="module")
def cues():
    engine = Engine(Settings())
    return lambda text: [cue for u in engine.utterances(text) for cue in make_cues(u)]


def written(format, text):
    stream = io.BytesIO()
    SubtitleWriter(stream, format).add(Cue(0.5, 1.9996, text), offset=3661)
    return stream.getvalue().decode()


def test_the_two_formats():
    assert written("srt", "30%") == "1\n01:01:01,500 --> 01:01:03,000\n30%\n\n"
    assert written("vtt", "30%") == "WEBVTT\n\n1\n01:01:01.500 --> 01:01:03.000\n30%\n\n"


def test_text_stays_text():
    assert "&lt;b&gt;A&amp;B --&gt; 1&lt;2\n" in written("vtt", "<b>A&B --> 1<2")
    line = written("srt", r"<b>{\an8} --> 1<2").splitlines()[2]
    assert line.replace("\u2060", "") == r"<b>{\an8} --> 1<2"
    assert not any(mark in line for mark in ("<b", "{\\", "-->"))


def test_cues_show_the_text_as_written(cues):
    assert [cue.text for cue in cues("降水概率30%。氣溫-5℃！")] == ["降水概率30%。", "氣溫-5℃！"]


def test_markup_is_not_shown(cues):
    text = '<speak>甲&amp;乙<break time="1s"/>'
    text += '<sub alias="世贸组织">WTO</sub>有<emphasis>30%</emphasis>。</speak>'
    assert "".join(cue.text for cue in cues(text)) == "甲&乙WTO有30%。"
    assert [cue.text for cue in cues("单{shan4}县有雨")] == ["单县有雨"]


def test_a_long_sentence_is_cut_at_its_commas(cues):
    clauses = [
        "受较强冷空气影响北方大部地区气温下降，",
        "“倒春寒”将在本周末再次影响长江中下游，",
        "-5℃以下的地区需要注意防寒保暖。",
    ]
    made = cues("".join(clauses))
    assert [cue.text for cue in made] == clauses
    times = [time for cue in made for time in (cue.start, cue.end)]
    assert times == pytest.approx(sorted(times))


@pytest.mark.skipif(not shutil.which("ffmpeg"), reason="needs ffmpeg")
def test_ffmpeg_shows_srt_text_that_looks_like_markup(tmp_path):
    texts = ["a< b>c", "{y:i}甲", "{C:$ff}乙", "x< /b>y", "<3>", "<>", r"{\an8}丙", "<br>丁", "12"]
    with open(tmp_path / "a.srt", "wb") as stream:
        writer = SubtitleWriter(stream, "srt")
        for second, text in enumerate(texts):
            writer.add(Cue(second, second + 0.5, text))
    command = ["ffmpeg", "-v", "error", "-i", tmp_path / "a.srt", "-f", "ass", "-"]
    lines = subprocess.check_output(command, encoding="utf-8").replace("\u2060", "").splitlines()
    assert [line.split(",", 9)[9] for line in lines if line.startswith("Dialogue")] == texts
