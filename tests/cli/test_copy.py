import csv
from pathlib import Path

import numpy as np
import parselmouth
import pytest
import soundfile
from parselmouth.praat import call
from scipy import signal
from synthetic import RATE, VOWELS, decibels, in_room, praat_formants, syllable, vowel

from tts.cli.main import main

FROZEN_VOICE = Path(__file__).parents[1] / "voice" / "data" / "format-1"
FRICATIVE, VOWEL = slice(2000, 3400), slice(4400, 7600)


@pytest.fixture(autouse=True)
def recording(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    samples = in_room(0.1, syllable("sa"), 0.1)
    soundfile.write("in.wav", samples, RATE)
    return samples


def copy(*arguments):
    assert main(["copy", *arguments, "-o", "out.wav"]) == 0
    return soundfile.read("out.wav")[0]


def rows():
    with open("t.csv", encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def pitch(samples):
    return np.median(parselmouth.Sound(samples, RATE).to_pitch().selected_array["frequency"])


def write_grid(label, start, end):
    grid = call("Create TextGrid", 0, 1, "words phones", "")
    call(grid, "Set interval text", 1, 1, "nonsense")
    for time in (start, end):
        call(grid, "Insert boundary", 2, time)
    call(grid, "Set interval text", 2, 2, label)
    grid.save("in.TextGrid")
    return "--labels", "in.TextGrid", "--tier", "phones", "--tracks", "t.csv"


@pytest.mark.parametrize(
    "options",
    [
        [],
        *(["--backend", name] for name in ("damped", "dynamical", "klatt")),
        ["--text", "撒"],
        ["--labels", "in.lab"],
    ],
)
def test_a_copy_has_the_formants_pitch_noise_and_level_of_its_recording(recording, options):
    Path("in.lab").write_text("sa1\n")
    samples = copy("in.wav", *options)
    assert len(samples) == len(recording)
    assert praat_formants(samples[VOWEL])[:2] == pytest.approx(VOWELS["a"][:2], 0.05)
    assert pitch(samples[VOWEL]) == pytest.approx(130, 0.02)
    for part in (FRICATIVE, VOWEL):
        assert decibels(samples[part]) == pytest.approx(decibels(recording[part]), abs=2)
    hertz, power = signal.welch(samples[FRICATIVE], RATE)
    assert power[hertz > 4700].sum() > 0.9 * power.sum()


def test_melp_follows_the_waveform(recording):
    assert 0.9 < np.corrcoef(copy("in.wav")[VOWEL], recording[VOWEL])[0, 1] < 0.9999


@pytest.mark.parametrize("backend", ["melp", "dynamical"])
@pytest.mark.parametrize(("rate", "semitones"), [(0.5, 0), (1, 5), (1.6, -4)])
def test_rate_and_pitch_leave_the_formants_and_the_level(recording, backend, rate, semitones):
    samples = copy("in.wav", "--backend", backend, f"--rate={rate}", f"--pitch={semitones}")
    assert len(samples) == round(len(recording) / rate)
    hiss, voiced = (samples[int(x.start / rate) : int(x.stop / rate)] for x in (FRICATIVE, VOWEL))
    assert pitch(voiced) == pytest.approx(130 * 2 ** (semitones / 12), 0.02)
    assert praat_formants(voiced)[:2] == pytest.approx(VOWELS["a"][:2], 0.05)
    assert decibels(voiced) == pytest.approx(decibels(recording[VOWEL]), abs=3)
    assert decibels(hiss) == pytest.approx(decibels(recording[FRICATIVE]), abs=2)


def test_a_dynamical_copy_is_a_new_trajectory_for_each_seed(recording):
    one, again, other = (copy("in.wav", "--backend", "dynamical", "--seed", n) for n in "112")
    assert np.array_equal(one, again)
    assert -45 < decibels((one - other)[VOWEL]) - decibels(one[VOWEL]) < -10
    assert np.corrcoef(one[VOWEL], recording[VOWEL])[0, 1] > 0.9


def test_tracks_render_to_the_same_samples_and_an_edit_is_heard():
    first = copy("in.wav", "--text", "sa1", "--tracks", "t.csv")
    assert np.array_equal(copy("t.csv")[: len(first)], first)
    table = rows()
    assert [table[35][key] for key in ("label", "rule")] == ["s", "frication"]
    assert [float(table[70][f"F{n}"]) for n in (1, 2, 3)] == pytest.approx(VOWELS["a"][:3], 0.03)
    with open("t.csv", "w", newline="") as stream:
        writer = csv.DictWriter(stream, table[0], delimiter=";")
        writer.writeheader()
        writer.writerows(row | {"F2": "1700,5", "F0": 0.8 * float(row["F0"])} for row in table)
    edited = copy("t.csv")[VOWEL]
    assert praat_formants(edited)[1] == pytest.approx(1700, 0.05)
    assert pitch(edited) == pytest.approx(104, 0.02)


def test_a_creak_label_gives_low_random_pitch_where_none_was_found():
    rng = np.random.default_rng(0)
    whisper = signal.fftconvolve(rng.standard_normal(RATE // 2), vowel().samples[:130])
    soundfile.write("in.wav", 0.3 * whisper / np.abs(whisper).max(), RATE)
    copy("in.wav", *write_grid("a~", 0.1, 0.4))
    f0 = [float(row["F0"]) for row in rows() if row["rule"] == "creak"]
    assert len(f0) > 40
    assert 45 <= min(f0) < 50 and 65 < max(f0) <= 70


def test_a_voiced_h_is_breathy():
    copy("in.wav", *write_grid("h", 0.3, 0.4))
    av, ah, avs = (float(rows()[70][name]) for name in ("AV", "AH", "AVS"))
    assert (av - ah, av - avs) == pytest.approx((3, 6), abs=0.02)


def test_a_voiced_fricative_label_adds_voice_to_noise(recording):
    samples = copy("in.wav", *write_grid("ʐ", 0.1, 0.23))
    assert all(float(rows()[35][name]) > 0 for name in ("F0", "AVS", "AF"))
    hertz, power = signal.welch(samples[FRICATIVE], RATE)
    assert 0.2 < power[hertz < 500].sum() / power.sum() < 0.9
    assert np.abs(samples).max() < 2 * np.abs(recording).max()


def test_the_shared_options_apply(recording):
    samples = copy("in.wav", "--backend", "klatt", "--rate", "0.5", "--pitch", "12")
    assert len(samples) == 2 * len(recording)
    assert pitch(samples[9000:15000]) == pytest.approx(260, 0.02)
    quiet = copy("in.wav", "--volume", "0.5", "--sample-rate", "48000")
    assert len(quiet) == 3 * len(recording)
    assert decibels(copy("in.wav")) - decibels(quiet) == pytest.approx(6, abs=0.3)


def test_a_text_alone_gives_the_voices_tracks():
    samples = copy("--text", "ā", "--voice", str(FROZEN_VOICE), "--tracks", "t.csv")
    assert decibels(samples) > -40
    assert np.array_equal(copy("t.csv"), samples)


@pytest.mark.parametrize("backend", ["melp", "klatt", "dynamical"])
@pytest.mark.parametrize("kind", ["noise", "click", "shortest"])
def test_a_recording_that_is_not_speech_is_copied(backend, kind):
    noise = 0.1 * np.random.default_rng(0).standard_normal(4000)
    samples = {"noise": noise, "click": np.eye(1, 4000, 2000)[0] / 2, "shortest": noise[:800]}[kind]
    soundfile.write("in.wav", samples, RATE)
    assert decibels(copy("in.wav", "--backend", backend)) == pytest.approx(decibels(samples), abs=8)


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        ("-o out.wav", "name a recording"),
        ("in.wav", "name the output"),
        ("in.wav -o in.wav", "would be overwritten"),
        ("none.wav -o out.wav", "none.wav cannot be read"),
        ("none.csv -o out.wav", "none.csv"),
        ("silent.wav -o out.wav", "is silent"),
        ("short.wav -o out.wav", "a copy takes 0.05 to 120 s"),
        ("in.wav --labels none.TextGrid -o out.wav", "none.TextGrid"),
        ("in.wav --backend damped --rate 2 -o out.wav", "need --backend melp, klatt or dynamical"),
        ("in.wav --backend clatt -o out.wav", "no back end clatt"),
        ("in.wav --backend melp --tracks t.csv", "need --backend klatt"),
        ("in.wav --tier 2 -o out.wav", "--tier needs --labels"),
    ],
)
def test_bad_input_is_refused(capsys, arguments, problem):
    soundfile.write("silent.wav", np.zeros(RATE), RATE)
    soundfile.write("short.wav", np.zeros(0), RATE)
    assert main(["copy", *arguments.split()]) == 1
    assert problem in capsys.readouterr().err
    assert not Path("out.wav").exists()


def test_labels_that_go_unused_are_reported(capsys):
    copy("in.wav", "--backend", "melp", "--text", "sa1")
    assert "the labels are not used" in capsys.readouterr().err
