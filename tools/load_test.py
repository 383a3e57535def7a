"""Start `tts serve` on loopback, load it with clients of which some hang up, and watch its memory.

    python tools/load_test.py [--clients 32] [--rounds 6]

Exits with 1 if a request fails, or if memory grows over the second half of the rounds.
"""

import argparse
import http.client
import io
import json
import random
import re
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import psutil
import soundfile

FORMATS = ("mp3", "wav", "pcm", "flac", "opus")
HANGING_UP = 0.25  # of the requests
GROWTH_ALLOWED = 1.1


def request(port: int, seed: int) -> str:
    chance = random.Random(seed)
    hangs_up = chance.random() < HANGING_UP
    sentences = 40 if hangs_up else chance.randint(1, 3)
    text = "".join(f"明天多云，最高气温{chance.randint(-9, 39)}℃。" for _ in range(sentences))
    kind = chance.choice(FORMATS)
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
    try:
        body = json.dumps({"model": "tts-1", "input": text, "response_format": kind})
        connection.request("POST", "/v1/audio/speech", body)
        response = connection.getresponse()
        if response.status != 200:
            return f"failed: status {response.status}"
        if hangs_up:
            response.read(100)
            return "hung up"
        audio = response.read()
        seconds = (
            len(audio) / 48000 if kind == "pcm" else soundfile.info(io.BytesIO(audio)).duration
        )
        return "complete" if seconds > 1.5 * sentences else "failed: short audio"
    except (OSError, http.client.HTTPException, soundfile.SoundFileError) as error:
        return f"failed: {error!r}"
    finally:
        connection.close()


def load(server: psutil.Process, port: int, clients: int, rounds: int) -> bool:
    outcomes, memory = Counter(), []
    with ThreadPoolExecutor(clients) as pool:
        for number in range(rounds):
            began = time.perf_counter()
            seeds = range(2 * clients * number, 2 * clients * (number + 1))
            outcomes.update(pool.map(lambda seed: request(port, seed), seeds))
            memory.append(server.memory_info().rss / 1e6)
            elapsed = time.perf_counter() - began
            print(
                f"round {number + 1}: {len(seeds)} requests, {elapsed:.1f} s, {memory[-1]:.0f} MB"
            )
    print(", ".join(f"{count} {outcome}" for outcome, count in outcomes.items()))
    is_flat = memory[-1] <= GROWTH_ALLOWED * memory[(rounds - 1) // 2]
    return is_flat and not any(outcome.startswith("failed") for outcome in outcomes)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--clients", type=int, default=32)
    parser.add_argument("--rounds", type=int, default=6, help="of two requests a client")
    args = parser.parse_args()
    command = [sys.executable, "-m", "tts", "serve", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            for line in server.stderr:
                if found := re.search(r"http://127\.0\.0\.1:(\d+)", line):
                    break
                print(line, end="")
            else:
                return 1
            with ThreadPoolExecutor(1) as reader:
                complaints = reader.submit(server.stderr.read)
                try:
                    process = psutil.Process(server.pid)
                    passed = load(process, int(found[1]), args.clients, args.rounds)
                finally:
                    server.terminate()
            print(complaints.result(), end="")
        finally:
            server.terminate()
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
