"""Pack the CMU Pronouncing Dictionary for shipping: each word's first reading, in byte order.

python tools/pack_cmudict.py cmudict.dict
"""

import argparse
import gzip
import re
from pathlib import Path

from tts.system.atomic import write_atomically
from tts.text.english.dictionary import PACKED


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path, help="cmudict.dict from cmusphinx/cmudict")
    lines = parser.parse_args().source.read_bytes().splitlines()
    kept = sorted(line.split(b" #")[0] for line in lines if re.match(rb"[a-z][a-z']* ", line))
    write_atomically(PACKED, gzip.compress(b"\n".join([*kept, b""]), mtime=0))


if __name__ == "__main__":
    main()
