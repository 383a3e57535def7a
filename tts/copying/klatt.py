"""Label-assisted copy synthesis (Scheffers and Simpson): from a recording to Klatt tracks."""

from typing import NamedTuple

import numpy as np

from tts.backends.klatt import apply_rules
from tts.copying.measure import Measured
from tts.dsp.klatt.analysis import Spectra, analyse_spectra
from tts.dsp.klatt.parameters import Tracks
from tts.dsp.klatt.source_fit import fit_source, residuals
from tts.rulebook.book import Rulebook
from tts.rulebook.klatt_labels import Segment
from tts.rulebook.klatt_sources import Evidence, SourceRules
from tts.rulebook.klatt_voice import VoiceRules
from tts.voice.format import EMPHASIS, SAMPLE_RATE

_HISS = 1500  # Hz; a frame hisses if half of its energy lies higher
_SILENCE = 1e-5  # RMS


class KlattCopy(NamedTuple):
    tracks: Tracks
    labels: list[str]  # of each row
    rules: list[str]  # the id of the rule that set each row's sources


def copy_klatt(
    measured: Measured, segments: list[Segment], book: Rulebook, rng: np.random.Generator
) -> KlattCopy:
    """`segments` follow each other from time 0; there may be none."""
    rules, times, rms = book.compiled(SourceRules), measured.times, measured.rms()
    segments = segments or [Segment(0, np.inf, "")]
    pitch = measured.f0 > 0
    evidence = Evidence.at(times, segments, pitch, 2 * measured.rms(_HISS) ** 2 > rms**2)
    chosen = rules.choose(evidence)
    voiced = rules.voiced[chosen]
    stretches = np.cumsum(np.diff(voiced, prepend=False))
    spectra = Spectra(
        measured.envelopes(), stretches, voiced, rules.nasal[chosen], rules.fricative[chosen]
    )
    tracks = analyse_spectra(spectra, measured.usual_f0, SAMPLE_RATE, EMPHASIS)
    # A rule may voice a frame in which no pitch was found.
    tracks["F0"] = (
        np.interp(times, times[pitch], measured.f0[pitch]) if pitch.any() else measured.usual_f0
    )
    periods = measured.periods
    voice = residuals(measured.samples, periods, np.flatnonzero(periods.voiced), EMPHASIS)
    tracks["OQ"], tracks["FB"] = fit_source([voice], SAMPLE_RATE)
    phonation = book.compiled(VoiceRules).phonation()
    apply_rules(tracks, rules, chosen, rms * (rms > _SILENCE), phonation, rng)
    names = [*(rule.entry.key for rule in rules.rules), ""]
    return KlattCopy(
        tracks, [segments[i].label for i in evidence.owners], [names[i] for i in chosen]
    )
