"""Test the MELP paper's claims, and write copies of recordings for a scorer to compare.

    python tools/reproduce_melp.py [RECORDING... -o DIR]

It prints how well two LPC windows find known formants. With recordings, DIR gets a folder of
copies for each setting of the coder.
"""

import argparse
from pathlib import Path

import numpy as np
import soundfile
from scipy import signal

from tts.audio.reading import read_mono
from tts.copying.measure import Measured, measure
from tts.copying.melp import decode
from tts.dsp import lpc
from tts.dsp.melp.encoder import encode, smooth_filters
from tts.voice.format import EMPHASIS, ORDER, SAMPLE_RATE

GUARD = 5  # samples left out on either side of a closure, as in the paper
FORMANTS = [(800, 1250, 2600), (500, 1250, 2500), (290, 2250, 3000), (330, 750, 2400)]
UPPER_FORMANTS, BANDWIDTHS = (3500, 4500), (70, 90, 130, 180, 250)
NOISE_DB = -50
CHANGES = {"same": (1, 0), "up": (1, 4), "down": (1, -4), "half": (2, 0)}  # rate, semitones


def closed_filters(measured: Measured) -> np.ndarray:
    """The paper's analysis: covariance LPC of each period without the closures at its ends."""
    periods = measured.periods
    reflection = smooth_filters(measured.samples, periods.marks, periods.voiced, SAMPLE_RATE)
    emphasized = np.pad(signal.lfilter([1, -EMPHASIS], [1], measured.samples), (ORDER, 0))
    histories = np.lib.stride_tricks.sliding_window_view(emphasized, ORDER + 1)[:, ::-1]
    for row in np.flatnonzero(periods.voiced & (periods.lengths > ORDER + 2 * GUARD)):
        start = periods.starts[row]
        inside = histories[start + GUARD : start + periods.lengths[row] - GUARD]
        solution = np.linalg.lstsq(inside[:, 1:], -inside[:, 0])[0]
        # Such a filter may be unstable, so a stable one with the same response takes its place.
        power = np.abs(np.fft.rfft([1, *solution], 4096)) ** -2
        reflection[row] = lpc.fit_spectrum(power[None], ORDER)[0]
    return reflection


def vowel(formants: tuple[int, ...], f0: float) -> np.ndarray:
    phase = np.arange(SAMPLE_RATE // 2) * f0 / SAMPLE_RATE % 1 / 0.6
    source = np.where(phase < 1, 2 * phase - 3 * phase**2, 0)
    resonances = 2j * np.array([*formants, *UPPER_FORMANTS]) - np.array(BANDWIDTHS)
    poles = np.exp(resonances * np.pi / SAMPLE_RATE)
    samples = signal.lfilter([1], np.poly([*poles, *poles.conj()]).real, source)
    noise = np.random.default_rng(0).standard_normal(len(samples))
    return 0.1 * (samples / samples.std() + 10 ** (NOISE_DB / 20) * noise)


def formant_error(reflection: np.ndarray, formants: tuple[int, ...]) -> float:
    """The mean per cent between each formant and the nearest pole."""
    errors = []
    for polynomial in lpc.to_polynomial(reflection):
        found = np.abs(np.angle(np.roots(polynomial))) * SAMPLE_RATE / (2 * np.pi)
        errors += [np.abs(found / formant - 1).min() for formant in formants]
    return 100 * float(np.mean(errors))


def compare_windows() -> None:
    print("F0 Hz  error of F1 to F3 in per cent: whole periods, without the closure")
    for f0 in (100, 200, 320):
        errors = []
        for formants in FORMANTS:
            measured = measure(vowel(formants, f0))
            periods = measured.periods
            whole = smooth_filters(measured.samples, periods.marks, periods.voiced, SAMPLE_RATE)
            rows = np.flatnonzero(periods.voiced)[5:-5]
            pair = whole, closed_filters(measured)
            errors.append([formant_error(each[rows], formants) for each in pair])
        print(f"{f0:5}  " + "  ".join(f"{error:.1f}" for error in np.mean(errors, axis=0)))


def write_copies(path: Path, output: Path) -> None:
    measured = measure(read_mono(path))
    frames = measured.samples, measured.periods.marks, measured.periods.voiced, SAMPLE_RATE
    full, closed = encode(*frames), encode(*frames, reflection=closed_filters(measured))
    copies = {name: (full, change) for name, change in CHANGES.items()}
    copies |= {f"closed-{name}": (closed, CHANGES[name]) for name in ("up", "down")}
    copies |= {f"{n}-pulses": (encode(*frames, pulses=n), CHANGES["same"]) for n in (8, 32)}
    for name, (coded, (rate, semitones)) in copies.items():
        (output / name).mkdir(parents=True, exist_ok=True)
        samples = decode(coded, measured, np.random.default_rng(0), rate, semitones)
        soundfile.write(output / name / f"{path.stem}.wav", samples.clip(-1, 1), SAMPLE_RATE)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("recordings", nargs="*", type=Path)
    parser.add_argument("-o", "--output", type=Path, default=Path("out"))
    args = parser.parse_args()
    compare_windows()
    for path in args.recordings:
        write_copies(path, args.output)


if __name__ == "__main__":
    main()
