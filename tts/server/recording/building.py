"""Run `tts voice build` on the session's folder, and keep what it prints for the page."""

import os
import subprocess
import sys
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, NamedTuple

import tts


class BuildStatus(NamedTuple):
    state: Literal["none", "running", "built", "failed"]
    log: list[str]


class Builder:
    """It is a process of its own, so that the page stays quick and the memory is given back."""

    def __init__(self, is_built: bool) -> None:
        self.status = BuildStatus("built" if is_built else "none", [])
        self._process: subprocess.Popen[str] | None = None

    def start(self, recordings: Path, voice: Path, rules: Sequence[str]) -> None:
        if self.status.state == "running":
            return
        # -P and the path make it this very package, whatever is in the working folder.
        command = [sys.executable, "-P", "-m", "tts", "voice", "build", str(recordings)]
        command += ["-o", str(voice), *(f"--rules={each}" for each in rules)]
        paths = [str(Path(tts.__file__).parents[1]), os.environ.get("PYTHONPATH", "")]
        self._process = subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths))},
        )
        self.status = BuildStatus("running", [])
        threading.Thread(target=self._follow, args=[self._process], daemon=True).start()

    def stop(self) -> None:
        if self._process and self._process.poll() is None:
            self._process.terminate()
            self._process.wait()

    def _follow(self, process: "subprocess.Popen[str]") -> None:
        log = self.status.log
        with process:
            for line in process.stdout or ():
                log.append(line.rstrip())
        self.status = BuildStatus("failed" if process.returncode else "built", log)
