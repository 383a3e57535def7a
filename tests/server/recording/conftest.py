import threading
from contextlib import ExitStack

import pytest
from announcer import engine

from tts.server.recording.folder import SessionFolder
from tts.server.recording.handler import RecordingServer
from tts.server.recording.studio import Studio


@pytest.fixture
def open_studio(tmp_path):
    """Serve the folder `session` on a free loopback port, with these sentences added."""
    with ExitStack() as stack:

        def open_studio(*sentences):
            folder = SessionFolder(tmp_path / "session")
            folder.extend_script(sentences)
            server = stack.enter_context(RecordingServer(Studio(folder, engine()), 0))
            threading.Thread(target=server.serve_forever, args=[0.01]).start()
            stack.callback(server.shutdown)
            return server.url

        yield open_studio
