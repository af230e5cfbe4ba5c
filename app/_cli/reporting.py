"""Commands for reporting."""

import typer

commands = typer.Typer()
