"""Runs `.sql` files with bound values, on the network that the connection is in."""

from importlib.resources import files
from typing import Any

from duckdb import DuckDBPyConnection, Statement
from numpy.typing import NDArray

from fieldshift.schema.networks import JOURNALS, Network, network_of
from fieldshift.schema.scripts import for_network


class SqlFolder:
    """A package's folder of `.sql` files, each called by its path without the suffix."""

    def __init__(self, package: str, folder: str) -> None:
        self._root = files(package) / folder
        self._parsed: dict[tuple[str, Network], list[Statement]] = {}

    def text(self, name: str, network: Network = JOURNALS) -> str:
        return for_network((self._root / f"{name}.sql").read_text(encoding="utf-8"), network)

    def rows(
        self, con: DuckDBPyConnection, name: str, /, **values: object
    ) -> list[tuple[Any, ...]]:
        """Runs the file and returns the rows of its last statement."""
        return self._execute(con, name, values).fetchall()

    def columns(
        self, con: DuckDBPyConnection, name: str, /, **values: object
    ) -> dict[str, NDArray[Any]]:
        """Runs the file and returns its last statement's result as one array a column."""
        result: dict[str, Any] = self._execute(con, name, values).fetchnumpy()
        return result

    def _execute(
        self, con: DuckDBPyConnection, name: str, values: dict[str, object]
    ) -> DuckDBPyConnection:
        query = name, network_of(con)
        if query not in self._parsed:
            self._parsed[query] = con.extract_statements(self.text(*query))
        # DuckDB binds values to one statement at a time, and refuses those it does not use.
        for statement in self._parsed[query]:
            bound = {key: _bindable(values[key]) for key in statement.named_parameters}
            con.execute(statement, bound)
        return con


def _bindable(value: object) -> object:
    """A dict is bound as a map, which DuckDB takes in this form only."""
    return {"key": list(value), "value": list(value.values())} if isinstance(value, dict) else value
