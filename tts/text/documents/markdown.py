"""CommonMark with GitHub's tables, by way of HTML."""

import re

from markdown_it import MarkdownIt
from markdown_it.token import Token

from tts.text.characters import HAN
from tts.text.documents.prose import Prose
from tts.text.documents.webpage import PageReader

_FRONT_MATTER = re.compile(
    r"\s*(?:---[ \t]*\n(?:[ \t]*\n|#.*\n)*[\w\"'-]+ *:(?s:.*?)\n(?:---|\.\.\.)"
    r"|\+\+\+\n(?s:.*?)\n\+\+\+)[ \t]*(?:\n|$)"
)
_NOTE = re.compile(r"^ {0,3}\[\^[^\]\s]{1,40}\]:", re.MULTILINE)
# CommonMark leaves **注意：**明天 with its stars, as no space follows them.
_UNPARSED = re.compile(r"(?<![\dA-Za-z])\*\*|\*\*(?![\dA-Za-z ])|\[\^[^\]\s]{1,40}\]|^\[[ xX]\] ")
_DEEPEST = 100  # quotations and lists; the parser drops what lies deeper
_LEAST_HAN_SHARE = 1 / 3  # of an indented block that is prose


def read_markdown(source: str, prose: Prose, join_lines: bool) -> None:
    if front_matter := _FRONT_MATTER.match(source):
        prose.skipped["front matter block"] += 1
        source = source[front_matter.end() :]
    parser = MarkdownIt("commonmark", {"maxNesting": _DEEPEST}).enable(["table", "strikethrough"])
    # Or the line `[注]: 明天有雨` would be taken for the address of a link, and dropped.
    parser.validateLink = lambda url: not url.startswith("%") or "." in url or "/" in url  # type: ignore[method-assign]
    tokens = [
        part for token in parser.parse(_NOTE.sub("\n", source)) for part in _mend(token, parser)
    ]
    PageReader(prose, join_lines).read(parser.renderer.render(tokens, parser.options, {}))


def _mend(token: Token, parser: MarkdownIt) -> list[Token]:
    if token.type == "code_block" and _is_prose(token.content):  # Chinese paragraphs are indented
        paragraphs = "\n\n".join(line.strip() for line in token.content.splitlines())
        return [part for inner in parser.parse(paragraphs) for part in _mend(inner, parser)]
    for child in token.children or ():
        if child.type == "text":
            child.content = _UNPARSED.sub("", child.content)
    return [token]


def _is_prose(block: str) -> bool:
    is_chinese = len(re.findall(f"[{HAN}]", block)) >= _LEAST_HAN_SHARE * len(
        "".join(block.split())
    )
    return is_chinese and not re.search(r"[={}]|\w\(", block)
