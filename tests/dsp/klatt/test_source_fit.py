import numpy as np
import pytest
from synthetic import RATE, vowel

from tts.dsp.klatt.parameters import Tracks
from tts.dsp.klatt.source_fit import USUAL_SOURCE, fit_source, pulse_likeness, residuals
from tts.dsp.klatt.synthesis import synthesize
from tts.dsp.periods import measure_periods

EMPHASIS = 0.9
PERIOD = 128  # samples


def pairs(samples, first_closure):
    closures = np.arange(first_closure + 2 * PERIOD, len(samples), PERIOD)
    periods = measure_periods(samples, [closures], RATE, EMPHASIS)
    return residuals(samples, periods, np.flatnonzero(periods.voiced), EMPHASIS)


def made_with(open_quotient, breath_edge, polarity=1):
    tracks = Tracks.steady(300, RATE, F0=RATE / PERIOD, AV=60, OQ=open_quotient, FB=breath_edge)
    # The first pulse comes after half of its open phase, and a pulse's peak is 4 samples in.
    first_closure = open_quotient / 200 * PERIOD + 4
    return pairs(polarity * synthesize(tracks, np.random.default_rng(0)), first_closure)


@pytest.mark.parametrize("polarity", [1, -1])
@pytest.mark.parametrize(("open_quotient", "breath_edge"), [(30, 5500), (50, 2500), (70, 4000)])
def test_a_known_source_is_recovered(open_quotient, breath_edge, polarity):
    found = fit_source([made_with(open_quotient, breath_edge, polarity)], RATE)
    assert found.breath_edge == pytest.approx(breath_edge, rel=0.1)
    # The envelope takes some of the phase of the lowest harmonics, so the quotient reads low.
    assert 2 / 3 < found.open_quotient / open_quotient <= 1


def test_the_fitted_pulse_is_more_like_a_glottal_flow_than_an_impulse_is():
    sound = vowel("a", RATE / PERIOD, 1)
    found = pairs(sound.samples, sound.closures[0])
    source = fit_source([found], RATE)
    assert pulse_likeness(found, source.open_quotient, RATE) > pulse_likeness(found, 0, RATE) + 0.2
    assert source.breath_edge > 7000


def test_speech_without_steady_periods_gets_the_usual_source():
    assert fit_source([pairs(np.zeros(600), 0)], RATE) == USUAL_SOURCE
