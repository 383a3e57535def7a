"""Build the shipped voice from the male speaker of Debian's gcin-voice package.

apt-get install gcin-voice && python tools/build_voice.py
"""

import argparse
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import soundfile
from pypinyin.style.bopomofo import converter

from tts.audio.reading import resampled
from tts.building.build import Recording, build_voice
from tts.building.provenance import GCIN_PACKAGE
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology
from tts.system.paths import SHIPPED_VOICES
from tts.voice.format import SAMPLE_RATE
from tts.voice.store import DEFAULT_VOICE, save_voice

TONES = {"": 1, "2": 2, "3": 3, "4": 4, "1": 5}  # the package marks the neutral tone with 1
CREDIT = {
    "speaker": "Edward Der-Hua Liu",
    "licence": "LGPL-3.0",
    "source": "Debian's gcin-voice package, files 3.ogg; copyright 2014 Edward Der-Hua Liu",
}


def read_package(folder: Path, book: Rulebook) -> list[Recording]:
    """Folders named by an initial alone hold the letter's name, and are left out."""
    syllables = {
        converter.to_bopomofo(f"{syllable}1").rstrip("˙"): syllable
        for syllable, (_, final) in phonology(book).syllables.items()
        if final not in ("m", "n", "ng")  # bopomofo spells these like mu, en and eng
    }
    recordings = []
    for path in sorted(folder.glob("*/3.ogg")):
        name = path.parent.name.rstrip("1234")
        if name in syllables:
            samples, rate = soundfile.read(path)
            tone = TONES[path.parent.name[len(name) :]]
            samples = resampled(samples, rate, SAMPLE_RATE)
            recordings.append(Recording(syllables[name], tone, f"{syllables[name]}{tone}", samples))
    return recordings


def on_all_cores(label: str, function: Callable[[Any], Any], items: list[Any]) -> list[Any]:
    print(label, file=sys.stderr)
    with ProcessPoolExecutor() as pool:
        return list(pool.map(function, items, chunksize=len(items) // 100 + 1))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--package", type=Path, default=GCIN_PACKAGE)
    parser.add_argument("--typical-periods", type=int)
    parser.add_argument("--pulses", type=int)
    parser.add_argument("-o", "--output", type=Path, default=SHIPPED_VOICES / DEFAULT_VOICE)
    args = parser.parse_args()
    book = Rulebook(Path(__file__).with_name("male_voice.yaml"))
    recordings = read_package(args.package, book)
    if not recordings:
        sys.exit(f"no recordings in {args.package}; install gcin-voice")
    build = build_voice(recordings, book, args.typical_periods, on_all_cores, pulses=args.pulses)
    for source, reason in build.set_aside:
        print(f"set aside: {source} {reason}", file=sys.stderr)
    manifest = {**CREDIT, "pitch": build.pitch._asdict()}
    save_voice(args.output, manifest, build.material.templates, build.material.tables)


if __name__ == "__main__":
    main()
