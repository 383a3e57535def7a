"""The workbench as a visitor uses it, in Chromium."""

import re
import shutil

import pytest
import soundfile
import yaml
from playwright.sync_api import expect, sync_playwright

RULES = "words:\n  小雨: xiao4 yu1\n"
CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        yield browser
        browser.close()


@pytest.fixture
def visit(browser):
    """Open the page, and afterwards see that it threw nothing and asked no other host."""
    contexts, errors, strangers = [], [], []

    def visit(server, locale="en"):
        contexts.append(browser.new_context(locale=locale))
        page = contexts[-1].new_page()
        own = (server.url, f"blob:{server.url}", "data:")
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda sent: sent.url.startswith(own) or strangers.append(sent.url))
        page.goto(server.url)
        return page

    yield visit
    for context in contexts:
        context.close()
    assert (errors, strangers) == ([], [])


def speak(page, text):
    page.fill("#text", text)
    page.click("#speak")
    expect(page.locator(".character").first).to_have_text(text[0])


def saved(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value


def test_a_visitor_hears_a_text_and_mends_a_rule(visit, start):
    page = visit(start("secret"))
    expect(page.locator("#error")).to_contain_text("API key")
    page.fill("#key", "secret")

    speak(page, "小雨30%")
    expect(page.locator(".syllable.changed .pinyin").first).to_have_text("xiáo")
    expect(page.locator("#changes")).to_contain_text("30%")
    expect(page.locator("#changes")).to_contain_text(re.compile(r"pause \d+ ms"))
    for shape in ("path.f0", "rect.tone", "rect.phrase"):
        expect(page.locator(f"#chart {shape}").first).to_be_attached()
    page.wait_for_function("() => document.getElementById('audio').duration > 1")
    heard = page.evaluate("document.getElementById('audio').duration")
    audio = soundfile.info(saved(page, "#save-audio").path())
    assert audio.duration == pytest.approx(heard, abs=0.01)

    page.fill("#rules", "words:\n  小雨: <img>\n")
    page.click("#apply")
    expect(page.locator("#problems")).to_contain_text("Line 2")
    expect(page.locator("#gutter .bad")).to_have_text("2")
    assert page.locator("main img").count() == 0

    page.fill("#rules", RULES + "pauses: [{id: a, when: {pos: noun}, ms: 1}]\n")
    page.select_option("#voice", "female")
    expect(page.locator(".pinyin").first).to_have_text("xiào")
    expect(page.locator("#changes .own").first).to_contain_text("overlay.yaml:2")
    expect(page.locator("#problems .warning").first).to_contain_text("pos is never noun")
    expect(page.locator("#gutter .doubtful")).to_have_text("3")


def test_choosing_a_reading_writes_its_rule(visit, server):
    page = visit(server)
    speak(page, "银行")
    for marked, reading in (("xíng", "yin2 xing2"), ("háng", "yin2 hang2")):
        page.locator(".syllable").last.click()
        page.get_by_role("button", name=marked, exact=True).click()
        expect(page.locator(".pinyin").last).to_have_text(marked)
        assert yaml.safe_load(page.input_value("#rules")) == {"words": {"银行": reading}}
    page.locator(".syllable").last.click()
    page.keyboard.press("Escape")
    expect(page.locator("#choices")).to_be_hidden()


def test_a_file_is_opened_and_saved_under_its_name_and_unsaved_rules_are_kept(visit, server):
    page = visit(server)
    speak(page, "小雨")
    file = {"name": "我的.yaml", "mimeType": "text/yaml", "buffer": RULES.encode("gbk")}
    page.fill("#rules", "# unsaved")
    with page.expect_event("dialog") as asked:
        page.once("dialog", lambda dialog: dialog.dismiss())
        page.set_input_files("#file", file)
    assert "not been saved" in asked.value.message
    assert page.input_value("#rules") == "# unsaved"

    page.once("dialog", lambda dialog: dialog.accept())
    with page.expect_file_chooser() as chooser:
        page.click("#open")
    chooser.value.set_files(file)
    expect(page.locator("#changes .own").first).to_contain_text("我的.yaml:2")
    assert saved(page, "#download").path().read_text("utf-8") == RULES


def test_the_chinese_page_has_no_english_labels_and_links_to_its_help(visit, server):
    page = visit(server, "zh-CN")
    speak(page, "有雨，OK？")
    labels = page.locator(
        "[data-say]:not(#language), option, #stages button, .axis"
    ).all_text_contents()
    assert set(re.findall("[A-Za-z]{2,}", " ".join(labels))) == {"API", "Ctrl", "ln"}
    page.get_by_role("button", name="时长", exact=True).click()
    assert not re.search(
        "factor|ms|db", " ".join(page.locator("#changes td:nth-child(3)").all_text_contents())
    )
    with page.expect_popup() as opened:
        page.click("#help")
    expect(opened.value.locator(":target h1")).to_have_text("工作台使用说明")
    page.click("#language")
    expect(page.locator("h1")).to_have_text("Rule workbench")


def test_tone_marks_and_rows_are_written_in_the_right_place(visit, server):
    page = visit(server)

    def call(module, function, *arguments):
        script = f"async (given) => (await import('./static/{module}.js')).{function}(...given)"
        return page.evaluate(script, list(arguments))

    digits = "hao3 xue2 gou3 gui4 liu2 lv4 nve4 dianr3 de5 n2 huo3 er4 k+yi.b-4"
    marks = "hǎo xué gǒu guì liú lǜ nüè diǎnr de ń huǒ èr k+yi.b-4"
    assert call("pinyin", "withToneMarks", digits) == marks

    for rules in (
        "",
        "# words:\n#   银行: a",
        "units:\n  u: 甲",
        "words:\nunits: {u: 甲}",
        "words:  # mine\n    行: b  # why\n\n# next\nunits:\n  银行: 甲\n",
        "words:\n  '银行': a  # why\n  行: b",
        "words:\n  银行:\n    reading: a\n    pos: n\n  行: b",
        "words:\n  银行:\n    pos: n",
        "words:\n  银行: {pos: n, reading: a}",
        "words:\n  银行: {pos: n}",
        "words: {}",
        "words: {行: b}",
        "words: {大银行: c, 银行: a, 行: b}",
        "words:\n  {行: b,\n  银行: a}",
    ):
        expected = yaml.safe_load(rules) or {}
        words = expected["words"] = expected.get("words") or {}
        old = words.get("银行")
        words["银行"] = old | {"reading": "x y"} if isinstance(old, dict) else "x y"
        written = call("rule-text", "withWord", rules, "银行", "x y")
        assert yaml.safe_load(written["text"]) == expected, rules
        assert written["text"].count("#") == rules.count("#")
