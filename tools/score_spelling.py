"""Score the English letter-to-sound rules against a sample of the dictionary, stress aside."""

import gzip
from difflib import SequenceMatcher

from tts.rulebook.book import Rulebook
from tts.text.english.dictionary import PACKED
from tts.text.english.spelling import sound_out

EVERY = 40  # words


def main() -> None:
    book = Rulebook()
    rows = [line.split() for line in gzip.decompress(PACKED.read_bytes()).decode().splitlines()]
    rows = [row for row in rows[::EVERY] if row[0].isalpha()]
    errors = []
    for word, *phonemes in rows:
        wanted, found = (
            [p.rstrip("012") for p in ps] for ps in (phonemes, sound_out(word, book)[0])
        )
        edits = SequenceMatcher(None, wanted, found).get_opcodes()
        errors.append(sum(max(b - a, d - c) for kind, a, b, c, d in edits if kind != "equal"))
    print(f"{len(rows)} words, {errors.count(0) / len(rows):.1%} exactly right")
    print(f"{sum(errors) / sum(len(row) - 1 for row in rows):.1%} phoneme error")


if __name__ == "__main__":
    main()
