"""Commands for setting up, querying and refreshing."""

import shlex
import textwrap
from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

import fieldshift
from fieldshift._cli.options import Config, Dask, Db, Networks, Workers, nouns_of
from fieldshift._cli.running import in_brief
from fieldshift._cli.signals import succeed_on_signals
from fieldshift._cli.tables import (
    Rows,
    print_csv,
    print_json,
    print_table,
    time_heading,
    under_headings,
)
from fieldshift._operations.query import answering
from fieldshift._process.progress import duration
from fieldshift._process.wording import first_few
from fieldshift._settings import resolve_settings
from fieldshift.schema.networks import JOURNALS

commands = typer.Typer()


class OutputFormat(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


_PRINTERS: dict[str, Callable[[Sequence[str], Rows], None]] = {
    "table": partial(print_table, null="NULL"),
    "csv": print_csv,
    "json": print_json,
}
_REFRESHES_SHOWN = 10
_WARNINGS_SHOWN = 5
_FILES_NAMED = 10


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


@commands.command()
def status(db: Db = None, config: Config = None, network: Networks = None) -> None:
    """Show each year's state and the latest refreshes.

    \b
    Example:
      fieldshift status --db science.duckdb
    """
    found = fieldshift.status(db=db, config=config, network=network)
    for each, years in under_headings(found.networks or {JOURNALS.name: ()}):
        _print_years(years, nouns_of(config, db, each.name).nodes)
    if found.refreshes:
        print("\nRefreshes, the newest last:")
    for past in found.refreshes[-_REFRESHES_SHOWN:]:
        took = past.finished and f" ({duration((past.finished - past.started).total_seconds())})"
        print(f"{past.started.astimezone():%Y-%m-%d %H:%M:%S %Z}  {past.outcome}{took or ''}")
        for text in (*_what_it_did(past), *_what_went_wrong(past)):
            print(textwrap.indent(text, "  "))


@commands.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where to set up.")] = Path(),
) -> None:
    """Write a commented fieldshift.toml and make inbox/.

    \b
    Example:
      fieldshift init science
    """
    config = fieldshift.init(folder)
    flag = "" if folder == Path() else f" --config {shlex.quote(str(config))}"
    print(f"Wrote {config}. Put citation files in {config.with_name('inbox')}, then run:")
    print(f"  fieldshift refresh{flag}")


@commands.command()
def refresh(
    workers: Workers = None,
    dask: Dask = None,
    db: Db = None,
    config: Config = None,
    network: Networks = None,
) -> None:
    """Load, analyse and publish what is new in the inbox.

    \b
    Example:
      fieldshift refresh --config science/fieldshift.toml
    """
    result = fieldshift.refresh(db=db, config=config, workers=workers, dask=dask, network=network)
    for line in _what_it_did(result):
        print(line)
    if result.outcome == "published":
        print(f"Published {resolve_settings(config, db=db).site / 'index.html'}")
    else:
        print("Nothing new to publish.")


@commands.command()
def schedule(
    cron: Annotated[
        str | None, typer.Option(help='When to refresh (default: "0 3 1 1 *", each 1 January).')
    ] = None,
    timezone: Annotated[
        str | None, typer.Option(help="The time zone of --cron (default: the machine's).")
    ] = None,
    workers: Workers = None,
    dask: Dask = None,
    db: Db = None,
    config: Config = None,
) -> None:
    """Refresh on a schedule, until stopped by Ctrl-C or SIGTERM.

    \b
    Example:
      fieldshift schedule --cron "0 3 * * mon" --timezone Europe/Stockholm
    """
    succeed_on_signals("Stopped.")
    fieldshift.schedule(
        cron=cron, timezone=timezone, db=db, config=config, workers=workers, dask=dask
    )


def _noise(year: fieldshift.YearStatus) -> str | None:
    if year.resample == "dispersed":
        return f"dispersed, {year.dispersion:.3g}"
    return year.resample


def _print_years(years: Sequence[fieldshift.YearStatus], nodes: str) -> None:
    if not years:
        print("No year is loaded.")
        return
    print_table(
        [time_heading(years), "state", nodes, "modules", "replicates", "noise", "note"],
        [
            (
                year.period,
                year.state,
                year.journals,
                year.modules,
                year.bootstraps,
                _noise(year),
                year.reason,
            )
            for year in years
        ],
    )


def _what_it_did(result: fieldshift.Refresh) -> Iterator[str]:
    if result.loaded:
        yield f"Loaded: {first_few(result.loaded, _FILES_NAMED)}"
    if result.analysed:
        yield f"Analysed: {', '.join(map(str, result.periods or result.analysed))}"
    if others := [name for name in result.networks if name != JOURNALS.name]:
        yield f"Topic networks analysed: {', '.join(others)}"
    if result.findings:
        yield "\n".join(["New findings:", *in_brief(result.findings)])
    if result.waiting:
        yield f"Still changing, so left for next time: {first_few(result.waiting, _FILES_NAMED)}"


def _what_went_wrong(result: fieldshift.Refresh) -> Iterator[str]:
    # The last are the gravest: those about a partial delivery.
    if len(result.warnings) > _WARNINGS_SHOWN:
        yield f"{len(result.warnings):,} warnings, ending with:"
    yield from (f"Warning: {warning}" for warning in result.warnings[-_WARNINGS_SHOWN:])
    if result.error:
        yield f"Error: {result.error}"
