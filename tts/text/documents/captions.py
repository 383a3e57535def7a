"""The words of SRT and WebVTT subtitles, a line for each cue."""

import html
import re

from tts.errors import TTSError
from tts.text.documents.wrapping import join_lines

_TIME = r"\d+(?:[:：]\d\d?){1,2}(?:[,.，:]\d+)?"
_TIMING = re.compile(rf"\s*{_TIME}\s*-+>\s*{_TIME}")
_SRT_TAG = re.compile(r"< */? *(?:[bius]|font|br|span)\b[^<>]*>|\{(?:\\|[A-Za-z]:)[^{}]*\}", re.I)
_VTT_TAG = re.compile(r"<rt\b[^<>]*>[^<]*|</?[A-Za-z][^<>]*>|<[\d:.]+>")
_VTT_ASIDE = re.compile(r"(WEBVTT|NOTE|STYLE|REGION)(\s|$)")


def read_captions(source: str, is_vtt: bool) -> str:
    lines = source.split("\n")
    is_vtt = is_vtt or source.startswith("WEBVTT")
    cues: list[list[str]] = []
    unclaimed: list[str] = []  # text before the first cue
    in_aside, after_gap = False, True
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        # An identifier is any text in WebVTT, but only a number in SRT.
        is_label = _TIMING.match(following) and (line.strip().isdigit() or (is_vtt and after_gap))
        if _TIMING.match(line):
            cues.append([])
            in_aside = False
        elif after_gap and is_vtt and _VTT_ASIDE.match(line):
            in_aside = True
        elif line.strip() and not (in_aside or is_label):
            (cues[-1] if cues else unclaimed).append(_words(line, is_vtt))
        after_gap = not line.strip()
        in_aside = in_aside and not after_gap
    if unclaimed and not cues:
        raise TTSError("no line has a cue's times; for plain text, use --input-format text")
    return "".join(line for cue in (unclaimed, *cues) for line in join_lines(filter(None, cue)))


def _words(line: str, is_vtt: bool) -> str:
    line = html.unescape(_VTT_TAG.sub("", line)) if is_vtt else _SRT_TAG.sub("", line)
    return re.sub(r"\\[Nh]", " ", line).replace("\u2060", "").strip()
