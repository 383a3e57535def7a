"""Send one message's audio and events to the server, until it ends or is stopped or paused."""

import logging
import os
import tempfile
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress

from tts.errors import TTSError
from tts.server.speechd.script import IndexMark
from tts.server.speechd.speech import ClauseStart, SpeechEvent

# The server plays all that it has been sent before it pauses, so it is kept only this far ahead.
LEAD_SECONDS = 0.2
_RENDERED_AHEAD = 300  # events: about 3 s of audio
_SERVER_MARK = "__spd_"  # how the names begin of the marks that the server puts after sentences
# A number that is still negative when the client's pause context has been added means the start.
_MESSAGE_START = IndexMark(f"{_SERVER_MARK}-1000", 0)
_HOLD_SECONDS = 0.1  # ample for the server to read two events
_log = logging.getLogger("tts")


class Delivery:
    """One thread renders and another sends, so that a stop never waits for a clause."""

    def __init__(
        self, events: Iterator[SpeechEvent], sample_rate: int, send: Callable[[bytes], None]
    ) -> None:
        self.paused = False
        self.server_mark = _MESSAGE_START  # the server resumes a paused message from here
        self.clause_offset = 0  # of the clause that was being spoken
        self._sample_rate = sample_rate
        self._send = send
        self._changed = threading.Condition()
        self._ready: deque[SpeechEvent | None] = deque()  # None ends the message
        self._interruption: str | None = None
        self._sender = threading.Thread(target=self._deliver, daemon=True)
        self._sender.start()
        threading.Thread(target=self._render, args=[events], daemon=True).start()

    def interrupt(self, command: str) -> None:
        """`command` is STOP or PAUSE. When this returns, the message's last event has been sent."""
        with self._changed:
            self._interruption = self._interruption or command
            self._changed.notify_all()
        self._sender.join()

    def _render(self, events: Iterator[SpeechEvent]) -> None:
        try:
            for event in events:
                if not self._put(event):
                    return
        except TTSError as error:
            _log.error("tts: %s", error)
        except Exception:  # a screen reader must live to speak the next message
            _log.exception("tts: a message could not be spoken")
        self._put(None)

    def _put(self, event: SpeechEvent | None) -> bool:
        with self._changed:
            self._changed.wait_for(lambda: self._interruption or len(self._ready) < _RENDERED_AHEAD)
            self._ready.append(event)
            self._changed.notify_all()
            return not self._interruption

    def _take(self, not_before: float) -> SpeechEvent | None:
        with self._changed:
            self._changed.wait_for(lambda: self._interruption, not_before - time.monotonic())
            self._changed.wait_for(lambda: self._interruption or self._ready)
            self._changed.notify_all()
            return None if self._interruption else self._ready.popleft()

    def _deliver(self) -> None:
        with suppress(OSError):  # the server has gone, and the end of its commands will follow
            self._send(b"701 BEGIN\n")
            played_by = 0.0  # when the audio sent so far will have been heard
            while (event := self._take(played_by - LEAD_SECONDS)) is not None:
                if isinstance(event, ClauseStart):
                    self.clause_offset = event.offset
                elif isinstance(event, IndexMark):
                    self._send(_mark_event(event))
                    if event.name.startswith(_SERVER_MARK):
                        self.server_mark = event
                else:
                    self._send(audio_event(event, self._sample_rate))
                    seconds = len(event) / 2 / self._sample_rate
                    played_by = max(played_by, time.monotonic()) + seconds
            self.paused = self._interruption == "PAUSE"
            if self.paused:
                self._pause()
            else:
                self._send(b"703 STOP\n" if self._interruption else b"702 END\n")

    def _pause(self) -> None:
        """The server pauses only at one of its own marks, so the last one is sent again.

        Version 0.11 queues that mark before it notes that it should pause there, and hangs if its
        player, having nothing else to play, is quicker. So the player is first held up by a sound
        icon, which is a named pipe that stays empty and is closed a moment later.
        """
        with ExitStack() as stack:
            with suppress(OSError):  # with no temporary folder, pause without the precaution
                icon = os.path.join(stack.enter_context(tempfile.TemporaryDirectory()), "hold")
                os.mkfifo(icon)
                stack.callback(os.close, os.open(icon, os.O_RDWR))
                stack.callback(os.unlink, icon)  # first, as opening it later would wait for ever
                self._send(b"706-%s\n706 ICON\n" % os.fsencode(icon))
            self._send(_mark_event(self.server_mark) + b"704 PAUSE\n")
            time.sleep(_HOLD_SECONDS)


def _mark_event(mark: IndexMark) -> bytes:
    return f"700-{mark.name}\n700 INDEX MARK\n".encode()


def audio_event(samples: bytes, sample_rate: int) -> bytes:
    """The protocol is made of lines, so a line feed among the samples is escaped as in HDLC."""
    head = (
        f"705-bits=16\n705-num_channels=1\n705-sample_rate={sample_rate}\n"
        f"705-num_samples={len(samples) // 2}\n705-big_endian=0\n705-AUDIO\0"
    )
    escaped = samples.replace(b"\x7d", b"\x7d\x5d").replace(b"\n", b"\x7d\x2a")
    return head.encode() + escaped + b"\n705 AUDIO\n"
