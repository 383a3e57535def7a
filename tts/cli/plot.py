"""`tts plot`: draw how a text is spoken."""

import argparse
from pathlib import Path

from tts.cli import options
from tts.errors import TTSError
from tts.system.atomic import atomic_file

_FORMATS = ("png", "svg", "pdf")
_LONGEST = 40  # seconds that fit in one legible picture


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", metavar="TEXT", nargs="+", help="Chinese, pinyin or SSML")
    parser.add_argument("-o", "--output", metavar="FILE", required=True, help=".png, .svg or .pdf")
    parser.add_argument("--ssml", action="store_const", const=True, help="read the text as SSML")
    options.add_shared(parser)


def run(args: argparse.Namespace) -> int:
    kind = Path(args.output).suffix[1:].lower()
    if kind not in _FORMATS:
        raise TTSError(f"{args.output}: a picture's name ends in .png, .svg or .pdf")
    engine = options.engine(args).load()
    from tts.plots.speech import PlottedSpeech, draw

    sentences, length = [], 0.0
    for utterance in engine.utterances(" ".join(args.text), ssml=args.ssml):
        parts = engine.parts(utterance)
        options.warn(utterance.warnings)
        length += engine.sample_count(parts) / engine.sample_rate
        if length > _LONGEST:
            raise TTSError(f"the text takes over {_LONGEST} s to say: plot a part of it")
        sentences.append(PlottedSpeech(utterance, list(parts.values()), engine.render(parts)))
    if not any(sentence.utterance.syllables for sentence in sentences):
        raise TTSError("the text has nothing to say, so there is nothing to draw")
    with atomic_file(args.output) as stream:
        draw(sentences, engine.sample_rate).savefig(stream, format=kind, dpi=130)
    return 0
