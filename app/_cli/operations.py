"""Commands for operations."""

import typer

commands = typer.Typer()
