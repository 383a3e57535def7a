import io
import os
import resource
import signal
import subprocess
import sys
import time
import wave
from contextlib import contextmanager

import psutil
import pytest
import soundfile

from tts.cli.main import COMMANDS, main

SAY = [sys.executable, "-m", "tts", "say"]
TEXT = "明天白天阴有小雨，最高气温18℃。"
LONG = "".join(f"第{number}天多云转晴，偏南风3级。" for number in range(70))


@pytest.fixture(scope="module")
def spoken(tmp_path_factory):
    """TEXT as a WAV file. Making it also builds the cache, whose notice would be noise below."""
    path = tmp_path_factory.mktemp("say") / "a.wav"
    assert main(["say", TEXT, "-o", str(path)]) == 0
    return path.read_bytes()


@contextmanager
def running(*arguments, **options):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*SAY, *arguments], **pipes, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help"])
    assert f"usage: tts {command}" in capsys.readouterr().out


def test_a_pipe_gets_the_same_exact_wav_without_slow_imports(spoken):
    command = [sys.executable, "-X", "importtime", *SAY[1:], "-o", "-"]
    done = subprocess.run(command, input=TEXT.encode(), capture_output=True, check=True)
    assert done.stdout == spoken
    with wave.open(io.BytesIO(spoken)) as file:
        assert file.getnframes() == (len(spoken) - 44) // 2 > 2 * file.getframerate()
    imported = {line.split("|")[-1].strip() for line in done.stderr.decode().splitlines()}
    assert "numpy" in imported
    assert not imported & {"scipy", "numba", "jieba", "pypinyin", "matplotlib", "soundfile"}


def test_speech_comes_while_the_input_is_open_and_a_closed_pipe_is_quiet(spoken):
    with running("-o", "-", "--format", "pcm") as process:
        process.stdin.write(f"{TEXT}\n后".encode())
        process.stdin.flush()
        assert process.stdout.read(1000) == spoken[44:1044]
        process.stdout.close()
        process.stdin.close()
        assert process.wait(60) == 141
        assert process.stderr.read() == b""


def test_workers_change_nothing(tmp_path):
    for jobs in "12":
        files = ["-o", tmp_path / f"{jobs}.wav", "--subtitles", tmp_path / f"{jobs}.vtt"]
        subprocess.run([*SAY, LONG, "--rate", "2", "--jobs", jobs, *files], check=True)
    for kind in ("wav", "vtt"):
        assert (tmp_path / f"1.{kind}").read_bytes() == (tmp_path / f"2.{kind}").read_bytes()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_signal_leaves_no_file_under_the_final_name_and_no_worker(tmp_path, spoken, number):
    (tmp_path / "in.txt").write_text(LONG * 200, "utf-8")

    def heed_interrupts():  # a shell starts a background job, such as this run, with them ignored
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    arguments = ("-i", "in.txt", "-o", "a.mp3", "--jobs", "2")
    with running(*arguments, cwd=tmp_path, preexec_fn=heed_interrupts) as process:
        wait_until(lambda: len(psutil.Process(process.pid).children()) >= 2)
        process.send_signal(number)
        assert process.wait(60) != 0
        assert process.stderr.read() == b""  # ends only when the workers have gone too
    assert not (tmp_path / "a.mp3").exists()
    assert number == signal.SIGKILL or os.listdir(tmp_path) == ["in.txt"]


@pytest.mark.parametrize("name", ["a.wav", "a.ogg"])
def test_a_full_disk_is_reported_and_leaves_nothing(tmp_path, spoken, name):
    def shrink_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))

    with running(
        TEXT, "-o", name, "--subtitles", "a.srt", cwd=tmp_path, preexec_fn=shrink_disk
    ) as process:
        assert process.wait(60) == 1
        assert process.stderr.read().decode() == f"tts: cannot write {name}: File too large\n"
    assert os.listdir(tmp_path) == []


def test_text_may_start_with_a_minus_and_follow_the_options(tmp_path):
    subtitles = tmp_path / "a.srt"
    assert main(["say", "-o", str(tmp_path / "a.wav"), "--subtitles", str(subtitles), "-5℃"]) == 0
    assert "\n-5℃\n" in subtitles.read_text("utf-8")


def test_telephone_rate(tmp_path, spoken):
    assert main(["say", TEXT, "--sample-rate", "8000", "-o", str(tmp_path / "a.flac")]) == 0
    made = soundfile.info(tmp_path / "a.flac")
    assert made.samplerate == 8000
    assert made.duration == pytest.approx(soundfile.info(io.BytesIO(spoken)).duration, abs=0.001)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("晴 -o a.wav --rate 9", "rate must be"),
        ("晴 -o a.wav --voice nobody", "nobody"),
        ("晴 -o a.wav --backend nothing", "nothing"),
        ("晴 -o a.wav --subtitles a.txt", ".srt or .vtt"),
        ("晴 -o a.m4a", "m4a"),
        ("-i absent.txt -o a.wav", "absent.txt"),
        ("-i a.wav -o a.wav", "different files"),
    ],
)
def test_bad_input_is_named_and_writes_nothing(tmp_path, monkeypatch, capsys, arguments, message):
    monkeypatch.chdir(tmp_path)
    assert main(["say", *arguments.split()]) == 1
    assert message in capsys.readouterr().err
    assert os.listdir(tmp_path) == []
