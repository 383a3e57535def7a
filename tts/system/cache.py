"""Data that is slow to build, kept on disk under the hash of everything it was built from."""

import mmap
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from hashlib import blake2b
from pathlib import Path

_KEPT_VERSIONS = 4  # of one name, as several installations may share the folder
_announced: set[str] = set()


def digest(parts: Iterable[str | bytes]) -> str:
    state = blake2b(digest_size=12)
    for part in parts:
        data = part.encode("utf-8", "surrogatepass") if isinstance(part, str) else part
        state.update(b"%d:" % len(data))
        state.update(data)
    return state.hexdigest()


def file_stamp(path: str | os.PathLike[str]) -> str:
    """Stands in a key for a file that is too large to read at every start."""
    status = os.stat(path)
    return f"{os.fspath(path)} {status.st_size} {status.st_mtime_ns}"


def cached(
    name: str, key: Iterable[str | bytes], build: Callable[[], bytes], what: str
) -> memoryview:
    """The bytes that `build` returns, memory-mapped. `key` must cover all that they depend on.

    With no writable folder the bytes are built in memory each time.
    """
    stamp = digest(key)
    file_name = f"{name}-{stamp}.bin"
    for folder in _folders():
        if (found := _open(folder / file_name, stamp)) is not None:
            return found
    for folder in _folders():
        with _lock(folder, name) as writable:
            if not writable:
                continue
            path = folder / file_name
            if (found := _open(path, stamp)) is not None:  # another process has just built it
                return found
            _announce(f"preparing {what} (once; kept in {folder})")
            content = build()
            _store(path, content, stamp)
            _prune(folder, name, len(stamp))
            return _open(path, stamp) or memoryview(content)
    _announce(f"preparing {what} (no cache folder is writable; set TTS_CACHE_DIR to keep it)")
    return memoryview(build())


def _folders() -> Iterator[Path]:
    """The user's cache folder, then a private one among the temporary files."""
    if chosen := os.environ.get("TTS_CACHE_DIR"):
        yield Path(chosen)
    elif base := os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA"):
        yield Path(base, "mandarin-rule-tts")
    elif (home := os.path.expanduser("~")) != "~":
        inside = "Library/Caches" if sys.platform == "darwin" else ".cache"
        yield Path(home, inside, "mandarin-rule-tts")
    if hasattr(os, "getuid"):
        spare = Path(os.environ.get("TMPDIR") or "/tmp", f"mandarin-rule-tts-{os.getuid()}")
        try:
            status = spare.lstat()
        except FileNotFoundError:
            yield spare
        except OSError:
            return
        else:
            if status.st_uid == os.getuid() and not status.st_mode & 0o022:
                yield spare


def _trailer(stamp: str, size: int) -> bytes:
    return f"{stamp}{size:016x}".encode()


def _open(path: Path, stamp: str) -> memoryview | None:
    try:
        with open(path, "rb") as stream:
            view = memoryview(mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ))
    except (OSError, ValueError):
        return None
    size = len(view) - len(_trailer(stamp, 0))
    return view[:size] if size >= 0 and view[size:] == _trailer(stamp, size) else None


@contextmanager
def _lock(folder: Path, name: str) -> Iterator[bool]:
    """Yields whether the folder is writable. The lock only saves work: writes are atomic."""
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        handle = os.open(folder / f"{name}.lock", os.O_CREAT | os.O_WRONLY, 0o600)
    except OSError:
        handle = None
    if handle is None:
        yield False
        return
    try:
        with suppress(ImportError, OSError):
            import fcntl

            fcntl.flock(handle, fcntl.LOCK_EX)
        yield os.access(folder, os.W_OK)
    finally:
        os.close(handle)


def _store(path: Path, content: bytes, stamp: str) -> None:
    from tts.errors import TTSError
    from tts.system.atomic import atomic_file

    with suppress(TTSError), atomic_file(path) as stream:  # a full disk costs time, not speech
        stream.write(content)
        stream.write(_trailer(stamp, len(content)))


def _prune(folder: Path, name: str, stamp_length: int) -> None:
    with suppress(OSError):
        versions = folder.glob(f"{name}-{'[0-9a-f]' * stamp_length}.bin")
        for path in sorted(versions, key=os.path.getmtime)[:-_KEPT_VERSIONS]:
            path.unlink()


def _announce(message: str) -> None:
    if message not in _announced:
        import logging

        _announced.add(message)
        logging.getLogger("tts").warning("tts: %s", message)
