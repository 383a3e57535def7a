"""All that the workbench shows of one text, as JSON."""

import base64
import json
from pathlib import PurePath
from typing import Any

import numpy as np

from tts.audio.formats import FORMATS
from tts.audio.output import encode
from tts.checking.check import check_overlay
from tts.engine import Engine, Parts, Resources
from tts.plan import F0_STEP
from tts.rulebook.book import Rulebook, RuleError
from tts.server.choices import reading_choices
from tts.server.limits import Limits, plan_within
from tts.server.sandbox import allow_cpu
from tts.utterance import Utterance

RULES_FILE = "overlay.yaml"
Planned = list[tuple[Utterance, Parts]]


def preview(engine: Engine, text: str, limits: Limits) -> str:
    return json.dumps(
        {
            "problems": [],
            "warnings": [],
            "speech": _speech(engine, text, _plan(engine, text, limits)),
        }
    )


def preview_with_rules(engine: Engine, text: str, rules: str, limits: Limits) -> str:
    """Only for `run_apart`: the rules are a stranger's, and may never finish."""
    # The server's own rules and lexicon do not count against the visitor's time.
    allow_cpu(limits.rule_wall_seconds)
    engine.warm_up(render=False)  # the visitor's rules get a back end of their own
    allow_cpu(limits.rule_cpu_seconds)
    report = check_overlay(engine.book, rules, RULES_FILE)
    errors, speech = list(report.errors), None
    if report.book:
        try:
            engine = Engine(engine.settings, Resources(report.book))
            planned = _plan(engine, text, limits)
            allow_cpu(limits.rule_wall_seconds)  # a back end may be slow to load
            speech = _speech(engine, text, planned)
        except RuleError as error:
            errors.append(error)
    problems = [_problem(error) for error in errors]
    warnings = [_problem(warning) for warning in report.warnings]
    return json.dumps({"problems": problems, "warnings": warnings, "speech": speech})


def _plan(engine: Engine, text: str, limits: Limits) -> Planned:
    seconds = limits.workbench_audio_seconds
    return list(plan_within(engine, engine.utterances(text, trace=True), seconds, seconds))


def _problem(error: RuleError) -> dict[str, Any]:
    if error.file == RULES_FILE:
        return {"line": error.line, "message": error.problem}
    return {"line": None, "message": f"{PurePath(error.file).name}:{error.line}: {error.problem}"}


def _speech(engine: Engine, text: str, planned: Planned) -> dict[str, Any]:
    rate = engine.sample_rate
    chunks = [engine.render(parts) for _, parts in planned]
    count = sum(map(len, chunks))
    f0 = np.zeros(int(count / rate / F0_STEP) + 1)
    speech: dict[str, Any] = {
        name: []
        for name in ("syllables", "phrase_commands", "tone_commands", "changes", "warnings")
    }
    offset = 0.0
    for (utterance, parts), chunk in zip(planned, chunks, strict=True):
        for name, items in _details(utterance, text, offset, engine.book).items():
            speech[name] += items
        for plan in parts.values():
            for start, duration in zip(plan.starts, plan.durations, strict=True):
                heard = plan.f0[int(start / F0_STEP) : int((start + duration) / F0_STEP) + 2]
                place = f0[int((offset + start) / F0_STEP) :][: len(heard)]
                place[:] = heard[: len(place)]
        offset += len(chunk) / rate
    audio = base64.b64encode(b"".join(encode(chunks, rate, FORMATS["wav"], count))).decode()
    return speech | {
        "audio": audio,
        "duration": offset,
        "f0": f0.round(1).tolist(),
        "f0_step": F0_STEP,
    }


def _details(
    utterance: Utterance, text: str, offset: float, book: Rulebook
) -> dict[str, list[Any]]:
    phrase_commands, tone_commands = (
        [{"start": offset + c.start, "end": offset + c.end, "amplitude": c.amplitude} for c in kind]
        for kind in (utterance.phrase_commands, utterance.tone_commands)
    )
    syllables = [
        {
            "text": syllable.text,
            "citation": syllable.citation,
            "pinyin": syllable.pinyin,
            "break": syllable.boundary,
            "start": offset + syllable.onset,
            "end": offset + syllable.onset + syllable.duration,
            "choices": [choice._asdict() for choice in choices],
        }
        for syllable, choices in zip(
            utterance.syllables, reading_choices(utterance, book), strict=True
        )
    ]
    # A visitor sees a file's name, but not where the server keeps it.
    changes = [
        change._asdict()
        | {"text": text[change.start : change.end], "place": PurePath(change.place).name}
        for change in utterance.changes or ()
    ]
    return {
        "syllables": syllables,
        "phrase_commands": phrase_commands,
        "tone_commands": tone_commands,
        "changes": changes,
        "warnings": utterance.warnings,
    }
