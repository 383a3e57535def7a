"""Make the syllables that were never recorded from those that were."""

from dataclasses import replace

import numpy as np

from tts.building.merge import PHASES, Draft, Track, mean_track
from tts.dsp.warp import Transformation
from tts.rulebook.phonology import Phonology, shared_start

# An initial colours only the start of its vowel; later, a transformation adds just noise.
_REACH = 0.6 * np.clip(1 - 2 * PHASES, 0, 1)


def make_missing(drafts: dict[str, Draft], sounds: Phonology) -> dict[str, Draft]:
    recorded = {(draft.initial, draft.final): draft for draft in drafts.values()}
    made = {}
    for name, (initial, final) in sounds.syllables.items():
        if name not in drafts:
            if initial:
                made[name] = by_analogy(recorded, initial, final, sounds)
            elif final in sounds.syllabic_nasals:
                made[name] = _syllabic_nasal(drafts, final, sounds)
    return {name: draft for name, draft in made.items() if draft}


def by_analogy(
    recorded: dict[tuple[str, str], Draft], initial: str, final: str, sounds: Phonology
) -> Draft | None:
    """What turns shu into shua is done to chu, to give chua (Slater and Coleman, section 4)."""
    options = [
        (sounds.likeness(initial, other), shared_start(final, start), other, start)
        for other, start in recorded
        if other != initial
        and start != final
        and start[0] == final[0]
        and (other, final) in recorded
        and (initial, start) in recorded
    ]
    if not options:
        return None
    _, _, other, start = max(options)
    before, after, own = recorded[other, start], recorded[other, final], recorded[initial, start]
    x, y, z = (np.exp(draft.vowel.spectra) for draft in (before, after, own))
    carried = Track(np.log(Transformation.between(x, y, jointly=True).apply(z)), after.vowel.levels)
    return replace(
        own,
        final=final,
        vowel=after.vowel.toward(carried, _REACH),
        coda=after.coda,
        vowel_seconds=after.vowel_seconds,
        expansion=after.expansion,
    )


def _syllabic_nasal(drafts: dict[str, Draft], nasal: str, sounds: Phonology) -> Draft | None:
    """The murmur of a nasal initial or coda, held."""
    closed = [draft for draft in drafts.values() if draft.coda]
    murmurs = [d.consonant for d in drafts.values() if d.initial == nasal and d.consonant]
    murmurs = murmurs or [d.coda for d in closed if d.coda and d.final.endswith(nasal)]
    if not murmurs or not closed:
        return None
    take = max((d.take for d in closed), key=lambda t: t.periodic[t.coda : t.end].sum())
    held = mean_track(murmurs).at(np.full(len(PHASES), 0.5))
    return Draft(
        "",
        nasal,
        False,
        replace(take, start=take.coda, vowel=take.coda, coda=take.end),
        None,
        Track(held.spectra, np.zeros(len(PHASES))),
        None,
        0.2,
        PHASES,
    )
