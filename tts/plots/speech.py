"""A picture of synthesized speech: waveform, spectrogram, syllables, F0 and Fujisaki commands."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib import font_manager, ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy import signal

from tts.dsp.pitch import STEP, track_pitch
from tts.plan import F0_STEP, Plan
from tts.utterance import PHRASE_BREAK, Utterance

_TONE_COLOURS = {"1": "#c8452f", "2": "#d9921a", "3": "#3d8f5a", "4": "#3567b0", "5": "#80868d"}
_INK, _FAINT, _PHRASE = "#23292f", "#d5d9dd", "#7a4fa3"
_CHINESE_FONTS = (
    "Noto Sans CJK SC",
    "Noto Sans SC",
    "Source Han Sans SC",
    "PingFang SC",
    "Hiragino Sans GB",
    "Microsoft YaHei",
    "SimHei",
    "WenQuanYi Micro Hei",
    "WenQuanYi Zen Hei",
    "Noto Sans CJK JP",  # the first face of the collection, which is all that some versions list
    "Droid Sans Fallback",
)
_INCHES_A_SYLLABLE = 0.56
_TOP_HZ, _RANGE_DB = 8000, 65


class PlottedSpeech(NamedTuple):
    utterance: Utterance
    plans: list[Plan]  # one for each voice that speaks in it
    samples: np.ndarray


def draw(sentences: Sequence[PlottedSpeech], rate: int) -> Figure:
    samples = np.concatenate([sentence.samples for sentence in sentences])
    count = sum(len(sentence.utterance.syllables) for sentence in sentences)
    width = np.clip(1.5 + _INCHES_A_SYLLABLE * count, 8, 90)
    figure = Figure((width, 7.4), layout="constrained")
    panels = figure.subplots(5, sharex=True, height_ratios=(1.1, 2.3, 0.7, 2.1, 1.4))
    wave, spectrum, labels, pitch, commands = panels
    _waveform(wave, samples, rate)
    _spectrogram(spectrum, samples, rate)
    font = chinese_font()
    offset = 0.0
    for utterance, plans, part in sentences:
        _syllables(labels, [wave, pitch, commands], utterance, offset, font)
        _commands(commands, utterance, offset)
        for plan in plans:
            _planned_f0(pitch, plan, offset)
        offset += len(part) / rate
    _measured_f0(pitch, samples, rate, [plan for each in sentences for plan in each.plans])
    for axes in panels:
        axes.spines[["top", "right"]].set_visible(False)
        axes.tick_params(labelsize=9, bottom=axes is commands)
    for axes in (pitch, commands):
        handles, names = axes.get_legend_handles_labels()
        if named := dict(zip(names, handles, strict=True)):
            place = {"loc": "lower right", "bbox_to_anchor": (1, 0.94)}
            axes.legend(named.values(), named, ncols=2, frameon=False, fontsize=9, **place)
    labels.set_axis_off()
    commands.axhline(0, color=_INK, linewidth=0.6)
    commands.set(
        xlabel="Time (s)", ylabel="Commands (ln F0)", xlim=(commands.dataLim.x0 - 0.05, offset)
    )
    figure.align_ylabels()
    return figure


def chinese_font() -> str | None:
    installed = set(font_manager.get_font_names())
    return next((name for name in _CHINESE_FONTS if name in installed), None)


def _waveform(axes: Axes, samples: np.ndarray, rate: int) -> None:
    axes.plot(np.arange(len(samples)) / rate, samples, color=_INK, linewidth=0.35)
    peak = max(float(np.abs(samples).max()), 0.01) * 1.05
    axes.set(ylabel="Waveform", ylim=(-peak, peak))


def _spectrogram(axes: Axes, samples: np.ndarray, rate: int) -> None:
    """Wide-band, to show formants and bursts."""
    window = round(0.008 * rate)
    emphasized = np.pad(signal.lfilter([1, -0.95], 1, samples), (0, window))
    hertz, times, power = signal.spectrogram(
        emphasized, rate, "hann", window, window * 3 // 4, 4 * window, detrend=False
    )
    shown = hertz <= _TOP_HZ
    level = 10 * np.log10(power[shown] + 1e-20)
    extent = (times[0], times[-1], 0, hertz[shown][-1] / 1000)
    top = max(level.max(), -200 + _RANGE_DB)
    axes.imshow(
        level, "Greys", origin="lower", aspect="auto", extent=extent, vmin=top - _RANGE_DB, vmax=top
    )
    axes.set_ylabel("Frequency (kHz)")


def _syllables(
    axes: Axes, ruled: list[Axes], utterance: Utterance, offset: float, font: str | None
) -> None:
    for syllable in utterance.syllables:
        start = offset + syllable.onset
        end = start + syllable.duration
        colour = _TONE_COLOURS[syllable.pinyin[-1]]
        axes.axvspan(start, end, facecolor=colour, alpha=0.16, edgecolor="white", linewidth=1.5)
        lines = [(syllable.pinyin, 7 if syllable.sounds else 9, "DejaVu Sans", colour)]
        if font and not syllable.sounds and syllable.text.isalpha() and not syllable.text.isascii():
            lines.append((syllable.text, 14, font, _INK))
        heights = (0.2, 0.66) if font or syllable.sounds else (0.5,)
        for (text, size, family, ink), height in zip(lines, heights, strict=False):
            style = {"size": size, "family": family, "color": ink, "parse_math": False}
            axes.text(
                (start + end) / 2, height, text, style, ha="center", va="center", clip_on=True
            )
        if syllable.boundary >= PHRASE_BREAK:
            axes.axvline(end, color=_INK, linewidth=1)
        for other in ruled:
            for edge in (start, end):
                other.axvline(edge, color=_FAINT, linewidth=0.6, zorder=0)
    for word in utterance.words:
        first, last = utterance.syllables[word.first], utterance.syllables[word.last - 1]
        if first.sounds:
            middle = offset + (first.onset + last.onset + last.duration) / 2
            axes.text(middle, 0.66, word.text, size=11, color=_INK, ha="center", va="center")


def _planned_f0(axes: Axes, plan: Plan, offset: float) -> None:
    times = np.arange(len(plan.f0)) * F0_STEP
    sounding = np.zeros(len(times), bool)
    for start, duration in zip(plan.starts, plan.durations, strict=True):
        sounding |= (times > start - F0_STEP) & (times < start + duration + F0_STEP)
    f0 = np.where(sounding, plan.f0, np.nan)
    axes.plot(offset + times, f0, color="#8fb3e0", linewidth=4, label="planned")


def _measured_f0(axes: Axes, samples: np.ndarray, rate: int, plans: list[Plan]) -> None:
    planned = np.concatenate([plan.f0 for plan in plans])
    low, high = np.clip((0.8 * planned.min(), 1.25 * planned.max()), (30, 100), (500, 2000))
    f0 = track_pitch(samples, rate, low, high)
    voiced = np.flatnonzero(f0)[::2]
    axes.plot(voiced * STEP, f0[voiced], ".", color=_INK, markersize=2.5, label="measured")
    axes.set(yscale="log", ylabel="F0 (Hz)", ylim=(0.92 * planned.min(), 1.08 * planned.max()))
    axes.yaxis.set_major_locator(ticker.MaxNLocator(5, steps=(1, 2, 2.5, 5)))
    axes.yaxis.set_major_formatter("{x:.0f}")
    axes.yaxis.set_minor_locator(ticker.NullLocator())


def _commands(axes: Axes, utterance: Utterance, offset: float) -> None:
    starts, ends, heights, _ = np.reshape(utterance.tone_commands, (-1, 4)).T
    style: dict[str, Any] = {
        "color": "#6f9fa8",
        "alpha": 0.8,
        "edgecolor": "white",
        "linewidth": 0.4,
    }
    axes.bar(offset + starts, heights, ends - starts, align="edge", label="tone", **style)
    if utterance.phrase_commands:
        starts, _, heights, _ = np.transpose(utterance.phrase_commands)
        axes.vlines(offset + starts, 0, heights, color=_PHRASE, linewidth=1.6)
        axes.plot(offset + starts, heights, "o", color=_PHRASE, markersize=4, label="phrase")
