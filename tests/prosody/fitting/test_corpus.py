import pytest

from tts import pipeline
from tts.prosody.fitting.corpus import read_corpus
from tts.rulebook.book import Rulebook


@pytest.mark.parametrize(
    ("texts", "durations"),
    [
        ('a1\t"有雨"。', "a1\tsil you2 yu3\t100 200 300"),
        ('"a1"\t"有雨。"', '"a1"\t"sil you2 yu3"\t"100 200 300"'),
        ("有雨。\ta1", "100 200 300\ta1\tsil you2 yu3"),
        (
            "语料\n\n备注,文本,编号\n读得很好,有雨。,a1\n,,",
            "sep=;\nms;ID;拼音\n100 200 300;a1;sil you2 yu3",
        ),
    ],
)
def test_tables_as_spreadsheets_save_them(tmp_path, texts, durations):
    book, paths = Rulebook(), (tmp_path / "texts", tmp_path / "durations")
    for path, content in zip(paths, (texts, durations), strict=True):
        path.write_text(content, "utf-16")
    (sentence,) = read_corpus(
        *paths, tmp_path, lambda text: pipeline.analyze(text, book), pytest.fail
    )
    assert sentence.name == "a1"
    assert [(s.text, s.duration) for s in sentence.utterance.syllables] == [
        ("有", 0.2),
        ("雨", 0.3),
    ]


def test_a_short_line_is_left_out_with_a_warning(tmp_path):
    book, warnings = Rulebook(), []
    (tmp_path / "texts").write_text("a1\t假\n", "big5")
    (tmp_path / "durations").write_text("A title\na1\tjia3\t200\n")
    (sentence,) = read_corpus(
        tmp_path / "texts",
        tmp_path / "durations",
        tmp_path,
        lambda text: pipeline.analyze(text, book),
        warnings.append,
        "big5",
    )
    assert sentence.utterance.text == "假"
    assert len(warnings) == 1
    assert "durations:1: the line is left out" in warnings[0]
