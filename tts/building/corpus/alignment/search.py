"""The Viterbi search for the times of known syllables.

Between two syllables the path may pass through a pause and through extra speech, and it may pass a
syllable or a clause by. Each of these has a cost, in the units of the model's scores.
"""

from typing import NamedTuple

import numpy as np

from tts.building.corpus.alignment.features import SPEECH_RANGE, STEP, cepstra, levels
from tts.building.corpus.alignment.model import AcousticModel
from tts.building.corpus.alignment.states import PAUSE, Chain
from tts.building.corpus.script import Expected
from tts.dsp.jit import compiled
from tts.utterance import INTONATION_BREAK, PHRASE_BREAK

IMPOSSIBLE = -1e9
_EXTRA = -1  # in place of a state: speech that the text does not have
_JUNCTION = -2  # in place of a state: a node that takes no time, and only ends a bypass
_PAUSE_COST, _IN_PHRASE_COST, _EXTRA_COST, _SKIP_COST = 1.0, 4.0, 9.0, 20.0
# For a whole clause, and for all the rest of the text. Paid by the syllable, they would be so dear
# that the text would be crammed in instead.
_CLAUSE_SKIP_COST, _STOP_COST = 35.0, 40.0
_EXTRA_FRAME_COST = 1.3  # under the frame's best state
_BREATH_FRAME_COST = 1.0  # the same, for a quiet frame in a pause
_WORST_FRAME = -8.0  # one click must not outweigh a syllable
_SHORTEST_PAUSE, _SHORTEST_EXTRA = 4, 10  # frames
# A long recording is searched a window at a time, and only the start of each result is kept.
_WINDOW, _KEPT = 2000, 1300  # frames
_SYLLABLES_IN_WINDOW = 170


class Placed(NamedTuple):
    """Where the syllables were found, in frames."""

    # For each syllable, the start of each state and then the end; None if it was not said.
    edges: list[np.ndarray | None]
    extras: list[tuple[int, int]]  # the start and end of each stretch of extra speech


class _GraphNode(NamedTuple):
    state: int
    shortest: int = 0  # frames, for a pause or extra speech, which may last for ever
    cost: float = 0.0  # of entering it
    bypass: int = 0  # how many nodes, ending with this one, may be passed by
    bypass_cost: float = 0.0
    earliest: int = 0  # frames
    latest: int = 2**30


def frame_scores(model: AcousticModel, bands: np.ndarray) -> np.ndarray:
    """(states + 1, frames). The last row is for extra speech."""
    scores = np.maximum(model.scores(cepstra(bands)), _WORST_FRAME)
    quiet = levels(bands) < -SPEECH_RANGE
    scores[PAUSE, quiet] = np.maximum(scores[PAUSE, quiet], -_BREATH_FRAME_COST)
    return np.vstack([scores, np.full(len(bands), -_EXTRA_FRAME_COST)])


def place(
    model: AcousticModel,
    bands: np.ndarray,
    syllables: list[Expected],
    chains: list[Chain],
    strictness: float = 1.0,
) -> Placed:
    """`strictness` multiplies the costs of straying from the text."""
    placed, offset = Placed([], []), 0
    while True:
        is_last = len(bands) - offset <= _WINDOW
        done = len(placed.edges)
        ahead = slice(done, done + _SYLLABLES_IN_WINDOW)
        nodes, firsts = _graph(syllables[ahead], chains[ahead], offset, strictness)
        scores = frame_scores(model, bands[offset : offset + _WINDOW])
        scores[_EXTRA] *= strictness
        stop_cost = _STOP_COST * strictness * is_last
        table = np.array(nodes, float)
        times = _best_times(running_sums(scores), model.durations, table, stop_cost) + offset
        edges = [
            times[first : first + len(chain.states) + 1]
            for first, chain in zip(firsts, chains[ahead], strict=True)
        ]
        limit = len(bands) if is_last else offset + _KEPT
        said = [at for at, own in enumerate(edges) if own[0] < own[-1] <= limit]
        if not is_last:
            edges = edges[: said[-1] + 1] if said else []
            limit = edges[-1][-1] if said else offset + _KEPT // 2
        placed.edges.extend(own if own[-1] > own[0] else None for own in edges)
        placed.extras.extend(
            (start, min(end, limit))
            for node, start, end in zip(nodes, times.tolist(), times[1:].tolist(), strict=False)
            if node.state == _EXTRA and start < min(end, limit)
        )
        if is_last:
            placed.edges.extend([None] * (len(syllables) - len(placed.edges)))
            return placed
        offset = int(limit)


def running_sums(scores: np.ndarray) -> np.ndarray:
    """With a leading zero, so that frames a to b of a row score sums[b] - sums[a]."""
    sums = np.zeros((len(scores), scores.shape[1] + 1))
    np.cumsum(scores, axis=1, out=sums[:, 1:])
    return sums


