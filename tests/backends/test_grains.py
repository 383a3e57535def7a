from pathlib import Path

import numpy as np

from tts.backends import grains
from tts.backends.grains import UNIT_AMPLITUDE, GrainStore
from tts.voice.store import load_voice

VOICE = load_voice(Path(__file__).parents[1] / "voice/data/format-2")
ROWS = np.random.default_rng(0).permutation(len(VOICE.code.period))


def store():
    return GrainStore(VOICE.code, VOICE.decoder)


def test_a_grain_does_not_depend_on_what_was_asked_for_before():
    used = store()
    for row in ROWS[:5]:
        used[np.array([row])]
    assert np.array_equal(used[ROWS], store()[ROWS])
    assert np.array_equal(used[ROWS], store()[ROWS])


def test_a_full_store_gives_the_same_grains(monkeypatch):
    expected = store()[ROWS]
    monkeypatch.setattr(grains, "_CAPACITY_BYTES", 100_000)
    small = store()
    assert np.array_equal(small[ROWS], expected)
    assert np.array_equal(small[ROWS], expected)


def test_the_grains_have_one_energy():
    energies = np.square(store()[ROWS] / UNIT_AMPLITUDE).sum(axis=1)
    assert 0.9 < np.median(energies) < 1.3
