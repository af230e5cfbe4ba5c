"""Commands for loading."""

import typer

commands = typer.Typer()
