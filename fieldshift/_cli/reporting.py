"""Commands for the report, exports and imports."""

from pathlib import Path
from typing import Annotated, Any

import typer

from fieldshift._cli.options import Config, Db, Networks, Years, nouns_of
from fieldshift._cli.setting_flags import with_report_flags
from fieldshift._cli.tables import print_table
from fieldshift._exporting import ExportFormat, export
from fieldshift._loading.importing import import_partitions
from fieldshift._process.progress import say
from fieldshift._reporting import report
from fieldshift.schema.networks import NETWORK_NAMES

commands = typer.Typer()


@commands.command("report")
@with_report_flags("lead")
def report_command(
    out: Annotated[Path | None, typer.Option(help="The site's folder (default: site).")] = None,
    years: Years = None,
    network: Networks = None,
    db: Db = None,
    config: Config = None,
    **options: Any,
) -> None:
    """Write the static site, and print its front page's path.

    \b
    Example:
      fieldshift report --years 2005,2015,2025 --order crossings
    """
    published = report(
        out=out, years=years or None, network=network or None, db=db, config=config, **options
    )
    for warning in published.warnings:
        say(f"Warning: {warning}")
    print(published.index)


@commands.command("export")
@with_report_flags("dpi")
def export_command(
    output: Annotated[
        ExportFormat,
        typer.Option(
            "--format",
            help="Figures: svg, pdf, png. Views: csv, parquet. Partitions: clu, tree, stree. "
            "Networks with their modules: vosviewer, graphml, pajek.",
        ),
    ],
    names: Annotated[
        list[str] | None, typer.Argument(help="The figures or views to write (default: all).")
    ] = None,
    out: Annotated[Path, typer.Option(help="The folder to write into.")] = Path("export"),
    network: Annotated[str | None, typer.Option(help=f"{NETWORK_NAMES}.")] = None,
    module: Annotated[int | None, typer.Option(help="Only this module's rows or articles.")] = None,
    topic: Annotated[int | None, typer.Option(help="Only this topic's rows or articles.")] = None,
    years: Years = None,
    db: Db = None,
    config: Config = None,
    **options: Any,
) -> None:
    """Write figures, views, partitions or networks as files.

    \b
    Example:
      fieldshift export diagram --format png --width 180 --dpi 600
      fieldshift export modules changes --format csv
      fieldshift export --format vosviewer --network keywords
      fieldshift export --format csv --topic 3
      fieldshift export --format stree --years 2005-2010
    """
    options |= {"network": network, "module": module, "topic": topic, "years": years or None}
    for path in export(output, names or (), out=out, db=db, config=config, **options):
        print(path)


@commands.command("import")
def import_command(
    context: typer.Context,
    paths: Annotated[
        list[Path] | None, typer.Argument(help=".clu, .tree, .stree or .map files, or tables.")
    ] = None,
    years: Annotated[
        list[int] | None,
        typer.Option("--year", help="Once for each file, in order (default: from its name)."),
    ] = None,
    level: Annotated[
        int, typer.Option(help="The level to show of a tree. Without files, of those imported.")
    ] = 1,
    names: Annotated[
        Path | None, typer.Option(help="A Pajek network that names the nodes of .clu files.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(help="The files' encoding (default: detected).")
    ] = None,
    db: Db = None,
    config: Config = None,
) -> None:
    """Read partitions made elsewhere, so that they can be drawn.

    \b
    Example:
      fieldshift import science2001.stree science2003.stree
      fieldshift import --level 2
    """
    # Only a level that was typed changes what is stored.
    if not paths and getattr(context.get_parameter_source("level"), "name", "") == "DEFAULT":
        paths = []
    else:
        paths = paths or None
    imported = import_partitions(
        paths, years=years, level=level, names=names, encoding=encoding, db=db, config=config
    )
    print_table(
        ["year", nouns_of(config, db).nodes, "modules", "source"],
        [(each.year, each.journals, each.modules, each.source) for each in imported],
    )
