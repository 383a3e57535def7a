import os
import subprocess
import sys

import pytest

from tts import TTSError
from tts.system import atomic
from tts.system.atomic import atomic_file, write_atomically


def test_a_failure_keeps_the_old_file_and_leaves_nothing_else(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), atomic_file(path) as stream:
        stream.write(b"new")
        stream.flush()
        assert path.read_text() == "old"
        raise KeyboardInterrupt
    assert path.read_text() == "old"
    assert os.listdir(tmp_path) == ["a.txt"]


def test_links_permissions_and_missing_folders(tmp_path):
    target, link = tmp_path / "new" / "a.txt", tmp_path / "link"
    write_atomically(target, "一")
    target.chmod(0o600)
    link.symlink_to(target)
    write_atomically(link, "二")
    assert link.is_symlink()
    assert target.read_text("utf-8") == "二"
    assert target.stat().st_mode & 0o777 == 0o600


def test_a_folder_is_refused_by_name(tmp_path):
    with pytest.raises(TTSError, match=f"cannot write {tmp_path}"):
        write_atomically(tmp_path, b"")


def test_a_killed_writers_file_is_cleared_and_a_live_ones_is_not(tmp_path):
    script = (
        "import sys; from tts.system.atomic import atomic_file\n"
        "with atomic_file(sys.argv[1]): print(flush=True); input()"
    )
    (tmp_path / "film.part").touch()
    command = [sys.executable, "-c", script, tmp_path / "a"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as writer:
        writer.stdout.readline()
        write_atomically(tmp_path / "b", b"")
        assert len(list(tmp_path.glob(".a.*.part"))) == 1
        writer.kill()
    with atomic_file(tmp_path / "c") as stream:
        write_atomically(tmp_path / "b", b"")
        stream.write(b"c")
    assert sorted(os.listdir(tmp_path)) == ["b", "c", "film.part"]
    assert (tmp_path / "c").read_bytes() == b"c"


@pytest.fixture
def held(tmp_path, monkeypatch):
    """A file that Windows refuses to replace `refusals` times, and perhaps to rename."""
    path, replace, rename = tmp_path / "a.wav", os.replace, os.rename
    path.write_text("old")
    monkeypatch.setattr(atomic, "_IS_WINDOWS", True)
    monkeypatch.setattr(atomic.time, "sleep", lambda _: None)

    def hold(refusals, can_rename):
        left = iter(range(refusals))

        def refuse(*_):
            raise PermissionError(13, "Access is denied")

        def guarded_replace(source, target):
            is_held = os.path.exists(target) and next(left, None) is not None
            (refuse if is_held else replace)(source, target)

        monkeypatch.setattr(os, "replace", guarded_replace)
        monkeypatch.setattr(os, "rename", rename if can_rename else refuse)
        return path

    return hold


@pytest.mark.parametrize(("refusals", "can_rename"), [(2, False), (99, True)])
def test_windows_replaces_a_file_that_is_scanned_or_mapped(held, refusals, can_rename):
    path = held(refusals, can_rename)
    write_atomically(path, "new")
    assert path.read_text() == "new"
    for leftover in path.parent.iterdir():
        os.utime(leftover, (0, 0))
    write_atomically(path.with_name("b.wav"), "")
    assert sorted(os.listdir(path.parent)) == ["a.wav", "b.wav"]


def test_windows_names_the_cause_when_a_file_is_locked(held):
    path = held(99, False)
    with pytest.raises(TTSError, match=r"a\.wav: another program has it open"):
        write_atomically(path, "new")
    assert path.read_text() == "old"
    assert os.listdir(path.parent) == ["a.wav"]
