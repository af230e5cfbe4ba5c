"""Opens the store."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection as Connection

from fieldshift.schema.errors import FieldshiftError
from fieldshift.schema.migrate import migrate, stored_version

__all__ = ["Connection", "reading", "writing"]

_CONFIG = {"autoinstall_known_extensions": "false", "storage_compatibility_version": "v1.4.0"}


@contextmanager
def reading(path: Path) -> Iterator[Connection]:
    """The last complete state of the store, read-only."""
    if not path.exists():
        raise FieldshiftError(f"There is no store at {path}. Load a file first, or give --db.")
    with duckdb.connect(path, read_only=True, config={**_CONFIG}) as con:
        stored_version(con, path)
        yield con


@contextmanager
def writing(path: Path) -> Iterator[Connection]:
    """The store, created or migrated as needed, for its one writer."""
    with duckdb.connect(path, config={**_CONFIG}) as con:
        migrate(con, path)
        yield con
