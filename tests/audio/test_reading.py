import numpy as np
import pytest
import soundfile
import soxr
from synthetic import RATE, rms, take

from tts.audio.reading import read_mono, resampled
from tts.errors import TTSError

TAKE = take("ma")


@pytest.mark.parametrize(
    ("name", "rate", "gains"),
    [
        ("a.wav", 16000, [1]),
        ("a.wav", 8000, [1, 1]),
        ("a.wav", 96000, [0, 1]),
        ("a.flac", 22050, [1, -1]),
        ("a.mp3", 44100, [1, 0]),
        ("a.ogg", 48000, [1, 1]),
    ],
)
def test_any_format_rate_and_channels(tmp_path, name, rate, gains):
    soundfile.write(tmp_path / name, np.outer(soxr.resample(TAKE, RATE, rate), gains), rate)
    assert rms(read_mono(tmp_path / name) - TAKE) < 0.1 * rms(TAKE)


def test_a_dead_channel_with_an_offset_and_samples_that_are_not_numbers(tmp_path):
    channels = np.column_stack([np.full(len(TAKE), 0.5), TAKE])
    channels[:2] = [[np.nan], [np.inf]]
    soundfile.write(tmp_path / "a.wav", channels, RATE, "FLOAT")
    assert read_mono(tmp_path / "a.wav") == pytest.approx(TAKE, abs=1e-3)


@pytest.mark.parametrize("content", [None, b"", b"RIFF\0\0", b"not audio" * 99])
def test_what_is_not_audio_is_named(tmp_path, content):
    if content is not None:
        (tmp_path / "a.wav").write_bytes(content)
    with pytest.raises(TTSError, match=r"a\.wav cannot be read"):
        read_mono(tmp_path / "a.wav")


def test_an_offset_does_not_ring_at_the_ends_when_the_rate_changes():
    assert np.abs(resampled(np.full(4410, -0.03), 44100) + 0.03).max() < 1e-6
