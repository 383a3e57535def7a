import httpx
import numpy as np
import pytest
import soundfile
from announcer import RATE, read_aloud

from tts.building.corpus.names import Name
from tts.cli.main import main
from tts.server.recording.studio import with_tone_mark

TEXT, OTHER = "台风正在向西北方向移动。", "山区可能发生滑坡和泥石流。"


def ask(method, url, **options):
    return httpx.request(method, url, trust_env=False, timeout=120, **options)


def send(url, number, samples, **options):
    content = samples.astype("<f4").tobytes()
    return ask("POST", f"{url}takes/{number}?rate={RATE}", content=content, **options)


def test_each_take_is_checked_and_replaced_ones_are_kept(open_studio, tmp_path):
    url, (clean, times) = open_studio(OTHER, TEXT), read_aloud(TEXT)
    noise = np.random.default_rng(0).normal(0, 0.015, len(clean))
    takes = {
        "clipped": 4 * clean,
        "noisy": clean + noise,
        "unrelated": read_aloud(OTHER)[0],
        "cut": clean[: round((times[-1, 1] - 0.1) * RATE)],
    }
    for kind, samples in takes.items():
        assert kind in [fault["kind"] for fault in send(url, 1, samples).json()["faults"]]
    assert send(url, 1, clean).json()["faults"] == []
    assert send(url, 1, np.zeros(RATE)).json() is None
    folder = tmp_path / "session"
    assert soundfile.read(folder / "wavs/0001.wav")[0] == pytest.approx(clean, abs=1e-4)
    assert soundfile.read(folder / "replaced/0001-2.wav")[0] == pytest.approx(
        clean + noise, abs=1e-4
    )
    assert len(list((folder / "replaced").iterdir())) == 4
    assert (folder / "metadata.csv").read_text("utf-8") == f"0001|{TEXT}\n"
    # A take stays with its sentence when the script is edited between sessions.
    (folder / "script.txt").write_text(f"{TEXT}\n\n你好。\n", "utf-8")
    prompts = ask("GET", open_studio() + "session").json()["prompts"]
    assert [(each["text"], each["faults"]) for each in prompts] == [(TEXT, []), ("你好。", None)]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.test"},
        {"Host": "localhost.other.test"},
        {"Origin": "http://other.test"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_other_origins_and_hosts_are_refused(open_studio, tmp_path, headers):
    url = open_studio(TEXT)
    assert ask("GET", url + "session", headers=headers).status_code == 403
    assert send(url, 0, np.zeros(9), headers=headers).status_code == 403
    assert ask("POST", url + "build", headers=headers).status_code == 403


def test_bad_requests_and_a_link_out_of_the_folder(open_studio, tmp_path):
    url = open_studio(TEXT)
    for method, path, status in [
        ("GET", "static/%2e%2e/handler.py", 404),
        ("GET", "takes/0", 404),
        ("POST", "takes/1?rate=16000", 404),
        ("POST", "takes/0?rate=1", 400),
        ("POST", "build", 400),
        ("POST", "speech", 400),
    ]:
        assert ask(method, url + path).status_code == status, path
    assert ask("POST", url + "speech", content=bytes(4000)).status_code == 413
    (tmp_path / "outside").mkdir()
    (tmp_path / "session/wavs").symlink_to(tmp_path / "outside")
    assert "leads out of" in send(url, 0, read_aloud(TEXT)[0]).json()["error"]
    assert not list((tmp_path / "outside").iterdir())


def test_a_folder_of_other_files_is_refused(tmp_path, capsys):
    (tmp_path / "metadata.csv").write_text("mine")
    assert main(["voice", "record", str(tmp_path)]) == 1
    assert "name a new folder" in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["metadata.csv"]


def test_tone_marks():
    names = [("liu", 2), ("gui", 4), ("lve", 4), ("nv", 3), ("zhou", 1), ("dianr", 3), ("de", 5)]
    marked = " ".join(with_tone_mark(Name(*name)) for name in names)
    assert marked == "liú guì lüè nǚ zhōu diǎnr de"
