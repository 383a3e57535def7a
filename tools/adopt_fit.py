"""Copy the numbers of a `tts rules fit` into the shipped rules, keeping layout and comments.

tts rules fit CORPUS -o fitted && python tools/adopt_fit.py fitted/fitted.yaml
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

import yaml

from tts.system.atomic import write_atomically
from tts.system.paths import SHIPPED_RULES

KEPT = {("timing", "tempo")}  # set by ear


def numbers(text: str) -> Iterator[tuple[tuple[str, ...], yaml.Node]]:
    """Each table row and rule field that is a scalar, under its section, id and key."""
    for section, body in yaml.compose(text, yaml.BaseLoader).value:
        if isinstance(body, yaml.MappingNode):
            yield from (((section.value, key.value), node) for key, node in body.value)
        elif isinstance(body, yaml.SequenceNode):
            for rule in (item for item in body.value if isinstance(item, yaml.MappingNode)):
                fields = {key.value: node for key, node in rule.value}
                for key in fields.keys() - {"id", "when", "examples", "fit"}:
                    yield (section.value, fields["id"].value, key), fields[key]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fitted", type=Path)
    fitted = dict(numbers(parser.parse_args().fitted.read_text("utf-8")))
    for name in ("durations", "pauses", "loudness", "tones", "intonation"):
        path = SHIPPED_RULES / f"{name}.yaml"
        text = path.read_text("utf-8")
        for key, node in sorted(numbers(text), key=lambda item: -item[1].start_mark.index):
            if key in fitted and key not in KEPT:
                text = (
                    text[: node.start_mark.index] + fitted[key].value + text[node.end_mark.index :]
                )
        write_atomically(path, text)


if __name__ == "__main__":
    main()
