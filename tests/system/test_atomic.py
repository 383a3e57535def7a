import os

import pytest

from tts import TTSError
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
