"""Stores partitions made elsewhere as years that can be drawn."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import repeat
from os import PathLike
from pathlib import Path

import numpy as np

from fieldshift._loading.imported_nodes import Node, change_level, store_nodes
from fieldshift._process.errors import printable
from fieldshift._running.analysing import relate_years
from fieldshift._settings import StrPath, resolve_settings
from fieldshift.etl import journal_ids
from fieldshift.etl.cells.dates import year_in_name
from fieldshift.etl.journals.names import normalise
from fieldshift.etl.load.staging import without_collection
from fieldshift.etl.readers.partitions.partition_files import Partition, read_partitions
from fieldshift.reports.contents.reading import queries
from fieldshift.reports.text import year_list
from fieldshift.schema import Connection, FieldshiftError, writing

_UNDATED = (".clu", ".tree", ".stree", ".ftree")  # so a missing year is told before they are read
_ROUNDING = 1e-4  # flows are printed to a few digits, so their sum may miss 1 by this much


@dataclass(frozen=True)
class ImportedYear:
    """A year that `import_partitions` stored. `source` says how its file was read."""

    year: int
    journals: int
    modules: int
    source: str


def import_partitions(
    paths: StrPath | Iterable[StrPath] | None = None,
    *,
    years: int | Sequence[int] | None = None,
    level: int = 1,
    names: StrPath | None = None,
    encoding: str | None = None,
    db: StrPath | None = None,
    config: StrPath | None = None,
) -> list[ImportedYear]:
    """Imports .clu, .tree, .stree and .map files, or tables of modules: all of them or none.

    `years` gives each file's year, which otherwise comes from a table's column or the file's name.
    A tree is kept whole, and `level` is the one shown. Without `paths`, that is changed for the
    trees already imported, or those of `years`. `names` is a Pajek network that names a .clu file's
    nodes.
    """
    settings = resolve_settings(config, db=db)
    if level < 1:
        raise FieldshiftError(f"There is no level {level}. The top level is 1.")
    years = [years] if isinstance(years, int) else years
    if paths is None:
        with writing(settings.db) as con:
            changed = change_level(con, level, years)
            relate_years(con, settings)
        return [ImportedYear(year, *stored) for year, stored in changed.items()]
    files = [Path(path) for path in ([paths] if isinstance(paths, str | PathLike) else paths)]
    network = None if names is None else Path(names)
    read = partial(read_partitions, level=level, names=network, encoding=encoding)
    dated = _dated(files, years, read)
    with without_collection(), writing(settings.db) as con:
        _keep_analyses(con, list(dated))
        imported = [
            _store(con, year, f"{printable(path.name)}, level {level}", partition, level)
            for year, (path, partition) in sorted(dated.items())
        ]
        relate_years(con, settings)
    return imported


@without_collection()
def _dated(
    files: list[Path],
    years: Sequence[int] | None,
    read: Callable[[Path], dict[int | None, Partition]],
) -> dict[int, tuple[Path, Partition]]:
    if not files:
        raise FieldshiftError("There is nothing to import. Give at least one file.")
    if years and len(years) != len(files):
        raise FieldshiftError(
            f"The files number {len(files)} and the years {len(years)}. "
            "Give --year once for each file, in the same order."
        )
    dated: dict[int, tuple[Path, Partition]] = {}
    for index, path in enumerate(files):
        given = years[index] if years else None
        if path.suffix in _UNDATED:
            given = _year(path, None, given)
        for own, partition in read(path).items():
            year = _year(path, own, given)
            if year in dated:
                raise FieldshiftError(
                    f"{dated[year][0]} and {path} are both for {year}. Import one, or give each a "
                    "--year."
                )
            dated[year] = path, partition
    return dated


def _year(path: Path, own: int | None, given: int | None) -> int:
    if own and given not in (None, own):
        raise FieldshiftError(f"{path} gives its own years. Leave out --year.")
    year = (own or year_in_name(path.name)) if given is None else given
    if year is None:
        raise FieldshiftError(f"The name of {path} does not say its year. Give it with --year.")
    if not 0 < year < 10_000:
        raise FieldshiftError(f"{year} is not a year. Give --year a number from 1 to 9999.")
    return year


def _keep_analyses(con: Connection, years: list[int]) -> None:
    if analysed := [year for (year,) in queries.rows(con, "analysed_among", years=years)]:
        raise FieldshiftError(
            f"The store has its own analysis of {year_list(analysed)}, which an import would "
            "discard. Import into another store with --db, or under another --year."
        )


def _store(con: Connection, year: int, source: str, read: Partition, level: int) -> ImportedYear:
    ids = journal_ids(con, read.names)
    seen: dict[tuple[int, str], str] = {}
    for journal, name in zip(ids, read.names, strict=True):
        if (key := (journal, normalise(name))) in seen:
            raise FieldshiftError(
                f"{source}, lists one journal twice, as {seen[key]!r} and {name!r}. "
                "Remove one, or rename it if they are two journals."
            )
        seen[key] = name

    flow = np.array(read.flow or [1.0] * len(ids))
    total = math.fsum(flow)
    if read.flow is None:
        source += "; it has no flows, so every journal weighs the same"
    elif abs(total - 1) > _ROUNDING:
        source += f"; its flows sum to {total:g} and were scaled to 1"
    if abs(total - 1) > _ROUNDING:
        flow /= total
    if not read.named:
        source += "; it has no names, so journals go by their node ids"

    paths = {module: ":".join(map(str, module)) for module in set(read.modules)}
    marks = {cores: "".join(str(int(c)) for c in cores) for cores in set(read.in_core or ())}
    cores = (marks[each] for each in read.in_core) if read.in_core else repeat("")
    nodes = list(map(Node, read.names, ids, (paths[m] for m in read.modules), flow.tolist(), cores))
    return ImportedYear(year, *store_nodes(con, year, nodes, source, level))
