import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts import TTSError
from tts.batch.rows import read_rows

ROWS = [("bj", "北京，晴"), ("007", "上海,阴")]


def pairs(content, layout="csv", **columns):
    return [
        (r.id, r.text) if not r.problem else r.line for r in read_rows(content, layout, **columns)
    ]


def test_lines_are_numbered_without_the_empty_ones():
    assert pairs("一\n \u3000\n\n二\u2028三\n", "lines") == [("0001", "一"), ("0002", "二\u2028三")]


@pytest.mark.parametrize(
    "content",
    [
        'id,text\nbj,北京，晴\n007,"上海,阴"\n',
        "sep=;\nID; Text \nbj;北京，晴\n007;上海,阴",
        "备注\t文本\t编号\n\t北京，晴\tbj\nx\t上海,阴\t007\n",
        '天气预报,,\n,,\nid,text,\nbj,北京，晴,\n,,\n007, "上海,阴",\n',
        '"id" , "text"\n"bj" , "北京，晴"\n"007" , "上海,阴" \n',
        "bj\t北京，晴\n007\t上海,阴\n",
    ],
)
def test_tables_as_spreadsheets_save_them(content):
    assert pairs(content) == ROWS


def test_other_column_names_must_be_named():
    with pytest.raises(TTSError, match="--id-column"):
        pairs("城市,预报\n北京,晴\n")
    assert pairs("城市,预报\n北京,晴\n", id_column="城市", text_column="预报") == [("北京", "晴")]


def test_a_bad_row_costs_only_itself():
    content = 'id,text\na,"没有结束\nb,晴,有风\nc,"两\n行"\nd,阴\n'
    assert pairs(content) == [2, 3, ("c", "两\n行"), ("d", "阴")]


def test_json_lines_and_arrays():
    content = '{"id": 1.10, "text": "晴"}\n{"id"\n[1]\n\n{"id": "b"}\n{"Text": "阴", "ID": "c"}'
    assert pairs(content, "jsonl") == [("1.10", "晴"), 2, 3, 5, ("c", "阴")]
    assert pairs('[\n{"id": "a",\n"text": "晴"}]', "jsonl") == [("a", "晴")]


CELLS = st.text('a晴,;\t"\n', min_size=1).map(lambda text: f"x{text}x")


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.tuples(CELLS, CELLS), max_size=4), st.sampled_from(",;\t"))
def test_what_the_csv_module_writes_is_read_back(rows, delimiter):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows([("id", "text"), *rows])
    assert pairs(file.getvalue()) == rows
