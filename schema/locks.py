"""Keeps writers apart: Fieldshift's by a lock file, DuckDB clients by a reader's lock."""

import errno
import fcntl
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TextIO, TypeVar

from fieldshift._process.errors import BusyError
from fieldshift._process.stopping import tidying, unbroken

_Held = TypeVar("_Held")

PATIENCE_SECONDS = 5.0
_GUARD = Path(__file__).with_name("guard.py")


def client_is_writing(store: Path) -> BusyError:
    return BusyError(
        f"A DuckDB client has {store} open for writing. Close it, or open it read-only, and try "
        "again."
    )


@contextmanager
def patiently(acquire: Callable[[], AbstractContextManager[_Held]]) -> Iterator[_Held]:
    """Enters the context, giving a writer that is about to finish a few seconds to do so."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    with ExitStack() as stack:
        while True:
            try:
                held = stack.enter_context(acquire())
                break
            except BusyError:
                if time.monotonic() >= deadline:
                    raise
                time.sleep(0.1)
        yield held


@contextmanager
def lock_file(path: Path, busy: BusyError) -> Iterator[None]:
    """An exclusive lock that ends with its process. It removes its file and empty folder."""
    with ExitStack() as stack:
        with unbroken():
            _lock(stack.enter_context(_opened(path, busy)), path, busy)
            stack.enter_context(tidying(lambda: _remove(path)))
        yield


def _opened(path: Path, busy: BusyError) -> TextIO:
    try:
        path.parent.mkdir(exist_ok=True)
        return path.open("a")
    except FileNotFoundError:  # The last holder removed the folder just now.
        raise busy from None
    except PermissionError:
        raise BusyError(
            f"{path.parent} belongs to another user's Fieldshift command. Wait for it to end or, "
            "if it was killed, delete the folder."
        ) from None


def _lock(file: TextIO, path: Path, busy: BusyError) -> None:
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        if not os.path.samestat(os.fstat(file.fileno()), path.stat()):
            raise busy
    except (BlockingIOError, FileNotFoundError):
        raise busy from None


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
        path.parent.rmdir()


def is_locked(path: Path) -> bool:
    """Whether a living process holds `lock_file(path)`."""
    try:
        with path.open() as file:
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except OSError as error:
        return isinstance(error, BlockingIOError)
    return False


@contextmanager
def guarded_copy(store: Path, copy: Path) -> Iterator[None]:
    """Copies the store, and keeps DuckDB's writers out of it until the context ends."""
    with (
        copy.open("wb") as output,
        subprocess.Popen(
            [sys.executable, "-I", "-S", _GUARD, store],
            stdin=subprocess.PIPE,
            stdout=output,
            stderr=subprocess.PIPE,
            start_new_session=True,
        ) as guard,
        tidying(guard.kill),
    ):
        assert guard.stderr
        answer = guard.stderr.readline().strip()
        code = int(answer) if answer.isdigit() else errno.EIO
        if code == errno.EAGAIN:
            raise client_is_writing(store)
        if code:
            raise OSError(code, os.strerror(code), str(store))
        yield
