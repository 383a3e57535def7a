import numpy as np
import pytest
from synthetic import RATE, VOWELS, in_room, praat_formants, semitones, syllable, take

from tts.building import build
from tts.building.build import Recording, analyse_recordings, build_voice
from tts.checking.check import check_overlay
from tts.dsp import lpc
from tts.engine import Engine
from tts.errors import TTSError
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology
from tts.settings import Settings
from tts.voice.format import REFLECTION_SCALE
from tts.voice.store import save_voice

BOOK = Rulebook()
NAMES = ["a", "ma", "sa", "ta", "da", "xi", "di", "tian", "man", "tai"]


@pytest.fixture(scope="module", autouse=True)
def only_melp():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(build, "ANALYSES", [])
        yield


def recordings(names, tones=(1,), f0=130):
    return [Recording(n, t, f"{n}{t}", take(n, t, f0)) for n in names for t in tones]


def speaker(built, folder):
    """A function from pinyin to the samples of its syllable, at half speed."""
    manifest = {"pitch": built.pitch._asdict()}
    save_voice(folder, manifest, built.material.templates, built.material.tables)
    engine = Engine(Settings(voice=folder, rate=0.5))

    def speak(pinyin):
        ((utterance, samples),) = engine.stream(pinyin)
        spoken = utterance.syllables[0]
        return samples[round(spoken.onset * RATE) :][: round(spoken.duration * RATE)]

    return speak


def best(built, syllable, tone=0):
    templates = built.material.templates
    return templates[templates.best(syllable, tone)]


def part(samples, start, end):
    return samples[round(start * len(samples)) : round(end * len(samples))]


@pytest.fixture(scope="module")
def voices(only_melp):
    takes = recordings(NAMES, (1, 4))
    return {count: build_voice(takes, BOOK, count) for count in (5, 10, None)}


@pytest.mark.parametrize("f0", [100, 280])
@pytest.mark.parametrize(
    ("name", "initial"), [("sa", 0.13), ("tian", 0.07), ("man", 0.08), ("a", 0)]
)
def test_a_take_is_divided_where_its_parts_meet(name, initial, f0):
    (found,), _ = analyse_recordings(recordings([name], f0=f0), phonology(BOOK))
    assert found.length(found.start, found.vowel) / RATE == pytest.approx(initial, abs=0.025)
    assert found.length(found.vowel, found.coda) / RATE == pytest.approx(0.3, abs=0.04)
    assert (found.end > found.coda) == name.endswith("n")
    assert abs(semitones(np.median(found.f0), f0)) < 1


@pytest.mark.parametrize("count", [5, None])
def test_the_voice_speaks_with_the_formants_that_were_recorded(voices, count, tmp_path):
    material = voices[count].material
    assert {each.syllable for each in material.templates if not each.made} == set(NAMES)
    assert not voices[count].set_aside
    speak = speaker(voices[count], tmp_path)
    for pinyin, vowel in [("ma1", "a"), ("xi1", "i"), ("mi1", "i")]:  # mi is joined
        found = praat_formants(part(speak(pinyin), 0.5, 0.8))
        assert found == pytest.approx(VOWELS[vowel][:3], rel=0.1, abs=60), pinyin
    glide = speak("tai1")
    early, late = (praat_formants(part(glide, at, at + 0.15)) for at in (0.3, 0.75))
    assert late[1] > early[1] + 400
    hiss = np.abs(np.fft.rfft(part(speak("sa1"), 0.05, 0.2), RATE)) ** 2
    assert hiss[4500:].sum() > 0.9 * hiss.sum()


def test_a_syllable_with_no_take_is_made_by_analogy(voices, tmp_path):
    """What turns ta into tai is done to sa."""
    assert best(voices[None], "sai").made
    speak = speaker(voices[None], tmp_path)
    made, model = speak("sai1"), speak("tai1")
    for at in (0.4, 0.75):
        expected = praat_formants(part(model, at, at + 0.15))[:2]
        assert praat_formants(part(made, at, at + 0.15))[:2] == pytest.approx(expected, rel=0.15)
    hiss = np.abs(np.fft.rfft(part(made, 0.05, 0.18), RATE)) ** 2
    assert hiss[4500:].sum() > 0.9 * hiss.sum()


