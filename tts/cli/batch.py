"""`tts batch`: one audio file for each line, row or chapter."""

import argparse
import os
import re
import sys
import time
from collections import Counter
from contextlib import closing, nullcontext
from itertools import chain
from pathlib import Path

from tts.audio.formats import FORMATS, Format, choose_format
from tts.audio.narration import narrate_sentences, save
from tts.audio.subtitles import SUBTITLE_FORMATS
from tts.batch.journal import made_files, name_key
from tts.batch.rows import LAYOUTS, Row, chapter_rows, read_rows
from tts.batch.run import Outcome, run_batch
from tts.batch.template import TextTemplate
from tts.cli import options
from tts.engine import Engine
from tts.errors import TTSError
from tts.system.files import read_beside, read_bytes, read_text, source_name
from tts.system.workers import process_pool
from tts.text.characters import simplify
from tts.text.documents.reader import DOCUMENT_FORMATS, format_of, read_document

_TABLES = ("csv", "json", "jsonl", "xlsx")


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", metavar="FILE", help="lines, .xlsx, .csv, .json or .epub; - is standard input")
    add(
        "-o",
        "--output-dir",
        metavar="DIR",
        type=Path,
        help="(default: named as FILE, without its extension)",
    )
    add("--format", choices=FORMATS, default="wav", help="of the audio (default wav)")
    add("--subtitles", choices=SUBTITLE_FORMATS, help="write subtitles beside each file")
    add("--join", metavar="FILE", help="also write all rows as one bulletin, with subtitles")
    add("--force", action="store_true", help="also remake the files that are up to date")
    add("-q", "--quiet", action="store_true", help="show only notes, warnings and errors")
    add(
        "--input-format",
        choices=("lines", *_TABLES, *DOCUMENT_FORMATS),
        help="(default: by extension)",
    )
    add = parser.add_argument_group("table options").add_argument
    add("--id-column", metavar="NAME", help="the column or key that names the file (default id)")
    add("--text-column", metavar="NAME", help="the column or key to speak (default text)")
    add(
        "--template",
        metavar="TEXT|FILE",
        help="the text of a row, such as '{城市}，{天气}[，{风}]。'",
    )
    add("--sheet", metavar="NAME", help="of a workbook (default: the first with the columns)")
    options.add_jobs(parser)
    options.add_text_options(parser)
    options.add_finish(parser)
    options.add_shared(parser)


def run(args: argparse.Namespace) -> int:
    name, folder = "standard input" if args.file == "-" else args.file, _folder(args)
    kind = choose_format(args.format)
    template = _template(args)
    engine = options.engine(args)
    rows, ssml = _rows(args, template, engine)
    if not rows:
        if args.strict:
            _name_leftovers(folder, [], None)
        options.warner(args)(f"{name} has no rows")
    if args.join:
        _check_bulletin(args, kind, folder, rows)
    outcomes = _make_files(args, engine.load(), kind, rows, ssml, name, folder)
    failed = [outcome.row for outcome in outcomes if outcome.problem]
    _name_leftovers(folder, outcomes, args.subtitles)
    if args.join:
        made = {id(outcome.row) for outcome in outcomes if outcome.path}
        if not made or (failed and args.strict):
            options.note([f"{args.join} is not written, so any earlier one remains"])
        else:
            _write_bulletin(args, engine, kind, [row for row in rows if id(row) in made], ssml)
            if failed:
                options.warn(
                    [f"{args.join} lacks the {len(failed)} of {len(rows)} rows that failed"]
                )
    return 1 if failed else 0


def _folder(args: argparse.Namespace) -> Path:
    if not args.output_dir and not Path(args.file).suffix:
        raise TTSError("name a folder for the audio with --output-dir")
    return args.output_dir or Path(Path(args.file).stem)


def _template(args: argparse.Namespace) -> TextTemplate | None:
    source, name = args.template, "the template"
    if source is None:
        return None
    if args.text_column:
        raise TTSError("give either --template or --text-column, not both")
    if os.path.isfile(source) or not re.search("[{｛]", source):
        source, name = read_beside(read_bytes(source), args.encoding, source), source
    try:
        return TextTemplate(source, args.ssml or name.lower().endswith(".ssml"))
    except TTSError as error:
        raise TTSError(f"{name}: {error}") from error


def _layout(args: argparse.Namespace) -> str:
    layout = args.input_format or LAYOUTS.get(Path(args.file).suffix.lower())
    if layout is None:
        layout = format_of(args.file)
        if layout in ("text", "ssml", "markdown"):  # a file of one text a line may be any of these
            layout = "csv" if args.template else "lines"  # Excel saves tables as .txt too
    if args.template and layout not in _TABLES:
        raise TTSError(f"--template needs a table, not {layout}")
    if args.sheet and layout != "xlsx":
        raise TTSError("--sheet needs an XLSX workbook")
    return layout


