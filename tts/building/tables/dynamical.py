"""The dynamical back end's tables: attractors of the voiced sounds, cut from the recordings."""

from collections.abc import Iterator

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tts.backends.layout.routing import RoutedRows, follow_route, passages, squared_distances
from tts.building.mapper import Mapper
from tts.building.take import FREQUENCIES
from tts.building.templates import Material, Origin
from tts.dsp import lpc
from tts.dsp.dynamical import cycles
from tts.rulebook.book import Rulebook
from tts.voice.format import EMPHASIS, ORDER

CYCLES = 8  # in an attractor
_ATTRACTORS = 900  # about this many at most, shared among the sounds by their stored frames
_AUDITIONS = 4  # stretches of recording tried for an attractor
_PEAK = 1023  # of a stored attractor; finer steps would only store noise
_MELS = 30 * np.log1p(FREQUENCIES / 700) / np.log1p(5500 / 700)
_BANDS = np.maximum(0, 1 - np.abs(_MELS[:, None] - np.arange(2, 30)))  # triangles up to 5.5 kHz
_DEPTH = 1e-3  # what lies 30 dB under the strongest band hardly counts

Excerpt = tuple[np.ndarray, np.ndarray]  # pre-emphasized samples, and the closures in them


def analyse_attractors(material: Material, book: Rulebook, mapper: Mapper) -> dict[str, np.ndarray]:
    power = np.exp(material.spectra)
    timbre = _timbres(power)
    sounds = _label(timbre, list(passages(material.key_templates, book)))
    share = min(_ATTRACTORS / sum(len(rows) for rows in sounds.values()), 0.5)
    names, sources, excerpts = [], [], []
    for name, rows in sounds.items():
        for members in _variants(timbre[rows], int(np.ceil(share * len(rows)))):
            names.append(name)
            sources.append(rows[members[0]])
            excerpts.append([_excerpt(material.origins[row]) for row in rows[members[:_AUDITIONS]]])
    excitations = np.array(list(mapper("cutting attractors", _steadiest, excerpts)))
    templates = cycles.normalize(excitations, lpc.fit_spectrum(power[sources], ORDER + 4))
    templates *= _PEAK / (np.abs(templates).max(axis=(1, 2), keepdims=True) + 1e-20)
    return {
        "dynamical_cycles": np.rint(templates).astype(np.int16),
        "dynamical_sounds": np.array(names),
        "dynamical_frames": np.array(sources, np.int32),
        "dynamical_timbres": timbre.astype(np.int8),
    }


def _timbres(power: np.ndarray) -> np.ndarray:
    """Mel-band levels (frames, bands) in whole half decibels from their mean."""
    energy = power @ _BANDS
    levels = 20 * np.log10(energy + _DEPTH * energy.max(axis=1, keepdims=True))
    return np.rint(levels - levels.mean(axis=1, keepdims=True))


def _label(timbre: np.ndarray, ways: list[RoutedRows]) -> dict[str, np.ndarray]:
    """The stored frames of each sound: routes are spread evenly, then fitted to the spectra."""
    routes = [np.array(way.route or ["other"], object) for way in ways]
    labels = np.full(len(timbre), "", object)
    for (rows, _), route in zip(ways, routes, strict=True):
        labels[rows] = route[((np.arange(len(rows)) + 0.5) * len(route) / len(rows)).astype(int)]
    for _ in range(3):
        centres = {name: timbre[labels == name].mean(axis=0) for name in set(labels)}
        for (rows, _), route in zip(ways, routes, strict=True):
            known = route[[name in centres for name in route]]
            costs = squared_distances(timbre[rows], np.array([centres[name] for name in known]))
            labels[rows] = known[follow_route(costs)]
    return {name: np.flatnonzero(labels == name) for name in sorted(set(labels) - {""})}


def _variants(timbre: np.ndarray, count: int) -> Iterator[np.ndarray]:
    """At most `count` k-means clusters of one sound's frames, each with its most typical first."""
    seeds = [0]
    nearest = np.full(len(timbre), np.inf)
    while len(seeds) < count:  # the farthest first, so that rare transitions get attractors too
        nearest = np.minimum(nearest, ((timbre - timbre[seeds[-1]]) ** 2).sum(axis=1))
        seeds.append(int(nearest.argmax()))
    centres = timbre[seeds]
    for _ in range(8):
        owners = squared_distances(timbre, centres).argmin(axis=1)
        clusters = [np.flatnonzero(owners == owner) for owner in np.unique(owners)]
        centres = np.array([timbre[members].mean(axis=0) for members in clusters])
    for members, centre in zip(clusters, centres, strict=True):
        yield members[((timbre[members] - centre) ** 2).sum(axis=1).argsort(kind="stable")]


def _excerpt(origin: Origin) -> Excerpt:
    """CYCLES consecutive periods near a stored frame's origin, where the pitch is regular."""
    take, periods = origin.take, origin.take.periods
    count = min(CYCLES, len(periods.starts) - 1)
    lengths = sliding_window_view(periods.lengths[:-1], count)
    irregular = np.abs(np.diff(np.log(lengths))).mean(axis=1)
    unpitched = 1 - sliding_window_view(take.periodic[:-1], count).mean(axis=1)
    away = np.abs(np.arange(len(lengths)) + count / 2 - origin.frame) / count
    first = int((away + 20 * irregular + 10 * unpitched).argmin())
    closures = periods.starts[first : first + count + 1]
    start = max(closures[0] - 2 * cycles.CLOSURE_SAMPLE, 0)
    samples = take.samples[start : closures[-1] + cycles.CLOSURE_SAMPLE].astype(float)
    return np.append(0, samples[1:] - EMPHASIS * samples[:-1]), closures - start


def _steadiest(excerpts: list[Excerpt]) -> np.ndarray:
    options = [cycles.excitations(samples, closures, ORDER) for samples, closures in excerpts]
    best = min(options, key=lambda spectra: float(cycles.variation(spectra)))
    return best[np.arange(CYCLES) % len(best)]
