"""The DuckDB store. Internal: programs query the views in the `main` schema."""

from fieldshift.schema.connection import Connection, make_room
from fieldshift.schema.errors import FieldshiftError
from fieldshift.schema.sql_files import SqlFolder
from fieldshift.schema.store import reading, writing

queries = SqlFolder(__name__, "queries")

__all__ = [
    "Connection",
    "FieldshiftError",
    "SqlFolder",
    "make_room",
    "queries",
    "reading",
    "writing",
]
