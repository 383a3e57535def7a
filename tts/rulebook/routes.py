"""The routes of rules/routes.yaml, checked."""

from collections.abc import Collection

from tts.rulebook.articulation import rows
from tts.rulebook.book import Entry, Rulebook
from tts.rulebook.entry import suggest
from tts.rulebook.phonology import phonology

_LONGEST = 12  # sounds in a route


class Routes:
    """The stored sounds that each voiced initial and each final passes through, in order."""

    def __init__(self, book: Rulebook) -> None:
        sounds = phonology(book)
        known = {name: entry.text() for name, entry in book.table("voiced_sounds").items()}
        voiced = [name for name, initial in sounds.initials.items() if initial.voiced]
        initials = rows(book, "initial_routes", voiced)
        finals = rows(book, "final_routes", sounds.finals)
        self.initials = {name: _route(entry, known) for name, entry in initials.items()}
        self.finals = {name: _route(entry, known) for name, entry in finals.items()}


def _route(entry: Entry, known: Collection[str]) -> list[str]:
    listed = isinstance(entry.value, list) and all(isinstance(item, str) for item in entry.value)
    route = entry.value if listed else entry.text().split()
    if not 1 <= len(route) <= _LONGEST:
        raise entry.error(f"a route has from 1 to {_LONGEST} sounds, with spaces between them")
    for sound in route:
        if sound not in known:
            raise entry.error(f"{sound} is not in voiced_sounds{suggest(sound, known)}")
    return route
