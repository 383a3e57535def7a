import pytest
from parselmouth import TextGrid
from parselmouth.praat import call

from tts.building.corpus.textgrid import read_intervals
from tts.errors import TTSError

SYLLABLES = [(0.25, 0.5, "tiān"), (0.5, 1.125, '气 "4" ! [1]\n2')]


@pytest.fixture
def grid():
    grid = TextGrid(0, 2, "marks empty syllables phones", "marks")
    call(grid, "Insert point", 1, 0.3, "burst")
    for time in (0.25, 0.5, 1.125):
        call(grid, "Insert boundary", 3, time)
    for number, (_, _, label) in enumerate(SYLLABLES, 2):
        call(grid, "Set interval text", 3, number, label)
    call(grid, "Insert boundary", 4, 1e-05)
    call(grid, "Set interval text", 4, 2, "t")
    return grid


@pytest.mark.parametrize("layout", ["TEXT", "SHORT_TEXT"])
@pytest.mark.parametrize("encoding", [None, "utf-8", "utf-8-sig", "utf-16"])
def test_reads_what_praat_writes(grid, tmp_path, layout, encoding):
    path = tmp_path / "a.TextGrid"
    grid.save(str(path), layout)
    if encoding:
        path.write_text(path.read_text("utf-16"), encoding, newline="\r\n")
    assert read_intervals(path) == SYLLABLES
    assert read_intervals(path, tier="phones") == read_intervals(path, tier="4") == [(1e-5, 2, "t")]


def test_faults_are_named(grid, tmp_path):
    path = tmp_path / "a.TextGrid"
    grid.save(str(path))
    text = path.read_text("utf-16")
    with pytest.raises(TTSError, match="no tier words; its tiers are marks, empty, syllables"):
        read_intervals(path, tier="words")
    with pytest.raises(TTSError, match="no labelled intervals in tier marks"):
        read_intervals(path, tier="marks")
    for damaged, message in [
        (text[: len(text) // 2], "ends too early"),
        (text.replace("xmax = 0.5", "xmax = 0.1"), r":\d+: an interval ends before"),
        (text.replace('"tiān"', "tiān"), r":\d+: expected a text"),
        ("tian1 qi4", "not a TextGrid"),
    ]:
        path.write_text(damaged, "utf-8")
        with pytest.raises(TTSError, match=message):
            read_intervals(path)
