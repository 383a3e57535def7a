"""`tts voice record`: serve the recording page until the user stops it."""

import argparse
import os
import sys
import threading
import webbrowser
from contextlib import suppress

from tts.building.prompts.sentences import SCRIPTS
from tts.cli import options
from tts.cli.voices.prompts import read_script
from tts.server.recording.folder import SessionFolder
from tts.server.recording.handler import RecordingServer
from tts.server.recording.studio import Studio


def run(args: argparse.Namespace) -> int:
    engine, folder = options.engine(args), SessionFolder(args.folder, args.encoding)
    names = args.script or ([] if folder.script else SCRIPTS)
    lines = read_script([SCRIPTS.get(name, name) for name in names], engine, args.encoding)
    folder.extend_script(line.text for line in lines)
    studio = Studio(folder, engine)
    with RecordingServer(studio, args.port) as server, suppress(KeyboardInterrupt):
        done = sum(bool(folder.take(text)) for text in studio.sentences)
        print(f"{done} of {len(studio.sentences)} sentences are recorded.", file=sys.stderr)
        print(f"Record at {server.url} and press Ctrl-C here when you are done.", file=sys.stderr)
        threading.Thread(target=studio.warm_up, daemon=True).start()
        if not args.no_browser and sys.stderr.isatty() and _has_desktop():
            threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        server.serve_forever()
    return 0


def _has_desktop() -> bool:
    """Without one, Python would open a text browser in this terminal."""
    return sys.platform != "linux" or bool({"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ))
