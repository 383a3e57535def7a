import numpy as np
import pytest

from tts.checking.check import check_overlay
from tts.rulebook.book import Rulebook
from tts.rulebook.klatt_labels import Segment
from tts.rulebook.klatt_sources import Evidence, SourceRules, check_examples

BOOK = Rulebook()
OFF = -np.inf


def sources(segment, pitch=False, hiss=False, book=BOOK):
    """AV, AVS, AH and AF every millisecond."""
    rules, times = book.compiled(SourceRules), np.arange(0.0005, segment.end, 0.001)
    facts = (np.full(len(times), fact) for fact in (pitch, hiss))
    return rules.sources[rules.choose(Evidence.at(times, [segment], *facts))]


def test_every_shipped_rule_has_examples_that_come_to_it():
    assert all(entry.value["frames"] for entry in BOOK.rules("klatt_sources"))
    check_examples(BOOK)


def test_h_is_aspiration_or_breathy_voice():
    assert sources(Segment(0, 0.05, "h"))[20].tolist() == [OFF, OFF, 0, OFF]
    assert sources(Segment(0, 0.05, "h"), pitch=True)[20].tolist() == [0, -6, -3, OFF]


@pytest.mark.parametrize(("stop", "milliseconds"), [("p", 10), ("t", 15), ("k", 25)])
def test_a_release_is_frication_by_place_and_then_aspiration(stop, milliseconds):
    on = np.isfinite(sources(Segment(0, 0.08, stop, "release")))
    assert on[:, 3].tolist() == [True] * milliseconds + [False] * (80 - milliseconds)
    assert (on[:, 2] != on[:, 3]).all()


@pytest.mark.parametrize("pitch", [False, True])
@pytest.mark.parametrize("hiss", [False, True])
def test_a_voiced_fricative_has_both_sources(pitch, hiss):
    assert np.isfinite(sources(Segment(0, 0.05, "ʐ"), pitch, hiss)[:, [1, 3]]).all()


def test_a_users_rule_comes_first_and_a_shipped_one_can_be_switched_off():
    mine = "klatt_sources: {mine: {when: {label: h}, not: {last_ms: 10}, sources: {AF: 3}}}"
    found = sources(Segment(0, 0.05, "h"), book=BOOK.with_overlay(mine))
    assert found[:, 3].tolist() == [3] * 40 + [OFF] * 10
    book = BOOK.with_overlay("klatt_sources: {h-voiceless: off}")
    assert sources(Segment(0, 0.05, "h"), book=book)[0].tolist() == [OFF, OFF, OFF, 0]
    assert not check_overlay(BOOK, mine).errors


@pytest.mark.parametrize(
    ("rule", "problem"),
    [
        ("x", "expected a mapping"),
        ("{when: {label: a}}", "sources is missing"),
        ("{sources: AV}", "takes a mapping"),
        ("{sources: {AX: 0}}", "unknown key AX"),
        ("{sources: {AV: loud}}", "AV must be a number"),
        ("{sources: {}, when: {maner: stop}}", "did you mean manner"),
        ("{sources: {}, when: {place: vellar}}", "did you mean velar"),
        ("{sources: {}, when: {pitch: maybe}}", "yes or no"),
        ("{sources: {}, when: {label: [a]}}", "must be text"),
        ("{sources: {}, f0: 50}", "lowest and the highest"),
        ("{sources: {}, set: {B1: 0}}", "B1 must be a number from 10"),
        ("{sources: {}, frames: [a loud]}", "unknown word loud"),
        ("{sources: {}, frames: [[a]]}", "frames is a list"),
        ("{sources: {}, when: {label: s}, frames: [a pitch]}", "another rule: voice"),
    ],
)
def test_a_bad_rule_is_reported_with_its_line(rule, problem):
    (error,) = check_overlay(BOOK, f"klatt_sources:\n  mine: {rule}\n").errors
    assert error.line == 2
    assert problem in error.problem