def _graph(
    syllables: list[Expected], chains: list[Chain], offset: int, strictness: float
) -> tuple[list[_GraphNode], list[int]]:
    """The nodes in order, and the first node of each syllable."""

    def gap(is_break: bool) -> list[_GraphNode]:
        """A reader pauses, and starts again, more readily at a break."""
        pause_cost = _PAUSE_COST + _IN_PHRASE_COST * (not is_break)
        extra_cost = _EXTRA_COST * strictness + _IN_PHRASE_COST * (not is_break)
        return [
            _GraphNode(PAUSE, _SHORTEST_PAUSE, pause_cost, 1),
            _GraphNode(_EXTRA, _SHORTEST_EXTRA, extra_cost, 1),
            _GraphNode(PAUSE, _SHORTEST_PAUSE, pause_cost + 0.1, 1),
        ]

    nodes, firsts = gap(True), []
    clause = 0  # its first syllable
    for syllable, chain in zip(syllables, chains, strict=True):
        firsts.append(len(nodes))
        start, end = syllable.span or (0, 2**30 * STEP)
        earliest, latest = round(start / STEP) - offset, round(end / STEP) - offset
        nodes += [_GraphNode(state, earliest=earliest, latest=latest) for state in chain.states]
        skip_cost = _SKIP_COST * strictness
        nodes[-1] = nodes[-1]._replace(bypass=len(chain.states), bypass_cost=skip_cost)
        if syllable.boundary >= INTONATION_BREAK:
            length, cost = len(nodes) + 1 - firsts[clause], _CLAUSE_SKIP_COST * strictness
            nodes.append(_GraphNode(_JUNCTION, bypass=length, bypass_cost=cost))
            clause = len(firsts)
        nodes += gap(syllable.boundary >= PHRASE_BREAK)
    return nodes, firsts


@compiled
def pass_through(entries: np.ndarray, sums: np.ndarray, durations: np.ndarray) -> np.ndarray:
    """The best score of leaving a state at each time, given that of entering it at each time."""
    count = len(entries)
    before, best = entries - sums, np.full(count, IMPOSSIBLE)
    for length in range(1, min(len(durations), count - 1) + 1):
        later, weight = best[length:], durations[length - 1]
        for time in range(count - length):
            later[time] = max(later[time], before[time] + weight)
    for time in range(count):
        best[time] += sums[time]
    return best


@compiled
def _best_times(
    sums: np.ndarray, durations: np.ndarray, nodes: np.ndarray, stop_cost: float
) -> np.ndarray:
    """When each node starts, and the last one ends. A node that is passed by takes no time.

    The path may stop short of the last node: anywhere if `stop_cost` is 0, and else in a gap.
    """
    count = sums.shape[1]
    exits = np.full((len(nodes) + 1, count), IMPOSSIBLE)  # row n is after n nodes
    bypassed = np.zeros((len(nodes) + 1, count), np.bool_)
    exits[0, 0] = 0
    for node in range(len(nodes)):
        state, shortest, bypass = int(nodes[node, 0]), int(nodes[node, 1]), int(nodes[node, 3])
        entries, leaving, own = exits[node], exits[node + 1], sums[state]
        if state == _JUNCTION:
            for time in range(count):
                leaving[time] = entries[time]
        elif shortest:
            best = IMPOSSIBLE
            for time in range(shortest, count):
                best = max(best, entries[time - shortest] - own[time - shortest])
                leaving[time] = best + own[time] - nodes[node, 2]
        else:
            first, last = max(int(nodes[node, 5]), 0), min(int(nodes[node, 6]) + 1, count)
            if first < last:
                inside = pass_through(entries[first:last], own[first:last], durations[state])
                for time in range(first, last):
                    leaving[time] = inside[time - first]
        if bypass:
            for time in range(count):
                passing = exits[node + 1 - bypass, time] - nodes[node, 4]
                if passing >= leaving[time]:
                    leaving[time], bypassed[node + 1, time] = passing, True
    node, time = len(nodes), count - 1
    best = exits[node, time]
    for other in range(1, len(nodes)):
        if (not stop_cost or nodes[other - 1, 1]) and exits[other, time] - stop_cost > best:
            node, best = other, exits[other, time] - stop_cost
    times = np.full(len(nodes) + 1, time)
    while node > 0:
        state, shortest = int(nodes[node - 1, 0]), int(nodes[node - 1, 1])
        if bypassed[node, time] or state == _JUNCTION:
            for _ in range(int(nodes[node - 1, 3]) if bypassed[node, time] else 1):
                node -= 1
                times[node] = time
            continue
        first = 0 if shortest else max(time - durations.shape[1], int(nodes[node - 1, 5]), 0)
        best, chosen = 10 * IMPOSSIBLE, first
        for start in range(first, time - max(shortest, 1) + 1):
            score = exits[node - 1, start] - sums[state, start]
            if not shortest:
                score += durations[state, time - start - 1]
            if score > best:
                best, chosen = score, start
        node, time = node - 1, chosen
        times[node] = time
    return times
