import numpy as np
import pytest

from tts.plan import F0_STEP
from tts.prosody.fujisaki import contour

NONE = np.zeros((0, 4))


def test_the_windowed_sum_equals_the_equations():
    rng = np.random.default_rng(1)
    starts = rng.uniform(-0.5, 3.2, 30)
    tones = np.column_stack(
        [starts, starts + rng.uniform(0, 0.3, 30), rng.normal(0, 0.3, 30), rng.uniform(8, 90, 30)]
    )
    phrases = np.array([[-0.3, -0.3, 0.4, 2], [1.234, 1.234, -0.1, 3], [9, 9, 1, 2]])
    times = np.arange(600) * F0_STEP
    expected = np.zeros(600)
    for start, _, amplitude, alpha in phrases:
        t = np.maximum(times - start, 0)
        expected += amplitude * alpha**2 * t * np.exp(-alpha * t)
    for start, end, amplitude, beta in tones:
        for edge, sign in ((start, 1), (end, -1)):
            t = np.maximum(times - edge, 0)
            expected += sign * amplitude * np.minimum(1 - (1 + beta * t) * np.exp(-beta * t), 0.9)
    np.testing.assert_allclose(contour(phrases, tones, 600), expected, atol=1e-9)


def test_a_phrase_command_peaks_after_one_time_constant():
    curve = contour(np.array([[0, 0, 0.5, 2.0]]), NONE, 400)
    assert curve.argmax() * F0_STEP == pytest.approx(0.5)
    assert curve.max() == pytest.approx(1 / np.e)
