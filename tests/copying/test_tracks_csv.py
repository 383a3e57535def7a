import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts.copying.tracks_csv import read_tracks, write_tracks
from tts.dsp.klatt.parameters import HIGHEST, LOWEST, NAMES, Tracks
from tts.dsp.klatt.synthesis import synthesize
from tts.errors import TTSError


def read(folder, text, encoding="utf-8"):
    (folder / "t.csv").write_bytes(text.encode(encoding))
    return read_tracks(folder / "t.csv")


def test_any_values_come_back_and_give_finite_samples(tmp_path):
    rng = np.random.default_rng(0)
    values = np.where(rng.random((60, len(NAMES))) < 0.5, LOWEST, HIGHEST)
    values[30:] = rng.uniform(LOWEST, HIGHEST, (30, len(NAMES))).round(2)
    write_tracks(tmp_path / "t.csv", Tracks(values, 22050), {"label": ["ʐ", "=1+1", "a,b"] * 20})
    tracks, warnings = read_tracks(tmp_path / "t.csv")
    assert (tracks.rate, warnings) == (22050, [])
    assert tracks.values == pytest.approx(values)
    assert ",'=1+1," in (tmp_path / "t.csv").read_text("utf-8-sig")
    assert np.isfinite(synthesize(tracks, rng)).all()


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("time,F0,F2\r\n0,100.5,1200\r\n0.01,110.5,1400\r\n,,\r\n", "utf-8-sig"),
        ("sep=;\nTime;f0;F2\n0;100,5;1200\n0,01;110,5;1400", "utf-8"),
        ("F2\ttime\tF0\t\n1200\t0\t100.5\t\n1.4E+03\t0.010000000001\t110.5\t\n", "utf-16"),
        ('"time",F0,F2,label\r0,100.5,"1,200",这个天气\r.005,,\r.01, 110.5 ,"1,400.00"', "gbk"),
    ],
)
def test_files_as_spreadsheets_save_them(tmp_path, text, encoding):
    tracks, warnings = read(tmp_path, text, encoding)
    assert tracks["F0"].tolist() == [100.5, 105.5, 110.5]
    assert tracks["F2"].tolist() == [1200, 1300, 1400]
    assert (tracks["F1"].tolist(), tracks.rate, warnings) == ([500] * 3, 16000, [])


def test_sources_do_not_glide_from_or_to_off(tmp_path):
    tracks, _ = read(tmp_path, "time,AV,SW\n0,0,0\n0.01,50,1\n0.02,60,1\n0.03,0,0")
    assert tracks["AV"].tolist() == [0, 0, 50, 55, 60, 60, 0]
    assert tracks["SW"].tolist() == [0, 0, 1, 1, 1, 1, 0]


def test_an_unknown_column_is_named(tmp_path):
    (warning,) = read(tmp_path, "time,AVSS\n0,1")[1]
    assert warning.endswith("the column AVSS is ignored; did you mean AVS?")


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", "is empty"),
        ("F0,AV\n100,60", "one of them time"),
        ("time,F0", "no rows"),
        ("time,F0,f0\n0,1,1", "two columns F0"),
        ("time,F1\n0,500\n\n0.1,#REF!", "t.csv:4: F1 must be a number from 50 to 24000, not '#REF"),
        ("time,B1\n0,0", "t.csv:2: B1 must be"),
        ("time,AV\n0,nan", "t.csv:2: AV must be"),
        ("time,AV\n,60", "t.csv:2: time must be"),
        ("time,AV\n1e9,60", "t.csv:2: time must be a number from 0 to 600"),
        ("time,AV\n0.1,60\n0.1,60", "t.csv:3: time must be later"),
        ("time,AV\n0,60,5", "t.csv:2: there are more cells"),
        ("time,SR\n0,8000\n1,16000", "SR must be the same"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(tmp_path, text, problem):
    with pytest.raises(TTSError, match=problem):
        read(tmp_path, text)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.sampled_from([*',;\t\n"-. 015', "time", "AV", "SR", "sep=", "time,AV\n0,"])))
def test_any_text_is_read_or_refused(tmp_path_factory, pieces):
    try:
        tracks, _ = read(tmp_path_factory.getbasetemp(), "".join(pieces))
    except TTSError:
        return
    assert ((tracks.values >= LOWEST) & (tracks.values <= HIGHEST)).all()
