"""Work spread over processes, in order and with little held in memory."""

import mmap
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from itertools import cycle
from typing import Generic, NamedTuple, TypeVar

from tts.errors import TTSError

Task = TypeVar("Task")
Result = TypeVar("Result")
_MOST_WINDOWS_WORKERS = 61  # it can wait on 63 handles at once, and the pool needs two
_TRAY_BYTES = 1 << 23  # only the pages that a result fills are ever allocated
_trays: list[mmap.mmap] = []  # memory that forked workers share with this process


class _Inline(NamedTuple, Generic[Result]):
    """A result that came through the pool's pipe, as it had no tray or was too large for it."""

    result: Result


@contextmanager
def process_pool(jobs: int) -> Iterator[Executor]:
    """A pool for the command line, whose workers never outlive it."""
    # A forked worker starts at once and shares the loaded rules and voice.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    if sys.platform == "win32":
        jobs = min(jobs, _MOST_WINDOWS_WORKERS)
    pool = ProcessPoolExecutor(jobs, context, initializer=follow_parent)
    try:
        yield pool
    except BrokenExecutor as error:
        raise TTSError("a worker process was killed; try fewer --jobs") from error
    finally:
        pool.shutdown(cancel_futures=True)


def follow_parent() -> None:
    """Leave Ctrl-C to the parent process, and end when it does, even if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


def map_large_results(
    function: Callable[[Task], Result], tasks: Iterable[Task], jobs: int, ahead: int
) -> Generator[Result, None, None]:
    """`ordered_map` in a pool of its own, for results of megabytes, which a pipe passes slowly."""
    trays = [mmap.mmap(-1, _TRAY_BYTES) for _ in range(ahead)]
    _trays[:] = trays
    try:
        with process_pool(jobs) as pool:
            numbered = zip(cycle(range(ahead)), tasks, strict=False)
            # A tray is read before the task that will fill it again is submitted.
            receipts = ordered_map(partial(_onto_tray, function), numbered, pool, ahead)
            for receipt, tray in zip(receipts, cycle(trays), strict=False):
                yield receipt.result if receipt else pickle.loads(tray)
    finally:
        _trays.clear()


def _onto_tray(function: Callable[[Task], Result], job: tuple[int, Task]) -> _Inline[Result] | None:
    number, task = job
    result = function(task)
    if not _trays:  # a spawned worker shares no memory
        return _Inline(result)
    try:
        _trays[number].seek(0)
        pickle.dump(result, _trays[number], protocol=5)
    except ValueError:
        return _Inline(result)
    return None


def ordered_map(
    function: Callable[[Task], Result], tasks: Iterable[Task], executor: Executor, ahead: int
) -> Iterator[Result]:
    """Like `executor.map`, but with at most `ahead` tasks submitted and not yet yielded."""
    pending: deque[Future[Result]] = deque()
    try:
        for task in tasks:
            pending.append(executor.submit(function, task))
            while pending and (len(pending) >= ahead or pending[0].done()):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()
