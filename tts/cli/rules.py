"""`tts rules`: start a folder of your own rules, check it, or fit prosody to recordings."""

import argparse
import sys
from pathlib import Path

from tts.cli import fit
from tts.errors import TTSError
from tts.system.atomic import write_atomically

STARTER = Path(__file__).with_name("starter")


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    init = actions.add_parser("init", help="write a commented starter folder")
    init.add_argument("folder", metavar="DIR", type=Path)
    check = actions.add_parser("check", help="validate rules and run their examples")
    check.add_argument("folder", metavar="DIR", nargs="?", help="or one file, or a pack")
    check.add_argument("--rules", metavar="DIR", help="the same as DIR")
    check.add_argument("--encoding", metavar="NAME", help="of your files (default: detected)")
    fit.configure(actions.add_parser("fit", help="learn prosody from labelled sentences"))


def run(args: argparse.Namespace) -> int:
    if args.action == "fit":
        return fit.run(args)
    if args.action == "init":
        return _init(args.folder)
    return _check(args.folder or args.rules, args.encoding)


def _init(folder: Path) -> int:
    files = {folder / source.name: source for source in sorted(STARTER.glob("*.yaml"))}
    if folder.exists() and not folder.is_dir():
        raise TTSError(f"{folder} is not a folder")
    if taken := [str(target) for target in files if target.exists()]:
        raise TTSError(f"{', '.join(taken)}: already there, so nothing was written")
    for target, source in files.items():
        write_atomically(target, source.read_bytes())
        print(target)
    print(f"Edit these, run `tts rules check {folder}`, and speak with `--rules {folder}`.")
    return 0


def _check(folder: str | None, encoding: str | None) -> int:
    from tts.checking.check import check_folder

    report = check_folder(folder, encoding)
    for warning in report.warnings:
        print(f"{warning.file}:{warning.line}: warning: {warning.problem}", file=sys.stderr)
    for error in report.errors:
        print(error, file=sys.stderr)
    if count := len(report.errors):
        raise TTSError(f"{count} problem{'s' * (count > 1)} in the rules")
    print(f"The rules are valid; {report.examples} examples were run.")
    return 0
