"""Map significant change in citation networks."""

from importlib.metadata import version

from fieldshift._operations.query import QueryResult, sql
from fieldshift.schema import FieldshiftError

__version__ = version("fieldshift")

__all__ = [
    "FieldshiftError",
    "QueryResult",
    "sql",
]
