import pytest

from tts.text.documents.wrapping import join_lines, looks_wrapped

PARAGRAPH = "受冷空气影响，预计明天重庆大部地区有中到大雨，"
PARAGRAPH += "最高气温18℃，风速20km/h，请市民前往银行时注意安全。"


@pytest.mark.parametrize("width", range(9, 30))
def test_a_paragraph_wrapped_at_any_width_is_noticed_and_mended(width):
    lines = [PARAGRAPH[at : at + width] for at in range(0, len(PARAGRAPH), width)]
    assert list(join_lines([*lines, "", "完"])) == [PARAGRAPH + "\n", "\n", "完\n"]
    assert looks_wrapped("\n".join(lines))


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("good\nmorning", "good morning"),
        ("标题\n　　正\n文", "标题\n　　正文"),
        ("注意\n1. 带伞\n（二）防\n寒\n- 风", "注意\n1. 带伞\n（二）防寒\n- 风"),
        ("雨量\n3.5毫米，气温\n-3℃", "雨量3.5毫米，气温-3℃"),
    ],
)
def test_what_begins_a_line_of_its_own(text, joined):
    assert "".join(join_lines(text.split("\n"))) == joined + "\n"


@pytest.mark.parametrize(
    "text",
    [
        f"天气预报\n{PARAGRAPH}\n{PARAGRAPH}",
        "北京，晴转多云，3到4级\n上海，小雨转阴，2到3级\n广州，多云转晴，微风",
        "床前明月光，\n疑是地上霜。\n举头望明月，\n低头思故乡。",
    ],
)
def test_other_texts_do_not_look_wrapped(text):
    assert not looks_wrapped(text)
