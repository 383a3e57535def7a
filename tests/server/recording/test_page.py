import re
import shutil

import numpy as np
import pytest
import soundfile
from announcer import RATE, read_aloud
from playwright.sync_api import expect, sync_playwright

from tts.voice.store import load_voice

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
TEXT = "明天白天多云转小雨。"


@pytest.fixture
def page(tmp_path):
    """A browser whose microphone says TEXT again and again, with pauses between."""
    soundfile.write(tmp_path / "microphone.wav", np.pad(read_aloud(TEXT)[0], (RATE, 0)), RATE)
    flags = ["--use-fake-ui-for-media-stream", "--use-fake-device-for-media-stream"]
    flags.append(f"--use-file-for-fake-audio-capture={tmp_path / 'microphone.wav'}")
    expect.set_options(timeout=120_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=flags)
        page, errors = browser.new_page(locale="en"), []
        page.on("pageerror", lambda error: errors.append(error))
        yield page
        browser.close()
    assert not errors


def wait_for_level(page, is_loud):
    page.locator("#meter").evaluate(
        """async (meter, isLoud) => {
          while (isLoud ? meter.value < -20 : meter.value > -59) {
            await new Promise((resolve) => setTimeout(resolve, 10));
          }
        }""",
        is_loud,
    )


def record(page):
    """From one pause of the microphone to the next, as the level meter shows them."""
    wait_for_level(page, False)
    page.keyboard.press("Space")
    expect(page.locator("#verdict")).to_have_text("Recording…")
    wait_for_level(page, True)
    wait_for_level(page, False)
    page.keyboard.press("Space")
    expect(page.locator("#record")).to_contain_text("Record again")


def test_a_session_by_keyboard(open_studio, page, tmp_path):
    page.goto(open_studio(TEXT, "<b>山区</b>可能发生滑坡。"))
    expect(page.locator("#prompt rt").first).to_have_text("míng")
    page.locator("#place").click()  # a browser starts no audio before the user acts
    wait_for_level(page, True)
    record(page)
    expect(page.locator("#verdict")).to_have_text("This take is good.")
    expect(page.locator("#playback")).not_to_have_js_property("currentTime", 0)
    page.keyboard.press("Enter")
    expect(page.locator("#place")).to_have_text("Sentence 2")
    assert page.locator("#prompt b, #script b").count() == 0
    page.keyboard.press("Space")
    expect(page.locator("#verdict")).to_have_text("Recording…")
    page.keyboard.press("Escape")
    page.reload()
    expect(page.locator("#place")).to_have_text("Sentence 2")
    expect(page.locator("#tally")).to_contain_text("1 of 2 sentences")
    assert [path.name for path in (tmp_path / "session/wavs").iterdir()] == ["0001.wav"]
    page.locator("#sample").evaluate("input => input.value = '明天'")
    page.keyboard.press("b")
    expect(page.locator("#build-state")).to_have_text(re.compile("is built|could not"))
    expect(page.locator("#log")).to_contain_text("Built")
    expect(page.locator("#speech")).not_to_have_js_property("currentTime", 0)
    assert 0.3 < page.locator("#speech").evaluate("audio => audio.duration") < 2
    assert load_voice(tmp_path / "session/voice").templates.table["connected"].all()
