"""Makes Ctrl-C, SIGTERM and SIGHUP end a command promptly.

The handler raises nothing, because imports, destructors, callbacks and DuckDB swallow exceptions
or turn them into others. It tidies and ends the process where it stands, which harms nothing
because a command can be killed at any moment.

This module loads before any handler exists, so what takes time to import is imported later.
"""

import os
import signal

INTERRUPTED_STATUS = 130  # Typer's too, after KeyboardInterrupt.
INTERRUPTED_MESSAGE = "Interrupted. Run the command again to go on."

_DEADLINE_SECONDS = 1.5
_STDERR = 2
_SHOW_CURSOR = "\x1b[?25h"  # A progress bar hides it.

_ending = INTERRUPTED_STATUS, INTERRUPTED_MESSAGE


def leave_on_signals() -> None:
    """For the start, when there is nothing to tidy."""
    for number in _stop_signals():
        signal.signal(number, _leave)


def tidy_on_signals() -> None:
    """Python runs no handler during a long native call, so there is also a deadline."""
    import threading

    from fieldshift._process.stopping import stop
    from fieldshift.engine.binding import exit_once_readable

    readable, writable = os.pipe()

    def keep_deadline() -> None:
        signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
        exit_once_readable(
            readable, _DEADLINE_SECONDS, _line(INTERRUPTED_MESSAGE), INTERRUPTED_STATUS
        )

    os.set_blocking(writable, False)
    signal.set_wakeup_fd(writable, warn_on_full_buffer=False)
    threading.Thread(target=keep_deadline, name="deadline", daemon=True).start()
    for number in _stop_signals():
        signal.signal(number, lambda *_: stop(_leave))


def succeed_on_signals(message: str) -> None:
    """For a command that is meant to run until it is stopped."""
    global _ending
    _ending = 0, message


def _stop_signals() -> list[signal.Signals]:
    under_nohup = signal.getsignal(signal.SIGHUP) == signal.SIG_IGN
    return [signal.SIGINT, signal.SIGTERM] + [signal.SIGHUP] * (not under_nohup)


def _line(message: str) -> bytes:
    return ((f"{_SHOW_CURSOR}\n" if os.isatty(_STDERR) else "") + f"{message}\n").encode()


def _leave(*_: object) -> None:
    status, message = _ending
    try:
        os.write(_STDERR, _line(message))  # `sys.stderr` may be in the middle of a call.
    finally:
        os._exit(status)
