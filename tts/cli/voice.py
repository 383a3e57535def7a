"""`tts voice`: record, build, list and inspect voices, and list what to record."""

import argparse
import sys
from importlib import import_module
from pathlib import Path

from tts.cli import options
from tts.errors import TTSError

_SCRIPTS = ("forecast", "general")  # in building/prompts/scripts, which is slow to import


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")

    def action(name: str, summary: str) -> argparse.ArgumentParser:
        command = actions.add_parser(name, help=summary, description=summary)
        options.add_rules(command.add_argument, "your own rule files or a shipped pack")
        command.add_argument("--encoding", metavar="NAME", help="of text files (default: detected)")
        return command

    build = action("build", "make a voice from recorded sentences or syllables")
    add = build.add_argument
    add("recordings", metavar="RECORDINGS", type=Path, nargs="+", help="folder, CSV or recording")
    add("-o", "--output", metavar="DIR", type=Path, required=True, help="a new folder, or a voice")
    add("--labels", metavar="FILE", type=Path, help="the text, a TextGrid or a folder's table")
    add("--tier", metavar="NAME", help="of the TextGrid (default: the one with the text)")
    add(
        "--typical-periods",
        metavar="N",
        type=int,
        help="keep only this many periods of each vowel, for a compact voice (default: all)",
    )
    add(
        "--pulses",
        metavar="N",
        type=int,
        help="pulses in each pitch period (default: as many as it takes)",
    )
    add("--sample-rate", metavar="HZ", type=int, help="of the voice, from 16000 to 48000")
    add(
        "--pitch-range", metavar=("LOW", "HIGH"), type=float, nargs=2, help="in Hz (default: found)"
    )
    add("--speaker", metavar="NAME", help="to credit in the manifest")
    add("--licence", "--license", metavar="TEXT", help="of the recordings, for the manifest")
    add("-q", "--quiet", action="store_true", help="show no progress")
    options.add_jobs(build)

    add = action("list", "list the shipped voices, or yours").add_argument
    add("folders", metavar="DIR", nargs="*", help="a voice, or a folder of voices")

    add = action("inspect", "describe a voice, or draw a template beside its source").add_argument
    add("voice", metavar="VOICE", help="a shipped voice or a folder")
    add("syllable", metavar="SYLLABLE", nargs="?", help="in pinyin; lists its stored frames")
    add("-o", "--output", metavar="FILE", help="draw it in a .png, .svg or .pdf")
    add("--audio", metavar="FILE", type=Path, help="write the take and then its template as audio")
    add("--source", metavar="PATH", type=Path, help="its recording, or all the recordings")
    add("--backend", metavar="NAME", help="that speaks the template (default: the voice's own)")

    add = action("prompts", "list the sentences or the syllables to record").add_argument
    add("texts", metavar="TEXT_FILE", nargs="*", help="what the voice is for; - is standard input")
    add("--minutes", metavar="N", type=float, help="pick sentences for this much speech")
    add("--script", choices=_SCRIPTS, action="append", help="the sentences of a shipped script")
    add("--voice", metavar="NAME|DIR", help="leave out the syllables that this voice has")
    add("--tones", type=int, choices=(1, 2, 3, 4), help="takes of each syllable (default 1)")

    add = action("record", "record a script in your browser").add_argument
    add("folder", metavar="DIR", type=Path, help="a new folder, or one to go on with")
    add(
        "--script",
        metavar="FILE|NAME",
        action="append",
        help=f"a text to read, or {' or '.join(_SCRIPTS)} (default: both); may be repeated",
    )
    add("--port", metavar="N", type=int, default=0, help="on 127.0.0.1 (default: a free one)")
    add("--no-browser", action="store_true", help="only print the page's address")


def run(args: argparse.Namespace) -> int:
    if args.action == "list":
        return _list(args)
    return import_module(f"tts.cli.voices.{args.action}").run(args)


def _list(args: argparse.Namespace) -> int:
    from tts.building.prompts import coverage
    from tts.cli.voices.report import lacks, summary
    from tts.voice.store import MANIFEST, load_voice, shipped_voices

    book, status = options.engine(args).book, 0
    for given in args.folders or shipped_voices():
        inside = [str(path.parent) for path in sorted(Path(given).glob(f"*/{MANIFEST}"))]
        is_voice = given in shipped_voices() or Path(given, MANIFEST).exists()
        for name in [given] if is_voice or not inside else inside:
            try:
                voice = load_voice(name)
            except TTSError as error:
                print(f"tts: {error}", file=sys.stderr)
                status = 1
                continue
            covered = coverage(voice, book)
            print(f"{name:8} {summary(voice, covered)}")
            if covered.lacking:
                print(lacks(covered))
    return status
