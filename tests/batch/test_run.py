import os
from concurrent.futures import ThreadPoolExecutor

import pytest
from distributed import Client, LocalCluster

from tts import Synthesizer, TTSError
from tts.cli.main import main

TEXTS = {"北京": "北京晴，18℃。", "sh": "上海有雨。", "3": "广州多云。"}


@pytest.fixture(scope="module")
def synthesizer():
    return Synthesizer()


def contents(results):
    return {name: path.read_bytes() for name, path in results.items()}


def test_any_executor_gives_the_same_files(tmp_path, synthesizer):
    alone = contents(synthesizer.batch(TEXTS, tmp_path / "alone"))
    synthesizer.save(TEXTS["sh"], tmp_path / "sh.wav")
    assert alone["sh"] == (tmp_path / "sh.wav").read_bytes()
    with ThreadPoolExecutor(3) as threads:
        assert contents(synthesizer.batch(TEXTS, tmp_path / "threads", executor=threads)) == alone
    with (
        LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster,
        Client(cluster) as client,
    ):
        executor = client.get_executor()
        assert contents(synthesizer.batch(TEXTS, tmp_path / "dask", executor=executor)) == alone


def test_resume_remakes_only_what_changed(tmp_path, synthesizer):
    def remade(synthesizer, texts):
        for path in tmp_path.glob("*.wav"):
            os.utime(path, (0, 0))
        return {name for name, p in synthesizer.batch(texts, tmp_path).items() if p.stat().st_mtime}

    assert remade(synthesizer, TEXTS) == set(TEXTS)
    assert remade(synthesizer, TEXTS) == set()
    (tmp_path / "sh.wav").write_bytes(b"RIFF")
    (tmp_path / "3.wav").unlink()
    assert remade(synthesizer, TEXTS) == {"sh", "3"}
    assert remade(synthesizer, TEXTS | {"sh": "上海晴。"}) == {"sh"}
    assert remade(synthesizer.replace(rate=2), TEXTS) == set(TEXTS)
    (tmp_path / "rules").mkdir()
    for reading in ("shang4 hai3", "shang4 hai2"):
        (tmp_path / "rules/a.yaml").write_text(f"words:\n  上海: {reading}\n", "utf-8")
        assert "sh" in remade(synthesizer.replace(rules=tmp_path / "rules"), TEXTS)


def test_no_id_writes_outside_the_folder(tmp_path, synthesizer):
    folder = tmp_path / "out"
    folder.mkdir()
    (folder / "link.wav").symlink_to(tmp_path / "target")
    bad = ["../a", str(tmp_path / "b"), "..", "c\\d", "e\0", "", "f" * 300, "LINK"]
    results = synthesizer.batch(dict.fromkeys(["link", *bad], "晴"), folder)
    assert {name for name, result in results.items() if isinstance(result, TTSError)} == set(bad)
    assert os.listdir(tmp_path) == ["out"]
    assert sorted(os.listdir(folder)) == [".tts-batch", "link.wav"]


def test_the_command_reports_a_bad_row_and_goes_on(tmp_path, capsys):
    table = tmp_path / "a.csv"
    table.write_bytes(
        "编号,文本\r\n北京,今天晴，降水概率30%\r\n空,\r\n上海,明天有雨\r\n".encode("gbk")
    )
    arguments = ["batch", str(table), "--output-dir", str(tmp_path), "--subtitles", "srt", "-j1"]
    assert main(arguments) == 1
    log = capsys.readouterr().err
    assert "a.csv:3: '空': there is no text" in log
    assert "2 made" in log
    assert "30%" in (tmp_path / "北京.srt").read_text("utf-8")
    assert (tmp_path / "上海.wav").stat().st_size > 10_000
