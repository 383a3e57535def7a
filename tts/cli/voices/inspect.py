"""`tts voice inspect`: describe a voice or one of its templates, or draw it beside its source."""

import argparse
from pathlib import Path

import numpy as np

from tts.audio.output import write_audio
from tts.building.corpus.names import parse_label
from tts.building.prompts import coverage
from tts.cli import options
from tts.cli.voices.report import gaps, summary
from tts.errors import TTSError
from tts.rulebook.book import Rulebook
from tts.rulebook.phonology import phonology
from tts.system.atomic import atomic_file
from tts.voice.archive import Archive
from tts.voice.format import SAMPLE_RATE, Template, Voice

_FORMATS = ("png", "svg", "pdf")
_PAUSE_SECONDS = 0.4  # between a take and its template
_EXAMPLE = "tian"  # has an initial, a moving vowel and a coda


def run(args: argparse.Namespace) -> int:
    kind = Path(args.output or "").suffix[1:].lower()
    if args.output and kind not in _FORMATS:
        raise TTSError(f"{args.output}: a picture's name ends in .png, .svg or .pdf")
    if args.source and not (args.output or args.audio):
        raise TTSError("--source is for a picture or audio; name one with -o FILE.png or --audio")
    engine = options.engine(args)
    voice, book, backend = engine.voice, engine.book, engine.settings.backend
    index = _chosen(args.syllable, voice, book)
    if args.output or args.audio:
        from tts.building.provenance import find_take

        template = voice.templates[index]
        take = find_take(voice, template, book, args.source, args.encoding)
        if take is None:
            name = voice.label(template)
            options.warn(
                [f"no recording of {name} was found, so none is drawn or written; give --source"]
            )
    if args.output:
        from tts.plots.template import draw_template

        figure = draw_template(voice, book, index, backend, take)
        with atomic_file(args.output) as stream:
            figure.savefig(stream, format=kind, dpi=110)
    if args.audio:
        from tts.building.audition import audition, recorded_samples

        pieces = (
            [recorded_samples(take), np.zeros(round(_PAUSE_SECONDS * SAMPLE_RATE))] if take else []
        )
        pieces.append(audition(voice, book, index, backend, take).samples)
        write_audio(args.audio, [np.concatenate(pieces).astype(np.float32)], SAMPLE_RATE)
    if args.syllable:
        _list_templates(voice, voice.templates[index])
    else:
        _describe(voice, book)
    return 0


def _chosen(label: str | None, voice: Voice, book: Rulebook) -> int:
    """The template that a syllable, or a name from `tts explain`, stands for."""
    templates = voice.templates
    if label is None:
        return templates.best(
            _EXAMPLE if _EXAMPLE in templates.by_syllable else min(templates.by_syllable)
        )
    name = parse_label(label, phonology(book).syllables)
    if name is None:
        for index, template in enumerate(templates):
            if voice.label(template) == label:
                return index
        raise TTSError(f"{label!r} is not a pinyin syllable, nor the name of a template")
    if name.syllable not in templates.by_syllable:
        raise TTSError(f"the voice {voice.name} has no template of its own for {name.syllable}")
    return templates.best(name.syllable, name.tone)


def _describe(voice: Voice, book: Rulebook) -> None:
    if isinstance(voice.tables, Archive):
        voice.tables.verify()
    covered = coverage(voice, book)
    print(f"{voice.name}: {summary(voice, covered)}")
    for key, value in voice.manifest.items():
        if key not in ("pitch", "base", "speaker", "licence"):
            print(f"  {key}: {', '.join(map(str, value)) if isinstance(value, list) else value}")
    print(f"  stored frames: {len(voice.tables['level'])}", *gaps(covered), sep="\n")


def _list_templates(voice: Voice, template: Template) -> None:
    """All of the syllable's templates, then the frames of this one."""
    tables = voice.tables
    print(f"{template.syllable} in {voice.name}: a vowel of {1000 * template.vowel_seconds:.0f} ms")
    print("  tone  F0 Hz  flaw  name")
    for index in voice.templates.by_syllable[template.syllable]:
        each = voice.templates[index]
        print(
            f"{'*' if each == template else ' '} {each.tone or '-':>4} "
            f"{(each.early_f0 + each.late_f0) / 2:6.0f} {each.flaw:5.2f}  {voice.label(each)}"
        )
    print("frame  part     phase  level dB  length ms  noise")
    for row in range(template.start, template.end):
        part = "initial" if row < template.vowel else "vowel" if row < template.coda else "coda"
        milliseconds = 1000 * int(tables["period"][row]) / voice.sample_rate
        print(
            f"{row - template.start:5}  {part:7} {tables['phase'][row]:6.2f} "
            f"{tables['level'][row]:9.1f} {milliseconds:10.1f} {tables['noise'][row]:6.2f}"
        )
