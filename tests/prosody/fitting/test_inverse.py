import numpy as np

from tts.prosody.fitting.inverse import Commands, fit_commands

TRUTH = Commands(
    np.log(120),
    np.array([[-0.2, -0.2, 0.4, 2.5], [1.3, 1.3, 0.25, 2.5]]),
    np.array(
        [[0.2, 0.45, 0.35, 25], [0.7, 0.9, -0.4, 25], [1.1, 1.35, 0.25, 25], [1.9, 2.2, -0.3, 25]]
    ),
)
FRAMES = np.arange(600)


def guess():
    phrases = TRUTH.phrases + np.array([[0.08, 0.08, -0.15, 0], [-0.08, -0.08, 0.1, 0]])
    tones = TRUTH.tones + np.array([0.04, -0.04, 0, 0])
    tones[:, 2] = 0.15 * np.sign(tones[:, 2])
    return Commands(np.log(128), phrases, tones)


def assert_recovered(found, seconds, amplitude):
    np.testing.assert_allclose(found.tones[:, :2], TRUTH.tones[:, :2], atol=seconds)
    np.testing.assert_allclose(found.phrases[:, :2], TRUTH.phrases[:, :2], atol=3 * seconds)
    np.testing.assert_allclose(found.tones[:, 2], TRUTH.tones[:, 2], atol=amplitude)
    np.testing.assert_allclose(found.phrases[:, 2], TRUTH.phrases[:, 2], atol=amplitude)


def test_known_commands_are_recovered():
    assert_recovered(fit_commands(FRAMES, TRUTH.log_f0(FRAMES), guess(), 0.005), 0.001, 0.003)


def test_they_are_recovered_through_noise_gaps_and_octave_errors():
    rng = np.random.default_rng(0)
    frames = FRAMES[FRAMES % 50 > 10]
    heard = TRUTH.log_f0(frames) + rng.normal(0, 0.015, len(frames))
    heard[rng.random(len(frames)) < 0.03] -= np.log(2)
    assert_recovered(fit_commands(frames, heard, guess()), 0.012, 0.03)


def test_the_slopes_are_the_derivatives():
    for edge in range(3):
        nudged = TRUTH._replace(tones=TRUTH.tones.copy(), phrases=TRUTH.phrases.copy())
        nudged.tones[1, edge] += 1e-7
        nudged.phrases[0, edge] += 1e-7
        change = TRUTH.slopes(FRAMES) @ (nudged.vector() - TRUTH.vector())
        np.testing.assert_allclose(nudged.log_f0(FRAMES) - TRUTH.log_f0(FRAMES), change, atol=1e-10)
