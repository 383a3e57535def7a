"""`tts rules fit` on a made-up speaker who follows known rules."""

import numpy as np
import pytest
import soundfile
import yaml

from tts import pipeline
from tts.cli.main import main
from tts.dsp.pitch import track_pitch
from tts.plan import F0_STEP, PitchRange
from tts.prosody.planning import make_plan
from tts.rulebook.book import Rulebook

RATE = 8000
PITCH = PitchRange(110, 220)
SPEAKER = """
timing: {tempo: 1, variation: 1}
final_durations: {an: 260}
pauses: [{id: pause-comma, when: {break: 3, punctuation: '，'}, ms: 420}]
tone_shapes: [{id: tone-1, when: {tone: 1}, start: 0, turn: 0.5, end: 1, early: 0.3, late: -0.1}]
"""


def speak(text, book, pitch=PITCH):
    (utterance,) = pipeline.analyze(text, book)
    return utterance, make_plan(utterance, book, pitch)


def random_text(rng):
    words = ["".join(rng.choice(list("天山高明来南海水大下看地"), 2)) for _ in range(6)]
    return f"{''.join(words[:3])}，{''.join(words[3:])}。"


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    folder = tmp_path_factory.mktemp("corpus")
    book, rng = Rulebook().with_overlay(SPEAKER), np.random.default_rng(0)
    texts, labels = [], []
    for name in range(30):
        text = random_text(rng)
        utterance, plan = speak(text, book)
        timed = [
            pair for s in utterance.syllables for pair in ((s.pinyin, s.duration), ("sp", s.pause))
        ]
        lengths = " ".join(f"{1000 * seconds:.1f}" for _, seconds in timed)
        texts.append(f"{name}\t{text}\n")
        labels.append(f"{name}\t{' '.join(label for label, _ in timed)}\t{lengths}\n")
        f0 = np.interp(
            np.arange(plan.length * RATE) / RATE / F0_STEP, np.arange(len(plan.f0)), plan.f0
        )
        phase = 2 * np.pi * np.cumsum(f0) / RATE
        soundfile.write(
            folder / f"{name}.wav", sum(0.2 / k * np.sin(k * phase) for k in (1, 2, 3)), RATE
        )
    (folder / "sentences.tsv").write_text("".join(texts), "gb18030")
    (folder / "durations.tsv").write_text("".join(labels))
    return folder


def fit(corpus, output, *more):
    return main(["rules", "fit", str(corpus), "-o", str(output), *more])


def test_the_fitted_rules_speak_like_the_speaker(corpus, tmp_path, capsys):
    assert fit(corpus, tmp_path) == 0
    assert "F0, semitones" in capsys.readouterr().out
    assert "\tphrase\t" in (tmp_path / "commands.tsv").read_text()
    text = random_text(np.random.default_rng(99))
    _, wanted = speak(text, Rulebook().with_overlay(SPEAKER))
    # As a voice built from this speaker would be: in the range that the recordings really cover.
    heard = np.concatenate([track_pitch(*soundfile.read(corpus / f"{i}.wav")) for i in range(10)])
    pitch = PitchRange(*np.percentile(heard[heard > 0], (5, 95)))
    as_fitted = Rulebook(tmp_path).with_overlay("intonation: {tone_strength: 1}")
    (_, fitted), (_, shipped) = (speak(text, book, pitch) for book in (as_fitted, Rulebook()))
    before, after = (np.abs(np.diff(p.starts - wanted.starts)).mean() for p in (shipped, fitted))
    assert after < min(0.015, before / 2)

    def tone_1_fall(plan):
        units = [i for i, tone in enumerate(plan.tones) if tone == 1 and plan.boundaries[i] < 2]
        frames = (plan.starts[units] + np.outer((0.5, 1), plan.durations[units])) / F0_STEP
        return -12 * np.diff(np.log2(plan.f0[frames.astype(int)]), axis=0).mean()

    assert tone_1_fall(wanted) > tone_1_fall(shipped) + 2
    assert tone_1_fall(fitted) == pytest.approx(tone_1_fall(wanted), abs=1)


def small_corpus(folder, labels):
    (folder / "sentences.tsv").write_text(
        "id\ttext\n" + "".join(f"{i}\t明天#3下雨#4\n" for i in range(12)), "utf-8"
    )
    good = [f"{i}\tsil ming2 tian1 sp1 xia4 yu3\t90 200 250 333 200 300\n" for i in range(11)]
    (folder / "durations.tsv").write_text("".join(good) + labels, "utf-8")


@pytest.mark.parametrize(
    ("labels", "message"),
    [
        ("11\tming2\t200", "4 syllables and its labels 1"),
        ("11\tming2 tian1\t200", "2 labels and 1 lengths"),
        ("11\tming2\tlong", "long is not a length"),
        ("11\tming\t200", "ming is neither pinyin"),
        ("other\tming2\t200", "it is not in"),
    ],
)
def test_a_bad_row_is_reported_and_the_rest_is_fitted(labels, message, tmp_path, capsys):
    small_corpus(tmp_path, labels)
    assert fit(tmp_path, tmp_path / "out") == 0
    error = capsys.readouterr().err
    assert "durations.tsv:12" in error and message in error
    fitted = yaml.safe_load((tmp_path / "out" / "fitted.yaml").read_text("utf-8"))
    assert [(rule["id"], rule["ms"]) for rule in fitted["pauses"]] == [("pause-clause", 333)]
    assert "tone_shapes" not in fitted


def test_bad_recordings_are_reported(tmp_path, capsys):
    small_corpus(tmp_path, "")
    (tmp_path / "0.wav").write_text("not audio")
    soundfile.write(tmp_path / "1.wav", np.zeros(2 * RATE), RATE)
    soundfile.write(tmp_path / "2.wav", np.zeros(10), RATE)
    assert fit(tmp_path, tmp_path / "out") == 0
    error = capsys.readouterr().err
    assert all(why in error for why in ("not readable", "no voiced speech", "shorter than"))


def test_an_earlier_fit_is_kept_unless_forced(tmp_path):
    small_corpus(tmp_path, "")
    (tmp_path / "fitted.yaml").write_text("# edited")
    assert fit(tmp_path, tmp_path) == 1
    assert (tmp_path / "fitted.yaml").read_text() == "# edited"
    assert fit(tmp_path, tmp_path, "--force") == 0