def test_a_syllabic_nasal_is_the_speakers_murmur(voices, tmp_path):
    assert best(voices[None], "n").made
    power = (
        np.abs(np.fft.rfft(part(speaker(voices[None], tmp_path)("嗯{n2}"), 0.3, 0.7), RATE)) ** 2
    )
    assert power[:500].sum() > 0.9 * power.sum()


def test_typical_periods_shorten_only_the_main_part(voices):
    for name in NAMES:
        five, ten = (np.diff(best(voices[n], name, 1)[1:5]) for n in (5, 10))
        assert (ten - five).tolist() == [0, 5, 0]


@pytest.mark.parametrize("f0", [85, 330])
def test_the_pitch_range_is_the_speakers(f0):
    low, high = build_voice(recordings(["ma", "di"], (1, 2), f0), BOOK).pitch
    assert low < f0 < high
    assert 8 < semitones(high, low) < 16


def test_short_periods_and_noisy_takes_give_stable_filters():
    takes = [Recording(n, 1, n, in_room(take(n, f0=420), noise=0.02)) for n in ("ma", "xi", "tian")]
    tables = build_voice(takes, BOOK).material.tables
    polynomials = lpc.to_polynomial(tables["reflection"] / REFLECTION_SCALE)
    assert max(np.abs(np.roots(polynomial)).max() for polynomial in polynomials) < 1
    assert all(np.isfinite(table).all() for table in tables.values() if table.dtype.kind == "f")


def test_bad_takes_are_set_aside():
    bad = [
        Recording("ma", 1, "misread", take("mi")),
        Recording("sa", 1, "hiss", in_room(0.1, syllable("sa")[:2000], 0.1)),
        Recording("a", 1, "silence", np.zeros(4000)),
    ]
    built = build_voice(recordings(["a", "ma", "sa", "ta"], (1, 2)) + bad, BOOK)
    assert sorted(source for source, _ in built.set_aside) == ["hiss", "misread", "silence"]
    with pytest.raises(TTSError, match="none of the recordings"):
        build_voice(bad[2:], BOOK)


def test_a_voice_with_few_pulses_is_smaller_and_keeps_its_vowel(tmp_path):
    sizes = []
    for pulses in (None, 8):
        speak = speaker(build_voice(recordings(["ma", "xi"]), BOOK, pulses=pulses), tmp_path)
        sizes.append((tmp_path / "tables.npz").stat().st_size)
    assert sizes[1] < 0.8 * sizes[0]
    found = praat_formants(part(speak("ma1"), 0.5, 0.8))
    assert found == pytest.approx(VOWELS["a"][:3], rel=0.1, abs=60)


def test_a_made_vowel_has_the_formants_that_its_rule_asks_for():
    recorded = " ".join(map(str, VOWELS["a"][:3]))
    rule = f"made_vowels: {{ɚ: {{from: a, recorded: {recorded}, wanted: 480 1300 1800}}}}"
    made = build_voice([Recording("a", 1, "a1", take("a"))], Rulebook().with_overlay(rule)).material
    template = made.templates[made.templates.best("ɚ")]
    reflection = made.tables["reflection"][[template.vowel + 5]] / REFLECTION_SCALE
    poles = np.roots(lpc.to_polynomial(reflection)[0])
    sharp = np.sort(np.angle(poles[(poles.imag > 0) & (abs(poles) > 0.95)])) * RATE / (2 * np.pi)
    assert sharp[:3] == pytest.approx([480, 1300, 1800], rel=0.06)


@pytest.mark.parametrize("wanted", ["480 1300", "480 1300 x", "48 1300 1800"])
def test_a_made_vowel_needs_three_formants(wanted):
    rule = f"made_vowels: {{ɚ: {{from: a, recorded: 700 1200 2600, wanted: {wanted}}}}}"
    (error,) = check_overlay(Rulebook(), rule).errors
    assert "three whole numbers" in str(error)
