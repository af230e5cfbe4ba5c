"""Answers a user's SQL from the last complete state of the store."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from typing import Any

import duckdb

from fieldshift._process.errors import check_utf8
from fieldshift._settings import StrPath, resolve_settings
from fieldshift.schema import Connection, FieldshiftError, reading
from fieldshift.schema.connection import unbound_memory

Row = tuple[Any, ...]
Parameters = Sequence[object] | Mapping[str, object] | None

_ROWS_A_FETCH = 10_000


@dataclass(frozen=True)
class QueryResult:
    """The column names and rows of a query."""

    columns: tuple[str, ...]
    rows: list[Row]

    def to_pandas(self) -> Any:
        """The result as a pandas data frame."""
        return _library("pandas").DataFrame(self.rows, columns=list(self.columns))

    def to_polars(self) -> Any:
        """The result as a Polars data frame."""
        make = _library("polars").DataFrame
        return make(self.rows, schema=list(self.columns), orient="row", infer_schema_length=None)


def _library(name: str) -> Any:
    try:
        return import_module(name)
    except ImportError:
        raise FieldshiftError(f"That needs {name}. Run: pip install {name}") from None


def sql(
    query: str,
    parameters: Parameters = None,
    *,
    db: StrPath | None = None,
    config: StrPath | None = None,
) -> QueryResult:
    """Runs a read-only query. `parameters` fill its `?` or `$name` placeholders."""
    with answering(query, parameters, db=db, config=config) as (columns, rows):
        return QueryResult(columns, list(rows))


@contextmanager
def answering(
    query: str, parameters: Parameters, *, db: StrPath | None, config: StrPath | None
) -> Iterator[tuple[tuple[str, ...], Iterator[Row]]]:
    """The query's column names and a stream of its rows, for results larger than memory."""
    check_utf8(query, "Write the query in UTF-8.")
    with reading(resolve_settings(config, db=db).db) as con:
        unbound_memory(con)
        con.execute("SET python_enable_replacements = false; SET schema = 'main'")
        try:
            if not con.extract_statements(query):
                raise FieldshiftError("The query is empty. Try: SELECT * FROM snapshots")
            con.execute(query, parameters)
            yield tuple(column[0] for column in con.description or ()), _rows(con)
        except duckdb.Error as error:
            raise FieldshiftError(_explain(error)) from None


def _rows(con: Connection) -> Iterator[Row]:
    while rows := con.fetchmany(_ROWS_A_FETCH):
        yield from rows


def _explain(error: duckdb.Error) -> str:
    if "read-only mode" in str(error) or "base table" in str(error):
        return (
            "`sql` only reads. To add tables or views of your own, open the store with any "
            "DuckDB client; Fieldshift keeps them."
        )
    if isinstance(error, duckdb.CatalogException):
        return f"{error}\nThe query SHOW TABLES lists the views."
    return str(error)
