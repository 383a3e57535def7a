import pytest

from tts.errors import TTSError
from tts.rulebook.book import Rulebook, RuleError
from tts.rulebook.phonology import phonology

BOOK = Rulebook()


def test_every_scalar_stays_as_written():
    table = BOOK.with_overlay("symbols:\n  no: on\n  ~: 12:30\n  010: yes").user_table("symbols")
    assert {key: entry.value for key, entry in table.items()} == {
        "no": "on",
        "~": "12:30",
        "010": "yes",
    }


@pytest.mark.parametrize(
    ("text", "line", "problem"),
    [
        ("words:\n  词: ci2\n  词: ci4", 3, "already given on line 2"),
        ("words:\n  a: b\nwords:\n  c: d", 3, "already given on line 1"),
        ('symbols:\n  a: "\\b"', 2, "U+0008"),
        ('symbols:\n  a: "\\d"', 2, "single quotes"),
        ("words:\n  词：ci2", 2, "full-width colon"),
        ("words：\n  词: ci2", 1, "full-width colon"),
        ("words:\n  词：ci2\n  字: zi4", 2, "full-width colon"),
        ("words:\n  字: zi4\n  词：ci2\n  句: ju4", 3, "full-width colon"),
        ("words: {词：ci2}", 1, "full-width colon"),
        ("words:\n  词:ci2", 2, "space after the colon"),
        ("classes:\n  a: [b，c]", 2, "full-width comma"),
        ("pauses:\n  - id: a\n    when: {tone: 3，break: 1}", 3, "full-width comma"),
        ("words:\n\u3000词: ci2", 2, "space"),
        ("words:\n  词\u3000: ci2", 2, "space"),
        ("words:\n\t词: ci2", 2, "tab"),
        ("words: &a {}\nunits: *a", 1, "aliases"),
        ("words: !!python/object {}", 1, "tags"),
        ("words: " + "[" * 50_000, 1, "nest"),
        ("words: {}\n---\nunits: {}", 2, "one document"),
        ("words:\n  a: \x08", 2, "control character"),
        ("# new\nversion: 2", 2, "version 1, not 2"),
        ("\nword:\n  词: ci2", 2, "did you mean words?"),
        ("pauses:\n  a: b", 1, "list of rules"),
        ("pauses:\n  - ms: 1", 2, "needs an id"),
        ("pauses:\n  - id: a\n  - id: a", 3, "already used on line 2"),
        ("normalize:\n  - {id: below-zer, off: yes}", 2, "did you mean below-zero?"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_trap_is_reported_with_file_and_line(text, line, problem):
    with pytest.raises(RuleError) as caught:
        BOOK.with_overlay(text, "a.yaml").table("normalize")
    assert str(caught.value).startswith(f"a.yaml:{line}: ")
    assert problem in caught.value.problem


def test_rules_are_added_in_front_replaced_in_place_and_switched_off():
    first, second, *rest = (entry.key for entry in BOOK.rules("normalize"))
    text = f"normalize: [{{id: {second}, say: 一}}, {{id: mine}}, {{id: {first}, off: yes}}]"
    rules = BOOK.with_overlay(text).rules("normalize")
    assert [entry.key for entry in rules] == ["mine", second, *rest]
    assert rules[1].value["say"] == "一"
    assert "km" not in BOOK.with_overlay("units: {km: off}").table("units")
    assert "km" in BOOK.table("units")


def test_an_overlay_recompiles_only_what_it_touches():
    def outer(book):
        return [phonology(book)]

    assert BOOK.with_overlay("units: {a: 安}").compiled(outer) is BOOK.compiled(outer)
    assert BOOK.with_overlay("spellings: {a: a}").compiled(outer) is not BOOK.compiled(outer)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gbk", "big5"])
def test_a_folder_is_read_as_people_save_it(tmp_path, encoding):
    (tmp_path / "a.YML").write_bytes("units:\r\n  u: 公里\r\n  v: 天\r\n".encode(encoding))
    (tmp_path / "._a.yaml").write_bytes(b"\0\5\x16")
    entry = Rulebook(tmp_path).table("units")["u"]
    assert (entry.value, entry.line) == ("公里", 2)


def test_a_large_file_is_cached_but_never_stale(tmp_path):
    path = tmp_path / "a.yaml"
    for value in "甲乙":
        path.write_text("#" * 30_000 + f"\nunits: {{u: {value}}}", "utf-8")
        assert Rulebook(tmp_path).table("units")["u"].value == value


def test_two_files_may_not_give_the_same_key(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.yaml").write_text("units: {u: x}")
    with pytest.raises(RuleError, match=r"b\.yaml:1: u is already given at .*a\.yaml:1"):
        Rulebook(tmp_path)


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(TTSError, match="nowhere: no such rule folder"):
        Rulebook(tmp_path / "nowhere")
