"""The command that takes files to a map."""

import inspect
from pathlib import Path
from typing import Annotated, Any

import typer

from fieldshift._cli import loading
from fieldshift._cli.options import Dask, Workers
from fieldshift._cli.running import print_run
from fieldshift._cli.setting_flags import with_setting_flags
from fieldshift._mapping.steps import in_a_line, load_and_choose, run_and_report

commands = typer.Typer()


def map_command(
    out: Annotated[Path | None, typer.Option(help="The site's folder (default: site).")] = None,
    workers: Workers = None,
    dask: Dask = None,
    years: Annotated[
        str | None, typer.Option(help="Keep only these years: 2005-2020, or 2005- for an open end.")
    ] = None,
    **flags: Any,
) -> None:
    """Load files, choose settings that suit them, run, and write the report.

    It prints each choice with its reason, and writes it to fieldshift.toml for `run` and `refresh`
    to repeat. It takes the flags of `load` and `run`, and never overrides yours. A flag is written
    there too, unless you have set that setting already: it then holds for this command alone.

    \b
    Example:
      fieldshift map savedrecs.txt
    """
    paths, dry_run = flags.pop("paths"), flags.pop("dry_run")
    flags["columns"] = loading.parse_columns(flags.pop("column") or []) or None
    for name, parameter in _LOAD_FLAGS.items():
        if parameter.default is False and name in flags:
            flags[name] = flags[name] or None  # A switch that is off leaves the file's setting.
    result, settings = load_and_choose(
        paths, out=out, dry_run=dry_run, workers=workers, dask=dask, years=years, **flags
    )
    loading.print_load(result.load, settings.nouns.words)
    print("\n".join(["", *map(in_a_line, result.choices), ""]), flush=True)
    if dry_run:
        print("This was a dry run: nothing was written.")
        return
    result = run_and_report(result, settings)
    assert result.run
    assert result.report
    print_run(result.run, settings.nouns.words)
    print(f"The settings are in {result.config}. The map is at:\n{result.report.index}")


_LOAD_FLAGS = inspect.signature(loading.load).parameters
commands.command("map")(with_setting_flags(map_command, _LOAD_FLAGS.values()))
