"""`tts explain`: which rule, in which file and line, changed what."""

import argparse
import sys
from collections.abc import Iterator
from itertools import groupby

from tts.cli import options
from tts.cli.analyze import describe, marked_pinyin
from tts.system.files import read_text
from tts.utterance import Change, Utterance

# These stages apply several rules to every syllable, so they are listed by rule.
_PROSODY = ("timing", "intonation")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="?", help="default: standard input")
    options.add_text_options(parser)
    options.add_shared(parser)


def run(args: argparse.Namespace) -> int:
    text = read_text(sys.stdin.buffer, args.encoding) if args.text is None else args.text
    for utterance in options.engine(args).utterances(text, ssml=args.ssml, trace=True):
        options.warn(utterance.warnings)
        print(*explain(utterance), sep="\n", end="\n\n")
    return 0


def explain(utterance: Utterance) -> Iterator[str]:
    result = describe([utterance])
    yield f"text:   {utterance.text}"
    yield f"spoken: {result['spoken']}"
    yield f"pinyin: {marked_pinyin(result['syllables'])}"
    stages: dict[str, list[Change]] = {}
    for change in utterance.changes or ():
        stages.setdefault(change.stage, []).append(change)
    for stage, changes in stages.items():
        yield f"{stage}:"
        if stage in _PROSODY:
            by_rule = sorted(changes, key=lambda change: (change.place, change.after))
            runs = [list(run) for _, run in groupby(by_rule, lambda c: (c.place, c.after))]
            for run in sorted(runs, key=lambda run: run[0].start):
                yield _line(" ".join(change.before for change in run), run[0])
        else:
            for change in changes:
                first, last = change.start - utterance.start, change.end - utterance.start
                written = utterance.text[first:last]
                source = "" if written == change.before else f" ({written})"
                yield _line(change.before + source, change)


def _line(before: str, change: Change) -> str:
    return f"  {before} → {change.after or '(silent)'}  [{change.rule}] {change.place}"
