"""What the recording page can ask for: the script, a take's check, the build and the new voice."""

import io
import threading
import unicodedata
from contextlib import suppress
from typing import Any

import numpy as np
import soundfile

from tts.audio.reading import read_mono, resampled
from tts.building.corpus.names import Name
from tts.building.corpus.script import Expected, Transcript, expected_syllables
from tts.building.corpus.trimming import find_sounds
from tts.engine import Engine
from tts.errors import TTSError
from tts.server.recording.building import Builder
from tts.server.recording.folder import SessionFolder
from tts.server.recording.review import REMEMBERED, Reviewer
from tts.settings import Settings
from tts.voice.store import MANIFEST

_VOICE = "voice"  # its folder, inside the session's
_TONE_MARKS = {1: "\u0304", 2: "\u0301", 3: "\u030c", 4: "\u0300"}


class Studio:
    """Safe to call from several threads."""

    def __init__(self, folder: SessionFolder, engine: Engine) -> None:
        self.folder, self._engine = folder, engine
        self.builder = Builder((folder.path / _VOICE / MANIFEST).is_file())
        self._reviewer, self._lock = Reviewer(engine.book), threading.Lock()
        self._syllables: dict[str, list[Expected]] = {}
        for text in folder.script:
            if syllables := expected_syllables([Transcript(text)], engine.book)[0]:
                self._syllables[text] = syllables
        self.sentences = list(self._syllables)
        if not self.sentences:
            raise TTSError(f"the script in {folder.path} has nothing to say")

    def warm_up(self) -> None:
        """Learn the reader from earlier takes, and compile the check before it is first needed."""
        with self._lock, suppress(TTSError):
            takes = [(text, path) for text in self.sentences if (path := self.folder.take(text))]
            for text, path in takes[-REMEMBERED:]:
                self._reviewer.remember(text, self._syllables[text], read_mono(path))
            self._reviewer.learn()
            if not takes:
                text, engine = self.sentences[0], self._engine
                spoken = np.concatenate([each.samples for each in engine.stream(text, ssml=False)])
                Reviewer(engine.book).review(
                    text, self._syllables[text], spoken, engine.sample_rate
                )

    def session(self) -> dict[str, Any]:
        prompts = [self._prompt(text) for text in self.sentences]
        return {"folder": str(self.folder.path), "prompts": prompts}

    def record(self, number: int, samples: np.ndarray, rate: int) -> dict[str, Any] | None:
        """None, with nothing saved, if no one spoke."""
        text = self.sentences[number]
        if not find_sounds(resampled(samples, rate)):
            return None
        with self._lock:
            faults = self._reviewer.review(text, self._syllables[text], samples, rate)
            self.folder.save(text, samples, rate, faults)
        threading.Thread(target=self._reviewer.learn).start()
        return self._prompt(text)

    def take(self, number: int) -> bytes | None:
        path = self.folder.take(self.sentences[number])
        return path.read_bytes() if path else None

    def build(self) -> None:
        with self._lock:
            if not self.folder.names:
                raise TTSError("record some sentences first")
            voice = self.folder.inside(_VOICE)
            self.builder.start(self.folder.path, voice, self._engine.settings.rules)

    def speak(self, text: str) -> bytes:
        """A WAV file in the voice as it was last built."""
        settings = self._engine.settings
        voice = str(self.folder.inside(_VOICE))
        engine = Engine(Settings(voice, rules=settings.rules, encoding=settings.encoding)).load()
        pieces = [each.samples for each in engine.stream(text, ssml=False)]
        if not any(len(piece) for piece in pieces):
            raise TTSError("the text has nothing to say")
        file = io.BytesIO()
        soundfile.write(file, np.concatenate(pieces), engine.sample_rate, "PCM_16", format="WAV")
        return file.getvalue()

    def _prompt(self, text: str) -> dict[str, Any]:
        """`faults` is None for a sentence that has no take."""
        path = self.folder.take(text)
        seconds = 0.0
        with suppress(soundfile.SoundFileError):
            seconds = soundfile.info(path).duration if path else 0.0
        faults = self.folder.faults.get(path.stem, []) if path and seconds else None
        return {
            "text": text,
            "syllables": [
                {"text": each.text, "pinyin": "" if each.english else with_tone_mark(each.name)}
                for each in self._syllables[text]
            ],
            "seconds": seconds,
            "faults": None if faults is None else [fault._asdict() for fault in faults],
        }


def with_tone_mark(name: Name) -> str:
    """The mark goes on a or e, on the o of ou, and otherwise on the last vowel."""
    letters = name.syllable.replace("v", "ü")
    vowels = [at for at, letter in enumerate(letters) if letter in "aeêiouü"] or [len(letters) - 1]
    at = next((letters.index(first) for first in ("a", "e", "ou") if first in letters), vowels[-1])
    marked = letters[: at + 1] + _TONE_MARKS.get(name.tone, "") + letters[at + 1 :]
    return unicodedata.normalize("NFC", marked)
