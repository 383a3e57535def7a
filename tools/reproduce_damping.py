"""Reproduce the results of Ohmura and Tanaka's formant energy damping paper.

python tools/reproduce_damping.py --speaker man a.ogg i.ogg ... --speaker woman a.mp3 i.mp3 ...

Each file holds one vowel. Without --speaker, the man of Debian's gcin-voice package is used.
"""

import argparse
import sys
import time
from pathlib import Path

import numpy as np
from glottal_network import network_response

from tts.audio.reading import read_mono
from tts.dsp.damped.resonance import friction_equation, wave_function
from tts.dsp.damped.resynthesis import resynthesize
from tts.engine import Engine
from tts.errors import TTSError
from tts.settings import Settings
from tts.voice.format import SAMPLE_RATE

GCIN_MAN = [f"/usr/share/gcin-voice/ogg/{vowel}/3.ogg" for vowel in "ㄚㄧㄨㄜㄛ"]
FORMANTS = 3  # with the glottal component, as in the paper's figure 6
COLUMNS = {
    "wave": (wave_function, False),
    "equation": (friction_equation, False),
    "linear": (wave_function, True),
}


def correlations(samples: np.ndarray) -> tuple[float, list[float]]:
    """The mean F0, and each column's correlation with the recording over its voiced part."""
    row = []
    for model, linear in COLUMNS.values():
        copy = resynthesize(samples, SAMPLE_RATE, model, linear, FORMANTS)
        if not copy.rebuilt.any():
            raise TTSError("a recording has no voiced sound")
        row.append(np.corrcoef(samples[copy.rebuilt], copy.samples[copy.rebuilt])[0, 1])
    return copy.mean_f0, row


def print_vowels(speaker: str, files: list[str]) -> None:
    print(f"\n{speaker:24}{'F0':>5}" + "".join(f"{name:>10}" for name in COLUMNS))
    rows = []
    for path in map(Path, files):
        f0, row = correlations(read_mono(path))
        rows.append(row)
        print(f"{'/'.join(path.parts[-2:]):24}{f0:5.0f}" + "".join(f"{r:10.3f}" for r in row))
    print(f"{'mean':29}" + "".join(f"{r:10.3f}" for r in np.mean(rows, axis=0)))


def print_network() -> None:
    """Figure 5: one glottal pulse and the following closed phase, by both systems."""
    formants, period, opening = (700.0, 1200.0), 160, 96
    pulse = np.sin(np.pi * np.arange(opening) / opening)
    area = np.tile(np.pad(pulse, (0, period - opening)), 30)
    print(f"\nnetwork, F0 {SAMPLE_RATE / period:.0f} Hz: harmonics in dB at F1 and at F2 (+-1)")
    for name, constant in (("varying", False), ("constant", True)):
        flow = network_response(area, formants, 2500, SAMPLE_RATE, constant)
        levels = 20 * np.log10(np.abs(np.fft.rfft(flow[-period:])))
        harmonics = [round(f * period / SAMPLE_RATE) + d for f in formants for d in (-1, 0, 1)]
        print(f"{name + ' resistance':24}" + "".join(f"{levels[h]:7.1f}" for h in harmonics))


def print_speed(path: Path) -> None:
    """Text to samples on one core, after one pass to warm up."""
    text = path.read_text(encoding="utf-8")
    print()
    for backend in ("damped", "damped:equation"):
        engine = Engine(Settings(backend=backend))
        for _ in range(2):
            start = time.process_time()
            seconds = sum(len(samples) for _, samples in engine.stream(text)) / engine.sample_rate
            spent = time.process_time() - start
        print(f"{backend:24}{seconds / spent:5.0f} times real time")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--speaker", nargs="+", action="append", metavar=("NAME", "FILE"))
    parser.add_argument("--speed", type=Path, metavar="TEXT_FILE", help="also time both models")
    args = parser.parse_args()
    speakers = args.speaker or [["man", *GCIN_MAN]]
    if any(len(speaker) < 2 for speaker in speakers):
        parser.error("--speaker needs a name and at least one file")
    try:
        for name, *files in speakers:
            print_vowels(name, files)
        print_network()
        if args.speed:
            print_speed(args.speed)
    except (TTSError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
