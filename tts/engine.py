"""Loaded rules, voices and back ends, joined into one way from text to samples."""

import os
import threading
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple
from weakref import WeakValueDictionary

import numpy as np

from tts import pipeline
from tts.backends import BACKENDS
from tts.backends.layout.choice import Chooser
from tts.dsp.level import limit, resample
from tts.errors import TTSError
from tts.plan import Plan
from tts.prosody.planning import make_plan
from tts.rulebook.book import Rulebook
from tts.settings import Settings
from tts.utterance import Style, Utterance

if TYPE_CHECKING:
    from tts.backends import Backend
    from tts.voice.store import Voice

Text = str | Iterable[str]
# What each voice says of one sentence, on a shared time axis. None is the engine's own voice.
Parts = dict[str | None, Plan]
_DEFAULT_BACKEND = "melp"
_LONG_SENTENCE = 8  # seconds; a shorter one is rendered whole in a few milliseconds
_WARM_UP_TEXT = "今天有小雨，气温-1～12℃，风力3到4级。"


class Rendered(NamedTuple):
    utterance: Utterance
    samples: np.ndarray  # float32 at the engine's sample rate


class Resources:
    """One rulebook and the voices and back ends loaded for it, each once."""

    def __init__(self, book: Rulebook, token: str | None = None) -> None:
        self.book = book
        self.token = token or os.urandom(8).hex()
        self._loaded: dict[tuple[str | None, ...], Any] = {}
        self._lock = threading.RLock()
        _LIVE[self.token] = self

    def voice(self, name: str | None) -> "Voice":
        from tts.voice.store import load_voice

        return self._once((name,), lambda: load_voice(name))

    def backend(self, name: str, voice: str | None) -> "Backend":
        from tts.backends import load_backend

        return self._once((voice, name), lambda: load_backend(name, self.voice(voice), self.book))

    def chooser(self, voice: str | None) -> Chooser:
        return self._once((voice, None), lambda: Chooser(self.voice(voice), self.book))

    def _once(self, key: tuple[str | None, ...], load: Callable[[], Any]) -> Any:
        if key not in self._loaded:
            with self._lock:
                if key not in self._loaded:
                    self._loaded[key] = load()
        return self._loaded[key]


# Lets a forked worker, or a thread that was sent a pickled engine, use what is loaded already.
_LIVE: "WeakValueDictionary[str, Resources]" = WeakValueDictionary()


