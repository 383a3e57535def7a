"""Every YAML recipe in the manual and the workbench is valid, and each row has an effect."""

import html
import re
import textwrap
from difflib import get_close_matches
from pathlib import Path

import pytest

from tts.checking.check import check_overlay
from tts.checking.misses import Trial
from tts.checking.sections import KEYED
from tts.engine import Engine, Resources
from tts.rulebook.book import Rulebook, RuleError
from tts.rulebook.sources import parts_of_text
from tts.settings import Settings
from tts.text.characters import simplify

ROOT = Path(__file__).parents[2]
STATIC = ROOT / "tts/server/static"
BOOK = Rulebook()
FORECAST = "上海明天白天有小雨，-5℃，好不好？"
# How a table's key is put into a text in which its row should apply.
FRAMES = {"units": ["5{}"], "currencies": ["{}5", "5{}"], "abbreviations": ["{}", "{}5"]}
BACKENDS = {"klatt": "klatt", "routes": "dynamical", "voiced_sounds": "dynamical"}


def recipes():
    for page in sorted(
        [*ROOT.glob("docs/**/*.md"), *ROOT.glob("README*.md"), *ROOT.glob("rules/**/*.md")]
    ):
        text = page.read_text("utf-8")
        for found in re.finditer(r"```ya?ml\n(.*?)```", text, re.DOTALL):
            recipe = textwrap.dedent(found[1])
            # The manual also shows other programs' YAML, which names no section of the rules.
            names = re.findall(r"(?m)^(\w+):", recipe)
            if any(get_close_matches(name, BOOK.sections, cutoff=0.8) for name in names):
                yield pytest.param(
                    recipe, id=f"{page.name}:{text.count(chr(10), 0, found.start()) + 1}"
                )
    shown = re.findall(r"<pre>(.*?)</pre>", (STATIC / "help.html").read_text("utf-8"), re.DOTALL)
    for recipe in dict.fromkeys(shown):
        yield pytest.param(html.unescape(recipe), id=f"help.html:{recipe.partition(':')[0]}")
    for starter in set(
        re.findall(r"\n\n(# \w+:\n.*?)`", (STATIC / "strings.js").read_text("utf-8"), re.DOTALL)
    ):
        yield pytest.param(re.sub("(?m)^# ", "", starter), id="starter")


def texts_in(value):
    """A rule's examples."""
    given = value.get("examples", []) if isinstance(value, dict) else []
    return [
        text
        for item in ([given] if isinstance(given, str | dict) else given)
        for text in ([item] if isinstance(item, str) else item)
    ]


def probes(section, key, parts):
    """Texts in which a row may show: the recipe's and the replaced rule's examples, and its key."""
    own = [text for part in parts for _, value, _ in part.rows() for text in texts_in(value)]
    replaced = BOOK.table(section).get(key)
    framed = (
        [frame.format(key) for frame in FRAMES.get(section, ["{}"])] if section in KEYED else []
    )
    words = [
        word
        for part in parts
        for name, value, _ in part.rows()
        for word in re.findall("[一-鿿]+", f"{name} {value}")
    ]
    carried = [frame.format(word) for word in words for frame in ("2{}", "他说{}了三天雨")]
    return [*framed, *own, *texts_in(replaced and replaced.value), FORECAST, *carried]


def reading(text, book):
    return [
        (each.spoken, each.syllables, each.tone_commands, each.phrase_commands)
        for each in Trial(text, book).utterances
    ]


def sound(section, book):
    backend = next((name for part, name in BACKENDS.items() if part in section), "melp")
    engine = Engine(Settings(backend=backend), Resources(book))
    return [samples.tobytes() for _, samples in engine.stream(FORECAST)]


def changes_something(section, key, parts):
    book = BOOK.with_parts(parts)
    others = [
        part._replace(rows=[row for row in part.rows() if row[0] != key].copy)
        if part.section == section
        else part
        for part in parts
    ]
    try:
        without = BOOK.with_parts(others)
        if any(
            reading(text, book) != reading(text, without) for text in probes(section, key, parts)
        ):
            return True
    except RuleError:  # another row of the recipe needs this one
        return True
    return sound(section, book) != sound(section, without)


def says_what_it_gives(section, key, parts):
    """A row may repeat the shipped reading, to show how one is written, but it must be used."""
    book = BOOK.with_parts(parts)
    entry = book.user_table(section)[key]
    for text in probes(section, key, parts):
        trial = Trial(text, book)
        if trial.changes_by(entry):
            said = [syllable for each in trial.utterances for syllable in each.syllables]
            forms = [" ".join(s.citation for s in said), " ".join(s.pinyin for s in said)]
            forms.append("".join(each.spoken for each in trial.utterances))
            plain = isinstance(entry.value, str) and re.fullmatch(
                r"([a-z]+\d ?)+|[一-鿿]+", entry.value
            )
            return not plain or any(simplify(entry.value, book) in form for form in forms)
    return False


def idle_rows(recipe):
    parts = parts_of_text(recipe, "recipe.yaml")
    return [
        key
        for part in parts
        for key, value, _ in part.rows()
        if not (
            says_what_it_gives if part.section in KEYED and value != "off" else changes_something
        )(part.section, key, parts)
    ]


@pytest.mark.parametrize("recipe", list(recipes()))
def test_a_recipe_is_valid_and_each_row_has_its_effect(recipe):
    report = check_overlay(BOOK, recipe)
    assert list(map(str, report.errors + report.warnings)) == []
    assert idle_rows(recipe) == []


def test_rows_that_do_nothing_would_be_noticed():
    idle = "durations: [{id: same, factor: 1, examples: [有雨]}]\ntiming: {tempo: 2}"
    assert idle_rows(idle) == ["same"]
    assert len(list(recipes())) > 15
