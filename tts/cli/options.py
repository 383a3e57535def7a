"""The options that several commands share."""

import argparse
import os
import sys
from collections.abc import Iterable
from dataclasses import fields
from typing import TYPE_CHECKING

from tts.settings import Settings

if TYPE_CHECKING:
    from tts.engine import Engine


def add_shared(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("speech options").add_argument
    add("--backend", metavar="NAME", help="melp (default), klatt, damped or dynamical")
    add("--voice", metavar="NAME|DIR", help="a shipped voice (see `tts voice list`) or a folder")
    add("--rules", metavar="DIR", help="your own rule files, laid over the shipped ones")
    add("--rate", metavar="FACTOR", type=float, help="speed, 0.25 to 4 (default 1)")
    add("--pitch", metavar="SEMITONES", type=float, help="-24 to 24 (default 0)")
    add("--volume", metavar="FACTOR", type=float, help="0 to 10 (default 1); peaks are limited")
    add("--sample-rate", metavar="HZ", type=int, help="8000 to 192000 (default: the voice's)")
    add("--seed", metavar="N", type=int, help="the same seed gives the same audio (default 0)")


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


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 up")
    return int(text)
