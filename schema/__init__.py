"""The DuckDB store. Internal: programs query the views in the `main` schema."""

from fieldshift.schema.errors import FieldshiftError
from fieldshift.schema.sql_files import SqlFolder
from fieldshift.schema.store import Connection, reading, writing

queries = SqlFolder(__name__, "queries")

__all__ = ["Connection", "FieldshiftError", "SqlFolder", "queries", "reading", "writing"]
