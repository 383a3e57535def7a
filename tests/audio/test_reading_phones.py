import shutil
import subprocess

import numpy as np
import pytest
import soundfile

from tts.audio.reading import read_mono
from tts.errors import TTSError

TONE = 0.5 * np.sin(2 * np.pi * 440 * np.arange(44100) / 44100)


@pytest.mark.skipif(not shutil.which("ffmpeg"), reason="ffmpeg is not installed")
@pytest.mark.parametrize("name", ["-a:b.m4a", "misnamed.mp3"])
def test_aac_is_decoded_at_the_rate_asked_for(tmp_path, name):
    soundfile.write(tmp_path / "a.wav", TONE, 44100)
    subprocess.run(["ffmpeg", "-v", "error", "-i", "a.wav", "a.m4a"], cwd=tmp_path, check=True)
    samples = read_mono((tmp_path / "a.m4a").rename(tmp_path / name), 24000)
    assert len(samples) == pytest.approx(24000, abs=1000)
    assert np.abs(np.fft.rfft(samples, 24000)).argmax() == 440


def test_without_ffmpeg_the_message_says_what_to_do(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    (tmp_path / "a.m4a").write_bytes(b"\0\0\0\x20ftypM4A ")
    with pytest.raises(TTSError, match=r"a\.m4a cannot be read without ffmpeg.*convert"):
        read_mono(tmp_path / "a.m4a")
