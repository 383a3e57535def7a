import re
import shutil
from functools import partial

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright

from tts.server.limits import Limits, Refusal
from tts.server.sandbox import run_apart
from tts.system.paths import SHIPPED_RULES

RULES = "words:\n  小雨: xiao4 yu1\n"
CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)


def preview(server, text="小雨", **fields):
    return httpx.post(f"{server.url}/workbench/speak", json={"text": text, **fields}, timeout=90)


def readings(response):
    return [syllable["pinyin"] for syllable in response.json()["speech"]["syllables"]]


def test_posted_rules_reach_only_their_own_request(server):
    assert readings(preview(server, rules=RULES)) == ["xiao4", "yu1"]
    plain = preview(server)
    assert readings(plain) == ["xiao2", "yu3"]
    assert str(SHIPPED_RULES) not in plain.text


def test_yaml_aliases_are_refused_by_line(server):
    rules = "words:\n  a0: &a0 [x, x]\n"
    rules += "".join(f"  a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))
    answer = preview(server, rules=rules).json()
    assert answer["speech"] is None
    assert answer["problems"][0]["line"] in (2, 3)


def test_rules_that_pass_their_time_are_refused(start):
    many = "words:\n" + "".join(f"  雨{chr(0x4E00 + n)}: yu3 yi1\n" for n in range(3000))
    answer = preview(start(rule_cpu_seconds=0.001), rules=many)
    assert (answer.status_code, answer.json()["error"]["code"]) == (400, "rules_too_costly")


@pytest.mark.parametrize("limit", ["rule_cpu_seconds", "rule_wall_seconds"])
def test_the_sandbox_stops_a_runaway_pattern(limit):
    with pytest.raises(Refusal, match="runaway"):
        run_apart(Limits(**{limit: 0.2}), partial(re.match, "(a+)+b", "a" * 99))


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
def test_the_page_in_a_browser(start):
    server = start("secret")
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        page = browser.new_page(locale="en")
        errors, requests = [], []
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(server.url)
        expect(page.locator("#error")).to_contain_text("API key")
        page.fill("#key", "secret")

        page.fill("#text", "小雨30%")
        page.click("#speak")
        expect(page.locator(".syllable.changed .pinyin").first).to_have_text("xiao2")
        expect(page.locator("#changes")).to_contain_text("30%")
        for shape in ("path.f0", "rect.tone", "rect.phrase"):
            expect(page.locator(f"#chart {shape}").first).to_be_attached()
        page.wait_for_function("() => document.getElementById('audio').duration > 1")

        page.fill("#rules", "words:\n  小雨: <img>\n")
        page.click("#apply")
        expect(page.locator("#problems")).to_contain_text("Line 2")
        expect(page.locator("#gutter .bad")).to_have_text("2")
        assert page.locator("main img").count() == 0

        page.fill("#rules", RULES)
        page.select_option("#voice", "female")
        expect(page.locator(".pinyin").first).to_have_text("xiao4")
        expect(page.locator("#changes .own").first).to_contain_text("overlay.yaml:2")
        with page.expect_download() as download:
            page.click("#download")
        assert download.value.path().read_text("utf-8") == RULES

        page.click("#language")
        expect(page.locator("h1")).to_have_text("规则工作台")
        browser.close()
    assert not errors
    assert all(url.removeprefix("blob:").startswith((server.url, "data:")) for url in requests)
