"""English words as syllables that a Mandarin voice can say."""

from tts.rulebook.book import Rulebook
from tts.utterance import Syllable, Token


def english_syllables(token: Token, book: Rulebook) -> list[Syllable]:
    return [
        Syllable(
            token.text, token.start, token.end, "ei1", "ei1", style=token.style, sounds=("ei",)
        )
    ]
