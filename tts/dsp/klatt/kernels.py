"""The synthesizer's loops. Every argument has one row for each row of the tracks.

b, c     the coefficients of the resonators: the cascade's nasal pole and F1 to F8, then those
         named below, then the parallel branch's nasal pole and F1 to F8
gains    of the parallel branch: the nasal pole, F1 to F8, the bypass
sources  the amplitudes of voicing, sinusoidal voicing, aspiration and frication
cycles   of the voice in one sample; 0 where it is off
switch   0 sends voicing and aspiration through the cascade, 1 through the parallel branch
"""

import numpy as np

from tts.dsp.jit import compiled

_BRANCH = 9  # resonators in the cascade, and in the parallel branch
_NASAL_ZERO, _GLOTTAL_POLE, _GLOTTAL_ZERO, _SINUSOIDAL, _PARALLEL = range(_BRANCH, _BRANCH + 5)
_PULSE = 8  # samples of a band-limited impulse; on whole samples the voice would be rough
_CLOSED = 0.5  # the noise in the second half of a period, relative to the first
_NOISE_BINS = 96
_MOST_HARMONICS = 128
_DENORMAL = 1e-25  # a state that has decayed further would slow the processor down


@compiled
def run(
    b: np.ndarray,
    c: np.ndarray,
    gains: np.ndarray,
    sources: np.ndarray,
    cycles: np.ndarray,
    switch: np.ndarray,
    edges: np.ndarray,
    noise: np.ndarray,
) -> np.ndarray:
    """Row i is reached at sample edges[i], and glides from there to the next row."""
    output = np.zeros(len(noise), np.float32)
    pulses = np.zeros((len(noise) + _PULSE + 1, 2))
    # The last two values of each resonator, and of AVS's own glottal pole.
    states = np.zeros((b.shape[1] + 1, 2))
    now_b, now_c = np.zeros(b.shape[1]), np.zeros(b.shape[1])
    phase, last_input = 1.0, 0.0
    for row in range(len(b)):
        after = min(row + 1, len(b) - 1)
        # The voice holds its last row to the end, and a burst starts abruptly.
        voice = after if cycles[after] > 0 else row
        burst = after if sources[row, 3] > 0 else row
        breath = after if sources[row, 2] > 0 or cycles[row] > 0 or sources[row, 3] > 0 else row
        if cycles[row] == 0:
            phase = 1.0
        for n in range(edges[row], edges[row + 1]):
            t = (n - edges[row]) / (edges[row + 1] - edges[row])
            for k in range(len(now_b)):
                now_b[k] = b[row, k] + t * (b[after, k] - b[row, k])
                now_c[k] = c[row, k] + t * (c[after, k] - c[row, k])
            hiss = noise[n]
            if cycles[row] > 0:
                step = _glide(cycles[row], cycles[voice], t)
                if phase >= 1:
                    phase -= 1
                    for k in range(_PULSE):
                        x = k - _PULSE / 2 + min(phase / step, 1.0)
                        tap = np.sinc(x) * np.cos(np.pi * x / (_PULSE + 1))
                        pulses[n + k, 0] += tap * _glide(sources[row, 0], sources[voice, 0], t)
                        pulses[n + k, 1] += tap * _glide(sources[row, 1], sources[voice, 1], t)
                phase += step
                hiss *= _CLOSED if phase > 0.5 else 1.0

            # Radiation differences the flow: here, before it is filtered, so that no filter holds
            # a large mean. For noise it cancels the low-pass that would make a flow of it.
            pole_b, pole_c = now_b[_GLOTTAL_POLE], now_c[_GLOTTAL_POLE]
            normal = _pole(states, _GLOTTAL_POLE, pulses[n, 0] - pulses[n - 1, 0], pole_b, pole_c)
            normal = _zero(states, _GLOTTAL_ZERO, normal, now_b, now_c)
            smooth = _pole(states, len(states) - 1, pulses[n, 1] - pulses[n - 1, 1], pole_b, pole_c)
            glottal = normal + _resonate(states, _SINUSOIDAL, smooth, now_b, now_c)
            glottal += hiss * _glide(sources[row, 2], sources[breath, 2], t)
            frication = hiss * _glide(sources[row, 3], sources[burst, 3], t)

            sample = _zero(states, _NASAL_ZERO, glottal * (1 - switch[row]), now_b, now_c)
            # Lowest first: the other way round, a rising F1 would let out the ringing above it.
            for k in range(_BRANCH):
                sample = _resonate(states, k, sample, now_b, now_c)

            glottal *= switch[row]
            difference = glottal + frication - last_input
            last_input = glottal + frication
            sample += last_input * _glide(gains[row, _BRANCH], gains[after, _BRANCH], t)
            for k in range(_BRANCH):
                x = (glottal if k == 1 else difference) * _glide(gains[row, k], gains[after, k], t)
                sample += _pole(
                    states, _PARALLEL + k, x, now_b[_PARALLEL + k], now_c[_PARALLEL + k]
                )
            output[n] = sample
        for k in range(len(states)):
            if abs(states[k, 0]) + abs(states[k, 1]) < _DENORMAL:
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
                response += aspiration * _tract(rb, rc, gains[row], z, parallel)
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
            flow = voicing / _section(rb, rc, _GLOTTAL_ZERO, z)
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
