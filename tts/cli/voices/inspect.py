"""`tts voice inspect`: describe a voice or one of its templates, or draw it beside its source."""

import argparse
from pathlib import Path

from tts.building.corpus.names import Name, parse_label
from tts.building.prompts import coverage
from tts.cli import options
from tts.cli.voices.report import gaps, summary
from tts.errors import TTSError
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology
from tts.system.atomic import atomic_file
from tts.voice.format import SAMPLE_RATE, Voice

_FORMATS = ("png", "svg", "pdf")
_EXAMPLE = "tian"  # has an initial, a moving vowel and a coda


def run(args: argparse.Namespace) -> int:
    kind = Path(args.output or "").suffix[1:].lower()
    if args.output and kind not in _FORMATS:
        raise TTSError(f"{args.output}: a picture's name ends in .png, .svg or .pdf")
    if args.source and not args.output:
        raise TTSError("--source is for a picture; name one with -o FILE.png")
    engine = options.engine(args)
    voice, book = engine.voice, engine.book
    name = _chosen(args.syllable, voice, book)
    if args.output:
        from tts.building.provenance import find_take
        from tts.plots.template import draw_template

        take = find_take(voice, name, book, args.source, args.encoding)
        if take is None:
            options.warn([f"no recording of {name} was found, so none is drawn; give --source"])
        figure = draw_template(voice, book, name.syllable, engine.settings.backend, take)
        with atomic_file(args.output) as stream:
            figure.savefig(stream, format=kind, dpi=110)
    if args.syllable:
        _list_frames(voice, name.syllable)
    else:
        _describe(voice, book)
    return 0


def _chosen(label: str | None, voice: Voice, book: Rulebook) -> Name:
    if label is None:
        return Name(_EXAMPLE if _EXAMPLE in voice.templates else min(voice.templates), 0)
    name = parse_label(label, phonology(book).syllables)
    if name is None:
        raise TTSError(f"{label!r} is not a pinyin syllable")
    if name.syllable not in voice.templates:
        raise TTSError(f"the voice {voice.name} has no template of its own for {name.syllable}")
    return name


def _describe(voice: Voice, book: Rulebook) -> None:
    covered = coverage(voice, book)
    print(f"{voice.name}: {summary(voice, covered)}")
    for key, value in voice.manifest.items():
        if key not in ("pitch", "base", "speaker", "licence"):
            print(f"  {key}: {', '.join(map(str, value)) if isinstance(value, list) else value}")
    print(f"  stored frames: {len(voice.tables['level'])}", *gaps(covered), sep="\n")


def _list_frames(voice: Voice, syllable: str) -> None:
    template, tables = voice.templates[syllable], voice.tables
    print(f"{syllable} in {voice.name}: a vowel of {1000 * template.vowel_seconds:.0f} ms")
    print("frame  part     phase  level dB  length ms  noise")
    for row in range(template.start, template.end):
        part = "initial" if row < template.vowel else "vowel" if row < template.coda else "coda"
        milliseconds = 1000 * int(tables["period"][row]) / SAMPLE_RATE
        print(
            f"{row - template.start:5}  {part:7} {tables['phase'][row]:6.2f} "
            f"{tables['level'][row]:9.1f} {milliseconds:10.1f} {tables['noise'][row]:6.2f}"
        )
