"""The pattern language of normalization rules.

    <number> [<degree>] (到|至) <1..12>:<digits 2>

<name> is a class, (a|b) a choice and [a] optional. A space allows spaces in the text.
Every repetition has a stated limit, so a pattern cannot run away.
"""

import re
from typing import NamedTuple

from tts.rulebook.book import Entry
from tts.text.normalize.slips import mend_pattern

DEEPEST = 8
_LONGEST = 1000
_TOKEN = re.compile(r"<[^<>]*>|\s+|[()\[\]|]|(?:\\.|[^<>()\[\]|\s\\])+|.", re.DOTALL)
_CLOSERS = {"(": ")", "[": "]"}


class PatternPart(NamedTuple):
    kind: str  # text, class, space or choice
    text: str = ""
    slot: int | None = None  # which $ number refers to a class
    choices: tuple[tuple["PatternPart", ...], ...] = ()


SPACE = PatternPart("space")


def parse(entry: Entry, key: str, names: list[str] | None = None) -> PatternPart:
    """The pattern under this key as one choice. The names of its classes are added to `names`."""
    pattern = entry.text(key)
    if len(pattern) > _LONGEST:
        raise entry.error(f"a pattern has at most {_LONGEST} characters; move words to a class")
    tokens = iter(_TOKEN.findall((pattern if entry.shipped else mend_pattern(entry, key)).strip()))
    names = [] if names is None else names

    def group(closer: str, depth: int) -> PatternPart:
        if depth > DEEPEST:
            raise entry.error(f"brackets nest at most {DEEPEST} deep")
        choices: list[list[PatternPart]] = [[]]
        for token in tokens:
            if token == closer:
                break
            if token == "|":
                choices.append([])
            elif token in _CLOSERS:
                choices[-1].append(group(_CLOSERS[token], depth + 1))
            elif token.isspace():
                choices[-1].append(SPACE)
            elif token in ("<", ">", ")", "]", "\\"):
                raise entry.error(f"stray {token} in `{pattern}`; write \\{token} for the sign")
            elif token[0] == "<":
                names.append(token[1:-1])
                choices[-1].append(PatternPart("class", names[-1], len(names)))
            else:
                text = re.sub(r"\\(.)", r"\1", token) if "\\" in token else token
                choices[-1].append(PatternPart("text", text))
        else:
            if closer:
                raise entry.error(f"{closer} is missing in `{pattern}`")
        trimmed = [_trim(choice) for choice in choices]
        if not all(trimmed):
            raise entry.error(f"an empty choice in `{pattern}`; write [a] for an optional a")
        return PatternPart("choice", choices=(*trimmed, ()) if closer == "]" else tuple(trimmed))

    return group("", 0)


def _trim(parts: list[PatternPart]) -> tuple[PatternPart, ...]:
    return tuple(parts[parts[:1] == [SPACE] : len(parts) - (parts[-1:] == [SPACE])])
