"""Show how text will be read: its spoken form, pinyin and breaks."""

import argparse
import json
import sys
from collections.abc import Iterable
from typing import Any

from tts.cli import options
from tts.errors import TTSError
from tts.system.files import read_lines
from tts.utterance import Utterance

_BREAK_MARKS = (" ", " / ", " | ", " || ", " ||| ")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="?", help="default: each line of standard input")
    parser.add_argument("-i", "--input", metavar="FILE", help="read each line of this file")
    parser.add_argument("--json", action="store_true", help="print one JSON object for each line")
    options.add_text_options(parser)
    options.add_shared(parser)


def run(args: argparse.Namespace) -> int:
    if args.text is not None and args.input:
        raise TTSError("give either TEXT or --input, not both")
    engine = options.engine(args)
    lines: Iterable[str] = [args.text]
    if args.text is None:
        source = sys.stdin.buffer if args.input in (None, "-") else args.input
        lines = read_lines(source, args.encoding)
    for number, line in enumerate(lines, 1):
        try:
            result = describe(engine.utterances(line, ssml=args.ssml))
        except TTSError as error:
            if args.text is not None or hasattr(error, "file"):
                raise
            raise TTSError(f"input line {number}: {error}") from error
        options.warn(result["warnings"])
        if args.json:
            sys.stdout.buffer.write(_json_line(result))
        else:
            print(result["spoken"], marked_pinyin(result["syllables"]), sep="\n")
        sys.stdout.flush()
    return 0


def describe(utterances: Iterable[Utterance]) -> dict[str, Any]:
    spoken, syllables, warnings = [], [], []
    for utterance in utterances:
        spoken.append(utterance.spoken)
        warnings += utterance.warnings
        syllables += [
            {
                "text": syllable.text,
                "start": syllable.start,
                "end": syllable.end,
                "citation": syllable.citation,
                "pinyin": syllable.pinyin,
                "break": syllable.boundary,
            }
            for syllable in utterance.syllables
        ]
    return {"spoken": "".join(spoken), "syllables": syllables, "warnings": warnings}


def marked_pinyin(syllables: list[dict[str, Any]]) -> str:
    return "".join(s["pinyin"] + _BREAK_MARKS[s["break"]] for s in syllables).rstrip(" /|")


def _json_line(result: dict[str, Any]) -> bytes:
    """UTF-8 whatever the locale; a lone surrogate becomes its JSON escape."""
    return json.dumps(result, ensure_ascii=False).encode("utf-8", "backslashreplace") + b"\n"
