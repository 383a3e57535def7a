"""The options that several commands share."""

import argparse
import os
import sys
from collections.abc import Callable, Iterable
from dataclasses import fields
from typing import TYPE_CHECKING, Any, NamedTuple

from tts.errors import TTSError
from tts.settings import Settings

if TYPE_CHECKING:
    from tts.engine import Engine


class Input(NamedTuple):
    """Both fields go to the engine as they are: `engine.utterances(text, ssml=ssml)`."""

    text: str | Iterable[str]  # plain text comes in pieces, as soon as a pipe has them
    ssml: bool | None


def add_shared(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("speech options").add_argument
    add("--backend", metavar="NAME", help="melp (default), klatt, damped or dynamical")
    add("--voice", metavar="NAME|DIR", help="a shipped voice (see `tts voice list`) or a folder")
    add_rules(add, "your own rule files or a shipped pack, laid over the shipped rules")
    add("--rate", metavar="FACTOR", type=float, help="speed, 0.25 to 4 (default 1)")
    add("--pitch", metavar="SEMITONES", type=float, help="-24 to 24 (default 0)")
    add("--volume", metavar="FACTOR", type=float, help="0 to 10 (default 1); peaks are limited")
    add("--sample-rate", metavar="HZ", type=int, help="8000 to 192000 (default: the voice's)")
    add("--seed", metavar="N", type=int, help="the same seed gives the same audio (default 0)")


def add_rules(add_argument: Callable[..., object], purpose: str) -> None:
    add_argument(
        "--rules", metavar="DIR|PACK", action=_Repeated, help=f"{purpose}; may be repeated"
    )


def add_input(parser: argparse.ArgumentParser) -> None:
    """The arguments that `read_input` reads."""
    add = parser.add_argument
    add("text", metavar="TEXT", nargs="*", help="Chinese, pinyin or SSML (default: standard input)")
    add("-i", "--input", metavar="FILE", help="read a text file or a document")
    add("--input-format", choices=("text", "ssml"), help="(default: by extension, or text)")
    add("--join-lines", action="store_true", help="mend text whose lines end in mid-sentence")
    add_text_options(parser)


def read_input(args: argparse.Namespace) -> Input:
    """The text of the command line, of a file or of standard input."""
    from tts.system.files import read_chunks, read_lines
    from tts.text.documents.wrapping import join_lines

    if args.text and args.input:
        raise TTSError("give either TEXT or -i FILE, not both")
    ssml = args.ssml or args.input_format == "ssml" or None
    if args.text:
        text = " ".join(args.text)
        return Input(join_lines(text.splitlines()) if args.join_lines else text, ssml)
    source = sys.stdin.buffer if args.input in (None, "-") else args.input
    if args.join_lines:
        return Input(join_lines(read_lines(source, args.encoding)), ssml)
    return Input(read_chunks(source, args.encoding), ssml)


def add_text_options(parser: argparse.ArgumentParser) -> None:
    """`args.ssml` is True, or None to go by a <speak> root; `args.encoding` is a name or None."""
    parser.add_argument(
        "--ssml", action="store_const", const=True, help="read SSML even without a <speak> root"
    )
    parser.add_argument("--encoding", metavar="NAME", help="of the input (default: detected)")


def add_jobs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-j", "--jobs", metavar="N", type=_positive, help="worker processes (default: one a core)"
    )


def jobs(args: argparse.Namespace) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return args.jobs or cores or 1


def settings(args: argparse.Namespace) -> Settings:
    given = {field.name: getattr(args, field.name, None) for field in fields(Settings)}
    return Settings(**{name: value for name, value in given.items() if value is not None})


def engine(args: argparse.Namespace) -> "Engine":
    """The rules are read at once; the voice and the back end on first use."""
    from tts.engine import Engine

    return Engine(settings(args))


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        print(f"tts: warning: {message}", file=sys.stderr)


class _Repeated(argparse.Action):
    """Stores a string, or a tuple of them when the option is given more than once."""

    def __call__(
        self, _parser: Any, args: argparse.Namespace, value: Any, _flag: Any = None
    ) -> None:
        earlier = getattr(args, self.dest)
        if earlier is not None:
            value = (earlier, value) if isinstance(earlier, str) else (*earlier, value)
        setattr(args, self.dest, value)


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 up")
    return int(text)
