"""Validate every section of the rules and run their examples."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from tts import pipeline
from tts.errors import TTSError
from tts.prosody.intonation import compile_intonation
from tts.prosody.timing import compile_timing
from tts.rulebook.articulation import Articulation
from tts.rulebook.book import Entry, Rulebook, RuleError, Section
from tts.rulebook.entry import rule_error
from tts.rulebook.klatt_sources import check_examples
from tts.rulebook.phonology import compile_phonology
from tts.rulebook.routes import Routes
from tts.rulebook.shaping import Shaping
from tts.rulebook.sources import Part, RuleSource, parts_of_file, parts_of_text, source_files
from tts.text import phrase, pronounce, sandhi, sentences
from tts.text.documents import ssml
from tts.text.english import syllables as english
from tts.text.lexicon import polyphones
from tts.text.normalize import stage as normalize

_LISTED = (sentences, ssml, normalize, pronounce, polyphones, english, phrase, sandhi)
_UNLISTED: dict[Callable[[Rulebook], object], str] = {
    compile_phonology: "initials finals spellings",
    compile_timing: "timing initial_durations final_durations durations pauses loudness",
    compile_intonation: "intonation tone_shapes tone_adjustments phrase_commands",
    Articulation: "articulation consonants vowel_onsets codas stand_ins",
    Shaping: "take_weights initial_shapes final_shapes",
    check_examples: "klatt_sources klatt_labels",
    Routes: "voiced_sounds initial_routes final_routes",
}
SECTIONS: list[Section] = [
    *(Section(name, how) for how, names in _UNLISTED.items() for name in names.split()),
    *(section for module in _LISTED for section in module.SECTIONS),
]
_MOST_ERRORS = 20
_LONGEST_EXAMPLE = 500  # characters


@dataclass
class Report:
    errors: list[RuleError] = field(default_factory=list)
    warnings: list[RuleError] = field(default_factory=list)
    book: Rulebook | None = None  # if all of it compiles, even when an example fails
    examples: int = 0  # how many were run


def check_overlay(base: Rulebook, text: str, name: str = "overlay.yaml") -> Report:
    """Check one more file on top of `base`, and run that file's own examples."""
    try:
        parts = parts_of_text(text, name)
    except RuleError as error:
        return Report([error])
    report = _compile(base, parts, Report())
    _run_examples(report, base, lambda entry: entry.file == name)
    report.warnings += [warning for warning in _lint(report.book) if warning.file == name]
    return report


def check_folder(folder: RuleSource | None, encoding: str | None = None) -> Report:
    """Check a user's files over the shipped ones, or these alone, and run all examples."""
    report, parts, base = Report(), [], Rulebook()
    files = source_files(folder) if folder else []
    if folder and not files:
        raise TTSError(f"{folder} has no .yaml files; `tts rules init` writes some")
    for path in files:
        try:
            parts += parts_of_file(path, False, encoding)
        except RuleError as error:
            report.errors.append(error)
    _compile(base, parts, report)
    _run_examples(report, base, lambda entry: True)
    report.warnings += _lint(report.book)
    return report


def _lint(book: Rulebook | None) -> list[RuleError]:
    lints = dict.fromkeys(section.lint for section in SECTIONS)  # sections may share one
    return [warning for lint in lints if lint and book for warning in lint(book)]


def _compile(base: Rulebook, parts: list[Part], report: Report) -> Report:
    """Set each bad entry aside and try again, so that one run reports them all."""
    while len(report.errors) < _MOST_ERRORS:
        try:
            book = base.with_parts(parts)
            for section in SECTIONS:
                book.compiled(section.compile)
        except RuleError as error:
            if error.args in (earlier.args for earlier in report.errors):
                break
            report.errors.append(error)
            parts = [kept for part in parts if (kept := _without(part, error))]
        except TTSError as error:  # a row that must exist has been switched off
            if not parts:
                raise
            report.errors.append(rule_error(parts[0].file, parts[0].line, str(error)))
            break
        else:
            report.book = None if report.errors else book
            break
    report.errors.sort(key=lambda error: (error.file, error.line))
    return report


def _without(part: Part, error: RuleError) -> Part | None:
    if part.file != error.file:
        return part
    if part.line == error.line:
        return None
    return part._replace(rows=[row for row in part.rows() if row[2] != error.line].copy)


def _run_examples(report: Report, base: Rulebook, wanted: Callable[[Entry], bool]) -> None:
    book = report.book
    if book is None:
        return
    for section in SECTIONS:
        for entry in filter(wanted, _entries_with_examples(book, section.name)):
            if not entry.value.get("examples"):
                report.warnings.append(entry.error("has no examples"))
            problems = [
                _failure(book, section, entry, text, expected)
                for text, expected in _examples(entry, "examples", section, report)
            ] + [
                _counter_failure(book, section, entry, text, expected)
                for text, expected in _examples(entry, "counter_examples", section, report)
            ]
            report.examples += len(problems)
            for problem in filter(None, problems):
                if entry.shipped and book.fingerprint != base.fingerprint:  # perhaps on purpose
                    report.warnings.append(entry.error(f"with your rules, {problem}"))
                else:
                    report.errors.append(entry.error(problem))


def _entries_with_examples(book: Rulebook, section: str) -> Iterator[Entry]:
    for entry in (book.shipped_table(section) | book.user_table(section)).values():
        value = entry.value
        if isinstance(value, dict) and ("id" in value or "examples" in value):
            yield from filter(None, [book.table(section).get(entry.key)])


def _examples(
    entry: Entry, key: str, section: Section, report: Report
) -> list[tuple[str, str | None]]:
    given = entry.value.get(key) or []
    given = [given] if isinstance(given, str | dict) else given
    pairs: list[tuple[str, str | None]] = []
    for item in given:
        pairs += item.items() if isinstance(item, dict) else [(item, None)]
    for text, expected in pairs:
        problem = ""
        if not isinstance(text, str) or not isinstance(expected, str | None):
            problem = "examples are a list of texts, or `text: result` lines"
        elif expected is not None and not section.observe:
            problem = "examples in this section are a list of texts in which the rule applies"
        elif len(text) > _LONGEST_EXAMPLE:
            problem = f"an example has at most {_LONGEST_EXAMPLE} characters"
        if problem:
            report.errors.append(entry.error(problem))
            return []
    return pairs


def _counter_failure(
    book: Rulebook, section: Section, entry: Entry, text: str, expected: str | None
) -> str:
    """A counter-example is a text that the rule must leave alone."""
    if not _failure(book, section, entry, text, None):
        return f"it applies to its counter-example {text}"
    return "" if expected is None else _failure(book, section, entry, text, expected)


def _failure(
    book: Rulebook, section: Section, entry: Entry, text: str, expected: str | None
) -> str:
    try:
        utterances = list(pipeline.analyze(text, book, trace=True))
    except TTSError as error:
        return f"the example {text} fails: {error}"
    if expected is None or not section.observe:
        places = {(change.rule, change.place) for u in utterances for change in u.changes or ()}
        return "" if (entry.key, entry.place) in places else f"it does not apply to {text}"
    found = section.observe(utterances)
    if "".join(found.split()) == "".join(expected.split()):
        return ""
    return f"the example {text} gives {found or 'nothing'}, not {expected or 'nothing'}"
