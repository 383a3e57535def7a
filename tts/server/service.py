"""What the protocols share: the loaded engine, the voices on offer, the limits, the threads."""

import asyncio
import os
import re
from collections.abc import AsyncGenerator, Callable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from tts.backends import BACKENDS
from tts.engine import Engine
from tts.server.limits import Limits, Refusal
from tts.voice.store import shipped_voices

T = TypeVar("T")


class Service:
    def __init__(self, engine: Engine, limits: Limits | None = None) -> None:
        engine.load().warm_up()
        self.engine = engine
        self.limits = limits or Limits()
        # A request picks from these by name, and so can never name a path. The default is first.
        self.voices: dict[str, str | None] = {engine.voice.name: engine.settings.voice}
        for name in shipped_voices():
            self.voices.setdefault(name, name)
        self.backends = list(dict.fromkeys([engine.settings.backend, *BACKENDS]))
        # Few threads, as more would only wait for the GIL, each with a heap of its own.
        self.threads = ThreadPoolExecutor(min(4, os.cpu_count() or 1), "tts")
        self._active = 0

    def choose(self, voice: str | None, backend: str | None, **options: Any) -> Engine:
        """An unknown name gives the default, as clients send the names of other services."""
        if voice and voice not in self.voices and re.search(r"[/\\]|^[.~]", voice):
            known = ", ".join(self.voices)
            raise Refusal(f"voice must be a name ({known}), not a path", "invalid_value", "voice")
        if voice in self.voices:
            options["voice"] = self.voices[voice]
        if backend in self.backends:
            options["backend"] = backend
        return self.engine.replace(**options)

    @contextmanager
    def admit(self) -> Iterator[None]:
        """Count a request in. Only the event loop's thread calls this."""
        if self._active >= self.limits.requests:
            message = f"the server is busy with {self.limits.requests} requests; try again"
            raise Refusal(message, "rate_limit_exceeded", status=429)
        self._active += 1
        try:
            yield
        finally:
            self._active -= 1

    async def run(self, function: Callable[..., T], *args: Any) -> T:
        return await asyncio.get_running_loop().run_in_executor(self.threads, function, *args)


async def drain(items: Iterator[T], executor: Executor) -> AsyncGenerator[T, None]:
    """Step a blocking iterator off the event loop, no faster than its items are taken."""
    loop = asyncio.get_running_loop()
    try:
        while (item := await loop.run_in_executor(executor, next, items, None)) is not None:
            yield item
    finally:
        del items  # a cancelled request's traceback would keep it until the next full collection
