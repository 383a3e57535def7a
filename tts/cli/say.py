"""`tts say`: speak a text to a file, a pipe or the loudspeaker."""

import argparse
import select
import sys
from contextlib import closing
from itertools import chain

from tts.audio.formats import FORMATS, choose_format
from tts.audio.narration import narrate, save
from tts.cli import options
from tts.engine import Text
from tts.errors import TTSError
from tts.system.files import is_regular_file

_SHORT = 5000  # characters; a text this short is measured first, to give a pipe an exact header
_PATIENCE = 0.02  # seconds to wait for the rest of standard input


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    options.add_input(parser)
    add("-o", "--output", metavar="FILE", help="- is standard output (default: play it)")
    add("--format", choices=FORMATS, help="of the audio (default: by extension, or wav)")
    add("--subtitles", metavar="FILE", help="also write a .srt or .vtt file")
    options.add_jobs(parser)
    options.add_finish(parser)
    options.add_shared(parser)


def run(args: argparse.Namespace) -> int:
    if args.text == ["-"] and not args.input:
        args.text = []
    _check(args)
    kind = choose_format(args.format, args.output or "")
    source, ssml = options.read_input(args)
    engine = options.fit_rate(options.engine(args).load(), kind, args)
    finish = options.finish(args, engine.sample_rate)

    text, is_live = _complete(source, args)
    sample_count = None
    if args.output == "-" and (kind.is_wav or kind.name == "flac") and isinstance(text, str):
        sentences = engine.utterances(text, ssml=ssml) if len(text) <= _SHORT else ()
        sample_count = sum(engine.sample_count(engine.parts(s)) for s in sentences) or None
    # Reading ahead would hold back the speech of a text that is still arriving.
    is_waited_for = args.output is None or (is_live and args.output == "-")
    jobs = 0 if is_waited_for else options.jobs(args)
    passages = narrate(engine, text, ssml=ssml, cues=bool(args.subtitles), jobs=jobs)
    with closing(passages):
        save(
            passages,
            engine.sample_rate,
            args.output,
            warn=options.warner(args),
            format=args.format,
            subtitles=args.subtitles,
            sample_count=sample_count,
            finish=finish,
        )
    return 0


def _check(args: argparse.Namespace) -> None:
    if args.output == "-" and sys.stdout.isatty():
        raise TTSError("standard output is a terminal: pipe the audio, or name a file with -o")
    options.check_distinct([args.input, args.before, args.after], [args.output, args.subtitles])


def _complete(text: Text, args: argparse.Namespace) -> tuple[Text, bool]:
    """The text, as one string if it is short and complete, and whether more may be slow to come."""
    if isinstance(text, str):
        return text, False
    is_whole = args.text or args.input not in (None, "-") or is_regular_file(sys.stdin)
    chunks, head = iter(text), ""
    for chunk in chunks:
        head += chunk
        if len(head) > _SHORT or not (is_whole or _input_is_ready()):
            return chain([head], chunks), not is_whole
    return head, False


def _input_is_ready() -> bool:
    try:
        return bool(select.select([sys.stdin], [], [], _PATIENCE)[0])
    except (OSError, ValueError):  # Windows can wait only on sockets
        return False
