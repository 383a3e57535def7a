from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts import TTSError
from tts.batch.template import TextTemplate

CELLS = {"甲": "晴", "乙": "", "丙": "{甲}[x]", "零": "0"}


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("{甲}[，{乙}][，{零}]。", "晴，0。"),
        ("[{甲}转{乙}]完", "完"),
        ("[{甲}[转{乙}]，]完", "晴，完"),
        ("｛ 甲 ｝［{乙}级］", "晴"),
        (r"[注]\{{甲}\}", "[注]{晴}"),
        ("{丙}", "{甲}[x]"),
    ],
)
def test_filling(source, text):
    assert TextTemplate(source).fill(CELLS) == text


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("{甲}\n晴{乙", "line 2, character 2: {"),
        ("{甲}[{乙}", r"character 4: \["),
        ("{甲}]", "character 4: ]"),
        ("{}", "holds no name"),
        ("晴", "names no column"),
    ],
)
def test_a_slip_is_named(source, message):
    with pytest.raises(TTSError, match=message):
        TextTemplate(source)


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(
    st.lists(st.sampled_from([*"<>&\"'晴", "&lt;", "</sub>", "<break/>"]), min_size=1).map("".join)
)
def test_a_cell_stays_text_inside_ssml(cell):
    (sub,) = ElementTree.fromstring(
        TextTemplate('<speak><sub alias="{a}">{a}</sub></speak>').fill({"a": cell})
    )
    assert (sub.get("alias"), sub.text, len(sub)) == (cell, cell, 0)
