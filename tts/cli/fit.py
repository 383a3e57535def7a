"""`tts rules fit`: learn durations, pauses, loudness and intonation from labelled sentences."""

import argparse
from pathlib import Path

import yaml

from tts import pipeline
from tts.cli import options
from tts.errors import TTSError
from tts.prosody.fitting.corpus import read_corpus
from tts.prosody.fitting.fit import Fit, fit_rules
from tts.system.atomic import write_atomically

_HEADER = "# Written by `tts rules fit`. Use it with --rules, and edit it as you like.\n"


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("corpus", type=Path, help="a folder with sentences.tsv, durations.tsv and any ID.wav")
    add("-o", "--output", metavar="DIR", type=Path, required=True, help="where the rules go")
    add("--texts", metavar="FILE", type=Path, help="in place of the corpus's sentences.tsv")
    options.add_rules(add, "your own rules, to be fitted with the shipped ones")
    add("--encoding", metavar="NAME", help="of the tables and rules (default: detected)")
    add("--force", action="store_true", help="replace an earlier fit in the output folder")


def run(args: argparse.Namespace) -> int:
    if not args.corpus.is_dir():
        raise TTSError(f"{args.corpus} is not a folder")
    target = args.output / "fitted.yaml"
    if target.exists() and not args.force:
        raise TTSError(f"{target} exists; --force replaces it")
    book = options.engine(args).book
    sentences = read_corpus(
        args.texts or args.corpus / "sentences.tsv",
        args.corpus / "durations.tsv",
        args.corpus,
        lambda text: pipeline.analyze(text, book, ssml=False),
        lambda message: options.warn([message]),
        args.encoding,
    )
    recorded = sum(sentence.f0 is not None for sentence in sentences)
    print(f"Fitting {len(sentences)} sentences, {recorded} of them with a recording.", flush=True)
    fit = fit_rules(sentences, book)
    rules = {"version": 1, **fit.sections}
    text = yaml.safe_dump(rules, allow_unicode=True, sort_keys=False, default_flow_style=None)
    write_atomically(target, _HEADER + text)
    if fit.analyses:
        write_atomically(args.output / "commands.tsv", _command_table(fit))
    print(f"{fit.report()}\nWrote {target}".lstrip())
    return 0


def _command_table(fit: Fit) -> str:
    """Each recording's own Fujisaki commands, in seconds and the speaker's natural-log F0."""
    lines = ["id\tcommand\tstart\tend\tamplitude\n"]
    for name, analysis in fit.analyses.items():
        base, phrases, tones = analysis.commands
        lines.append(f"{name}\tbase\t\t\t{analysis.offset + analysis.scale * base:.3f}\n")
        for kind, commands in (("phrase", phrases), ("tone", tones)):
            for start, end, amplitude, _ in commands:
                scaled = amplitude * analysis.scale
                lines.append(f"{name}\t{kind}\t{start:.3f}\t{end:.3f}\t{scaled:.3f}\n")
    return "".join(lines)
