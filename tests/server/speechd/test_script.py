import html

from hypothesis import given, settings
from hypothesis import strategies as st

from tts.server.speechd.script import IndexMark, Script, read_script, unwrap_resumed

texts = st.lists(st.text("雨a1.<>&;\"' \n/", max_size=8), min_size=1, max_size=4)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(texts)
def test_plain_text_and_the_places_of_its_marks_survive(pieces):
    body = "".join(f'<mark name="{n}"/>{html.escape(p, False)}' for n, p in enumerate(pieces))
    marks = tuple(IndexMark(str(n), len("".join(pieces[:n]))) for n in range(len(pieces)))
    assert read_script(f"<speak>{body}</speak>", str) == Script("".join(pieces), marks, False)


def test_other_markup_is_kept_for_the_engine():
    script = read_script("<speak>a&lt;<break/><mark name='x>&amp;'></mark>b</speak>", str.upper)
    assert script == Script("<speak>A&lt;<break/>B</speak>", (IndexMark("x>&", 20),), True)


def test_the_wrapping_of_a_resumed_message_is_undone():
    plain = message = "<speak>a&lt;b</speak>"
    for _ in range(3):
        message = f"<speak>{html.escape(message.removesuffix('</speak>'))}</speak>"
        assert unwrap_resumed(message) == plain
    assert unwrap_resumed(f"<speak><speak>{plain}") == plain
    quoted = f"<speak>{html.escape(plain)}</speak>"
    assert unwrap_resumed(quoted) == quoted
