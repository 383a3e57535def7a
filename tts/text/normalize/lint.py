"""Warnings for a user's normalization rules that are valid but cannot do what was meant."""

import re
from collections.abc import Callable, Iterator
from itertools import islice, product

from tts.rulebook.book import Entry, Rulebook, RuleError
from tts.text.normalize.builtin_classes import builtin, counted
from tts.text.normalize.compiling import Compiler
from tts.text.normalize.patterns import PatternPart, parse
from tts.text.normalize.rewriting import Rewriter
from tts.text.normalize.slips import PATTERN_KEYS, doubts, split_list
from tts.utterance import Token, Utterance

_MOST_SAMPLES = 12  # of one pattern
_MOST_TRIALS = 48  # of one rule
_MOST_RULES = 200  # that are tried, so that a check of a very large file stays quick
_LONGEST_SAMPLE = 200  # characters
_LIMITS = (*PATTERN_KEYS, "as")
_SENTENCE_END = re.compile(r"[。！？][^。！？”’）)」』》】]")

Normalize = Callable[[Utterance, Rulebook], None]


def lint_rules(normalize: Normalize, book: Rulebook) -> Iterator[RuleError]:
    """A rule that applies to none of the texts made from its own patterns is taken as dead."""
    own = [entry for entry in book.rules("normalize") if not entry.shipped]
    for entry in own[:_MOST_RULES]:
        if problems := list(doubts(entry)):
            yield from problems
        elif _is_behind_its_twin(entry, own):
            continue  # the checks that all sections share name this
        elif reason := why_dead(entry, normalize, book):
            yield entry.error(f"can never fire: {reason}")


def _is_behind_its_twin(entry: Entry, rules: list[Entry]) -> bool:
    return any(
        all(rule.value[key] == entry.value.get(key) for key in _LIMITS if key in rule.value)
        for rule in rules[: rules.index(entry)]
    )


def why_dead(entry: Entry, normalize: Normalize, book: Rulebook) -> str:
    """The reason, or "" if the rule applies to some text."""
    compiler = book.compiled(Rewriter).compiler
    with compiler.lock:
        sampler = _Sampler(compiler)
        parts = [
            sampler.of(parse(entry, key), entry) if key in entry.value else [""]
            for key in ("left", "match", "right")
        ]
    samples = ["".join(row) for row in islice(product(*parts), _MOST_TRIALS)]
    if not samples:
        return "one of its classes matches nothing"
    if all(_SENTENCE_END.search(sample) for sample in samples):
        return "it reaches past the end of a sentence, and each sentence is read alone"
    examples = entry.value.get("examples")
    given = [text for text in examples if isinstance(text, str)] if examples else []
    spaced = [" ".join(row) for row in islice(product(*parts), _MOST_SAMPLES)]
    framed = [f"天{sample}天" for sample in samples[:_MOST_SAMPLES]]
    kinds = split_list(entry.text("as")) or [""]
    rivals: list[str] = []
    for text in (*given, *samples, *spaced, *framed):
        piece = Token("han", text, 0, len(text), role=kinds[0])
        utterance = Utterance(text, 0, len(text), pieces=[piece], changes=[])
        normalize(utterance, book)
        changes = utterance.changes or []
        if any((change.rule, change.place) == (entry.key, entry.place) for change in changes):
            return ""
        if text == samples[0]:
            rivals = [change.rule for change in changes if change.rule in book.table("normalize")]
    instead = f"; that is read by {', '.join(dict.fromkeys(rivals))}" if rivals else ""
    return f"it does not apply even to {samples[0]}, which is made from its own patterns{instead}"


class _Sampler:
    """Makes a few of the texts that a pattern describes."""

    def __init__(self, compiler: Compiler) -> None:
        self.compiler = compiler
        self.known: dict[tuple[str, bool], list[str]] = {}

    def of(self, part: PatternPart, entry: Entry) -> list[str]:
        if part.kind == "space":
            return ["", " "]
        if part.kind == "text":
            return [part.text]
        if part.kind == "class":
            key = (part.text, entry.shipped)
            if key not in self.known:
                self.known[key] = self._of_class(part, entry)[:_MOST_SAMPLES]
            return self.known[key]
        rows = [[self.of(inner, entry) for inner in row] for row in part.choices]
        # One sample of each row before a second of any, and in a row every part varies at once.
        varied = [
            "".join(options[min(turn, len(options) - 1)] for options in row)[:_LONGEST_SAMPLE]
            for turn in range(_MOST_SAMPLES)
            for row in rows
            if all(row)
        ]
        return list(dict.fromkeys(varied))[:_MOST_SAMPLES]

    def _of_class(self, part: PatternPart, entry: Entry) -> list[str]:
        count = counted(part.text)
        if count and int(count.low) > int(count.high):
            return []
        if self.compiler.is_builtin(part.text, entry) and (found := builtin(part.text)):
            return [found.sample, count.high] if count and not count.name else [found.sample]
        if count:
            single = self.of(part._replace(text=count.name), entry)
            return [sample * max(int(count.low), 1) for sample in single]
        words, patterns = self.compiler.definition(part.text, entry)
        made = [sample for pattern, row in patterns for sample in self.of(pattern, row)]
        return [word for word in words[:_MOST_SAMPLES] if word] + made
