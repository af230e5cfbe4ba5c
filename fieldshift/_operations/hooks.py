"""Runs the operator's commands after a refresh."""

import os
import signal
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from fieldshift._operations.history import Refresh
from fieldshift._process.progress import say
from fieldshift._process.stopping import tidying, unbroken
from fieldshift._settings import Settings
from fieldshift.schema import FieldshiftError

_STDERR = 2
# Linux refuses a variable of more than 128 kB.
_MOST_CHARACTERS = 30_000
_SECONDS_TO_STOP = 0.8


def announce_publication(settings: Settings, folder: Path, refresh: Refresh) -> None:
    if status := _run(settings.refresh.on_publish, settings, folder, refresh):
        raise FieldshiftError(
            f"The site was published, but the on_publish command ended with status {status}. "
            "Mend it; the next refresh runs it again."
        )


def announce_failure(settings: Settings, folder: Path, refresh: Refresh) -> None:
    """The refresh's own error is the one to report, so this command's is only a warning."""
    if status := _run(settings.refresh.on_failure, settings, folder, refresh):
        say(f"Warning: the on_failure command ended with status {status}.")


@contextmanager
def child(
    command: list[str], seconds_to_stop: float, **options: Any
) -> Iterator["subprocess.Popen[bytes]"]:
    """A process that is stopped, with all that it started, if the context ends before it does."""
    with ExitStack() as stack:
        with unbroken():
            process = stack.enter_context(
                subprocess.Popen(
                    command, stdin=subprocess.DEVNULL, start_new_session=True, **options
                )
            )
            stack.enter_context(tidying(lambda: _stop(process, seconds_to_stop)))
        yield process


def _stop(process: "subprocess.Popen[bytes]", seconds: float) -> None:
    """Does without `process.wait`, since a signal may have come in the middle of that call."""
    if process.returncode is not None:
        return
    deadline = time.monotonic() + seconds
    with suppress(OSError):  # It has gone.
        os.killpg(process.pid, signal.SIGTERM)
        while not os.waitpid(process.pid, os.WNOHANG)[0] and time.monotonic() < deadline:
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGKILL)


def _run(command: str | None, settings: Settings, folder: Path, refresh: Refresh) -> int:
    """Names and errors hold users' text, so they go in variables and never into the command."""
    if not command:
        return 0
    values = {
        "FIELDSHIFT_DB": str(settings.db.absolute()),
        "FIELDSHIFT_SITE": str(settings.site.absolute()),
        "FIELDSHIFT_YEARS": " ".join(map(str, refresh.analysed)),
        "FIELDSHIFT_WARNINGS": "\n".join(refresh.warnings),
        "FIELDSHIFT_ERROR": refresh.error or "",
    }
    variables = {name: text.replace("\0", "")[:_MOST_CHARACTERS] for name, text in values.items()}
    with child(
        ["/bin/sh", "-c", command],
        _SECONDS_TO_STOP,
        cwd=folder,
        env=os.environ | variables,
        stdout=_STDERR,
    ) as process:
        return process.wait()
