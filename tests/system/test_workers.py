from types import SimpleNamespace

import numpy as np
import pytest

from tts.engine import Engine
from tts.settings import Settings
from tts.system import workers


def test_windows_gets_no_more_workers_than_it_can_wait_for(monkeypatch):
    windows = SimpleNamespace(platform="win32")
    monkeypatch.setattr(workers, "sys", windows)
    monkeypatch.setattr("concurrent.futures.process.sys", windows)  # which then refuses 62
    with workers.process_pool(128) as pool:
        assert pool._max_workers == 61


def test_spawned_workers_render_the_same_samples(monkeypatch):
    engine = Engine(Settings(rate=1.5))
    sentences = [engine.parts(utterance) for utterance in engine.utterances("有雨。转晴。")]
    monkeypatch.setattr(workers, "sys", SimpleNamespace(platform="darwin"))
    with workers.process_pool(1) as pool:
        assert pool._mp_context.get_start_method() == "spawn"
        rendered = list(workers.ordered_map(engine.render, sentences, pool, 2))
    assert np.array_equal(
        np.concatenate(rendered), np.concatenate([*map(engine.render, sentences)])
    )


@pytest.mark.parametrize("platform", ["linux", "darwin"])
def test_large_results_come_whole_and_in_order(monkeypatch, platform):
    monkeypatch.setattr(workers, "sys", SimpleNamespace(platform=platform))
    monkeypatch.setattr(workers, "_TRAY_BYTES", 4096)
    sizes = [300, 5, 100_000, 0, 200, 7, 9000, 1]  # two of them overflow a tray
    results = list(workers.map_large_results(np.arange, sizes, jobs=2, ahead=3))
    assert [each.tolist() for each in results] == [[*range(size)] for size in sizes]
