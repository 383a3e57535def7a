"""Measure the claims of Banbrook and McLaughlin on real vowels, and the back end's speed.

python tools/reproduce_dynamical.py [RECORDINGS] [--texts FILE]

Without RECORDINGS, the vowels are those of Debian's gcin-voice package.
"""

import argparse
import sys
import time
from pathlib import Path

import numpy as np
import soxr
from build_voice import read_package

from tts import Synthesizer
from tts.backends.dynamical import Dynamical, de_emphasize, monotone, random_trajectory
from tts.building.build import build_voice
from tts.building.corpus.recordings import read_recordings
from tts.building.provenance import GCIN_PACKAGE
from tts.building.take import Take
from tts.dsp import lpc
from tts.dsp.dynamical import attractor
from tts.dsp.dynamical.prediction import period_difference, prediction_errors
from tts.errors import TTSError
from tts.rulebook.book import Rulebook
from tts.voice.format import EMPHASIS, ORDER, SAMPLE_RATE, Voice

VOWELS = ("a", "e", "yi", "wu", "yu")
SHIFTS = (-6, -3, 3, 6)  # semitones
MODELS = ((4, 40), (attractor.DIMENSION, 40), (attractor.DIMENSION, 200))  # dimension, neighbours


def steady_part(take: Take) -> np.ndarray:
    """The middle 70% of the vowel."""
    first, last = take.periods.starts[[take.vowel, take.coda - 1]]
    margin = round(0.15 * (last - first))
    return take.samples[first + margin : last - margin].astype(float)


def hold(backend: Dynamical, vowel: str, f0: float, seconds: float) -> attractor.Trajectory:
    morph = monotone([backend.vowel_attractor(vowel)], f0, seconds)
    return random_trajectory(backend.strands(morph), np.random.default_rng(0))


def formant_shift(samples: np.ndarray, reference: np.ndarray) -> float:
    """By how many percent the reference's envelope must be stretched to fit, from 0.2 to 3.5 kHz.

    Both are pre-emphasized. Level and tilt are left out of the fit.
    """
    hertz = np.fft.rfftfreq(2048, 1 / SAMPLE_RATE)
    power = [
        np.abs(np.fft.rfft(x * np.hanning(len(x)), 1 << 16)) ** 2 for x in (samples, reference)
    ]
    own, other = np.log(lpc.envelope(lpc.fit_spectrum(np.array(power), ORDER), 2048))
    grid, factors = np.linspace(200, 3500, 300), np.geomspace(0.6, 1.6, 500)
    misfits = (
        np.interp(grid[:, None] / factors, hertz, other) - np.interp(grid, hertz, own)[:, None]
    )
    return 100 * (factors[np.polyfit(grid, misfits, 1, full=True)[1].argmin()] - 1)


def report_prediction(takes: dict[str, Take]) -> None:
    print("One-step error in dB, fitted on 70% of the steady part and tried on the rest")
    print("vowel  dimension  neighbours  global   local  local, centred")
    for dimension, neighbours in MODELS:
        rows = {}
        for vowel, take in takes.items():
            samples = steady_part(take)
            known, unseen = np.split(samples, [round(0.7 * len(samples))])
            rows[vowel] = 20 * np.log10(prediction_errors(known, unseen, dimension, neighbours))
        for name, row in (rows | {"mean": np.mean([*rows.values()], axis=0)}).items():
            print(f"{name:5} {dimension:10} {neighbours:11}", *(f"{error:7.1f}" for error in row))


def report_holding(backend: Dynamical, takes: dict[str, Take]) -> None:
    print("\nHeld for 10 s at the recording's pitch; changes are from the first second to the last")
    print("vowel  level dB  formants %  displacement  hops a period  period difference (recorded)")
    for vowel, take in takes.items():
        f0 = float(np.median(take.f0))
        path, period = hold(backend, vowel, f0, 10), SAMPLE_RATE / f0
        first, last = path.samples[:SAMPLE_RATE], path.samples[-SAMPLE_RATE:]
        lengths = path.displacements[attractor.HISTORY :]
        print(
            f"{vowel:5} {20 * np.log10(last.std() / first.std()):9.2f}",
            f"{formant_shift(last, first):11.1f} {lengths.min():6.1f} to {lengths.max():.1f}",
            f"{np.mean(np.diff(path.nearest) != 0) * period:14.1f}",
            f"{period_difference(de_emphasize(path.samples), period):18.3f}",
            f"({period_difference(steady_part(take), period):.3f})",
        )


def report_pitch(backend: Dynamical, takes: dict[str, Take], f0: float) -> None:
    print(f"\nFormant shift in percent from {f0:.0f} Hz: mean (and largest) over the vowels")
    print("semitones      ours      resampled")
    references = {vowel: hold(backend, vowel, f0, 1).samples for vowel in takes}
    for shift in SHIFTS:
        ratio, rows = 2 ** (shift / 12), []
        for vowel, reference in references.items():
            played = soxr.resample(de_emphasize(reference), SAMPLE_RATE * ratio, SAMPLE_RATE)
            ours = hold(backend, vowel, f0 * ratio, 1).samples
            plain = played[1:] - EMPHASIS * played[:-1]
            rows.append([formant_shift(ours, reference), formant_shift(plain, reference)])
        columns = np.abs(rows).T
        print(f"{shift:+9}", *(f"{column.mean():7.1f} ({column.max():4.1f})" for column in columns))


def report_speed(texts: Path, voice: str | None) -> None:
    synthesizer = Synthesizer(backend="dynamical", voice=voice)
    lines = [line for line in texts.read_text(encoding="utf-8").splitlines() if line.strip()]
    synthesizer.synthesize(lines[0])
    start = time.process_time()
    seconds = sum(synthesizer.synthesize(line).duration for line in lines)
    print(f"\nText to samples: {seconds / (time.process_time() - start):.0f} times real time (CPU)")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("recordings", nargs="?", type=Path, help="as for `tts voice build`")
    parser.add_argument("--texts", type=Path, help="sentences to time the back end on")
    parser.add_argument("--voice", help="that speaks them (default: the shipped one)")
    args = parser.parse_args()
    book = Rulebook()
    if args.recordings:
        recordings = read_recordings(args.recordings, book).recordings
    else:
        recordings = read_package(GCIN_PACKAGE, book)
    recordings = [item for item in recordings if item.syllable in VOWELS and item.tone == 1]
    if not recordings:
        sys.exit(f"no first-tone recordings of {', '.join(VOWELS)}")
    build = build_voice(recordings, book)
    material = build.material
    backend = Dynamical(Voice("vowels", {}, build.pitch, material.templates, material.tables), book)
    takes = {take.syllable: take for take in material.takes}
    report_prediction(takes)
    report_holding(backend, takes)
    report_pitch(backend, takes, (build.pitch.low * build.pitch.high) ** 0.5)
    if args.texts:
        report_speed(args.texts, args.voice)


if __name__ == "__main__":
    try:
        main()
    except TTSError as error:
        sys.exit(str(error))
