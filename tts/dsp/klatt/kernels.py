"""The synthesizer's loops. Every argument has one row for each row of the tracks.

b, c     the coefficients of the resonators: the cascade's nasal pole and F1 to F8, then those
         named below, then the parallel branch's nasal pole and F1 to F8
gains    of the parallel branch: the nasal pole, F1 to F8, the bypass
sources  the amplitudes of voicing, sinusoidal voicing, aspiration and frication
cycles   of the voice in one sample; 0 where it is off
switch   0 sends voicing and aspiration through the cascade, 1 through the parallel branch
edges    the sample at which each row is reached, and then the end
"""

import numpy as np

from tts.dsp.jit import compiled
from tts.dsp.klatt.parameters import OPENING_GROWTH

_BRANCH = 9  # resonators in the cascade, and in the parallel branch
_NASAL_ZERO, _GLOTTAL_POLE, _GLOTTAL_ZERO, _SINUSOIDAL, _TILT = range(_BRANCH, _BRANCH + 5)
_PARALLEL = _TILT + 1
_PULSE = 8  # samples of a band-limited impulse; on whole samples the voice would be rough
_CLOSED = 0.5  # the noise in the second half of a period, relative to the first
_NOISE_BINS = 96
_MOST_HARMONICS = 128
_SILENT = 1e-13  # a resonator whose state has decayed to this is at rest
_SWELL = 0.8  # how far the breath in the voice rises and falls within a period
_FIRST_OPENING = 0.5  # the share of its open phase that the first pulse of the voice is given


@compiled
def excite(
    sources: np.ndarray,
    cycles: np.ndarray,
    open_quotients: np.ndarray,
    crossovers: np.ndarray,
    edges: np.ndarray,
    noise: np.ndarray,
) -> np.ndarray:
    """(samples, sources), all with flat spectra. `noise` is white, (2, samples).

    Open quotients are shares of a period, and a crossover of 0 leaves the voice without breath.
    """
    signals = np.zeros((edges[-1] + _PULSE, 4))
    breath = np.zeros(edges[-1])
    phase, onset = 1.0, 0
    for row in range(len(cycles)):
        after = min(row + 1, len(cycles) - 1)
        # The voice holds its last row to the end, and a burst starts abruptly.
        voice = after if cycles[after] > 0 else row
        burst = after if sources[row, 3] > 0 else row
        aspirated = after if sources[row, 2] > 0 or cycles[row] > 0 or sources[row, 3] > 0 else row
        if row == 0 or cycles[row - 1] == 0:
            phase, onset = 1 - _FIRST_OPENING * open_quotients[row], edges[row]
        for n in range(edges[row], edges[row + 1]):
            t = (n - edges[row]) / (edges[row + 1] - edges[row])
            hiss = noise[0, n]
            if cycles[row] > 0:
                step = _glide(cycles[row], cycles[voice], t)
                voicing = _glide(sources[row, 0], sources[voice, 0], t)
                if phase >= 1:
                    phase -= 1
                    sinusoidal = _glide(sources[row, 1], sources[voice, 1], t)
                    late, opening = min(phase / step, 1.0), open_quotients[row] / step
                    _add_pulse(signals[onset : n + _PULSE], late, opening, voicing, sinusoidal)
                phase += step
                hiss *= _CLOSED if phase > 0.5 else 1.0
                # As strong as the pulses, and strongest around them.
                swell = 1 + _SWELL * (4 * abs(phase - 0.5) - 1)
                breath[n] = noise[1, n] * voicing * swell * np.sqrt(step / (1 + _SWELL**2 / 3))
            signals[n, 2] = hiss * _glide(sources[row, 2], sources[aspirated, 2], t)
            signals[n, 3] = hiss * _glide(sources[row, 3], sources[burst, 3], t)
    _cross_over(signals[:, 0], breath, crossovers, edges)
    return signals[: edges[-1]]