def _rows(
    args: argparse.Namespace, template: TextTemplate | None, engine: Engine
) -> tuple[list[Row], bool | None]:
    """The rows, and whether they are SSML."""
    source, layout = sys.stdin.buffer if args.file == "-" else args.file, _layout(args)
    if layout in DOCUMENT_FORMATS:
        document = read_document(source, layout, args.encoding)
        options.note(filter(None, [document.notice]))
        rows = (
            chapter_rows(document.chapters)
            if layout == "epub"
            else read_rows(document.text, "lines")
        )
        return [row._replace(line=0) for row in rows], bool(args.ssml)
    content = read_bytes(source) if layout == "xlsx" else read_text(source, args.encoding)
    try:
        rows = read_rows(
            content,
            layout,
            args.id_column,
            args.text_column,
            template=template,
            sheet=args.sheet,
            simplify=lambda text: simplify(text, engine.book),
        )
    except TTSError as error:
        raise TTSError(f"{source_name(source)}: {error}") from error
    return rows, template.is_ssml if template else args.ssml


def _make_files(
    args: argparse.Namespace,
    engine: Engine,
    kind: Format,
    rows: list[Row],
    ssml: bool | None,
    name: str,
    folder: Path,
) -> list[Outcome]:
    engine = options.fit_rate(engine, kind, args)
    finish = options.finish(args, engine.sample_rate)
    jobs = min(options.jobs(args), len(rows))
    if jobs > 1:
        engine.warm_up()
    progress, outcomes = _Progress(len(rows), args.quiet), []
    with process_pool(jobs) if jobs > 1 else nullcontext() as pool:
        for outcome in run_batch(
            engine,
            rows,
            folder,
            pool,
            kind.name,
            args.subtitles,
            ssml,
            args.force,
            finish=finish,
            strict=args.strict,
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
            outcomes.append(outcome)
    progress.finish(folder)
    return outcomes


def _name_leftovers(folder: Path, outcomes: list[Outcome], subtitles: str | None) -> None:
    """They hold old speech, which a switchboard would go on playing."""
    paths = [outcome.path for outcome in outcomes if outcome.path]
    paths += [path.with_suffix(f".{subtitles}") for path in paths if subtitles]
    current = {name_key(path.name) for path in paths}
    failed = {name_key(outcome.row.id) for outcome in outcomes if outcome.problem}
    for path in made_files(folder):
        if name_key(path.name) not in current:
            reason = "its row failed" if name_key(path.stem) in failed else "no row makes it now"
            options.note([f"{path} is left from an earlier run: {reason}"])


def _bulletin_format(args: argparse.Namespace, kind: Format) -> Format:
    """Its extension chooses, but a WAV file is coded as the rows are."""
    is_like_rows = Path(args.join).suffix.lower() in ("", ".wav") and kind.law
    return choose_format(kind.name if is_like_rows else None, args.join)


def _bulletin_subtitles(args: argparse.Namespace) -> str:
    return f"{os.path.splitext(args.join)[0]}.{args.subtitles or 'srt'}"


def _check_bulletin(args: argparse.Namespace, kind: Format, folder: Path, rows: list[Row]) -> None:
    if args.join == "-":
        raise TTSError("--join needs the name of a file")
    _bulletin_format(args, kind)
    outputs = [args.join, _bulletin_subtitles(args)]
    options.check_distinct([args.file, args.before, args.after], outputs)
    if os.path.realpath(Path(args.join).parent) == os.path.realpath(folder):
        extensions = [kind.extension, args.subtitles]
        names = {name_key(f"{row.id}.{extension}") for row in rows for extension in extensions}
        for path in outputs:
            if name_key(Path(path).name) in names:
                raise TTSError(f"{path} is the file of a row; give the bulletin another name")


def _write_bulletin(
    args: argparse.Namespace, engine: Engine, kind: Format, rows: list[Row], ssml: bool | None
) -> None:
    """The rows are spoken again, since their files may be at a lower rate or have jingles."""
    kind = _bulletin_format(args, kind)
    engine = engine.replace(sample_rate=kind.fitting_rate(engine.sample_rate))
    sentences = chain.from_iterable(engine.split(row.text, ssml=ssml) for row in rows)
    with closing(
        narrate_sentences(engine, sentences, cues=True, jobs=options.jobs(args))
    ) as spoken:
        save(
            (passage._replace(warnings=[]) for passage in spoken),  # each row has had its own
            engine.sample_rate,
            args.join,
            warn=lambda message: options.warner(args)(f"{args.join}: {message}"),
            format=kind.name,
            subtitles=_bulletin_subtitles(args),
            finish=options.finish(args, engine.sample_rate),
        )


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
