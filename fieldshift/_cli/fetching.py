"""The command that fetches from OpenAlex."""

import shlex
from typing import Annotated

import typer

import fieldshift
from fieldshift._cli.options import Config
from fieldshift._settings import resolve_settings
from fieldshift._settings.openalex import OpenAlexSettings

commands = typer.Typer()


@commands.command()
def fetch(
    search: Annotated[
        str | None, typer.Option(help="Words of the title or abstract. Quote an exact phrase.")
    ] = None,
    journals: Annotated[
        list[str] | None, typer.Option(metavar="ISSNS", help="Journals' ISSNs, parted by commas.")
    ] = None,
    filter: Annotated[str | None, typer.Option(help="A filter in OpenAlex's own syntax.")] = None,
    years: Annotated[
        str | None, typer.Option(help="Such as 2010-2024 or 2010- (default: all finished years).")
    ] = None,
    max_works: Annotated[
        int | None,
        typer.Option(help=f"Refuse more works (default: {OpenAlexSettings().max_works:,})."),
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Say the cost, and stop.")] = False,
    config: Config = None,
) -> None:
    """Fetch works from OpenAlex into the inbox, with the works that they cite.

    It says the cost first. If it is stopped, or the day's budget is spent, the same command goes on
    where it was. It takes your key, if you have one, from OPENALEX_API_KEY.

    \b
    Example:
      fieldshift fetch --search '"smart city"' --years 2010-
    """
    result = fieldshift.fetch(
        search=search,
        journals=journals or None,
        filter=filter,
        years=years,
        max_works=max_works,
        dry_run=dry_run,
        config=config,
    )
    if dry_run:
        print("This was a dry run: nothing was written.")
        return
    if result.files:
        print(f"Saved {result.works:,} works, and what they cite, in {result.files[0].parent}.")
    command = ["fieldshift", "map", str(resolve_settings(config).inbox)]
    print(f"To map them: {shlex.join(command + ['--config', str(config)] * bool(config))}")
