"""Learn rules/learnt/break_points.yaml from sentences with break marks.

    python tools/fit_breaks.py SENTENCES.tsv rules/learnt/break_points.yaml [--hold-out 4]

A row is an id and a text such as 明天#1有雨#4, separated by a tab. Cue points come from a logistic
regression for each level, cut down to the cues that matter. The points of lengths are then
shifted for the F1 of the whole division.
"""

import argparse
import re
from collections import Counter
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_array
from scipy.special import expit

from tts import pipeline
from tts.rulebook.book import Rulebook
from tts.system.atomic import write_atomically
from tts.text.break_cues import CUES, cues_of
from tts.text.normalize.stage import normalize
from tts.text.phrase import best_levels, clauses, compile_phrasing
from tts.text.pronounce import pronounce

POINTS = 10  # for one unit of log odds
FEWEST_CASES = 10
KEPT_CUES = 1800
PENALTY = 1.5  # on squared weights
LEAST_GAIN = 0.25  # of F1, for one more point: a needless break is worse to hear than a missed one
# Points by syllables before tuning. Very short phrases score well but sound choppy.
FOOT_LENGTHS = [0, -5, 0, 0, -5, -15, -30, -45, -60]
PHRASE_LENGTHS = [0, -12, -4, -1, 0, 0, 0, 0, -3, -6, -10, -15, -20, -26, -32, -40, -50]

HEADER = """\
# Points for a break at a gap between two words: first for a prosodic word, then for a phrase.
# Ten points are one unit of log odds. Written by tools/fit_breaks.py from the break marks of
# Databaker's BZNSYP corpus. Lengths count syllables, and tags are jieba's parts of speech.
#   after W, before W                  the word on the left, on the right
#   after-ending C, before-opening C   the nearest character of a longer word
#   after-tag T N, before-tag T N      that word's tag and length (3: or more)
#   tags T T                           the tags on both sides
#   tags-behind T T, tags-ahead T T    first letters of the two tags on the left, on the right
#   lengths N N N N                    of two words on each side; 0 past the clause's edge
#   inside N N                         a seam of a long word, and the lengths of its parts
#   mark C                             a quotation mark or the like
#   from-start N, to-end N, clause N   place in the clause, and its length in steps of 4
version: 1
"""


class Clause(NamedTuple):
    sizes: list[int]
    cues: list[list[str]]
    levels: list[int]  # as marked, at most 2


def read_clauses(marked: str, book: Rulebook) -> list[Clause]:
    marks = re.finditer(r"#(\d)", marked)
    levels = {mark.start() - 2 * n: min(int(mark[1]), 2) for n, mark in enumerate(marks)}
    found = []
    for utterance in pipeline.split(re.sub(r"#\d", "", marked), book, ssml=False):
        normalize(utterance, book)
        pronounce(utterance, book)
        syllables = utterance.syllables
        for pieces in clauses(utterance, book.compiled(compile_phrasing)):
            wanted = [levels.get(syllables[piece.last].end, 0) for piece in pieces[:-1]]
            if wanted:
                found.append(Clause([p.size for p in pieces], cues_of(pieces, syllables), wanted))
    return found


def regress(cases: csr_array, labels: np.ndarray) -> np.ndarray:
    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds = cases @ weights
        value = np.logaddexp(0, odds).sum() - odds @ labels + PENALTY * weights @ weights
        return value, cases.T @ (expit(odds) - labels) + 2 * PENALTY * weights

    start = np.zeros(cases.shape[1])
    return minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 150}).x


def fit_cues(data: list[Clause], names: list[str]) -> dict[str, complex]:
    column = {name: at for at, name in enumerate(names)}
    rows = [[column[c] for c in cues if c in column] for clause in data for cues in clause.cues]
    columns = np.concatenate(rows)
    ends = list(accumulate(map(len, rows), initial=0))
    cases = csr_array((np.ones(len(columns)), columns, ends), (len(rows), len(names)))
    levels = np.concatenate([clause.levels for clause in data])
    word = regress(cases, (levels > 0).astype(float))
    phrase = regress(cases[levels > 0], (levels[levels > 0] > 1).astype(float))
    return dict(zip(names, np.round(POINTS * (word + 1j * phrase)), strict=True))


def summed(data: list[Clause], points: dict[str, complex]) -> list[list[complex]]:
    return [[complex(sum(points.get(c, 0) for c in cues)) for cues in each.cues] for each in data]


def f1(data: list[Clause], sums: list[list[complex]], lengths: list[list[float]]) -> list[float]:
    """For word and phrase breaks, at the gaps that are candidates."""
    said = [best_levels(c.sizes, s, *lengths) for c, s in zip(data, sums, strict=True)]
    got, wanted = np.concatenate(said), np.concatenate([clause.levels for clause in data])
    return [
        200 * np.sum((got >= n) & (wanted >= n)) / (np.sum(got >= n) + np.sum(wanted >= n))
        for n in (1, 2)
    ]


def tune_lengths(data: list[Clause], points: dict[str, complex]) -> list[list[float]]:
    """Move all lengths of a level together, which makes its breaks commoner or rarer."""
    sums = summed(data, points)
    lengths: list[list[float]] = [list(FOOT_LENGTHS), list(PHRASE_LENGTHS)]
    for level in (0, 1):
        table = lengths[level]
        best = f1(data, sums, lengths)[level]
        for step in (1, -1):
            while True:
                lengths[level] = [points + step for points in table]
                score = f1(data, sums, lengths)[level]
                if score < best + LEAST_GAIN:
                    break
                best, table = score, lengths[level]
        lengths[level] = table
    return lengths


def as_yaml(points: dict[str, complex], lengths: list[list[float]]) -> str:
    lines = [HEADER]
    for name, table in zip(("foot_lengths", "phrase_lengths"), lengths, strict=True):
        lines += [f"{name}:", *(f"  {n}: {p:.0f}" for n, p in enumerate(table) if n), ""]
    lines.append("break_points:")
    for cue in sorted(points, key=lambda cue: (list(CUES).index(cue.split()[0]), cue)):
        key = f'"{cue}"' if cue.startswith("mark") else cue
        lines.append(f"  {key}: {int(points[cue].real)} {int(points[cue].imag)}")
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description="Learn the points for prosodic breaks.")
    parser.add_argument("sentences", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--hold-out", type=int, metavar="N", help="leave out ids that N divides")
    args = parser.parse_args()
    book = Rulebook()
    fitted: list[Clause] = []
    held: list[Clause] = []
    for line in args.sentences.read_text("utf-8").splitlines():
        number, marked = line.split("\t")[:2]
        part = held if args.hold_out and int(number) % args.hold_out == 0 else fitted
        part += read_clauses(marked, book)
    counts = Counter(cue for clause in fitted for cues in clause.cues for cue in cues)
    points = fit_cues(fitted, [cue for cue, count in counts.items() if count >= FEWEST_CASES])
    ranked = sorted(points, key=lambda cue: -abs(points[cue]) * counts[cue] ** 0.5)
    points = {cue: p for cue, p in fit_cues(fitted, ranked[:KEPT_CUES]).items() if p}
    lengths = tune_lengths(fitted, points)
    write_atomically(args.output, as_yaml(points, lengths).encode())
    for name, data in (("fitted", fitted), ("held out", held)):
        if data:
            word, phrase = f1(data, summed(data, points), lengths)
            print(f"{name}: F1 at gaps between words: word {word:.1f}, phrase {phrase:.1f}")


if __name__ == "__main__":
    main()