class Engine:
    """Safe to share between threads. It pickles as its settings, and loads once in a worker."""

    def __init__(self, settings: Settings, resources: Resources | None = None) -> None:
        self.resources = resources or Resources(Rulebook(settings.rules, settings.encoding))
        self._asked = settings  # which may leave the back end to each voice
        self.settings = replace(settings, backend=self._backend_name(settings.voice))

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self._asked, self.resources.token)

    def replace(self, **changes: Any) -> "Engine":
        return Engine(
            replace(self._asked, **changes), None if "rules" in changes else self.resources
        )

    def _backend_name(self, voice: str | None) -> str:
        """The one that was asked for, or else the one that the voice's manifest names."""
        if self._asked.backend or voice is None:
            return self._asked.backend or _DEFAULT_BACKEND
        name = self.resources.voice(voice).manifest.get("backend", _DEFAULT_BACKEND)
        if name not in BACKENDS:
            raise TTSError(f"the voice.json of {voice}: backend is one of {', '.join(BACKENDS)}")
        return name

    @property
    def book(self) -> Rulebook:
        return self.resources.book

    @property
    def voice(self) -> "Voice":
        return self.resources.voice(self.settings.voice)

    @property
    def backend(self) -> "Backend":
        return self.resources.backend(self.settings.backend, self.settings.voice)

    @property
    def sample_rate(self) -> int:
        return self.settings.sample_rate or self.voice.sample_rate

    def load(self) -> "Engine":
        """Load the voice and back end now, so that a bad one fails before any output."""
        self.resources.backend(self.settings.backend, self.settings.voice)
        return self

    def warm_up(self, *, render: bool = True) -> None:
        """Compile the usual rules, and to `render` the back end, now and not for the first text."""
        for utterance in self.utterances(_WARM_UP_TEXT):
            parts = self.parts(utterance)
            if render:
                with suppress(TTSError):  # a partial voice may lack these syllables
                    self.render(parts)

    def split(
        self, text: Text, *, ssml: bool | None = None, trace: bool = False
    ) -> Iterator[Utterance]:
        """The sentences before any stage has run: see `pipeline.process`."""
        # The volume is applied after the back end, where the limiter can keep it from clipping.
        style = Style(rate=self.settings.rate, pitch=self.settings.pitch)
        return pipeline.split(text, self.book, style=style, ssml=ssml, trace=trace)

    def utterances(
        self, text: Text, *, ssml: bool | None = None, trace: bool = False
    ) -> Iterator[Utterance]:
        for sentence in self.split(text, ssml=ssml, trace=trace):
            yield pipeline.process(sentence, self.book)

    def plan(self, utterance: Utterance, voice: str | None = None) -> Plan:
        pitch = self.resources.voice(voice or self.settings.voice).pitch
        return make_plan(utterance, self.book, pitch)

    def parts(self, utterance: Utterance) -> Parts:
        """The plan, divided among the voices that markup names."""
        parts = self._divide(utterance)
        if utterance.changes is not None:
            for name, plan in parts.items():
                with suppress(TTSError):  # rendering reports what a partial voice lacks
                    self.resources.chooser(name or self.settings.voice).trace(plan, utterance)
        return parts

    def _divide(self, utterance: Utterance) -> Parts:
        named = [syllable.style.voice for syllable in utterance.syllables]
        if not any(named):
            return {None: self.plan(utterance)}
        voices = _known_voices(named, utterance.warnings)
        onsets = [syllable.onset for syllable in utterance.syllables]
        parts = {}
        for voice in dict.fromkeys(voices):
            plan = self.plan(utterance, voice)
            owners = np.searchsorted(onsets, plan.starts + plan.durations / 2) - 1
            parts[voice] = plan.only([i for i, n in enumerate(owners) if voices[n] == voice])
        return parts

    def render(self, parts: Parts) -> np.ndarray:
        """One sentence as float32 samples within +-1, the same wherever and whenever it is made."""
        first, *rest = self.render_clauses(parts)
        return np.concatenate([first, *rest]) if rest else first

    def render_clauses(self, parts: Parts) -> Iterator[np.ndarray]:
        """The samples of `render`. A long sentence's first clause comes before the rest is made."""
        count = self.sample_count(parts)
        (name, plan), *others = parts.items()
        if not others and plan.length > _LONG_SENTENCE and (halves := plan.split_at_first_pause()):
            self.check(parts)
            first, rest = halves
            done = round(first.length * self.sample_rate)
            yield self._mix({name: first}, done)
            parts, count = {name: rest}, count - done
        yield self._mix(parts, count)

    def _mix(self, parts: Parts, count: int) -> np.ndarray:
        settings = self.settings
        rate = self.sample_rate
        mix = np.zeros(0, np.float32)
        for name, plan in parts.items():
            if not plan.units:
                continue
            voice = name or settings.voice
            said = " ".join(map(str, plan.units))
            rng = np.random.default_rng([settings.seed, zlib.crc32(said.encode())])
            samples = self.resources.backend(self._backend_name(voice), voice).render(plan, rng)
            samples = resample(samples, self.resources.voice(voice).sample_rate, rate)
            mix = _fitted(samples, count) + mix if len(mix) else _fitted(samples, count)
        mix = _fitted(mix, count)
        if settings.volume != 1:
            mix *= settings.volume
        return limit(mix, rate)

    def check(self, parts: Parts) -> None:
        """Raise now what `render` would raise for syllables that a partial voice lacks."""
        for name, plan in parts.items():
            self.resources.chooser(name or self.settings.voice).inventory.units(plan.units)

    def sample_count(self, parts: Parts) -> int:
        return round(max(plan.length for plan in parts.values()) * self.sample_rate)

    def stream(self, text: Text, *, ssml: bool | None = None) -> Iterator[Rendered]:
        for utterance in self.utterances(text, ssml=ssml):
            yield Rendered(utterance, self.render(self.parts(utterance)))


def _fitted(samples: np.ndarray, count: int) -> np.ndarray:
    """Cut, or filled with silence, without a copy where none is needed."""
    samples = samples[:count].astype(np.float32, copy=False)
    return np.pad(samples, (0, count - len(samples))) if len(samples) < count else samples


def _restore(settings: Settings, token: str) -> Engine:
    return Engine(settings, _LIVE.get(token) or _reload(settings.rules, settings.encoding, token))


@lru_cache(maxsize=4)
def _reload(rules: tuple[str, ...], encoding: str | None, token: str) -> Resources:
    """Keyed by the sender's token, so that a long-lived worker never serves stale rules."""
    return Resources(Rulebook(rules, encoding), token)


def _known_voices(names: list[str | None], warnings: list[str]) -> list[str | None]:
    """Markup may name a shipped voice, never a folder."""
    from tts.voice.store import shipped_voices

    shipped = shipped_voices()
    for name in dict.fromkeys(names):
        if name and name not in shipped:
            warnings.append(f"<voice> {name!r} is ignored: the voices are {', '.join(shipped)}")
    return [name if name in shipped else None for name in names]
