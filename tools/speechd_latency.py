"""Time the speech-dispatcher module: from a request to its first sound, and from a stop to silence.

    python tools/speechd_latency.py [--rounds 5]

The requests go to a real speech-dispatcher of our own. It plays into a pipe that is read at the
speed of a sound card, and the times are taken there, so they include about 25 ms of buffers.
Exits with 1 if a median is over the target.
"""

import argparse
import fcntl
import os
import statistics
import sys
import tempfile
import threading
import time
from collections import defaultdict
from pathlib import Path

import numpy as np
from private_speechd import SINK_RATE, SsipClient, private_server

TARGET_MS = 50
SHORT = "明天多云，最高气温18℃。"
LONG = (
    "受冷空气影响，内蒙古东部、东北地区中北部等地有小到中雪或雨夹雪，局地大雪，"
    "西南地区东部、江南中西部、华南北部等地有小到中雨，东海大部海域将有7到8级、阵风9级的东北风。"
)
FRAME_BYTES = 8
READ_FRAMES = 96  # 2 ms
AUDIBLE = 2**31 // 1000  # -60 dB
QUIET_SECONDS = 0.15  # with no data for this long, the sound has ended


class SoundCard:
    """Takes samples from a named pipe in real time, and notes when they would be heard."""

    def __init__(self, path: Path) -> None:
        os.mkfifo(path)
        self._pipe = os.open(path, os.O_RDWR)  # a writer too, so that reading never meets an end
        fcntl.fcntl(self._pipe, fcntl.F_SETPIPE_SZ, 4096)
        self.first_sound = self.last_sample = 0.0
        self.sounding = threading.Event()
        threading.Thread(target=self._play, daemon=True).start()

    def _play(self) -> None:
        while data := os.read(self._pipe, READ_FRAMES * FRAME_BYTES):
            samples = np.frombuffer(data, "<i4")
            now = time.perf_counter()
            if not self.sounding.is_set() and (abs(samples) > AUDIBLE).any():
                self.first_sound = now
                self.sounding.set()
            seconds = len(data) / FRAME_BYTES / SINK_RATE
            began = self.last_sample if now - self.last_sample < seconds else now
            self.last_sample = began + seconds
            time.sleep(max(self.last_sample - time.perf_counter(), 0))

    def wait_for_quiet(self) -> None:
        while (left := self.last_sample + QUIET_SECONDS - time.perf_counter()) > 0:
            time.sleep(left)


def measure(client: SsipClient, card: SoundCard, rounds: int) -> dict[str, list[float]]:
    requests = {
        "a key": lambda: client.command("KEY enter"),
        "a character": lambda: client.command("CHAR 雨"),
        "a short sentence": lambda: client.speak(SHORT),
        "a long sentence": lambda: client.speak(LONG),
    }
    seconds = defaultdict(list)
    for number in range(rounds):
        for name, request in requests.items():
            # A stop leaves sound in the driver's buffer, which would pass for the next message's.
            client.command("SET self VOLUME -100")
            client.command("CHAR 一")
            client.events_until("END")
            client.command("SET self VOLUME 100")
            card.wait_for_quiet()
            card.sounding.clear()

            asked = time.perf_counter()
            request()
            if not card.sounding.wait(10):
                sys.exit(f"{name} made no sound")
            seconds[f"first sound of {name}"].append(card.first_sound - asked)
            time.sleep(0.1 + 0.2 * number / rounds)
            stopped = time.perf_counter()
            client.command("CANCEL self")
            client.events_until("CANCELED")
            card.wait_for_quiet()
            seconds[f"silence after stopping {name}"].append(card.last_sample - stopped)
    return seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rounds", type=int, default=5, help="of four requests")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        card = SoundCard(home / "sink")
        set_up = ("Let the signs through", "Install the module")
        with private_server(home, home / "sink", *set_up) as client:
            if "mandarin" not in client.command("LIST OUTPUT_MODULES"):
                sys.exit("speech-dispatcher could not load the module")
            client.command("SET self OUTPUT_MODULE mandarin")
            client.command("SET self LANGUAGE zh")
            seconds = measure(client, card, args.rounds)
    medians = {name: 1000 * statistics.median(times) for name, times in seconds.items()}
    for name in sorted(seconds):
        print(
            f"{name:42} median {medians[name]:4.0f} ms, worst {1000 * max(seconds[name]):4.0f} ms"
        )
    return 0 if max(medians.values()) <= TARGET_MS else 1


if __name__ == "__main__":
    sys.exit(main())
