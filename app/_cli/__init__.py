"""The command line. A command only parses, calls the library and prints."""

import sys

import typer

from fieldshift._cli import analysis, loading, operations, reporting
from fieldshift.schema import FieldshiftError

app = typer.Typer(
    help="Map significant change in citation networks.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for group in (loading, analysis, reporting, operations):
    app.add_typer(group.commands)


def main() -> None:
    try:
        app(prog_name="fieldshift")
    except FieldshiftError as error:
        sys.exit(f"Error: {error}")
