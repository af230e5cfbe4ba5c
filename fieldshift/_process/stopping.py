"""What to tidy if the process is stopped.

The command line ends on a signal without unwinding the stack, so `finally` does not run. Whatever
should not outlast a stopped command goes in `tidying` instead, on any thread. It is only a
courtesy: nothing may depend on it, since a command can also be killed.
"""

import shutil
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import gettempdir, mkdtemp

from fieldshift._process.errors import check_utf8

Action = Callable[[], object]

_owed: dict[object, Action] = {}


class _Thread(threading.local):
    # Inside `unbroken`, the stops that wait for its end.
    postponed: list[Action] | None = None


_this_thread = _Thread()


@contextmanager
def tidying(action: Action) -> Iterator[None]:
    """Calls `action` once, when the block ends or the process is stopped inside it."""
    key = object()
    _owed[key] = action
    try:
        yield
    finally:
        with unbroken():
            if _owed.pop(key, None):
                action()


@contextmanager
def unbroken() -> Iterator[None]:
    """Puts off a stop until the end of a short block, such as one that makes a thing to tidy."""
    if _this_thread.postponed is not None:
        yield
        return
    stops: list[Action] = []
    _this_thread.postponed = stops
    try:
        yield
    finally:
        _this_thread.postponed = None
        for postponed in stops:
            postponed()


def stop(leave: Action) -> None:
    """For a signal handler: tidies, the innermost first, and calls `leave` to end the process."""
    if _this_thread.postponed is not None:
        _this_thread.postponed.append(lambda: stop(leave))
        return
    _this_thread.postponed = []  # Further signals wait for ever.
    while _owed:
        with suppress(Exception):
            _owed.popitem()[1]()
    leave()


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder that goes even if the process is stopped."""
    check_utf8(gettempdir(), "Set TMPDIR to another folder for temporary files.")
    with ExitStack() as stack:
        with unbroken():
            folder = Path(mkdtemp(prefix="fieldshift-"))
            stack.enter_context(tidying(lambda: shutil.rmtree(folder, ignore_errors=True)))
        yield folder
