"""The HTTP application."""

import mimetypes
from collections.abc import Sequence
from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import FileResponse, Response
from fastapi.staticfiles import StaticFiles
from pydantic import ValidationError
from starlette.exceptions import HTTPException

from tts.errors import TTSError
from tts.server import openai_api, workbench
from tts.server.guard import Guard, error_response
from tts.server.limits import Refusal
from tts.server.service import Service

_STATIC = Path(__file__).parent / "static"
# Windows takes these from its registry, where .js is often text/plain, which no browser runs.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".html": "text/html",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; media-src blob:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
}


def create_app(
    service: Service, api_key: str | None = None, origins: Sequence[str] = ()
) -> FastAPI:
    """Web pages from `origins` may read the answers; by default only our own page may."""
    for extension, media_type in _MEDIA_TYPES.items():
        mimetypes.add_type(media_type, extension)
    # FastAPI's own documentation pages load their scripts from outside.
    app = FastAPI(openapi_url=None, docs_url=None, redoc_url=None)
    app.include_router(openai_api.routes(service))
    app.include_router(workbench.routes(service))
    app.mount("/static", StaticFiles(directory=_STATIC))
    app.add_middleware(Guard, service=service, api_key=api_key)
    if origins:  # outside the guard, as a browser's preflight request carries no key
        app.add_middleware(
            CORSMiddleware,
            allow_origins=origins,
            allow_methods=["GET", "POST"],
            allow_headers=["*"],
            expose_headers=["X-TTS-Warnings", "Retry-After"],
        )
    for kind in (TTSError, ValidationError, HTTPException):
        app.add_exception_handler(kind, _refuse)

    @app.get("/")
    async def page() -> FileResponse:
        return FileResponse(_STATIC / "index.html", headers=_PAGE_HEADERS)

    @app.get("/health")
    async def health() -> dict[str, str]:
        return {"status": "ok"}

    return app


async def _refuse(_request: Request, error: Exception) -> Response:
    """Bad input is a 4xx, because OpenAI's clients retry a 5xx."""
    if isinstance(error, ValidationError):
        first = error.errors()[0]
        param = str(first["loc"][0]) if first["loc"] else None
        error = Refusal(f"{param or 'body'}: {first['msg']}", "invalid_value", param)
    elif isinstance(error, HTTPException):
        error = Refusal(error.detail, "invalid_url", status=error.status_code)
    return error_response(
        error if isinstance(error, Refusal) else Refusal(str(error), "invalid_value")
    )
