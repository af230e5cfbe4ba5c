"""A script: locks a store as a DuckDB reader does, and copies it to stdout.

A process loses all its POSIX locks on a file when it closes any descriptor of that file, and never
conflicts with itself. So the lock lives in this separate process, where it also stands against a
notebook's own connection. The lock ends when stdin closes, as it does when the parent is killed.
The one line on stderr is an errno, 0 once the copy is complete.
"""

import errno
import fcntl
import os
import sys

_CHUNK = 16 * 2**20


def _copy(source: int, target: int) -> None:
    if sys.platform == "linux":
        try:
            # Shares blocks instead of copying them on file systems that can.
            while os.copy_file_range(source, target, _CHUNK):
                pass
        except OSError:
            pass  # The plain loop goes on from the same offsets, and meets any real fault again.
    with os.fdopen(target, "wb", closefd=False) as output:
        while chunk := os.read(source, _CHUNK):
            output.write(chunk)


def _lock_and_copy(path: str) -> int:
    try:
        source = os.open(path, os.O_RDONLY)
        try:
            fcntl.lockf(source, fcntl.LOCK_SH | fcntl.LOCK_NB)
        except PermissionError:  # How some systems report a conflict.
            return errno.EAGAIN
        _copy(source, sys.stdout.fileno())
    except OSError as error:
        return error.errno or errno.EIO
    return 0


if __name__ == "__main__":
    print(_lock_and_copy(sys.argv[1]), file=sys.stderr, flush=True)
    sys.stdin.read()
