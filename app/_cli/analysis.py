"""Commands for analysis."""

import typer

commands = typer.Typer()
