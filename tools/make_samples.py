"""Remake the README's audio samples and its plot."""

import sys
from pathlib import Path

from tts.cli.main import main as tts

DOCS = Path(__file__).parents[1] / "docs"
SENTENCE = "明天白天阴有小雨，最高气温18℃。"
FORECAST = SENTENCE + "东北风3到4级，降水概率70%。"
SAMPLES = {
    "forecast": [FORECAST],
    "female": [FORECAST, "--voice", "female"],
    **{name: [FORECAST, "--voice", name] for name in ("whispered", "child")},
    "english": ["请打开Google，搜索GPS的software。"],
    **{name: [FORECAST, "--backend", name] for name in ("klatt", "damped", "dynamical")},
}


def main() -> None:
    (DOCS / "audio").mkdir(exist_ok=True)
    commands = [["say", *args, "-o", f"{DOCS}/audio/{name}.mp3"] for name, args in SAMPLES.items()]
    commands.append(["plot", SENTENCE, "-o", f"{DOCS}/images/plot.png"])
    sys.exit(max(map(tts, commands)))


if __name__ == "__main__":
    main()
