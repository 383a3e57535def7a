"""Breathy, whispered and child speech, from a voice's manifest and from the rules."""

import json
import pickle

import numpy as np
import parselmouth
import pytest
from synthetic import RATE, praat_formants

from tts import Synthesizer, TTSError
from tts.checking.check import check_overlay
from tts.engine import Engine, Resources
from tts.rulebook.book import Rulebook
from tts.settings import Settings

BOOK = Rulebook()
ENGINE = Engine(Settings(rate=0.5, sample_rate=RATE), Resources(BOOK))
CHILD = "klatt_voice: {phonation: child, tract_length: 0.75, pitch: 13}"


def say(text="ba1", overlay="", **options):
    engine = ENGINE.replace(**options)
    if overlay:
        engine = Engine(engine.settings, Resources(BOOK.with_overlay(overlay)))
    return np.concatenate([samples for _, samples in engine.stream(text)]).astype(float)


def middle(samples):
    loud = np.flatnonzero(np.abs(samples) > 0.2 * np.abs(samples).max())
    return samples[loud[0] + 800 : loud[-1] - 400]


def pitches(samples):
    # A first tone is far above this floor, which keeps Praat from halving a breathy one.
    return (
        parselmouth.Sound(middle(samples), RATE)
        .to_pitch(pitch_floor=110)
        .selected_array["frequency"]
    )


def harmonicity(samples):
    return np.median(parselmouth.Sound(middle(samples), RATE).to_harmonicity().values)


def fundamental(samples):
    """dB of the first harmonic, relative to the whole."""
    power = np.abs(np.fft.rfft(middle(samples), RATE)) ** 2
    return 10 * np.log10(power[: round(1.5 * np.median(pitches(samples)))].sum() / power.sum())


def either_way(name, overlay=None):
    """Spoken by the shipped voice of this name, and by the rules."""
    overlay = overlay or f"klatt_voice: {{phonation: {name}}}"
    return say(voice=name), say(overlay=overlay, backend="klatt")


def derive(folder, **keys):
    (folder / "voice.json").write_text(json.dumps({"format": 1, "base": "male", **keys}))
    return folder


def test_a_whisper_has_no_pitch_and_keeps_its_vowel():
    usual = praat_formants(middle(say(backend="klatt")))
    for whisper in either_way("whispered"):
        assert np.mean(pitches(whisper) > 0) < 0.1
        assert praat_formants(middle(whisper))[:2] == pytest.approx(usual[:2], rel=0.2)


def test_a_breathy_voice_has_more_noise_and_a_stronger_fundamental():
    usual = say(backend="klatt")
    for breathy in either_way("breathy"):
        assert np.median(pitches(breathy)) == pytest.approx(np.median(pitches(usual)), 0.02)
        assert harmonicity(breathy) < harmonicity(usual) - 2
        assert fundamental(breathy) > fundamental(usual) + 4


def test_a_child_has_a_high_pitch_and_high_formants():
    usual = praat_formants(middle(say(backend="klatt")))
    for child in either_way("child", CHILD):
        assert len(child) == len(say())
        assert 300 < np.median(pitches(child)) < 450
        assert praat_formants(middle(child), 5000 / 0.75)[:2] == pytest.approx(
            usual[:2] / 0.75, 0.12
        )


def test_a_voice_brings_its_back_end_unless_one_is_named():
    whispered = ENGINE.replace(voice="whispered")
    assert whispered.settings.backend == "klatt"
    assert whispered.replace(voice="male").settings.backend == "melp"
    assert pickle.loads(pickle.dumps(whispered)).replace(voice=None).settings.backend == "melp"
    assert ENGINE.replace(backend="melp").replace(voice="child").settings.backend == "melp"
    assert np.array_equal(say(voice="whispered", backend="melp"), say())
    speech = Synthesizer(voice="whispered", rate=0.5, sample_rate=RATE).synthesize("ba1")
    assert np.array_equal(speech.samples, say(voice="whispered"))


def test_markup_can_whisper_a_word():
    assert np.mean(pitches(say('<speak><voice name="whispered">八</voice></speak>')) > 0) < 0.1


def test_a_manifest_may_hold_the_settings_themselves_and_the_rules_win(tmp_path):
    voice = derive(tmp_path, backend="klatt", phonation={"whisper": True, "f1_widening": 150.5})
    assert np.mean(pitches(say(voice=voice)) > 0) < 0.1
    modal = say(voice=voice, overlay="klatt_voice: {phonation: modal}")
    assert np.array_equal(modal, say(backend="klatt"))


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        ({"backend": "klat"}, "backend is one of melp"),
        ({"backend": ["klatt"]}, "backend is one of melp"),
        ({"phonation": "breathey"}, "did you mean breathy"),
        ({"phonation": {"tilt": 99}}, "tilt must be a number from 0 to 40"),
        ({"phonation": {"tilt": [1]}}, "tilt must be a number"),
        ({"phonation": {"wisper": True}}, "did you mean whisper"),
        ({"phonation": 3}, "expected a mapping"),
    ],
)
def test_a_bad_manifest_is_named(tmp_path, keys, problem):
    with pytest.raises(TTSError, match=f"voice.json of .*{tmp_path.name}: .*{problem}"):
        say(voice=derive(tmp_path, **{"backend": "klatt", **keys}))


@pytest.mark.parametrize(
    ("section", "row", "problem"),
    [
        ("klatt_voice", "phonation: hoarse", "not in klatt_phonations"),
        ("klatt_voice", "tract_length: 3", "from 0.7 to 1.3"),
        ("klatt_voice", "pich: 3", "did you mean pitch"),
        ("klatt_phonations", "mine: {whisper: maybe}", "yes or no"),
    ],
)
def test_a_bad_setting_is_reported_with_its_line(section, row, problem):
    (error,) = check_overlay(BOOK, f"{section}:\n  {row}\n").errors
    assert error.line == 2
    assert problem in error.problem
