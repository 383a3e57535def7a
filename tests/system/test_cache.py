import subprocess
import sys

import pytest

from tts.system import cache


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("TTS_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    return tmp_path / "cache"


def fetch(key, content):
    return bytes(cache.cached("thing", [key], lambda: content, "a thing"))


def test_it_builds_once_for_each_key_and_says_so_once(caplog):
    assert [fetch("a", b"1"), fetch("a", b"2"), fetch("b", b"3")] == [b"1", b"1", b"3"]
    assert caplog.text.count("preparing a thing") == 1


@pytest.mark.parametrize("size", [0, 3, 50])
def test_a_truncated_file_is_built_again(folder, size):
    fetch("a", b"1" * 20)
    (path,) = folder.glob("*.bin")
    path.write_bytes(path.read_bytes()[:size])
    assert fetch("a", b"2") == b"2"


def test_old_versions_are_removed(folder):
    for key in "abcdefg":
        fetch(key, b"1")
    assert len(list(folder.glob("*.bin"))) == 4


def test_an_unwritable_home_falls_back_on_the_temporary_folder_then_on_memory(folder, monkeypatch):
    folder.write_text("a file, so that not even root can make the folder")
    assert [fetch("a", b"1"), fetch("a", b"2")] == [b"1", b"1"]
    monkeypatch.setenv("TMPDIR", str(folder))
    assert [fetch("a", b"3"), fetch("a", b"4")] == [b"3", b"4"]


def test_two_processes_at_once_share_one_build():
    script = (
        "import os, time; from tts.system.cache import cached;"
        "print(bytes(cached('t', [], lambda: time.sleep(0.3) or b'%d' % os.getpid(), 'it')))"
    )
    command = [sys.executable, "-c", script]
    processes = [subprocess.Popen(command, stdout=subprocess.PIPE) for _ in range(2)]
    first, second = (process.communicate()[0] for process in processes)
    assert first == second != b""
