"""Measure the Klatt back end and label-assisted copy synthesis.

Always: how well the analysis recovers known vowels, and what Praat finds in them.
With --texts: the speed, and with --output-dir the audio, for a recogniser to score.
With --corpus: the error of the automatic segmentation, and how far copies are from their originals.
"""

import argparse
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
from scipy import signal

from tts.audio.output import write_audio
from tts.audio.reading import read_mono
from tts.copying.klatt import copy_klatt
from tts.copying.labels import Labeller
from tts.copying.measure import measure
from tts.copying.melp import copy_melp
from tts.dsp.klatt.parameters import Tracks
from tts.dsp.klatt.synthesis import synthesize
from tts.engine import Engine
from tts.settings import Settings
from tts.system.files import read_text
from tts.voice.format import SAMPLE_RATE

VOWELS = {"a": (800, 1250, 2600), "i": (290, 2250, 3000), "u": (330, 750, 2400)}
PRAAT_TEST = Path(__file__).parents[1] / "tests/dsp/klatt/test_synthesis.py"


def known_vowels(engine, rng):
    for name, formants in VOWELS.items():
        wanted = dict(zip(("F1", "F2", "F3"), formants, strict=True))
        wanted |= {"B1": 70, "B2": 100, "B3": 160}
        samples = synthesize(Tracks.steady(80, SAMPLE_RATE, F0=100, AV=60, **wanted), rng)
        found = copy_klatt(measure(samples), [], engine.book, rng).tracks
        print(name, *(f"{key} {np.median(found[key]):.0f} ({x})" for key, x in wanted.items()))
    # Praat's licence keeps it to the tests.
    command = [sys.executable, "-m", "pytest", "-qs", PRAAT_TEST, "-k", "praat_finds_the_vowels"]
    sys.stdout.flush()
    subprocess.run(command, check=True)


def speed(engine, texts, folder):
    lines = [line for line in read_text(texts).splitlines() if line.strip()]
    list(engine.stream(lines[0]))
    start = time.process_time()
    spoken = [[samples for _, samples in engine.stream(line)] for line in lines]
    spent = time.process_time() - start
    seconds = sum(len(samples) for line in spoken for samples in line) / SAMPLE_RATE
    print(
        f"{seconds:.0f} s of speech from text at {seconds / spent:.0f} times real time, once warm"
    )
    for number, chunks in enumerate(spoken if folder else [], 1):
        write_audio(folder / f"{number:04}.wav", chunks, SAMPLE_RATE)


def band_levels(samples):
    """dB (frames, 20 mel bands)."""
    hertz, _, power = signal.spectrogram(samples, SAMPLE_RATE, "hann", 400, 240)
    mels = np.log1p(hertz[:, None] / 700) / np.log1p(7600 / 700) * 22
    return 10 * np.log10(power.T @ np.maximum(0, 1 - np.abs(mels - np.arange(2, 22))) + 1e-14)


def corpus(engine, folder, count, rng):
    errors, differences = [], {"klatt with labels": [], "klatt without": [], "melp": []}
    for line in read_text(folder / "durations.tsv").splitlines()[:count]:
        name, labels, lengths = line.split("\t")
        ends = np.cumsum([int(length) for length in lengths.split()]) / 1000
        pairs = zip(labels.split(), ends, strict=True)
        said = []
        for label, end in pairs:
            if label == "r":  # the table times an erhua syllable's end by itself
                said[-1] = (said[-1][0], end)
            elif not label.startswith(("sil", "sp")):
                said.append((label, end))
        measured = measure(read_mono(next(folder.glob(f"{name}.*"))))
        segments = Labeller(measured, engine, list).from_text(" ".join(s for s, _ in said))
        found = []
        for segment in (segment for segment in segments if segment.tone):
            found[len(found) - (segment.label in ("n", "ng")) :] = [segment.end]
        errors += [abs(ours - end) for ours, (_, end) in zip(found, said, strict=True)]
        copies = [
            *(
                synthesize(copy_klatt(measured, s, engine.book, rng).tracks, rng)
                for s in (segments, [])
            ),
            copy_melp(measured, rng),
        ]
        original = band_levels(measured.samples)
        loud = original.max(axis=1) > original.max() - 40
        for rows, copy in zip(differences.values(), copies, strict=True):
            rows.append((band_levels(copy[: len(measured.samples)]) - original)[loud])
    errors = 1000 * np.array(errors)
    print(f"{len(errors)} syllable ends: median error {np.median(errors):.0f} ms,", end=" ")
    print(f"{np.mean(errors < 50):.0%} within 50 ms")
    for name, rows in differences.items():
        print(f"{name}: {np.sqrt(np.mean(np.vstack(rows) ** 2)):.1f} dB RMS over mel bands")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--voice")
    parser.add_argument("--texts", type=Path, help="one sentence a line")
    parser.add_argument("--output-dir", type=Path)
    parser.add_argument("--corpus", type=Path, help="recordings and a durations.tsv")
    parser.add_argument("--sentences", type=int, default=40, help="how many of the corpus's")
    args = parser.parse_args()
    engine, rng = Engine(Settings(args.voice, "klatt")), np.random.default_rng(0)
    known_vowels(engine, rng)
    if args.texts:
        speed(engine, args.texts, args.output_dir)
    if args.corpus:
        corpus(engine, args.corpus, args.sentences, rng)


if __name__ == "__main__":
    main()
