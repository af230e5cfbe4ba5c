"""The DuckDB store. Internal: programs query the views in the `main` schema."""

from fieldshift._process.errors import FieldshiftError
from fieldshift.schema.connection import Connection, make_room
from fieldshift.schema.install import add_network
from fieldshift.schema.sql_files import SqlFolder
from fieldshift.schema.store import reading, writing

queries = SqlFolder(__name__, "queries")

__all__ = [
    "Connection",
    "FieldshiftError",
    "SqlFolder",
    "add_network",
    "make_room",
    "queries",
    "reading",
    "writing",
]
