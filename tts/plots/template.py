"""A picture of one template beside the recording that it was made from."""

import re
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from tts.backends import load_backend
from tts.backends.layout.score import Scorer
from tts.building.take import Take
from tts.dsp import lpc
from tts.errors import TTSError
from tts.plan import F0_STEP, Plan
from tts.plots.attractor import draw_attractor
from tts.rulebook.book import Rulebook
from tts.utterance import Unit
from tts.voice.format import EMPHASIS, PULSE_SCALE, REFLECTION_SCALE, SAMPLE_RATE, Voice

_PARTS = {"initial": "#d9921a", "vowel": "#3567b0", "coda": "#3d8f5a"}
_INK, _MARK = "#23292f", "#c8452f"
_MARGIN = 0.04  # seconds of silence on either side
_USUAL_LENGTH = 0.3  # seconds
_RANGE_DB = 65


def draw_template(
    voice: Voice, book: Rulebook, syllable: str, backend: str, take: Take | None
) -> Figure:
    """Without a take, the template is drawn alone."""
    columns = ["source"] * 3 + ["template"] * 3 if take else ["template"] * 6
    details = ["filters", "filters", "pulses", "pulses", "attractor", "attractor"]
    figure = Figure((13, 9), layout="constrained")
    layout: Any = [[f"{name} wave" for name in columns], columns, details]
    panels = figure.subplot_mosaic(layout, height_ratios=(1, 2, 2.4))
    figure.suptitle(f"{syllable} in the voice {voice.name}", parse_math=False)
    if take:
        _source(panels["source wave"], panels["source"], take)
    plan = _plan(voice, syllable, take)
    samples = load_backend(backend, voice, book).render(plan, np.random.default_rng(0))
    score = Scorer(voice, book).score(plan)
    wave, spectrum = panels["template wave"], panels["template"]
    _sound(wave, spectrum, samples, score.landmarks[0], score.keyframes.times, "stored frames")
    wave.set_title(f"Template, spoken by {backend}")
    _filters(panels["filters"], voice, syllable)
    _pulses(panels["pulses"], voice, syllable)
    try:
        draw_attractor(panels["attractor"], voice, book, syllable)
    except TTSError:  # the voice was built without attractors
        panels["attractor"].set_axis_off()
    return figure


def _plan(voice: Voice, syllable: str, take: Take | None) -> Plan:
    """As long as the take and with its tune, so that the two can be compared."""
    seconds = take.length(take.start, take.end) / SAMPLE_RATE if take else _USUAL_LENGTH
    length = seconds + 2 * _MARGIN
    times = np.arange(int(length / F0_STEP) + 2) * F0_STEP
    middle = (voice.pitch.low * voice.pitch.high) ** 0.5
    f0 = np.full(len(times), middle)
    if take and take.periodic.any() and "base" not in voice.manifest:
        starts = take.periods.starts
        closures = (starts[take.periodic] - starts[take.start]) / SAMPLE_RATE + _MARGIN
        f0 = np.interp(times, closures, SAMPLE_RATE / take.periods.lengths[take.periodic])
    start, duration, gain = np.array([[_MARGIN], [seconds], [1]])
    return Plan([Unit(syllable)], [1], [4], start, duration, gain, f0, length)


def _source(wave: Axes, spectrum: Axes, take: Take) -> None:
    periods = take.periods
    edges = np.append(periods.starts, len(take.samples))
    first = max(edges[take.start] - round(_MARGIN * SAMPLE_RATE), 0)
    samples = take.samples[first : edges[take.end] + round(_MARGIN * SAMPLE_RATE)]
    times = (edges - first) / SAMPLE_RATE
    bounds = tuple(times[[take.start, take.vowel, take.coda, take.end]])
    _sound(wave, spectrum, samples, bounds, times[:-1][periods.voiced], "glottal closures")
    title = re.sub("[^ -\u036f]", "?", take.source)  # the font has only Latin letters
    wave.set_title(f"Source: {title}", parse_math=False)


def _sound(
    wave: Axes,
    spectrum: Axes,
    samples: np.ndarray,
    bounds: tuple[float, ...],
    marks: np.ndarray,
    marked: str,
) -> None:
    peak = max(float(np.abs(samples).max()), 1e-6)
    wave.plot(np.arange(len(samples)) / SAMPLE_RATE, samples, color=_INK, linewidth=0.4)
    wave.vlines(marks, -1.3 * peak, -1.1 * peak, color=_MARK, linewidth=0.8, label=marked)
    for (part, colour), start, end in zip(_PARTS.items(), bounds, bounds[1:], strict=False):
        if end > start:
            wave.axvspan(start, end, color=colour, alpha=0.15, linewidth=0, label=part)
    wave.legend(loc="upper center", ncols=4, fontsize=8, frameon=False, borderpad=0)
    wave.set(ylim=(-1.3 * peak, 1.6 * peak), yticks=[])
    wave.sharex(spectrum)
    wave.tick_params(labelbottom=False)
    # A trace of noise keeps digital silence out of the logarithm.
    floor = 1e-6 * peak * np.random.default_rng(0).standard_normal(len(samples) - 1)
    emphasized = samples[1:] - EMPHASIS * samples[:-1] + floor
    power, _, _, image = spectrum.specgram(
        emphasized, NFFT=80, Fs=SAMPLE_RATE, noverlap=72, pad_to=512, cmap="Greys"
    )
    top = 10 * np.log10(power.max())
    image.set_clim(top - _RANGE_DB, top)
    spectrum.set(xlabel="Time (s)", ylabel="Frequency (Hz)", xlim=(0, len(samples) / SAMPLE_RATE))


def _filters(axes: Axes, voice: Voice, syllable: str) -> None:
    template = voice.templates[syllable]
    reflection = voice.tables["reflection"][template.vowel : template.end] / (REFLECTION_SCALE + 1)
    levels = 10 * np.log10(lpc.envelope(reflection, 512))
    hertz = np.fft.rfftfreq(512, 1 / SAMPLE_RATE) / voice.tract_length
    for level, shade in zip(levels, np.linspace(0, 0.9, len(levels)), strict=True):
        axes.plot(hertz, level, color=colormaps["viridis"](shade), linewidth=0.9)
    axes.set(xlabel="Frequency (Hz)", ylabel="dB", xlim=(0, 6000))
    axes.set_title("Filters of the vowel and coda, dark to light")


def _pulses(axes: Axes, voice: Voice, syllable: str) -> None:
    template = voice.templates[syllable]
    for colour, first, last in zip(_PARTS.values(), template[:3], template[1:4], strict=False):
        for row in range(first, last):
            times = 1000 * voice.tables["pulse_times"][row].astype(float) / SAMPLE_RATE
            base = row - template.start
            axes.axhline(base, color=colour, linewidth=0.3)
            axes.vlines(times, base, base + voice.tables["pulses"][row] / PULSE_SCALE, color=colour)
    axes.set(xlabel="Time in the frame (ms)", ylabel="Stored frame", title="Pulses")
