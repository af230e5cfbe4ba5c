"""Commands for analysis."""

from collections.abc import Sequence
from typing import Annotated, Any

import typer

import fieldshift
from fieldshift._cli.options import Config, Dask, Db, Networks, Workers, Years, nouns_of
from fieldshift._cli.setting_flags import with_setting_flags
from fieldshift._cli.tables import print_table, time_heading, under_headings
from fieldshift._process.progress import say
from fieldshift.schema.networks import NETWORKS
from fieldshift.schema.nouns import Nouns

commands = typer.Typer()

_FINDINGS_SHOWN = 5


@commands.command()
@with_setting_flags
def run(
    years: Years = None,
    workers: Workers = None,
    dask: Dask = None,
    db: Db = None,
    config: Config = None,
    **settings: Any,
) -> None:
    """Cluster each year and its replicates, and find what is significant and what changed.

    Only what is missing or out of date is computed. A flag holds for this run alone: the next run
    goes back to the settings file and the defaults.

    \b
    Example:
      fieldshift run --years 2010-2015 --bootstraps 200
    """
    result = fieldshift.run(
        db=db, config=config, years=years or None, workers=workers, dask=dask, **settings
    )
    print_run(result, nouns_of(config, db))


def print_run(result: fieldshift.RunResult, nouns: Nouns) -> None:
    """`nouns` are those of the journals."""
    for network, own in under_headings(result.networks):
        _print_network(own, network.nouns if network.is_topical else nouns)
    if result.findings:
        print("\nLeading findings:", *in_brief(result.findings), sep="\n")
    for warning in result.warnings:
        say(f"Warning: {warning}")


def in_brief(findings: Sequence[str]) -> list[str]:
    lines = [f"- {sentence}" for sentence in findings[:_FINDINGS_SHOWN]]
    more = len(findings) - len(lines)
    return lines + [f"The report has {more:,} more."] * (more > 0)


def _print_network(result: fieldshift.RunResult, nouns: Nouns) -> None:
    print_table(
        [
            time_heading(result.years),
            "result",
            nouns.nodes,
            "modules",
            "standing alone",
            "flow in cores",
        ],
        [
            (
                year.period,
                year.action,
                year.journals,
                year.modules,
                year.significant_modules,
                None if year.core_flow is None else f"{year.core_flow:.1%}",
            )
            for year in result.years
        ],
    )
    told = " (splits and merges; the report tells related ones as one)"
    print(f"Confirmed changes: {result.confirmed_changes}{told * (result.confirmed_changes > 1)}")
    weaker = result.significant_changes - result.confirmed_changes
    print(
        f"Significant changes: {result.significant_changes}"
        + (f" ({weaker} not confirmed, so weaker evidence)" if weaker else "")
    )
    if result.confirmed_trends is not None:
        print(f"Confirmed trends: {result.confirmed_trends:,}{_what_would_show(result)}")


def _what_would_show(result: fieldshift.RunResult) -> str:
    if (result.confirmed_trends or 0) >= _FINDINGS_SHOWN:
        return ""
    if result.smallest_growth is None:
        return " (there are too few articles to show any growth of a topic with a share of 10%)"
    growth = f"{result.smallest_growth:.1f} times or more"
    return f" (a topic with a share of 10% would have to grow {growth})"


@commands.command()
def verify(
    quick: Annotated[
        bool, typer.Option("--quick", help="Do not draw the replicates again, which is slow.")
    ] = False,
    workers: Workers = None,
    db: Db = None,
    config: Config = None,
    network: Networks = None,
) -> None:
    """Recheck the stored cores, flows, changes and trends. Exits with 1 if any is wrong.

    \b
    Example:
      fieldshift verify --quick
    """
    result = fieldshift.verify(db=db, config=config, quick=quick, workers=workers, network=network)
    for problem in result.problems:
        print(f"Wrong: {problem}.")
    for part in result.skipped:
        print(f"Not checked: {part}.")
    if not result.ok:
        raise fieldshift.FieldshiftError(
            "The store's results do not hold. Restore a backup, or load and run in a new store."
        )
    for name, own in result.networks.items():
        print(f"Verified: {NETWORKS[name].about(', '.join(own.periods))}.")
