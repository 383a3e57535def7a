"""`tts voice build`: from recordings to a voice folder and a report."""

import argparse
import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from tts.building.build import build_voice
from tts.building.corpus.gather import gather
from tts.building.prompts import coverage
from tts.cli import options
from tts.cli.voices.report import gaps, summary, syllable_list
from tts.errors import TTSError
from tts.rulebook.shaping import Shaping
from tts.system.workers import process_pool
from tts.voice.format import SAMPLE_RATE, SAMPLE_RATES
from tts.voice.store import PITCH_LIMITS, check_destination, load_voice, save_voice

_SECONDS_BETWEEN_LOG_LINES = 5
_MOST_PULSES = 64
_CHUNKS = 40  # for each worker: enough to show progress and to share the work evenly


def run(args: argparse.Namespace) -> int:
    rate = args.sample_rate or SAMPLE_RATE
    _check_options(args, rate)
    book = options.engine(args).book
    book.compiled(Shaping)  # a bad rule should stop the build before the long work
    mapper = _Workers(options.jobs(args), args.quiet)
    corpus = gather(
        args.recordings,
        book,
        mapper,
        labels=args.labels,
        tier=args.tier,
        encoding=args.encoding,
        rate=rate,
    )
    options.warn(" ".join(problem) for problem in corpus.doubtful)
    options.warn(f"set aside: {source} {reason}" for source, reason in corpus.set_aside)
    if not (corpus.recordings or corpus.sentences):
        expected = "; expected sentences with their text, or files such as tian1.wav"
        places = ", ".join(map(str, args.recordings))
        raise TTSError(f"no usable takes in {places}{'' if corpus.set_aside else expected}")
    build = build_voice(
        corpus.recordings,
        book,
        args.typical_periods,
        mapper,
        sentences=corpus.sentences,
        rate=rate,
        pulses=args.pulses,
    )
    options.warn(f"set aside: {source} {reason}" for source, reason in build.set_aside)
    low, high = args.pitch_range or build.pitch
    manifest = {
        "speaker": args.speaker,
        "licence": args.licence,
        "sample_rate": rate,
        "pitch": {"low": low, "high": high},
        "typical_periods": args.typical_periods,
        "pulses": args.pulses,
        "recordings": [_from_voice(path, args.output) for path in args.recordings],
        "labels": args.labels and _from_voice(args.labels, args.output),
        "tier": args.tier,
    }
    manifest = {key: value for key, value in manifest.items() if value}
    earlier = _recorded_in(args.output)
    save_voice(args.output, manifest, build.material.templates, build.material.tables)
    voice = load_voice(args.output)
    if lost := sorted(earlier - voice.recorded):
        heading = (
            f"the new voice covers less than the one that was in {args.output}. No longer recorded"
        )
        options.warn([syllable_list(heading, lost).strip()])
    covered = coverage(voice, book)
    used, unused = len(build.material.takes), len(corpus.set_aside) + len(build.set_aside)
    print(f"Built {args.output} from {used} takes; {unused} set aside.")
    print(f"  {summary(voice, covered)}", *gaps(covered), sep="\n")
    if covered.lacking:
        print(f"`tts voice prompts --voice {args.output}` lists what is left to record.")
    return 0


def _recorded_in(folder: Path) -> set[str]:
    try:
        return load_voice(folder).recorded
    except TTSError:  # there is no voice yet, or a damaged one
        return set()


def _check_options(args: argparse.Namespace, rate: int) -> None:
    lowest, highest = PITCH_LIMITS
    if args.typical_periods is not None and args.typical_periods < 2:
        raise TTSError("--typical-periods must be 2 or more")
    if args.pulses is not None and not 1 <= args.pulses <= _MOST_PULSES:
        raise TTSError(f"--pulses must be from 1 to {_MOST_PULSES}; without it, all are kept")
    if not min(SAMPLE_RATES) <= rate <= max(SAMPLE_RATES):
        raise TTSError("a voice's --sample-rate must be from {} to {} Hz".format(*SAMPLE_RATES))
    if args.pitch_range and not lowest <= args.pitch_range[0] <= args.pitch_range[1] <= highest:
        raise TTSError(f"--pitch-range needs a low and a high, between {lowest} and {highest} Hz")
    if args.labels and len(args.recordings) > 1:
        raise TTSError("--labels is for one recording; give each one's labels its name instead")
    check_destination(args.output)


def _from_voice(path: Path, voice: Path) -> str:
    """Relative, so that a voice that is passed on tells little of the machine that built it."""
    try:
        return Path(os.path.relpath(path.resolve(), voice.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.resolve().as_posix()


class _Workers:
    """The build's mapper: it spreads a step over processes, and shows how far it is."""

    def __init__(self, jobs: int, quiet: bool) -> None:
        self._jobs, self._quiet = jobs, quiet

    def __call__(self, label: str, function: Callable[[Any], Any], items: list[Any]) -> list[Any]:
        jobs = min(self._jobs, len(items))
        with process_pool(jobs) if jobs > 1 else nullcontext() as pool:
            if pool:
                results = pool.map(function, items, chunksize=len(items) // (jobs * _CHUNKS) + 1)
            else:
                results = map(function, items)
            return list(results if self._quiet else _with_progress(label, results, len(items)))


def _with_progress(label: str, results: Iterator[Any], total: int) -> Iterator[Any]:
    terminal, shown = sys.stderr.isatty(), time.monotonic()
    for done, result in enumerate(results, 1):
        wait = 0.1 if terminal else _SECONDS_BETWEEN_LOG_LINES
        if done == total or time.monotonic() - shown > wait:
            shown, end = time.monotonic(), "\r" if terminal and done < total else "\n"
            print(f"{label}: {done}/{total}", end=end, file=sys.stderr, flush=True)
        yield result
