"""Runs engine calls on threads, which leaves the main thread free to take Ctrl-C."""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from fieldshift.engine.binding import Cancel, whole

Task = TypeVar("Task")
Result = TypeVar("Result")

# Enough to keep every worker busy while the caller stores a result.
_TASKS_AHEAD_PER_WORKER = 3


def worker_count(workers: int | None) -> int:
    """The number asked for, or else every core that this process may use."""
    if workers is not None:
        return whole("workers", workers, 1)
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def in_order(
    work: Callable[[Task, Cancel], Result], tasks: Iterable[Task], workers: int | None
) -> Generator[Result, None, None]:
    """Yields each task's result. Closing the iterator, or any exception, cancels the rest."""
    count, cancel = worker_count(workers), Cancel()
    pool = ThreadPoolExecutor(count, thread_name_prefix="fieldshift")
    pending: deque[Future[Result]] = deque()
    try:
        for task in tasks:
            pending.append(pool.submit(work, task, cancel))
            if len(pending) >= count * _TASKS_AHEAD_PER_WORKER:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        cancel.set()
        pool.shutdown(cancel_futures=True)
