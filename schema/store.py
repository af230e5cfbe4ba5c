"""Opens the store. A writer changes a copy and renames it into place, so no reader is blocked."""

import os
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from fieldshift._process.errors import BusyError, FieldshiftError, check_utf8
from fieldshift._process.stopping import scratch_folder, tidying
from fieldshift.schema.connection import Connection, connect, explaining
from fieldshift.schema.locks import client_is_writing, guarded_copy, lock_file, patiently
from fieldshift.schema.migrate import is_up_to_date, migrate

# For each store being written, the folders that its commit makes needless.
_spent: dict[Path, list[Path]] = {}


def beside(path: Path, suffix: str) -> Path:
    """The path of a companion file, next to the store itself and not to a link to it."""
    return Path(f"{os.path.realpath(path)}{suffix}")


def work_folder(path: Path) -> Path:
    """Holds the locks, the working copy and saved batches. It exists only while they do."""
    return beside(path, ".work")


def discard_on_commit(path: Path, folder: Path) -> None:
    _spent.setdefault(work_folder(path), []).append(folder)


def check_writable(path: Path) -> None:
    store = _located(path)
    if not store.parent.is_dir():
        raise FieldshiftError(
            f"The folder {store.parent} does not exist. Create it, or give --db another path."
        )
    if "?" in str(store):  # DuckDB reads the rest as URL parameters and misplaces its log.
        raise FieldshiftError(f"DuckDB cannot write to {store}. Choose a path without a '?'.")
    for place in (store.parent, store):
        # The mode counts for root too: a store marked read-only is not meant to be replaced.
        if place.exists() and not (os.access(place, os.W_OK) and place.stat().st_mode & 0o222):
            raise FieldshiftError(
                f"{place} is read-only. Changing the store needs permission to write to both "
                "the file and its folder; grant it, or give --db another path."
            )


@contextmanager
def reading(path: Path) -> Iterator[Connection]:
    """The last complete state of the store, read-only. An older store is migrated first."""
    store = _located(path)
    if not store.exists():
        raise FieldshiftError(f"There is no store at {path}. Load a file first, or give --db.")
    with explaining(path):
        with patiently(lambda: _read_only(store)) as con:
            if is_up_to_date(con, path):
                yield con
                return
        with (
            scratch_folder() as scratch,
            _read_only(_migrated(store, scratch)) as con,
        ):
            yield con


@contextmanager
def writing(path: Path) -> Iterator[Connection]:
    """The store, created or migrated as needed. All changes land on a clean exit, or none do."""
    check_writable(path)
    store, work = _located(path), work_folder(path)
    busy = BusyError(f"Another Fieldshift command is changing {path}. Try again when it has ended.")
    with explaining(path), patiently(lambda: lock_file(work / "lock", busy)):
        _spent[work] = []
        with _draft_folder(work) as folder, _working_copy(store, folder) as copy:
            original = _version(store)
            with _editing(copy, path) as con:
                yield con
            if copy.stat().st_mtime_ns:
                _check_untouched(store, original)
                _install(copy, store)
        for spent in _spent.pop(work):
            shutil.rmtree(spent, ignore_errors=True)


@contextmanager
def trying(path: Path) -> Iterator[Connection]:
    """A copy of the store to change and throw away. It needs no lock, nor leave to write."""
    with (
        explaining(path),
        scratch_folder() as scratch,
        _editing(_private_copy(_located(path), scratch), path) as con,
    ):
        yield con


def _located(path: Path) -> Path:
    store = beside(path, "")
    check_utf8(store, "DuckDB cannot open such a path. Rename it, or give --db another.")
    if store.is_dir():
        raise FieldshiftError(f"{path} is a folder. Give --db a file, such as fieldshift.duckdb.")
    return store


@contextmanager
def _read_only(store: Path) -> Iterator[Connection]:
    with explaining(store), ExitStack() as stack:
        spill = None
        with suppress(OSError):  # On a full disk, what fits in memory can still be answered.
            spill = stack.enter_context(scratch_folder())
        yield stack.enter_context(connect(store, read_only=True, spill=spill))


def _migrated(store: Path, scratch: Path) -> Path:
    """Migrates the store, or a private copy of it when the store cannot be changed just now."""
    with suppress(FieldshiftError), writing(store):
        pass
    with _read_only(store) as con:
        if is_up_to_date(con, store):
            return store
    with _editing(copy := _private_copy(store, scratch), store):
        return copy


def _private_copy(store: Path, scratch: Path) -> Path:
    copy = scratch / store.name
    with guarded_copy(store, copy), suppress(FileNotFoundError):
        shutil.copyfile(beside(store, ".wal"), beside(copy, ".wal"))
    return copy


@contextmanager
def _draft_folder(work: Path) -> Iterator[Path]:
    folder = work / "draft"
    shutil.rmtree(folder, ignore_errors=True)  # What a killed writer left.
    with tidying(lambda: shutil.rmtree(folder, ignore_errors=True)):
        folder.mkdir(mode=0o700)
        yield folder


@contextmanager
def _working_copy(store: Path, folder: Path) -> Iterator[Path]:
    """Where to work. A copy's modification time is 0 until DuckDB writes to it."""
    copy, log = folder / store.name, beside(store, ".wal")
    with ExitStack() as stack:
        if store.exists():
            # Finds a writer in this process even if it has lost its lock, as backing up does.
            with patiently(lambda: _read_only(store)):
                pass
            if log.exists():
                _recover(store, copy)
            stack.enter_context(patiently(lambda: guarded_copy(store, copy)))
            os.utime(copy, ns=(0, 0))
            if log.exists():
                raise client_is_writing(store)
        elif log.exists():
            raise FieldshiftError(
                f"{log} is left from a store that is gone, and would spoil a new one. Put its "
                "store back, or delete it."
            )
        yield copy


def _recover(store: Path, copy: Path) -> None:
    """Moves what a crashed client committed from the write-ahead log into the store."""
    # An identical file fits the same log and has no readers, who would keep DuckDB from writing.
    with patiently(lambda: guarded_copy(store, copy)):
        with _read_only(store) as con:
            is_up_to_date(con, store)  # Refuses what is not ours to change.
        _install(copy, store)
    with connect(store, read_only=False, spill=None) as con:
        con.execute("CHECKPOINT")
    with suppress(FileNotFoundError):
        if not beside(store, ".wal").stat().st_size:
            beside(store, ".wal").unlink()


@contextmanager
def _editing(copy: Path, path: Path) -> Iterator[Connection]:
    with connect(copy, read_only=False, spill=beside(copy, ".spill")) as con:
        migrate(con, path)
        yield con
        con.execute("CHECKPOINT")


def _version(store: Path) -> tuple[int, ...] | None:
    if not store.exists():
        return None
    status = store.stat()
    return status.st_ino, status.st_size, status.st_mtime_ns


def _check_untouched(store: Path, original: tuple[int, ...] | None) -> None:
    """The lock cannot stop a program that creates, replaces or deletes the file."""
    if _version(store) != original or beside(store, ".wal").exists():
        raise FieldshiftError(
            f"Another program changed {store} while this command ran. Its change is kept and this "
            "command's is not; run the command again."
        )


def _install(copy: Path, store: Path) -> None:
    _sync(copy)
    if store.exists():
        status = store.stat()
        for owner in (-1, status.st_uid):  # Only root can keep the owner as well as the group.
            with suppress(PermissionError):
                os.chown(copy, owner, status.st_gid)
        shutil.copystat(store, copy)
        os.utime(copy)
    copy.replace(store)
    with suppress(OSError):  # Not every file system can sync a folder.
        _sync(store.parent)


def _sync(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
