"""The routes behind the workbench page. Only that page relies on them."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

from fastapi import APIRouter, Request, Response
from pydantic import Base64Bytes, BaseModel

from tts.server.limits import Refusal, check_length
from tts.server.preview import preview, preview_with_rules
from tts.server.sandbox import run_apart
from tts.server.service import Service
from tts.system.files import read_text


class PreviewRequest(BaseModel):
    text: str
    rules: str = ""
    voice: str | None = None
    backend: str | None = None
    rate: float = 1.0
    pitch: float = 0.0


class RuleFile(BaseModel):
    name: str
    content: Base64Bytes


def routes(service: Service) -> APIRouter:
    router = APIRouter(prefix="/workbench")
    limits = service.limits
    places = asyncio.Semaphore(limits.rule_processes)
    waiters = ThreadPoolExecutor(limits.rule_processes, "tts-rules")

    @router.get("/options")
    async def options() -> dict[str, Any]:
        settings = service.engine.settings
        choices = {"voices": list(service.voices), "backends": service.backends}
        return {**choices, "rate": settings.rate, "pitch": settings.pitch}

    @router.post("/decode")
    async def decode(request: Request) -> dict[str, str]:
        """A browser cannot tell GBK from Big5, so a file is read here as `--rules` reads it."""
        file = RuleFile.model_validate_json(await request.body())
        text = await service.run(read_text, file.content, None, file.name)
        check_length(len(text), limits.rules_length, "rules")
        return {"text": text}

    @router.post("/speak")
    async def speak(request: Request) -> Response:
        asked = PreviewRequest.model_validate_json(await request.body())
        check_length(len(asked.text), limits.workbench_text_length, "text")
        check_length(len(asked.rules), limits.rules_length, "rules")
        engine = service.choose(asked.voice, asked.backend, rate=asked.rate, pitch=asked.pitch)
        if all(line.strip()[:1] in ("", "#") for line in asked.rules.splitlines()):
            answer = await service.run(preview, engine, asked.text, limits)
        elif places.locked():
            message = f"the server is busy with {limits.rule_processes} sets of rules; try again"
            raise Refusal(message, "rate_limit_exceeded", status=429)
        else:
            work = partial(preview_with_rules, engine, asked.text, asked.rules, limits)
            async with places:
                answer = await asyncio.wrap_future(waiters.submit(run_apart, limits, work))
        return Response(answer, media_type="application/json")

    return router
