import numpy as np
import pytest
import soundfile
from parselmouth import TextGrid
from parselmouth.praat import call
from synthetic import RATE, in_room, syllable, take

from tts.building.corpus.quality import is_clipped
from tts.building.corpus.recordings import read_recordings
from tts.errors import TTSError
from tts.rulebook.book import Rulebook

BOOK = Rulebook()


def write(path, samples):
    path.parent.mkdir(exist_ok=True)
    soundfile.write(path, samples, RATE)


def read(path):
    """The pinyin of each source, and the fault of each that is set aside."""
    recordings, set_aside, _ = read_recordings(path, BOOK)
    return {r.source: f"{r.syllable}{r.tone}" for r in recordings}, dict(set_aside)


def test_a_folder_with_every_kind_of_bad_take(tmp_path):
    talk = in_room(
        *(part for n in ["ma", "si", "ta", "xi", "a", "ba"] for part in (0.05, syllable(n)))
    )
    files = {
        "ma1.wav": take("ma"),
        "ma1 (2).flac": take("ma", seed=1),
        "more/cmn-tia\u0301n.OGG": take("tian", 2),
        "si.mp3": take("si"),
        "ma5.flac": 0.5 * take("ma"),
        "mi1.wav": take("ma"),
        "ma4.wav": np.clip(20 * take("ma", 4), -1, 1),
        "ba1.wav": np.clip(take("ba"), -0.1, 0.1),
        "a1.wav": in_room(take("a"), 0.5, take("a", seed=1)),
        "da1.wav": np.zeros(RATE),
        "di1.wav": np.zeros(0),
        "du1.wav": talk,
        "take 7.wav": take("a"),
    }
    for name, samples in files.items():
        write(tmp_path / name, samples)
    for name in ("ta1.wav", "xi1.m4a", "._ma1.wav", "notes.txt"):
        (tmp_path / name).write_text("no audio")
    used, faults = read(tmp_path)
    assert sorted(used.values()) == ["a1", "ba1", "ma1", "ma1", "si1", "tian2"]
    expected = {
        "ma5.flac": "is a duplicate of ma1.wav",
        "mi1.wav": "is a duplicate of ma1.wav",
        "ma4.wav": "is clipped",
        "da1.wav": "is silent",
        "di1.wav": "is silent",
        "du1.wav": "holds more than one syllable",
        "take 7.wav": "is not named by",
        "ta1.wav": "cannot be read",
        "xi1.m4a": "cannot be read",
    }
    assert {name: fault[: len(expected[name])] for name, fault in faults.items()} == expected
    doubtful = dict(read_recordings(tmp_path, BOOK).doubtful)
    assert "clipped" in doubtful.pop("ba1.wav")
    assert doubtful == {"a1.wav": "holds 2 sounds; the strongest is used"}


@pytest.mark.parametrize("suffix", ["wav", "mp3", "ogg"])
@pytest.mark.parametrize("name", ["a", "wu"])
def test_a_take_normalized_to_full_scale_is_not_clipped(tmp_path, suffix, name):
    samples = take(name, f0=300)
    for gain, expected in [(1, False), (3, True)]:
        write(tmp_path / f"a.{suffix}", np.clip(gain * samples / np.abs(samples).max(), -1, 1))
        assert is_clipped(soundfile.read(tmp_path / f"a.{suffix}")[0]) == expected


@pytest.fixture
def numbered(tmp_path):
    write(tmp_path / "audio/001.wav", take("ma"))
    write(tmp_path / "audio/002.wav", take("si", 4))
    return tmp_path


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("file,pinyin\naudio/001.wav,ma1\naudio/002.wav,lv4\n", "utf-8"),
        ("001.wav,mā\n002.wav,lǜ", "utf-8-sig"),
        ("拼音\t汉字\t文件\r\nmā\t妈\t1\r\nlǜ\t绿\t2\r\n", "utf-16"),
        (
            "录音清单;;\r\n;;\r\n文件名;拼音;声调\r\naudio\\001.WAV;ma;1\r\n002;lv;4\r\n;;\r\n",
            "gbk",
        ),
        ('sep=;\n"take";"who";"sound"\n "C:\\rec\\001.wav" ;Li; MA1\n"002.wav";Li;lu:4\n', "utf-8"),
        ('file,note,pinyin\n001.wav,"loud,\nagain",ma1\n002.wav,,lü4\n', "utf-8"),
    ],
)
def test_a_table_as_spreadsheets_save_it(numbered, text, encoding):
    (numbered / "takes.csv").write_bytes(text.encode(encoding))
    for path in (numbered / "takes.csv", numbered):
        used, faults = read(path)
        assert (sorted(used.values()), faults) == (["lv4", "ma1"], {})


