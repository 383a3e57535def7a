"""Warn of a user's reading for a character that the words which contain it will not take."""

from collections.abc import Iterator
from itertools import islice

from tts.rulebook.book import Rulebook, RuleError
from tts.text.lexicon.segment import Segmenter, compile_segmenter

_WORDS_TRIED = 40  # of those that contain the character, the commonest
_WORDS_NAMED = 3


def lint_characters(book: Rulebook) -> Iterator[RuleError]:
    segmenter = book.compiled(compile_segmenter)
    lexicon = segmenter.lexicon
    for character, entry in lexicon.characters.items():
        has_chosen = isinstance(entry.value, dict) and "in_words" in entry.value
        if character not in lexicon.changed_characters or has_chosen:
            continue
        reading = lexicon.character_reading(character)
        if kept := list(islice(_words_read_otherwise(segmenter, character, reading), _WORDS_NAMED)):
            yield entry.error(
                f"words such as {', '.join(kept)} keep their own reading; to change them too, write"
                f" `{character}: {{reading: {reading}, in_words: yes}}`, or else `in_words: no`"
            )


def _words_read_otherwise(segmenter: Segmenter, character: str, reading: str) -> Iterator[str]:
    for text in segmenter.lexicon.dictionary.words_with(character)[:_WORDS_TRIED]:
        letters = [letter for word in segmenter.words(text) for letter in segmenter.letters(word)]
        letter = letters[text.index(character)]
        if letter.source == "word" and letter.citation != reading:
            yield text