@compiled
def _add_pulse(
    signals: np.ndarray, late: float, opening: float, voicing: float, sinusoidal: float
) -> None:
    """Add a closure in the last samples of `signals`, and the `opening` samples that lead to it.

    The opening is an all-pass filter run backwards in time, so the spectrum stays flat.
    """
    pole = np.exp(-OPENING_GROWTH / opening) if opening > 0 else 0.0
    last_x = y = 0.0
    for k in range(min(_PULSE + int(opening), len(signals))):
        x = 0.0
        if k < _PULSE:
            offset = _PULSE / 2 - 1 - k + late
            x = np.sinc(offset) * np.cos(np.pi * offset / (_PULSE + 1))
        y = pole * (x + y) - last_x if opening > 0 else x
        last_x = x
        signals[-1 - k, 0] += y * voicing
        signals[-1 - k, 1] += y * sinusoidal


@compiled
def _cross_over(
    pulses: np.ndarray, breath: np.ndarray, crossovers: np.ndarray, edges: np.ndarray
) -> None:
    """Keep the pulses below the crossover, and put breath above it. Their powers sum to one."""
    state = 0.0
    for row in range(len(crossovers)):
        if crossovers[row] == 0:
            state = 0.0
            continue
        gain = crossovers[row] / (1 + crossovers[row])
        for n in range(edges[row], edges[row + 1]):
            change = gain * (pulses[n] - breath[n] - state)
            pulses[n] = breath[n] + state + change
            state += 2 * change
        if abs(state) < _SILENT:
            state = 0.0


@compiled
def run(
    b: np.ndarray,
    c: np.ndarray,
    gains: np.ndarray,
    switch: np.ndarray,
    edges: np.ndarray,
    signals: np.ndarray,
) -> np.ndarray:
    """Filter the signals of `excite`. A branch with no input and no ringing is passed over."""
    output = np.zeros(len(signals), np.float32)
    # The last two values of each resonator, and of AVS's own glottal pole.
    states = np.zeros((b.shape[1] + 1, 2))
    now_b, now_c = np.zeros(b.shape[1]), np.zeros(b.shape[1])
    last_voicing = last_sinusoidal = last_input = 0.0
    for row in range(len(b)):
        after, start, end = min(row + 1, len(b) - 1), edges[row], edges[row + 1]
        glottis_sounds = (
            signals[max(start - 1, 0) : end, :3].any()
            or states[:_PARALLEL].any()
            or states[-1].any()
        )
        branch_sounds = (
            switch[row] > 0
            or last_input != 0
            or signals[start:end, 3].any()
            or states[_PARALLEL:-1].any()
        )
        for n in range(start, end):
            t = (n - start) / (end - start)
            sample = glottal = 0.0
            if glottis_sounds:
                for k in range(_PARALLEL):
                    now_b[k] = _glide(b[row, k], b[after, k], t)
                    now_c[k] = _glide(c[row, k], c[after, k], t)
                # Radiation differences the flow: here, before it is filtered, so that no filter
                # holds a large mean. For noise it cancels the low-pass that makes a flow of it.
                pole_b, pole_c = now_b[_GLOTTAL_POLE], now_c[_GLOTTAL_POLE]
                normal = _pole(states, _GLOTTAL_POLE, signals[n, 0] - last_voicing, pole_b, pole_c)
                normal = _zero(states, _GLOTTAL_ZERO, normal, now_b, now_c)
                normal = _resonate(states, _TILT, normal + signals[n, 2], now_b, now_c)
                smooth = signals[n, 1] - last_sinusoidal
                smooth = _pole(states, len(states) - 1, smooth, pole_b, pole_c)
                last_voicing, last_sinusoidal = signals[n, 0], signals[n, 1]
                glottal = normal + _resonate(states, _SINUSOIDAL, smooth, now_b, now_c)

                sample = _zero(states, _NASAL_ZERO, glottal * (1 - switch[row]), now_b, now_c)
                # Lowest first: the other way round, a rising F1 would let out the ringing above it.
                for k in range(_BRANCH):
                    sample = _resonate(states, k, sample, now_b, now_c)
            if branch_sounds:
                glottal *= switch[row]
                difference = glottal + signals[n, 3] - last_input
                last_input = glottal + signals[n, 3]
                sample += last_input * _glide(gains[row, _BRANCH], gains[after, _BRANCH], t)
                for k in range(_BRANCH):
                    own = _PARALLEL + k
                    gain = _glide(gains[row, k], gains[after, k], t)
                    own_b = _glide(b[row, own], b[after, own], t)
                    own_c = _glide(c[row, own], c[after, own], t)
                    x = (glottal if k == 1 else difference) * gain
                    sample += _pole(states, own, x, own_b, own_c)
            output[n] = sample
        for k in range(len(states)):
            if abs(states[k, 0]) + abs(states[k, 1]) < _SILENT:
                states[k, 0] = states[k, 1] = 0.0
    return output


