"""Brings a store's tables and views up to this release."""

import hashlib
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

import duckdb

from fieldshift.schema.connection import Connection
from fieldshift.schema.errors import FieldshiftError
from fieldshift.schema.sql_files import SqlFolder

_ROOT = files("fieldshift.schema")
_QUERIES = SqlFolder("fieldshift.schema", "queries/store")


def _sorted(folder: Traversable) -> list[Traversable]:
    return sorted(folder.iterdir(), key=lambda entry: entry.name)


def _scripts(folder: Traversable) -> list[str]:
    return [file.read_text("utf-8") for file in _sorted(folder) if file.name.endswith(".sql")]


# Format n is reached by running the first n entries.
MIGRATIONS = [_scripts(folder) for folder in _sorted(_ROOT / "migrations") if folder.name.isdigit()]
VIEWS = _scripts(_ROOT / "views")


def is_up_to_date(con: Connection, path: Path) -> bool:
    stored = _stored_format(con, path)
    if not stored:
        raise _not_a_store(path)
    return stored == len(MIGRATIONS) and _views_are_current(con)


def migrate(con: Connection, path: Path) -> None:
    """Applies each missing migration together with its log row, then renews outdated views."""
    stored = _stored_format(con, path)
    for version, scripts in enumerate(MIGRATIONS[stored:], stored + 1):
        con.begin()
        for script in scripts:
            con.execute(script)
        con.execute("INSERT INTO internal.migrations VALUES (?)", [version])
        con.commit()
    if stored < len(MIGRATIONS) or not _views_are_current(con):
        _renew_views(con, path)


def _stored_format(con: Connection, path: Path) -> int:
    """0 for an empty database. Refuses a newer store, and a database that is someone else's."""
    relations = _relations(con)
    if not relations:
        return 0
    if "internal.migrations" not in relations or "internal.installed_views" not in relations:
        raise _not_a_store(path)
    [(version,)] = con.execute("SELECT max(version) FROM internal.migrations").fetchall()
    if version > len(MIGRATIONS):
        raise FieldshiftError(
            f"{path} was written by a newer Fieldshift (store format {version}; this release "
            f"reads up to {len(MIGRATIONS)}). Upgrade Fieldshift to open it."
        )
    return int(version)


def _relations(con: Connection) -> dict[str, int]:
    """The tables and views by name, each with a number that changes when it is replaced."""
    return dict(_QUERIES.rows(con, "relations"))


def _digest() -> str:
    return hashlib.sha256("".join(VIEWS).encode()).hexdigest()


def _views_are_current(con: Connection) -> bool:
    installed = con.execute("SELECT name, digest FROM internal.installed_views").fetchall()
    relations = _relations(con)
    intact = all(name in relations for name, _ in installed)
    return intact and {digest for _, digest in installed} == {_digest()}


def _renew_views(con: Connection, path: Path) -> None:
    """Replaces our views, and refuses to replace a user's view that has a new view's name."""
    ours = {name for (name,) in con.execute("SELECT name FROM internal.installed_views").fetchall()}
    before = _relations(con)
    con.begin()
    try:
        for script in VIEWS:
            con.execute(script)
    except duckdb.CatalogException as error:
        if "Existing object" not in str(error):
            raise
        raise _name_is_taken(path, str(error)) from None
    installed = [name for name, oid in _relations(con).items() if before.get(name) != oid]
    if taken := [name for name in installed if name in before and name not in ours]:
        raise _name_is_taken(path, ", ".join(taken))
    _QUERIES.rows(con, "record_views", names=installed, digest=_digest())
    con.commit()


def _not_a_store(path: Path) -> FieldshiftError:
    return FieldshiftError(
        f"{path} is a DuckDB database, but not a Fieldshift store. Give --db the path of a store, "
        "or a new path."
    )


def _name_is_taken(path: Path, detail: str) -> FieldshiftError:
    return FieldshiftError(
        f"This release of Fieldshift needs a name that a table or view of yours has in {path} "
        f"({detail}). Rename yours with a DuckDB client."
    )
