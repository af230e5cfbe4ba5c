"""Brings a store's tables and views up to this release."""

from pathlib import Path

from fieldshift._process.errors import FieldshiftError
from fieldshift.schema.connection import Connection
from fieldshift.schema.install import relations, renew_views, views_are_current
from fieldshift.schema.scripts import MIGRATIONS


def is_up_to_date(con: Connection, path: Path) -> bool:
    stored = _stored_format(con, path)
    if not stored:
        raise _not_a_store(path)
    return stored == len(MIGRATIONS) and views_are_current(con)


def migrate(con: Connection, path: Path) -> None:
    """Applies each missing migration together with its log row, then renews outdated views."""
    stored = _stored_format(con, path)
    for version, scripts in enumerate(MIGRATIONS[stored:], stored + 1):
        con.begin()
        for script in scripts:
            con.execute(script)
        con.execute("INSERT INTO internal.migrations VALUES (?)", [version])
        con.commit()
    if stored < len(MIGRATIONS) or not views_are_current(con):
        renew_views(con)


def _stored_format(con: Connection, path: Path) -> int:
    """0 for an empty database. Refuses a newer store, and a database that is someone else's."""
    present = relations(con)
    if not present:
        return 0
    if "internal.migrations" not in present or "internal.installed_views" not in present:
        raise _not_a_store(path)
    [(version,)] = con.execute("SELECT max(version) FROM internal.migrations").fetchall()
    if version > len(MIGRATIONS):
        raise FieldshiftError(
            f"{path} was written by a newer Fieldshift (store format {version}; this release "
            f"reads up to {len(MIGRATIONS)}). Upgrade Fieldshift to open it."
        )
    return int(version)


def _not_a_store(path: Path) -> FieldshiftError:
    return FieldshiftError(
        f"{path} is a DuckDB database, but not a Fieldshift store. Give --db the path of a store, "
        "or a new path."
    )
