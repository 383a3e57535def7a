"""Turn drafts into stored frames: the initial whole, and typical periods of the main part."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tts.building.merge import PHASES, Draft
from tts.building.take import Take
from tts.dsp import lpc, multipulse
from tts.dsp.periods import RESIDUAL_LEAD
from tts.voice.format import ORDER, PULSE_SCALE, REFLECTION_SCALE, Template

_PULSES = 8
_NEIGHBOURS = 12  # periods on either side
_OWN_RESIDUAL = 0.3
_SIDE_PULSES = 0.3  # their root sum of squares at most, relative to the main pulse
_TRANSITION = 0.03  # seconds at the start of the vowel that are kept whole, with the initial
_FRICTION, _BURST = 0.9, 0.5  # the share of an unvoiced frame's excitation that is noise


class Origin(NamedTuple):
    """Where a stored frame comes from."""

    syllable: str
    part: str  # initial, vowel or coda
    voiced: bool
    take: Take
    frame: int  # the nearest of the take's frames; a periodic one if `voiced`


@dataclass
class Material:
    """All that a build knows, for the analyses that give each back end its tables."""

    takes: list[Take]
    templates: dict[str, Template]
    tables: dict[str, np.ndarray]
    origins: list[Origin]  # one for each stored frame
    spectra: np.ndarray  # (stored frames, bins): natural log of pre-emphasized power, level apart


def typical_points(features: np.ndarray, count: int) -> list[int]:
    """The `count` points, both ends among them, whose straight joins fit a trajectory best."""
    total = len(features)
    if count >= total:
        return list(range(total))
    error = np.full((total, total), np.inf)
    for first in range(total):
        offsets = features[first + 1 :] - features[first]
        steps = np.arange(1, len(offsets) + 1)
        slopes = offsets / steps[:, None]
        # The sum over t of |offset_t - t slope|^2, for every end point at once.
        error[first, first + 1 :] = (
            np.cumsum((offsets**2).sum(axis=1))
            - 2 * (np.cumsum(offsets * steps[:, None], axis=0) * slopes).sum(axis=1)
            + np.cumsum(steps**2) * (slopes**2).sum(axis=1)
        )
    best, origins = error[0], []
    for _ in range(count - 2):
        options = best[:, None] + error
        origins.append(options.argmin(axis=0))
        best = options.min(axis=0)
    points = [total - 1]
    for origin in reversed(origins):
        points.append(int(origin[points[-1]]))
    return [0, *points[::-1]]


def store_drafts(drafts: dict[str, Draft], takes: list[Take], typical_periods: int) -> Material:
    origins: list[Origin] = []
    templates, tracks, phases, expansions, noises = {}, [], [], [], []
    for name, draft in drafts.items():
        take, bounds = draft.take, [len(origins)]
        for part, track, first, last in (
            ("initial", draft.consonant, take.start, take.vowel),
            ("vowel", draft.vowel, take.vowel, take.coda),
            ("coda", draft.coda, take.coda, take.end),
        ):
            if track:
                voiced = not (part == "initial" and draft.voiceless)
                phase = expansion = np.linspace(0, 1, len(track.levels))
                if part == "vowel":
                    kept = _vowel_points(draft, typical_periods)
                    phase, expansion = phase[kept], draft.expansion[kept]
                    track = track.at(phase)
                frames = _frames(take, first + phase * max(last - first - 1, 0), voiced)
                origins += [Origin(name, part, voiced, take, frame) for frame in frames]
                tracks.append(track)
                phases.append(phase)
                expansions.append(expansion)
                is_burst = len(phase) <= 3
                noises += [0 if voiced else _BURST if is_burst else _FRICTION] * len(phase)
            bounds.append(len(origins))
        templates[name] = Template._make([*bounds, draft.vowel_seconds])
    spectra = np.concatenate([track.spectra for track in tracks])
    power = np.exp(spectra)
    excitation = _excitation(origins, lpc.fit_spectrum(power, ORDER))
    # The filter is fitted again, to undo what colouring the pulses of a period still have.
    periods = np.array([origin.voiced for origin in origins])
    power[periods] /= multipulse.colouring(excitation["pulse_times"], excitation["pulses"])[periods]
    reflection = lpc.fit_spectrum(power, ORDER)
    tables = {
        "reflection": np.rint(reflection * REFLECTION_SCALE).astype(np.int16),
        "level": np.concatenate([track.levels for track in tracks]).astype(np.float16),
        "phase": np.concatenate(phases).astype(np.float16),
        "expansion": np.concatenate(expansions).astype(np.float16),
        "noise": np.array(noises, np.float16),
        "made": np.array([name for name, d in drafts.items() if d.take.syllable != name], str),
        **excitation,
    }
    return Material(takes, templates, tables, origins, spectra)


def _vowel_points(draft: Draft, typical_periods: int) -> list[int]:
    transition = min(int(np.searchsorted(PHASES * draft.vowel_seconds, _TRANSITION)), 10)
    features = np.column_stack([np.log(draft.vowel.bands), draft.vowel.levels / 2])
    main = typical_points(features[transition:], typical_periods)
    return [*range(transition), *(transition + point for point in main)]


def _frames(take: Take, positions: np.ndarray, voiced: bool) -> list[int]:
    periodic = np.flatnonzero(take.periodic[: take.end])
    if not voiced or not len(periodic):
        return np.rint(positions).astype(int).tolist()
    return periodic[np.abs(positions[:, None] - periodic).argmin(axis=1)].tolist()


def _excitation(origins: list[Origin], reflection: np.ndarray) -> dict[str, np.ndarray]:
    takes = {origin.syllable: origin.take for origin in origins}.values()
    usual = np.mean([_mean_residual(take, slice(take.vowel, take.end)) for take in takes], axis=0)
    residual = np.array([_residual(origin, usual) for origin in origins])
    lengths = np.array([origin.take.periods.lengths[origin.frame] for origin in origins])
    voiced = np.array([origin.voiced for origin in origins])
    # The search needs room for every pulse, and for the closure after the lead.
    room = np.maximum(lengths, RESIDUAL_LEAD + _PULSES)
    times, amplitudes = multipulse.find_pulses(
        multipulse.whiten(residual), room, lpc.to_polynomial(reflection), _PULSES
    )
    # The main pulses of neighbouring periods must coincide, or blending them would make a comb.
    main = np.abs(amplitudes).argmax(axis=1)[:, None]
    times -= np.where(voiced[:, None], np.take_along_axis(times, main, 1), 0)
    amplitudes /= np.take_along_axis(amplitudes, main, 1) + 1e-30
    # Strong side pulses also change from one typical period to the next, which blurs the tones.
    side = np.sqrt(np.maximum((amplitudes**2).sum(axis=1, keepdims=True) - 1, 1e-9))
    amplitudes *= np.where(voiced[:, None] & (times != 0), np.minimum(_SIDE_PULSES / side, 1), 1)
    amplitudes /= np.linalg.norm(amplitudes, axis=1, keepdims=True) + 1e-30
    return {
        "period": lengths.astype(np.int16),
        "pulse_times": times.astype(np.int16),
        "pulses": np.rint(amplitudes * PULSE_SCALE).astype(np.int8),
    }


def _residual(origin: Origin, usual: np.ndarray) -> np.ndarray:
    """Most of one period's residual is noise, which would make the voice rough if it were
    repeated. So a typical period has the mean of its neighbours' and of the speaker's `usual`."""
    if not origin.voiced:
        return origin.take.periods.residual[origin.frame]
    near = slice(max(origin.frame - _NEIGHBOURS, 0), origin.frame + _NEIGHBOURS + 1)
    return _OWN_RESIDUAL * _mean_residual(origin.take, near) + (1 - _OWN_RESIDUAL) * usual


def _mean_residual(take: Take, frames: slice) -> np.ndarray:
    rows = take.periods.residual[frames][take.periods.voiced[frames]]
    return (rows / (np.linalg.norm(rows, axis=1, keepdims=True) + 1e-12)).mean(axis=0)