@compiled
def mean_squares(
    b: np.ndarray,
    c: np.ndarray,
    gains: np.ndarray,
    sources: np.ndarray,
    cycles: np.ndarray,
    switch: np.ndarray,
) -> np.ndarray:
    """The mean square of the output if each row were held."""
    result = np.zeros(len(b))
    delays = np.exp(-1j * np.pi * (np.arange(_NOISE_BINS) + 0.5) / _NOISE_BINS)
    for row in range(len(b)):
        rb, rc, parallel = b[row], c[row], switch[row] > 0
        voicing, sinusoidal, aspiration, frication = sources[row]
        noise = 0.0
        for z in delays:
            response = 0j
            if aspiration > 0:
                tilt = _section(rb, rc, _TILT, z)
                response += aspiration * tilt * _tract(rb, rc, gains[row], z, parallel)
            if frication > 0:
                response += frication * _parallel(rb, rc, gains[row], z)
            noise += (response.real**2 + response.imag**2) / _NOISE_BINS
        if cycles[row] == 0:
            result[row] = noise
            continue
        result[row] = noise * (1 + _CLOSED**2) / 2
        spacing = max(cycles[row], 0.5 / _MOST_HARMONICS)
        turn, z = np.exp(-2j * np.pi * spacing), 1 + 0j
        for _ in range(int(0.5 / spacing)):
            z *= turn
            flow = voicing * _section(rb, rc, _TILT, z) / _section(rb, rc, _GLOTTAL_ZERO, z)
            flow += sinusoidal * _section(rb, rc, _SINUSOIDAL, z)
            flow /= _inverse(rb, rc, _GLOTTAL_POLE, z)
            response = flow * (1 - z) * _tract(rb, rc, gains[row], z, parallel)
            result[row] += 2 * cycles[row] * spacing * (response.real**2 + response.imag**2)
    return result


@compiled
def _glide(start: float, end: float, share: float) -> float:
    return start + share * (end - start)


@compiled
def _pole(states: np.ndarray, k: int, x: float, b: float, c: float) -> float:
    y = x + b * states[k, 0] + c * states[k, 1]
    states[k, 1], states[k, 0] = states[k, 0], y
    return y


@compiled
def _resonate(states: np.ndarray, k: int, x: float, b: np.ndarray, c: np.ndarray) -> float:
    return _pole(states, k, x * (1 - b[k] - c[k]), b[k], c[k])


@compiled
def _zero(states: np.ndarray, k: int, x: float, b: np.ndarray, c: np.ndarray) -> float:
    y = (x - b[k] * states[k, 0] - c[k] * states[k, 1]) / (1 - b[k] - c[k])
    states[k, 1], states[k, 0] = states[k, 0], x
    return y


@compiled
def _inverse(b: np.ndarray, c: np.ndarray, k: int, z: complex) -> complex:
    """Here and below, z is the delay of one sample at some frequency."""
    return 1 - z * (b[k] + z * c[k])


@compiled
def _section(b: np.ndarray, c: np.ndarray, k: int, z: complex) -> complex:
    return (1 - b[k] - c[k]) / _inverse(b, c, k, z)


@compiled
def _tract(b: np.ndarray, c: np.ndarray, gains: np.ndarray, z: complex, parallel: bool) -> complex:
    if parallel:
        return _parallel(b, c, gains, z) + gains[1] / _inverse(b, c, _PARALLEL + 1, z)
    above = _inverse(b, c, _NASAL_ZERO, z) / (1 - b[_NASAL_ZERO] - c[_NASAL_ZERO])
    scale, below = 1.0, 1 + 0j
    for k in range(_BRANCH):
        scale *= 1 - b[k] - c[k]
        below *= _inverse(b, c, k, z)
    return scale * above / below


@compiled
def _parallel(b: np.ndarray, c: np.ndarray, gains: np.ndarray, z: complex) -> complex:
    """Without F1, which frication does not reach."""
    response = 0j
    for k in range(_BRANCH):
        if k != 1:
            response += gains[k] / _inverse(b, c, _PARALLEL + k, z)
    return response * (1 - z) + gains[_BRANCH]
