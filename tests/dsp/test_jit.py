import errno
import runpy
import sys
from pathlib import Path
from types import ModuleType

import numba
import pytest

KERNEL = "from tts.dsp.jit import compiled\n@compiled\ndef kernel(x):\n    return x + {}\n"


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Load a kernel as a new process would; give its result and whether it was in the cache."""
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    source = tmp_path / "kernels.py"
    source.write_text(KERNEL.format(1))
    monkeypatch.setitem(sys.modules, "kernels", ModuleType("kernels"))  # Numba looks it up

    def start(argument=1):
        kernel = runpy.run_path(str(source), run_name="kernels")["kernel"]
        return kernel(argument), bool(kernel.stats.cache_hits)

    return start


def test_each_signature_is_compiled_once_until_the_source_changes(start, tmp_path):
    assert [start(), start(0.5), start(), start(0.5)] == [(2, 0), (1.5, 0), (2, 1), (1.5, 1)]
    (tmp_path / "kernels.py").write_text(KERNEL.format(10))
    assert start() == (11, False)


@pytest.mark.parametrize("share", [0, 0.5, 0.95])
def test_damaged_code_is_compiled_again(start, tmp_path, share):
    start()
    (path,) = tmp_path.rglob("*.nbc")
    content = bytearray(path.read_bytes())
    content[int(share * len(content))] ^= 1
    path.write_bytes(content)
    assert [start(), start()] == [(2, False), (2, True)]


def test_a_full_disk_does_not_stop_a_kernel(start, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", full)
    assert [start(), start()] == [(2, False), (2, False)]
