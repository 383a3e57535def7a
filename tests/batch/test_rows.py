import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts import TTSError
from tts.batch.rows import read_rows
from tts.batch.template import TextTemplate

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


@pytest.mark.parametrize("header", ["編號,內容", "序號,文字", "filename,台词", "Ｉ Ｄ,TEXT"])
def test_other_usual_headers(header):
    assert pairs(f"{header}\na,晴\n") == [("a", "晴")]


@pytest.mark.parametrize(
    ("content", "is_doubtful"),
    [
        ("audio,播报词\na1,北京晴。\n", True),
        ("列1,列2\n001,北京晴。\n", True),
        ("bj,北京晴。\nsh,上海阴。\n", False),
        ("a1,北京晴\na2,上海阴\n", False),
    ],
)
def test_a_first_row_that_may_be_a_header_is_warned_of(content, is_doubtful):
    assert [bool(row.warning) for row in read_rows(content, "csv")] == [is_doubtful, False]


@pytest.mark.parametrize(
    ("content", "layout"),
    [
        ("今日预报,,\n风, 城 市 ,低\n,北京,-3\n5级,上海,0\n", "csv"),
        ("城市\t低\t风\t备注\n北京\t-3\n上海\t0\t5级\t甲,乙\n", "csv"),
        (
            '[{"城市": "北京", "低": -3, "风": null}, {"城市": "上海", "低": 0, "风": "5级"}]',
            "json",
        ),
        ('{"城市": "北京", "低": -3}\n{"城市": "上海", "低": 0, "风": ["5级"]}', "json"),
        ('{"低": 0, "表": [{"城市": "北京", "低": -3}, {"城市": "上海", "风": "5级"}]}', "json"),
    ],
)
def test_a_template_is_filled_from_any_table(content, layout):
    template = TextTemplate("{城市}{低}℃[，{风}]。")
    assert pairs(content, layout, id_column="城市", template=template) == [
        ("北京", "北京-3℃。"),
        ("上海", "上海0℃，5级。"),
    ]


def test_one_json_object_is_a_row_with_its_inner_values():
    content = '{"city": "北京", "wind": {"force": 3}, "days": [{"high": 8.50}]}'
    template = TextTemplate("{city}{wind.force}级{days.1.high}℃")
    assert pairs(content, "json", template=template) == [("0001", "北京3级8.50℃")]
    with pytest.raises(TTSError, match="line 3: not JSON"):
        pairs('[\n{"id": "a"}\n{"id": "b"}]', "json")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("预报\n城市,天汽\n北京,晴\n", 'no column is named "天气"; the columns are 城市, 天汽'),
        ("城市,天气,天气\n北京,晴,阴\n", '2 columns are named "天气"'),
    ],
)
def test_a_column_that_cannot_be_found_is_named(content, message):
    with pytest.raises(TTSError, match=message):
        pairs(content, template=TextTemplate("{城市}{天气}"))


def test_an_empty_cell_or_an_error_fails_its_row_and_a_reading_is_no_column():
    rows = read_rows("低,x\n,x\n#N/A,x\n1,#N/A\n", "csv", template=TextTemplate("单{shan4}县{低}℃"))
    assert "低 is empty" in rows[0].problem
    assert "#N/A" in rows[1].problem
    assert rows[2].text == "单{shan4}县1℃"
    with pytest.raises(TTSError, match="temp1"):
        read_rows("低\n1\n", "csv", template=TextTemplate("气温{temp1}{低}"))
