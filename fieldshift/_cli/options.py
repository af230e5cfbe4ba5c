"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from fieldshift._settings import resolve_settings
from fieldshift.schema.networks import JOURNALS, NETWORK_NAMES, NETWORKS
from fieldshift.schema.nouns import Nouns

Db = Annotated[Path | None, typer.Option("--db", help="The store (default: fieldshift.duckdb).")]
Config = Annotated[
    Path | None, typer.Option("--config", help="The settings file (default: fieldshift.toml).")
]
Workers = Annotated[int | None, typer.Option("--workers", help="Threads (default: one a core).")]
Dask = Annotated[
    str | None,
    typer.Option("--dask", metavar="ADDRESS", help="Run replicates on this Dask cluster."),
]
Networks = Annotated[
    list[str] | None,
    typer.Option("--network", metavar="NAME", help=f"{NETWORK_NAMES}; repeatable."),
]
Years = Annotated[
    list[str] | None,
    typer.Option("--years", help="Years, ranges or labels, such as 2005,2010-2015 (default: all)."),
]


def nouns_of(config: Path | None, db: Path | None, network: str = JOURNALS.name) -> Nouns:
    return resolve_settings(config, db=db).of(NETWORKS[network]).nouns.words
