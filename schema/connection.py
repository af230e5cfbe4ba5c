"""Connects to a database file within a memory bound, and words DuckDB's failures."""

import errno
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection as Connection

from fieldshift._process.errors import FieldshiftError, not_utf8
from fieldshift.schema.locks import client_is_writing
from fieldshift.schema.networks import NETWORKS, find_views

__all__ = ["Connection", "connect", "explaining", "make_room", "release_memory", "unbound_memory"]

# Enough for a year of 10,000 journals and 1,000 replicates. What does not fit spills to disk.
_BASE_MEMORY = 640 * 2**20
_BYTES_A_ROW = 64
# Each thread needs buffers of its own, so the bound holds only for a few of them.
_THREADS = min(4, os.cpu_count() or 1)
_RESERVED_NAMES = {"", "memory", "system", "temp"} | {
    schema
    for network in NETWORKS.values()
    for schema in (network.public_schema, network.table_schema, network.view_schema)
}
_CTRL_C = re.compile(r"(?:[\w ]+: )*(?:Query interrupted|KeyboardInterrupt)")
_NO_SPACE = [os.strerror(code) for code in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)]


@contextmanager
def connect(file: Path, *, read_only: bool, spill: Path | None) -> Iterator[Connection]:
    """A private instance on the file. It checkpoints only when told to.

    `duckdb.connect(file)` would share a notebook's cached instance, with its settings and with the
    state from before the last rename. An instance that attaches the file shares nothing.
    """
    name = file.name.partition(".")[0]
    catalog = _quoted("store" if name.lower() in _RESERVED_NAMES else name, '"')
    with duckdb.connect(
        ":memory:",
        config={
            "autoinstall_known_extensions": False,
            # In DuckDB 2.0.1 it can give two readers of one join the same column: wrong results.
            "disabled_optimizers": "common_subplan",
            "storage_compatibility_version": "v1.4.0",
            "memory_limit": f"{_BASE_MEMORY}B",
            "threads": _THREADS,
            "temp_directory": str(spill or ""),
        },
    ) as con:
        con.execute("SET enable_progress_bar = false; PRAGMA disable_checkpoint_on_shutdown")
        _attach(con, file, catalog, read_only=read_only)
        yield con


def make_room(con: Connection, rows: int) -> None:
    """Sets the memory bound for work on a relation of so many rows."""
    con.execute("RESET memory_limit")
    [(machine_limit,)] = con.execute(
        "SELECT parse_formatted_bytes(current_setting('memory_limit'))"
    ).fetchall()
    limit = min(max(_BASE_MEMORY, _BYTES_A_ROW * rows), machine_limit)
    con.execute("SET memory_limit = ?", [f"{limit}B"])


def release_memory(con: Connection) -> None:
    """Opens the file afresh, or DuckDB would keep its notes on every finished year. For writers."""
    [(name, file)] = con.execute(
        "SELECT database_name, path FROM duckdb_databases()"
        " WHERE database_name = current_database()"
    ).fetchall()
    catalog = _quoted(name, '"')
    con.execute(f"CHECKPOINT; ATTACH ':memory:' AS memory; USE memory; DETACH {catalog}")
    _attach(con, Path(file), catalog, read_only=False)
    make_room(con, 0)


def _attach(con: Connection, file: Path, catalog: str, *, read_only: bool) -> None:
    location = _quoted(str(file), "'")
    con.execute(f"ATTACH {location} AS {catalog} (TYPE duckdb, READ_ONLY {read_only})")
    # With `memory` gone, cursors start in the store as well.
    con.execute(f"USE {catalog}; DETACH memory")
    find_views(con)


@contextmanager
def without_helpers(con: Connection) -> Iterator[None]:
    """Runs each statement on its caller's thread alone, which is quicker for many small ones."""
    con.execute("SET threads = 1")
    yield
    con.execute(f"SET threads = {_THREADS}")


def unbound_memory(con: Connection) -> None:
    """Gives a user's own query what any DuckDB client would."""
    con.execute("RESET memory_limit; RESET threads")


@contextmanager
def explaining(store: Path) -> Iterator[None]:
    """Turns the failures that a user can mend into refusals, and Ctrl-C back into itself."""
    callers_own = sys.exception()
    try:
        yield
    except Exception as error:
        if _follows_ctrl_c(error, callers_own):
            raise KeyboardInterrupt from None
        is_foreign = isinstance(error, duckdb.Error | OSError | RuntimeError)
        if is_foreign and (refusal := _refusal(error, store)):
            raise refusal from error
        raise


def _follows_ctrl_c(error: BaseException | None, since: BaseException | None) -> bool:
    """DuckDB turns a KeyboardInterrupt into errors of its own, and the rollback may add more."""
    while error is not None and error is not since:
        if isinstance(error, KeyboardInterrupt | duckdb.InterruptException):
            return True
        if isinstance(error, duckdb.Error | RuntimeError) and _CTRL_C.match(str(error)):
            return True
        error = error.__cause__ or error.__context__
    return False


def _refusal(error: Exception, store: Path) -> FieldshiftError | None:
    text = str(error)
    if cause := next((cause for cause in _NO_SPACE if cause in text), None):
        return FieldshiftError(
            f"The disk is full ({cause.lower()}). {store} is unharmed. Free some space and run the "
            "command again. Changing the store takes room for a second copy of it."
        )
    if isinstance(error, duckdb.OutOfMemoryException):
        return FieldshiftError(
            f"There is too little memory or temporary space ({text.splitlines()[0]}). {store} is "
            "unharmed. Free some disk space, or use fewer replicates or a larger machine."
        )
    if "Python Conversion Failure: cannot encode" in text:
        return not_utf8()
    if "Could not set lock" in text:
        return client_is_writing(store)
    if "Unique file handle conflict" in text:
        return FieldshiftError(
            f"This program has its own connection to {store}. Close it first; one opened with "
            "read_only=True can stay."
        )
    if "not a valid DuckDB database" in text:
        return FieldshiftError(
            f"{store} is not a Fieldshift store. Give --db the path of a store, or a new path."
        )
    if isinstance(error, duckdb.IOException | duckdb.SerializationException) and (
        store.name in text or "orrupt" in text
    ):
        return FieldshiftError(
            f"{store} cannot be read ({text}). Check its permissions; if it is damaged, restore "
            "it from a backup or load the files into a new store."
        )
    return None


def _quoted(text: str, quote: str) -> str:
    """ATTACH takes no bound values."""
    return quote + text.replace(quote, 2 * quote) + quote
