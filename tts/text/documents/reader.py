"""Choose a document's reader by its extension. Each is imported only when it is needed."""

import os
from typing import BinaryIO, NamedTuple

from tts.errors import TTSError
from tts.system.files import read_bytes, read_text, source_name
from tts.text.documents import wrapping
from tts.text.documents.prose import Chapter, Prose

DOCUMENT_FORMATS = ("html", "markdown", "srt", "vtt", "docx", "epub")
_BY_EXTENSION = {
    **{f".{name}": name for name in (*DOCUMENT_FORMATS, "ssml")},
    **dict.fromkeys((".htm", ".xhtml", ".shtml"), "html"),
    ".md": "markdown",
    ".docm": "docx",
}
_SAVE_AS = {
    **dict.fromkeys((".pdf", ".doc", ".wps", ".rtf", ".odt", ".pages"), ".docx or .txt"),
    **dict.fromkeys((".xls", ".xlsb", ".et", ".ods", ".numbers"), ".xlsx or .csv"),
    **dict.fromkeys((".ppt", ".pptx", ".dps", ".odp"), ".docx or .txt"),
    **dict.fromkeys((".mobi", ".azw3"), ".epub or .txt"),
}


class Document(NamedTuple):
    chapters: list[Chapter]  # only a book has more than one
    notice: str  # what was skipped, if anything

    @property
    def text(self) -> str:
        return "\n".join(chapter.text for chapter in self.chapters)


def format_of(path: str) -> str:
    """One of DOCUMENT_FORMATS, "ssml" or "text". A kind of file that is not read gets advice."""
    extension = os.path.splitext(path)[1].lower()
    if extension in _SAVE_AS:
        kind = extension[1:].upper()
        raise TTSError(f"{path}: {kind} files are not read; save it as {_SAVE_AS[extension]}")
    return _BY_EXTENSION.get(extension, "text")


def read_document(
    source: str | BinaryIO, format: str, encoding: str | None = None, join_lines: bool = False
) -> Document:
    """`source` is a path or a stream, and `format` one of DOCUMENT_FORMATS."""
    name, content, prose = source_name(source), read_bytes(source), Prose()
    try:
        chapters = _read(content, name, format, prose, encoding, join_lines)
    except TTSError as error:
        if str(error).startswith(name):
            raise
        raise TTSError(f"{name}: {error}") from error
    if join_lines:
        chapters = [
            Chapter(title, "".join(wrapping.join_lines(text.splitlines())))
            for title, text in chapters
        ]
    counts = [f"{count} {noun}{'s' * (count > 1)}" for noun, count in prose.skipped.items()]
    return Document(chapters, f"{name}: skipped {', '.join(counts)}" if counts else "")


def _read(
    content: bytes, name: str, format: str, prose: Prose, encoding: str | None, join_lines: bool
) -> list[Chapter]:
    if format == "epub":
        from tts.text.documents.epub import read_epub

        return read_epub(content, prose, encoding, join_lines)
    if format in ("srt", "vtt"):
        from tts.text.documents.captions import read_captions

        return [Chapter("", read_captions(read_text(content, encoding, name), format == "vtt"))]
    if format == "docx":
        from tts.text.documents.docx import read_docx

        read_docx(content, prose)
    elif format == "html":
        from tts.text.documents.webpage import PageReader, decode_page

        PageReader(prose, join_lines).read(decode_page(content, encoding, name))
    else:
        from tts.text.documents.markdown import read_markdown

        read_markdown(read_text(content, encoding, name), prose, join_lines)
    return [Chapter("", prose.text())]
