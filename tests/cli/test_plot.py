import numpy as np
import pytest
from matplotlib.image import imread

from tts.cli.main import main
from tts.engine import Engine
from tts.plots import speech as plotting
from tts.settings import Settings


@pytest.mark.filterwarnings("error")
def test_a_picture_needs_no_chinese_font(tmp_path, monkeypatch):
    monkeypatch.setattr(plotting, "chinese_font", lambda: None)
    assert main(["plot", "明天有雨。打开WiFi吗？", "-o", str(tmp_path / "a.png")]) == 0
    assert imread(tmp_path / "a.png")[..., :3].std() > 0.05


def test_the_picture_shows_the_syllables_and_both_contours():
    engine = Engine(Settings())
    ((utterance, samples),) = engine.stream("明年有雨")
    spoken = plotting.PlottedSpeech(utterance, [engine.plan(utterance)], samples)
    _, _, labels, pitch, commands = plotting.draw([spoken], engine.sample_rate).axes
    assert {"ming2", "nian2", "you2", "yu3"} <= {text.get_text() for text in labels.texts}
    assert len(commands.patches) == len(utterance.tone_commands)
    lines = {line.get_label(): line.get_data() for line in pitch.lines}
    times, measured = lines["measured"]
    assert np.nanmedian(np.abs(12 * np.log2(measured / np.interp(times, *lines["planned"])))) < 0.5


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        ("晴", "a.wav", ".png"),
        (" ", "a.png", "nothing to say"),
        ("明天有雨。" * 50, "a.png", "plot a part"),
    ],
)
def test_what_cannot_be_drawn_is_refused(text, name, message, tmp_path, capsys):
    assert main(["plot", text, "-o", str(tmp_path / name)]) == 1
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
