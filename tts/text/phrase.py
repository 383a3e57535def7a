"""The stage that puts a break after each syllable."""

from tts.rulebook.book import Rulebook
from tts.utterance import Utterance


def phrase(utterance: Utterance, book: Rulebook) -> None:
    syllables = utterance.syllables
    foot = group = 0
    for word, following in zip(utterance.words, [*utterance.words[1:], None], strict=False):
        last = syllables[word.last - 1]
        foot += word.last - word.first
        group += word.last - word.first
        if following is None:
            last.boundary = 4
        elif set(last.punctuation) & set("，、；：,;:"):
            last.boundary, foot, group = 3, 0, 0
        elif foot > 1 and following.pos[0] not in "uy":
            last.boundary, foot = 1, 0
            if group > 6:
                last.boundary, group = 2, 0
