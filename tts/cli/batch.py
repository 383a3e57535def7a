"""`tts batch`: one audio file for each line or row."""

import argparse
import sys
import time
from collections import Counter
from contextlib import nullcontext
from pathlib import Path

from tts.audio.formats import FORMATS
from tts.audio.subtitles import SUBTITLE_FORMATS
from tts.batch.rows import LAYOUTS, read_rows
from tts.batch.run import run_batch
from tts.cli import options
from tts.errors import TTSError
from tts.system.files import read_text
from tts.system.workers import process_pool


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", metavar="FILE", help="lines, .csv, .tsv or .jsonl; - is standard input")
    add("-o", "--output-dir", metavar="DIR", type=Path, required=True)
    add("--format", choices=FORMATS, default="wav", help="of the audio (default wav)")
    add("--subtitles", choices=SUBTITLE_FORMATS, help="write subtitles beside each file")
    add("--input-format", choices=("lines", "csv", "jsonl"), help="(default: by extension)")
    add("--id-column", metavar="NAME", help="the column or key that names the file (default id)")
    add("--text-column", metavar="NAME", help="the column or key to speak (default text)")
    add("--force", action="store_true", help="also remake the files that are up to date")
    add("-q", "--quiet", action="store_true", help="show only warnings and errors")
    options.add_jobs(parser)
    options.add_text_options(parser)
    options.add_shared(parser)


def run(args: argparse.Namespace) -> int:
    name = "standard input" if args.file == "-" else args.file
    content = read_text(sys.stdin.buffer if args.file == "-" else args.file, args.encoding)
    layout = args.input_format or LAYOUTS.get(Path(args.file).suffix.lower(), "lines")
    try:
        rows = read_rows(content, layout, args.id_column, args.text_column)
    except TTSError as error:
        raise TTSError(f"{name}: {error}") from error
    engine = options.engine(args).load()
    jobs = min(options.jobs(args), len(rows))
    if jobs > 1:
        engine.warm_up()
    progress = _Progress(len(rows), args.quiet)
    with process_pool(jobs) if jobs > 1 else nullcontext() as pool:
        for outcome in run_batch(
            engine, rows, args.output_dir, pool, args.format, args.subtitles, args.ssml, args.force
        ):
            row = outcome.row
            place = (f"{name}:{row.line}" if row.line else name) + (row.id and f": {row.id!r}")
            for warning in outcome.warnings:
                progress.say(f"tts: warning: {place}: {warning}")
            if outcome.problem:
                progress.say(f"tts: {place}: {outcome.problem}")
            progress.count(
                "failed" if outcome.problem else "up to date" if outcome.kept else "made"
            )
    progress.finish(args.output_dir)
    return 1 if progress.counts["failed"] else 0


class _Progress:
    """A line that is redrawn on a terminal, or a line every few seconds in a log."""

    def __init__(self, total: int, quiet: bool) -> None:
        self.counts: Counter[str] = Counter()
        self._total = total
        self._quiet = quiet
        self._terminal = sys.stderr.isatty()
        self._began = self._shown = time.monotonic()

    def say(self, message: str, end: str = "\n") -> None:
        erase = "\r\x1b[K" if self._terminal else ""
        print(erase + message, end=end, file=sys.stderr, flush=True)

    def count(self, result: str) -> None:
        self.counts[result] += 1
        now = time.monotonic()
        if self._quiet or now - self._shown < (0.1 if self._terminal else 5):
            return
        self._shown = now
        done = self.counts.total()
        message = f"{done}/{self._total}"
        if made := self.counts["made"]:
            message += f", about {(now - self._began) / made * (self._total - done):.0f} s left"
        self.say(message, end="" if self._terminal else "\n")

    def finish(self, folder: Path) -> None:
        if not self._quiet:
            results = ", ".join(f"{n} {result}" for result, n in self.counts.items()) or "no rows"
            self.say(f"{self.counts.total()}/{self._total} in {folder}: {results}")
