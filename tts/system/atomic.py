"""Files that appear under their final name whole or not at all."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from tts.errors import TTSError


@contextmanager
def atomic_file(path: str | os.PathLike[str], *, follow_links: bool = True) -> Iterator[BinaryIO]:
    """Open a hidden file beside `path` that takes its name when the block ends without error.

    A device or a named pipe is written in place, and a symbolic link is written through, unless
    `follow_links` is false, when each is replaced. A failure to write raises TTSError.
    """
    try:
        mode = _mode(path) if follow_links else None
        if mode is not None and not stat.S_ISREG(mode):
            with open(path, "wb") as stream:
                yield stream
            return
        target = Path(os.path.realpath(path) if follow_links else path)
        target.parent.mkdir(parents=True, exist_ok=True)
        partial = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.part")
        try:
            with open(partial, "xb+") as stream:
                yield stream
            if mode is not None:
                partial.chmod(stat.S_IMODE(mode))
            partial.replace(target)
        except BaseException:
            with suppress(OSError):
                partial.unlink()
            raise
    except BrokenPipeError:
        raise
    except OSError as error:
        raise TTSError(f"cannot write {path}: {error.strerror or error}") from error


def write_atomically(path: str | os.PathLike[str], content: bytes | str) -> None:
    """Write a whole file; text is encoded as UTF-8."""
    with atomic_file(path) as stream:
        stream.write(content.encode() if isinstance(content, str) else content)


def _mode(path: str | os.PathLike[str]) -> int | None:
    try:
        return os.stat(path).st_mode
    except FileNotFoundError:
        return None
