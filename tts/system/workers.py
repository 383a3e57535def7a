"""Work spread over processes, in order and with little held in memory."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from tts.errors import TTSError

Task = TypeVar("Task")
Result = TypeVar("Result")
_MOST_WINDOWS_WORKERS = 61  # it can wait on 63 handles at once, and the pool needs two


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