def test_bad_rows_are_reported_by_line(numbered):
    table = numbered / "t.csv"
    table.write_text("file,pinyin\n001.wav,ma1\n\n002.wav,xyz\n003.wav,a1\n")
    assert read(table) == (
        {"001.wav": "ma1"},
        {"t.csv:4": "has no pinyin syllable: 'xyz'", "t.csv:5": "names a missing file: '003.wav'"},
    )
    for text, message in [
        ("city,sky\nBeijing,clear\n", "needs a column of audio files"),
        ('001.wav,"ma1\n002.wav,si4\n', r"t\.csv:1: a quotation mark"),
    ]:
        table.write_text(text)
        with pytest.raises(TTSError, match=message):
            read(table)


@pytest.fixture
def session(tmp_path):
    """Four syllables that start at 0.5, 1.5, 2.5 and 3.5 s."""
    spoken = [syllable(name) for name in ("ma", "si", "a", "tian")]
    write(tmp_path / "long.wav", in_room(0.5, *(np.pad(x, (0, RATE - len(x))) for x in spoken)))
    return tmp_path / "long.wav"


@pytest.mark.parametrize(
    "text",
    ["ma1 si4 - tian1", "# day one\n1. mā\t妈\n2. sì\t四\n-\n3. tian\n", "ma1，si4、-, tiān"],
)
def test_one_recording_with_a_list(session, text):
    session.with_suffix(".txt").write_text(text, "utf-8")
    expected = {
        "long.wav at 0:00.5 (ma1)": "ma1",
        "long.wav at 0:01.5 (si4)": "si4",
    }
    for path in (session, session.parent, session.with_suffix(".txt")):
        used, faults = read(path)
        assert expected.items() <= used.items()
        assert (sorted(used.values()), faults) == (["ma1", "si4", "tian1"], {})


def test_a_list_that_does_not_fit(session):
    with pytest.raises(TTSError, match="needs --labels"):
        read(session.rename(session := session.with_stem("day")))
    session.with_suffix(".txt").write_text("ma1 si4 tian1")
    used, faults = read(session)
    assert not used
    assert "4 sounds between pauses, but its list has 3" in faults["day.wav"]
    assert "tian1 at 0:02.5" in faults["day.wav"]
    session.with_suffix(".txt").write_text("ma1\nsi4 tain1")
    with pytest.raises(TTSError, match=r"day\.txt:2: 'tain1'"):
        read(session)


def test_one_recording_with_a_textgrid(session):
    grid = TextGrid(0, 9, "phones syllables", "")
    tiers = {
        1: {0.58: "m", 0.88: "a", 2.5: "", 2.8: "a"},
        2: {
            0.5: "sil",
            0.9: "mā",
            1.4: "",
            2: "si4",
            2.4: "a2",
            3: "cough",
            4: "tian1",
            8: "",
            8.5: "a1",
        },
    }
    for tier, labels in tiers.items():
        for number, (end, label) in enumerate(labels.items(), 1):
            call(grid, "Insert boundary", tier, end)
            call(grid, "Set interval text", tier, number, label)
    grid.save(str(session.with_suffix(".TextGrid")))
    used, faults = read(session)
    assert sorted(used.values()) == ["ma1", "si4", "tian1"]
    assert faults == {
        "long.TextGrid at 0:02.4": "has no pinyin syllable: 'cough'",
        "long.wav at 0:02.0 (a2)": "is silent",
        "long.wav at 0:08.0 (a1)": "lies after the end of the recording",
    }
