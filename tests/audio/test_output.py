import io
import os
import shutil
import subprocess
import wave

import numpy as np
import pytest
import soundfile

from tts import TTSError
from tts.audio import wav
from tts.audio.formats import FORMATS
from tts.audio.output import encode, write_audio, write_stream
from tts.dsp.level import CEILING, limit, resample, to_int16

RATE = 22050
needs_ffmpeg = pytest.mark.skipif(not shutil.which("ffmpeg"), reason="needs ffmpeg")


def tone(hz, seconds=1.0, rate=RATE):
    return (0.5 * np.sin(2 * np.pi * hz * np.arange(int(seconds * rate)) / rate)).astype("f4")


def assert_is_the_tone(source, seconds):
    samples, rate = soundfile.read(source)
    assert len(samples) / rate == pytest.approx(seconds, abs=0.15)
    assert np.abs(np.fft.rfft(samples)).argmax() * rate / len(samples) == pytest.approx(440, abs=1)
    assert samples.std() == pytest.approx(0.5 / 2**0.5, rel=0.1)


@pytest.mark.parametrize(
    ("name", "codec"),
    {
        "wav": "PCM_16",
        "FLAC": "PCM_16",
        "mp3": "MPEG_LAYER_III",
        "ogg": "VORBIS",
        "opus": "OPUS",
    }.items(),
)
def test_each_format_as_a_file_and_as_a_stream(tmp_path, name, codec):
    chunks = [tone(440)] * 2
    path = tmp_path / f"a.{name}"
    write_audio(path, chunks, RATE)
    assert soundfile.info(path).subtype == codec
    assert_is_the_tone(path, 2)
    assert_is_the_tone(
        io.BytesIO(b"".join(encode(chunks, RATE, FORMATS[name.lower()], 2 * RATE))), 2
    )


@pytest.mark.parametrize("name", ["wav", "flac", "mp3", "ogg", "opus"])
def test_no_audio_is_still_a_valid_file(tmp_path, name):
    write_audio(tmp_path / f"a.{name}", [], RATE)
    assert soundfile.info(tmp_path / f"a.{name}").duration < 0.3


def test_a_stream_of_unknown_length_can_be_read_to_its_end():
    with wave.open(io.BytesIO(b"".join(encode([tone(440)], RATE, FORMATS["wav"])))) as file:
        assert file.readframes(10 * RATE) == to_int16(tone(440)).tobytes()


def test_a_file_past_the_riff_limit_becomes_rf64(tmp_path, monkeypatch):
    monkeypatch.setattr(wav, "RIFF_LIMIT", 1000)
    monkeypatch.setattr(wav, "_MOVE_BLOCK", 3001)
    write_audio(tmp_path / "a.wav", [tone(441.3)], RATE)
    assert soundfile.info(tmp_path / "a.wav").format == "RF64"
    samples, _ = soundfile.read(tmp_path / "a.wav", dtype="int16")
    assert np.array_equal(samples, to_int16(tone(441.3)))


def test_an_unknown_extension_is_refused(tmp_path):
    with pytest.raises(TTSError, match=r"a\.wma.*mp3"):
        write_audio(tmp_path / "a.wma", [], RATE)


def test_telephone_rate_keeps_speech_and_does_not_alias():
    assert np.allclose(
        resample(tone(1000), RATE, 8000)[99:-99], tone(1000, 1, 8000)[99:-99], atol=1e-3
    )
    assert resample(tone(5000), RATE, 8000)[99:-99].std() < 1e-3


def test_the_limiter_scales_a_loud_stretch_without_distorting_it():
    quiet = tone(100)
    limited = limit(np.concatenate([quiet, 8 * quiet, quiet]), RATE)
    assert np.abs(limited).max() <= CEILING + 1e-6
    assert np.array_equal(limited[: RATE // 2], quiet[: RATE // 2])
    assert np.allclose(limited[RATE:-RATE][2000:-2000], 2 * CEILING * quiet[2000:-2000], atol=1e-3)


def test_the_limiter_catches_a_lone_peak_anywhere():
    for place in (0, 43, 44, 500, 999):
        samples = np.zeros(1000, "f4")
        samples[place] = -5
        assert limit(samples, RATE)[place] == pytest.approx(-CEILING)


@pytest.mark.parametrize(
    ("law", "silence", "loudest"), [("alaw", 0xD5, 0xAA), ("ulaw", 0xFF, 0x80)]
)
def test_g711_has_the_standard_codes_with_and_without_a_header(tmp_path, law, silence, loudest):
    samples = np.array([0, 32767, -32767], "i2")
    codes = bytes([silence, loudest, loudest ^ 0x80])
    write_audio(tmp_path / f"a.{law}", [samples], 8000)
    assert (tmp_path / f"a.{law}").read_bytes() == codes
    write_audio(tmp_path / "a.wav", [samples], 8000, law)
    content = (tmp_path / "a.wav").read_bytes()
    assert content.endswith(b"data\3\0\0\0" + codes + b"\0")
    assert int.from_bytes(content[4:8], "little") == len(content) - 8
    assert b"".join(encode([samples], 8000, FORMATS[f"{law}-wav"], 3)) == content

    write_audio(tmp_path / "a.wav", [tone(440)], RATE, law)
    info = soundfile.info(tmp_path / "a.wav")
    assert (info.subtype, info.samplerate) == (law.upper(), 8000)
    assert_is_the_tone(tmp_path / "a.wav", 1)


@needs_ffmpeg
def test_aac_decodes_to_the_tone(tmp_path):
    write_audio(tmp_path / "a.aac", [tone(440), tone(440, 19)], RATE)
    subprocess.run(["ffmpeg", "-v", "error", "-i", "a.aac", "a.wav"], cwd=tmp_path, check=True)
    assert_is_the_tone(tmp_path / "a.wav", 20)
    assert b"".join(encode([], RATE, FORMATS["aac"])).startswith(b"\xff\xf1")


def test_aac_says_when_ffmpeg_is_missing_or_fails(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(TTSError, match="aac needs the program ffmpeg"):
        next(encode([tone(440)], RATE, FORMATS["aac"]))
    (tmp_path / "ffmpeg").write_text("#!/bin/sh\necho Unknown encoder >&2; exit 1\n")
    (tmp_path / "ffmpeg").chmod(0o755)
    with pytest.raises(TTSError, match="Unknown encoder"):
        write_audio(tmp_path / "a.aac", [tone(440, 5)], RATE)
    assert os.listdir(tmp_path) == ["ffmpeg"]


@pytest.mark.parametrize("name", ["wav", "flac"])
def test_a_pipe_that_claims_to_be_seekable_as_on_windows_is_not_revised(name):
    class WindowsPipe(io.FileIO):
        def seekable(self):
            return True

        def seek(self, *_):
            return 0

        tell = seek

    reading, writing = os.pipe()
    chunks = [tone(440, 0.05)]
    with WindowsPipe(writing, "w") as pipe:
        write_stream(pipe, chunks, RATE, FORMATS[name])
    with open(reading, "rb") as pipe:
        assert pipe.read() == b"".join(encode(chunks, RATE, FORMATS[name]))
