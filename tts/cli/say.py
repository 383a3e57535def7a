"""`tts say`: speak a text to a file, a pipe or the loudspeaker."""

import argparse
import os
import select
import sys
from collections.abc import Iterator
from contextlib import closing
from itertools import chain
from pathlib import Path

from tts.audio.formats import FORMATS, choose_format
from tts.audio.narration import narrate, save
from tts.cli import options
from tts.engine import Text
from tts.errors import TTSError
from tts.system.files import read_chunks

_SHORT = 5000  # characters; a text this short is measured first, to give a pipe an exact header
_PATIENCE = 0.02  # seconds to wait for the rest of standard input


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("text", metavar="TEXT", nargs="*", help="Chinese, pinyin or SSML (default: standard input)")
    add("-i", "--input", metavar="FILE", help="read the text from a file")
    add("-o", "--output", metavar="FILE", help="- is standard output (default: play it)")
    add("--format", choices=FORMATS, help="of the audio (default: by extension, or wav)")
    add("--subtitles", metavar="FILE", help="also write a .srt or .vtt file")
    options.add_jobs(parser)
    options.add_text_options(parser)
    options.add_shared(parser)


def run(args: argparse.Namespace) -> int:
    _check(args)
    kind = choose_format(args.format, args.output or "")
    engine = options.engine(args).load()
    rate = kind.fitting_rate(engine.sample_rate)
    if rate != engine.sample_rate:
        if args.sample_rate:
            options.warn([f"{kind.name} cannot be {args.sample_rate} Hz, so it will be {rate} Hz"])
        engine = engine.replace(sample_rate=rate)

    text, is_live = _text(args)
    sample_count = None
    if args.output == "-" and kind.name in ("wav", "flac") and isinstance(text, str):
        sentences = engine.utterances(text, ssml=args.ssml) if len(text) <= _SHORT else ()
        sample_count = sum(engine.sample_count(engine.parts(s)) for s in sentences) or None
    # Workers read ahead, which would hold back the speech of a text that is still arriving.
    is_waited_for = args.output is None or (is_live and args.output == "-")
    jobs = 1 if is_waited_for else options.jobs(args)
    passages = narrate(engine, text, ssml=args.ssml, cues=bool(args.subtitles), jobs=jobs)
    with closing(passages):
        save(
            passages,
            rate,
            args.output,
            warn=lambda message: options.warn([message]),
            format=args.format,
            subtitles=args.subtitles,
            sample_count=sample_count,
        )
    return 0


def _check(args: argparse.Namespace) -> None:
    if args.text and args.input:
        raise TTSError("give either TEXT or -i FILE, not both")
    if args.output == "-" and sys.stdout.isatty():
        raise TTSError("standard output is a terminal: pipe the audio, or name a file with -o")
    paths = [
        os.path.realpath(p) for p in (args.input, args.output, args.subtitles) if p and p != "-"
    ]
    if len(set(paths)) < len(paths):
        raise TTSError("the input, the output and the subtitles must be different files")


def _text(args: argparse.Namespace) -> tuple[Text, bool]:
    """The text, as one string if it is short and complete, and whether more may be slow to come."""
    if args.text and args.text != ["-"]:
        return " ".join(args.text), False
    is_file = args.input not in (None, "-")
    chunks: Iterator[str] = read_chunks(
        Path(args.input) if is_file else sys.stdin.buffer, args.encoding
    )
    head = ""
    for chunk in chunks:
        head += chunk
        if len(head) > _SHORT or not (is_file or _input_is_ready()):
            return chain([head], chunks), not (is_file or sys.stdin.seekable())
    return head, False


def _input_is_ready() -> bool:
    try:
        return bool(select.select([sys.stdin], [], [], _PATIENCE)[0])
    except (OSError, ValueError):  # Windows can wait only on sockets
        return False
