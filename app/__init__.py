"""Map significant change in citation networks."""

from importlib.metadata import version

from fieldshift._arrays import cluster, codelength
from fieldshift._loading import LeftOut, LoadedFile, LoadResult, load, unload
from fieldshift._operations.query import QueryResult, sql
from fieldshift.engine import Clustering
from fieldshift.schema import FieldshiftError

__version__ = version("fieldshift")

__all__ = [
    "Clustering",
    "FieldshiftError",
    "LeftOut",
    "LoadResult",
    "LoadedFile",
    "QueryResult",
    "cluster",
    "codelength",
    "load",
    "sql",
    "unload",
]
