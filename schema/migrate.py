"""Brings a store's tables and views up to this release."""

import hashlib
from importlib.resources import files
from importlib.resources.abc import Traversable

from duckdb import DuckDBPyConnection

from fieldshift.schema.errors import FieldshiftError

_ROOT = files("fieldshift.schema")


def _sorted(folder: Traversable) -> list[Traversable]:
    return sorted(folder.iterdir(), key=lambda entry: entry.name)


def _scripts(folder: Traversable) -> list[str]:
    return [file.read_text("utf-8") for file in _sorted(folder) if file.name.endswith(".sql")]


_MIGRATIONS = {int(folder.name): folder for folder in _sorted(_ROOT / "migrations")}
FORMAT_VERSION = max(_MIGRATIONS)


def stored_version(con: DuckDBPyConnection, path: object) -> int:
    """The store's format version, 0 for a database that holds no store."""
    if not con.execute(
        "SELECT 1 FROM duckdb_tables() WHERE database_name = current_database()"
        " AND schema_name = 'internal' AND table_name = 'migrations'"
    ).fetchall():
        return 0
    [(version,)] = con.execute("SELECT max(version) FROM internal.migrations").fetchall()
    if version > FORMAT_VERSION:
        raise FieldshiftError(
            f"{path} was written by a newer Fieldshift (store format {version}; this release "
            f"reads up to {FORMAT_VERSION}). Upgrade Fieldshift to open it."
        )
    return int(version)


def migrate(con: DuckDBPyConnection, path: object) -> None:
    """Applies each missing migration together with its log row, then renews outdated views."""
    for version in range(stored_version(con, path) + 1, FORMAT_VERSION + 1):
        con.begin()
        for script in _scripts(_MIGRATIONS[version]):
            con.execute(script)
        con.execute("INSERT INTO internal.migrations VALUES (?)", [version])
        con.commit()

    views = _scripts(_ROOT / "views")
    digest = hashlib.sha256("".join(views).encode()).hexdigest()
    if con.execute("SELECT digest FROM internal.installed_views").fetchall() != [(digest,)]:
        con.begin()
        for script in views:
            con.execute(script)
        con.execute("DELETE FROM internal.installed_views")
        con.execute("INSERT INTO internal.installed_views VALUES (?)", [digest])
        con.commit()
