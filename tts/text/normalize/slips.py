"""The slips that people make in a normalization rule: mended where the meaning is plain."""

import re
from collections.abc import Iterator

from tts.rulebook.book import Entry, RuleError

PATTERN_KEYS = ("match", "left", "right", "not_left", "not_right", "pattern")
_WORD = r"[^\W_]+"
_LIST = rf"{_WORD}(?: *[、，,｜] *{_WORD})+"
_WIDE_CLASS = r"[＜〈《]([a-z_]+(?: [0-9]+(?:\.\.[0-9]+)?)?|[0-9]+\.\.[0-9]+)[＞〉》]"
# Each mark of a regular expression, and what a pattern has in its place.
_REGEX_MARKS = {
    r"(?<!\\)\[\^?[^\]]*[0-9]-[0-9][^\]]*\]|(?<!\\)\\d": "<digits>, <digits 3> or <1..12>",
    r"(?<!\\)\[\^?[^\]]*(?:a-z|A-Z)[^\]]*\]|(?<!\\)\\w": "<letter> or <letters>",
    r"\[一-[龥-鿿]\]|(?<!\\)\\u4[eE]00|(?<!\\)\\p\{": "<han>",
    r"(?<!\\)\\s(?![a-z])": "a space",
    r"(?<!\\)\\b(?![a-z])": "nothing, as a word or number only ever matches whole",
    r"(?<![\\|(\[])\.[*+]": "<gap>",
    r"(?<!\\)\(\?(?:[:=!]|P?<)": "(a|b), and left, right, not_left or not_right",
    r"(?<=[>\])])\{[0-9]+(?:,[0-9]*)?\}": "a count inside the class, as in <digits 3..8>",
}
# These may be meant as signs, so an example that has the sign clears them.
_DOUBTFUL_MARKS = {
    r"(?<=[>\])])[+*]": "is the sign itself and repeats nothing; write a count, as in <han 1..4>",
    r"(?<=[\w>\])])\?": "is the sign itself; write [a] for an optional a",
    r"^\^": "is the sign itself; write <start> for the start of the sentence",
    r"(?<=[\w>\])])\$$": "is the sign itself; write <end> for the end of the sentence",
}


def split_list(text: str) -> list[str]:
    """Words apart by spaces or commas. A comma alone, or inside a number, is no separator."""
    return re.sub(r"(?<=[^\s，、,])(?:[，、]|(?<![0-9]),|,(?![0-9]{3}))", " ", text).split()


def mend_pattern(entry: Entry, key: str) -> str:
    """Full-width brackets as those of a pattern, and a list of words as a choice."""

    def choice(found: re.Match[str]) -> str:
        written = found[0]
        bracketed = found.string[found.start() - 1 : found.start()] in ("(", "[", "|")
        if _is_shown(entry, written) or re.fullmatch(r"[0-9]+(,[0-9]{3})+", written):
            return written
        if key == "match" and not bracketed and "｜" not in written:
            return written  # may be meant as it stands: see `doubts`
        listed = "|".join([*re.findall(_WORD, written), written])
        return listed if bracketed or written == found.string else f"({listed})"

    pattern = re.sub(_WIDE_CLASS, lambda found: _unless_shown(entry, found, "<>"), entry.text(key))
    wide_choice = rf"（({_WORD}(?:[|｜]{_WORD})+)）"
    pattern = re.sub(wide_choice, lambda found: _unless_shown(entry, found, "()"), pattern)
    return re.sub(_LIST, choice, pattern)


def regex_errors(entry: Entry) -> Iterator[RuleError]:
    for key, pattern in _patterns(entry):
        for mark, instead in _REGEX_MARKS.items():
            found = re.search(mark, pattern)
            if found and not _is_shown(entry, found[0].strip("[]")):
                yield entry.error(
                    f"{key} is a pattern, not a regular expression; for {found[0]} write {instead}"
                )
                return


def doubts(entry: Entry) -> Iterator[RuleError]:
    """What is valid, but is probably not what was meant."""
    for key, _ in _patterns(entry):
        pattern = mend_pattern(entry, key)
        for mark, advice in _DOUBTFUL_MARKS.items():
            if (found := re.search(mark, pattern)) and not _is_shown(entry, found[0]):
                yield entry.error(f"in {key}, {found[0]} {advice}")
        for found in re.finditer(_LIST, pattern):
            listed = "|".join(re.findall(_WORD, found[0]))
            if listed not in pattern and not _is_shown(entry, found[0]):
                yield entry.error(
                    f"{found[0]} matches only that whole text; for any one word write ({listed})"
                )


def _patterns(entry: Entry) -> Iterator[tuple[str, str]]:
    for key in PATTERN_KEYS if isinstance(entry.value, dict) else ():
        if isinstance(pattern := entry.value.get(key), str):
            yield key, pattern


def _is_shown(entry: Entry, text: str) -> bool:
    return text in str([entry.value.get("examples"), entry.value.get("counter_examples")])


def _unless_shown(entry: Entry, found: re.Match[str], brackets: str) -> str:
    is_title = found[0][0] in "〈《" and found[1].isalpha()
    if is_title or _is_shown(entry, found[0]):
        return found[0]
    return brackets[0] + found[1] + brackets[1]
