"""Commands for setting up, querying and refreshing."""

from enum import StrEnum
from typing import Annotated

import typer

from fieldshift._cli.options import Config, Db
from fieldshift._cli.tables import print_csv, print_json, print_table
from fieldshift._operations.query import answering

commands = typer.Typer()


class OutputFormat(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


_PRINTERS = {"table": print_table, "csv": print_csv, "json": print_json}


@commands.command("sql")
def sql_command(
    query: Annotated[str, typer.Argument(help="A DuckDB query. SHOW TABLES lists the views.")],
    output: Annotated[
        OutputFormat, typer.Option("--format", help="How to print the rows.")
    ] = OutputFormat.table,
    db: Db = None,
    config: Config = None,
) -> None:
    """Query the store, read-only.

    \b
    Example:
      fieldshift sql "SELECT name, flow FROM modules WHERE year = 2007" --format csv
    """
    with answering(query, None, db=db, config=config) as (columns, rows):
        _PRINTERS[output](columns, rows)
