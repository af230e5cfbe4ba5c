"""Progress on stderr: a bar with time remaining on a terminal, plain lines otherwise."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

Advance = Callable[[int], None]

_SECONDS_BETWEEN_LINES = 10.0


def say(message: str) -> None:
    with suppress(OSError):  # A closed terminal or a full log must not cost hours of work.
        print(f"{message}\n", end="", file=sys.stderr, flush=True)  # Whole, among threads.


def duration(seconds: float) -> str:
    if seconds < 120:
        return f"{seconds:.1f} s" if seconds < 10 else f"{seconds:.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 7200 else f"{seconds / 3600:.1f} h"


@contextmanager
def progress(label: str, total: int) -> Iterator[Advance]:
    """Yields a function to call with each number of steps done."""
    is_alone = threading.current_thread() is threading.main_thread()
    with (_bar if is_alone and sys.stderr.isatty() else _lines)(label, total) as advance:
        yield advance


@contextmanager
def _bar(label: str, total: int) -> Iterator[Advance]:
    # Slow to import, and not needed by a command that has no terminal or no long step.
    from rich.console import Console
    from rich.progress import (
        BarColumn,
        MofNCompleteColumn,
        Progress,
        TextColumn,
        TimeRemainingColumn,
    )

    with Progress(
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        MofNCompleteColumn(),
        TimeRemainingColumn(elapsed_when_finished=True),
        console=Console(stderr=True),
        redirect_stdout=False,
    ) as bar:
        task = bar.add_task(label, total=total)
        yield lambda steps: bar.advance(task, steps)


@contextmanager
def _lines(label: str, total: int) -> Iterator[Advance]:
    started = last_line = time.monotonic()
    done = done_at_last_line = 0

    def advance(steps: int) -> None:
        nonlocal done, done_at_last_line, last_line
        done += steps
        now = time.monotonic()
        if done_at_last_line < done < total and now - last_line >= _SECONDS_BETWEEN_LINES:
            # The recent rate, since a resumed run starts with steps that cost nothing.
            left = (total - done) * (now - last_line) / (done - done_at_last_line)
            say(f"{label}: {done}/{total}, about {duration(left)} left")
            last_line, done_at_last_line = now, done

    yield advance
    say(f"{label}: {done}/{total} in {duration(time.monotonic() - started)}")
